import { hasLevel } from "../../evaluation/verdict/conditions.ts";
import { busySlots, lowestSlot } from "../../evaluation/verdict/slots.ts";
import type { Evaluation } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { weightedMean } from "../../model/sums.ts";
import { inEverySlot } from "./ground.ts";
import { estimateLeastHours } from "./leastHours.ts";
import { withoutBudget } from "./unhindered.ts";

/** The least hours for the study's target or, on a budget, for the overall level that its plan gives. */
export function findLeastHours(study: TargetedStudy, staff: number[], predicted: Evaluation): number | null {
  const { scenario, settings } = study;
  const [target, slots] = [studyTarget(study), busySlots(study)];
  // The curves know only the average day.
  if (target.confidence !== null || slots.length === 0) return null;
  if (!target.budget) return estimateLeastHours(scenario, target, settings, staff, predicted);
  if (!hasLevel(target)) return null;
  const { serviceLevel } = predicted;
  const [overall, lowest] = [
    weightedMean(serviceLevel, scenario.arrivals),
    serviceLevel[lowestSlot(slots, serviceLevel)],
  ];
  const floors = target.budget.floors.map((floor, slot) => (serviceLevel[slot] < floor ? lowest : floor));
  const achieved = { ...inEverySlot(target, floors), over: "range" as const, aims: floors.map(() => overall - 1e-9) };
  return estimateLeastHours(scenario, achieved, withoutBudget(settings), staff, predicted);
}
