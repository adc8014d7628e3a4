import type { Evaluation } from "../../model/measures.ts";
import { EXPONENTIAL, type Scenario } from "../../model/scenario.ts";
import { usedHandleTimes } from "./handleMix.ts";
import { chooseVolumes } from "./volumes.ts";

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
  const isRateKnown = scenario.forecastError === 0 && scenario.slotError === 0;
  return hasPlainShapes(scenario) && isRateKnown && usedHandleTimes(scenario).length <= 1;
}

export const chainCanJudge = (scenario: Scenario): boolean =>
  hasPlainShapes(scenario) && chooseVolumes(scenario).suffice;

/** The queue most like this one that the chain can judge. */
export function nearestPlainQueue(scenario: Scenario): Scenario {
  if (chainCanJudge(scenario)) return scenario;
  return {
    ...scenario,
    arrivalScv: 1,
    handleSpread: EXPONENTIAL,
    patienceSpread: EXPONENTIAL,
    forecastError: 0,
    slotError: 0,
  };
}
