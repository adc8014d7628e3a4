import { InputError } from "../../model/errors.ts";
import type { Evaluation } from "../../model/measures.ts";
import { EXPONENTIAL, type Scenario } from "../../model/scenario.ts";
import { usedHandleTimes } from "./handleMix.ts";
import { volumesSuffice } from "./volumes.ts";

/** The longest line, in people, that the chain holds. */
export const LONGEST_LINE = 250_000;
/** What the chain's levels are held to wherever it approximates. */
const CLOSE_ENOUGH = 0.015;

export const isCloseEnough = ({ approximateWithin = 0 }: Evaluation): boolean => approximateWithin <= CLOSE_ENOUGH;

function hasPlainShapes({ arrivalScv, handleSpread, patience, patienceSpread }: Scenario): boolean {
  return (
    arrivalScv === 1 &&
    handleSpread.shape === "exponential" &&
    (patience === Infinity || patienceSpread.shape === "exponential")
  );
}

/** Whether the queue is a Markov chain: Poisson arrivals at a known rate, and exponential times of one mean each. */
export function chainIsExact(scenario: Scenario): boolean {
  return hasPlainShapes(scenario) && scenario.forecastError === 0 && usedHandleTimes(scenario).length <= 1;
}

export const chainCanJudge = (scenario: Scenario): boolean => hasPlainShapes(scenario) && volumesSuffice(scenario);

/** The queue most like this one that the chain can judge. */
export function nearestPlainQueue(scenario: Scenario): Scenario {
  if (chainCanJudge(scenario)) return scenario;
  return { ...scenario, arrivalScv: 1, handleSpread: EXPONENTIAL, patienceSpread: EXPONENTIAL, forecastError: 0 };
}

/** Refuses a plan under which the line, by its mean flow and three standard deviations, would be too long to hold. */
export function checkLineLength(scenario: Scenario, onDuty: number[], busiestDay: number): void {
  const { arrivals, handleTime, slotSeconds, patience } = scenario;
  const kept = Math.exp(-slotSeconds / patience);
  const lasting = patience === Infinity ? 1 : (-Math.expm1(-slotSeconds / patience) * patience) / slotSeconds;
  let line = 0;
  let variance = 0;
  let staying = 0;
  arrivals.forEach((forecast, slot) => {
    if (forecast > 0 || onDuty[slot] > 0) staying = onDuty[slot];
    const count = busiestDay * forecast;
    const served = (staying * slotSeconds) / handleTime[slot];
    line = Math.max(0, line * kept + (count - served) * lasting);
    // With staff to spare, the line keeps to its steady length however many pass through.
    const steady = line === 0 && served > count ? count / (served - count) : Infinity;
    variance = Math.min(steady ** 2, variance * kept ** 2 + (count + Math.min(served, count + line)) * lasting);
    if (line + 3 * Math.sqrt(variance) <= LONGEST_LINE) return;
    throw new InputError(
      `The line could pass the limit of ${LONGEST_LINE.toLocaleString("en-GB")} people waiting at once, in slot ${slot + 1}. ` +
        "Check the arrivals, the handle time and the target wait, or add staff.",
    );
  });
}
