import type { Method, Rounding } from "../model/settings.ts";
import { formulaStaff } from "../ttga/formula.ts";
import { type Bounds, boundsOnDuty, paidBounds, roundWithin, toPaid } from "./bounds.ts";
import type { Brief } from "./brief.ts";
import { erlangStaff } from "./erlangStaff.ts";

/** The methods that need no judge. */
export type DirectMethod = Exclude<Method, "refined">;

/** The unrounded people available in one stretch, and their bounds. */
export function directNeed(method: DirectMethod, brief: Brief): Bounds & { need: number[] } {
  const { scenario, target } = brief;
  const need =
    method === "formula" ? formulaStaff(scenario, target.levels) : erlangStaff(method, scenario, target.levels, target);
  const hasWork = need.map((people, slot) => scenario.arrivals[slot] > 0 || people >= 0.5);
  return { need, ...boundsOnDuty(brief, method, hasWork) };
}

/** Rounds twice, as other calculators do: whole people on duty, and then whole people paid. */
export function directPlan(method: DirectMethod, brief: Brief, rounding: Rounding): number[] {
  const { shrinkage, unavailable, lost } = brief.rules;
  const { need, ...bounds } = directNeed(method, brief);
  const lostOnDuty = need.map(() => unavailable);
  const onDuty = roundWithin(toPaid(need, lostOnDuty), paidBounds(bounds, lostOnDuty, rounding), rounding);
  const { ceilings } = paidBounds(bounds, lost, rounding);
  return roundWithin(toPaid(onDuty, shrinkage), { floors: need.map(() => 0), ceilings }, rounding);
}
