import { type OnProgress, partOf } from "../../model/progress.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { peopleOnDuty, resolveSlotRules } from "../../model/slotRules.ts";
import { hasTarget, type Study, studyTarget, type TargetedStudy } from "../../model/study.ts";
import { hasCaps } from "../../model/target.ts";
import { coverOf } from "./cover.ts";
import { requestShifts, schedulePlan } from "./holding.ts";
import { scheduleOnQueue } from "./queue/onQueue.ts";
import type { ShiftRequest, SolvedSchedule } from "./schedule.ts";
import { CAP_REACHED } from "./shortfalls.ts";
import { timelineOf } from "./timeline.ts";

export interface ShiftRules {
  shiftTypes: ShiftType[];
  closed?: ShiftRequest["closed"];
  /** Where `max_people` keeps the shifts from covering the plan, they give the best service and not the most cover. */
  servesIfShort?: boolean;
}

function asksForQueue(study: TargetedStudy): boolean {
  const target = studyTarget(study);
  return study.namesSpan === true || target.over !== "slot" || target.budget !== null || hasCaps(target);
}

function overfillsSeats({ scenario, settings }: Study, request: ShiftRequest, { shifts }: SolvedSchedule): boolean {
  const { maxStaff } = resolveSlotRules(scenario, settings);
  const most = coverOf(shifts, timelineOf(request, request.cyclic), Math.max);
  return peopleOnDuty(scenario, most, settings).some((people, slot) => people > maxStaff[slot]);
}

/**
 * Shifts for a study, given its plan. A plain level in every slot is met by covering the plan. Any other target is
 * chosen for on the queue itself, and so is one whose cover would not fit the seats.
 */
export async function scheduleForTarget(
  study: Study,
  staff: number[],
  { shiftTypes, closed, servesIfShort }: ShiftRules,
  onProgress?: OnProgress,
): Promise<SolvedSchedule> {
  if (!hasTarget(study)) return schedulePlan(study, staff, shiftTypes, closed, onProgress);
  const request = requestShifts(study, staff, shiftTypes, closed);
  if (asksForQueue(study)) return scheduleOnQueue(study, request, onProgress);
  const covering = await schedulePlan(study, staff, shiftTypes, closed, partOf(onProgress, 0, 0.8));
  const isShort = servesIfShort && covering.shortfalls.some(({ reason }) => reason.startsWith(CAP_REACHED));
  if (isShort || overfillsSeats(study, request, covering))
    return scheduleOnQueue(study, request, partOf(onProgress, 0.8, 1));
  onProgress?.(1);
  return covering;
}
