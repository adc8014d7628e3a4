import type { Evaluation } from "../../model/measures.ts";
import { peopleOnDuty, resolveSlotRules } from "../../model/slotRules.ts";
import { type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import { findConcerns } from "./concerns.ts";
import type { Evidence } from "./evidence.ts";
import { judgeLevels, type LevelReason } from "./levels.ts";
import { type Clause, groupClauses, type Reading } from "./readings.ts";
import { busySlots } from "./slots.ts";

/** "unclear": no miss is shown, but neither is the target shown to be met. */
export type Outcome = "holds" | "misses" | "unclear";
/** "closing": the levels show no miss, but too much work is left at closing. */
export type Reason = LevelReason | "closing";

/** Whether a plan meets its target, and why. `report/` puts it into words. */
export interface Verdict {
  outcome: Outcome;
  reason: Reason;
  /** The parts of the target that the reason is about, or else all of them. */
  clauses: Clause[];
  /** The slots with arrivals that those cover. */
  slots: number[];
  /** The one that stands worst against its own level. null where no slot's level is in question. */
  weakest: { slot: number; level: number; target: number } | null;
  /** The service level of the whole range. */
  overall: number;
  /** The engine that `clauses` come from. */
  engine: Pick<Evaluation, "judge" | "approximateWithin">;
  /** null where the verdict rests on a calculation alone. */
  runs: number | null;
  /** The slots that fall short, alone, with their span or at closing, and have all the people that their cap allows. */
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
  noDays: "unclear",
  nobodyArrives: "unclear",
};

/** The reasons whose conditions are not kept. */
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

function listCovered(study: TargetedStudy, readings: Reading[]): number[] {
  const isCovered = study.scenario.arrivals.map(() => false);
  for (const { from, to } of readings) isCovered.fill(true, from, to);
  return busySlots(study).filter((slot) => isCovered[slot]);
}

export function reachVerdict(study: TargetedStudy, evidence: Evidence): Verdict {
  const { reason: levelReason, readings, source } = judgeLevels(study, evidence);
  const concerns = findConcerns(study, evidence);
  const lateClosings = concerns.flatMap((concern) => (concern.kind === "closing" ? [concern.worst.slot] : []));
  const reason = OUTCOMES[levelReason] !== "misses" && lateClosings.length > 0 ? "closing" : levelReason;
  const { serviceLevel, judge, approximateWithin } = source;
  const [clauses, slots] = [groupClauses(readings), listCovered(study, readings)];
  const weakest = clauses.find(({ figure, over }) => figure === "serviceLevel" && over === "slot")?.weakest;
  return {
    outcome: OUTCOMES[reason],
    reason,
    clauses,
    slots,
    weakest: weakest ? { slot: weakest.from, level: weakest.found, target: weakest.bound } : null,
    overall: evidence.simulation?.totals.serviceLevel.value ?? weightedMean(serviceLevel, study.scenario.arrivals),
    engine: { judge, approximateWithin },
    runs: evidence.simulation?.runs ?? null,
    capped: cappedSlots(study, evidence.staff, SHORT_SLOTS.includes(reason) ? slots : lateClosings),
    cautions: concerns.length + study.cautions.length,
  };
}
