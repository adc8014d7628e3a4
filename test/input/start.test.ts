import { coverCall, readShiftsCall } from "../../src/input/cells/shiftCells.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { evaluateMeasure } from "../../src/evaluation/evaluate.ts";
import { timelineOf } from "../../src/planning/shifts/timeline.ts";
import { understand } from "../../taskpane/state/understand.ts";
import { clock, forecastOf, lines, selectionOf, serialOf, studyFrom, times } from "./support.ts";

const WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const WORK = WEEK.slice(0, 5);
// 2 March 2026 is a Monday.
const march = (...days) => days.map((day) => `2026-03-${String(day).padStart(2, "0")}`);
const TWO_WEEKS = march(2, 3, 4, 5, 6, 9, 10, 11, 12, 13);

const LAYOUTS = {
  list: (days) =>
    lines(
      "Day,Time,Calls",
      days.flatMap((day) => times(24, (hour) => `${day},${clock(60 * hour)},30`)),
    ),
  "days across": (days) =>
    lines(
      `Time,${days}`,
      times(24, (hour) => `${clock(60 * hour)},${days.map(() => 30)}`),
    ),
  "days across without times": (days) =>
    lines(
      `${days}`,
      times(24, () => `${days.map(() => 30)}`),
    ),
};
const studyIn = async (text, inputs = {}) =>
  studyFrom(await forecastOf(text, { gaps: "skip" }), { handleTime: 300, ...inputs });

describe.each(Object.entries(LAYOUTS))("as %s", (_, layOut) => {
  test.each([
    [WORK, "empty", []],
    [WEEK.slice(0, 6), "empty", []],
    [["Sat", "Sun"], "empty", []],
    [["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag"], "empty", []],
    [march(2, 3, 4, 5, 6), "empty", []],
    [march(...times(10, (day) => day + 2)), "empty", []],
    [TWO_WEEKS, "empty", [120]],
    [["Thu 5", "Fri 6", "Mon 9"], "empty", [48]],
    [march(2, 3, 4, 5, 6, 9, 10), "empty", [120]],
    [WEEK, "cyclic", []],
    [march(...times(14, (day) => day + 4)), "cyclic", []],
  ])("%j has the start %s", async (days, start, afterGaps) => {
    const { scenario, reading } = await studyIn(layOut(days));
    expect(scenario).toMatchObject({ start, afterGaps });
    expect(reading).toMatch(start === "empty" ? /; starts empty/ : /; repeats/);
  });
});

test("Friday night's line reaches neither Monday morning", async () => {
  const { scenario, settings } = await studyIn(LAYOUTS["days across"](TWO_WEEKS), { patience: null });
  const staff = scenario.arrivals.map((_, slot) => (slot % 120 >= 116 ? 1 : 5));
  const tpod = evaluateMeasure(scenario, staff, settings, "tpod");
  expect(tpod[119]).toBeGreaterThan(0.99);
  expect(tpod[0]).toBeLessThan(tpod[24]);
  expect(tpod[120]).toBeCloseTo(tpod[0], 9);
});

test("Monday to Friday repeats only when asked to, and weeks apart never do", async () => {
  expect((await studyIn(LAYOUTS.list(WORK), { start: "cyclic" })).scenario.start).toBe("cyclic");
  expect(await studyIn(LAYOUTS.list(TWO_WEEKS), { start: "cyclic" })).toMatchObject({
    scenario: { start: "empty" },
    warnings: [expect.stringContaining("--start cyclic has no effect")],
  });
});

test("the pane starts Monday empty, and says so", () => {
  const grid = selectionOf(
    LAYOUTS["days across"](WORK)
      .split("\n")
      .map((line) => line.split(",")),
  );
  const inputs = { handleTime: "300", targetWait: "20", serviceLevel: "80" };
  const { study } = understand({}, { value: readForecast(grid) }, { inputs, subject: "plan" } as any);
  expect(study).toMatchObject({ scenario: { start: "empty" }, reading: expect.stringContaining("starts empty") });
});

test.each([
  [1, "cyclic"],
  [4, "cyclic"],
  [5, "empty"],
  [6, "empty"],
  [7, "cyclic"],
  [10, "empty"],
  [14, "cyclic"],
])("%i whole days in cells have the start %s, for staff and for shifts", (days, start) => {
  const block = times(24, () => times(days, () => 3));
  for (const arrivals of [block, block.flat()]) {
    expect(readCells({ arrivals, handleTime: 300, targetWait: 20, serviceLevel: 80 }).study.scenario.start).toBe(start);
  }
  const starts = times(24, (hour) => hour / 24);
  expect(readShiftsCall(block, starts, [["Day", "08:00", null, 8]], null).cyclic).toBe(start === "cyclic");
});

test.each([
  ["named", ["Thu", "Fri", "Mon"].flatMap((day) => times(24, (hour) => `${day} ${clock(60 * hour)}`))],
  ["dated", [5, 6, 9].flatMap((day) => times(24, (hour) => serialOf(2026, 3, day) + hour / 24))],
])("a night shift does not run from Friday into Monday where the starts are %s", (_, starts) => {
  const request = readShiftsCall(
    starts.map(() => 1),
    starts,
    [["Night", "22:00", null, 8]],
    null,
  );
  expect(timelineOf(request, request.cyclic).period).toBeNull();
  const nights = [["Day", "Start", "End", "People"], ...[1, 2].map((day) => [day, "22:00", "06:00", 1])];
  const cover = coverCall(nights, starts).flat();
  expect([cover[0], cover[24], cover[47], cover[48]]).toEqual([0, 1, 1, 0]);
});
