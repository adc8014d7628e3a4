import type { Scenario } from "../../model/scenario.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { settlingSlots } from "./warmUp.ts";

/** The most customers that one simulation plays, over all its runs: a few minutes' work for one core. */
export const MAX_SIMULATED_CUSTOMERS = 4e9;

/** Each day that is apart has its own memory: 150 MB for this many. */
export const MAX_DAYS_APART = 5000;

/** The work of one run, its warm-up included. A slot costs about as much as a customer, and counts as one. */
export function customersPerRun(scenario: Scenario, warmUpSlots = settlingSlots(scenario)): number {
  const { arrivals } = scenario;
  const countWork = (slots: number[]): number => sum(slots) + slots.length;
  const partCycle = arrivals.slice(arrivals.length - (warmUpSlots % arrivals.length));
  return countWork(arrivals) * (1 + Math.floor(warmUpSlots / arrivals.length)) + countWork(partCycle);
}

const STANDARD_ERROR = 0.006;
/** The variance of one arrival's being late, at a service level of 80%. */
const ARRIVAL_VARIANCE = 0.8 * 0.2;
const USUAL_CUSTOMERS = 1.5e8;
const FEWEST_USUAL_RUNS = 100;

/** Enough runs for a standard error near 0.006 on a slot's TPoD, or as many as a few seconds allow. */
export function defaultRuns(scenario: Scenario): number {
  const { arrivals, handleTime, slotSeconds, forecastError, slotError } = scenario;
  const people = sum(arrivals);
  if (people === 0) return FEWEST_USUAL_RUNS;
  const meanHandleTime = weightedMean(handleTime, arrivals);
  const peoplePerSlot = people / arrivals.filter((count) => count > 0).length;
  // How far a slot's arrivals share one fate, from 0 to 1: a rule of thumb, fitted to simulations.
  const likeness = 0.55 * Math.sqrt(meanHandleTime / slotSeconds) + 1.5 / Math.sqrt(peoplePerSlot);
  const wanted =
    (ARRIVAL_VARIANCE * Math.min(1, likeness + 2 * Math.hypot(forecastError, slotError))) / STANDARD_ERROR ** 2;
  const perRun = customersPerRun(scenario);
  const runs = Math.max(FEWEST_USUAL_RUNS, 100 * Math.round(Math.min(wanted, USUAL_CUSTOMERS / perRun) / 100));
  // Half of the limit, since a plan near overload lengthens the warm-up.
  return Math.max(1, Math.min(runs, Math.floor(MAX_SIMULATED_CUSTOMERS / 2 / perRun)));
}
