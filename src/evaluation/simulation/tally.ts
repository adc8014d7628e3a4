import type { LevelBasis } from "../../model/scenario.ts";
import { findLevelStep, LEVEL_COUNTS } from "../days/levelCounts.ts";
import type { RatioSums } from "./intervals.ts";
import * as Log from "./logbook.ts";
import type { Tally } from "./types.ts";

// Where each quantity's sums over runs stand in a row of a tally. All have Σx and Σx²; a numerator has Σxy too, where
// y is its denominator: `counted` for `inTime`, `answered` for `answeredWait`, and `arrivals` for the others. The last
// has Σx alone.
export const SUMS = {
  arrivals: 0,
  counted: 2,
  queue: 4,
  occupancy: 6,
  abovePlan: 8,
  late: 10,
  inTime: 13,
  delayed: 16,
  abandoned: 19,
  wait: 22,
  answered: 25,
  answeredWait: 27,
  answeredInTime: 30,
} as const;
export const ROW_LENGTH = 31;

export const CLOSING_SUMS = { waiting: 0, inHand: 2 } as const;
const CLOSING_LENGTH = 3;

// The overtime's sums come last, and the closings' count back from there.
export const overtimeAt = (sums: Float64Array): number => sums.length - 2;
export const closingAt = (sums: Float64Array, closing: number): number =>
  overtimeAt(sums) - (closing + 1) * CLOSING_LENGTH;

/** A quantity that every run has once. */
export function perRun({ runs, sums }: Tally, at: number): RatioSums {
  return { runs, x: sums[at], xx: sums[at + 1], xy: sums[at], y: runs, yy: runs };
}

export function emptyTally(rows: number, closings: number, days: number): Tally {
  const sums = new Float64Array(rows * ROW_LENGTH + closings * CLOSING_LENGTH + 2);
  return { runs: 0, sums, levelCounts: new Uint32Array(days * LEVEL_COUNTS) };
}

function addValue(sums: Float64Array, at: number, value: number): void {
  sums[at] += value;
  sums[at + 1] += value * value;
}

function addRatio(sums: Float64Array, at: number, numerator: number, denominator: number): void {
  addValue(sums, at, numerator);
  sums[at + 2] += numerator * denominator;
}

export function addRun(tally: Tally, logbook: Log.Logbook, basis: LevelBasis): void {
  const { cells, overtime, waitingAtClosing, inHandAtClosing } = logbook;
  const { sums } = tally;
  const potential = basis === "potential";
  const [answeredOnly, net] = [basis === "answered", basis === "net"];
  for (let from = 0, at = 0; from < cells.length; from += Log.COLUMNS, at += ROW_LENGTH) {
    addValue(sums, at + SUMS.queue, cells[from + Log.QUEUE]);
    addValue(sums, at + SUMS.occupancy, cells[from + Log.OCCUPANCY]);
    addValue(sums, at + SUMS.abovePlan, cells[from + Log.ABOVE_PLAN]);
    const answeredInTime = cells[from + Log.AT_ONCE] + cells[from + Log.IN_TIME];
    const answered = answeredInTime + cells[from + Log.LATE];
    const early = cells[from + Log.GAVE_UP_EARLY] + cells[from + Log.GAVE_UP_EARLY_LATE];
    const abandoned = early + cells[from + Log.GAVE_UP] + cells[from + Log.GAVE_UP_LATE];
    const late = cells[from + Log.LATE] + cells[from + Log.GAVE_UP_LATE] + cells[from + Log.GAVE_UP_EARLY_LATE];
    const arrivals = answered + abandoned;
    const counted = answeredOnly ? answered : net ? arrivals - early : arrivals;
    addValue(sums, at + SUMS.arrivals, arrivals);
    addValue(sums, at + SUMS.counted, counted);
    addRatio(sums, at + SUMS.late, late, arrivals);
    addRatio(sums, at + SUMS.inTime, potential ? arrivals - late : answeredInTime, counted);
    addRatio(sums, at + SUMS.delayed, arrivals - cells[from + Log.AT_ONCE], arrivals);
    addRatio(sums, at + SUMS.abandoned, abandoned, arrivals);
    addRatio(sums, at + SUMS.wait, cells[from + Log.WAIT], arrivals);
    addValue(sums, at + SUMS.answered, answered);
    sums[at + SUMS.answeredInTime] += answeredInTime;
    addRatio(sums, at + SUMS.answeredWait, cells[from + Log.ANSWERED_WAIT], answered);
  }
  for (let closing = 0; closing < waitingAtClosing.length; closing++) {
    addValue(sums, closingAt(sums, closing) + CLOSING_SUMS.waiting, waitingAtClosing[closing]);
    sums[closingAt(sums, closing) + CLOSING_SUMS.inHand] += inHandAtClosing[closing];
  }
  addValue(sums, overtimeAt(sums), overtime);
  tally.runs++;
}

export function addDays({ levelCounts }: Tally, levels: Float64Array): void {
  for (let day = 0; day < levels.length; day++) levelCounts[day * LEVEL_COUNTS + findLevelStep(levels[day])]++;
}

/** Adds up tallies from the left. In the order of their batches they give the same bits, whoever made each. */
export function mergeTallies([first, ...rest]: Tally[]): Tally {
  const merged = { runs: first.runs, sums: first.sums.slice(), levelCounts: first.levelCounts.slice() };
  for (const { runs, sums, levelCounts } of rest) {
    merged.runs += runs;
    for (let index = 0; index < sums.length; index++) merged.sums[index] += sums[index];
    for (let index = 0; index < levelCounts.length; index++) merged.levelCounts[index] += levelCounts[index];
  }
  return merged;
}
