import { type Endpoint, expose } from "comlink";
import { evaluateMeasure, evaluatePlan } from "../evaluation/evaluate.ts";
import { type Review, reviewPlan } from "../evaluation/review/review.ts";
import { simulateBatch } from "../evaluation/simulation/simulate.ts";
import type { FitRequest, ProvedFit } from "../history/fit/types.ts";
import type { DaysForecast, ForecastRequest } from "../history/forecast/types.ts";
import type { HistoryCall } from "../input/history/asked.ts";
import type { HistoryReading } from "../input/history/historyTypes.ts";
import type { Naming } from "../input/values/text.ts";
import type { Grid } from "../model/grid.ts";
import type { History } from "../model/history.ts";
import type { Evaluation, Measure } from "../model/measures.ts";
import type { OnProgress } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import type { Study, TargetedStudy } from "../model/study.ts";
import type { TargetOrLevel } from "../model/target.ts";
import { planStaff } from "../planning/plan.ts";
import { marginalPrice } from "../planning/price.ts";
import { scheduleForTarget, type ShiftRules } from "../planning/shifts/forTarget.ts";
import { scheduleShifts, type ShiftRequest, type SolvedSchedule } from "../planning/shifts/schedule.ts";
import { findLeastHours } from "../planning/spans/leastForStudy.ts";
import type { Draft, PlanRequest } from "../planning/steering/draft.ts";
import type { Simulated } from "../planning/steering/exchange.ts";
import { advancePlan } from "../planning/steering/rounds.ts";
import { packError } from "../model/errors.ts";
import { throttled } from "./throttle.ts";

/** What a worker offers. Arguments and results are plain data. */
export interface Tasks {
  plan(scenario: Scenario, target: TargetOrLevel, settings: Settings): number[];
  /** One round of a plan. `planOnPool` sees them all through. */
  advancePlan(request: PlanRequest, last: { draft: Draft; simulation: Simulated } | null): Draft;
  price(scenario: Scenario, target: TargetOrLevel, settings: Settings): number[];
  evaluate(scenario: Scenario, staff: number[], settings: Settings): Evaluation;
  /** One measure of `evaluate`: quicker, for TPoD and the service level. */
  measure(scenario: Scenario, staff: number[], settings: Settings, measure: Measure): number[];
  review(study: TargetedStudy, staff: number[]): Review;
  leastHours: typeof findLeastHours;
  simulateBatch: typeof simulateBatch;
  schedule(request: ShiftRequest): Promise<SolvedSchedule>;
  schedulePlan(study: Study, staff: number[], rules: ShiftRules): Promise<SolvedSchedule>;
  readHistory(grid: Grid, call: HistoryCall, naming?: Naming): Promise<HistoryReading>;
  fit(history: History, request: FitRequest): Promise<ProvedFit>;
  forecast(history: History, request: ForecastRequest): Promise<DaysForecast>;
}

export type TaskName = keyof Tasks;
export type TaskArguments<Name extends TaskName> = Parameters<Tasks[Name]>;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
export type TaskServer = (task: TaskName, args: unknown[]) => unknown;

/** Sent beside comlink's own messages, which saves a message channel for each task. */
export interface ProgressMessage {
  progress: number;
}

const PROGRESS_MILLISECONDS = 100;

function tasksWith(onProgress: OnProgress): Tasks {
  return {
    plan: (scenario, target, settings) => planStaff(scenario, target, settings, onProgress),
    advancePlan: (request, last) => advancePlan(request, last, onProgress),
    price: (scenario, target, settings) => marginalPrice(scenario, target, settings, onProgress),
    evaluate: (scenario, staff, settings) => evaluatePlan(scenario, staff, settings, onProgress),
    measure: (scenario, staff, settings, measure) => evaluateMeasure(scenario, staff, settings, measure, onProgress),
    review: (study, staff) => reviewPlan(study, staff, onProgress),
    leastHours: findLeastHours,
    simulateBatch,
    schedule: (request) => scheduleShifts(request, onProgress),
    schedulePlan: (study, staff, rules) => scheduleForTarget(study, staff, rules, onProgress),
    // Loaded on demand: most workers only ever plan.
    readHistory: async (...args) => (await import("../input/history/asked.ts")).readCalledHistory(...args),
    fit: async (history, request) =>
      (await import("../history/fit/backtest.ts")).proveFit(history, request, onProgress),
    forecast: async (history, request) =>
      (await import("../history/forecast/forecast.ts")).forecastDays(history, request),
  };
}

/** All that a worker's entry point has to call. `endpoint` leads to the pool: `self`, in a browser. */
export function serveTasks(endpoint: Endpoint): void {
  const report: OnProgress = (progress) => endpoint.postMessage({ progress } satisfies ProgressMessage);
  const server: TaskServer = async (task, args) => {
    const tasks = tasksWith(throttled(report, PROGRESS_MILLISECONDS));
    try {
      return await Reflect.apply(tasks[task], undefined, args);
    } catch (error) {
      throw packError(error);
    }
  };
  expose(server, endpoint);
}
