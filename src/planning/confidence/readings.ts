import { countReaching, findLevelQuantile } from "../../evaluation/days/levelCounts.ts";
import { normalQuantile } from "../../model/normal.ts";
import { sum } from "../../model/sums.ts";
import { listSpans } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import type { Simulated } from "../steering/exchange.ts";

/** How one day fared in a simulation. */
export interface Reading {
  runs: number;
  isMet: boolean;
  /** Whether it fails far less often than it may. */
  isRoomy: boolean;
  /** How far the level has to rise, on the normal scale. Below 0 where there is some to spare. */
  gap: number;
  /** How far the day is from its aim, in standard errors. */
  distance: number;
}

/** Standard errors kept in hand, so that a fresh simulation seldom finds the plan short. */
const MARGIN = 1;
/**
 * A day that only just has its confidence is late for at least (1 - confidence) × (1 - level) of its calls. Once the
 * slots with seats to spare are down to this share of that, more people there are of no use.
 */
const NOTHING_LEFT = 0.1;
/** That is no promise, so a gap of this size counts as one standard error. */
const NOISE_AT_SEATS = 0.03;
/** A day has room if it fails on less than this share of the days that it may. */
const ROOMY = 0.7;
const EXTREME = 1e-5;

const toScore = (level: number): number => normalQuantile(Math.min(1 - EXTREME, Math.max(EXTREME, level)));

/** `isFull` marks the slots with no seat left, and `fullRuns` is the number of runs that will settle the plan. */
export function readDays(
  { scenario, target }: Brief,
  confidence: number,
  { days, serviceLevel, runs }: Simulated,
  isFull: boolean[],
  fullRuns: number,
): Reading[] {
  const findError = (count: number): number => Math.sqrt((confidence * (1 - confidence)) / count);
  const aim = Math.min(1, confidence + MARGIN * findError(fullRuns));
  return listSpans(scenario, target).map(({ from, to, level }, day) => {
    const { levelCounts } = days[day];
    const share = countReaching(levelCounts, level) / runs;
    const gap = toScore(level) - toScore(findLevelQuantile(levelCounts, 1 - aim));
    const isRoomy = share >= aim && 1 - share < ROOMY * (1 - confidence);
    const reading = { runs, isMet: share >= aim, isRoomy, gap, distance: Math.abs(share - aim) / findError(runs) };

    const arrivals = scenario.arrivals.slice(from, to);
    if (!arrivals.some((count, at) => count > 0 && isFull[from + at])) return reading;
    const late = sum(arrivals.map((count, at) => (isFull[from + at] ? 0 : count * (1 - serviceLevel[from + at]))));
    const isAllFull = arrivals.every((count, at) => count === 0 || isFull[from + at]);
    const useless = NOTHING_LEFT * (1 - confidence) * (1 - level);
    const left = isAllFull ? 0 : toScore(1 - useless) - toScore(1 - late / sum(arrivals));
    return left < gap
      ? { ...reading, isMet: left <= 0, gap: left, distance: Math.abs(left) / NOISE_AT_SEATS }
      : reading;
  });
}
