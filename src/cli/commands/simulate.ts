import type { Simulation } from "../../evaluation/simulation/types.ts";
import { proofOptions } from "../../evaluation/verdict/proofOptions.ts";
import { slotResults } from "../../evaluation/verdict/slots.ts";
import type { CompareRequest } from "../../jobs/compare.ts";
import { proveStaff } from "../../jobs/proof.ts";
import { calculateBeside } from "../../jobs/realQueue.ts";
import { scheduleNeed, scheduleStudy } from "../../jobs/schedule.ts";
import { together } from "../../jobs/together.ts";
import { InputError } from "../../model/errors.ts";
import { type Evaluation, type Measure, MEASURE_TITLES, MEASURES } from "../../model/measures.ts";
import { hasTarget } from "../../model/study.ts";
import { type Comparison, subjectOf, type TargetedStudy } from "../../report/comparison.ts";
import { countText, percentText } from "../../report/wording.ts";
import {
  asaColumn,
  columnName,
  countColumn,
  hoursRemarks,
  measureColumns,
  planFacts,
  slotColumns,
} from "../columns.ts";
import type { OutputColumn } from "../output.ts";
import {
  type Given,
  judgedStudy,
  type Means,
  plannedStaff,
  type Prepared,
  type Result,
  targetedStudy,
} from "./command.ts";
import { judgement } from "./judgement.ts";
import { scheduleFacts, scheduleRemarks } from "./shifts.ts";

interface Simulated extends Pick<Comparison, "scheduled"> {
  staff: number[];
  simulation: Simulation;
  calculation: Evaluation | null;
}

async function staffFor(
  request: CompareRequest,
  { pool, stage }: Means,
): Promise<Pick<Simulated, "staff" | "scheduled">> {
  const { study, shiftTypes, required, closed } = request;
  const planned = (): Promise<number[]> => plannedStaff(study as TargetedStudy, pool, stage("Planning", 0, 0.3));
  if (!shiftTypes) return { staff: study.ownStaff ?? (await planned()), scheduled: null };
  const scheduling = stage("Scheduling shifts", 0.3, 0.5);
  const scheduled = required
    ? await scheduleNeed(
        { ...study.scenario, calendar: study.calendar },
        required,
        { shiftTypes, closed },
        pool,
        scheduling,
      )
    : await scheduleStudy(study, await planned(), { shiftTypes, closed }, pool, scheduling);
  return { staff: scheduled.schedule.cover, scheduled };
}

/** Without a report, only the plan that was asked about is simulated. Its figures are those that a report gives. */
async function simulateSubject(request: CompareRequest, means: Means): Promise<Simulated> {
  const { pool, stage, comparison } = means;
  if (comparison) return { ...subjectOf(comparison), scheduled: comparison.scheduled };
  const { study, subject } = request;
  const { staff, scheduled } = await staffFor(request, means);
  const simulating = stage("Simulating", { own: 0, plan: 0.3, shifts: 0.5 }[subject]);
  const [calculation, simulation] = await together(
    [(options) => calculateBeside(study, staff, pool, options), (options) => proveStaff(study, staff, pool, options)],
    simulating,
    [0.1, 1],
  );
  return { staff, scheduled, calculation, simulation };
}

function intervalColumns(measure: Measure, simulation: Simulation, show?: OutputColumn["show"]): OutputColumn[] {
  return (["low", "high"] as const).map((end) => ({
    name: `${columnName(measure)}_${end}`,
    title: show && `${MEASURE_TITLES[measure]} ${end}`,
    values: simulation[end][measure],
    show,
  }));
}

async function resultOf({ study, subject }: CompareRequest, simulated: Simulated, means: Means): Promise<Result> {
  const { staff, simulation, scheduled } = simulated;
  const { totals, overtime, runs } = simulation;
  const { seed } = study.settings;
  const predicted = study.settings.method === "refined" ? simulated.calculation : null;
  const judged = await judgement({ study, subject, scheduled }, { ...simulated, predicted }, means);
  const results = hasTarget(study) ? slotResults(simulated, study) : null;
  const overall = MEASURES.map((measure) => {
    const { value, low, high } = totals[measure];
    return [columnName(measure), { value, low, high }];
  });
  const slots = { calendar: study.calendar, slotSeconds: study.scenario.slotSeconds };
  const [level, low, high] = [totals.serviceLevel.value, totals.serviceLevel.low, totals.serviceLevel.high].map(
    percentText,
  );
  return {
    rowsAre: "slots",
    columns: [
      ...slotColumns(study, staff),
      ...measureColumns(simulation),
      ...intervalColumns("tpod", simulation, percentText),
      ...intervalColumns("serviceLevel", simulation),
      ...(scheduled ? [countColumn("required", "Required", scheduled.required)] : []),
      ...(results ? [{ name: "result", title: "Result", values: results }] : []),
      asaColumn(simulation),
    ],
    columnsBelow: judged.columnsBelow,
    facts: {
      ...planFacts(study, staff),
      subject,
      runs,
      seed,
      ...judged.facts,
      overall: Object.fromEntries(overall),
      overtime_hours: overtime.value / 3600,
      ...(scheduled && { schedule: scheduleFacts(scheduled, slots) }),
    },
    remarks: [
      ...(scheduled ? scheduleRemarks(scheduled, slots) : []),
      ...hoursRemarks(study, staff, { ...judged.facts, overtime_hours: overtime.value / 3600 }),
      `Service level overall: ${level} (95% interval ${low} to ${high}; ${countText(runs, "run")}, seed ${seed}).`,
      ...judged.remarks,
    ],
  };
}

/** Simulates the scheduled cover if there are shift types, or else the file's staff, or else the plan. */
export function simulate(given: Given): Prepared {
  const { forecast, flags, shiftTypes } = given;
  if (!shiftTypes && (flags.closed ?? flags.shiftsSheet) !== undefined) {
    throw new InputError("--closed and --shifts-sheet are about shifts. Add --shifts, or leave them out.");
  }
  const subject = shiftTypes ? "shifts" : forecast.staff ? "own" : "plan";
  const isGiven = shiftTypes ? forecast.required : forecast.staff;
  const study = isGiven ? judgedStudy(given) : targetedStudy(given);
  proofOptions(study);
  const request: CompareRequest = {
    study,
    subject,
    shiftTypes,
    required: forecast.required ?? undefined,
    closed: flags.closed,
  };
  return {
    reading: study.reading,
    warnings: study.warnings,
    compared: request,
    execute: async (means) => resultOf(request, await simulateSubject(request, means), means),
  };
}
