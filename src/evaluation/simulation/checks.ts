import { InputError } from "../../model/errors.ts";
import { freshStarts, type Scenario } from "../../model/scenario.ts";
import { customersPerRun, MAX_DAYS_APART, MAX_SIMULATED_CUSTOMERS } from "./runs.ts";
import type { SimulationOptions } from "./types.ts";
import { MAX_WARM_UP_SLOTS, settlingSlots } from "./warmUp.ts";

const counted = (count: number): string => Math.ceil(count).toLocaleString("en-GB");

function checkRuns(runs: number): void {
  if (!Number.isInteger(runs) || runs < 1) throw new InputError(`runs must be a whole number from 1 up, not ${runs}.`);
}

function wayOut(perRun: number): string {
  const mostRuns = Math.floor(MAX_SIMULATED_CUSTOMERS / perRun);
  return mostRuns >= 1
    ? `Set runs to ${mostRuns} or fewer, or simulate fewer slots.`
    : "Simulate fewer slots, or check the arrivals, the handle time and the patience.";
}

export function checkSize(perRun: number, runs: number): void {
  if (perRun * runs <= MAX_SIMULATED_CUSTOMERS) return;
  throw new InputError(
    `This simulation would play about ${counted(perRun * runs)} customers (${counted(perRun)} in ` +
      `each run), and the limit is ${counted(MAX_SIMULATED_CUSTOMERS)} simulated customers. ${wayOut(perRun)}`,
  );
}

/** Someone who comes on duty or goes off costs about as much as a customer. */
export function checkStaffMoves(perRun: number, runs: number): void {
  if (perRun * runs <= MAX_SIMULATED_CUSTOMERS) return;
  throw new InputError(
    `In this simulation people would come on duty or go off about ${counted(perRun * runs)} times, and the limit is ` +
      `${counted(MAX_SIMULATED_CUSTOMERS)}. ${wayOut(perRun)}`,
  );
}

export function checkWarmUp(slots: number): void {
  if (slots <= MAX_WARM_UP_SLOTS) return;
  throw new InputError(
    `To simulate this repeating range, each run would need a warm-up past the limit of ${counted(MAX_WARM_UP_SLOTS)} ` +
      "slots. Use start=empty or longer slots, or check the handle time, the patience and the target wait.",
    { field: "start" },
  );
}

function checkDaysApart(scenario: Scenario): void {
  const { length } = freshStarts(scenario);
  if (length <= MAX_DAYS_APART) return;
  throw new InputError(
    `This simulation has ${counted(length)} separate days, and the limit is ${counted(MAX_DAYS_APART)}. ` +
      "Simulate a shorter period.",
  );
}

/** Refuses a simulation that is too large under any plan. */
export function checkSimulationSize(scenario: Scenario, runs: number): void {
  checkRuns(runs);
  checkDaysApart(scenario);
  checkWarmUp(settlingSlots(scenario));
  checkSize(customersPerRun(scenario), runs);
}

/** Refuses what would otherwise never end or give NaN. The scenario itself is checked where it is read. */
export function checkRequest(
  { arrivals }: Scenario,
  onDuty: number[],
  { runs, seed, probes }: SimulationOptions,
): void {
  checkRuns(runs);
  if (!Number.isSafeInteger(seed)) throw new InputError(`seed must be a whole number, not ${seed}.`);
  if (onDuty.length !== arrivals.length) {
    throw new InputError(`staff has ${onDuty.length} slots and arrivals has ${arrivals.length}. Give one for each.`);
  }
  const slot = onDuty.findIndex((people) => !(people >= 0 && people < Infinity));
  if (slot >= 0) throw new InputError(`staff must be a number from 0 up, but slot ${slot + 1} has ${onDuty[slot]}.`);
  if (probes && !(probes.first >= 0 && probes.every > 0 && Number.isFinite(probes.first + probes.every))) {
    throw new InputError("probes must have a first time of 0 or more, and come every so many seconds, above 0.");
  }
}
