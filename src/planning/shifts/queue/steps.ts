import { type ByPromise, plus } from "../../spans/accounts.ts";
import type { Rung } from "../../spans/rungs.ts";

/** So many more people in a slot, and what they take off an account's excess together. */
export interface Step {
  people: number;
  gain: ByPromise;
}

/** Steps lengthen by this share of their distance from the last cover, where the curves are less true anyway. */
const COARSENING = 0.25;

const join = (one: Step, other: Step): Step => ({
  people: one.people + other.people,
  gain: plus(one.gain, other.gain),
});

/**
 * A slot's rungs as steps of which each gives less than the one before, so that a programme takes them in order. Where
 * a line is overloaded, the first people give less than the next, and are joined with them.
 */
export function smoothRungs(rungs: Rung[], near: number): Step[] {
  const steps: Step[] = [];
  for (const { from, to, gain } of rungs) {
    let step = { people: to - from, gain };
    const isJoined = (last: Step): boolean =>
      last.people + step.people <= COARSENING * Math.abs(from - near) ||
      step.gain.some((value, promise) => value / step.people > last.gain[promise] / last.people + 1e-9);
    while (steps.length > 0 && isJoined(steps.at(-1)!)) step = join(steps.pop()!, step);
    steps.push(step);
  }
  return steps;
}

/** What so many people gain of a promise by climbing the steps. */
export function climb(steps: Step[], people: number, promise: number): number {
  let [left, gained] = [people, 0];
  for (const step of steps) {
    gained += (step.gain[promise] * Math.max(0, Math.min(step.people, left))) / step.people;
    left -= step.people;
  }
  return gained;
}
