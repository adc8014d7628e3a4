import { type Band, trimmedBand } from "./band.ts";

// The L-stable, five-stage SDIRK method of order 4 with an embedded one of order 3: Hairer and Wanner, Solving Ordinary
// Differential Equations II, section IV.6. Its stages share one tridiagonal factorization.
const DIAGONAL = 1 / 4;
const EARLIER_STAGES = [
  [],
  [1 / 2],
  [17 / 50, -1 / 25],
  [371 / 1360, -137 / 2720, 15 / 544],
  [25 / 24, -49 / 48, 125 / 16, -85 / 12],
];
const EMBEDDED_WEIGHTS = [59 / 48, -17 / 96, 225 / 32, -85 / 12, 0];
export const STAGE_WEIGHTS = [...EARLIER_STAGES[4], DIAGONAL];
export const STAGE_TIMES = [1 / 4, 3 / 4, 11 / 20, 1 / 2, 1];

/** A sum of the stages' slopes, as weights on the start and on each stage's value, so that no slope need be stored. */
function onValues(onSlopes: number[]): Float64Array {
  const weights = new Float64Array(STAGE_TIMES.length + 1);
  onSlopes.forEach((weight, stage) => {
    // A slope is the stage's value, less the start and the earlier slopes, over the diagonal.
    const share = weight / DIAGONAL;
    onValues(EARLIER_STAGES[stage]).forEach((earlier, place) => (weights[place] -= share * earlier));
    weights[0] -= share;
    weights[stage + 1] += share;
  });
  return weights;
}

const KNOWN_WEIGHTS = EARLIER_STAGES.map((row) => onValues(row).map((weight, place) => weight + Number(place === 0)));
const ERROR_WEIGHTS = onValues(STAGE_WEIGHTS.map((weight, stage) => weight - EMBEDDED_WEIGHTS[stage]));

/** Mass that piles up at the window's edge means that the step outran the window. It counts this much as error. */
const EDGE_PENALTY = 5;

/** A count that rises at `birth`, and falls at `service` for each of the first `servers` and `leaving` for the rest. */
export interface CountRates {
  birth: number;
  servers: number;
  service: number;
  leaving: number;
  /** Mass that falls from this count leaves the band. */
  lowest: number;
  /** Where the rate of service depends on how many wait, it replaces `service` above `servers`. */
  serviceBehind: ((queue: number) => number) | undefined;
}

function deathRate({ servers, service, leaving, serviceBehind }: CountRates, count: number): number {
  const queue = count - servers;
  return queue <= 0 ? count * service : servers * (serviceBehind ? serviceBehind(queue) : service) + queue * leaving;
}

/** How far mass may spread in a step of so many expected moves. An accurate step shifts a band by less than its width. */
function marginOf(width: number, moves: number): number {
  return Math.ceil(Math.min(6 + width / 8, 3 + moves + 6 * Math.sqrt(moves)));
}

/** One implicit time step of a birth-and-death process, stage by stage, in arrays that are used again and again. */
export class ImplicitStep {
  first = 0;
  length = 0;
  /** The band at the latest stage. */
  value: Float64Array = new Float64Array(0);
  /** The band at the start, and at each stage. */
  private values: Float64Array[] = [];
  private pivot = this.value;
  private upper = this.value;
  private scratch = this.value;
  // NaN until they are set: a field that starts whole and turns fractional has its users compiled twice.
  private birth = NaN;
  private duration = NaN;
  private closedBelow = false;

