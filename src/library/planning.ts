import { evaluateMeasure, evaluatePlan } from "../evaluation/evaluate.ts";
import { reviewPlan } from "../evaluation/review/review.ts";
import { answerWhatIf, chooseWhatIfSettings, listWhatIfCases, type WhatIf } from "../evaluation/review/whatIf.ts";
import { type Simulation, simulate as simulateOnDuty } from "../evaluation/simulation/simulate.ts";
import { proofOptions } from "../evaluation/verdict/proofOptions.ts";
import { reachVerdict } from "../evaluation/verdict/verdict.ts";
import { readCells } from "../input/cells/cells.ts";
import { coverCall, readScheduleCall, readShiftsCall } from "../input/cells/shiftCells.ts";
import { checkPriced } from "../input/study/targetInputs.ts";
import { InputError } from "../model/errors.ts";
import type { Evaluation } from "../model/measures.ts";
import { type OnProgress, partOf } from "../model/progress.ts";
import { peopleAvailable } from "../model/slotRules.ts";
import type { Study, TargetedStudy } from "../model/study.ts";
import { planStaff } from "../planning/plan.ts";
import { marginalPrice } from "../planning/price.ts";
import { isHeldBack, passOverRefusal, type Reach, requestUnhindered } from "../planning/reach.ts";
import { scheduleForTarget } from "../planning/shifts/forTarget.ts";
import { scheduleShifts, type SolvedSchedule } from "../planning/shifts/schedule.ts";
import { findCost } from "../planning/spans/unhindered.ts";
import { type PlanSummary, summarizePlan } from "../report/planSummary.ts";
import {
  type CheckRequest,
  type CoverRequest,
  optionRows,
  type PlanRequest,
  type ShiftsRequest,
  tableRows,
} from "./requests.ts";

const studyOf = (request: PlanRequest | CheckRequest): Study =>
  readCells({ ...request, options: optionRows(request.options), bySlot: tableRows(request.bySlot) }).study;

function planning(request: PlanRequest): Study & { serviceLevel: number } {
  const study = studyOf({ ...request, staff: undefined });
  return { ...study, serviceLevel: study.serviceLevel! };
}

/** The paid people that each slot needs. Like every result here it is in time order, day after day. */
export function staff(request: PlanRequest, onProgress?: OnProgress): number[] {
  const { scenario, serviceLevel, settings } = planning(request);
  return planStaff(scenario, serviceLevel, settings, onProgress);
}

/** The extra staff for one more point of service level or, with `priceOf: "wait"`, for one second less of wait. */
export function mps(request: PlanRequest, onProgress?: OnProgress): number[] {
  const study = planning(request);
  checkPriced(study);
  return marginalPrice(study.scenario, study.serviceLevel, study.settings, onProgress);
}

function givenStaff({ staff }: CheckRequest): CheckRequest["staff"] {
  if (staff === undefined) throw new InputError("staff is missing. Give the people in each slot.");
  return staff;
}

function checking(request: CheckRequest): Study & { ownStaff: number[] } {
  const study = studyOf({ ...request, staff: givenStaff(request), serviceLevel: undefined });
  return { ...study, ownStaff: study.ownStaff! };
}

/** The share of each slot's arrivals whose potential wait exceeds the target wait. */
export function tpod(request: CheckRequest, onProgress?: OnProgress): number[] {
  const { scenario, ownStaff, settings } = checking(request);
  return evaluateMeasure(scenario, ownStaff, settings, "tpod", onProgress);
}

/** Every measure of a plan. A wait or a queue without bound is Infinity. */
export function perf(request: CheckRequest, onProgress?: OnProgress): Evaluation {
  const { scenario, ownStaff, settings } = checking(request);
  return evaluatePlan(scenario, ownStaff, settings, onProgress);
}

/** Every measure of a plan by simulation, with 95% intervals: the same figures as `ttga simulate` gives. */
export function simulate(request: CheckRequest, onProgress?: OnProgress): Simulation {
  const study = checking(request);
  const onDuty = peopleAvailable(study.scenario, study.ownStaff, study.settings);
  return simulateOnDuty(study.scenario, onDuty, proofOptions(study), onProgress);
}

const reviewing = (request: PlanRequest & CheckRequest): TargetedStudy =>
  studyOf({ ...request, staff: givenStaff(request), serviceLevel: request.serviceLevel ?? null }) as TargetedStudy;

function findNeed(study: TargetedStudy): Reach["needed"] {
  const { scenario, target, settings } = requestUnhindered(study);
  try {
    return findCost(planStaff(scenario, target, settings), scenario.slotSeconds);
  } catch (error) {
    return passOverRefusal(error);
  }
}

/** Whether a plan holds in the real queue, with its cautions, service, cost and room for growth. */
export function summary(request: PlanRequest & CheckRequest, onProgress?: OnProgress): PlanSummary {
  const study = reviewing(request);
  const review = reviewPlan(study, study.ownStaff!, onProgress);
  const isOutOfReach = isHeldBack(study, reachVerdict(study, review.evidence));
  return summarizePlan(study, review, isOutOfReach ? findNeed(study) : null);
}

/** The level that a plan gives, and the hours that would hold the target, if volume, handle time or staff turn out otherwise. */
export function whatIf(request: PlanRequest & CheckRequest, onProgress?: OnProgress): WhatIf[] {
  const study = reviewing(request);
  const settings = chooseWhatIfSettings(study);
  let needAsForecast: number[] | undefined;
  return listWhatIfCases(study, study.ownStaff!).map((asked, index, { length }) => {
    const onPart = partOf(onProgress, index / length, (index + 1) / length);
    const need =
      (asked.missing > 0 && needAsForecast) || planStaff(asked.scenario, study.serviceLevel, settings, onPart);
    needAsForecast ??= need;
    const levels = evaluateMeasure(asked.scenario, asked.staff, settings, "serviceLevel");
    onPart(1);
    return answerWhatIf(study, asked, levels, need);
  });
}

/** The cheapest shifts that cover a need, with the cover that they give. Times come back as seconds after midnight. */
export async function shifts(request: ShiftsRequest, onProgress?: OnProgress): Promise<SolvedSchedule> {
  const { required, slotStarts, shiftTypes, options } = request;
  return scheduleShifts(readShiftsCall(required, slotStarts, tableRows(shiftTypes), optionRows(options)), onProgress);
}

/** The cheapest shifts that meet the target or, where there are too few people for that, those that serve best. */
export async function schedule(
  request: PlanRequest & Pick<ShiftsRequest, "slotStarts" | "shiftTypes">,
  onProgress?: OnProgress,
): Promise<SolvedSchedule> {
  const { study, shiftTypes } = readScheduleCall({
    ...request,
    staff: undefined,
    options: optionRows(request.options),
    bySlot: tableRows(request.bySlot),
    shiftTypes: tableRows(request.shiftTypes),
  });
  const need = planStaff(study.scenario, study.serviceLevel, study.settings, partOf(onProgress, 0, 0.5));
  return scheduleForTarget(study, need, { shiftTypes, servesIfShort: true }, partOf(onProgress, 0.5, 1));
}

/** The people on duty in each slot under a schedule, with breaks taken off. */
export function cover({ schedule, slotStarts }: CoverRequest): number[] {
  const rows = coverCall(tableRows(schedule), slotStarts);
  return rows[0].flatMap((_, day) => rows.map((row) => row[day]));
}
