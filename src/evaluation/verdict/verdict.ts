import type { Evaluation } from "../../model/measures.ts";
import { peopleOnDuty, resolveSlotRules } from "../../model/slotRules.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import { findConcerns } from "./concerns.ts";
import type { Evidence } from "./evidence.ts";
import { judgeLevels, type LevelReason } from "./levels.ts";
import { weakestSlot } from "./slots.ts";

/** "unclear": no miss is shown, but neither is the target shown to be met. */
export type Outcome = "holds" | "misses" | "unclear";
/** "closing": the levels show no miss, but too much work is left at closing. */
export type Reason = LevelReason | "closing";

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
  /** The slots that fall short, in level or at closing, with all the people that their cap allows. */
  capped: number[];
  /** How many cautions go with it. */
  cautions: number;
}

const OUTCOMES: Record<Reason, Outcome> = {
  met: "holds",
  slotsMiss: "misses",
  overallMisses: "misses",
  closing: "misses",
  calculationMisses: "unclear",
  tooClose: "unclear",
  tooFewRuns: "unclear",
  nobodyArrives: "unclear",
};

/** The reasons whose slots are below their targets. */
const SHORT_SLOTS: Reason[] = ["slotsMiss", "calculationMisses", "tooClose"];

function cappedSlots({ scenario, settings }: TargetedStudy, staff: number[], slots: number[]): number[] {
  const { maxStaff } = resolveSlotRules(scenario, settings);
  const withOneMore = peopleOnDuty(
    scenario,
    staff.map((people) => people + 1),
    settings,
  );
  return slots.filter((slot) => withOneMore[slot] > maxStaff[slot]);
}

export function reachVerdict(study: TargetedStudy, evidence: Evidence): Verdict {
  const { reason: levelReason, slots, source } = judgeLevels(study, evidence);
  const concerns = findConcerns(study, evidence);
  const lateClosings = concerns.flatMap((concern) => (concern.kind === "closing" ? [concern.worst.slot] : []));
  const reason = OUTCOMES[levelReason] !== "misses" && lateClosings.length > 0 ? "closing" : levelReason;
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
    capped: cappedSlots(study, evidence.staff, SHORT_SLOTS.includes(reason) ? slots : lateClosings),
    cautions: concerns.length + study.cautions.length,
  };
}
