import { withWeekdays } from "../input/shifts/shiftDays.ts";
import type { Calendar } from "../model/calendar.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Study } from "../model/study.ts";
import type { ShiftRules } from "../planning/shifts/forTarget.ts";
import type { ShiftRequest } from "../planning/shifts/schedule.ts";
import type { Scheduled } from "../report/comparison.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";

/** Shifts for a need that is given, which takes no knowledge of the queue. */
export async function scheduleNeed(
  { calendar, slotSeconds, start }: Pick<Scenario, "slotSeconds" | "start"> & { calendar: Calendar },
  required: number[],
  rules: ShiftRules & Pick<ShiftRequest, "open">,
  pool: WorkerPool,
  options: RunOptions,
): Promise<Scheduled> {
  const request = {
    required,
    calendar: withWeekdays(calendar, rules.shiftTypes),
    slotSeconds,
    cyclic: start === "cyclic",
    ...rules,
  };
  return { required, schedule: await pool.runCached("schedule", [request], options) };
}

/** Shifts for the study's target, given its own plan. */
export async function scheduleStudy(
  study: Study,
  staff: number[],
  rules: ShiftRules,
  pool: WorkerPool,
  options: RunOptions,
): Promise<Scheduled> {
  const dated = { ...study, calendar: withWeekdays(study.calendar, rules.shiftTypes) };
  return {
    required: staff,
    schedule: await pool.runCached("schedulePlan", [dated, staff, rules], options),
  };
}
