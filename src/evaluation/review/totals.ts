import { peopleAvailable } from "../../model/slotRules.ts";
import type { Study } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import { workAfterClosing } from "../verdict/closing.ts";
import { bestEvaluation, type Evidence } from "../verdict/evidence.ts";
import { findFinishingTime } from "./finishing.ts";

/** A plan's figures over the whole range. */
export interface Totals {
  /** Those answered in time, of all who arrive, as a phone system counts it. */
  offeredLevel: number;
  /** The mean wait of those answered, in seconds. Infinity where it has no bound. */
  asa: number;
  abandoned: number;
  occupancy: number;
  /** The work that is done after closing. */
  overtimeHours: number;
  /** The work that people finish after their slots have ended, while the centre is open. */
  finishingHours: number;
}

export function findTotals(study: Study, evidence: Evidence): Totals {
  const { scenario, settings } = study;
  const { arrivals } = scenario;
  const { staff, simulation } = evidence;
  const { abandoned, occupancy, findings } = bestEvaluation(evidence);
  const answered = arrivals.map((count, slot) => count * (1 - abandoned[slot]));
  return {
    offeredLevel: weightedMean(findings.offeredLevel, arrivals),
    asa: weightedMean(findings.asa, answered),
    abandoned: weightedMean(abandoned, arrivals),
    occupancy: weightedMean(occupancy, peopleAvailable(scenario, staff, settings)),
    overtimeHours: (simulation?.overtime.value ?? workAfterClosing(study, staff, findings)) / 3600,
    finishingHours: findFinishingTime(study, evidence) / 3600,
  };
}
