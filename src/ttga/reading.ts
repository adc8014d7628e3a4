import type { Scenario } from "../model/scenario.ts";
import { staffingSteps, stepAfterEnd } from "../model/staffing.ts";
import { buildDynamics, lineDeviation, solveMemory, type Dynamics } from "./dynamics.ts";
import { curveAhead, makeCurve, type Curve, type TimeGrid } from "./timeGrid.ts";

/** The formula run backwards: where a given plan leaves the line, against a line that takes the target wait. */
export interface Reading {
  /** The wait, in seconds, about which the plan was read. */
  wait: number;
  dynamics: Dynamics;
  /** The people who serve when that wait is up. */
  servers: Curve;
  /** How much shorter the line is on average, in people: x. The plan delivers z = x ÷ y. */
  lead: Curve;
  /** y */
  deviation: Curve;
}

/** Reads a plan for one stretch. A fraction of a person counts as that much capacity throughout the slot. */
export function readPlan(scenario: Scenario, onDuty: number[], grid: TimeGrid): Reading {
  const dynamics = buildDynamics(scenario, grid);
  const { service, serviceRate, hazard } = dynamics;
  const { serving, closed, afterEnd } = listServing(scenario, onDuty);
  const servers = curveAhead(grid, serving, scenario.targetWait, afterEnd);
  const [closedNow, closedAhead] = [0, scenario.targetWait].map((seconds) => curveAhead(grid, closed, seconds));

  // Once a closed line has emptied, those who stayed go home, and the next opening owes nothing to the last.
  const emptied = makeCurve(grid, (step) =>
    service.coming[step] > 0 ? 0 : Math.max(closedNow[step], closedAhead[step]),
  );
  const fading = makeCurve(grid, (step) => hazard + emptied[step] * serviceRate[step]);
  const spare = makeCurve(grid, (step) => (1 - emptied[step]) * (servers[step] - service.present[step]));
  const memory = solveMemory(dynamics, spare, fading);
  const lead = makeCurve(grid, (step) => spare[step] + memory[step]);
  return { wait: scenario.targetWait, dynamics, servers, lead, deviation: lineDeviation(dynamics, fading) };
}

/** Who serves in each slot and after the last, those who stay on after closing included. `closed` is 1 or 0. */
export function listServing(
  scenario: Scenario,
  onDuty: number[],
): { serving: number[]; closed: number[]; afterEnd: number } {
  const steps = staffingSteps(scenario, onDuty);
  const serving = [...onDuty];
  const closed = onDuty.map(() => 0);
  for (const { slot, servers } of steps.filter((step) => step.closed)) {
    serving[slot] = servers;
    closed[slot] = 1;
  }
  return { serving, closed, afterEnd: stepAfterEnd(steps).servers };
}
