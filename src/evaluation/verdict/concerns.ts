import type { Findings } from "../../model/measures.ts";
import { stretchesOf } from "../../model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../model/settings.ts";
import { hasTarget, type Study } from "../../model/study.ts";
import { largest, sum, weightedMean } from "../../model/sums.ts";
import { type Closing, listClosings, workAfterClosing } from "./closing.ts";
import { bestEvaluation, type Evidence } from "./evidence.ts";
import { overallTarget } from "./levels.ts";
import { type BrokenLimit, findBrokenLimits } from "./limits.ts";

/** A caution that comes from a plan, as figures. `report/` puts it into words. */
export type Concern =
  | { kind: "closing"; worst: Closing; closings: number }
  /** The seconds of work that are left at closing where `overtime` sets no limit, and their share of all work. */
  | { kind: "carryover"; left: number; share: number }
  | ({ kind: "limit" } & BrokenLimit)
  | { kind: "budget"; hours: number; allowed: number }
  | { kind: "abandoned"; share: number }
  | { kind: "basis"; offeredLevel: number; target: number }
  /** The longest run of slots over the limit. */
  | { kind: "occupancy"; from: number; seconds: number; highest: number };

export const CAUTION_LIMITS = {
  carryover: 0.01,
  abandoned: 0.1,
  basisGap: 0.05,
  occupancy: 0.92,
  occupancySeconds: 7200,
};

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

/** Lifting the limit on overtime lets a plan hold, but what the usual limit would have stopped must still be told. */
function findCarryover(study: Study, staff: number[], findings: Findings): Concern[] {
  const { scenario, settings } = study;
  if (settings.overtime < Infinity) return [];
  const usual = { ...study, settings: { ...settings, overtime: DEFAULT_SETTINGS.overtime } };
  if (!listClosings(usual, staff, findings).some(({ excess }) => excess > 0)) return [];
  const left = workAfterClosing(study, staff, findings);
  const share = Math.min(1, left / sum(scenario.arrivals.map((count, slot) => count * scenario.handleTime[slot])));
  return share > CAUTION_LIMITS.carryover ? [{ kind: "carryover", left, share }] : [];
}

/** What a manager would want to hear of a plan before signing it, the gravest first. */
export function findConcerns(study: Study, evidence: Evidence): Concern[] {
  const { arrivals, slotSeconds, targetWait } = study.scenario;
  const { serviceLevel, abandoned, occupancy, findings } = bestEvaluation(evidence);
  const concerns = findCarryover(study, evidence.staff, findings);

  const overrun = listClosings(study, evidence.staff, findings).filter(({ excess }) => excess > 0);
  if (overrun.length > 0) {
    const worst = overrun.reduce((most, closing) => (closing.excess > most.excess ? closing : most));
    concerns.push({ kind: "closing", worst, closings: overrun.length });
  }

  for (const broken of findBrokenLimits(study, evidence.staff, occupancy)) concerns.push({ kind: "limit", ...broken });
  const [hours, allowed] = [(sum(evidence.staff) * slotSeconds) / 3600, study.settings.staffHours ?? Infinity];
  if (hours > allowed * (1 + 1e-9)) concerns.push({ kind: "budget", hours, allowed });

  const share = weightedMean(abandoned, arrivals);
  if (share > CAUTION_LIMITS.abandoned) concerns.push({ kind: "abandoned", share });

  const offeredLevel = weightedMean(findings.offeredLevel, arrivals);
  const target = hasTarget(study) ? overallTarget(study) : 0;
  // What a budget cannot buy is no fault of the basis.
  const promised = allowed < Infinity ? Math.min(target, weightedMean(serviceLevel, arrivals)) : target;
  if (offeredLevel < promised - CAUTION_LIMITS.basisGap) concerns.push({ kind: "basis", offeredLevel, target });

  // Work that can wait a whole slot is meant to keep people busy.
  const { from, slots } = longestStrain(study, occupancy);
  const seconds = slots * slotSeconds;
  if (targetWait < slotSeconds && seconds >= CAUTION_LIMITS.occupancySeconds) {
    const highest = largest([...occupancy, ...occupancy].slice(from, from + slots));
    concerns.push({ kind: "occupancy", from, seconds, highest });
  }
  return concerns;
}
