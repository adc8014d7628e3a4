import jStat from "jstat";
import { nearestPlainQueue } from "../../evaluation/chain/scope.ts";
import { appointChain } from "../../evaluation/judge.ts";
import { normalQuantiles } from "../../model/normal.ts";
import { sliceScenario } from "../../model/scenario.ts";
import { largest } from "../../model/sums.ts";
import { formulaStaff } from "../../ttga/formula.ts";
import { sliceBrief } from "../brief.ts";
import { poseProblem, type Problem } from "./problem.ts";
import { findRequirement } from "./requirement.ts";
import { TUNING } from "./tuning.ts";

/** The paper's formula, with room for what it overlooks. */
function guessByFormula({ stretch, target, deadlines, response }: Problem): number[] {
  const z = normalQuantiles(target.levels);
  const formula = formulaStaff({ ...stretch, targetWait: deadlines.lag }, target.levels);
  return formula.map((people, slot) => people + Math.max(0, z[slot]) * response.overlookedPeoplePerZ[slot]);
}

/** How far off the formula is, in z, on the slots that lead up to the busiest. */
function measureFormulaError({ brief, stretch }: Problem): number {
  const { slots } = TUNING.pilot;
  const from = Math.max(0, stretch.arrivals.indexOf(largest(stretch.arrivals)) + 1 - slots);
  const scenario = nearestPlainQueue({ ...sliceScenario(stretch, from, from + slots), start: "empty" });
  const part = sliceBrief(brief, { from, to: from + slots, scenario });
  const pilot = poseProblem(part, appointChain(part), false);
  const guess = guessByFormula(pilot);
  const closeEnough = guess.map(() => TUNING.closeEnough);
  const { curve } = findRequirement(pilot, guess, closeEnough);
  const errors = curve.flatMap((people, slot) =>
    people > pilot.floors[slot] && people < pilot.ceilings[slot]
      ? [(people - guess[slot]) / pilot.response.peoplePerZ[slot]]
      : [],
  );
  return errors.length > 0 ? jStat.median(errors) : 0;
}

/** Where the search for the need starts. The formula errs alike in most slots, so a long range measures that first. */
export function firstGuess(problem: Problem): number[] {
  const guess = guessByFormula(problem);
  if (guess.length < TUNING.pilot.fromSlots) return guess;
  const error = measureFormulaError(problem);
  return guess.map((people, slot) => people + error * problem.response.peoplePerZ[slot]);
}
