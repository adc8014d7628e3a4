import { normalQuantile, normalQuantiles } from "../model/normal.ts";
import { mayNeedStaff, type Scenario } from "../model/scenario.ts";
import { buildDynamics, lineDeviation, solveMemory } from "./dynamics.ts";
import { curveBehind, makeCurve, slotMeans, layTimeGrid, type Curve, type TimeGrid } from "./timeGrid.ts";

/** The formula's two terms: s = max(0, workload + z · margin). */
export interface StaffingTerms {
  grid: TimeGrid;
  /** s₁ */
  workload: Curve;
  /** y − (μ − h) m */
  margin: Curve;
}

export function staffingTerms(scenario: Scenario, serviceScv?: number): StaffingTerms {
  const grid = layTimeGrid(scenario);
  const dynamics = buildDynamics(scenario, grid, serviceScv);
  const workload = dynamics.service.present;
  // Over endless cycles y grows without bound but ever more slowly, and μm catches up with it.
  if (dynamics.drifts && grid.cyclic) return { grid, workload, margin: new Float64Array(grid.steps) };
  const deviation = lineDeviation(dynamics, new Float64Array(grid.steps).fill(dynamics.hazard));
  const memory = solveMemory(dynamics, deviation, dynamics.serviceRate);
  return { grid, workload, margin: makeCurve(grid, (step) => deviation[step] - memory[step]) };
}

/** One service level, or one for each slot of arrival. */
export type Levels = number | number[];

/** The paper's z in each step of the grid. */
export function scoresByStep({ stepsPerSlot }: TimeGrid, levels: Levels): (step: number) => number {
  const scores = typeof levels === "number" ? [normalQuantile(levels)] : normalQuantiles(levels);
  return (step) => scores[Math.min(scores.length - 1, Math.floor(step / stepsPerSlot))];
}

/** The mean of s over each slot, even those that stay closed. */
export function staffInAllSlots(scenario: Scenario, serviceLevel: Levels, serviceScv?: number): number[] {
  const { grid, workload, margin } = staffingTerms(scenario, serviceScv);
  const z = scoresByStep(grid, serviceLevel);
  const staff = makeCurve(grid, (step) => Math.max(0, workload[step] + z(step) * margin[step]));
  return slotMeans(grid, curveBehind(grid, staff, scenario.targetWait));
}

/** Sets the slots that need nobody to 0. */
export function whereNeeded(scenario: Scenario, people: number[]): number[] {
  return mayNeedStaff(scenario).map((needed, slot) => (needed ? people[slot] : 0));
}

/**
 * The people on duty in each slot of one stretch, unrounded, by the two-term Gaussian approximation (TTGA) of
 * Liu, doi:10.1287/opre.2017.1678. The service level is 1 − TPoD. See docs/formulas.md.
 * `serviceScv` replaces c_s² in the safety margin alone, as the paper does to show what that term is worth.
 */
export function formulaStaff(scenario: Scenario, serviceLevel: Levels, serviceScv?: number): number[] {
  return whereNeeded(scenario, staffInAllSlots(scenario, serviceLevel, serviceScv));
}
