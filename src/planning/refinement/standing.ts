import type { Assessment, Judge } from "../../evaluation/judge.ts";
import { boundedQuantile, normalCdf, normalDensity } from "../../model/normal.ts";
import { hasCaps, NO_LEVEL } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import { type Deadlines, findCappedWait } from "./deadlines.ts";
import type { Response } from "./response.ts";

/**
 * The level and the caps of each slot as one condition, so that the refinement has a single gap to close. A slot's
 * standing is a share that reaches `levels` just when all its conditions hold. Without caps it is the service level.
 */
export interface Standing {
  levels: number[];
  /** The assessment with each slot's standing as its level. */
  fold(assessment: Assessment): Assessment;
}

const NEWTON_STEPS = 8;
/** Caps on the mean wait beyond these many of its standard deviations steer no differently. */
const CAP_IN_SPREADS = { least: 1e-4, most: 50 };
const NOBODY_ANSWERED = 1 - 1e-6;

/** The mean of what a standard normal variable has above `z`. */
const meanExcess = (z: number): number => normalDensity(z) - z * normalCdf(-z);

/**
 * Takes the wait to be normal, and cut off at 0. A mean of so many `spreads` then goes with a share who wait no longer
 * than that mean, here in z, and with a change in z that multiplies it by e. This only steers.
 */
function placeCap(spreads: number): { z: number; zPerLog: number } {
  const mean = Math.min(CAP_IN_SPREADS.most, Math.max(CAP_IN_SPREADS.least, spreads));
  let noWait = -mean;
  for (let step = 0; step < NEWTON_STEPS; step++)
    noWait += (Math.log(meanExcess(noWait) / mean) * meanExcess(noWait)) / normalCdf(-noWait);
  return { z: noWait + mean, zPerLog: mean / normalCdf(-noWait) };
}

export function defineStanding(brief: Brief, { lag, deciders }: Deadlines, { waitSpread }: Response): Standing {
  const { scenario, target } = brief;
  if (!hasCaps(target)) return { levels: target.levels, fold: (assessment) => assessment };
  const cappedWait = findCappedWait(brief);
  const scales = target.levels.map((level, slot) => {
    const spread = waitSpread[deciders[slot][0]?.slot ?? slot];
    const { z, zPerLog } = placeCap(cappedWait / spread);
    const wanted = level === NO_LEVEL ? -Infinity : boundedQuantile(level);
    // Where the level's wait is the shorter, the plan starts from the stricter of the two at that wait.
    return { wanted, zPerLog, z: lag < cappedWait ? Math.max(wanted, z - (cappedWait - lag) / spread, -2) : z };
  });
  const findUse = ({ asa, abandoned }: Assessment, slot: number): number =>
    // A slot in which nobody is answered has a speed of answer of 0, and yet meets no cap.
    abandoned[slot] >= NOBODY_ANSWERED
      ? Infinity
      : Math.max(
          target.maxAsa < Infinity ? asa[slot] / target.maxAsa : 0,
          target.maxAbandoned < 1 ? abandoned[slot] / target.maxAbandoned : 0,
        );
  return {
    levels: scales.map(({ z }) => normalCdf(z)),
    fold: (assessment) => ({
      ...assessment,
      level: scales.map(({ wanted, z, zPerLog }, slot) => {
        if (scenario.arrivals[slot] === 0) return 1;
        const byCaps = zPerLog * (Math.log(findUse(assessment, slot)) + assessment.capMargin[slot]);
        return normalCdf(z - Math.max(byCaps, wanted - boundedQuantile(assessment.level[slot])));
      }),
    }),
  };
}

export const judgeStanding = ({ glance, assess }: Judge, { fold }: Standing): Judge => ({
  glance: (onDuty, onProgress) => fold(glance(onDuty, onProgress)),
  assess: (onDuty, onProgress) => fold(assess(onDuty, onProgress)),
});
