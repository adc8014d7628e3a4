import type { Calendar } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { ShiftType } from "../../model/shifts.ts";
import type { TargetedStudy } from "../../model/study.ts";
import { coverOf } from "../../planning/shifts/cover.ts";
import type { ShiftRequest } from "../../planning/shifts/schedule.ts";
import { CLOSED_RULES, daySpans, timelineOf, type ClosedRule } from "../../planning/shifts/timeline.ts";
import { readOptionPairs } from "./cellOptions.ts";
import { type CellArguments, countsOf, isBlock, rangeOf, readCells } from "./cells.ts";
import { readStartCells } from "./cellSlots.ts";
import { matrixOf } from "./cellValues.ts";
import { LIMITS } from "../limits.ts";
import { readOption } from "../options/optionValues.ts";
import { withWeekdays } from "../shifts/shiftDays.ts";
import { readRoster } from "../shifts/shiftRoster.ts";
import { dayNameIn, readSlotStarts, repeatedDays, spansOneDay, orderDays } from "../shifts/shiftSlots.ts";
import { readShiftTypeCells } from "../shifts/shiftTypes.ts";
import { listText, quoted, squashed } from "../values/text.ts";

function readClosedRule(value: CellValue): ClosedRule {
  const rule = CLOSED_RULES.find((known) => known === squashed(String(value)));
  if (!rule) throw new InputError(`closed is ${quoted(value)}. Use ${listText([...CLOSED_RULES], "or")}.`);
  return rule;
}

/** The day that `slotStarts` names for each slot, if any. */
function nameSlots(starts: CellValue[][], { day }: Calendar): string[] {
  const cells = starts[0].flatMap((_, column) => starts.map((row) => row[column]));
  return day.map((_, slot) => dayNameIn(cells[slot] ?? null));
}

/** The arguments of SHIFTS, checked. */
export function readShiftsCall(
  required: unknown,
  slotStarts: unknown,
  shiftTypes: unknown,
  options: unknown,
): ShiftRequest {
  const need = rangeOf("required", required);
  const people = countsOf(need, LIMITS.staff);
  const matrix = readStartCells(slotStarts);
  const listed = readSlotStarts(matrix);
  const days = isBlock(need) ? need.columns : 1;
  const starts = listed.calendar.day.length;
  if (starts * days !== people.length) {
    const size = days > 1 ? `${need.rows} rows, with one day per column` : `${people.length} cells`;
    throw new InputError(`slotStarts has ${starts} times, but required has ${size}. Give one start for each slot.`);
  }
  const { start, closed = "auto" } = readOptionPairs(options, ["start", "closed"]);
  const { repeats, ...slots } = orderDays(repeatedDays(listed, days, "required"), matrix);
  const asked = readOption("start", start, "name");
  const types = readShiftTypeCells(matrixOf(shiftTypes), "shiftTypes");
  return {
    ...slots,
    calendar: withWeekdays(slots.calendar, types, nameSlots(matrix, slots.calendar)),
    required: people,
    cyclic: asked === "auto" ? repeats : asked === "cyclic",
    shiftTypes: types,
    closed: readClosedRule(closed),
  };
}

/** The arguments of SCHEDULE, checked. Its days are counted as SHIFTS and COVER count them. */
export function readScheduleCall(args: CellArguments & { shiftTypes: unknown }): {
  study: TargetedStudy;
  shiftTypes: ShiftType[];
} {
  const starts = readStartCells(args.slotStarts);
  if (starts.flat().length < 2) throw new InputError("slotStarts needs the start of each slot, and two at least.");
  const study = readCells(args).study as TargetedStudy;
  const listed = readSlotStarts(starts);
  const days = study.scenario.arrivals.length / listed.calendar.day.length;
  const { calendar } = orderDays(repeatedDays(listed, days, "arrivals"), starts);
  const shiftTypes = readShiftTypeCells(matrixOf(args.shiftTypes), "shiftTypes");
  return { study: { ...study, calendar: withWeekdays(calendar, shiftTypes, nameSlots(starts, calendar)) }, shiftTypes };
}

/** COVER, in the shape of `slotStarts`. One day's times and a schedule of several days give one day per column. */
export function coverCall(schedule: unknown, slotStarts: unknown): number[][] {
  const rows = readRoster(matrixOf(schedule));
  const starts = readStartCells(slotStarts);
  const listed = readSlotStarts(starts);
  const lastDay = rows.reduce((latest, { day }) => Math.max(latest, day ?? 1), 1);
  const isRow = starts.length === 1;
  const columns = isRow ? 1 : starts[0].length;
  const days = columns === 1 && spansOneDay(listed) ? lastDay : columns;
  const slots = orderDays(repeatedDays(listed, days, "the cover"), starts);
  const timeline = timelineOf(slots, slots.repeats);
  const known = daySpans(timeline);
  const shifts = rows.flatMap(({ place, day, shift }) => {
    if (!shift) return [];
    if (day === null && known.size > 1) throw new InputError(`${place} has no day. Count the days from 1.`);
    if (known.has(day ?? 1)) return [{ ...shift, day: day ?? 1 }];
    throw new InputError(
      `${place} is on day ${day}, which has no slots in slotStarts. Change the day, or give its slots.`,
    );
  });
  const cover = coverOf(shifts, timeline);
  if (isRow && days === 1) return [cover];
  const perDay = cover.length / days;
  return Array.from({ length: perDay }, (_, row) =>
    Array.from({ length: days }, (_, day) => cover[day * perDay + row]),
  );
}
