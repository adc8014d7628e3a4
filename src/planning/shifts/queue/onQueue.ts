import { type OnProgress, partOf } from "../../../model/progress.ts";
import { roundStaff } from "../../../model/rounding.ts";
import { studyTarget, type TargetedStudy } from "../../../model/study.ts";
import { writeBrief } from "../../brief.ts";
import { planStaff } from "../../plan.ts";
import { layGround } from "../../spans/spanPlan.ts";
import { listOffer, type ShiftRequest, type SolvedSchedule } from "../schedule.ts";
import { loadSolver } from "../solver.ts";
import { type Chosen, chooseShifts } from "./choose.ts";
import { chooseForConfidence } from "./confidence.ts";
import { appointCoverJudge } from "./judging.ts";
import { writeOutcome } from "./outcome.ts";
import type { Task } from "./task.ts";

async function choose(
  study: TargetedStudy,
  request: ShiftRequest,
  onProgress: OnProgress,
): Promise<{ task: Task; found: Chosen }> {
  const target = studyTarget(study);
  const task: Task = {
    study,
    ground: layGround(writeBrief(study.scenario, target, study.settings), { ...study.settings, rounding: "up" }),
    plan: request.required.map((people) => roundStaff(people, "up")),
    judge: appointCoverJudge(study, target),
    offer: listOffer(request),
    highs: await loadSolver(),
  };
  const { confidence } = target;
  const found =
    confidence === null ? chooseShifts(task, onProgress) : chooseForConfidence(task, confidence, onProgress);
  return { task, found: await found };
}

/** The shifts that would meet the target if there were no caps on people and no budget. null if none would. */
async function chooseUnlimited(
  study: TargetedStudy,
  request: ShiftRequest,
  onProgress: OnProgress,
): Promise<Chosen | null> {
  const hasBudget = study.settings.staffHours !== null;
  if (!hasBudget && request.shiftTypes.every(({ maxPeople }) => maxPeople === 0 || maxPeople === Infinity)) return null;
  const settings = { ...study.settings, staffHours: null };
  const required = hasBudget ? planStaff(study.scenario, study.serviceLevel, settings) : request.required;
  const shiftTypes = request.shiftTypes.map((type) => ({ ...type, maxPeople: type.maxPeople && Infinity }));
  const { found } = await choose({ ...study, settings }, { ...request, required, shiftTypes }, onProgress);
  return found.missed.length === 0 ? found : null;
}

/**
 * Shifts chosen on the queue itself: the cheapest that meet the study's target or, where it is out of reach or there is
 * a budget, those that serve best. The request's need is the plan for the same target.
 */
export async function scheduleOnQueue(
  study: TargetedStudy,
  request: ShiftRequest,
  onProgress?: OnProgress,
): Promise<SolvedSchedule> {
  const { task, found } = await choose(study, request, partOf(onProgress, 0, 0.85));
  const unlimited = found.missed.length > 0 ? await chooseUnlimited(study, request, partOf(onProgress, 0.85, 1)) : null;
  onProgress?.(1);
  return writeOutcome(task, found, unlimited);
}
