import { distributionOf } from "../../model/distributions.ts";
import { DAY_SECONDS, type Scenario, type Spread } from "../../model/scenario.ts";
import { type StaffingStep, saturationOf } from "../../model/staffing.ts";
import { largest, sum, weightedMean } from "../../model/sums.ts";

/** What comes before the measured cycle. */
export interface WarmUp {
  slots: number;
  /** The mean number of people already waiting when it begins. */
  backlog: number;
  /** The queue grows from cycle to cycle for ever. */
  unbounded: boolean;
}

/** A run holds a few numbers for each slot of its warm-up: 70 MB for this many. */
export const MAX_WARM_UP_SLOTS = 2_000_000;

const FORGOTTEN_SHARE = 0.001;
const SHORTEST_MEMORY = 5;
const LONGEST_MEMORY = 300;
/** A queue is taken not to reach back past where the spare capacity is this many deviations of the work. */
const DEVIATIONS = 2.5;
const LONGEST_REACH_DAYS = 4;
const LONGEST_REACH_PEOPLE = 5000;
/** So near to overload that the mean queue is longer than this counts as overload. */
const LONGEST_MEAN_QUEUE = 100_000;

/** The multiple of its mean after which next to nothing of a duration is left. */
function meansUntilOver(spread: Spread): number {
  const distribution = distributionOf(1, spread);
  let means = SHORTEST_MEMORY;
  while (means < LONGEST_MEMORY && 1 - distribution.limitedMean(means) > FORGOTTEN_SHARE) means *= 1.2;
  return means;
}

/** The slots of warm-up that any plan needs: for the servers to fill, and for the target wait to pass. */
export function settlingSlots({
  start,
  handleTime,
  handleSpread,
  targetWait,
  slotSeconds,
  arrivals,
}: Scenario): number {
  if (start === "empty") return 0;
  const longest = largest(handleTime.filter((_, slot) => arrivals[slot] > 0));
  return Math.ceil((meansUntilOver(handleSpread) * longest + targetWait) / slotSeconds);
}

/**
 * Today's backlog is the most by which work has outrun capacity since any earlier moment (Loynes). This walks back from
 * the end of the cycle to the earliest slot that could be that moment, and also gives the mean and variance of the
 * excess work over a whole cycle. It stops where the warm-up would be refused.
 */
function queueReach(
  scenario: Scenario,
  steps: StaffingStep[],
  limit: number,
): { slots: number; excess: number; variance: number } {
  const { arrivals, handleTime, arrivalScv, handleSpread, forecastError, slotError } = scenario;
  const capacity = arrivals.map(() => 0);
  for (const step of steps) capacity[step.slot] += step.servers * (step.to - step.from);
  const dayStarts = new Set(scenario.dayStarts);
  const cycle = arrivals.length;
  const reach = { slots: 0, excess: 0, variance: 0 };
  let excess = 0;
  let variance = 0;
  let dayWork = 0;
  for (let back = 1; back <= Math.min(limit, reach.slots + cycle) && reach.slots <= MAX_WARM_UP_SLOTS; back++) {
    const slot = cycle - 1 - ((back - 1) % cycle);
    const work = arrivals[slot] * handleTime[slot];
    excess += work - capacity[slot];
    variance += work * handleTime[slot] * (arrivalScv + handleSpread.scv);
    variance += forecastError ** 2 * ((dayWork + work) ** 2 - dayWork ** 2) + (slotError * work) ** 2;
    dayWork = dayStarts.has(slot) ? 0 : dayWork + work;
    if (excess + DEVIATIONS * Math.sqrt(variance) > 0) reach.slots = back;
    if (back === cycle) Object.assign(reach, { excess, variance });
  }
  return reach;
}

export function planWarmUp(scenario: Scenario, steps: StaffingStep[]): WarmUp {
  const { arrivals, handleTime, patience, slotSeconds } = scenario;
  const people = sum(arrivals);
  if (scenario.start === "empty" || people === 0) return { slots: 0, backlog: 0, unbounded: false };
  const settling = settlingSlots(scenario);
  if (patience < Infinity) {
    const patienceSlots = Math.ceil((meansUntilOver(scenario.patienceSpread) * patience) / slotSeconds);
    return { slots: settling + queueReach(scenario, steps, patienceSlots).slots, backlog: 0, unbounded: false };
  }

  // The backlog keeps every server busy throughout, as an endless queue would.
  const overload = { slots: settling, backlog: people * (1 + settling / arrivals.length), unbounded: true };
  if (saturationOf(scenario, steps) >= 1 - 1e-12) return overload;

  const slotsPerDay = Math.min(arrivals.length, DAY_SECONDS / slotSeconds);
  const furthest = Math.ceil(
    Math.max(LONGEST_REACH_DAYS * slotsPerDay, (LONGEST_REACH_PEOPLE / people) * arrivals.length),
  );
  const reach = queueReach(scenario, steps, arrivals.length + furthest);
  if (reach.slots <= furthest) return { slots: settling + reach.slots, backlog: 0, unbounded: false };

  // Near overload a queue forgets too slowly to wait for it, so it starts from its heavy-traffic mean (Kingman).
  const meanHandleTime = weightedMean(handleTime, arrivals);
  const backlog = reach.variance / (2 * Math.abs(reach.excess)) / meanHandleTime;
  return backlog <= LONGEST_MEAN_QUEUE ? { slots: settling + reach.slots, backlog, unbounded: false } : overload;
}
