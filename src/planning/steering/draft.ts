import { chainCanJudge } from "../../evaluation/chain/scope.ts";
import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { Settings } from "../../model/settings.ts";
import { resolveTarget, type TargetOrLevel } from "../../model/target.ts";
import type { ConfidenceSearch } from "../confidence/search.ts";
import type { Simulated, ToSimulate } from "./exchange.ts";

export interface PlanRequest {
  scenario: Scenario;
  target: TargetOrLevel;
  settings: Settings;
}

/**
 * A plan on its way, as plain data. Where the chain cannot prove a plan, it takes a few rounds of simulation, which the
 * caller plays: on its own thread, or shared among workers.
 */
export interface Draft {
  staff: number[];
  /** null once the plan is final. */
  toSimulate: ToSimulate | null;
  round: number;
  /** The rounds so far that were simulated with all the runs. */
  fullRounds: number;
  curve: number[];
  plainStaff: number[];
  slope: number;
  /** For each slot, its level in z at the last anchor, and the change from there that the chain foretold. */
  lastZ: number[];
  foretold: number[];
  tries: number[];
  /** Whether a budget was foretold to keep its floors. */
  keepsFloors: boolean;
  /** For a confidence, once the floors and caps are planned. */
  search?: ConfidenceSearch;
}

/** Gives the first draft of a plan, or the next one in the light of the last one's simulation. */
export type Advance = (
  request: PlanRequest,
  last: { draft: Draft; simulation: Simulated } | null,
  onProgress: OnProgress,
) => Draft;

/** The confidence that a plan is made for. A budget is spent on the overall level, whatever the target. */
export function findPlannedConfidence({ scenario, target, settings }: PlanRequest): number | null {
  const { confidence, budget } = resolveTarget(scenario, target, settings);
  return budget ? null : confidence;
}

const USUAL_ROUNDS = 4;

/** The part of the whole job's progress that goes to making the first draft, or to the round after `draft`. */
export function progressOfRound(request: PlanRequest, draft: Draft | null, onProgress?: OnProgress): OnProgress {
  const { scenario, settings } = request;
  const isCalculated = settings.method !== "refined" || chainCanJudge(scenario);
  const first = isCalculated && findPlannedConfidence(request) === null ? 0.9 : 0.1;
  return draft ? roundOf(partOf(onProgress, first, 1), draft.round, USUAL_ROUNDS) : partOf(onProgress, 0, first);
}
