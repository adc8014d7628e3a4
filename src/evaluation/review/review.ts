import { type OnProgress, partOf } from "../../model/progress.ts";
import { peopleAvailable } from "../../model/slotRules.ts";
import type { TargetedStudy } from "../../model/study.ts";
import { chooseEngines } from "../engines.ts";
import { evaluatePlan } from "../evaluate.ts";
import { simulate } from "../simulation/simulate.ts";
import { bestEvaluation, type Evidence, needsProof } from "../verdict/evidence.ts";
import { proofOptions, proofSeed } from "../verdict/proofOptions.ts";
import { busySlots } from "../verdict/slots.ts";
import { findHeadroom, type Headroom } from "./headroom.ts";

/** All the work behind a plan's summary. */
export interface Review {
  evidence: Evidence;
  /** null where nobody arrives. */
  headroom: Headroom | null;
}

const EVIDENCE_SHARE = 0.25;

/** Where the queue or the days have to be simulated, that is the simulation of the pane and of `ttga simulate`. */
function gatherEvidence(study: TargetedStudy, staff: number[], onProgress: OnProgress): Evidence {
  const { scenario, settings } = study;
  const calculation =
    chooseEngines(scenario)[0].name === "simulation" ? null : evaluatePlan(scenario, staff, settings, onProgress);
  const trusted = calculation?.judge === "simulation" ? null : calculation;
  if (trusted && !needsProof(study, trusted)) return { staff, calculation: trusted, simulation: null };
  const onDuty = peopleAvailable(scenario, staff, settings);
  return { staff, calculation: trusted, simulation: simulate(scenario, onDuty, proofOptions(study), onProgress) };
}

/** Judges a plan of paid people by the real queue, whatever the study's method, under the forecast and under more. */
export function reviewPlan(asked: TargetedStudy, staff: number[], onProgress?: OnProgress): Review {
  const study: TargetedStudy = { ...asked, settings: { ...asked.settings, method: "refined" } };
  const evidence = gatherEvidence(study, staff, partOf(onProgress, 0, EVIDENCE_SHARE));
  if (busySlots(study).length === 0) return { evidence, headroom: null };
  const unfitted = { ...study, settings: { ...study.settings, seed: proofSeed(study.settings.seed) } };
  const headroom = findHeadroom(
    unfitted,
    staff,
    evidence.simulation ?? bestEvaluation(evidence),
    partOf(onProgress, EVIDENCE_SHARE, 1),
  );
  onProgress?.(1);
  return { evidence, headroom };
}
