import type { QueueOutcome, Schedule } from "../model/shifts.ts";
import { sum } from "../model/sums.ts";
import type { SolvedSchedule } from "../planning/shifts/schedule.ts";
import { numberText, percentText } from "./wording.ts";

const MOST_TYPES = 4;

/** The planning sheet finds the note by these words. */
export const WOULD_TAKE = "The target would take";

function wordService({ level, lowestLevel, asa, abandoned, daysMet }: QueueOutcome): string {
  return [
    `a service level of ${percentText(level)}, with ${percentText(lowestLevel)} in the lowest slot`,
    ...(asa === undefined ? [] : [`a speed of answer ${asa < Infinity ? `of ${numberText(asa)} s` : "without bound"}`]),
    ...(abandoned === undefined ? [] : [`${percentText(abandoned)} abandoned`]),
    ...(daysMet === undefined ? [] : [`the target met on ${percentText(daysMet)} of days`]),
  ].join("; ");
}

export function wordShiftsNeeded({ wouldTake }: QueueOutcome): string {
  if (!wouldTake)
    return "These shift types cannot meet it within the seats and the opening hours, however many people work them.";
  const { people, paidHours, cost } = wouldTake;
  const all = sum(people.map((type) => type.people));
  const types =
    people.length > MOST_TYPES ? "" : ` (${people.map((type) => `${type.people} on "${type.shift}"`).join(", ")})`;
  // Types without a cost are charged their hours.
  const price = numberText(cost) === numberText(paidHours) ? "" : ` at a cost of ${numberText(cost)}`;
  return `${WOULD_TAKE} ${numberText(paidHours)} paid hours${price}, with ${all} ${all === 1 ? "person" : "people"} on the busiest day${types}.`;
}

/** What shifts that were chosen for the best service achieve, and what a missed target would take. Nothing for others. */
export function wordBestService({ onQueue }: Schedule): string[] {
  if (!onQueue || (onQueue.meetsTarget && onQueue.aim === "cost")) return [];
  if (onQueue.meetsTarget) return [`These shifts serve best within the limits: ${wordService(onQueue)}.`];
  return [`The target is out of reach. These shifts serve best: ${wordService(onQueue)}.`, wordShiftsNeeded(onQueue)];
}

/** How far the cost may be from the least. Nothing where cost was not the aim. */
export function wordLeastCost({ cost, costBound, onQueue }: SolvedSchedule): string {
  const saving = `${numberText(Math.ceil((1 - costBound / (cost || 1)) * 1000 - 1e-9) / 10)}%`;
  if (!onQueue) {
    if (costBound >= cost) return "No other shifts of these types cover as much for less.";
    return `Other shifts of these types could save ${saving} of the cost at most.`;
  }
  if (onQueue.aim === "service") return "";
  if (costBound >= cost) return "By our estimate, no other shifts of these types would cost less.";
  return `By our estimate, other shifts of these types could save ${saving} at most: if people could be split, the least cost would be ${numberText(Math.floor(costBound))}.`;
}

export const CHOSEN_ON_QUEUE =
  "The shifts are chosen for the target itself, so single slots may have fewer people than the plan.";
