import type { CellValue } from "../model/grid.ts";
import { DAY_SECONDS } from "../model/scenario.ts";
import { type BreakRule, countPaidHours, listBreakRules, type ShiftType } from "../model/shifts.ts";
import { areaOf, type Column, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { FORMATS } from "../report/theme.ts";
import { between, type Check, markAsInput } from "./cells.ts";
import { LABELS } from "./labels.ts";

const SPARE_ROWS = 3;
const TIME_OF_DAY = between("decimal", 0, 1, "Give a time of day, such as 08:30.");
const INTO_SHIFT = between(
  "decimal",
  0,
  24,
  "Give the hours from the start of the shift to the start of its break, such as 3.5.",
);
const DAY_NAMES = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

type TypeColumn = Omit<Column, "cells"> & { check?: Check };

const listBreakColumns = (name: string): TypeColumn[] => [
  {
    title: `${name} minutes`,
    format: "General",
    check: between("whole", 0, 480, "Give whole minutes, or leave it blank for no break."),
  },
  { title: `${name} earliest`, format: "General", check: INTO_SHIFT },
  { title: `${name} latest`, format: "General", check: INTO_SHIFT },
];

const USUAL_COLUMNS: TypeColumn[] = [
  { title: "Name" },
  { title: "First start", format: FORMATS.clock, check: TIME_OF_DAY },
  { title: "Last start", format: FORMATS.clock, check: TIME_OF_DAY },
  {
    title: "Hours",
    format: "General",
    check: between("decimal", 1, 24, "Give the hours as a number from 1 to 24, such as 7.5, break included."),
  },
  ...listBreakColumns("Break"),
  {
    title: "Cost",
    format: FORMATS.twoDecimals,
    check: between(
      "decimal",
      0.01,
      10_000_000,
      "Give the cost of one person's shift, or leave it blank for its paid hours.",
    ),
  },
  {
    title: "Max people",
    format: FORMATS.whole,
    check: between(
      "whole",
      1,
      100_000,
      "Give the most people a day, or leave it blank for no cap. To drop a type, clear its row.",
    ),
  },
];
const FURTHER_COLUMNS = [{ title: "Days" }, ...listBreakColumns("First break"), ...listBreakColumns("Second break")];

/** Days and short breaks stay out of sight until a type has them. */
export const listTypeColumns = (types: ShiftType[]): TypeColumn[] =>
  types.some(({ days, firstBreak, secondBreak }) => days ?? firstBreak ?? secondBreak)
    ? [...USUAL_COLUMNS, ...FURTHER_COLUMNS]
    : USUAL_COLUMNS;

function wordDays(days: number[]): string {
  const names = days.map((day) => DAY_NAMES[day]);
  const isRun = days.length > 2 && days.at(-1)! - days[0] === days.length - 1;
  return isRun ? `${names[0]}-${names.at(-1)}` : names.join(", ");
}

function writeRows(types: ShiftType[]): CellValue[][] {
  const areFree = types.every((type) => type.cost === countPaidHours(type));
  // A function reads 0 as a blank: a last start at midnight is 24:00, and any other 0 is text.
  const zeroAsText = (value: number): CellValue => value || "0";
  const writeBreak = (rule?: BreakRule): CellValue[] =>
    rule ? [rule.length / 60, zeroAsText(rule.earliest / 3600), zeroAsText(rule.latest / 3600)] : [null, null, null];
  return types.map((type) => [
    type.name,
    type.firstStart / DAY_SECONDS,
    type.lastStart === type.firstStart ? null : (Math.round(type.lastStart / 60) * 60) / DAY_SECONDS || 1,
    type.length / 3600,
    ...writeBreak(listBreakRules(type).find(({ kind }) => kind === "main")),
    areFree ? null : zeroAsText(type.cost),
    type.maxPeople === Infinity ? null : zeroAsText(type.maxPeople),
    type.days ? wordDays(type.days) : null,
    ...writeBreak(type.firstBreak),
    ...writeBreak(type.secondBreak),
  ]);
}

/** The table of shift types, with blank rows for more. Returns it with its header, and its costs. */
export function addShiftTypes(builder: SheetBuilder, types: ShiftType[]): Record<"table" | "costs", Area> {
  const columns = listTypeColumns(types);
  const width = columns.length;
  builder.heading(LABELS.shiftTypes, width);
  // One line each: a tall row would leave a gap in the schedule beside it.
  for (const line of [
    "A shift may start at any slot from its first start to its last (type midnight as 24:00). Max people counts per day.",
    "Hours include the unpaid break, which starts between the earliest and the latest number of hours into the shift.",
    "Cost is for one person's shift. Give it for every type, or leave all blank for the fewest paid hours.",
    ...(columns === USUAL_COLUMNS
      ? []
      : ["Further right, give Days such as Mon-Fri, and a short, unpaid break before and after the main one."]),
  ])
    builder.paragraph(line, width);
  const rows = writeRows(types);
  const [top, count] = [builder.row, rows.length + SPARE_ROWS];
  const areas = builder.table(
    columns.map(({ title, format }, column) => ({
      title,
      format,
      cells: Array.from({ length: count }, (_, row) => rows[row]?.[column] ?? null),
    })),
  );
  areas.forEach((area, column) => markAsInput(builder, area, columns[column].check));
  const costs = areas[columns.findIndex(({ title }) => title === "Cost")];
  return { table: areaOf(top, 0, count + 1, width), costs };
}
