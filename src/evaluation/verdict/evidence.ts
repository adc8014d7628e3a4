import type { Evaluation, Findings } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import type { Simulation } from "../simulation/types.ts";
import { isPlainTarget } from "./conditions.ts";
import { type Reading, readCalculation, readSimulation } from "./readings.ts";

/** What is known of a plan in the real queue: a calculation, a simulation or both. */
export type Evidence = {
  /** Paid people in each slot. */
  staff: number[];
} & (
  | {
      /** `evaluatePlan` under the refined method, whichever method made the plan. */
      calculation: Evaluation;
      simulation: null;
    }
  | { calculation: Evaluation | null; simulation: Simulation }
);

/** The calculation, unless it is only a second simulation, which has no intervals and may have been fitted to. */
export function trustedCalculation({ calculation, simulation }: Evidence): Evaluation | null {
  return simulation && calculation?.judge === "simulation" ? null : calculation;
}

/** Where a plan's figures come from. A calculation has no noise, so it goes before a simulation. */
export function bestEvaluation(evidence: Evidence): Evaluation & { findings: Findings } {
  const best = trustedCalculation(evidence) ?? evidence.simulation;
  if (!best?.findings) throw new Error("A plan is judged by the real queue, which gives findings.");
  return { ...best, findings: best.findings };
}

/** Days can only be counted in a simulation, and a span or a cap that is simulated is too near its bound to do without intervals. */
export function needsProof(study: TargetedStudy, { judge }: Evaluation): boolean {
  const target = studyTarget(study);
  return target.confidence !== null || (judge === "simulation" && !isPlainTarget(target));
}

/** Every condition of the target: by the simulation where there is one, and else by the calculation. */
export function readEvidence(study: TargetedStudy, evidence: Evidence): Reading[] {
  return evidence.simulation
    ? readSimulation(study, evidence.simulation)
    : readCalculation(study, evidence.calculation);
}
