import fc from "fast-check";
import { readCells } from "../../src/input/cells/cells.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { staff } from "../../src/index.ts";
import { sum } from "../../src/model/sums.ts";
import { understand } from "../../taskpane/state/understand.ts";
import { clock, forecastOf, lines, refusalOf, selectionOf, studyFrom, times } from "./support.ts";

const DAY = [42, 88, 131, 169, 150, 117, 73, 35];
const OTHER = [51, 92, 120, 171, 166, 101, 64, 29];
const BASE = { arrivals: DAY, handleTime: 300, targetWait: 20, serviceLevel: 0.8 };
const read = (changes) => readCells({ ...BASE, ...changes }).study;
const cautionsOf = (changes) => read(changes).cautions;
const withTotal = (counts) => [...counts, sum(counts)];
const across = (...days) => days[0].map((_, row) => days.map((day) => day[row]));

describe("a total among the arrivals", () => {
  test.each([
    ["at the end", withTotal(DAY), /^arrivals row 9 is 805, the total of the 8 slots before it/],
    ["of a row", [withTotal(DAY)], /^arrivals column 9 is 805/],
    ["of round figures", withTotal([100, 200, 150]), /^arrivals row 4 is 450/],
    ["of a flat day", withTotal(times(8, () => 60)), /^arrivals row 9 is 480/],
    ["of fractions", withTotal([1.1, 2.2, 3.3, 4.4, 2.7]), /^arrivals row 6 is 13.7/],
    ["between blanks", [...DAY, null, 805, 0, 0], /^arrivals row 10 is 805/],
    ["above an average", [...withTotal(DAY), 805 / 8], /^arrivals row 9 is 805/],
    ["at the top", [805, ...DAY], /^arrivals row 1 is 805, the total of the 8 slots after it/],
    ["under each day", [...withTotal(DAY), ...withTotal(OTHER), 1599], /^arrivals row 9 is 805/],
    ["over each day", [1599, 805, ...DAY, 794, ...OTHER], /^arrivals row 11 is 794/],
    ["under each flat day", [...times(2, () => withTotal(times(6, () => 20))).flat(), 240], /^arrivals row 7 is 120/],
    ["under a block", across(withTotal(DAY), withTotal(OTHER)), /^arrivals row 9, column 1 is 805.*every day/],
    ["beside a block", across(DAY, OTHER, DAY).map(withTotal), /^arrivals row 1, column 4 is 135.*3 days before/],
    ["beside two days", across(DAY, OTHER).map(withTotal), /^arrivals row 1, column 3 is 93/],
  ])("%s is refused by name", async (_, arrivals, expected) => {
    const { message, field } = await refusalOf(() => read({ arrivals }));
    expect(message).toMatch(expected);
    expect([field, message.length < 255]).toEqual(["arrivals", true]);
  });

  test.each([
    [[1, 2, 3]],
    [[5, 5, 10]],
    [[100, 200, 300]],
    [[500, 0, 0, 0, 0, 0, 0, 0]],
    [[100, 0, 0, 100]],
    [[0, 1, 0, 1, 1, 3]],
    [[10, 20, 30, 60, 90, 70, 40]],
    [[2, 4, 8, 12, 8, 4, 2, 1]],
    [times(8, () => 60)],
  ])("%j is honest", (arrivals) => expect(cautionsOf({ arrivals })).toEqual([]));

  test.each([
    [[...DAY, 806], /^arrivals row 9 is 806, which may be the total/],
    [[...DAY, 805.1], /^arrivals row 9 is 805, which may be/],
    [[300, 100, 100, 100], /^arrivals row 1 is 300, which may be/],
    [[20, 20, 20, 20, 80, 20, 20], /^arrivals row 5 is 80, which may be/],
  ])("%j is planned for, with a caution", (arrivals, text) =>
    expect(cautionsOf({ arrivals })).toEqual([{ kind: "input", text: expect.stringMatching(text) }]),
  );

  test("random days pass, and never with their total", () => {
    const days = fc.array(fc.integer({ min: 15, max: 400 }), { minLength: 6, maxLength: 23 });
    const property = fc.property(days, (arrivals) => {
      expect(read({ arrivals }).scenario.arrivals).toEqual(arrivals);
      expect(() => read({ arrivals: withTotal(arrivals) })).toThrow("the total of");
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("is named by its cell in a file and in the pane, and refused by the library", async () => {
    const forecast = await forecastOf(lines("Calls", 805, DAY));
    expect((await refusalOf(() => studyFrom(forecast, { handleTime: 300 }))).message).toMatch(/^Cell A2 is 805/);
    const rows = [["Start", "Calls"], ...withTotal(DAY).map((calls, hour) => [clock(480 + 60 * hour), `${calls}`])];
    const inputs = { handleTime: "300", targetWait: "20", serviceLevel: "80" };
    const pane = understand({}, { value: readForecast(selectionOf(rows)) }, { inputs, subject: "plan" } as any);
    expect(pane.forecastProblem.message).toMatch(/^Cell B10 is 805/);
    expect(() => staff({ ...BASE, arrivals: withTotal(DAY) })).toThrow("arrivals row 9 is 805");
  });
});

describe("a slot length in hours", () => {
  test.each([
    [0.5, /^slotMinutes is 0.5.*give 30/],
    ["0,25", /^slotMinutes is 0.25.*give 15/],
    [0.3, /^slotMinutes is a time of 7 h 12 min/],
  ])("%p is refused", async (slotMinutes, message) =>
    expect((await refusalOf(() => read({ slotMinutes }))).message).toMatch(message),
  );

  test("is refused as a flag too", async () => {
    const forecast = await forecastOf(lines("Calls", DAY));
    expect(() => studyFrom(forecast, { handleTime: 300, slotMinutes: "0.5" })).toThrow("--slot-minutes is 0.5");
  });

  test.each([
    [30 / 1440, 1800],
    ["0.5 h", 1800],
    ["12:00", 43_200],
    [720, 43_200],
  ])("%p is %i seconds", (slotMinutes, seconds) => expect(read({ slotMinutes }).scenario.slotSeconds).toBe(seconds));
});

describe("a likely slip", () => {
  const slots = (count) => times(count, (slot) => 50 + (slot % 7));

  test.each([
    [{ handleTime: 5 }, /^handleTime is only 5 s.*5 min, give 300/],
    [{ targetWait: 80, serviceLevel: 20 }, /^The target is 20% in 80 s. If you mean 80% in 20 s, swap/],
    [{ arrivals: slots(26) }, /26 slots were read as 26 hours.*slotMinutes to 30/],
    [{ arrivals: slots(48), slotMinutes: 0 }, /48 slots/],
    [{ slotMinutes: 1 }, /each slot is 1 min. If you mean 1 h, give 60/],
    [{ slotMinutes: 900 }, /each slot is 15 h. If you mean 15 min, give 15/],
    [{ arrivals: [0.1, 0.2, 0.35, 0.23, 0.12] }, /add up to 1/],
  ])("is a caution (%#)", (changes, text) =>
    expect(cautionsOf(changes)).toEqual([{ kind: "input", text: expect.stringMatching(text) }]),
  );

  test.each([
    { handleTime: 15 },
    { targetWait: 90, serviceLevel: 80 },
    { targetWait: 20, serviceLevel: 50 },
    { arrivals: slots(25) },
    { arrivals: slots(49) },
    { arrivals: slots(28), slotMinutes: 60 },
    { arrivals: across(DAY, OTHER, DAY, OTHER) },
  ])("is not found in plain inputs (%#)", (changes) => expect(cautionsOf(changes)).toEqual([]));

  test("times settle the slot length", async () => {
    const forecast = await forecastOf(
      lines(
        "Time,Calls",
        slots(28).map((calls, slot) => `${clock(30 * slot)},${calls}`),
      ),
    );
    expect(studyFrom(forecast, { handleTime: 300 }).cautions).toEqual([]);
  });
});
