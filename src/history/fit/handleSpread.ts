import { distributionOf, hyperexponentialPhases } from "../../model/distributions.ts";
import type { HistoryDay } from "../../model/history.ts";
import { normalQuantile } from "../../model/normal.ts";
import { EXPONENTIAL, type Shape, type Spread } from "../../model/scenario.ts";
import { largest, sum } from "../../model/sums.ts";
import { estimateWithin, marginByDay, quantile } from "./statistics.ts";
import type { Estimate } from "./types.ts";

export const LEAST_TIMED_CALLS = 200;
/** Each handle time is measured against the mean of about this many or more at its time of day. */
const CALLS_ALIKE = 500;
/** A shape whose curve stays this close to the calls' is as good as any. */
const CLOSE = 0.02;
/** The bounds of the options `handleScv` and `patienceScv`, and below which a duration is as good as constant. */
export const SCV = { least: 0.001, most: 100 };

export interface FittedSpread {
  shape: Shape;
  scv: Estimate;
}

/** An SCV that cannot be told from an exponential's is 1, as that shape requires. */
export const asExponential = ({ low, high }: Estimate): FittedSpread => ({
  shape: "exponential",
  scv: { value: 1, low: Math.min(1, low), high: Math.max(1, high) },
});

export const toSpread = (fitted?: FittedSpread | null): Spread =>
  fitted ? { shape: fitted.shape, scv: fitted.scv.value } : EXPONENTIAL;

function joinSorted(parts: Float32Array[]): Float32Array {
  const all = new Float32Array(sum(parts.map((part) => part.length)));
  parts.reduce((from, part) => (all.set(part, from), from + part.length), 0);
  return all.sort();
}

/**
 * Beyond this a record is a call that was never closed. It is where a lognormal tail, the longest that the engine has,
 * drawn through the log's upper quantiles would expect a twentieth of a call.
 */
export function findLongestHandleTime(days: HistoryDay[]): number {
  const times = joinSorted(days.flatMap(({ calls }) => calls?.handleTime.filter((time) => time > 0) ?? []));
  if (times.length === 0) return Infinity;
  const [lower, upper, rare] = [0.75, 0.95, 1 - 0.05 / times.length].map(normalQuantile);
  const [long, longer] = [quantile(times, 0.75), quantile(times, 0.95)];
  return Math.max(10 * long, longer * (longer / long) ** ((rare - upper) / (upper - lower)));
}

/** Each day's handle times over the mean at their time of day, since a plan takes that mean from its forecast. */
function scaleByTimeOfDay(days: HistoryDay[], longest: number): Float32Array[] {
  const logs = days.flatMap(({ calls }) => calls ?? []);
  const bySlot = days[0].offered.map(() => ({ calls: 0, work: 0 }));
  for (const { slot, handleTime } of logs) {
    handleTime.forEach((time, call) => {
      if (!(time <= longest)) return;
      bySlot[slot[call]].calls++;
      bySlot[slot[call]].work += time;
    });
  }
  let left = sum(bySlot.map(({ calls }) => calls));
  let group = { calls: 0, work: 0 };
  const groups = bySlot.map(({ calls, work }) => {
    if (group.calls >= CALLS_ALIKE && left >= CALLS_ALIKE) group = { calls: 0, work: 0 };
    left -= calls;
    return Object.assign(group, { calls: group.calls + calls, work: group.work + work });
  });
  return logs.map(({ slot, handleTime }) =>
    handleTime
      .map((time, call) => (time <= longest ? (time * groups[slot[call]].calls) / groups[slot[call]].work : NaN))
      .filter((time) => time >= 0),
  );
}

/** The mean of a duration of mean 1, raised to a power. */
function rawMoment({ shape, scv }: Spread, power: number): number {
  if (shape === "lognormal") return (1 + scv) ** ((power * (power - 1)) / 2);
  const gamma = (spread: number): number =>
    Array.from({ length: power }, (_, index) => 1 + index * spread).reduce((product, factor) => product * factor);
  if (shape !== "hyperexponential") return gamma(scv);
  return sum(hyperexponentialPhases(1, scv).map(({ probability, mean }) => probability * mean ** power * gamma(1)));
}

/** A sample that happens to lack its rare long calls looks surer than it is, so the shape sets a least margin. */
function findLeastMargin(spread: Spread, calls: number): number {
  const [second, third, fourth] = [2, 3, 4].map((power) => rawMoment(spread, power));
  const variance = fourth - 4 * second * third + 4 * second ** 3 - second ** 2;
  return (normalQuantile(0.975) * Math.sqrt(Math.max(0, variance) / calls)) / spread.scv;
}

/** The widest gap between a shape's curve and the calls', at every second percentile. */
function measureGap(sorted: Float32Array, spread: Spread): number {
  const { tail } = distributionOf(1, spread);
  const shares = Array.from({ length: 49 }, (_, index) => (index + 1) / 50);
  return largest(shares.map((share) => Math.abs(1 - tail(quantile(sorted, share)) - share)));
}

/** The SCV of a log's handle times up to `longest`, and the nearest shape that has it. null where they are too few. */
export function fitHandleSpread(days: HistoryDay[], longest: number): FittedSpread | null {
  const byDay = scaleByTimeOfDay(days, longest);
  const sorted = joinSorted(byDay);
  const calls = sorted.length;
  if (calls < LEAST_TIMED_CALLS) return null;
  const scv = sorted.reduce((total, time) => total + (time - 1) ** 2, 0) / (calls - 1);
  if (scv < SCV.least) return { shape: "constant", scv: { value: 0, low: 0, high: SCV.least } };
  const shapes: Shape[] = ["lognormal", "gamma", ...(scv > 1 ? (["hyperexponential"] as const) : [])];
  const gaps = shapes.map((shape) => measureGap(sorted, { shape, scv }));
  const shape = shapes[gaps.indexOf(Math.min(...gaps))];
  const pull = (time: number): number => ((time - 1) ** 2 - scv * (2 * time - 1)) / (calls * scv);
  const pulls = byDay.map((times) => times.reduce((total, time) => total + pull(time), 0));
  const margin = Math.max(findLeastMargin({ shape, scv }, calls), pulls.length > 1 ? marginByDay(pulls) : 0);
  const estimate = estimateWithin(scv, margin);
  // Kolmogorov's bound, which chance passes once in a hundred times.
  const looksExponential = measureGap(sorted, EXPONENTIAL) < Math.max(CLOSE, 1.63 / Math.sqrt(calls));
  const isExponential = looksExponential && Math.abs(Math.log(scv)) < Math.max(0.05, 1.5 * margin);
  return isExponential ? asExponential(estimate) : { shape, scv: estimate };
}
