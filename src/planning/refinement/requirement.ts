import { type OnProgress, roundOf } from "../../model/progress.ts";
import { atDeadlines } from "./deadlines.ts";
import { levelGaps, type Problem, reserveShortage } from "./problem.ts";
import { TUNING } from "./tuning.ts";

export interface Requirement {
  /** The best estimate: the last curve that was judged, with one more correction. */
  curve: number[];
  judged: number[];
  /** What the judge made of `judged`. */
  gaps: number[];
}

const USUAL_ROUNDS = 5;

function withinBounds(problem: Problem, curve: number[]): number[] {
  const { deadlines, floors, ceilings } = problem;
  const bounded = curve.map((people, slot) => (deadlines.isOpen[slot] ? Math.max(floors[slot], people) : 0));
  const shortage = reserveShortage(problem, bounded);
  return bounded.map((people, slot) =>
    Math.min(ceilings[slot], Number.isFinite(shortage) ? people * shortage : Number(deadlines.isOpen[slot])),
  );
}

/** Halves a slot's gain when it overshoots, and raises it while the slot barely moves. */
function nextGain(gain: number, pull: number, lastPull: number, people: number): number {
  const left = lastPull === 0 ? 0 : pull / lastPull;
  if (left < -0.4) return gain / 2;
  // After a jump in demand, a large centre's level answers to shares of its staff, and not to their square root.
  const { near, far, farFromGap } = TUNING.mostGain;
  const most = Math.max(Math.abs(pull) > farFromGap ? far : near, Math.sqrt(people) / 5);
  return Math.min(most, left > 0.6 ? gain * 1.6 : gain);
}

/**
 * The unrounded people on duty at which each slot just meets the target. Each round judges the curve, moves each gap
 * to the staff who decide it, and passes it through the formula's filter. Without the filter, a slot would be
 * corrected for its neighbours' errors, and the plan would come out saw-toothed where service outlasts a slot.
 * A slot is left alone once its gap in z is within `closeEnough`.
 */
export function findRequirement(
  problem: Problem,
  guess: number[],
  closeEnough: number[],
  onProgress?: OnProgress,
): Requirement {
  const { judge, deadlines, response, floors, ceilings } = problem;
  const { widestStep } = TUNING;
  let judged = withinBounds(problem, guess);
  let gains = judged.map(() => TUNING.firstGain);
  let lastPulls = judged.map(() => 0);
  const limit = (change: number, slot: number): number => {
    if (!deadlines.isOpen[slot]) return 0;
    const widest = widestStep.share * judged[slot] + widestStep.people;
    const most = Math.min(widest + response.peoplePerZ[slot], ceilings[slot] - judged[slot]);
    return Math.min(most, Math.max(change, -widest, floors[slot] - judged[slot]));
  };
  for (let round = 0; ; round++) {
    const gaps = levelGaps(problem, judge.glance(judged, roundOf(onProgress, round, USUAL_ROUNDS)));
    const pulls = atDeadlines(deadlines, gaps).map((pull, slot) =>
      (pull < 0 ? judged[slot] <= floors[slot] : judged[slot] >= ceilings[slot]) ? 0 : pull,
    );
    const isOff = pulls.map((pull, slot) => Math.abs(pull) > closeEnough[slot]);
    gains = gains.map((gain, slot) =>
      isOff[slot] ? nextGain(gain, pulls[slot], lastPulls[slot], judged[slot]) : gain,
    );
    lastPulls = pulls;
    const changes = response.staffFor(
      pulls.map((pull, slot) => pull * gains[slot]),
      limit,
    );
    const curve = withinBounds(
      problem,
      judged.map((people, slot) => people + changes[slot]),
    );
    if (!isOff.includes(true) || round + 1 === TUNING.mostCurveRounds) return { curve, judged, gaps };
    // A slot that keeps its value costs the chain nothing in the next round.
    const hasMoved = (slot: number): boolean =>
      isOff[slot] || Math.abs(curve[slot] - judged[slot]) > closeEnough[slot] * response.peoplePerZ[slot];
    judged = judged.map((people, slot) => (hasMoved(slot) ? curve[slot] : people));
  }
}
