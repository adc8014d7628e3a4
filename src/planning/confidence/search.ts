import { simulationOptionsOf } from "../../evaluation/engines.ts";
import { customersPerRun } from "../../evaluation/simulation/runs.ts";
import type { OnProgress } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { Settings } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { listSpans } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import { noPlan } from "../refinement/refine.ts";
import { isSamePlan } from "../spans/ground.ts";
import type { Simulated, ToSimulate } from "../steering/exchange.ts";
import { guessBusyFactor, writeBusyBrief } from "./busyDay.ts";
import { CLOSE, type DaySearch, NO_BRACKET, startDaySearch, stepDaySearch } from "./daySearch.ts";
import { climbLadder, type DayLadder, type Ladder, raiseLadder } from "./ladder.ts";
import { isPruned, type Pruning, readTrial, startPruning, stepPruning } from "./pruning.ts";
import { readDays, type Reading } from "./readings.ts";

/** The search for a plan with a confidence, as plain data. */
export interface ConfidenceSearch {
  /** The plan for the floors and the caps alone. */
  footing: number[];
  /** How much busier than forecast each day is planned for. */
  factors: number[];
  ladder: Ladder;
  days: DaySearch[];
  /** Once every day has its place on the ladder. */
  pruning?: Pruning;
  rounds: number;
  fullRounds: number;
  /** What to simulate next: a few runs, all of them, or nothing more. */
  next: "glance" | "full" | "done";
}

export interface ConfidenceBrief extends Brief {
  confidence: number;
  settings: Settings;
}

/** A share of days is far noisier than a level, so it gets twice the usual runs, and more where they come cheap. */
const RUNS = { timesUsual: 2, most: 10_000, cheapCustomers: 1e7 };
const GLANCE = { shareOfRuns: 1 / 5, fewestRuns: 50, mostRounds: 6, untilDistance: 1.5 };
/** After `saving` full rounds, a day that holds is left as it is. */
const ROUNDS = { saving: 6, most: 40 };
/** Further than this from the busy day's plan, a new busy day is planned. */
const FAR = { share: 0.02, people: 4 };
/** A last move of this share of a day's people is foretold better than one more simulation could check it. */
const SMALL_MOVE = 0.004;

function countFullRuns(scenario: Scenario, settings: Settings): number {
  const { runs } = simulationOptionsOf(scenario, settings);
  const cheap = Math.min(RUNS.most, Math.floor(RUNS.cheapCustomers / customersPerRun(scenario)));
  return settings.runs ?? Math.max(RUNS.timesUsual * runs, cheap);
}

export function readStaff({ ladder, days, pruning }: ConfidenceSearch): number[] {
  if (pruning) return readTrial(pruning);
  return climbLadder(
    ladder,
    days.map(({ people }) => people),
  );
}

export function askForSimulation(brief: ConfidenceBrief, search: ConfidenceSearch): ToSimulate | null {
  if (search.next === "done") return null;
  const { scenario, settings, rules } = brief;
  const full = countFullRuns(scenario, settings);
  const fewer = Math.min(full, Math.max(GLANCE.fewestRuns, Math.round(full * GLANCE.shareOfRuns)));
  const options = { runs: search.next === "full" ? full : fewer, seed: settings.seed };
  return { onDuty: onDutyOf(readStaff(search), rules.lost), options };
}

export function startSearch(brief: ConfidenceBrief, footing: number[], onProgress: OnProgress): ConfidenceSearch {
  const spans = listSpans(brief.scenario, brief.target);
  const factors = spans.map((span) => guessBusyFactor(brief.scenario, span, brief.confidence));
  const ladder = raiseLadder(writeBusyBrief(brief, factors, footing), footing, brief.settings, onProgress);
  const days = spans.map((span, day) => startDaySearch(brief, span, ladder.days[day].centre));
  return { footing, factors, ladder, days, rounds: 0, fullRounds: 0, next: days.length > 0 ? "glance" : "done" };
}

const isFar = (people: number, { centre }: DayLadder): boolean =>
  Math.abs(people - centre) > Math.max(FAR.people, FAR.share * centre);

/** Plans afresh, for days as much busier as the people that the search has come to. */
function recentre(brief: ConfidenceBrief, search: ConfidenceSearch, onProgress: OnProgress): ConfidenceSearch {
  const { footing, ladder, days } = search;
  const factors = search.factors.map((factor, day) => {
    const growth = (days[day].people + 1) / (ladder.days[day].centre + 1);
    return factor * Math.min(1.5, Math.max(0.5, growth));
  });
  return {
    ...search,
    factors,
    ladder: raiseLadder(writeBusyBrief(brief, factors, footing), footing, brief.settings, onProgress),
    days: days.map((day) => ({ ...day, ...NO_BRACKET })),
  };
}

function keepOnLadder(search: ConfidenceSearch): ConfidenceSearch {
  const days = search.days.map((day, index) => {
    const { foot, top } = search.ladder.days[index];
    return { ...day, people: Math.min(top, Math.max(foot, day.people)) };
  });
  return { ...search, days };
}

const prune = (search: ConfidenceSearch, pruning: Pruning): ConfidenceSearch => ({
  ...search,
  pruning,
  next: isPruned(pruning) ? "done" : "full",
});

/** The search in the light of the simulation that it asked for. Every plan meets the same calls. */
export function advanceSearch(
  brief: ConfidenceBrief,
  last: ConfidenceSearch,
  simulation: Simulated,
  onProgress: OnProgress,
): ConfidenceSearch {
  if (!last.pruning && last.rounds >= ROUNDS.most) throw noPlan();
  const { scenario, settings, confidence } = brief;
  const { ladder } = last;
  const wasFull = last.next === "full";
  const hasNoSeat = readStaff(last).map((people, slot) => people >= ladder.ceilings[slot] - 1e-9);
  const readings = readDays(brief, confidence, simulation, hasNoSeat, countFullRuns(scenario, settings));
  if (last.pruning) return prune(last, stepPruning(last.pruning, readings));

  const isWhole = settings.rounding !== "none";
  const days = last.days.map((day, index) =>
    readings[index].isMet && last.fullRounds >= ROUNDS.saving
      ? day
      : stepDaySearch(day, readings[index], wasFull, isWhole),
  );
  const stepped = { ...last, days, rounds: last.rounds + 1, fullRounds: last.fullRounds + Number(wasFull) };
  const isAtFooting = isSamePlan(readStaff(keepOnLadder(stepped)), last.footing);
  const needsNewShape = days.some(({ people }, day) =>
    wasFull ? people > ladder.days[day].top : !isAtFooting && isFar(people, ladder.days[day]),
  );
  const search = keepOnLadder(needsNewShape ? recentre(brief, stepped, onProgress) : stepped);
  const moves = search.days.map(({ people }, day) => Math.abs(people - last.days[day].people));

  if (wasFull) {
    const isSettled = ({ distance }: Reading, day: number): boolean =>
      moves[day] <= (distance <= CLOSE ? SMALL_MOVE * days[day].people : 0);
    if (needsNewShape || !readings.every(isSettled)) return { ...search, next: "full" };
    const roomy = readings.map(({ isRoomy }, day) => isWhole && isRoomy && moves[day] === 0);
    return prune(search, startPruning(readStaff(search), last.footing, search.ladder, roomy));
  }
  const squares = readings.map(({ distance }, day) => (moves[day] > 1 ? distance ** 2 : 0));
  const isNear = !needsNewShape && sum(squares) <= GLANCE.untilDistance ** 2 * squares.length;
  return { ...search, next: isNear || search.rounds >= GLANCE.mostRounds ? "full" : "glance" };
}
