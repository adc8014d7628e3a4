import { choiceError, checkChoices, reworded, type ReadChoices, problemIn } from "../options/choices.ts";
import { controlsOf, type Settled } from "./controls.ts";
import { parseDuration } from "../values/durations.ts";
import type { FileGrid, Forecast } from "./forecastTypes.ts";
import { LIMITS, checkTableSize, slotLimitError } from "../limits.ts";
import { orderEntries } from "./slots/order.ts";
import { arrangeTimed, type Arrangement } from "./slots/timedSlots.ts";
import { arrangeUntimed } from "./slots/untimedSlots.ts";
import { pickBlock } from "./columns/block.ts";
import { QUANTITIES, pickColumns, type Columns, type Quantity } from "./columns/columns.ts";
import { readHandleTimes } from "./handleTimes.ts";
import { isErrorText, type Header } from "../tables/headers.ts";
import { saysPerHour } from "../tables/headerWords.ts";
import { slotRows } from "../tables/rows.ts";
import { withBlocksJoined } from "./columns/stacked.ts";
import { columnText, findTable, holdsNumbers, type Table } from "../tables/table.ts";
import { Values, type Entry } from "./entries.ts";
import { findDayColumn, findEndColumn, refuseUnreadTimes } from "../tables/whenColumns.ts";
import { listText, squashed, type Naming } from "../values/text.ts";
import { slotsText } from "../study/slotLayout.ts";

export type { Control, FileGrid, Forecast } from "./forecastTypes.ts";

const UNIT_TEXT: Record<string, string> = { excel: "as Excel times", unit: "with their units" };

/** A column with a telling header counts however bad its cells are, so that a message can name them. */
function holdsFigures(table: Table, { column, name, role }: Header): boolean {
  const texts = table.sample.map((row) => table.view.text(row, column)).filter(Boolean);
  if (role === "time" || texts.length === 0) return false;
  if (QUANTITIES.some((quantity) => squashed(quantity) === squashed(name))) return true;
  const isTelling = role === "arrivals" || role === "handleTime";
  return (
    holdsNumbers(table, column, true) || (isTelling && texts.some((text) => isErrorText(text) || parseDuration(text)))
  );
}

function columnsOf(table: Table, dayColumn: number | null, choices: ReadChoices): Columns {
  const taken = [table.time?.column, dayColumn, findEndColumn(table)];
  const free = table.headers.filter((header) => !taken.includes(header.column) && holdsFigures(table, header));
  const picking = { table, choices, free, warnings: [] };
  return pickBlock(picking) ?? pickColumns(picking);
}

function arrange(
  table: Table,
  entries: Entry[],
  isBlock: boolean,
  choices: ReadChoices,
): Arrangement & { splitter: number | null; settled: Settled } {
  // The rows were cut off at the limit. Repeated times among them are the likelier fault, so those come first.
  const isCutOff = entries.length > LIMITS.slots && (choices.repeats !== "add" || !table.time);
  const order = table.time && orderEntries(table, entries, choices);
  if (isCutOff) throw slotLimitError("The forecast");
  if (!order) return { ...arrangeUntimed(entries, isBlock), splitter: null, settled: {} };
  const { marksEnds, notes, ...arranged } = arrangeTimed(table, order.placed, isBlock, choices);
  const settled = { timesMark: marksEnds ? "end" : "start", dateOrder: order.dateOrder };
  return { ...arranged, notes: [...order.notes, ...notes], splitter: order.splitter, settled };
}

