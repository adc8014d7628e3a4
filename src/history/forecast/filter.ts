import type { Effects } from "./effects.ts";

/** Places in the state. The calendar's effects follow them. */
export const [LEVEL, SLOPE, SURPRISE, FIRST_EFFECT] = [0, 1, 2, 3];
/** Standard deviations on the scale of logs: of the slope at first, and of what a calendar day changes. */
const DRIFT = { firstSlope: 0.003, slope: 0.00005, weekday: 0.001 };
/** A day further off than this many deviations is believed only in part. */
const BELIEVED = 2.5;
/** The degrees of freedom of the t distribution by which a filter's forecasts are scored. */
const TAILS = 8;

/** One guess at how a centre's volume behaves. Deviations are on the scale of logs. */
export interface Behaviour {
  /** Of a day's surprise. */
  deviation: number;
  /** The share of a surprise that is left on the next open day. */
  carry: number;
  /** Of the level's lasting change in a calendar day. */
  drift: number;
  hasTrend: boolean;
  followsMonth: boolean;
}

/** A day as the filter sees it. */
export interface Observation {
  calendarDays: number;
  openDays: number;
  /** The size of a lasting step that begins on it, or 0. */
  step: number;
  /** How much of each part of the state it has. */
  loads: number[];
  logVolume: number;
  noise: number;
}

/** A Kalman filter for: log volume = level + the calendar's effects + an AR(1) surprise + chance. */
export class VolumeFilter {
  readonly state: Float64Array;
  /** The log of the chance that it gave the days so far. */
  score = 0;
  private readonly size: number;
  private readonly covariance: Float64Array;
  private readonly gain: Float64Array;

  constructor(
    readonly behaviour: Behaviour,
    effects: Effects,
    firstLevel: number,
  ) {
    const { deviation, hasTrend, followsMonth } = behaviour;
    const deviations = [
      3,
      hasTrend ? DRIFT.firstSlope : 0,
      deviation,
      ...effects.weekdayDeviations,
      ...effects.fixedDeviations,
      ...(followsMonth ? effects.monthDeviations : []),
    ];
    const size = (this.size = deviations.length);
    this.state = new Float64Array(size);
    this.state[LEVEL] = firstLevel;
    this.gain = new Float64Array(size);
    this.covariance = new Float64Array(size * size);
    deviations.forEach((own, place) => (this.covariance[place * (size + 1)] = own ** 2));
  }

  private moveOn({ calendarDays, openDays, step }: Observation): void {
    const { state, covariance, size, behaviour } = this;
    const carried = behaviour.carry ** openDays;
    state[LEVEL] += calendarDays * state[SLOPE];
    state[SURPRISE] *= carried;
    for (let other = 0; other < size; other++) {
      covariance[LEVEL * size + other] += calendarDays * covariance[SLOPE * size + other];
      covariance[SURPRISE * size + other] *= carried;
    }
    for (let row = 0; row < size * size; row += size) {
      covariance[row + LEVEL] += calendarDays * covariance[row + SLOPE];
      covariance[row + SURPRISE] *= carried;
    }
    const diagonal = size + 1;
    covariance[LEVEL * diagonal] += calendarDays * behaviour.drift ** 2 + step ** 2;
    if (behaviour.hasTrend) covariance[SLOPE * diagonal] += calendarDays * DRIFT.slope ** 2;
    covariance[SURPRISE * diagonal] += behaviour.deviation ** 2 * (1 - carried ** 2);
    for (let day = 0; day < 7; day++) covariance[(FIRST_EFFECT + day) * diagonal] += calendarDays * DRIFT.weekday ** 2;
  }

  learn(day: Observation): void {
    this.moveOn(day);
    const { state, covariance, gain, size } = this;
    const { loads } = day;
    let miss = day.logVolume;
    let variance = day.noise;
    gain.fill(0);
    for (let row = 0; row < size; row++) {
      const load = loads[row];
      if (load === 0) continue;
      miss -= load * state[row];
      for (let column = 0; column < size; column++) gain[column] += load * covariance[row * size + column];
    }
    for (let row = 0; row < size; row++) variance += loads[row] * gain[row];
    const squared = miss ** 2 / variance;
    this.score -= (Math.log(variance) + (TAILS + 1) * Math.log1p(squared / (TAILS - 2))) / 2;
    variance *= Math.max(1, Math.sqrt(squared) / BELIEVED);
    for (let row = 0; row < size; row++) {
      const share = gain[row] / variance;
      state[row] += share * miss;
      for (let column = 0; column < size; column++) covariance[row * size + column] -= share * gain[column];
    }
  }
}
