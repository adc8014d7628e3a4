import { sum } from "../../model/sums.ts";
import type { PastDay, PastSlot } from "./pastDays.ts";
import { countCalls } from "./replayDays.ts";
import type { Solution } from "./solve.ts";
import { marginByDay } from "./statistics.ts";
import type { Estimate } from "./types.ts";

/** `excess` is the calls that the replay answers late and the centre did not, for each slot of each day. */
export type SolveAt = (unevenness: number, near?: number[]) => Solution & { excess: number[][] };

const MOST = 0.3;

const listOpenSlots = (days: PastDay[]): PastSlot[] =>
  days.flatMap(({ slots }) => slots.filter(({ offered }) => offered > 0));

/**
 * Tells the half of the calls that came when there were fewest for each agent. An interval's own AHT is left out of
 * this, since one long call raises it and does less harm than a replay expects.
 */
function findQuietSlots(days: PastDay[]): (slot: PastSlot) => boolean {
  const pressure = ({ offered, agents }: PastSlot): number => offered / agents;
  const open = listOpenSlots(days);
  let left = countCalls(days) / 2;
  const middle = open
    .sort((one, other) => pressure(one) - pressure(other))
    .find(({ offered }) => (left -= offered) <= 0);
  return (slot) => pressure(slot) <= pressure(middle!);
}

/**
 * The chance in an interval's count of calls. A check of past counts takes them as expectations and so adds that much,
 * which keeps it in step with the fit. Any more stays in `unavailable`, where no plan can leave it out.
 */
const findMostUnevenness = (days: PastDay[]): number =>
  Math.min(MOST, Math.sqrt(listOpenSlots(days).length / countCalls(days)));

/**
 * People are not equally available in every interval. That shows as a centre that does worse than an even queue when
 * it is quiet, and better when it is busy. Where the days show this beyond chance, it is fitted too.
 */
export function solveUnevenly(solveAt: SolveAt, days: PastDay[]): Solution & { unevenness: number } {
  const isQuiet = findQuietSlots(days);
  const measureTilts = (excess: number[][]): number[] =>
    days.map(({ slots }, day) => sum(slots.map((slot, index) => (isQuiet(slot) ? -1 : 1) * excess[day][index])));
  const even = solveAt(0);
  const tilts = measureTilts(even.excess);
  if (!even.isSolved || sum(tilts) <= marginByDay(tilts)) return { ...even, unevenness: 0 };
  const most = findMostUnevenness(days);
  const uneven = solveAt(most, even.point);
  const fall = sum(tilts) - sum(measureTilts(uneven.excess));
  if (!uneven.isSolved || fall <= 0) return { ...even, unevenness: 0 };
  // So little unevenness acts in proportion to its square.
  const share = Math.min(1, sum(tilts) / fall);
  const between = (from: number[], to: number[]): number[] =>
    from.map((value, index) => value + share * (to[index] - value));
  const point = between(even.point, uneven.point);
  return {
    point,
    // Unevenness is known only roughly, so all that it moves a value by is in doubt.
    margins: between(even.margins, uneven.margins).map(
      (own, index) => own + Math.abs(point[index] - even.point[index]),
    ),
    isSolved: true,
    unevenness: most * Math.sqrt(share),
  };
}

/** Less work done in an interval acts on a queue as more calls do, so a plan takes both as one error. */
export const addUnevenness = ({ value, low, high }: Estimate, unevenness = 0): Estimate => ({
  value: Math.hypot(value, unevenness),
  low: Math.hypot(low, unevenness),
  high: Math.hypot(high, unevenness),
});
