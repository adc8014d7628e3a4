import type { Evaluation } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import type { Simulation } from "../simulation/types.ts";
import { type Evidence, trustedCalculation } from "./evidence.ts";
import { type Reading, readCalculation, readSimulation, type Result } from "./readings.ts";
import { busySlots } from "./slots.ts";

export type LevelReason =
  | "met"
  | "nobodyArrives"
  /** Some slots miss a condition, alone or together as a day or a range. */
  | "slotsMiss"
  /** The simulation shows a miss over the whole range, but in no one slot or day. */
  | "overallMisses"
  /** The simulation shows no miss, but the calculation does. */
  | "calculationMisses"
  /** Past a bound by less than a calculation that is not exact may be out. */
  | "tooClose"
  | "tooFewRuns"
  /** The target counts days, and none were simulated. */
  | "noDays";

/** How a plan's service stands against the target. */
export interface LevelFinding {
  reason: LevelReason;
  /** The conditions that the reason is about, or else all of them. */
  readings: Reading[];
  /** What shows it. */
  source: Evaluation;
}

/** A shortfall that nobody would notice. */
const NEGLIGIBLE = 0.005;

/** The level that the whole range would have if every slot just met its aim. */
export const overallTarget = (study: TargetedStudy): number =>
  weightedMean(studyTarget(study).aims, study.scenario.arrivals);

const having = (wanted: Result, readings: Reading[]): Reading[] => readings.filter(({ result }) => result === wanted);

function byCalculation(study: TargetedStudy, source: Evaluation): LevelFinding[] {
  const readings = readCalculation(study, source);
  return [
    { reason: "slotsMiss", readings: having("missed", readings), source },
    { reason: "tooClose", readings: having("borderline", readings), source },
    { reason: studyTarget(study).confidence === null ? "met" : "noDays", readings, source },
  ];
}

function bySimulation(study: TargetedStudy, source: Simulation, calculation: Evaluation | null): LevelFinding[] {
  const readings = readSimulation(study, source);
  const { over, confidence } = studyTarget(study);
  const addsUp = over === "slot" || (over === "day" && confidence === null && source.days.length > 1);
  const missesOverall = addsUp && source.totals.serviceLevel.high < overallTarget(study) - NEGLIGIBLE;
  const calculated = calculation ? readCalculation(study, calculation) : [];
  return [
    { reason: "slotsMiss", readings: having("missed", readings), source },
    { reason: "overallMisses", readings: missesOverall ? readings : [], source },
    { reason: "calculationMisses", readings: having("missed", calculated), source: calculation ?? source },
    { reason: "tooFewRuns", readings: having("unclear", readings), source },
    { reason: "met", readings, source },
  ];
}

/** The gravest thing that the evidence shows. */
export function judgeLevels(study: TargetedStudy, evidence: Evidence): LevelFinding {
  const source = evidence.simulation ? evidence.simulation : evidence.calculation;
  if (busySlots(study).length === 0) return { reason: "nobodyArrives", readings: [], source };
  const findings = evidence.simulation
    ? bySimulation(study, evidence.simulation, trustedCalculation(evidence))
    : byCalculation(study, source);
  return findings.find(({ readings }) => readings.length > 0) ?? findings[findings.length - 1];
}
