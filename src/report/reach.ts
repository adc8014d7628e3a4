import type { Study } from "../model/study.ts";
import type { Reach } from "../planning/reach.ts";
import { countText, numberText, percentText } from "./wording.ts";

export function wordNeed({ settings }: Study, { hours, peakPeople }: NonNullable<Reach["needed"]>): string {
  const people = `${numberText(peakPeople)} ${peakPeople === 1 ? "person" : "people"}`;
  const over = hours - (settings.staffHours ?? Infinity);
  const budget = over > 0 ? ` (${numberText(over)} over the budget)` : "";
  return `The target would take ${countText(hours, "paid hour")}${budget}, with ${people} at the peak.`;
}

function wordLeast({ settings }: Study, hours: number, leastHours: number): string {
  const aim = settings.staffHours === null ? "meets the target" : "with these floors gives this overall level";
  const gap = hours - leastHours;
  const distance =
    gap < 0.05
      ? "is about as lean as can be"
      : `may be ${countText(gap, "hour")} (${percentText(gap / leastHours)}) above the least`;
  return `By an estimate, no plan ${aim} in under ${countText(leastHours, "paid hour")}, so this one ${distance}.`;
}

/** What the target would take, and how far a plan of so many `hours` may be from the least cost. */
export function wordReach(study: Study, hours: number, { needed, leastHours }: Reach): string[] {
  return [...(needed ? [wordNeed(study, needed)] : []), ...(leastHours ? [wordLeast(study, hours, leastHours)] : [])];
}
