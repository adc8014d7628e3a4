import type { Assessment } from "../../evaluation/judge.ts";
import type { Scenario } from "../../model/scenario.ts";
import { weightedMean } from "../../model/sums.ts";
import { hasCaps, type Target } from "../../model/target.ts";
import { type Brief, mapBriefs, sliceColumns } from "../brief.ts";
import { poseUnjudged } from "../refinement/problem.ts";
import type { Simulated } from "./exchange.ts";

/** The standard error of a span's level, as a share of its slots' own: their errors partly cancel. */
function findShareOfNoise({ arrivals, dayStarts }: Scenario, { over }: Target, simulation: Simulated): number {
  const inSpan = simulation.totals.serviceLevel.standardError * Math.sqrt(over === "day" ? dayStarts.length : 1);
  const inSlots = weightedMean(simulation.standardError.serviceLevel, arrivals);
  return inSpan < inSlots ? inSpan / inSlots : 1;
}

/** The standard error of a slot's capped figures, as a share of them. */
function findCapNoise({ maxAsa, maxAbandoned }: Target, simulation: Simulated, slot: number): number {
  const inAsa = maxAsa < Infinity ? simulation.asaError[slot] / simulation.findings.asa[slot] : 0;
  const inAbandoned = maxAbandoned < 1 ? simulation.standardError.abandoned[slot] / simulation.abandoned[slot] : 0;
  return Math.max(inAsa || 0, inAbandoned || 0);
}

/** What simulation found, less `margin` standard errors. */
export function assessSimulation(
  scenario: Scenario,
  target: Target,
  simulation: Simulated,
  margin: number,
): Assessment {
  const { serviceLevel, standardError, occupancy, abandoned, findings } = simulation;
  const lessErrors = (errors: number): number[] =>
    serviceLevel.map((share, slot) => share - Math.min(errors * standardError.serviceLevel[slot], (1 - share) / 4));
  return {
    level: lessErrors(margin),
    meanLevel: lessErrors(margin * findShareOfNoise(scenario, target, simulation)),
    capMargin: abandoned.map((_, slot) => margin * Math.min(1, findCapNoise(target, simulation, slot))),
    abandoned,
    asa: findings.asa,
    occupancy,
    waitingAtClosing: findings.waitingAtClosing.map(
      (work, slot) => work + 2 * margin * findings.waitingAtClosingError[slot],
    ),
    isSure: true,
  };
}

/** Each slot's standing over the whole range, and the standing that it needs. */
export function readStandings(brief: Brief, assessment: Assessment): { found: number[]; needed: number[] } {
  if (!hasCaps(brief.target)) return { found: assessment.level, needed: brief.target.levels };
  const parts = mapBriefs(brief, undefined, (part, _, stretch) => {
    const { fold, levels } = poseUnjudged(part).standing;
    return { found: fold(sliceColumns(assessment, stretch)).level, needed: levels };
  });
  return { found: parts.flatMap(({ found }) => found), needed: parts.flatMap(({ needed }) => needed) };
}
