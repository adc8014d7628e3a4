import { type OnProgress, partOf } from "./progress.ts";

export const DAY_SECONDS = 86_400;

export const SHAPES = ["exponential", "hyperexponential", "lognormal", "gamma", "constant"] as const;
export type Shape = (typeof SHAPES)[number];

/** How a duration spreads around its mean. The shape and the squared coefficient of variation agree. */
export interface Spread {
  shape: Shape;
  scv: number;
}

export const EXPONENTIAL: Spread = { shape: "exponential", scv: 1 };

export const LEVEL_BASES = ["potential", "offered", "answered", "net"] as const;
export type LevelBasis = (typeof LEVEL_BASES)[number];

/** One queue over a run of equal slots, and how its service level is counted. Times are seconds. */
export interface Scenario {
  slotSeconds: number;
  /** Expected arrivals in each slot, in time order. */
  arrivals: number[];
  /** Mean service time of the work that arrives in each slot. Always above 0. */
  handleTime: number[];
  handleSpread: Spread;
  /** Mean time before someone waiting gives up. Infinity: nobody does. */
  patience: number;
  patienceSpread: Spread;
  /** Squared coefficient of variation of the gaps between arrivals. 1 is Poisson. */
  arrivalScv: number;
  /** Coefficient of variation of a day's volume: each day's arrivals are scaled by its own gamma factor of mean 1. */
  forecastError: number;
  /** The same for a slot's volume, on top of its day's. The slots' factors are independent. */
  slotError: number;
  /** `cyclic`: the slots repeat for ever. Never together with `daysApart` or `afterGaps`. */
  start: "empty" | "cyclic";
  /** The first slot of each day, from 0 up. */
  dayStarts: number[];
  /** The days do not touch: each starts empty and closes after its last slot. */
  daysApart: boolean;
  /** The slots before which whole days are left out. The line closes before each, and starts empty in it. */
  afterGaps: number[];
  targetWait: number;
  levelBasis: LevelBasis;
  /** On the `net` basis, those who give up within this time are not counted. */
  shortAbandon: number;
}

export type ScenarioFields = Partial<Omit<Scenario, "handleTime">> &
  Pick<Scenario, "arrivals" | "targetWait"> & { handleTime: number | number[] };

/** The first slot of each 24 hours. */
export function wholeDayStarts(slots: number, slotSeconds: number): number[] {
  const slotsPerDay = Math.max(1, Math.round(DAY_SECONDS / slotSeconds));
  return Array.from({ length: Math.ceil(slots / slotsPerDay) }, (_, day) => day * slotsPerDay);
}

/** Fills in the plainest queue (hourly slots, Poisson, exponential, patient, from empty). It checks nothing. */
export function scenarioOf(fields: ScenarioFields): Scenario {
  const { arrivals, handleTime, targetWait, slotSeconds = 3600 } = fields;
  return {
    handleSpread: EXPONENTIAL,
    patience: Infinity,
    patienceSpread: EXPONENTIAL,
    arrivalScv: 1,
    forecastError: 0,
    slotError: 0,
    start: "empty",
    dayStarts: wholeDayStarts(arrivals.length, slotSeconds),
    daysApart: false,
    afterGaps: [],
    levelBasis: "potential",
    shortAbandon: targetWait,
    ...fields,
    slotSeconds,
    handleTime: typeof handleTime === "number" ? arrivals.map(() => handleTime) : handleTime,
  };
}

/** The same queue with another target wait. A short abandon that was the target wait follows it. */
export function withTargetWait(scenario: Scenario, targetWait: number): Scenario {
  const follows = scenario.shortAbandon === scenario.targetWait;
  return { ...scenario, targetWait, shortAbandon: follows ? targetWait : scenario.shortAbandon };
}

/** Slots that share one line, as a scenario of their own. `from` and `to` (exclusive) place them in the whole. */
export interface Stretch {
  from: number;
  to: number;
  scenario: Scenario;
}

/** The slots into which no queue carries over from the slot before, from 0 up. */
export function freshStarts({ daysApart, dayStarts, afterGaps }: Scenario): number[] {
  return [...new Set([0, ...(daysApart ? dayStarts : []), ...afterGaps])].sort((one, other) => one - other);
}

/** The slots from `from` up to `to`, as a scenario of their own. */
export function sliceScenario(scenario: Scenario, from: number, to: number): Scenario {
  const inside = (slots: number[]): number[] =>
    slots.filter((slot) => slot > from && slot < to).map((slot) => slot - from);
  return {
    ...scenario,
    arrivals: scenario.arrivals.slice(from, to),
    handleTime: scenario.handleTime.slice(from, to),
    dayStarts: [0, ...inside(scenario.dayStarts)],
    afterGaps: inside(scenario.afterGaps),
  };
}

/** Splits a scenario wherever no queue carries over. */
export function stretchesOf(scenario: Scenario): Stretch[] {
  const slots = scenario.arrivals.length;
  if (!scenario.daysApart && scenario.afterGaps.length === 0) return [{ from: 0, to: slots, scenario }];
  return freshStarts(scenario).map((from, index, starts) => {
    const to = starts[index + 1] ?? slots;
    return { from, to, scenario: { ...sliceScenario(scenario, from, to), daysApart: false } };
  });
}

/** Does some work on each stretch, and shares the progress out by their lengths. */
export function mapStretches<Result>(
  scenario: Scenario,
  onProgress: OnProgress | undefined,
  work: (stretch: Stretch, onProgress: OnProgress) => Result,
): Result[] {
  const slots = scenario.arrivals.length;
  return stretchesOf(scenario).map((stretch) => {
    const onPart = partOf(onProgress, stretch.from / slots, stretch.to / slots);
    const result = work(stretch, onPart);
    onPart(1);
    return result;
  });
}

/** Slots without arrivals need people only where work really runs on into them. */
export function mayNeedStaff(scenario: Scenario): boolean[] {
  const { arrivals, handleTime, targetWait, slotSeconds, start } = scenario;
  const lastBusy = start === "cyclic" ? arrivals.findLastIndex((count) => count > 0) : -1;
  const runsOn = (slot: number): boolean => handleTime[slot] + targetWait > slotSeconds;
  const fresh = new Set(start === "cyclic" ? [] : freshStarts(scenario));
  let carried = lastBusy >= 0 && runsOn(lastBusy);
  return arrivals.map((count, slot) => {
    if (fresh.has(slot)) carried = false;
    if (count > 0) carried = runsOn(slot);
    return count > 0 || carried;
  });
}
