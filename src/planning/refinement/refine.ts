import { InputError } from "../../model/errors.ts";
import { type OnProgress, partOf } from "../../model/progress.ts";
import type { Rounding } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds, roundWithin, toPaid } from "../bounds.ts";
import { keepPace } from "../flat/pace.ts";
import { FlatSearch } from "../flat/search.ts";
import { spreadsFlat } from "./deadlines.ts";
import { firstGuess } from "./firstGuess.ts";
import { withoutHoles } from "./holes.ts";
import { helpFromNeighbours } from "./neighbours.ts";
import type { Problem } from "./problem.ts";
import { type JudgedPlan, repair } from "./repair.ts";
import { findRequirement } from "./requirement.ts";
import { trim } from "./trim.ts";
import { TUNING } from "./tuning.ts";

/** Paid people who meet the target, and the unrounded need that they were rounded from. */
export interface RefinedPlan extends JudgedPlan {
  curve: number[];
}

export const noPlan = (): InputError =>
  new InputError("serviceLevel: no plan was found that meets this level in every slot. Lower it, or allow more runs.", {
    field: "serviceLevel",
  });

// Shares of the time, for progress.
const CURVE_DONE = 0.45;
const REPAIR_DONE = 0.65;
const IN_TIME_DONE = 0.7;

function refineFlat(problem: Problem, rounding: "up" | "none", onProgress: OnProgress): RefinedPlan | null {
  const search = new FlatSearch();
  const onSearch = partOf(onProgress, 0, 0.9);
  const staff =
    rounding === "up"
      ? keepPace(problem, search.wholePeople(problem, onSearch), search.curve)
      : toPaid(search.settle(problem, onSearch), problem.shrinkage);
  const plan = repair(problem, staff, rounding, partOf(onProgress, 0.9, 1));
  return plan && { ...plan, curve: toPaid(search.curve, problem.shrinkage) };
}

function refineInTime(problem: Problem, rounding: "up" | "none", onProgress: OnProgress): RefinedPlan | null {
  const closeEnough = problem.response.zPerPerson.map((z) =>
    Math.max(TUNING.closeEnough, rounding === "up" ? TUNING.closeInPeople * z : 0),
  );
  const need = findRequirement(problem, firstGuess(problem), closeEnough, partOf(onProgress, 0, CURVE_DONE));
  const curve = toPaid(need.curve, problem.shrinkage);
  const bounds = paidBounds(problem, problem.shrinkage, rounding);
  const fill = (staff: number[]): number[] =>
    rounding === "up" ? withoutHoles(problem, curve, staff, bounds.ceilings) : staff;
  const onRepair = partOf(onProgress, CURVE_DONE, REPAIR_DONE);
  const repaired = repair(problem, fill(roundWithin(curve, bounds, rounding)), rounding, onRepair, fill);
  if (!repaired || rounding === "none") return repaired && { ...repaired, curve };
  return { ...trim(problem, curve, helpFromNeighbours(problem, repaired), partOf(onProgress, REPAIR_DONE, 1)), curve };
}

/**
 * The fewest paid people, whole unless `rounding` is none, who meet the target in one stretch. They are judged as they
 * will be on duty, so shrinkage is rounded once. null if no plan is found.
 */
export function refine(problem: Problem, rounding: Rounding, onProgress: OnProgress): RefinedPlan | null {
  const exact = rounding === "none" ? "none" : "up";
  const { brief, deadlines } = problem;
  if (deadlines.isFlat) return refineFlat(problem, exact, onProgress);
  if (!spreadsFlat(brief, TUNING.flatRivalFromSlots)) return refineInTime(problem, exact, onProgress);
  const inTime = refineInTime(problem, exact, partOf(onProgress, 0, IN_TIME_DONE));
  const flat = refineFlat(problem.poseFlat(), exact, partOf(onProgress, IN_TIME_DONE, 1));
  return inTime && (!flat || sum(inTime.staff) <= sum(flat.staff)) ? inTime : flat;
}

/** Rounding to nearest or down makes no promise: it is the curve rounded, and never more than the plan that holds. */
export function roundLoosely(
  problem: Problem,
  { staff, curve }: Omit<RefinedPlan, "assessment">,
  rounding: Rounding,
): number[] {
  if (rounding === "up" || rounding === "none") return staff;
  const rounded = roundWithin(curve, paidBounds(problem, problem.shrinkage, rounding), rounding);
  return rounded.map((people, slot) => Math.min(people, staff[slot]));
}
