// The package's exports: the worksheet functions for programs. Each checks its input as the cells do.
export type { WhatIf } from "./evaluation/review/whatIf.ts";
export type { Simulation } from "./evaluation/simulation/simulate.ts";
export * from "./library/history.ts";
export * from "./library/planning.ts";
export type {
  BySlot,
  BySlotRow,
  CheckRequest,
  CoverRequest,
  Duration,
  Options,
  PlanRequest,
  Queue,
  ScheduleRow,
  ShiftsRequest,
  ShiftTypeRow,
} from "./library/requests.ts";
export { InputError } from "./model/errors.ts";
export type { Evaluation } from "./model/measures.ts";
export type { OnProgress } from "./model/progress.ts";
export type { SolvedSchedule } from "./planning/shifts/schedule.ts";
export type { FittedOptions } from "./report/history/values.ts";
export type { PlanSummary } from "./report/planSummary.ts";
