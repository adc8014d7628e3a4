import { InputError, isInputError } from "../../model/errors.ts";
import { sum } from "../../model/sums.ts";
import { choiceError, checkChoices, type Problem, type ReadChoices, problemIn } from "../options/choices.ts";
import { controlsOf, type Settled } from "./controls.ts";
import type { Forecast } from "./forecastTypes.ts";
import { LIMITS, slotLimitError } from "../limits.ts";
import { orderEntries } from "./slots/order.ts";
import { arrangeTimed, type Arrangement } from "./slots/timedSlots.ts";
import { arrangeUntimed } from "./slots/untimedSlots.ts";
import { pickBlock } from "./columns/block.ts";
import { pickColumns, type Columns, type Quantity } from "./columns/columns.ts";
import { readSlotHandleTimes } from "./slotHandleTimes.ts";
import { noteLeftOut } from "./leftOut.ts";
import { remedyChecker, type Trial } from "./remedies.ts";
import { readArrivals } from "./shares.ts";
import { findLogTimes } from "../tables/logs.ts";
import { recogniseLog } from "../tables/calls/logTable.ts";
import { saysPerHour } from "../tables/headerWords.ts";
import { NONE, columnText, findTable, type Table } from "../tables/table.ts";
import { type Entry, EntryReader, findEntries } from "./entries.ts";
import { findDayColumn, findWhenColumns, refuseUnreadTimes } from "../tables/whenColumns.ts";
import { listText, squashed, type Naming } from "../values/text.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import type { TableKind } from "../tables/kind.ts";
import { findFigureColumns, settleSlotTable } from "./slotTable.ts";
import { slotsText } from "./slotsText.ts";

export type { Control, Forecast } from "./forecastTypes.ts";

const FORECAST: TableKind = { subject: "The forecast", counted: "arrivals", roles: ["arrivals", "required"] };

function chooseColumns(table: Table, taken: number[], choices: ReadChoices): Columns {
  const free = findFigureColumns(table, taken);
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

const logError = (table: Table, times: number): InputError =>
  new InputError(
    `This is a call log, or another list of single calls or patients: ${columnText(table, [times])} gives a time for each, not for a slot. ` +
      "Make a forecast from it first, with ttga forecast or TTGA.FORECAST, and plan that.",
    { isLog: true },
  );

/** A log is refused before any of its columns can pass for arrivals. */
function findSlotTable(grid: FileGrid, choices: ReadChoices): Table {
  const found = findTable(grid, choices, FORECAST);
  // A row of a log, with its two or three times, can pass for slots that run across.
  const listed = found.view.across && found.sample.length < 4 ? findTable(grid, { layout: "down" }, FORECAST) : found;
  const logTimes = choices.timeColumn === NONE.value ? undefined : findLogTimes(listed);
  if (logTimes !== undefined) throw logError(listed, logTimes);
  return settleSlotTable(found, choices);
}

function read(grid: FileGrid, choices: ReadChoices): Trial {
  const table = findSlotTable(grid, choices);
  if (!table.time && !choices.timeColumn) refuseUnreadTimes(table);
  const dayColumn = findDayColumn(table, choices);
  const whenColumns = findWhenColumns(table, dayColumn);
  const columns = chooseColumns(table, whenColumns, choices);
  const { series, isBlock, warnings } = columns;
  const entries = findEntries(table, columns, dayColumn, choices);
  const { slots, members, notes, splitter, settled } = arrange(table, entries, isBlock, choices);

  const reader = new EntryReader(table, entries, choices);
  const has = (quantity: Quantity): boolean => series[0][quantity].length > 0;
  const sumOver = (amounts: number[]): number[] => members.map((slot) => sum(slot.map((entry) => amounts[entry])));
  const source = (quantity: Quantity): string => reader.sourceText(quantity);
  const days = slots.dayStarts
    .map((from, day) => members.slice(from, slots.dayStarts[day + 1]).flat())
    .filter((day) => day.length > 0);
  const { counts: arrivals = null, volume } = has("arrivals") ? readArrivals(reader, days, isBlock) : {};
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

  const times = arrivals && readSlotHandleTimes(reader, arrivals, members, columns.handleTimeProblem);
  Object.assign(settled, times?.settled, { dailyVolume: volume });
  warnings.push(...reader.warnings);
  if (reader.blanks.length > 0) warnings.push(`Blank, and read as no arrivals: ${listText(reader.blanks, "and", 5)}.`);
  if (grid.separator !== undefined || reader.notes.size > 0) settled.decimal = reader.mark;

  const rest = [
    staff && `own staff from ${source("staff")}`,
    required && `people required from ${source("required")}`,
    choices.only && `only ${choices.only}`,
  ];
  const spent = new Set([...whenColumns, ...reader.spent, splitter ?? -1]);
  const leftOut = noteLeftOut(table, columns, spent, choices);
  const readingParts = {
    slots: slotsText(slots),
    arrivals: arrivals ? `arrivals from ${source("arrivals")}` : "",
    handleTime: times?.text ?? "",
    rest: [...rest, ...notes, ...reader.notes, ...(grid.notes ?? []), leftOut].filter(Boolean).join("; "),
  };
  const forecast: Trial["forecast"] = {
    slots,
    arrivals: arrivals && sumOver(arrivals),
    nameCell(slot) {
      const { row, series: own } = entries[members[slot][0]];
      return `Cell ${table.view.address(row, own.arrivals[0])}`;
    },
    hourlyRate: arrivals !== null && saysPerHour(table.headers[series[0].arrivals[0]].subject),
    handleTime: times?.handleTime ?? null,
    handleTimeProblem: times ? times.problem : columns.handleTimeProblem,
    staff,
    required,
    reading: Object.values(readingParts).filter(Boolean).join("; "),
    readingParts,
    controls: controlsOf({ table, columns, dayColumn, splitter, settled }, choices),
  };
  return { table, columns, forecast, hasShares: volume !== undefined && volume !== NONE.value };
}

/** Reads a forecast from a selection or a file's grid. What is ambiguous is refused with questions, worded by `naming`. */
export function readForecast(grid: FileGrid, typed: ReadChoices = {}, naming: Naming = "label"): Forecast {
  let check: ReturnType<typeof remedyChecker> = (problem) => problem;
  const worded = (problem: Problem): InputError => {
    const { reason, questions } = check(problem);
    return choiceError(reason, questions, naming);
  };
  try {
    const choices = checkChoices(typed);
    const cells = sum([grid, ...(grid.otherSheets ?? [])].flatMap(({ values }) => values.map((row) => row.length)));
    check = remedyChecker((tried) => read(grid, checkChoices(tried)), choices, cells);
    const { forecast, columns } = read(grid, choices);
    const handleTimeProblem = forecast.handleTimeProblem && check(forecast.handleTimeProblem, true);
    // Where only one reading of 8,740 makes sense as a handle time, there is nothing to ask.
    const marks = handleTimeProblem?.questions.find(({ choice }) => choice === "decimal")?.candidates;
    if (marks?.length === 1) return readForecast(grid, { ...choices, decimal: marks[0].value }, naming);
    return {
      ...forecast,
      handleTimeProblem,
      warnings: columns.warnings.map((one) => (typeof one === "string" ? one : worded(one).message)),
    };
  } catch (error) {
    if (isInputError(error) && error.isLog) throw error;
    // Any other message about a log would mislead, and might quote a caller's number.
    const log = isInputError(error) && typed.timeColumn !== NONE.value ? recogniseLog(grid) : null;
    throw log ? logError(log, log.arrived) : worded(problemIn(error));
  }
}
