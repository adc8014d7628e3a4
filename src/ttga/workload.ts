import { distributionOf } from "../model/distributions.ts";
import type { Scenario } from "../model/scenario.ts";
import { patienceAtTarget } from "./patience.ts";
import { convolvePresence, type Presence } from "./presence.ts";
import { cutIntoSlices } from "./slices.ts";
import { curveBehind, slotMeans, layTimeGrid, type TimeGrid } from "./timeGrid.ts";

/**
 * Service if everyone waited exactly the target wait: the paper's b (coming), d (leaving) and s₁ (present).
 * Work keeps the handle time of the slot in which it arrived.
 */
export function serviceFlow(scenario: Scenario, grid: TimeGrid): Presence {
  const { arrivals, slotSeconds, handleTime, handleSpread } = scenario;
  const { stillWaiting } = patienceAtTarget(scenario);
  const entering = arrivals.map((count) => (stillWaiting * count) / slotSeconds);
  return convolvePresence(grid, entering, cutIntoSlices(distributionOf(1, handleSpread)), handleTime);
}

/** The mean number in service in each slot of one stretch (s₁). With a target wait of 0 it is the offered load. */
export function meanWorkload(scenario: Scenario): number[] {
  const grid = layTimeGrid(scenario);
  return slotMeans(grid, curveBehind(grid, serviceFlow(scenario, grid).present, scenario.targetWait));
}
