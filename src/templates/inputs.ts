import { LEVEL_BASES } from "../model/scenario.ts";
import { areaAddress, areaOf, type Column, type SheetBuilder } from "../report/builder.ts";
import type { Area, Cell, Validation } from "../report/sheet.ts";
import { FORMATS, STYLES } from "../report/theme.ts";
import type { Example } from "./examples.ts";
import { LABELS, TIME_UNITS, withUnit } from "./labels.ts";

/** References to the input cells, as they stand in formulas. Times come out in seconds. */
export interface InputCells {
  serviceLevel: string;
  targetWait: string;
  handleTime: string;
  patience: string;
  slotMinutes: string;
  options: string;
}

type Check = Omit<Validation, "area">;

export const fixed = (area: Area): string => areaAddress(area, true);

export const between = (kind: "decimal" | "whole", min: number, max: number, message: string): Check => ({
  rule: { kind, min, max },
  message,
});

export const TIME_OF_DAY = between("decimal", 0, 1, "Give a time of day, such as 08:30.");

export function markAsInput(builder: SheetBuilder, area: Area, check?: Check): void {
  builder.style(area, STYLES.input);
  if (check) builder.validate({ area, ...check });
}

/** The inputs, down columns A and B. Returns also the cell for the slot length, which the slots' starts decide. */
export function addInputs(builder: SheetBuilder, example: Example): { cells: InputCells; slotLength: Area } {
  const add = (label: string, value: Cell, numberFormat: string, check?: Check): Area => {
    const muted = check ? {} : STYLES.note;
    builder.put(builder.row, 0, label, { ...STYLES.row, ...muted });
    const area = builder.put(builder.row++, 1, value, { ...STYLES.row, ...muted, numberFormat, align: "right" });
    if (check) markAsInput(builder, area, check);
    return area;
  };
  const { unit } = example;
  const addTime = (key: "targetWait" | "handleTime" | "patience", min: number, help: string): string => {
    const check = between("whole", min, 86_400 / TIME_UNITS[unit], `Give whole ${unit}, as a plain number: ${help}`);
    const cell = fixed(add(withUnit(LABELS[key], unit), example[key], FORMATS.whole, check));
    return unit === "seconds" ? cell : `${cell}*${TIME_UNITS[unit]}`;
  };

  const level = between("decimal", 0.01, 0.999, "Give the share to serve within the target wait: from 1% to 99.9%.");
  const serviceLevel = fixed(add(LABELS.serviceLevel, example.serviceLevel, FORMATS.percent, level));
  const targetWait = addTime("targetWait", 0, "the wait to stay within.");
  const handleTime = addTime("handleTime", 1, "the average time to serve one arrival, wrap-up included.");
  const patience = addTime("patience", 0, "the average wait before someone gives up. Blank means that nobody does.");
  const absent = between(
    "decimal",
    0,
    0.9,
    "Give a share from 0% to 90%. Leave out the breaks that the shift types hold.",
  );
  const { row } = add(LABELS.firstOption, example.shrinkage, FORMATS.percent, absent);
  add(
    "Max occupancy",
    null,
    FORMATS.percent,
    between("decimal", 0.05, 1, "Give a share from 5% to 100%, or leave it blank for no cap."),
  );
  add(
    "Min staff",
    null,
    FORMATS.whole,
    between("whole", 0, 25_000, "Give the fewest people on duty in an open slot, or leave it blank."),
  );
  add("Level basis", LEVEL_BASES[0], "General", {
    rule: { kind: "list", values: [...LEVEL_BASES] },
    message: "Choose from the list.",
  });
  add(LABELS.lastOption, "service level", "General");
  const options = fixed(areaOf(row, 0, builder.row - row, 2));
  const slotLength = add(LABELS.slotLength, null, FORMATS.whole);
  return {
    cells: { serviceLevel, targetWait, handleTime, patience, options, slotMinutes: fixed(slotLength) },
    slotLength,
  };
}

const SHIFT_TYPE_ROWS = 7;
const INTO_SHIFT = between(
  "decimal",
  0,
  24,
  "Give the hours from the start of the shift to the start of its break, such as 3.5.",
);
const SHIFT_TYPE_COLUMNS: (Omit<Column, "cells"> & { check?: Check })[] = [
  { title: "Name" },
  { title: "First start", format: FORMATS.clock, check: TIME_OF_DAY },
  { title: "Last start", format: FORMATS.clock, check: TIME_OF_DAY },
  {
    title: "Hours",
    format: "General",
    check: between("decimal", 1, 24, "Give the hours as a number from 1 to 24, such as 7.5, break included."),
  },
  {
    title: "Break minutes",
    format: "General",
    check: between("whole", 0, 480, "Give whole minutes, or leave it blank for no break."),
  },
  { title: "Break earliest", format: "General", check: INTO_SHIFT },
  { title: "Break latest", format: "General", check: INTO_SHIFT },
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

/** The table of shift types, with blank rows for more. Returns it with its header. */
export function addShiftTypes(builder: SheetBuilder, example: Example): Area {
  const width = SHIFT_TYPE_COLUMNS.length;
  builder.heading(LABELS.shiftTypes, width);
  // One line each: a tall row would leave a gap in the schedule beside it.
  for (const line of [
    "A shift may start at any slot from its first start to its last (write midnight as 24:00). Cost is per person, and the cap per day.",
    "Hours include the break, which starts between the earliest and the latest number of hours into the shift.",
  ])
    builder.paragraph(line, width);
  const rows = example.shiftTypes.map(([name, first, last, ...rest]) => [name, first / 24, last / 24, ...rest]);
  const top = builder.row;
  const areas = builder.table(
    SHIFT_TYPE_COLUMNS.map(({ title, format }, column) => ({
      title,
      format,
      cells: Array.from({ length: SHIFT_TYPE_ROWS }, (_, row) => rows[row]?.[column] ?? null),
    })),
  );
  areas.forEach((area, column) => markAsInput(builder, area, SHIFT_TYPE_COLUMNS[column].check));
  return areaOf(top, 0, SHIFT_TYPE_ROWS + 1, width);
}
