import type { Evaluation } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import type { Evidence } from "./evidence.ts";
import { judgeLevels, type LevelReason } from "./levels.ts";
import { weakestSlot } from "./slots.ts";

/** "unclear": no miss is shown, but neither is the target shown to be met. */
export type Outcome = "holds" | "misses" | "unclear";
export type Reason = LevelReason;

/** Whether a plan meets its target, and why. `report/` puts it into words. */
export interface Verdict {
  outcome: Outcome;
  reason: Reason;
  /** The slots that the reason is about, or else all in which somebody arrives. */
  slots: number[];
  /** The one of them that stands worst against its target. null where nobody arrives. */
  weakest: { slot: number; level: number; target: number } | null;
  /** The service level of the whole range. */
  overall: number;
  /** The engine that `weakest` comes from. */
  engine: Pick<Evaluation, "judge" | "approximateWithin">;
  /** null where the verdict rests on a calculation alone. */
  runs: number | null;
}

const OUTCOMES: Record<Reason, Outcome> = {
  met: "holds",
  slotsMiss: "misses",
  overallMisses: "misses",
  calculationMisses: "unclear",
  tooClose: "unclear",
  tooFewRuns: "unclear",
  nobodyArrives: "unclear",
};

export function reachVerdict(study: TargetedStudy, evidence: Evidence): Verdict {
  const { reason, slots, source } = judgeLevels(study, evidence);
  const { levels } = studyTarget(study);
  const { serviceLevel, judge, approximateWithin } = source;
  const slot = slots.length > 0 ? weakestSlot(slots, serviceLevel, levels) : null;
  return {
    outcome: OUTCOMES[reason],
    reason,
    slots,
    weakest: slot === null ? null : { slot, level: serviceLevel[slot], target: levels[slot] },
    overall: evidence.simulation?.totals.serviceLevel.value ?? weightedMean(serviceLevel, study.scenario.arrivals),
    engine: { judge, approximateWithin },
    runs: evidence.simulation?.runs ?? null,
  };
}
