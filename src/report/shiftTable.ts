import { clockText, slotLabel } from "../model/calendar.ts";
import type { CellValue } from "../model/grid.ts";
import { DAY_SECONDS } from "../model/scenario.ts";
import type { Schedule, TakenBreak } from "../model/shifts.ts";
import type { SolvedSchedule } from "../planning/shifts/schedule.ts";
import { daySpans, timelineOf, type Slots } from "../planning/shifts/timeline.ts";
import { wordChoice } from "./shiftOutcome.ts";

const USUAL_TITLES = ["Shift", "Day", "Start", "End", "Break start", "People", "Cost", "Break minutes"] as const;
const SHORT_BREAK_TITLES = [
  "First break start",
  "First break minutes",
  "Second break start",
  "Second break minutes",
] as const;
export type ShiftTitle = (typeof USUAL_TITLES | typeof SHORT_BREAK_TITLES)[number];

/** The columns of a schedule. It has those of the short breaks only where a type on offer has one. */
export const listShiftTitles = ({ withShortBreaks }: Pick<Schedule, "withShortBreaks">): ShiftTitle[] => [
  ...USUAL_TITLES,
  ...(withShortBreaks ? SHORT_BREAK_TITLES : []),
];

/** Stands in the Shift column of a row that names short slots. */
export const SHORT_MARK = "SHORT";

const breakCells = (taken?: TakenBreak): CellValue[] =>
  taken ? [clockText(taken.start), taken.length / 60] : ["", ""];

/** One row for each shift, under `listShiftTitles`. Times are text, so that they read as times without a format. */
export function shiftRows({ shifts, withShortBreaks }: Schedule): CellValue[][] {
  return shifts.map(({ shift, day, start, end, breakStart, breakLength, firstBreak, secondBreak, people, cost }) => [
    shift,
    day,
    clockText(start),
    clockText(end),
    breakStart === null ? "" : clockText(breakStart),
    people,
    cost,
    breakStart === null ? "" : breakLength / 60,
    ...(withShortBreaks ? [firstBreak, secondBreak].flatMap(breakCells) : []),
  ]);
}

/** Slots that follow each other and are short for one reason. */
interface ShortRun {
  day: number;
  firstSlot: number;
  start: string;
  end: string;
  text: string;
}

function shortRuns({ shortfalls }: Schedule, slots: Slots): ShortRun[] {
  const timeline = timelineOf(slots, false);
  const { starts, slotSeconds } = timeline;
  const days = [...daySpans(timeline)];
  const dayOf = (slot: number): number => days.find(([, span]) => starts[slot] < span.to)![0];
  const runs: (typeof shortfalls)[] = [];
  for (const shortfall of shortfalls) {
    const { slot, reason } = shortfall;
    const last = runs.at(-1)?.at(-1);
    const follows = last && starts[last.slot] + slotSeconds === starts[slot] && dayOf(last.slot) === dayOf(slot);
    if (follows && last.reason === reason) runs[runs.length - 1].push(shortfall);
    else runs.push([shortfall]);
  }
  return runs.map((run) => {
    const [firstSlot, lastSlot] = [run[0].slot, run[run.length - 1].slot];
    const most = Math.max(...run.map(({ people }) => people));
    const upTo = run.some(({ people }) => people < most) ? "up to " : "";
    return {
      day: dayOf(firstSlot),
      firstSlot,
      start: clockText(starts[firstSlot] % DAY_SECONDS),
      end: clockText((starts[lastSlot] + slotSeconds) % DAY_SECONDS),
      text: `Short by ${upTo}${most}. ${run[0].reason}`,
    };
  });
}

/** One note for each run of short slots: "Mon 09:00 to 11:00: Short by 3. …". */
export function shortfallNotes(schedule: Schedule, slots: Slots): string[] {
  return shortRuns(schedule, slots).map(
    ({ firstSlot, end, text }) => `${slotLabel(slots.calendar, firstSlot)} to ${end}: ${text}`,
  );
}

/**
 * What SHIFTS spills. Short slots come first, where they are seen, as rows with neither people nor cost: sums down
 * those columns stay right, and COVER passes over them. An error value among the rows would spoil the whole spill.
 */
export function shiftTable(schedule: SolvedSchedule, slots: Slots): CellValue[][] {
  const titles = listShiftTitles(schedule);
  const blanks = titles.slice(titles.indexOf("End") + 1).map(() => "");
  const note = (mark: string, when: CellValue[], text: string): CellValue[] => [mark, ...when, ...blanks, text];
  const rows = [
    [...titles, "Note"],
    ...shortRuns(schedule, slots).map(({ day, start, end, text }) => note(SHORT_MARK, [day, start, end], text)),
    ...shiftRows(schedule).map((row) => [...row, ""]),
    ...[...wordChoice(schedule), ...schedule.warnings].map((warning) => note("NOTE", ["", "", ""], warning)),
  ];
  // COVER takes the number of days from the schedule, so a last day without shifts must still be named.
  const lastDay = [...daySpans(timelineOf(slots, false)).keys()].at(-1)!;
  if (lastDay > 1 && !rows.some(([, day]) => day === lastDay))
    rows.push(note("NOTE", [lastDay, "", ""], "No shift starts on this day."));
  return rows;
}

export interface ShiftTotals {
  /** Shifts worked: someone who works on five days counts five times. */
  people: number;
  paidHours: number;
  cost: number;
  neededHours: number;
  /** Paid hours that meet no need. */
  spareHours: number;
  shortHours: number;
}

export function shiftTotals(
  { shifts, cover, paidHours, cost, onQueue }: Schedule,
  required: number[],
  slotSeconds: number,
): ShiftTotals {
  const hoursOf = (people: number[]): number => (people.reduce((sum, count) => sum + count, 0) * slotSeconds) / 3600;
  const neededHours = hoursOf(required);
  // Shifts that meet the target itself lack nothing, whatever the plan has in a slot.
  const shortHours = onQueue?.meetsTarget ? 0 : hoursOf(required.map((need, slot) => Math.max(0, need - cover[slot])));
  const people = shifts.reduce((sum, shift) => sum + shift.people, 0);
  return {
    people,
    paidHours,
    cost,
    neededHours,
    spareHours: Math.max(0, paidHours - neededHours + shortHours),
    shortHours,
  };
}
