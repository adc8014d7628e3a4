import { isInputError } from "../../model/errors.ts";
import type { Evaluation } from "../../model/measures.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import { peopleAvailable } from "../../model/slotRules.ts";
import { saturationOf, staffingSteps } from "../../model/staffing.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { largest, sum, weightedMean } from "../../model/sums.ts";
import { hasCaps } from "../../model/target.ts";
import { simulationOptionsOf } from "../engines.ts";
import { evaluateLevels, evaluatePlan } from "../evaluate.ts";
import { simulate } from "../simulation/simulate.ts";
import type { Simulation } from "../simulation/types.ts";
import { listClosings } from "../verdict/closing.ts";
import { type Condition, findFigure, isCap, listConditions } from "../verdict/conditions.ts";
import { readCalculation, readSimulation } from "../verdict/readings.ts";
import { findLimit, MOST_GROWTH } from "./limitSearch.ts";

/** How a plan stands up to more arrivals. Growth is a share of the forecast, and is negative where less must come. */
export interface Headroom {
  /** The overall level with `BUSIER` more arrivals. null where that is past what an engine can judge. */
  busierLevel: number | null;
  /** The most growth at which all of the target is met, and no more than is allowed waits at closing. */
  growth: number;
  /** The same, where only the whole range has to reach the level and keep the caps, on average. */
  overallGrowth: number;
}

/** A plan under some growth. Margins are logarithms of ratios, and are negative where it fails. */
interface Trial {
  level: number | null;
  wholeTarget: number;
  overall: number;
  /** Infinity where it was not looked at. */
  closing: number;
}

export const BUSIER = 0.1;
/** A margin of 0.05 is under a point of service level. Simulated ones are noisier than that, and slow to come by. */
const PRECISION = { calculated: { growth: 0.001, margin: 0.05 }, simulated: { growth: 0.015, margin: 0.75 } };
const USUAL_TRIALS = 6;
/** Once a quarter of what may wait at closing does, that is likely to set the limit. */
const CLOSING_IS_NEAR = Math.log(4);
const PAST_JUDGING: Trial = { level: null, wholeTarget: -30, overall: -30, closing: Infinity };

function logOdds(share: number): number {
  const inside = Math.min(1 - 1e-6, Math.max(1e-6, share));
  return Math.log(inside / (1 - inside));
}

/**
 * Whether a repeating range in which nobody gives up has next to no capacity spare: under 1%, and under a quarter of the
 * standard deviation of a cycle's backlog. A long wait may be met even so, but only in a steady state that takes months.
 */
function isOnTheBrink(scenario: Scenario, onDuty: number[]): boolean {
  if (scenario.start !== "cyclic" || scenario.patience < Infinity) return false;
  const saturation = saturationOf(scenario, staffingSteps(scenario, onDuty));
  return saturation < 1 && 1 - saturation < Math.min(0.01, 1 / Math.sqrt(8 * sum(scenario.arrivals)));
}

function findMargin({ figure, bound }: Condition, found: number): number {
  const scale = figure === "asa" ? (wait: number): number => logOdds(1 / (1 + bound / wait)) : logOdds;
  return (isCap(figure) ? -1 : 1) * (scale(found) - scale(bound));
}

function scoreTrial(study: TargetedStudy, staff: number[], found: Evaluation | Simulation, withClosing = true): Trial {
  const { scenario } = study;
  const readings = "days" in found ? readSimulation(study, found) : readCalculation(study, found);
  const ofRange = listConditions(scenario, { ...studyTarget(study), over: "range", confidence: null });
  const findLeast = (margins: number[]): number => margins.reduce((least, margin) => Math.min(least, margin), Infinity);
  const wholeTarget = findLeast(readings.map((reading) => findMargin(reading, reading.found)));
  const overall = ofRange
    .filter(({ over }) => over === "range")
    .map((condition) => findMargin(condition, findFigure(condition, scenario, found)!));
  const findings = withClosing ? found.findings : undefined;
  const overruns = (findings ? listClosings(study, staff, findings) : []).map(({ waiting, excess }) =>
    waiting === Infinity ? -PAST_JUDGING.overall : Math.log(waiting / (waiting - excess)),
  );
  return {
    level: weightedMean(found.serviceLevel, scenario.arrivals),
    wholeTarget,
    overall: findLeast(overall),
    closing: -largest(overruns, -Infinity),
  };
}

/** `now` is the plan's evaluation under the forecast itself, by the same settings: a simulation, if the target counts days. Somebody must arrive. */
export function findHeadroom(
  study: TargetedStudy,
  staff: number[],
  now: Evaluation | Simulation,
  onProgress?: OnProgress,
): Headroom {
  const { scenario, settings } = study;
  const present = scoreTrial(study, staff, now);
  const target = studyTarget(study);
  const onDuty = peopleAvailable(scenario, staff, settings);
  let count = 0;

  function runTrial(growth: number, withClosing: boolean): Trial {
    const grown = { ...scenario, arrivals: scenario.arrivals.map((arrivals) => arrivals * (1 + growth)) };
    const onPart = roundOf(onProgress, count++, USUAL_TRIALS);
    if (isOnTheBrink(grown, onDuty)) return PAST_JUDGING;
    try {
      const found =
        target.confidence !== null
          ? simulate(grown, onDuty, simulationOptionsOf(grown, settings), onPart)
          : (withClosing || hasCaps(target) ? evaluatePlan : evaluateLevels)(grown, staff, settings, onPart);
      return scoreTrial(study, staff, found, withClosing);
    } catch (error) {
      if (isInputError(error)) return PAST_JUDGING;
      throw error;
    }
  }

  function search(withClosing: boolean): Headroom {
    const trials = new Map([[0, withClosing ? present : { ...present, closing: Infinity }]]);
    const trialAt = (growth: number): Trial => {
      if (!trials.has(growth)) trials.set(growth, runTrial(growth, withClosing));
      return trials.get(growth)!;
    };
    const precision = now.judge === "simulation" ? PRECISION.simulated : PRECISION.calculated;
    const limitOf = (margin: "wholeTarget" | "overall"): number =>
      findLimit((growth) => Math.min(trialAt(growth)[margin], trialAt(growth).closing), [...trials.keys()], precision);
    return { busierLevel: trialAt(BUSIER).level, growth: limitOf("wholeTarget"), overallGrowth: limitOf("overall") };
  }

  if (now.judge === "simulation" || present.closing < CLOSING_IS_NEAR) return search(true);
  // Calculated levels alone come several times quicker, and one look at the closing then shows whether it mattered.
  const byLevels = search(false);
  const furthest = Math.min(MOST_GROWTH, byLevels.overallGrowth);
  const closes = settings.overtime < Infinity && now.findings?.inHandAtClosing.some((work) => work > 0);
  return closes && furthest > 0 && runTrial(furthest, true).closing < 0 ? search(true) : byLevels;
}
