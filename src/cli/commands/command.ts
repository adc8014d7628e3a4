import type { Forecast } from "../../input/forecast/forecastTypes.ts";
import type { HistoryReading } from "../../input/history/history.ts";
import { studyOf } from "../../input/study/study.ts";
import type { CompareRequest } from "../../jobs/compare.ts";
import { planOnPool } from "../../jobs/plan.ts";
import type { RunOptions, WorkerPool } from "../../jobs/pool.ts";
import type { Caution } from "../../model/cautions.ts";
import { optionError } from "../../input/options/options.ts";
import { findCap } from "../../input/study/targetInputs.ts";
import { InputError } from "../../model/errors.ts";
import type { ShiftType } from "../../model/shifts.ts";
import type { Study } from "../../model/study.ts";
import type { Comparison, TargetedStudy } from "../../report/comparison.ts";
import type { Sheet } from "../../report/sheet.ts";
import type { BySlotTable } from "../../input/bySlot/bySlotTable.ts";
import type { Flags } from "../flags.ts";
import type { Output } from "../output.ts";

export interface Given {
  forecast: Forecast;
  flags: Flags;
  shiftTypes?: ShiftType[];
  bySlot?: BySlotTable;
  /** About inputs that came from a fit. */
  cautions?: Caution[];
}

/** For `fit` and `forecast`. */
export interface GivenHistory extends HistoryReading {
  flags: Flags;
}

export interface Means {
  pool: WorkerPool;
  /** Shows a stage of the work as a part of the progress bar. */
  stage(name: string, from?: number, to?: number): RunOptions;
  /** Made beforehand where a report was asked for, so that nothing is worked out twice. */
  comparison?: Comparison;
}

export interface Result extends Output {
  sheets?(source: string): Sheet[];
  /** They follow the report, whichever it is. */
  lastSheets?(): Sheet[];
}

/** A command whose inputs have been checked. */
export interface Prepared {
  reading: string;
  warnings: string[];
  /** What `--out` compares. Without it, the report is the `sheets` of the result. */
  compared?: CompareRequest;
  execute(means: Means): Promise<Result>;
}

const OF_A_LEVEL = ["confidence", "slotFloor", "levelOver"] as const;

function readStudy({ forecast, flags, bySlot, cautions = [] }: Given, needsLevel: boolean): Study {
  const study = studyOf(forecast, flags, { naming: "flag", needsLevel, bySlot });
  return { ...study, hasHistory: flags.history !== undefined, cautions: [...study.cautions, ...cautions] };
}

/** For a command that makes a plan. */
export function targetedStudy(given: Given): TargetedStudy {
  return readStudy(given, true) as TargetedStudy;
}

/** For a command that judges given staff. It needs no target, and a cap alone is one. */
export function judgedStudy(given: Given): Study {
  const { flags } = given;
  const serviceLevel = flags.serviceLevel ?? (findCap(flags, "flag") ? "none" : undefined);
  const study = readStudy({ ...given, flags: { ...flags, serviceLevel } }, false);
  if (study.serviceLevel !== null) return study;
  if (flags.out !== undefined) {
    throw new InputError("--out needs --service-level: the report compares plans against a target.");
  }
  const part = OF_A_LEVEL.find((key) => flags[key] !== undefined);
  if (part) throw optionError(part, "flag", "needs --service-level, without which there is no target to check.");
  return study;
}

export function plannedStaff(study: TargetedStudy, pool: WorkerPool, options: RunOptions): Promise<number[]> {
  return planOnPool({ scenario: study.scenario, target: study.serviceLevel, settings: study.settings }, pool, options);
}
