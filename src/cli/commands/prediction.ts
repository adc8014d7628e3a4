import { isPlainTarget } from "../../evaluation/verdict/conditions.ts";
import { groupClauses, readCalculation } from "../../evaluation/verdict/readings.ts";
import { busySlots, lowestSlot } from "../../evaluation/verdict/slots.ts";
import { slotLabel } from "../../model/calendar.ts";
import type { Evaluation } from "../../model/measures.ts";
import { hasTarget, type Study, studyTarget, type TargetedStudy } from "../../model/study.ts";
import { wordWeakest } from "../../report/clauses.ts";
import { wordService } from "../../report/targetSentence.ts";
import { countText, engineText, numberText, percentText } from "../../report/wording.ts";

function wordAgainstTarget(study: TargetedStudy, evaluation: Evaluation): string[] {
  const readings = readCalculation(study, evaluation);
  if (isPlainTarget(studyTarget(study))) {
    const below = readings.filter(({ result }) => result !== "met").length;
    const chance = evaluation.judge === "simulation" && below > 0 ? ", some perhaps by chance" : "";
    return [`Below ${wordService(study)}: ${numberText(below)} of ${countText(readings.length, "slot")}${chance}.`];
  }
  // The verdict gives the figures of the real queue.
  if (evaluation.findings || readings.length === 0) return [];
  const figures = groupClauses(readings).map((clause) => wordWeakest(clause, study, "flag"));
  return [`Against the target it gives: ${figures.join("; ")}.`];
}

/** What a judge predicts for the weakest slot and, where there is a target, how the plan stands against it. */
export function predictionRemarks(study: Study, evaluation: Evaluation): string[] {
  const { judge, serviceLevel: levels } = evaluation;
  const { calendar } = study;
  const slots = busySlots(study);
  if (slots.length === 0) return ["Nobody arrives in this forecast."];
  const lowest = lowestSlot(slots, levels);
  const remarks = [
    `By ${engineText(evaluation)}, the lowest service level is ${percentText(levels[lowest])}, at ${slotLabel(calendar, lowest)}.`,
  ];
  if (hasTarget(study)) remarks.push(...wordAgainstTarget(study, evaluation));
  if (judge !== "chain" && judge !== "simulation")
    remarks.push("That is the method's own estimate. The verdict and any cautions go by the real queue.");
  return remarks;
}
