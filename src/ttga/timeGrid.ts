import type { Scenario } from "../model/scenario.ts";

/**
 * Equal steps on which the formula's equations are solved. The grid follows the arrivals: its time τ stands for the
 * clock time τ + w, when those who arrived at τ enter service. A curve holds its mean over each step.
 */
export interface TimeGrid {
  slots: number;
  stepsPerSlot: number;
  steps: number;
  stepSeconds: number;
  cyclic: boolean;
}

export type Curve = Float64Array;

/**
 * The error of a slot's mean goes as step² ÷ (slot × the shortest time scale). These steps keep it near a
 * ten-thousandth of the change from one slot to the next, unless that would take more than `mostSteps`.
 */
export function layTimeGrid(scenario: Scenario, mostSteps = 2 ** 21): TimeGrid {
  const { arrivals, slotSeconds, start } = scenario;
  const slots = arrivals.length;
  const wanted = Math.ceil(32 * Math.sqrt(slotSeconds / shortestTimeScale(scenario)));
  const stepsPerSlot = Math.max(4, Math.min(wanted, 512, Math.floor(mostSteps / slots)));
  const stepSeconds = slotSeconds / stepsPerSlot;
  return { slots, stepsPerSlot, steps: slots * stepsPerSlot, stepSeconds, cyclic: start === "cyclic" };
}

/** The least of the patience and the handle times. */
export function shortestTimeScale({ handleTime, patience }: Scenario): number {
  return handleTime.reduce((least, seconds) => Math.min(least, seconds), patience);
}

/** `Float64Array.from` does the same, ten times more slowly. */
export function makeCurve({ steps }: TimeGrid, valueAt: (step: number) => number): Curve {
  const curve = new Float64Array(steps);
  for (let step = 0; step < steps; step++) curve[step] = valueAt(step);
  return curve;
}

/** What a value that is set slot by slot will be `seconds` later. `afterEnd` follows a range that is not cyclic. */
export function curveAhead(
  grid: TimeGrid,
  bySlot: number[],
  seconds: number,
  afterEnd = bySlot[grid.slots - 1],
): Curve {
  const { slots, stepsPerSlot, cyclic } = grid;
  const whole = Math.floor(seconds / grid.stepSeconds);
  const part = seconds / grid.stepSeconds - whole;
  const valueAt = (step: number): number => {
    const slot = Math.floor(step / stepsPerSlot);
    if (slot < slots) return bySlot[slot];
    return cyclic ? bySlot[slot % slots] : afterEnd;
  };
  return makeCurve(grid, (step) => {
    const value = valueAt(step + whole);
    return value + part * (valueAt(step + whole + 1) - value);
  });
}

/** What a curve was `seconds` earlier: 0 before an empty start. With the target wait, this is back in clock time. */
export function curveBehind(grid: TimeGrid, curve: Curve, seconds: number): Curve {
  const { steps, cyclic } = grid;
  const whole = Math.floor(seconds / grid.stepSeconds);
  const part = seconds / grid.stepSeconds - whole;
  const valueAt = (step: number): number => {
    if (step >= 0) return curve[step];
    return cyclic ? curve[((step % steps) + steps) % steps] : 0;
  };
  return makeCurve(grid, (step) => (1 - part) * valueAt(step - whole) + part * valueAt(step - whole - 1));
}

export function slotMeans({ slots, stepsPerSlot }: TimeGrid, curve: Curve): number[] {
  return Array.from({ length: slots }, (_, slot) => {
    let sum = 0;
    for (let step = slot * stepsPerSlot; step < (slot + 1) * stepsPerSlot; step++) sum += curve[step];
    return sum / stepsPerSlot;
  });
}
