import { type ScenarioFields, scenarioOf } from "../../src/model/scenario.ts";
import { NO_LEVEL } from "../../src/model/target.ts";
import { judged, plan } from "./support.ts";

const peak = (fields: Partial<ScenarioFields> = {}) =>
  scenarioOf({
    arrivals: [60, 80, 100, 150, 160, 110, 80, 70, 60, 50],
    slotSeconds: 1800,
    handleTime: 240,
    targetWait: 20,
    ...fields,
  });

const findMisses = (scenario, staff: number[]) =>
  judged(scenario, staff).serviceLevel.flatMap((level, slot) => (level < 0.8 ? [slot] : []));

test.each<[string, Partial<ScenarioFields>, number]>([
  ["callers who give up", { patience: 300 }, 20],
  ["an overloaded peak", {}, 18],
  ["a wait of five minutes", { targetWait: 300 }, 20],
])("with %s, only those slots miss that would with every seat filled all day", (_, fields, maxStaff) => {
  const scenario = peak(fields);
  const staff = plan(scenario, 0.8, { maxStaff });
  const misses = findMisses(scenario, staff);
  expect(misses).not.toEqual([]);
  expect(misses).toEqual(findMisses(scenario, new Array(10).fill(maxStaff)));
  const levels = judged(scenario, staff).serviceLevel;
  staff.forEach((people, slot) => {
    if (misses.includes(slot)) return expect(people).toBe(maxStaff);
    // Everyone else keeps some slot on target, or lifts one that misses.
    const without = judged(scenario, staff.with(slot, people - 1)).serviceLevel;
    expect(without.some((level, other) => level < Math.min(0.8, levels[other] - 0.001))).toBe(true);
  });
});

test("the slot before clears the line where that saves a slot that is just short of seats", () => {
  const scenario = peak({ arrivals: [40, 60, 40], handleTime: 900 });
  const free = plan(scenario, 0.8);
  const staff = plan(scenario, 0.8, { bySlot: { maxStaff: [99, free[1] - 1, 99] } });
  expect(findMisses(scenario, free.with(1, free[1] - 1))).toContain(1);
  expect(findMisses(scenario, staff)).toEqual([]);
  expect(staff[0]).toBeGreaterThan(free[0]);
});

test("after an overloaded peak, people work off the backlog to keep a cap", () => {
  const options = { maxAsa: 20, maxStaff: 20 };
  const staff = plan(peak(), NO_LEVEL, options);
  expect(judged(peak(), staff).asa.flatMap((asa, slot) => (asa > 20 ? [slot] : []))).toEqual([3, 4, 5]);
  expect(staff[6]).toBeGreaterThan(plan(peak(), NO_LEVEL, { maxAsa: 20 })[6]);
});

test("seats that can never do the work of a repeating range are all filled", () => {
  expect(plan(peak({ start: "cyclic" }), 0.8, { maxStaff: 11 })).toEqual(new Array(10).fill(11));
});
