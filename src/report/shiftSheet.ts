import { dayLabel, slotLabel } from "../model/calendar.ts";
import { cellAddress } from "../model/grid.ts";
import { DAY_SECONDS } from "../model/scenario.ts";
import type { SolvedSchedule } from "../planning/shifts/schedule.ts";
import type { Slots } from "../planning/shifts/timeline.ts";
import { areaOf, SheetBuilder, type Column } from "./builder.ts";
import type { Sheet } from "./sheet.ts";
import { CHOSEN_ON_QUEUE, wordBestService, wordLeastCost } from "./shiftOutcome.ts";
import { listShiftTitles, shiftTotals, shortfallNotes } from "./shiftTable.ts";
import { countFormat, FORMATS, SERIES_COLORS, STYLES } from "./theme.ts";
import { countText, sourceText } from "./wording.ts";

/** The need that a schedule was made for, in paid people. */
export interface Need extends Slots {
  required: number[];
}

const WIDTHS = [22, 12, 9, 9, 11, 9, 12, 10, 3, 17, 10, 10, 10];
const SHORT_BREAK_WIDTH = 14;
const COVER_COLUMNS = 4;
const CHART = { column: 3, rows: 16, mostSlots: 672 };
const MOST_NOTES = 12;

function addOutcome(builder: SheetBuilder, schedule: SolvedSchedule, need: Need): void {
  const { shortfalls, warnings, onQueue } = schedule;
  const say = (text: string, style: Parameters<SheetBuilder["paragraph"]>[2]): void =>
    builder.paragraph(text, WIDTHS.length, style);
  const covers =
    shortfalls.length === 0 ? "cover the need in every slot" : `leave ${countText(shortfalls.length, "slot")} short`;
  const [outcome, ...more] = onQueue ? [...wordBestService(schedule), CHOSEN_ON_QUEUE] : [`The shifts ${covers}.`];
  const isGood = onQueue?.meetsTarget ?? shortfalls.length === 0;
  say(`${outcome} ${wordLeastCost(schedule)}`.trim(), { ...(isGood ? STYLES.good : STYLES.bad), bold: true });
  more.forEach((line) => say(line, STYLES.note));
  const notes = shortfallNotes(schedule, need);
  notes.slice(0, MOST_NOTES).forEach((note) => say(note, STYLES.bad));
  if (notes.length > MOST_NOTES) say("The other short slots are marked in the table of cover.", STYLES.bad);
  warnings.forEach((warning) => say(warning, STYLES.caution));
}

function addTotals(builder: SheetBuilder, schedule: SolvedSchedule, { required, slotSeconds }: Need): void {
  const { people, paidHours, cost, neededHours, spareHours, shortHours } = shiftTotals(schedule, required, slotSeconds);
  const rows: [string, number, string][] = [
    ["Paid hours", paidHours, FORMATS.oneDecimal],
    ["Hours needed", neededHours, FORMATS.oneDecimal],
    ["Spare hours", spareHours, FORMATS.oneDecimal],
    ["Spare share of paid", paidHours > 0 ? spareHours / paidHours : 0, FORMATS.percent],
    ["Hours short", shortHours, FORMATS.oneDecimal],
    ["Cost", cost, FORMATS.twoDecimals],
    ["Shifts worked", people, FORMATS.whole],
    [
      "Distinct starts",
      new Set(schedule.shifts.map(({ day, start }) => day * DAY_SECONDS + start)).size,
      FORMATS.whole,
    ],
  ];
  const [, values] = builder.table([
    { title: "Totals", cells: rows.map(([label]) => label) },
    { title: "", cells: rows.map(([, value]) => value), format: FORMATS.whole },
  ]);
  rows.forEach(([, , numberFormat], row) => builder.style(areaOf(values.row + row, 1), { numberFormat }));
  builder.skip();
  builder.paragraph("Breaks are not paid hours. The cover is the fewest people at work at any moment of a slot.", 2);
}

