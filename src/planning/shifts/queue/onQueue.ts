import { isPlainTarget } from "../../../evaluation/verdict/conditions.ts";
import { type OnProgress, partOf } from "../../../model/progress.ts";
import { roundStaff } from "../../../model/rounding.ts";
import { studyTarget, type TargetedStudy } from "../../../model/study.ts";
import { writeBrief } from "../../brief.ts";
import { planStaff } from "../../plan.ts";
import { layGround } from "../../spans/spanPlan.ts";
import { countHours } from "../crew.ts";
import { listOffer, type ShiftRequest, type SolvedSchedule } from "../schedule.ts";
import { loadSolver } from "../solver.ts";
import { chooseShifts } from "./choose.ts";
import { chooseForConfidence } from "./confidence.ts";
import { appointCoverJudge } from "./judging.ts";
import { type Answer, listUnmet } from "./need.ts";
import { writeOutcome } from "./outcome.ts";
import type { Task } from "./task.ts";

/** The cheapest shifts need not be those of the fewest hours, so a budget is tried even if they take this much of it. */
const WORTH_TRYING = 1.1;

function setTask(study: TargetedStudy, required: number[], { offer, highs }: Pick<Task, "offer" | "highs">): Task {
  const target = studyTarget(study);
  return {
    study,
    ground: layGround(writeBrief(study.scenario, target, study.settings), { ...study.settings, rounding: "up" }),
    plan: required.map((people) => roundStaff(people, "up")),
    judge: appointCoverJudge(study, target),
    offer,
    highs,
  };
}

async function choose(task: Task, onProgress: OnProgress): Promise<Answer> {
  const { confidence } = task.ground.brief.target;
  const found =
    confidence === null ? chooseShifts(task, onProgress) : chooseForConfidence(task, confidence, onProgress);
  return { task, found: await found };
}

function liftBudget(task: Task): Task {
  const study = { ...task.study, settings: { ...task.study.settings, staffHours: null } };
  return setTask(study, planStaff(study.scenario, study.serviceLevel, study.settings), task);
}

/** The answer if there were no caps on people. */
async function liftCaps(answer: Answer, request: ShiftRequest, onProgress: OnProgress): Promise<Answer> {
  const { task, found } = answer;
  const isCapped = request.shiftTypes.some(({ maxPeople }) => maxPeople > 0 && maxPeople < Infinity);
  if (!isCapped || found.missed.length === 0) return answer;
  const shiftTypes = request.shiftTypes.map((type) => ({ ...type, maxPeople: type.maxPeople && Infinity }));
  return choose({ ...task, offer: listOffer({ ...request, required: task.plan, shiftTypes }) }, onProgress);
}

/** The best overall level may leave a day short, or break a cap. Where the hours can pay for such a target, they do. */
async function keepTarget(best: Answer, cheapest: Answer, onProgress: OnProgress): Promise<Answer> {
  const { target } = best.task.ground.brief;
  if (!target.budget || isPlainTarget(target)) return best;
  const hours = countHours(cheapest.found.crews);
  if (listUnmet(cheapest).length > 0 || hours > WORTH_TRYING * target.budget.hours) return best;
  const kept = await choose({ ...best.task, footing: cheapest.found }, onProgress);
  if (listUnmet(kept).length === 0) return kept;
  return hours <= target.budget.hours ? { ...best, found: { ...cheapest.found, estimate: null } } : best;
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
  const task = setTask(study, request.required, { offer: listOffer(request), highs: await loadSolver() });
  const best = await choose(task, partOf(onProgress, 0, 0.7));
  const isHeldByBudget = study.settings.staffHours !== null && best.found.missed.length > 0;
  const unbudgeted = isHeldByBudget ? await choose(liftBudget(task), partOf(onProgress, 0.7, 0.8)) : best;
  const answer = isHeldByBudget ? await keepTarget(best, unbudgeted, partOf(onProgress, 0.8, 0.9)) : best;
  const unlimited = await liftCaps(unbudgeted, request, partOf(onProgress, 0.9, 1));
  onProgress?.(1);
  return writeOutcome(answer, { unbudgeted, unlimited });
}
