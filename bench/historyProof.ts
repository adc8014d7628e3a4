// `npx tsx bench/historyProof.ts REPORT [seconds]` sets a report's back-test beside other ways to predict its later days.
import { readFileSync } from "node:fs";
import { evaluatePlan } from "../src/evaluation/evaluate.ts";
import { backtest } from "../src/history/fit/backtest.ts";
import { describeQueue } from "../src/history/fit/fitQueue.ts";
import { toSpread } from "../src/history/fit/handleSpread.ts";
import { measureMisses } from "../src/history/fit/misses.ts";
import { type PastDay, readPastDays } from "../src/history/fit/pastDays.ts";
import { compareDay, type Figures, predictByErlang, readReplayed } from "../src/history/fit/predictDays.ts";
import { type Behaviour, describeSlots, prepareReplay } from "../src/history/fit/replayDays.ts";
import { solve } from "../src/history/fit/solve.ts";
import { mean } from "../src/history/fit/statistics.ts";
import type { Misses, TestedDay } from "../src/history/fit/types.ts";
import { readHistoryFile } from "../src/input/history/historyFile.ts";
import { DEFAULT_SETTINGS } from "../src/model/settings.ts";

const [fileName, wait = "20"] = process.argv.slice(2);
const { history } = await readHistoryFile(readFileSync(fileName), { fileName });
const request = { targetWait: Number(wait), seed: 1 };
const { fit, days, misses } = backtest(history, request);
const queue = describeQueue(history, fit.level, { handleSpread: toSpread(), patienceSpread: toSpread() });
const read = (dates: number[]): PastDay[] =>
  readPastDays(
    history,
    history.days.filter(({ date }) => dates.includes(date)),
    request,
  );
const [seen, tested] = [read(fit.days), read(days.map(({ date }) => date))];
const fitted: Behaviour = {
  unavailable: fit.values.unavailable?.value ?? 0,
  patience: fit.values.patience?.value ?? Infinity,
  unevenness: fit.unevenness ?? 0,
};

const compare = (day: PastDay, figures: Figures[]): TestedDay =>
  compareDay(day, { fitted: figures, erlangC: figures, erlangA: figures });
const score = (past: PastDay[], predict: (day: PastDay, index: number) => Figures[]): Misses =>
  measureMisses(
    past.map((day, index) => compare(day, predict(day, index))),
    "fitted",
  );

/** What `ttga check` gives for the day's arrivals, AHT and agents, with the fitted patience and `unavailable`. */
function check({ slots }: PastDay): Figures[] {
  const { serviceLevel, abandoned } = evaluatePlan(
    { ...describeSlots(queue, slots), patience: fitted.patience },
    slots.map(({ agents }) => agents),
    { ...DEFAULT_SETTINGS, unavailable: fitted.unavailable },
  );
  return slots.map(({ offered }, slot) => ({ level: serviceLevel[slot], weight: offered, abandoned: abandoned[slot] }));
}

/** Erlang A with the two values under which it gives the earlier days' own level and abandoned calls. */
function fitErlangA(): (day: PastDay) => Figures[] {
  const predict = ([unavailable, logPatience]: number[], { date, slots }: PastDay): Figures[] => {
    const fewer = slots.map((slot) => ({ ...slot, agents: slot.agents * (1 - unavailable) }));
    return predictByErlang("erlang-a", queue, { date, slots: fewer }, Math.exp(logPatience));
  };
  const { point } = solve(
    (tried) => {
      const spans = seen.map((day) => compare(day, predict(tried, day)));
      return [
        spans.map(({ offered, level }) => offered * (level.actual! - level.fitted!)),
        spans.map(({ offered, abandoned }) => offered * (abandoned.fitted! - abandoned.actual!)),
      ];
    },
    [
      { start: 0.1, least: 0, most: 0.9, step: 0.01 },
      { start: Math.log(fitted.patience), least: 0, most: 15, step: 0.05 },
    ],
  );
  return (day) => predict(point, day);
}

/** The misses of an even queue on days that it played itself. */
function scoreChance(): Misses {
  const play = (runs: number, seed: number): Figures[][] =>
    prepareReplay(
      queue,
      tested,
      runs,
      seed,
    )({ ...fitted, unevenness: 0 }).map((played, day) => readReplayed(tested[day], played, queue.levelBasis));
  const expected = play(200, 0);
  const tries = Array.from({ length: 40 }, (_, run) => {
    const played = play(1, run + 1).map((figures, day) => ({
      ...tested[day],
      slots: tested[day].slots.map((slot, index) =>
        slot.offered > 0
          ? { ...slot, level: figures[index].level, abandoned: figures[index].abandoned! * slot.offered }
          : slot,
      ),
    }));
    return score(played, (_, day) => expected[day]);
  });
  const average = (key: keyof Misses): number => mean(tries.map((one) => one[key] ?? 0));
  return {
    levelBySlot: average("levelBySlot"),
    levelByDay: average("levelByDay"),
    levelBias: 0,
    abandonedByDay: average("abandonedByDay"),
  };
}

const rows: Record<string, Misses> = {
  "Erlang C": misses.erlangC,
  "Erlang A, unfitted": misses.erlangA,
  "Erlang A, fitted": score(tested, fitErlangA()),
  "TTGA fitted, back-test": misses.fitted,
  "TTGA fitted, checked as a plan": score(tested, check),
  "Chance alone": scoreChance(),
};
const inPoints = (own: Misses): Record<string, string> =>
  Object.fromEntries(Object.entries(own).map(([key, miss]) => [key, miss === null ? "" : (100 * miss).toFixed(1)]));
console.log(`Fitted on ${seen.length} days and tested on ${tested.length}:`, fitted);
console.table(Object.fromEntries(Object.entries(rows).map(([name, own]) => [name, inPoints(own)])));
