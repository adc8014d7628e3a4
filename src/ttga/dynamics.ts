import type { Scenario } from "../model/scenario.ts";
import { decaying } from "./decay.ts";
import { patienceAtTarget } from "./patience.ts";
import type { Presence } from "./presence.ts";
import { curveAhead, makeCurve, type Curve, type TimeGrid } from "./timeGrid.ts";
import { serviceFlow } from "./workload.ts";

/** The terms that the formula and the reading of a plan share. */
export interface Dynamics {
  grid: TimeGrid;
  service: Presence;
  /** μ: that of the slot in which service starts. */
  serviceRate: Curve;
  /** h. On a cyclic grid it is never quite 0, so that periodic solutions exist. */
  hazard: number;
  /** Nobody gives up at the target wait, so nothing pulls the line back to it. */
  drifts: boolean;
  /** The rate at which chance in arrivals, abandonment and service adds to the line's variance. */
  noise: Curve;
  /** The memory terms m and n cross a change of handle time multiplied by this. See `scaleMemory`. */
  memoryScale: Curve;
}

// Both as shares of the slowest service rate.
const LEAST_HAZARD = 1e-12;
const SLOW_HAZARD = 0.1;

export function buildDynamics(scenario: Scenario, grid: TimeGrid, serviceScv = scenario.handleSpread.scv): Dynamics {
  const { handleTime, arrivalScv, targetWait } = scenario;
  const { stillWaiting, hazard } = patienceAtTarget(scenario);
  const service = serviceFlow(scenario, grid);
  const rates = handleTime.map((seconds) => 1 / seconds);
  const slowest = rates.reduce((least, rate) => Math.min(least, rate), Infinity);
  const drifts = hazard < LEAST_HAZARD * slowest;
  const enteringScv = (arrivalScv - 1) * stillWaiting + 1;
  const serviceRate = curveAhead(grid, rates, targetWait);
  return {
    grid,
    service,
    serviceRate,
    hazard: drifts && grid.cyclic ? LEAST_HAZARD * slowest : hazard,
    drifts,
    noise: makeCurve(grid, (step) => enteringScv * service.coming[step] + serviceScv * service.leaving[step]),
    memoryScale: scaleMemory(serviceRate, hazard, slowest),
  };
}

/**
 * (μ − h) m jumps when the handle time changes, by a share of y, and y has no bound as h goes to 0. So below a slow
 * hazard it is more and more (μ − h) m, rather than m, that carries on. With one handle time this changes nothing.
 */
function scaleMemory(serviceRate: Curve, hazard: number, slowest: number): Curve {
  const power = 1 - hazard / (SLOW_HAZARD * slowest);
  if (power <= 0) return new Float64Array(serviceRate.length).fill(1);
  return serviceRate.map((rate) => ((rate - hazard) / slowest) ** power);
}

/** The standard deviation of the line, in people: y = √v, where v' = −2 · fading · v + noise. */
export function lineDeviation({ grid, noise }: Dynamics, fading: Curve): Curve {
  const doubled = fading.map((rate) => 2 * rate);
  return decaying(grid, noise, doubled).map((variance) => Math.sqrt(Math.max(0, variance)));
}

/** (μ − h) u, where u' = −fading · u + input: what the past of the input still does to the line. */
export function solveMemory({ grid, serviceRate, hazard, memoryScale }: Dynamics, input: Curve, fading: Curve): Curve {
  const scaled = makeCurve(grid, (step) => input[step] * memoryScale[step]);
  const memory = decaying(grid, scaled, fading);
  return makeCurve(grid, (step) => ((serviceRate[step] - hazard) * memory[step]) / memoryScale[step]);
}
