import { appointChain, type Service } from "../../evaluation/judge.ts";
import type { OnProgress } from "../../model/progress.ts";
import type { Settings } from "../../model/settings.ts";
import type { Target } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import { openAccounts } from "./accounts.ts";
import { planWithinBudget } from "./budget.ts";
import { planCheapest, topUp } from "./cheapest.ts";
import { layErlangGround } from "./erlangGround.ts";
import type { Ground, RoundedPlan, Trial } from "./ground.ts";
import { trimLastPeople } from "./lastPeople.ts";
import { type AppointJudge, layRefinedGround } from "./refinedGround.ts";

/** Whether slots make up for each other, so that no slot can be planned by its own level. */
export const sharesOverSlots = ({ over, budget }: Target): boolean => over !== "slot" || budget !== null;

export function layGround(
  brief: Brief,
  { method, rounding }: Settings,
  appointJudge: AppointJudge = appointChain,
): Ground {
  const isWhole = rounding !== "none";
  return method === "erlang-a" || method === "erlang-c"
    ? layErlangGround(method, brief, isWhole)
    : layRefinedGround(brief, appointJudge, isWhole);
}

/** The plan for a target over a day or a range, or for a budget, and what its judge makes of it. */
export function planSpans(
  brief: Brief,
  settings: Settings,
  onProgress?: OnProgress,
  appointJudge?: AppointJudge,
): Trial & RoundedPlan {
  const ground = layGround(brief, settings, appointJudge);
  const { budget } = brief.target;
  const trial = budget ? planWithinBudget(ground, budget, onProgress) : planCheapest(ground, onProgress);
  const isLoose = !budget && (settings.rounding === "nearest" || settings.rounding === "down");
  return { ...trial, curve: isLoose ? trimLastPeople(ground, trial) : trial.staff };
}

/** The plan with people added in each span that gave too little `service`. null if the seats let none be mended. */
export function mendSpans(brief: Brief, settings: Settings, staff: number[], service: Service): number[] | null {
  const ground = layGround(brief, settings);
  return topUp(ground, openAccounts(brief.scenario, brief.target, ground.deciders), { staff, service });
}
