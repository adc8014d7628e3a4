import { listText } from "../input/values/text.ts";
import type { Obstacle, QueueOutcome, Schedule } from "../model/shifts.ts";
import { sum } from "../model/sums.ts";
import type { SolvedSchedule } from "../planning/shifts/schedule.ts";
import { numberText, percentText } from "./wording.ts";

const MOST_TYPES = 4;
const MOST_DAYS = 4;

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

const listFirst = (names: string[]): string => listText(names, "and", MOST_DAYS);

function wordObstacle({ days, unworked, fillsSeats }: Obstacle, isEveryDay: boolean): string {
  const when = isEveryDay ? "" : ` on ${listFirst(days)}`;
  const times = listFirst(unworked.map((time) => ("day" in time ? `on ${time.day}` : `at ${time.slot}`)));
  const causes = [
    ...(times ? [`no shift type works ${times}`] : []),
    ...(fillsSeats ? ["there are too few seats"] : []),
  ];
  const cause = causes.join(", and ") || "the starts and breaks of the shift types leave gaps";
  return `No number of people would meet the target${when}: ${cause}.`;
}

function wordWouldTake({ people, paidHours, cost }: NonNullable<QueueOutcome["wouldTake"]>): string {
  const all = sum(people.map((type) => type.people));
  const types =
    people.length > MOST_TYPES ? "" : ` (${people.map((type) => `${type.people} on "${type.shift}"`).join(", ")})`;
  // Types without a cost are charged their hours.
  const price = numberText(cost) === numberText(paidHours) ? "" : ` at a cost of ${numberText(cost)}`;
  return `${numberText(paidHours)} paid hours${price}, with ${all} ${all === 1 ? "person" : "people"} on the busiest day${types}.`;
}

export function wordShiftsNeeded({ wouldTake, obstacle }: QueueOutcome): string {
  return [
    ...(obstacle ? [wordObstacle(obstacle, !wouldTake)] : []),
    ...(wouldTake ? [`${obstacle ? "On the other days it would take" : WOULD_TAKE} ${wordWouldTake(wouldTake)}`] : []),
  ].join(" ");
}

/** What shifts that were chosen for the best service achieve, and what a missed target would take. Nothing for others. */
export function wordBestService({ onQueue }: Schedule): string[] {
  if (!onQueue || (onQueue.meetsTarget && onQueue.aim === "cost")) return [];
  if (onQueue.meetsTarget) return [`These shifts serve best within the limits: ${wordService(onQueue)}.`];
  if (onQueue.isAffordable) {
    return [
      `These shifts spend the budget on the best overall level: ${wordService(onQueue)}. The hours would pay for the target in every slot: leave out the budget to get that.`,
      wordShiftsNeeded(onQueue),
    ];
  }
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

/** What there is to say of shifts that were chosen on the queue. Nothing for others. */
export const wordChoice = (schedule: SolvedSchedule): string[] =>
  schedule.onQueue?.aim === "cost" && schedule.onQueue.meetsTarget
    ? [`${CHOSEN_ON_QUEUE} ${wordLeastCost(schedule)}`]
    : wordBestService(schedule);
