import { playEvents } from "../../src/evaluation/events/playEvents.ts";
import { estimateWarmUp } from "../../src/evaluation/events/warmUp.ts";
import { findTotals } from "../../src/evaluation/review/totals.ts";
import { reachVerdict } from "../../src/evaluation/verdict/verdict.ts";
import { peopleAvailable } from "../../src/model/slotRules.ts";
import { studyTarget, type TargetedStudy } from "../../src/model/study.ts";
import { judged, sumOf } from "./support.ts";

/** A few thousand comparisons are made, and none should fail by chance. */
const STANDARD_ERRORS = 4;
/** The share of the work by which a figure that the manual calls an estimate may be out. */
const ESTIMATE = 0.02;

/** What the product says of a plan, and each way in which the event simulator contradicts it. */
export function crossExamine(study: TargetedStudy, staff: number[], runs: number) {
  const { scenario, settings } = study;
  const evidence = { staff, calculation: judged(scenario, staff, settings), simulation: null };
  const verdict = reachVerdict(study, evidence);
  const onDuty = peopleAvailable(scenario, staff, settings);
  const objections: string[] = [];
  if (!estimateWarmUp(scenario, onDuty).settled) return { verdict, played: null, objections };
  const played = playEvents(scenario, onDuty, { runs, seed: 1 });

  const paid = sumOf(staff) * scenario.slotSeconds;
  const { overtimeHours, finishingHours } = findTotals(study, evidence);
  const [overtime, finishing] = [overtimeHours * 3600, finishingHours * 3600];
  const { workServed, serviceAbovePlan } = played.totals;
  if (paid + overtime + finishing < workServed - STANDARD_ERRORS * played.totalsError.workServed)
    objections.push(
      `${paid} s paid, ${overtime} s of overtime and ${finishing} s of finishing do not cover ${workServed} s`,
    );
  // Otherwise any shortfall could hide in the finishing time. Where it ends and overtime begins is only an estimate.
  const unpaid = played.totals.overtime + serviceAbovePlan;
  const unpaidError = played.totalsError.overtime + played.totalsError.serviceAbovePlan;
  if (finishing > 1 && overtime + finishing > unpaid + STANDARD_ERRORS * unpaidError + ESTIMATE * workServed)
    objections.push(`${overtime + finishing} s of unpaid work are reported, but ${unpaid} s are done`);
  if (verdict.outcome !== "holds") return { verdict, played, objections };

  const { waitingAtClosing, waitingAtClosingError } = played.findings;
  studyTarget(study).levels.forEach((target, slot) => {
    if (played.serviceLevel[slot] + STANDARD_ERRORS * played.standardError.serviceLevel[slot] < target)
      objections.push(`slot ${slot} gives ${played.serviceLevel[slot]} for a target of ${target}`);
    if (waitingAtClosing[slot] - STANDARD_ERRORS * waitingAtClosingError[slot] > onDuty[slot] * settings.overtime + 1)
      objections.push(`${waitingAtClosing[slot]} s of work wait at the closing after slot ${slot}`);
  });
  return { verdict, played, objections };
}
