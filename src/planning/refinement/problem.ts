import type { Assessment, Judge } from "../../evaluation/judge.ts";
import { boundedQuantile, normalQuantiles } from "../../model/normal.ts";
import type { Scenario } from "../../model/scenario.ts";
import { allowedAtClosing, staffingSteps, workPerCapacity } from "../../model/staffing.ts";
import { sum } from "../../model/sums.ts";
import type { Target } from "../../model/target.ts";
import { type Bounds, boundsOnDuty } from "../bounds.ts";
import type { Brief } from "../brief.ts";
import { type Deadlines, findDeadlines } from "./deadlines.ts";
import { modelResponse, type Response } from "./response.ts";
import { defineStanding, judgeStanding, type Standing } from "./standing.ts";
import { TUNING } from "./tuning.ts";

/** One stretch to be staffed, and what every stage of the refinement knows about it. Its bounds count people available. */
export interface Problem extends Bounds {
  brief: Brief;
  stretch: Scenario;
  /** Its levels, and those that the judge finds, are standings: they stand for the caps too. */
  target: Target;
  standing: Standing;
  /** All that comes off paid people, time on duty that is unavailable included. */
  shrinkage: number[];
  judge: Judge;
  /** The same problem, with its work to be spread flat. */
  poseFlat(): Problem;
  deadlines: Deadlines;
  response: Response;
}

export function poseProblem(brief: Brief, judge: Judge, isFlat?: boolean): Problem {
  const { scenario: stretch, target, rules } = brief;
  const deadlines = findDeadlines(brief, isFlat);
  // Counting only those answered, a slot with nobody on duty could "meet" its target on the few who outlast it.
  const needsSomeone = (stretch.levelBasis === "answered" || target.maxAsa < Infinity) && stretch.patience < Infinity;
  const least = deadlines.finishing.map((finishing, slot) => {
    const people = needsSomeone && stretch.arrivals[slot] > 0 ? 1 : finishing;
    // Someone is one paid person, whatever the shrinkage.
    return people === 1 ? 1 - rules.lost[slot] : people;
  });
  const bounds = boundsOnDuty(brief, "refined", deadlines.hasWork, least);
  const response = modelResponse(stretch, deadlines);
  const standing = defineStanding(brief, deadlines, response);
  return {
    brief,
    stretch,
    target: { ...target, levels: standing.levels },
    standing,
    shrinkage: rules.lost,
    judge: judgeStanding(judge, standing),
    poseFlat: () => poseProblem(brief, judge, true),
    deadlines,
    response,
    ...bounds,
  };
}

/** A problem that is only asked about its bounds and deadlines. */
export const poseUnjudged = (brief: Brief): Problem => poseProblem(brief, { glance: noJudge, assess: noJudge });
function noJudge(): never {
  throw new Error("This problem has no judge.");
}

/** How far each slot is below its target, on the normal scale. */
export function levelGaps({ stretch, target }: Problem, { level }: Assessment): number[] {
  const wanted = normalQuantiles(target.levels);
  return level.map((share, slot) => {
    if (stretch.arrivals[slot] === 0) return 0;
    return Math.min(TUNING.widestGap, Math.max(-TUNING.widestGap, wanted[slot] - boundedQuantile(share)));
  });
}

/** The slots in which a plan breaks each part of its target. */
export interface Troubles {
  missed: number[];
  overworked: number[];
  /** More waits at the closing after these than `overtime` allows. */
  closingLate: number[];
}

export function findTroubles({ stretch, target }: Problem, onDuty: number[], assessment: Assessment): Troubles {
  const where = (isTrouble: (slot: number) => boolean): number[] => [...onDuty.keys()].filter(isTrouble);
  const { level, occupancy, waitingAtClosing } = assessment;
  return {
    missed: where((slot) => stretch.arrivals[slot] > 0 && level[slot] < target.levels[slot]),
    overworked: where((slot) => occupancy[slot] > target.maxOccupancy + 1e-6),
    closingLate: where((slot) => waitingAtClosing[slot] > allowedAtClosing(onDuty[slot], target.overtime)),
  };
}

/**
 * The share of its work that a plan keeps spare. Where a range repeats and nobody gives up, a long target wait could be
 * met at 99.9% occupancy, but only in a steady state that takes months to reach. Such a plan keeps half the standard
 * deviation of a cycle's backlog.
 */
export function reserveShare({ start, patience, arrivals }: Scenario): number {
  if (start !== "cyclic" || patience !== Infinity) return 0;
  return Math.min(TUNING.mostReserve, 1 / Math.sqrt(2 * sum(arrivals)));
}

/** The factor by which a plan falls short of that reserve; 1 where it does not. */
export function reserveShortage({ stretch }: Problem, onDuty: number[]): number {
  const reserve = reserveShare(stretch);
  return reserve === 0 ? 1 : Math.max(1, (1 + reserve) * workPerCapacity(stretch, staffingSteps(stretch, onDuty)));
}
