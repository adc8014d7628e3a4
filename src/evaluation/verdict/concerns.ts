import { stretchesOf } from "../../model/scenario.ts";
import { hasTarget, type Study } from "../../model/study.ts";
import { largest, weightedMean } from "../../model/sums.ts";
import { type Closing, listClosings } from "./closing.ts";
import { bestEvaluation, type Evidence } from "./evidence.ts";
import { overallTarget } from "./levels.ts";

/** A caution that comes from a plan, as figures. `report/` puts it into words. */
export type Concern =
  | { kind: "closing"; worst: Closing; closings: number }
  | { kind: "abandoned"; share: number }
  | { kind: "basis"; offeredLevel: number; target: number }
  /** The longest run of slots over the limit. */
  | { kind: "occupancy"; from: number; seconds: number; highest: number };

export const CAUTION_LIMITS = { abandoned: 0.1, basisGap: 0.05, occupancy: 0.92, occupancySeconds: 7200 };

/** The longest run of slots that are too busy. It may pass the end of a range that repeats, but never a closing. */
function longestStrain({ scenario }: Study, occupancy: number[]): { from: number; slots: number } {
  let longest = { from: 0, slots: 0 };
  for (const { from, to } of stretchesOf(scenario)) {
    const length = to - from;
    let slots = 0;
    for (let step = 0; step < length * (scenario.start === "cyclic" ? 2 : 1) && slots < length; step++) {
      slots = occupancy[from + (step % length)] > CAUTION_LIMITS.occupancy ? slots + 1 : 0;
      if (slots > longest.slots) longest = { from: from + ((step + 1 - slots) % length), slots };
    }
  }
  return longest;
}

/** What a manager would want to hear of a plan before signing it, the gravest first. */
export function findConcerns(study: Study, evidence: Evidence): Concern[] {
  const { arrivals, slotSeconds, targetWait } = study.scenario;
  const { abandoned, occupancy, findings } = bestEvaluation(evidence);
  const concerns: Concern[] = [];

  const overrun = listClosings(study, evidence.staff, findings).filter(({ excess }) => excess > 0);
  if (overrun.length > 0) {
    const worst = overrun.reduce((most, closing) => (closing.excess > most.excess ? closing : most));
    concerns.push({ kind: "closing", worst, closings: overrun.length });
  }

  const share = weightedMean(abandoned, arrivals);
  if (share > CAUTION_LIMITS.abandoned) concerns.push({ kind: "abandoned", share });

  const offeredLevel = weightedMean(findings.offeredLevel, arrivals);
  const target = hasTarget(study) ? overallTarget(study) : 0;
  if (offeredLevel < target - CAUTION_LIMITS.basisGap) concerns.push({ kind: "basis", offeredLevel, target });

  // Work that can wait a whole slot is meant to keep people busy.
  const { from, slots } = longestStrain(study, occupancy);
  const seconds = slots * slotSeconds;
  if (targetWait < slotSeconds && seconds >= CAUTION_LIMITS.occupancySeconds) {
    const highest = largest([...occupancy, ...occupancy].slice(from, from + slots));
    concerns.push({ kind: "occupancy", from, seconds, highest });
  }
  return concerns;
}
