import { hasLevel } from "../evaluation/verdict/conditions.ts";
import { studyTarget } from "../model/study.ts";
import { NO_LEVEL } from "../model/target.ts";
import { type ComparedPlan, type Comparison, subjectOf } from "./comparison.ts";
import { SERIES_COLORS } from "./theme.ts";
import { waitUnit } from "./wording.ts";

/** What one part of a target asks, beside what a plan gives, slot by slot. The pane and the Summary both draw it. */
export interface TargetChart {
  figure: "serviceLevel" | "asa" | "abandoned";
  title: string;
  /** null where nobody arrives, or where a wait has no bound. */
  read(plan: ComparedPlan): (number | null)[];
  bounds: { name: string; values: number[]; color: string }[];
}

/** The level, where one is asked for, and then each cap, the tightest first. */
export function listTargetCharts(comparison: Comparison): TargetChart[] {
  const { arrivals, targetWait } = comparison.study.scenario;
  const target = studyTarget(comparison.study);
  const { over, aims, levels, maxAsa, maxAbandoned } = target;
  const whereBusy = (values: number[], unit = 1): (number | null)[] =>
    values.map((value, slot) => (arrivals[slot] > 0 && value < Infinity ? value / unit : null));
  const bound = (name: string, values: number[]): TargetChart["bounds"][number] => ({
    name: over === "slot" ? name : `${name} of the ${over}`,
    values,
    color: SERIES_COLORS.target,
  });
  const cap = (most: number): TargetChart["bounds"] => [bound("Cap", new Array<number>(arrivals.length).fill(most))];
  const floors = over === "slot" ? [] : [{ name: "Floor", values: levels, color: SERIES_COLORS.floor }];
  const level: TargetChart = {
    figure: "serviceLevel",
    title: "Simulated service level",
    read: ({ simulation }) => whereBusy(simulation.serviceLevel),
    bounds: [bound("Target", aims), ...floors].filter(({ values }) => values.some((share) => share !== NO_LEVEL)),
  };
  const wait = waitUnit(targetWait);
  const speed: TargetChart = {
    figure: "asa",
    title: `Simulated speed of answer (${wait.symbol})`,
    read: ({ simulation }) => whereBusy(simulation.findings.asa!, wait.seconds),
    bounds: cap(maxAsa / wait.seconds),
  };
  const abandonment: TargetChart = {
    figure: "abandoned",
    title: "Simulated abandonment",
    read: ({ simulation }) => whereBusy(simulation.abandoned),
    bounds: cap(maxAbandoned),
  };
  const findStrain = ({ read, bounds }: TargetChart): number =>
    read(subjectOf(comparison)).reduce<number>((most, value) => Math.max(most, value ?? 0), 0) / bounds[0].values[0];
  const caps = [...(maxAsa < Infinity ? [speed] : []), ...(maxAbandoned < 1 ? [abandonment] : [])];
  caps.sort((a, b) => findStrain(b) - findStrain(a));
  return hasLevel(target) ? [level, ...caps] : [...caps, ...(level.bounds.length > 0 ? [level] : [])];
}
