import { sum } from "../../model/sums.ts";
import { choiceError, checkChoices, reworded, type ReadChoices, problemIn } from "../options/choices.ts";
import { controlsOf, type Settled } from "./controls.ts";
import { parseDuration } from "../values/durations.ts";
import type { Forecast } from "./forecastTypes.ts";
import { LIMITS, slotLimitError } from "../limits.ts";
import { orderEntries } from "./slots/order.ts";
import { arrangeTimed, type Arrangement } from "./slots/timedSlots.ts";
import { arrangeUntimed } from "./slots/untimedSlots.ts";
import { pickBlock } from "./columns/block.ts";
import { QUANTITIES, pickColumns, type Columns, type Quantity } from "./columns/columns.ts";
import { readHandleTimes } from "./handleTimes.ts";
import { isErrorText, type Header } from "../tables/headers.ts";
import { saysPerHour } from "../tables/headerWords.ts";
import { withBlocksJoined } from "./columns/stacked.ts";
import { columnText, findTable, holdsNumbers, type Table } from "../tables/table.ts";
import { type Entry, EntryReader, findEntries } from "./entries.ts";
import { findDayColumn, findEndColumn, refuseUnreadTimes } from "../tables/whenColumns.ts";
import { listText, squashed, type Naming } from "../values/text.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import type { TableKind } from "../tables/kind.ts";
import { slotsText } from "./slotsText.ts";

export type { Control, Forecast } from "./forecastTypes.ts";

const FORECAST: TableKind = { subject: "The forecast", counted: "arrivals", roles: ["arrivals", "required"] };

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

function chooseColumns(table: Table, dayColumn: number | null, choices: ReadChoices): Columns {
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
  const table = withBlocksJoined(findTable(grid, choices, FORECAST));
  if (!table.time && !choices.timeColumn) refuseUnreadTimes(table);
  const dayColumn = findDayColumn(table, choices);
  const columns = chooseColumns(table, dayColumn, choices);
  const { series, isBlock, warnings } = columns;
  const entries = findEntries(table, columns, dayColumn, choices);
  const { slots, members, notes, splitter, settled } = arrange(table, entries, isBlock, choices);

  const reader = new EntryReader(table, entries, choices);
  const has = (quantity: Quantity): boolean => series[0][quantity].length > 0;
  const sumOver = (amounts: number[]): number[] => members.map((slot) => sum(slot.map((entry) => amounts[entry])));
  const source = (quantity: Quantity): string => {
    const [first, last] = [series[0][quantity], series[series.length - 1][quantity]].map((used) =>
      columnText(table, used),
    );
    return first === last ? first : `${first} to ${last}`;
  };
  const arrivals = has("arrivals") ? reader.counts("arrivals", 1e9) : null;
  const people = (quantity: "staff" | "required"): number[] | null => {
    if (!has(quantity)) return null;
    try {
      return sumOver(reader.counts(quantity, LIMITS.staff));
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
      const { seconds, form, unit, per } = readHandleTimes(reader, arrivals);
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
  if (reader.blanks.length > 0) warnings.push(`Blank, and read as no arrivals: ${listText(reader.blanks, "and", 5)}.`);
  if (grid.separator !== undefined || reader.notes.size > 0) settled.decimal = reader.mark;

  const rest = [
    staff && `own staff from ${source("staff")}`,
    required && `people required from ${source("required")}`,
    choices.only && `only ${choices.only}`,
  ];
  const readingParts = {
    slots: slotsText(slots),
    arrivals: arrivals ? `arrivals from ${source("arrivals")}` : "",
    handleTime: handleTimeText,
    rest: [...rest, ...notes, ...reader.notes, ...(grid.notes ?? [])].filter(Boolean).join("; "),
  };
  return {
    slots,
    arrivals: arrivals && sumOver(arrivals),
    nameCell(slot) {
      const { row, series: own } = entries[members[slot][0]];
      return `Cell ${table.view.address(row, own.arrivals[0])}`;
    },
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
