import { makeUpHistory } from "../../../bench/madeUpHistory.ts";
import { backtest, proveFit } from "../../../src/history/fit/backtest.ts";
import type { Backtest, Predictor } from "../../../src/history/fit/types.ts";
import { sum } from "../../../src/model/sums.ts";
import { backtestSentence } from "../../../src/report/history/wording.ts";
import { changeDays, dropColumns, listCautions, MORNINGS, REQUEST, WEEK } from "./support.ts";

const history = makeUpHistory(MORNINGS, 9, 1);
const tested = backtest(history, REQUEST);

test("it fits the first half, and predicts the rest far better than the same queue unfitted", () => {
  const dates = history.days.map(({ date }) => date);
  expect([tested.fit.days, tested.days.map(({ date }) => date)]).toEqual([dates.slice(0, 5), dates.slice(5)]);
  const { offered, answeredInTime } = history.days[5];
  expect(tested.days[0].level.actual).toBeCloseTo(sum(answeredInTime as number[]) / sum(offered), 9);
  expect(tested.misses.fitted.levelByDay).toBeLessThan(tested.misses.erlangA.levelByDay / 2);
  expect(tested.misses.erlangA.levelBias).toBeGreaterThan(0.1);
});

test("chance alone moves a day's level about as far as it would move 300 tosses of a coin", () => {
  const independent = Math.sqrt(2 / Math.PI) * Math.sqrt(0.25 / 300);
  expect(tested.chanceByDay).toBeGreaterThan(0.8 * independent);
  expect(tested.chanceByDay).toBeLessThan(2 * independent);
});

test("it sees nothing of a later day's outcome, and warns where the centre has changed", () => {
  const worse = changeDays(history, (day, index) => {
    if (index < 5) return {};
    const answered = day.answered!.map((calls) => Math.floor(0.8 * calls!));
    return {
      answered,
      abandoned: answered.map((calls, slot) => day.offered[slot] - calls),
      answeredInTime: day.answeredInTime!.map((calls) => Math.floor(calls! / 2)),
      asa: day.asa!.map((seconds) => 3 * seconds!),
      timeToAbandon: day.offered.map(() => 200),
    };
  });
  const predictions = ({ days }: Backtest) =>
    days.flatMap(({ slots }) =>
      slots.map(({ level, abandoned }) => [level.fitted, level.erlangA, level.erlangC, abandoned.fitted]),
    );
  const proved = proveFit(worse, REQUEST);
  expect(predictions(proved.backtest!)).toEqual(predictions(tested));
  expect(listCautions(proved.fit)).toMatch(
    /may have changed: unavailable time was [12]\d% before 2026-03-09, and [345]\d%/,
  );
});

test("where there can be no test, it says what it would take", () => {
  expect(() => backtest(dropColumns(WEEK, "agents"), REQUEST)).toThrow("a column of agents on duty");
  expect(() => backtest(WEEK, { ...REQUEST, testDays: 5 })).toThrow("the history has 6 usable days");
});

test.each([
  [0.085, 0.24, "Over 4 days we were off by 2.3 points a day; Erlang C by 8.5."],
  [0.015, 0.24, "Over 4 days we were off by 2.3 points a day, which is worse than Erlang C (1.5)."],
  [
    0.085,
    0.02,
    "Over 4 days we were off by 2.3 points a day, which is worse than Erlang A (2.0); Erlang C was off by 8.5.",
  ],
])("the sentence for Erlang C off by %d and Erlang A by %d", (erlangC, erlangA, sentence) => {
  const miss = (who: Predictor, levelByDay: number) => ({ ...tested.misses[who], levelByDay });
  const misses = {
    fitted: miss("fitted", 0.023),
    erlangC: miss("erlangC", erlangC),
    erlangA: miss("erlangA", erlangA),
  };
  expect(backtestSentence({ ...tested, misses })).toBe(sentence);
});
