import { normalDensity } from "../model/normal.ts";
import type { Scenario } from "../model/scenario.ts";
import type { PriceOf } from "../model/settings.ts";
import { type Levels, scoresByStep, staffInAllSlots, staffingTerms, whereNeeded } from "./formula.ts";
import { curveBehind, makeCurve, shortestTimeScale, slotMeans } from "./timeGrid.ts";

const ONE_POINT = 0.01;

/**
 * The formula's marginal price of staffing in each slot of one stretch: the extra people on duty for one more point
 * of service level (−∂s/∂α ÷ 100), or for one second less of target wait (−∂s/∂w).
 */
export function formulaPrice(scenario: Scenario, serviceLevel: Levels, priceOf: PriceOf): number[] {
  return priceOf === "level" ? priceOfLevel(scenario, serviceLevel) : priceOfWait(scenario, serviceLevel);
}

function priceOfLevel(scenario: Scenario, serviceLevel: Levels): number[] {
  const { grid, workload, margin } = staffingTerms(scenario);
  const z = scoresByStep(grid, serviceLevel);
  const price = makeCurve(grid, (step) =>
    workload[step] + z(step) * margin[step] > 0 ? margin[step] * (ONE_POINT / normalDensity(z(step))) : 0,
  );
  return whereNeeded(scenario, slotMeans(grid, curveBehind(grid, price, scenario.targetWait)));
}

/** A difference over up to a second, since a constant patience makes the staff jump where it equals the wait. */
function priceOfWait(scenario: Scenario, serviceLevel: Levels): number[] {
  const reach = Math.min(0.5, shortestTimeScale(scenario) / 100);
  const shorter = Math.max(0, scenario.targetWait - reach);
  const longer = scenario.targetWait + reach;
  const [more, fewer] = [shorter, longer].map((targetWait) =>
    staffInAllSlots({ ...scenario, targetWait }, serviceLevel),
  );
  const price = more.map((people, slot) => (people - fewer[slot]) / (longer - shorter));
  return whereNeeded(scenario, price);
}
