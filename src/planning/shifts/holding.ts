import { evaluateLevels } from "../../evaluation/evaluate.ts";
import { type Closing, listClosings } from "../../evaluation/verdict/closing.ts";
import { partOf, type OnProgress } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { type Study, studyTarget, type TargetedStudy } from "../../model/study.ts";
import { scheduleShifts, type ShiftRequest, type SolvedSchedule } from "./schedule.ts";
import type { ClosedRule } from "./timeline.ts";

const MOST_SCHEDULES = 8;
const MOST_ADDITIONS = 30;

const RAISED =
  "The shifts go beyond the need where spare people leave, since the work that they took on outlasts them.";
const STILL_MISSED = "The shifts cover the need, but miss the target where spare people leave. Allow more starts.";

/** The slots whose people serve a slot's arrivals: those that are, in good part, one target wait later. */
function servingSlots({ targetWait, slotSeconds, start }: Scenario, staff: number[], slot: number): number[] {
  const later = slot + targetWait / slotSeconds;
  const slots = [Math.floor(later + 0.25), Math.floor(later + 0.75)]
    .map((other) => (start === "cyclic" ? other % staff.length : other))
    .filter((other) => staff[other] > 0);
  return slots.length > 0 ? slots : [slot];
}

/** Gives a way to find the slots that need more people, where a cover breaks a part of the target that `staff` keeps. */
function watchTarget(study: TargetedStudy, staff: number[]): (cover: number[]) => Set<number> {
  const { scenario, settings } = study;
  const judge = (people: number[]): { levels: number[]; closings: Closing[] } => {
    const { serviceLevel, findings } = evaluateLevels(scenario, people, settings);
    return {
      levels: serviceLevel,
      closings: listClosings(study, people, findings!).filter(({ excess }) => excess > 0),
    };
  };
  const planned = judge(staff);
  const targets = studyTarget(study).levels.map((level, slot) => Math.min(level, planned.levels[slot]) - 1e-9);
  const excused = new Set(planned.closings.map(({ slot }) => slot));
  return (cover) => {
    const { levels, closings } = judge(cover);
    return new Set([
      ...levels.flatMap((level, slot) => (level < targets[slot] ? servingSlots(scenario, staff, slot) : [])),
      ...closings.map(({ slot }) => slot).filter((slot) => !excused.has(slot)),
    ]);
  };
}

export function requestShifts(
  { scenario, settings, calendar }: Study,
  required: number[],
  shiftTypes: ShiftType[],
  closed?: ClosedRule,
): ShiftRequest {
  const { slotSeconds, arrivals, start } = scenario;
  const { open } = settings.bySlot;
  return { required, open, calendar, slotSeconds, cyclic: start === "cyclic", shiftTypes, closed, arrivals };
}

/**
 * Shifts for a plan, whose cover meets the target wherever the plan does.
 *
 * Covering the need is not always enough. Spare people take on work that would otherwise have been given up, and it is
 * still in hand after they leave. And a few who stay on past the plan's last slot close the centre with less overtime
 * between them. Where that breaks the target, the need goes up and the shifts are made again.
 */
export async function schedulePlan(
  study: Study,
  staff: number[],
  shiftTypes: ShiftType[],
  closed?: ClosedRule,
  onProgress?: OnProgress,
): Promise<SolvedSchedule> {
  const { settings, serviceLevel } = study;
  const request = requestShifts(study, staff, shiftTypes, closed);
  const first = await scheduleShifts(request, partOf(onProgress, 0, 0.7));
  // The other methods make no promise to keep, and short slots are already reported.
  if (serviceLevel === null || settings.method !== "refined" || first.shortfalls.length > 0) return first;

  const slotsToRaise = watchTarget({ ...study, serviceLevel }, staff);
  const required = [...staff];
  let schedule = first;
  let toRaise = slotsToRaise(first.cover);
  for (let round = 1; round < MOST_SCHEDULES && toRaise.size > 0; round++) {
    const enough = [...schedule.cover];
    for (let added = 0; added < MOST_ADDITIONS && toRaise.size > 0; added++) {
      for (const slot of toRaise) required[slot] = ++enough[slot];
      toRaise = slotsToRaise(enough);
    }
    const done = 1 - 0.6 / 2 ** round;
    const next = await scheduleShifts({ ...request, required }, partOf(onProgress, done, (1 + done) / 2));
    if (next.shortfalls.length > 0) return { ...first, warnings: [...first.warnings, STILL_MISSED] };
    schedule = next;
    toRaise = slotsToRaise(next.cover);
  }
  if (schedule === first) return first;
  return { ...schedule, warnings: [...schedule.warnings, toRaise.size > 0 ? STILL_MISSED : RAISED] };
}
