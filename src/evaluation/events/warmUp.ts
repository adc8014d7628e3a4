import type { Scenario } from "../../model/scenario.ts";
import { largest, sum } from "../../model/sums.ts";
import { Roster } from "./roster.ts";

/** A duration is taken to be over after this many of its means, and a line to have forgotten its start likewise. */
const MEANS = 8;
/** A line that forgets more slowly than this many arrivals is not waited for. */
const MOST_ARRIVALS = 20_000;

/** The seconds of work that the people who take work could do in one cycle. */
function capacityPerCycle(scenario: Scenario, onDuty: number[]): number {
  const roster = new Roster(scenario, onDuty);
  const people = onDuty.map((planned, slot) => (roster.isOpen(slot) ? planned : roster.dutiesIn(slot)[0].working));
  return sum(people) * scenario.slotSeconds;
}

/** The time in which spare capacity outgrows the chance in the work: its variance over the square of what is spare. */
function patientLineMemory(scenario: Scenario, onDuty: number[]): number {
  const { arrivals, handleTime, arrivalScv, handleSpread, forecastError, slotError, slotSeconds } = scenario;
  const work = arrivals.map((count, slot) => count * handleTime[slot]);
  const spare = capacityPerCycle(scenario, onDuty) - sum(work);
  const chance = sum(work.map((seconds, slot) => seconds * handleTime[slot])) * (arrivalScv + handleSpread.scv);
  const variance = chance + (forecastError * sum(work)) ** 2 + sum(work.map((seconds) => (slotError * seconds) ** 2));
  return spare > 0 ? (arrivals.length * slotSeconds * variance) / spare ** 2 : Infinity;
}

/**
 * The slots that a run plays before the cycle that it measures: one whole cycle, and time for the work in hand and
 * for the line to forget the empty start. It is not `settled` where the line is in overload, or too near it.
 */
export function estimateWarmUp(scenario: Scenario, onDuty: number[]): { slots: number; settled: boolean } {
  const { arrivals, handleTime, handleSpread, patience, patienceSpread, slotSeconds } = scenario;
  if (scenario.start !== "cyclic" || sum(arrivals) === 0) return { slots: 0, settled: true };
  const forService = MEANS * largest(handleTime) * Math.max(1, handleSpread.scv);
  const forLine = MEANS * Math.min(patience * Math.max(1, patienceSpread.scv), patientLineMemory(scenario, onDuty));
  const longest = (MOST_ARRIVALS * arrivals.length * slotSeconds) / (sum(arrivals) + arrivals.length);
  const seconds = forService + Math.min(forLine, longest);
  return { slots: arrivals.length + Math.ceil(seconds / slotSeconds), settled: forLine <= longest };
}
