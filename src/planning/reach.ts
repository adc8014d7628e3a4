import type { Verdict } from "../evaluation/verdict/verdict.ts";
import { isInputError } from "../model/errors.ts";
import type { TargetedStudy } from "../model/study.ts";
import { type Cost, liftLimits } from "./spans/unhindered.ts";
import type { PlanRequest } from "./steering/draft.ts";

/** How a plan's hours stand to those of its target. */
export interface Reach {
  /** What the target would take. null unless a budget, the seats or the shifts keep the plan from it. */
  needed: Cost | null;
  /** An estimate of the least paid hours in which any plan could do as this one is asked to. */
  leastHours: number | null;
}

/** Whether a plan falls short where a budget or the seats may be the cause. */
export const isHeldBack = ({ settings }: TargetedStudy, { outcome, capped }: Verdict): boolean =>
  capped.length > 0 || (settings.staffHours !== null && outcome !== "holds");

/** The plan that meets a study's target in the real queue, whatever it takes. */
export const requestUnhindered = ({ scenario, serviceLevel, settings }: TargetedStudy): PlanRequest =>
  liftLimits({ scenario, target: serviceLevel, settings: { ...settings, method: "refined" } });

/** A verdict is still of use where the plan that would meet the target is past a limit of the planner. */
export function passOverRefusal(error: unknown): null {
  if (isInputError(error)) return null;
  throw error;
}
