import type { Evaluation } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import type { Simulation } from "../simulation/types.ts";
import { missedSlots } from "../simulation/verdict.ts";
import { type Evidence, trustedCalculation } from "./evidence.ts";
import { busySlots, slotResults, tolerableDoubt } from "./slots.ts";

export type LevelReason =
  | "met"
  | "nobodyArrives"
  | "slotsMiss"
  /** The simulation shows a miss over the whole range, but in no one slot. */
  | "overallMisses"
  /** The simulation shows no miss, but the calculation does. */
  | "calculationMisses"
  /** Below the target by less than a calculation that is not exact may be out. */
  | "tooClose"
  | "tooFewRuns";

/** How a plan's service levels stand against the target. */
export interface LevelFinding {
  reason: LevelReason;
  /** The slots that the reason is about, or else all in which somebody arrives. */
  slots: number[];
  /** What shows it. */
  source: Evaluation;
}

/** A shortfall that nobody would notice. */
const NEGLIGIBLE = 0.005;
/** Rounding in an engine's arithmetic, not a shortfall. */
const ROUNDING = 1e-6;

/** The slots that an evaluation puts below their targets by more than `doubt`. */
export function slotsBelow(
  study: TargetedStudy,
  { serviceLevel }: Evaluation,
  doubt: (target: number) => number = () => 0,
): number[] {
  const { levels } = studyTarget(study);
  return busySlots(study).filter((slot) => serviceLevel[slot] < levels[slot] - doubt(levels[slot]) - ROUNDING);
}

function surelyBelow(study: TargetedStudy, calculation: Evaluation): number[] {
  const { judge, approximateWithin = 0 } = calculation;
  return slotsBelow(study, calculation, judge === "simulation" ? tolerableDoubt : () => approximateWithin);
}

/** The level that the whole range would have if every slot just met its target. */
export const overallTarget = (study: TargetedStudy): number =>
  weightedMean(studyTarget(study).levels, study.scenario.arrivals);

function byCalculation(study: TargetedStudy, source: Evaluation): LevelFinding[] {
  return [
    { reason: "slotsMiss", slots: surelyBelow(study, source), source },
    { reason: "tooClose", slots: slotsBelow(study, source), source },
  ];
}

function bySimulation(study: TargetedStudy, source: Simulation, calculation: Evaluation | null): LevelFinding[] {
  const slots = busySlots(study);
  const results = slotResults({ simulation: source, missed: missedSlots(source, studyTarget(study).levels) }, study);
  const missesOverall = source.totals.serviceLevel.high < overallTarget(study) - NEGLIGIBLE;
  const calculatedMisses = calculation ? surelyBelow(study, calculation) : [];
  return [
    { reason: "slotsMiss", slots: slots.filter((slot) => results[slot] === "missed"), source },
    { reason: "overallMisses", slots: missesOverall ? slots : [], source },
    { reason: "calculationMisses", slots: calculatedMisses, source: calculation ?? source },
    { reason: "tooFewRuns", slots: slots.filter((slot) => results[slot] === "unclear"), source },
  ];
}

/** The gravest thing that the evidence shows. */
export function judgeLevels(study: TargetedStudy, evidence: Evidence): LevelFinding {
  const source = evidence.simulation ? evidence.simulation : evidence.calculation;
  const slots = busySlots(study);
  if (slots.length === 0) return { reason: "nobodyArrives", slots, source };
  const findings = evidence.simulation
    ? bySimulation(study, evidence.simulation, trustedCalculation(evidence))
    : byCalculation(study, source);
  return findings.find((finding) => finding.slots.length > 0) ?? { reason: "met", slots, source };
}