  /** Sets up a step from `band`, over the counts from `from` up to `to` and a margin into which mass may spread. */
  begin(band: Band, from: number, to: number, rates: CountRates, duration: number): void {
    const { birth, lowest } = rates;
    this.first = Math.max(lowest, from - marginOf(to - from, deathRate(rates, from) * duration));
    this.length = to > from ? to + (birth > 0 ? marginOf(to - from, birth * duration) : 0) - this.first : 0;
    this.closedBelow = this.first > lowest;
    this.duration = duration;
    this.birth = birth * DIAGONAL * duration;
    this.reserve(this.length + 1);

    const { first, length, pivot, upper } = this;
    const start = this.values[0];
    const { mass } = band;
    const offset = band.first - first;
    const scale = DIAGONAL * duration;
    let death = this.closedBelow ? 0 : scale * deathRate(rates, first);
    let above = 0;
    for (let index = 0; index < length; index++) {
      const isLast = index === length - 1;
      const inverse = 1 / (1 + death + (isLast ? 0 : this.birth) - this.birth * above);
      death = isLast ? 0 : scale * deathRate(rates, first + index + 1);
      start[index] = index >= offset && index - offset < mass.length ? mass[index - offset] : 0;
      pivot[index] = inverse;
      upper[index] = above = death * inverse;
    }
  }

  /** Adds to the coming stage a flow of `rate` per second, spread as `source` is, with its counts raised by `offset`. */
  pourIn(source: ImplicitStep, offset: number, rate: number): void {
    const inflow = this.scratch;
    const { value, length } = source;
    const from = source.first + offset - this.first;
    const amount = rate * DIAGONAL * this.duration;
    for (let index = 0; index < length; index++) inflow[from + index] += amount * value[index];
  }

  /** Solves a stage, and returns its total mass. */
  runStage(stage: number): number {
    const { length, birth, pivot, upper, values } = this;
    const { 0: start, 1: value0, 2: value1, 3: value2, 4: value3 } = values;
    const { 0: weight, 1: weight0, 2: weight1, 3: weight2, 4: weight3 } = KNOWN_WEIGHTS[stage];
    const value = (this.value = values[stage + 1]);
    const inflow = this.scratch;
    // The hottest loop of a refinement. Each turn waits for the last, so the sum over earlier stages comes free in it.
    let solved = 0;
    for (let index = 0; index < length; index++) {
      const known =
        weight * start[index] +
        weight0 * value0[index] +
        weight1 * value1[index] +
        weight2 * value2[index] +
        weight3 * value3[index];
      const inverse = pivot[index];
      value[index] = solved = (known + inflow[index]) * inverse + birth * inverse * solved;
      inflow[index] = 0;
    }
    let total = (solved = 0);
    for (let index = length - 1; index >= 0; index--) {
      value[index] = solved = value[index] + upper[index] * solved;
      total += solved;
    }
    return total;
  }

  /** After the last stage: an estimate of the largest error in the band's tail. */
  error(): number {
    const { length, birth, value, pivot, upper, scratch: gap } = this;
    if (length === 0) return 0;
    const { 0: start, 1: value0, 2: value1, 3: value2, 4: value3 } = this.values;
    const { 0: weight, 1: weight0, 2: weight1, 3: weight2, 4: weight3, 5: weight4 } = ERROR_WEIGHTS;
    // One more solve damps the fast parts, which the embedded method overstates.
    let solved = 0;
    for (let index = 0; index < length; index++) {
      const raw =
        weight * start[index] +
        weight0 * value0[index] +
        weight1 * value1[index] +
        weight2 * value2[index] +
        weight3 * value3[index] +
        weight4 * value[index];
      gap[index] = solved = raw * pivot[index] + birth * pivot[index] * solved;
    }
    solved = 0;
    let tail = 0;
    let largest = 0;
    for (let index = length - 1; index >= 0; index--) {
      solved = gap[index] + upper[index] * solved;
      gap[index] = 0;
      tail += solved;
      if (Math.abs(tail) > largest) largest = Math.abs(tail);
    }
    const atEdges = (this.closedBelow ? Math.abs(value[0]) : 0) + (this.birth > 0 ? Math.abs(value[length - 1]) : 0);
    return largest + EDGE_PENALTY * atEdges;
  }

  result(negligible: number): Band {
    return trimmedBand(this.first, this.value, this.length, negligible);
  }

  private reserve(length: number): void {
    if (length <= this.value.length) return;
    const fresh = (): Float64Array => new Float64Array(2 * length);
    this.values = [0, ...STAGE_TIMES].map(fresh);
    this.value = this.values[0];
    this.pivot = fresh();
    this.upper = fresh();
    this.scratch = fresh();
  }
}
