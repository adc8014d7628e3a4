import { WHAT_IF_CASES } from "../evaluation/review/whatIf.ts";
import { cellAddress } from "../model/grid.ts";
import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { listShiftTitles, type ShiftTitle, SHORT_MARK } from "../report/shiftTable.ts";
import { COLORS, FORMATS, STYLES } from "../report/theme.ts";
import { WHAT_IF_TITLES } from "../report/whatIfTable.ts";
import { fixed, markAsInput, WIDTH } from "./cells.ts";

/** Without short breaks the note stands in the ninth column, and runs on over the rest. */
const SCHEDULE_WIDTHS = [14, 6, 8, 8, 11, 8, 11, 16, 17, 20, 20, 22, 110];
const SUMMARY_WIDTHS = [44, 60];
/** Room for TTGA.SUMMARY to spill into, with some to spare. */
const SUMMARY_ROWS = 42;
const LEAST_SCHEDULE_ROWS = 500;
const SHORT_ROWS = 100;

/** A formula for one of a summary's rows. It goes by the label, since rows may be put in beside the spill. */
export const lookUp = (summary: Area, label: string): string => `VLOOKUP("${label}",${fixed(summary)},2,FALSE)`;

export const scheduleColumn = (schedule: Area, title: ShiftTitle): Area => ({
  ...schedule,
  column: schedule.column + listShiftTitles({}).indexOf(title),
  columns: 1,
});

/** A formula for the text of one of a schedule's NOTE rows, counted from 0. Its column depends on the breaks. */
export function findNote(schedule: Area, nth: number): string {
  const row = `MATCH("NOTE",${fixed({ ...schedule, columns: 1 })},0)+${nth}`;
  return `IFERROR(INDEX(${fixed(schedule)},${row},MATCH("Note",${fixed({ ...schedule, rows: 1 })},0)),"")`;
}

/** Sets columns aside to the right of all so far, and returns the first. */
function addColumns({ sheet }: SheetBuilder, widths: number[]): number {
  return sheet.columnWidths.push(3, ...widths) - widths.length;
}

/** A formula with `room` to spill into, and a heading over it. */
function addSpill(builder: SheetBuilder, room: Area, title: string, call: string): Area {
  builder.put(room.row - 1, room.column, title);
  builder.style({ ...room, row: room.row - 1, rows: 1 }, STYLES.heading);
  builder.put(room.row, room.column, { formula: `=${call}` });
  return room;
}

export function addSchedule(builder: SheetBuilder, row: number, slotRows: number, call: string): Area {
  const [column, columns] = [addColumns(builder, SCHEDULE_WIDTHS), SCHEDULE_WIDTHS.length];
  const room = areaOf(row + 1, column, Math.max(LEAST_SCHEDULE_ROWS, slotRows), columns);
  const schedule = addSpill(builder, room, "The shifts to work", call);
  builder.style({ ...schedule, column: column + 1, columns: listShiftTitles({}).length - 1 }, { align: "right" });
  builder.style(scheduleColumn(schedule, "Break minutes"), { align: "center" });
  builder.style(
    { ...schedule, column: scheduleColumn(schedule, "Break minutes").column + 1, columns: 4 },
    { align: "left" },
  );
  builder.style(scheduleColumn(schedule, "Cost"), { numberFormat: FORMATS.twoDecimals });
  builder.style({ ...schedule, rows: 1 }, { bold: true, color: COLORS.white, fill: COLORS.heading });
  // Such rows come first, and a highlight costs a formula for each of its cells.
  const isShort = `=$${cellAddress(schedule.row, column)}="${SHORT_MARK}"`;
  builder.highlight({ ...schedule, rows: SHORT_ROWS, columns: 1 }, isShort, STYLES.bad);
  return schedule;
}

/** One under the other and last in their rows, so that nothing cuts their sentences off. */
export function addSummaries(
  builder: SheetBuilder,
  row: number,
  calls: Record<"cover" | "roster", string>,
): Record<"cover" | "roster", Area> {
  const column = addColumns(builder, SUMMARY_WIDTHS);
  const add = (top: number, title: string, call: string): Area => {
    const summary = addSpill(builder, areaOf(top + 1, column, SUMMARY_ROWS, SUMMARY_WIDTHS.length), title, call);
    builder.style(summary, { align: "left", numberFormat: FORMATS.twoDecimals });
    return summary;
  };
  return {
    cover: add(row, "Summary of the shifts' cover", calls.cover),
    roster: add(row + SUMMARY_ROWS + 1, "Summary of your roster", calls.roster),
  };
}

function addWhatIfSwitch(builder: SheetBuilder): Area {
  builder.put(builder.row, 0, "Work out the what-ifs");
  builder.put(builder.row, 2, "Each takes a simulated plan. Choose yes once the inputs are settled.", STYLES.note);
  const answer = builder.put(builder.row++, 1, "no");
  markAsInput(builder, answer, { rule: { kind: "list", values: ["yes", "no"] }, message: "Choose yes or no." });
  return answer;
}

/** Lays out the table of what-ifs. Returns the cell for its formula, and that formula behind its switch if it `waits`. */
export function addWhatIf(builder: SheetBuilder, waits = false): { place: Area; whenAsked(call: string): string } {
  builder.heading("What if", WIDTH);
  const answer = waits && addWhatIfSwitch(builder);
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
  return { place: areaOf(top, 0), whenAsked: (call) => (answer ? `IF(${fixed(answer)}="yes",${call},"")` : call) };
}
