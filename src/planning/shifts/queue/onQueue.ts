import { type OnProgress, partOf } from "../../../model/progress.ts";
import { roundStaff } from "../../../model/rounding.ts";
import { studyTarget, type TargetedStudy } from "../../../model/study.ts";
import { writeBrief } from "../../brief.ts";
import { reserveShare } from "../../refinement/problem.ts";
import { layGround } from "../../spans/spanPlan.ts";
import { boundCover } from "../rota/need.ts";
import { Attendance } from "../rota/periods.ts";
import { coverOffer, listOffer, type ShiftRequest, type SolvedSchedule } from "../schedule.ts";
import { loadSolver } from "../solver.ts";
import type { Span } from "../timeline.ts";
import { serveBest } from "./bestService.ts";
import { countFaults, type Demands, demandTarget, findFaults, isBetter, type Score, scoreCrews } from "./demands.ts";
import { appointCoverJudge } from "./judging.ts";
import { writeOutcome } from "./outcome.ts";
import { settle, type Settled } from "./rounds.ts";
import { type Attempt, attemptCrews, listSections, listSectors, type Task } from "./task.ts";
import { trimCrews } from "./trim.ts";

/** The shifts that cover all they can of the plan. null if they would not fit the seats. */
async function coverPlan(task: Task, onProgress: OnProgress): Promise<Attempt | null> {
  const { offer, plan, ground } = task;
  const { crews } = await coverOffer(offer, plan, onProgress);
  const peak = new Attendance(offer.timeline, crews).peak();
  return peak.every((people, slot) => people <= ground.ceilings[slot]) ? attemptCrews(task, crews) : null;
}

/** The cheapest shifts that meet the demands. The plan's cover is their `rival`, unless it is sure to cost as much. */
async function chooseCheapest(
  task: Task,
  demands: Demands,
  onProgress: OnProgress,
): Promise<Settled & { rival: Attempt | null }> {
  const { offer, plan, ground, judge, highs } = task;
  // The plan also keeps a reserve against an endless backlog, which the judge does not see.
  const needed = reserveShare(ground.brief.scenario) > 0 ? demands : demandTarget(task);
  const score = (found: Attempt): Score => scoreCrews(task, needed, found, found.crews, { from: 0, to: plan.length });
  const settled = settle(
    task,
    demands,
    listSections(task),
    { ...judge(plan), crews: [] },
    null,
    partOf(onProgress, 0, 0.8),
  );
  const own = { ...settled, ...trimCrews(task, needed, settled) };
  const [faults, , cost] = score(own);
  const isSurelyCheaper = faults === 0 && cost <= boundCover(highs, offer, plan) + 1e-6;
  const rival = isSurelyCheaper ? null : await coverPlan(task, partOf(onProgress, 0.8, 1));
  const isBeaten = rival !== null && isBetter(score(rival), score(own));
  return { ...own, ...(isBeaten && trimCrews(task, needed, rival)), rival };
}

const listStrained = (task: Task, demands: Demands, found: Attempt): Span[] =>
  listSectors(task).filter((sector) => countFaults(findFaults(task, demands, found, sector)) > 0);

/** The shifts that would meet the target if there were no caps on people and no budget. null if none would. */
async function chooseUnlimited(
  task: Task,
  request: ShiftRequest,
  demands: Demands,
  onProgress: OnProgress,
): Promise<Attempt | null> {
  const isCapped = request.shiftTypes.some(({ maxPeople }) => maxPeople > 0 && maxPeople < Infinity);
  if (!isCapped && !task.ground.brief.target.budget) return null;
  const shiftTypes = request.shiftTypes.map((type) => ({ ...type, maxPeople: type.maxPeople && Infinity }));
  const free = { ...task, offer: listOffer({ ...request, shiftTypes }) };
  const found = await chooseCheapest(free, demands, onProgress);
  return listStrained(free, demandTarget(free), found).length === 0 ? found : null;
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
  const target = studyTarget(study);
  const ground = layGround(writeBrief(study.scenario, target, study.settings), { ...study.settings, rounding: "up" });
  const plan = request.required.map((people) => roundStaff(people, "up"));
  const judge = appointCoverJudge(study, target);
  const task: Task = { study, ground, plan, judge, offer: listOffer(request), highs: await loadSolver() };
  const demands = demandTarget(task, ground.isFlat);

  const cheapest = target.budget ? null : await chooseCheapest(task, demands, partOf(onProgress, 0, 0.7));
  const strained = cheapest ? listStrained(task, demandTarget(task), cheapest) : listSectors(task);
  const from = cheapest ?? { ...judge(plan), crews: [] };
  const found =
    strained.length > 0
      ? serveBest(
          task,
          demands,
          strained,
          { from, rival: cheapest?.rival ?? null },
          partOf(onProgress, cheapest ? 0.7 : 0, 0.85),
        )
      : from;
  const missed = strained.length > 0 ? listStrained(task, demandTarget(task), found) : [];
  const unlimited =
    missed.length > 0 ? await chooseUnlimited(task, request, demands, partOf(onProgress, 0.85, 1)) : null;
  onProgress?.(1);
  return writeOutcome(task, found, { missed, unlimited, estimate: strained.length > 0 ? null : cheapest!.estimate });
}
