import { WHAT_IF_CASES } from "../evaluation/review/whatIf.ts";
import { cellAddress } from "../model/grid.ts";
import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { SHIFT_TITLES, SHORT_MARK } from "../report/shiftTable.ts";
import { COLORS, FORMATS, STYLES } from "../report/theme.ts";
import { WHAT_IF_TITLES } from "../report/whatIfTable.ts";
import { fixed, WIDTH } from "./cells.ts";

const SCHEDULE_WIDTHS = [14, 6, 8, 8, 11, 8, 11, 16, 90];
const SUMMARY_WIDTHS = [44, 110];
/** Room for TTGA.SUMMARY to spill into, with some to spare. */
const SUMMARY_ROWS = 50;
const LEAST_SCHEDULE_ROWS = 500;
const SHORT_ROWS = 100;

/** A formula for one of a summary's rows. It goes by the label, since rows may be put in beside the spill. */
export const lookUp = (summary: Area, label: string): string => `VLOOKUP("${label}",${fixed(summary)},2,FALSE)`;

export const scheduleColumn = (schedule: Area, title: (typeof SHIFT_TITLES)[number]): Area => ({
  ...schedule,
  column: schedule.column + SHIFT_TITLES.indexOf(title),
  columns: 1,
});

/** A heading in `row`, to the right of all columns so far, with a formula under it. Returns the room for its spill. */
function addBeside(
  builder: SheetBuilder,
  row: number,
  title: string,
  widths: number[],
  rows: number,
  call: string,
): Area {
  const column = builder.sheet.columnWidths.length + 1;
  builder.sheet.columnWidths.push(3, ...widths);
  builder.put(row, column, title);
  builder.style(areaOf(row, column, 1, widths.length), STYLES.heading);
  builder.put(row + 1, column, { formula: `=${call}` });
  return areaOf(row + 1, column, rows, widths.length);
}

export function addSchedule(builder: SheetBuilder, row: number, slotRows: number, call: string): Area {
  const title = "The cheapest shifts that cover the need";
  const schedule = addBeside(builder, row, title, SCHEDULE_WIDTHS, Math.max(LEAST_SCHEDULE_ROWS, slotRows), call);
  const { column, columns } = schedule;
  builder.style({ ...schedule, column: column + 1, columns: columns - 2 }, { align: "right" });
  builder.style(scheduleColumn(schedule, "Break minutes"), { align: "center" });
  builder.style(scheduleColumn(schedule, "Cost"), { numberFormat: FORMATS.twoDecimals });
  builder.style({ ...schedule, rows: 1 }, { bold: true, color: COLORS.white, fill: COLORS.heading });
  // Such rows come first, and a highlight costs a formula for each of its cells.
  const isShort = `=$${cellAddress(schedule.row, column)}="${SHORT_MARK}"`;
  builder.highlight({ ...schedule, rows: SHORT_ROWS, columns: 1 }, isShort, STYLES.bad);
  return schedule;
}

export function addSummary(builder: SheetBuilder, row: number, title: string, call: string): Area {
  const summary = addBeside(builder, row, title, SUMMARY_WIDTHS, SUMMARY_ROWS, call);
  builder.style(summary, { align: "left", numberFormat: FORMATS.twoDecimals });
  return summary;
}

/** Lays out the table of what-ifs, and returns the cell for its formula. */
export function addWhatIf(builder: SheetBuilder): Area {
  builder.heading("What if", WIDTH);
  const formats = [undefined, FORMATS.percent, FORMATS.percent, FORMATS.oneDecimal, FORMATS.signed];
  const cells = new Array<null>(WHAT_IF_CASES).fill(null);
  const top = builder.row;
  builder.table(WHAT_IF_TITLES.map((title, column) => ({ title, cells, format: formats[column] })));
  // The titles have set the header's height, and now come from the spill.
  WHAT_IF_TITLES.forEach((_, column) => builder.put(top, column, null));
  const column = WHAT_IF_TITLES.length;
  builder.put(
    top + 1,
    column,
    "The levels are what these shifts would give. The hours are those of the need, slot by slot: shifts add some to them. People who are short are missing in every slot.",
  );
  const note = areaOf(top + 1, column, WHAT_IF_CASES, WIDTH - column);
  builder.style(note, { ...STYLES.note, merge: true, wrap: true, align: "center", verticalAlign: "center" });
  return areaOf(top, 0);
}
