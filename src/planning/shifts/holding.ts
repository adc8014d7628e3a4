import { evaluateMeasure } from "../../evaluation/evaluate.ts";
import { partOf, type OnProgress } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { ShiftType } from "../../model/shifts.ts";
import type { Study } from "../../model/study.ts";
import { scheduleShifts, type SolvedSchedule } from "./schedule.ts";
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

/**
 * Shifts for a plan, whose cover meets the target wherever the plan does.
 *
 * Covering the need is not always enough. Spare people take on work that would otherwise have been given up, and it is
 * still in hand after they leave. Where that makes a slot miss, the need goes up and the shifts are made again.
 */
export async function schedulePlan(
  { scenario, settings, calendar, serviceLevel }: Study,
  staff: number[],
  shiftTypes: ShiftType[],
  closed?: ClosedRule,
  onProgress?: OnProgress,
): Promise<SolvedSchedule> {
  const { slotSeconds, arrivals } = scenario;
  const { open } = settings.bySlot;
  const request = { open, calendar, slotSeconds, cyclic: scenario.start === "cyclic", shiftTypes, closed, arrivals };
  const first = await scheduleShifts({ ...request, required: staff }, partOf(onProgress, 0, 0.7));
  // The other methods make no promise to keep, and short slots are already reported.
  if (serviceLevel === null || settings.method !== "refined" || first.shortfalls.length > 0) return first;

  const levelsOf = (people: number[]): number[] => evaluateMeasure(scenario, people, settings, "serviceLevel");
  const targets = levelsOf(staff).map((level) => Math.min(level, serviceLevel) - 1e-9);
  const slotsToRaise = (people: number[]): Set<number> =>
    new Set(
      levelsOf(people).flatMap((level, slot) => (level < targets[slot] ? servingSlots(scenario, staff, slot) : [])),
    );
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
