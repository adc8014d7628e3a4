import { slotsBelow } from "../../evaluation/verdict/levels.ts";
import { busySlots, lowestSlot } from "../../evaluation/verdict/slots.ts";
import { slotLabel } from "../../model/calendar.ts";
import type { Evaluation } from "../../model/measures.ts";
import { hasTarget, type Study } from "../../model/study.ts";
import { studyTargetText } from "../../report/targetSentence.ts";
import { countText, engineText, numberText, percentText } from "../../report/wording.ts";

/** What a judge predicts for the weakest slot and, where there is a target, how many slots are below it. */
export function predictionRemarks(study: Study, evaluation: Evaluation): string[] {
  const { judge, serviceLevel: levels } = evaluation;
  const { calendar } = study;
  const slots = busySlots(study);
  if (slots.length === 0) return ["Nobody arrives in this forecast."];
  const lowest = lowestSlot(slots, levels);
  const remarks = [
    `By ${engineText(evaluation)}, the lowest service level is ${percentText(levels[lowest])}, at ${slotLabel(calendar, lowest)}.`,
  ];
  if (hasTarget(study)) {
    const below = slotsBelow(study, evaluation).length;
    const chance = judge === "simulation" && below > 0 ? ", some perhaps by chance" : "";
    remarks.push(
      `Below ${studyTargetText(study)}: ${numberText(below)} of ${countText(slots.length, "slot")}${chance}.`,
    );
  }
  if (judge !== "chain" && judge !== "simulation")
    remarks.push("That is the method's own estimate. The verdict and any cautions go by the real queue.");
  return remarks;
}