function shiftColumns(schedule: SolvedSchedule, { calendar }: Need): Column[] {
  const { shifts } = schedule;
  const dayName = (day: number): string => dayLabel(calendar, calendar.day.indexOf(day - 1)) || "Day 1";
  const names = new Map([...new Set(shifts.map(({ day }) => day))].map((day) => [day, dayName(day)]));
  const time = (seconds: number | null): number | null => (seconds === null ? null : seconds / DAY_SECONDS);
  const columns: Omit<Column, "title">[] = [
    { cells: shifts.map(({ shift }) => shift) },
    { cells: shifts.map(({ day }) => names.get(day)!) },
    { cells: shifts.map(({ start }) => time(start)), format: FORMATS.clock },
    { cells: shifts.map(({ end }) => time(end)), format: FORMATS.clock },
    { cells: shifts.map(({ breakStart }) => time(breakStart)), format: FORMATS.clock },
    { cells: shifts.map(({ people }) => people), format: FORMATS.whole },
    { cells: shifts.map(({ cost }) => cost), format: FORMATS.twoDecimals },
    { cells: shifts.map(({ breakLength }) => breakLength / 60 || null), format: FORMATS.whole },
    ...(["firstBreak", "secondBreak"] as const).flatMap((key) => [
      { cells: shifts.map((shift) => time(shift[key]?.start ?? null)), format: FORMATS.clock },
      { cells: shifts.map((shift) => (shift[key]?.length ?? 0) / 60 || null), format: FORMATS.whole },
    ]),
  ];
  return listShiftTitles(schedule).map((title, index) => ({ ...columns[index], title }));
}

/** The shifts, what they cost, and their cover against the need. */
export function shiftsSheet(schedule: SolvedSchedule, need: Need, source?: string): Sheet {
  const { required, calendar } = need;
  const columns = shiftColumns(schedule, need);
  const usual = WIDTHS.length - COVER_COLUMNS - 1;
  const widths = WIDTHS.toSpliced(usual, 0, ...columns.slice(usual).map(() => SHORT_BREAK_WIDTH));
  const slotsColumn = columns.length + 1;
  const builder = new SheetBuilder("Shifts", widths);
  builder.title("Shifts");
  addOutcome(builder, schedule, need);
  if (source) builder.paragraph(sourceText(source), WIDTHS.length);
  builder.skip();
  const chartRow = builder.row;
  addTotals(builder, schedule, need);

  builder.row = chartRow + CHART.rows + 1;
  const top = builder.row;
  builder.heading("Who works when", columns.length);
  builder.put(top, slotsColumn, "Cover against the need");
  builder.style(areaOf(top, slotsColumn, 1, COVER_COLUMNS), STYLES.heading);
  builder.table(columns);
  builder.row = top + 1;
  const format = countFormat(required);
  const areas = builder.table(
    [
      { title: "Slot", cells: required.map((_, slot) => slotLabel(calendar, slot)) },
      { title: "Need", cells: required, format },
      { title: "Cover", cells: schedule.cover, format: FORMATS.whole },
      { title: "Spare", cells: required.map((people, slot) => schedule.cover[slot] - people), format },
    ],
    slotsColumn,
  );
  const [categories, needed, covered] = areas.map((area) => ({ ...area, rows: Math.min(area.rows, CHART.mostSlots) }));
  const spare = areas[3];
  if (!schedule.onQueue?.meetsTarget)
    builder.highlight(
      { ...areas[0], columns: areas.length },
      `=$${cellAddress(spare.row, spare.column)}<0`,
      STYLES.bad,
    );
  builder.chart({
    kind: "line",
    title: `Need and cover${categories.rows < required.length ? `, in the first ${CHART.mostSlots} slots` : ""}`,
    categories,
    series: [
      { name: "Cover", values: covered, color: SERIES_COLORS.shifts },
      { name: "Need", values: needed, color: SERIES_COLORS.plan, dashed: true },
    ],
    yTitle: "People",
    yFormat: FORMATS.whole,
    yMin: 0,
    place: areaOf(chartRow, CHART.column, CHART.rows, WIDTHS.length - CHART.column),
  });
  return builder.sheet;
}
