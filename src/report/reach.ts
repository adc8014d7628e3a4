import type { Study } from "../model/study.ts";
import type { Reach } from "../planning/reach.ts";
import type { Comparison } from "./comparison.ts";
import { wordShiftsNeeded } from "./shiftOutcome.ts";
import { countText, numberText, percentText } from "./wording.ts";

export function wordNeed({ settings }: Study, { hours, peakPeople }: NonNullable<Reach["needed"]>): string {
  const people = `${numberText(peakPeople)} ${peakPeople === 1 ? "person" : "people"}`;
  const over = hours - (settings.staffHours ?? Infinity);
  const budget = over > 0 ? ` (${numberText(over)} over the budget)` : "";
  return `The target would take ${countText(hours, "paid hour")}${budget}, with ${people} at the peak.`;
}

/** How far a plan of so many `hours` may be from the least cost. */
export function wordLeast({ settings }: Study, hours: number, leastHours: number): string {
  const aim = settings.staffHours === null ? "meets the target" : "with these floors gives this overall level";
  const gap = hours - leastHours;
  const distance =
    gap < 0.05
      ? "is about as lean as can be"
      : `may be ${countText(gap, "hour")} (${percentText(gap / leastHours)}) above the least`;
  return `By an estimate, no plan ${aim} in under ${countText(leastHours, "paid hour")}, so this one ${distance}.`;
}

/** Both, for a plan that was not compared with others. */
export function wordReach(study: Study, hours: number, { needed, leastHours }: Reach): string[] {
  return [...(needed ? [wordNeed(study, needed)] : []), ...(leastHours ? [wordLeast(study, hours, leastHours)] : [])];
}

/** What the target would take, where a limit keeps the plan from it or a budget goes beyond it. */
export function wordTargetCost({ study, subject, scheduled, prices, reach }: Comparison): string | null {
  // Shifts take more hours than the need that they cover, and only their own figure can be rostered.
  const onQueue = subject === "shifts" ? scheduled?.schedule.onQueue : undefined;
  if (onQueue && !onQueue.meetsTarget) return wordShiftsNeeded(onQueue);
  if (reach.needed) return wordNeed(study, reach.needed);
  const budget = study.settings.staffHours;
  // The price curves set a budget aside.
  const alone = prices.byLevel.find(({ serviceLevel }) => serviceLevel === study.serviceLevel)?.staffHours;
  if (subject !== "plan" || budget === null || alone === undefined || alone >= budget) return null;
  return `The target alone would take ${countText(alone, "paid hour")} (${numberText(budget - alone)} under the budget).`;
}
