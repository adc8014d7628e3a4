import { simulationOptionsOf } from "../../evaluation/engines.ts";
import { simulate } from "../../evaluation/simulation/simulate.ts";
import { boundedQuantile, normalQuantiles } from "../../model/normal.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import type { Settings } from "../../model/settings.ts";
import { weightedMean } from "../../model/sums.ts";
import { type Brief, mapBriefs } from "../brief.ts";
import { findDeadlines } from "../refinement/deadlines.ts";
import { modelResponse, relativeVariability } from "../refinement/response.ts";
import { assessSimulation, readStandings } from "./simulated.ts";

/** The chain's unrounded needs at the looser and the stricter end of a price's bracket. */
export interface CurvePair {
  fewer: number[];
  more: number[];
  /** False where a bound sets the staff, and where work is spread flat. */
  isFree: boolean[];
}

/** All slots are pooled, and the ends meet the same people, so this many slots times runs give the price to about 4%. */
const SLOT_RUNS = 1200;
/** Thin slots need more: this many arrivals in all. */
const ARRIVALS = 3e5;
const FEWEST_RUNS = 10;
const MOST_ROUNDS = 8;
const USUAL_ROUNDS = 3;
/** In z: the shortest move that shows a slope, and the gap within which a straight line will do. */
const SHORTEST_MOVE = 0.3;
const NEAR = 0.3;

/**
 * How much wider the true needs lie apart than the chain's, for a queue of other shapes. Simulation finds how many more
 * people, in step with each slot's own noise, bring each end to its level on average.
 */
export function correctedForShapes(
  { fewer, more, isFree }: CurvePair,
  [looser, stricter]: [Brief, Brief],
  settings: Settings,
  onProgress: OnProgress,
): number[] {
  const { scenario } = looser;
  const weights = isFree.map((free, slot) => (free ? Math.min(1, scenario.arrivals[slot]) : 0));
  if (!weights.some(Boolean)) {
    // In a flat plan, only the margin for noise answers to the level.
    const growth = settings.priceOf === "level" ? Math.sqrt(relativeVariability(scenario)) - 1 : 0;
    return more.map((people, slot) => growth * (people - fewer[slot]));
  }
  const perZ = mapBriefs(looser, undefined, (part) => modelResponse(part.scenario, findDeadlines(part)).peoplePerZ)
    .flat()
    .map((people, slot) => (isFree[slot] ? people : 0));
  const usual = simulationOptionsOf(scenario, settings);
  const runs = Math.min(
    usual.runs,
    Math.max(
      FEWEST_RUNS,
      Math.ceil(Math.max(SLOT_RUNS, ARRIVALS / weightedMean(scenario.arrivals, weights)) / fewer.length),
    ),
  );
  let round = 0;
  const gapAt = (end: Brief, curve: number[], move: number): number => {
    const onDuty = curve.map((people, slot) => Math.max(people / 10, people + move * perZ[slot]));
    const simulation = simulate(end.scenario, onDuty, { ...usual, runs }, roundOf(onProgress, round++, USUAL_ROUNDS));
    const { found, needed } = readStandings(end, assessSimulation(end.scenario, end.target, simulation, 0));
    return weightedMean(normalQuantiles(needed), weights) - boundedQuantile(weightedMean(found, weights));
  };

  let [move, gap, slope] = [0, gapAt(looser, fewer, 0), 1];
  do {
    const step = (gap < 0 ? -1 : 1) * Math.max(SHORTEST_MOVE, Math.min(1.5, Math.abs(gap) / slope));
    const next = gapAt(looser, fewer, (move += step));
    [slope, gap] = [Math.max(0.05, (gap - next) / step), next];
  } while (Math.abs(gap) > NEAR && round < MOST_ROUNDS);
  const further = (gapAt(stricter, more, move) - gap) / slope;
  return perZ.map((people) => further * people);
}
