import { distributionOf } from "../model/distributions.ts";
import type { Measures } from "../model/measures.ts";
import type { Scenario } from "../model/scenario.ts";
import { staffingSteps, workPerCapacity } from "../model/staffing.ts";
import { lineMeasures } from "./lineMeasures.ts";
import { readPlan } from "./reading.ts";
import { cutIntoSlices } from "./slices.ts";
import { layTimeGrid } from "./timeGrid.ts";
import { waitMeasures } from "./waits.ts";

// Each step costs an integral over patience, so long ranges get fewer than the formula takes.
const MOST_STEPS = 2 ** 18;
// Where fewer than this share would wait out the target, the line about that wait says nothing of the real one.
const FEW_STILL_WAITING = 1e-3;

/**
 * The paper's Gaussian approximations of any plan for one stretch. They are limits for large, overloaded systems in
 * which people give up; docs/formulas.md says where they hold.
 */
export function approximateMeasures(scenario: Scenario, onDuty: number[]): Measures {
  const grid = layTimeGrid(scenario, MOST_STEPS);
  const load = workPerCapacity(scenario, staffingSteps(scenario, onDuty));
  const atTarget = readPlan(scenario, onDuty, grid);
  const targetWait = typicalWait(scenario, load);
  const reading = targetWait === scenario.targetWait ? atTarget : readPlan({ ...scenario, targetWait }, onDuty, grid);
  const measures = { ...waitMeasures(scenario, onDuty, atTarget, reading), ...lineMeasures(scenario, onDuty, reading) };
  const neverClears = grid.cyclic && scenario.patience === Infinity && load >= 1 - 1e-9;
  return neverClears ? withEndlessLine(scenario, onDuty, measures) : measures;
}

/** The target wait, or, if hardly anyone is that patient, the wait that thins the work to what the staff can do. */
function typicalWait({ patience, patienceSpread, targetWait }: Scenario, load: number): number {
  const distribution = distributionOf(patience, patienceSpread);
  if (distribution.tail(targetWait) >= FEW_STILL_WAITING) return targetWait;
  if (load <= 1) return 0;
  const thinned = cutIntoSlices(distribution).find(({ to }) => distribution.tail(to) <= 1 / load);
  return Math.min(targetWait, thinned?.from ?? targetWait);
}

/** Cycle after cycle brings more work than the staff can do, and nobody gives up. */
function withEndlessLine({ arrivals }: Scenario, onDuty: number[], measures: Measures): Measures {
  const whereAnyArrive = (value: number, bySlot: number[]): number[] =>
    bySlot.map((otherwise, slot) => (arrivals[slot] > 0 ? value : otherwise));
  return {
    tpod: whereAnyArrive(1, measures.tpod),
    serviceLevel: whereAnyArrive(0, measures.serviceLevel),
    delayed: whereAnyArrive(1, measures.delayed),
    abandoned: measures.abandoned,
    meanWait: whereAnyArrive(Infinity, measures.meanWait),
    meanQueue: arrivals.map(() => Infinity),
    occupancy: onDuty.map((people) => Number(people > 0)),
  };
}