function read(grid: FileGrid, choices: ReadChoices, naming: Naming): Forecast {
  checkTableSize(
    grid.values.length,
    grid.values.reduce((cells, row) => cells + row.length, 0),
    "The forecast",
  );
  const table = withBlocksJoined(findTable(grid, choices));
  if (!table.time && !choices.timeColumn) refuseUnreadTimes(table);
  const dayColumn = findDayColumn(table, choices);
  const columns = columnsOf(table, dayColumn, choices);
  const { series, isBlock, warnings } = columns;
  const rows = slotRows(table, columns, dayColumn, choices);
  const entries = series.flatMap((one) => rows.map((row): Entry => ({ ...row, day: one.day ?? row.day, series: one })));
  const { slots, members, notes, splitter, settled } = arrange(table, entries, isBlock, choices);

  const values = new Values(table, entries, choices);
  const has = (quantity: Quantity): boolean => series[0][quantity].length > 0;
  const sumOver = (amounts: number[]): number[] =>
    members.map((slot) => slot.reduce((sum, entry) => sum + amounts[entry], 0));
  const source = (quantity: Quantity): string => {
    const [first, last] = [series[0][quantity], series[series.length - 1][quantity]].map((used) =>
      columnText(table, used),
    );
    return first === last ? first : `${first} to ${last}`;
  };
  const arrivals = has("arrivals") ? values.counts("arrivals", 1e9) : null;
  const people = (quantity: "staff" | "required"): number[] | null => {
    if (!has(quantity)) return null;
    try {
      return sumOver(values.counts(quantity, LIMITS.staff));
    } catch (error) {
      // A fault in a column that merely looks like staff need not stop a plan.
      const isMeant =
        !arrivals || choices[`${quantity}Column`] || squashed(table.headers[series[0][quantity][0]].name) === quantity;
      if (isMeant) throw error;
      warnings.push(`${source(quantity)} was not read: ${problemIn(error).reason}`);
      return null;
    }
  };
  const [staff, required] = [people("staff"), people("required")];

  let { handleTimeProblem } = columns;
  let [handleTime, handleTimeText] = [null as Forecast["handleTime"], ""];
  try {
    if (arrivals && has("handleTime")) {
      const { seconds, form, unit, per } = readHandleTimes(values, arrivals);
      const [work, counts] = [sumOver(seconds.map((time, entry) => time * arrivals[entry])), sumOver(arrivals)];
      const mean = members.map((slot, index) =>
        slot.length > 1 && counts[index] > 0 ? work[index] / counts[index] : (seconds[slot[0]] ?? 0),
      );
      handleTime = { seconds: mean, form, source: source("handleTime") };
      handleTimeText = `handle time from ${handleTime.source}, ${UNIT_TEXT[unit] ?? `${unit.includes(":") ? "as" : "in"} ${unit}`}`;
      settled.handleTimePer = per;
      settled.handleTimeUnit =
        choices.handleTimeUnit ?? (/^(seconds|minutes|hours|mm:ss|h:mm)$/.test(unit) ? unit : "");
    }
  } catch (error) {
    handleTimeProblem = problemIn(error);
  }
  if (values.blanks.length > 0) warnings.push(`Blank, and read as no arrivals: ${listText(values.blanks, "and", 5)}.`);
  if (grid.separator !== undefined || values.notes.size > 0) settled.decimal = values.mark;

  const rest = [
    staff && `own staff from ${source("staff")}`,
    required && `people required from ${source("required")}`,
    choices.only && `only ${choices.only}`,
  ];
  const readingParts = {
    slots: slotsText(slots),
    arrivals: arrivals ? `arrivals from ${source("arrivals")}` : "",
    handleTime: handleTimeText,
    rest: [...rest, ...notes, ...values.notes, ...(grid.notes ?? [])].filter(Boolean).join("; "),
  };
  return {
    slots,
    arrivals: arrivals && sumOver(arrivals),
    hourlyRate: arrivals !== null && saysPerHour(table.headers[series[0].arrivals[0]].subject),
    handleTime,
    handleTimeProblem,
    staff,
    required,
    reading: Object.values(readingParts).filter(Boolean).join("; "),
    readingParts,
    warnings: warnings.map((one) =>
      typeof one === "string" ? one : choiceError(one.reason, one.questions, naming).message,
    ),
    controls: controlsOf({ table, columns, dayColumn, splitter, settled }, choices),
  };
}

/** Reads a forecast from a selection or a file's grid. What is ambiguous is refused with questions, worded by `naming`. */
export function readForecast(grid: FileGrid, choices: ReadChoices = {}, naming: Naming = "label"): Forecast {
  try {
    return read(grid, checkChoices(choices), naming);
  } catch (error) {
    throw reworded(error, naming);
  }
}
