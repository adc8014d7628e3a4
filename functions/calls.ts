import { type CellArguments, readCells } from "../src/input/cells/cells.ts";
import { coverCall, readScheduleCall, readShiftsCall } from "../src/input/cells/shiftCells.ts";
import { checkPriced } from "../src/input/study/targetInputs.ts";
import { measureOnPool } from "../src/jobs/measure.ts";
import { evaluateOnPool, planOnPool } from "../src/jobs/plan.ts";
import type { WorkerPool } from "../src/jobs/pool.ts";
import { findReach } from "../src/jobs/reach.ts";
import { scheduleStudy } from "../src/jobs/schedule.ts";
import { whatIfOnPool } from "../src/jobs/whatIf.ts";
import { InputError, isInputError } from "../src/model/errors.ts";
import type { CellValue } from "../src/model/grid.ts";
import { type Measure, MEASURE_TITLES, MEASURES, type SingleMeasure, UNBOUNDED } from "../src/model/measures.ts";
import type { TargetedStudy } from "../src/model/study.ts";
import { summarizePlan } from "../src/report/planSummary.ts";
import { shiftTable } from "../src/report/shiftTable.ts";
import { summaryTable } from "../src/report/summaryTable.ts";
import { whatIfTable } from "../src/report/whatIfTable.ts";
import { CATALOGUE, type FunctionName, NAMESPACE } from "./catalogue.ts";
import { problems } from "./problems.ts";

export interface CallContext {
  pool: WorkerPool;
  signal?: AbortSignal;
  /** The cell that holds the formula, such as "Sheet1!C2". */
  address?: string;
}

type Argument = unknown[][] | null;
/** By the names in the catalogue. */
type Arguments = CellArguments &
  Record<"required" | "slotStarts" | "shiftTypes" | "schedule" | "history" | "options", unknown[][]>;
type Call = (args: Arguments, context: CallContext, warnings: string[]) => Promise<CellValue[][]>;

const LONGEST_MESSAGE = 254;
const NO_ASA =
  "measure asa cannot go with method formula, which does not tell the waits of those answered from the rest. Use the refined method.";

function planning(task: "plan" | "price"): Call {
  return async (args, { pool, signal }, warnings) => {
    const { study, reshape } = readCells(args);
    warnings.push(...study.warnings);
    const { scenario, settings } = study;
    const target = study.serviceLevel!;
    if (task === "plan") return reshape(await planOnPool({ scenario, target, settings }, pool, { signal }));
    checkPriced(study);
    return reshape(await pool.runCached(task, [scenario, target, settings], { signal }));
  };
}

function judging(only?: Measure): Call {
  return async (args, { pool, signal }, warnings) => {
    const { study, measure, reshape } = readCells(args);
    warnings.push(...study.warnings);
    const { scenario, ownStaff, settings } = study;
    const chosen = only ?? measure;
    if (chosen === "asa" && settings.method === "formula") throw new InputError(NO_ASA, { field: "measure" });
    if (chosen === "tpod" || chosen === "serviceLevel") {
      return reshape(await measureOnPool(scenario, ownStaff!, settings, chosen, pool, { signal }));
    }
    const evaluation = await evaluateOnPool(scenario, ownStaff!, settings, pool, { signal });
    const cellsOf = (key: SingleMeasure): CellValue[] =>
      evaluation[key]!.map((value) => (value === Infinity ? UNBOUNDED : value));
    if (chosen) return reshape(cellsOf(chosen));
    const columns = MEASURES.map(cellsOf);
    const rows = evaluation.tpod.map((_, slot) => columns.map((column) => column[slot]));
    return [MEASURES.map((key) => MEASURE_TITLES[key]), ...rows];
  };
}

/** Loaded on demand: most workbooks only plan. */
function fromHistory(name: "FIT" | "BACKTEST" | "FORECAST"): Call {
  return async (...call) => (await import("./historyCalls.ts")).HISTORY_CALLS[name](...call);
}

const CALLS: Record<FunctionName, Call> = {
  STAFF: planning("plan"),
  TPOD: judging("tpod"),
  MPS: planning("price"),
  PERF: judging(),
  async SUMMARY(args, { pool, signal }, warnings) {
    const study = readCells(args).study as TargetedStudy;
    warnings.push(...study.warnings);
    const review = await pool.runCached("review", [study, study.ownStaff!], { signal });
    const { needed } = await findReach({ study, subject: "own" }, review.evidence, pool, { signal });
    return summaryTable(summarizePlan(study, review, needed));
  },
  async WHATIF(args, { pool, signal }, warnings) {
    const study = readCells(args).study as TargetedStudy;
    warnings.push(...study.warnings);
    return whatIfTable(await whatIfOnPool(study, study.ownStaff!, pool, { signal }));
  },
  async SHIFTS({ required, slotStarts, shiftTypes, options }, { pool, signal }) {
    const request = readShiftsCall(required, slotStarts, shiftTypes, options);
    return shiftTable(await pool.runCached("schedule", [request], { signal }), request);
  },
  async SCHEDULE(args, { pool, signal }, warnings) {
    const { study, shiftTypes } = readScheduleCall(args);
    warnings.push(...study.warnings);
    const { scenario, serviceLevel: target, settings, calendar } = study;
    const need = await planOnPool({ scenario, target, settings }, pool, { signal });
    const { schedule } = await scheduleStudy(study, need, { shiftTypes, servesIfShort: true }, pool, { signal });
    return shiftTable(schedule, { calendar, slotSeconds: scenario.slotSeconds });
  },
  COVER: async ({ schedule, slotStarts }) => coverCall(schedule, slotStarts),
  FIT: fromHistory("FIT"),
  BACKTEST: fromHistory("BACKTEST"),
  FORECAST: fromHistory("FORECAST"),
};

/** Excel shows NaN, Infinity and null as 0, and a failure must never read as "0 staff". */
function showable(value: CellValue): CellValue {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`a result came out as ${value}`);
  return value ?? "";
}

function messageOf(error: unknown): string {
  const { name, message = String(error) } = error as Partial<Error>;
  return isInputError(error) || name === "WorkerCrash" ? message : `TTGA could not work this out (${message}).`;
}

/**
 * Runs a worksheet function for any host. An argument that was left out is null or missing. Failures and warnings are
 * listed in `problems`. A failure is thrown too, short enough for a cell; a cancelled call throws its signal's reason.
 */
export async function callFunction(name: FunctionName, args: Argument[], context: CallContext): Promise<CellValue[][]> {
  const { signal, address } = context;
  const named = CATALOGUE[name].parameters.map((parameter, index) => [parameter.name, args[index] ?? null]);
  const functionName = `${NAMESPACE}.${name}`;
  const warnings: string[] = [];
  try {
    signal?.throwIfAborted();
    const result = (await CALLS[name](Object.fromEntries(named), context, warnings)).map((row) => row.map(showable));
    if (warnings.length > 0) problems.report({ functionName, address, message: warnings.join(" "), isWarning: true });
    else if (address) problems.resolve(address);
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    const message = messageOf(error);
    problems.report({ functionName, address, message });
    const fitted = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
    throw new Error(fitted, { cause: error });
  }
}
