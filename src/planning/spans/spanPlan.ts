import type { OnProgress } from "../../model/progress.ts";
import type { Target } from "../../model/target.ts";
import { planWithinBudget } from "./budget.ts";
import { planCheapest } from "./cheapest.ts";
import type { Ground, Trial } from "./ground.ts";

/** Whether slots make up for each other, so that no slot can be planned by its own level. */
export const sharesOverSlots = ({ over, budget }: Target): boolean => over !== "slot" || budget !== null;

/** The plan for a target over a day or a range, or for a budget. */
export function planSpans(ground: Ground, onProgress?: OnProgress): Trial {
  const { budget } = ground.brief.target;
  return budget ? planWithinBudget(ground, budget, onProgress) : planCheapest(ground, onProgress);
}
