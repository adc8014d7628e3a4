import { reachVerdict } from "../../src/evaluation/verdict/verdict.ts";
import { type ScenarioFields, scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings.ts";
import { marginalPrice } from "../../src/planning/price.ts";
import { judged, plan, studyFor, sumOf } from "./support.ts";
import { lowestPeak } from "./tautString.ts";

const HOUR = 3600;
const times = (count: number, value: number) => new Array<number>(count).fill(value);
const HUMP = [20, 60, 90, 70, 40, 50, 60, 30];
const ROUND_THE_CLOCK = [...times(8, 5), ...times(9, 100), ...times(7, 10)];
const OFFICE_HOURS = [...times(8, 0), ...times(9, 100), ...times(7, 0)];

function mail(
  arrivals: number[],
  hours: number,
  fields: Partial<ScenarioFields> = {},
  options: Partial<Settings> = {},
) {
  const scenario = scenarioOf({ arrivals, handleTime: 300, targetWait: hours * HOUR, ...fields });
  const judge = (staff: number[]) =>
    reachVerdict(studyFor(scenario, 0.9, options), {
      staff,
      calculation: judged(scenario, staff, options),
      simulation: null,
    }).reason;
  const staff = plan(scenario, 0.9, options);
  const work = (sumOf(arrivals) * scenario.handleTime[0]) / scenario.slotSeconds;
  return { scenario, staff, judge, work };
}

const changes = (staff: number[]) => sumOf(staff.slice(1).map((people, slot) => Math.abs(people - staff[slot])));

test.each<[string, ...Parameters<typeof mail>]>([
  ["a day with a hump, in 2 hours", HUMP, 2],
  ["the same in 72 hours", HUMP, 72],
  ["the same at ten times the size", HUMP.map((count) => 10 * count), 4],
  ["the same by the quarter-hour", HUMP.flatMap((count) => times(4, count / 4)), 2, { slotSeconds: 900 }],
  ["a morning rush", [200, 100, 20, 10, 5, 5, 5, 5], 4],
  ["a rush just before closing", [...times(7, 10), 300], 4],
  ["two days apart", [...HUMP, ...HUMP], 24, { daysApart: true, dayStarts: [0, 8] }],
  ["long patience", times(8, 60), 4, { patience: 48 * HOUR }],
  ["an hour of overtime", times(8, 60), 24, {}, { overtime: HOUR }],
  ["a repeating day, in 4 hours", ROUND_THE_CLOCK, 4, { start: "cyclic" }],
  ["a repeating day, in 8 hours", ROUND_THE_CLOCK, 8, { start: "cyclic" }],
])("%s: the peak is near the taut string's, and the hours near the work", (_, ...input) => {
  const { scenario, staff, judge, work } = mail(...input);
  const days = scenario.daysApart ? 2 : 1;
  const peak = lowestPeak(
    { ...scenario, arrivals: scenario.arrivals.slice(0, staff.length / days) },
    input[3]?.overtime,
  );
  expect(judge(staff)).toBe("met");
  expect(Math.max(...staff)).toBeLessThanOrEqual(Math.max(Math.ceil(peak) + 1, 1.08 * peak));
  expect(sumOf(staff)).toBeLessThanOrEqual(1.08 * work);
  // One rise and one fall a day, and one step more.
  expect(changes(staff)).toBeLessThanOrEqual(days * (2 * Math.max(...staff) + 2));
});

test.each([
  [HUMP, 1, {}],
  [HUMP, 4, { shrinkage: 0.3 }],
  [times(8, 60), 24, { overtime: HOUR }],
  [times(8, 60), 24, { overtime: 0 }],
  [[500, ...times(7, 0)], 3, {}],
])("no person can be taken from the plan for %j in %d hours with %j", (arrivals, hours, options) => {
  const { staff, judge } = mail(arrivals, hours, {}, options);
  const without = (slot: number) => staff.map((people, other) => people - Number(other === slot));
  expect(judge(staff)).toBe("met");
  expect([...staff.keys()].filter((slot) => staff[slot] > 0 && judge(without(slot)) === "met")).toEqual([]);
});

test("the odd people of a level day stand in one block", () => {
  const { staff } = mail(OFFICE_HOURS, 24, { start: "cyclic" });
  expect(new Set(staff)).toEqual(new Set([3, 4]));
  expect(changes([...staff, staff[0]])).toBe(2);
});

test("a repeating day that closes keeps no reserve, since its line empties each night", () => {
  const open = OFFICE_HOURS.map((_, hour) => hour >= 8 && hour < 18);
  const { staff, judge, work } = mail(OFFICE_HOURS, 24, { start: "cyclic" }, { bySlot: { open } });
  expect(judge(staff)).toBe("met");
  expect(sumOf(staff)).toBeLessThanOrEqual(work);
});

test.each([
  ["tasks of 5 hours", times(10, 6), 8, { handleTime: 5 * HOUR }],
  ["people who give up after 8 hours", times(8, 60), 24, { patience: 8 * HOUR }],
  ["people who give up after 2 hours", times(8, 60), 24, { patience: 2 * HOUR }],
])("%s are not heaped against the closing", (_, arrivals, hours, fields) => {
  const { scenario, staff, judge } = mail(arrivals, hours, fields);
  expect(judge(staff)).toBe("met");
  expect(Math.max(...staff)).toBeLessThanOrEqual(lowestPeak(scenario) + 1);
});

test("where the last slot has no seats left, earlier ones make up what they can", () => {
  const { staff, judge } = mail(times(8, 60), 1, { patience: 2 * HOUR }, { bySlot: { maxStaff: [...times(7, 9), 4] } });
  expect([judge(staff), staff[7]]).toEqual(["met", 4]);
});

test("a higher level costs nothing where only the closing binds, and something where the wait does", () => {
  const price = (arrivals: number[], hours: number, overtime: number) =>
    marginalPrice(mail(arrivals, hours).scenario, 0.9, { ...DEFAULT_SETTINGS, overtime });
  expect(price(HUMP, 4, 900)).toEqual(times(8, 0));
  // One more point of a burst is a hundredth of its 41.7 hours.
  expect(sumOf(price([500, ...times(7, 0)], 3, Infinity))).toBeCloseTo(0.417, 0);
});

test.each([
  [times(8, 60), 24],
  [times(10, 200), 48],
  [HUMP, 8],
])("a window on %j with %d hours leaves no more than its own staffing starts in time", (arrivals, hours) => {
  const { staff, judge, work } = mail(arrivals, hours, {}, { overtime: Infinity });
  expect(judge(staff)).toBe("met");
  expect(Math.max(...staff) - Math.min(...staff)).toBeLessThanOrEqual(1);
  expect(work - sumOf(staff)).toBeLessThanOrEqual((hours * sumOf(staff)) / staff.length);
  expect(sumOf(staff)).toBeLessThan(0.6 * work);
});
