import { normalQuantiles } from "../../model/normal.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import { formulaStaff } from "../../ttga/formula.ts";
import { atDeadlines } from "./deadlines.ts";
import { levelGaps, type Problem, reserveShortage } from "./problem.ts";
import { TUNING } from "./tuning.ts";

const USUAL_ROUNDS = 6;

function withinBounds(problem: Problem, curve: number[]): number[] {
  const { deadlines, floors, ceilings } = problem;
  const bounded = curve.map((people, slot) => (deadlines.isOpen[slot] ? Math.max(floors[slot], people) : 0));
  const shortage = reserveShortage(problem, bounded);
  return bounded.map((people, slot) =>
    Math.min(ceilings[slot], Number.isFinite(shortage) ? people * shortage : Number(deadlines.isOpen[slot])),
  );
}

/** The paper's formula, with room for what it overlooks. */
export function firstGuess({ stretch, target, deadlines, response }: Problem): number[] {
  const z = normalQuantiles(target.levels);
  const formula = formulaStaff({ ...stretch, targetWait: deadlines.lag }, target.levels);
  return formula.map((people, slot) => people + Math.max(0, z[slot]) * response.overlookedPeoplePerZ[slot]);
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
 */
export function findRequirement(problem: Problem, guess: number[], onProgress?: OnProgress): number[] {
  const { judge, deadlines, response, floors, ceilings } = problem;
  const { closeEnough, widestStep } = TUNING;
  let curve = withinBounds(problem, guess);
  let gains = curve.map(() => TUNING.firstGain);
  let lastPulls = curve.map(() => 0);
  const limit = (change: number, slot: number): number => {
    if (!deadlines.isOpen[slot]) return 0;
    const widest = widestStep.share * curve[slot] + widestStep.people;
    return Math.min(
      widest + response.peoplePerZ[slot],
      ceilings[slot] - curve[slot],
      Math.max(change, -widest, floors[slot] - curve[slot]),
    );
  };
  for (let round = 0; round < TUNING.mostCurveRounds; round++) {
    const gaps = levelGaps(problem, judge.glance(curve, roundOf(onProgress, round, USUAL_ROUNDS)));
    const pulls = atDeadlines(deadlines, gaps).map((pull, slot) =>
      (pull < 0 ? curve[slot] <= floors[slot] : curve[slot] >= ceilings[slot]) ? 0 : pull,
    );
    const isOff = pulls.map((pull) => Math.abs(pull) > closeEnough);
    gains = gains.map((gain, slot) => (isOff[slot] ? nextGain(gain, pulls[slot], lastPulls[slot], curve[slot]) : gain));
    lastPulls = pulls;
    const changes = response.staffFor(
      pulls.map((pull, slot) => pull * gains[slot]),
      limit,
    );
    const next = withinBounds(
      problem,
      curve.map((people, slot) => people + changes[slot]),
    );
    if (!isOff.includes(true)) return next;
    // A slot that keeps its value costs the chain nothing in the next round.
    const hasMoved = (slot: number): boolean =>
      isOff[slot] || Math.abs(next[slot] - curve[slot]) > closeEnough * response.peoplePerZ[slot];
    curve = curve.map((people, slot) => (hasMoved(slot) ? next[slot] : people));
  }
  return withinBounds(problem, curve);
}
