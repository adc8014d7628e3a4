import { makeUpHistory } from "../../../bench/madeUpHistory.ts";
import { chooseDays } from "../../../src/history/fit/chooseDays.ts";
import { fitForecastErrors } from "../../../src/history/fit/fitForecastErrors.ts";
import type { History, HistoryColumn, HistoryDay } from "../../../src/model/history.ts";
import { changeDays, covers, dropColumns, fit, listCautions, MORNINGS, REQUEST, WEEK } from "./support.ts";

const ofWeek = fit(WEEK);
const whole = ofWeek.values;
const scaleAgents = (factor: number): History =>
  changeDays(WEEK, ({ agents }) => ({ agents: agents!.map((people) => people! * factor) }));

describe("a faulty day", () => {
  const blank = <Value>(values: Value[]): (Value | 0)[] =>
    values.map((value, slot) => (slot === 2 || slot === 3 ? 0 : value));

  test.each<[string | RegExp, (day: HistoryDay) => Partial<HistoryDay>]>([
    ["had calls but no agents from 09:00 to 10:00", ({ agents }) => ({ agents: blank(agents!) })],
    [/answered none of \d+ calls from 09:00 to 10:00/, ({ answered }) => ({ answered: blank(answered!) })],
    ["had no calls from 09:00 to 10:00", (day) => ({ offered: blank(day.offered), answered: blank(day.answered!) })],
    ["answered more than its agents could", ({ agents }) => ({ agents: agents!.map((people) => people! / 4) })],
  ])("is set aside where it %s", (reason, change) => {
    const { setAside, sound } = chooseDays(
      changeDays(WEEK, (day, index) => (index === 2 ? change(day) : {})),
      REQUEST,
    );
    expect(setAside).toEqual([{ date: WEEK.days[2].date, reason: expect.stringMatching(reason) }]);
    expect(sound).toHaveLength(5);
  });

  test("is not one that was merely short of people", () => {
    expect(chooseDays(makeUpHistory({ ...MORNINGS, spare: -1.2 }, 15, 1), REQUEST).setAside).toEqual([]);
  });
});

test.each<[string, HistoryColumn[], HistoryColumn]>([
  ["unavailable", ["agents"], "agents"],
  ["unavailable", ["handleTime"], "handleTime"],
  ["unavailable", ["answeredInTime", "asa"], "serviceLevel"],
  ["patience", ["abandoned", "answered"], "abandoned"],
  ["patience", ["agents", "asa"], "asa"],
])("%s is left out without %j, and asks for %s", (name, dropped, wanted) => {
  const { values, unfitted } = fit(dropColumns(WEEK, ...dropped));
  expect(values).not.toHaveProperty(name);
  expect(unfitted.find((one) => one.name === name)?.wants).toContain(wanted);
});

test.each<[HistoryColumn[]]>([[["asa", "timeToAbandon"]], [["answeredInTime"]], [["abandoned"]]])(
  "much the same values are found without %j",
  (dropped) => {
    const { values } = fit(dropColumns(WEEK, ...dropped));
    expect(covers(whole.unavailable, values.unavailable!.value)).toBe(true);
    expect(covers(whole.patience, values.patience!.value)).toBe(true);
  },
);

test.each<[string, History, boolean]>([
  ["rests on only 2 days", { ...WEEK, days: WEEK.days.slice(0, 2) }, true],
  ["more agents than it names", scaleAgents(0.6), false],
  ["which is very high", scaleAgents(2), true],
  ["No share of unavailable time", scaleAgents(20), false],
  ["Nobody is taken to give up", dropColumns(WEEK, "abandoned", "answered"), true],
  ["Nearly every call was answered in time", changeDays(WEEK, ({ offered }) => ({ answeredInTime: offered })), false],
  ["no day that can be fitted", changeDays(WEEK, ({ offered }) => ({ offered: offered.map(() => 0) })), false],
])("a fit warns: %s", (text, history, givesUnavailable) => {
  const found = fit(history);
  expect(listCautions(found)).toContain(text);
  expect("unavailable" in found.values).toBe(givesUnavailable);
});

test("where nobody gives up there is no patience, and it says why", () => {
  const { values, unfitted } = fit(makeUpHistory({ ...MORNINGS, patience: Infinity, spare: 1 }, 6, 1));
  expect(values.patience).toBeUndefined();
  expect(unfitted.find(({ name }) => name === "patience")?.text).toContain("no abandoned calls");
  expect(covers(values.unavailable, 0.2)).toBe(true);
});

test("a forecast's errors take over two weeks, and the one within the day includes unevenness", () => {
  const month = makeUpHistory({ ...MORNINGS, forecastError: 0.05 }, 20, 1);
  const find = (days: number, unevenness: number) =>
    fitForecastErrors({ ...month, days: month.days.slice(0, days) }, REQUEST, { ...ofWeek, unevenness }).values!;
  expect(find(10, 0)).toEqual({});
  const [even, uneven] = [find(20, 0), find(20, 0.15)];
  expect(uneven.forecastError).toEqual(even.forecastError);
  expect(uneven.slotError!.value ** 2 - even.slotError!.value ** 2).toBeCloseTo(0.15 ** 2, 9);
});

test("ten open days are two weeks even around a holiday, and a rough error is given with a warning", () => {
  const month = makeUpHistory({ ...MORNINGS, forecastError: 0.3 }, 12, 1);
  const find = (days: typeof month.days) => fitForecastErrors({ ...month, days }, REQUEST, ofWeek);
  expect(find(month.days.slice(0, 11).toSpliced(3, 1)).values).toEqual({});
  const { values, doubts } = find(month.days);
  expect(values!.forecastError!.value).toBeGreaterThan(0.1);
  expect(doubts![0].text).toMatch(/error by day is a rough figure/);
});

describe("a report's own level", () => {
  const own = whole.unavailable!.value;

  test("counts its own wait, whatever the user's target", () => {
    const { level, values } = fit(WEEK, { targetWait: 90 });
    expect([level?.wait, values.unavailable!.value]).toEqual([20, own]);
    expect(fit(WEEK, { reportWait: 90 }).values.unavailable!.value).toBeGreaterThan(own + 0.05);
  });

  test("counts its own basis", () => {
    const ofAnswered = changeDays(WEEK, ({ answeredInTime, answered }) => ({
      answeredInTime: undefined,
      serviceLevel: answeredInTime!.map((calls, slot) => calls! / answered![slot]!),
    }));
    expect(fit(ofAnswered, { reportBasis: "answered" }).values.unavailable!.value).toBeCloseTo(own, 6);
    expect(fit(ofAnswered).values.unavailable!.value).toBeLessThan(own - 0.015);
  });
});
