import type { Replayed } from "../../evaluation/replay/replay.ts";
import type { History, HistoryDay } from "../../model/history.ts";
import { describeQueue } from "./fitQueue.ts";
import { toSpread } from "./handleSpread.ts";
import { measureMisses } from "./misses.ts";
import { type PastDay, readPastDays } from "./pastDays.ts";
import { measurePlainPatience } from "./plainPatience.ts";
import { compareDay, predictByErlang, readReplayed } from "./predictDays.ts";
import { type Behaviour, countCalls, prepareReplay } from "./replayDays.ts";
import { mean } from "./statistics.ts";
import { type Backtest, type Fit, type FitRequest, PREDICTORS, type TestedDay } from "./types.ts";

/** More runs than a fit takes, since each interval's own level is shown. */
const RUNS = { least: 2, most: 400, calls: 2_000_000 };
/** Single runs are played for about this many days, to see how far chance alone takes a day from its prediction. */
const DAYS_OF_CHANCE = 40;

/** How many calls an interval answered is an outcome, which a test must not see. A first replay's count stands in. */
function hideAnswered(days: PastDay[], play: (days: PastDay[]) => Replayed[][]): PastDay[] {
  const lose = (abandoned: (day: number, slot: number) => number): PastDay[] =>
    days.map(({ date, slots }, day) => ({
      date,
      slots: slots.map((slot, index) => ({
        ...slot,
        timed: slot.timed && Math.max(1, slot.offered - abandoned(day, index)),
      })),
    }));
  const played = play(lose(() => 0));
  return lose((day, slot) => played[day][slot].abandoned);
}

/** Two runs of a day differ by √2 times what one strays from their mean. */
function measureChance(runs: TestedDay[][]): number {
  const levels = runs.map((days) => days.flatMap(({ level }) => level.fitted ?? []));
  const gaps = levels.slice(1).flatMap((own, run) => own.map((level, day) => Math.abs(level - levels[run][day])));
  return mean(gaps.filter(Number.isFinite)) / Math.SQRT2;
}

/** Predicts the `tested` days with just the options that a fit on the `seen` days gives to a plan. */
export function testFit(
  history: History,
  request: FitRequest,
  fit: Fit,
  seen: HistoryDay[],
  tested: HistoryDay[],
): Backtest {
  const { values, shapes, unevenness = 0 } = fit;
  const queue = describeQueue(history, fit.level, {
    handleSpread: toSpread(values.handleScv && { shape: shapes.handleShape!, scv: values.handleScv }),
    patienceSpread: toSpread(values.patienceScv && { shape: shapes.patienceShape!, scv: values.patienceScv }),
  });
  const behaviour = {
    unavailable: values.unavailable?.value ?? 0,
    patience: values.patience?.value ?? Infinity,
    unevenness,
  };
  const plainPatience = measurePlainPatience(readPastDays(history, seen, request))?.value ?? behaviour.patience;
  const actual = readPastDays(history, tested, request);
  const runs = Math.min(RUNS.most, Math.max(RUNS.least, Math.round(RUNS.calls / countCalls(actual))));
  const past = hideAnswered(actual, (days) =>
    prepareReplay(queue, days, Math.ceil(runs / 4), ~request.seed)(behaviour),
  );
  const erlang = past.map((day) => ({
    erlangC: predictByErlang("erlang-c", queue, day, Infinity),
    erlangA: predictByErlang("erlang-a", queue, day, plainPatience),
  }));
  const predict = (runs: number, seed: number, played: Behaviour): TestedDay[] =>
    prepareReplay(
      queue,
      past,
      runs,
      seed,
    )(played).map((slots, day) =>
      compareDay(past[day], { fitted: readReplayed(past[day], slots, queue.levelBasis), ...erlang[day] }),
    );
  const days = predict(runs, request.seed, behaviour);
  const singleRuns = Array.from({ length: 1 + Math.ceil(DAYS_OF_CHANCE / days.length) }, (_, run) =>
    predict(1, request.seed + 1 + run, { ...behaviour, unevenness: 0 }),
  );
  const misses = Object.fromEntries(PREDICTORS.map((who) => [who, measureMisses(days, who)])) as Backtest["misses"];
  return { fit, days, misses, chanceByDay: measureChance(singleRuns) };
}
