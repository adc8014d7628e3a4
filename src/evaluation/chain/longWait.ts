import { normalCdf } from "../../model/normal.ts";
import { type Band, endOf } from "./band.ts";
import type { Openings } from "./openings.ts";

// Waits behind a long line, without following it step by step. Each opening clears one of those ahead, and all before
// them who have given up: a geometric number. An arrival starts once the reach, the sum of these, passes those ahead.

/** A band wider than this is read in so many equal parts. */
const MOST_PARTS = 256;

/** The first three cumulants of the reach. */
export interface Reach {
  mean: number;
  variance: number;
  skew: number;
}

/** ∫ e^{kθu} du */
const grown = (rate: number, from: number, to: number): number =>
  rate === 0 ? to - from : (Math.exp(rate * from) * Math.expm1(rate * (to - from))) / rate;

function addStream(reach: Reach, rate: number, abandonment: number, from: number, to: number): void {
  const once = rate * grown(abandonment, from, to);
  const twice = abandonment === 0 ? once : rate * grown(2 * abandonment, from, to);
  const thrice = abandonment === 0 ? once : rate * grown(3 * abandonment, from, to);
  reach.mean += once;
  reach.variance += 2 * twice - once;
  reach.skew += 6 * thrice - 6 * twice + once;
}

export function reachWithin(openings: Iterable<Openings>, abandonment: number, wait: number): Reach {
  const reach = { mean: 0, variance: 0, skew: 0 };
  for (const { from, to, burst, doubt, rate } of openings) {
    if (from > wait) break;
    const each = abandonment === 0 ? 1 : Math.exp(abandonment * from);
    reach.mean += burst * each;
    reach.variance += burst * each * (each - 1) + doubt * each ** 2;
    reach.skew += burst * each * (each - 1) * (2 * each - 1);
    if (rate > 0) addStream(reach, rate, abandonment, from, Math.min(to, wait));
    if (to >= wait) break;
  }
  return reach;
}

/** Those who are served in the end have met, on average, a little more reach: as if openings came faster by θ. */
export function reachOfServed(reach: Reach, abandonment: number, wait: number): Reach {
  const tilted = { ...reach };
  addStream(tilted, abandonment, abandonment, 0, wait);
  return tilted;
}

/** P(reach ≤ count), by Wilson and Hilferty's form of the gamma that has the same cumulants. */
function chanceOfFallingShort({ mean, variance, skew }: Reach, count: number): number {
  const score = (count + 0.5 - mean) / Math.sqrt(variance);
  const lean = skew / variance ** 1.5;
  if (Math.abs(score) > 12 || !(lean > 1e-6)) return normalCdf(score);
  return normalCdf((6 / lean) * (Math.cbrt(1 + (lean * score) / 2) - 1) + lean / 6);
}

/** Calls `visit` with the probability and the mean count of each part of a band, from the lowest up. */
function eachPart(band: Band, visit: (chance: number, count: number) => void): void {
  const { first, mass } = band;
  const width = Math.ceil(mass.length / MOST_PARTS);
  for (let from = 0; from < mass.length; from += width) {
    const to = Math.min(endOf(band) - first, from + width);
    let chance = 0;
    let moment = 0;
    for (let index = from; index < to; index++) {
      chance += mass[index];
      moment += mass[index] * (index - from);
    }
    if (Math.abs(chance) > 1e-12) visit(chance, first + from + Math.max(0, Math.min(width - 1, moment / chance)));
  }
}

/** P(V > wait), from the reach within that wait. */
export function beyondReach(ahead: Band, reach: Reach): number {
  let late = 0;
  eachPart(ahead, (chance, count) => (late += chance * chanceOfFallingShort(reach, count)));
  return late;
}

/** Sums over the arrivals of a band, each weighted by its probability. */
export interface Passages {
  /** E[V] */
  mean: number;
  /** E[e^{−θV}] */
  served: number;
  /** E[V e^{−θV}] */
  servedWait: number;
  /** The part of `served` that is in time, by `servedReach`. */
  servedInTime: number;
  longest: number;
}

/** Takes each wait to end when the mean reach passes those ahead. For the share served that is exact under steady staff. */
export function passages(
  ahead: Band,
  openings: Iterator<Openings, void>,
  abandonment: number,
  servedReach?: Reach,
): Passages {
  const sums = { mean: 0, served: 0, servedWait: 0, servedInTime: 0, longest: 0 };
  let current = openings.next().value;
  let passed = 0;
  const waitFor = (needed: number): number => {
    for (; current; current = openings.next().value) {
      const { from, to, burst, rate } = current;
      const each = abandonment === 0 ? 1 : Math.exp(abandonment * from);
      const left = needed - passed - (burst > 0 ? burst * each : 0);
      if (left <= 0) return from;
      const stream = rate > 0 && to > from ? rate * grown(abandonment, from, to) : 0;
      if (left <= stream || each === Infinity)
        return (
          from + (abandonment === 0 ? left / rate : Math.log1p((abandonment * left) / (rate * each)) / abandonment)
        );
      passed = needed - left + stream;
    }
    return Infinity;
  };
  eachPart(ahead, (chance, count) => {
    const wait = (sums.longest = waitFor(count + 1));
    const served = abandonment === 0 ? chance : chance * Math.exp(-abandonment * wait);
    if (chance > 0 || wait < Infinity) sums.mean += chance * wait;
    sums.served += served;
    if (served > 0 || wait < Infinity) sums.servedWait += served * wait;
    if (servedReach) sums.servedInTime += served * (1 - chanceOfFallingShort(servedReach, count));
  });
  return sums;
}
