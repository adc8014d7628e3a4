import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { shiftLength, type WorkedShift } from "../../planning/shifts/cover.ts";
import { modulo } from "../../planning/shifts/timeline.ts";
import { LIMITS, countText } from "../limits.ts";
import { parseNumber } from "../values/numbers.ts";
import { unreadable } from "../options/optionValues.ts";
import { clockReader, readBreakLength } from "./shiftColumns.ts";
import { textOf } from "../values/text.ts";
import { headerPlaces, isEmptyCell, usualPlaces } from "../tables/namedColumns.ts";

const COLUMNS = {
  shift: /^(shift(name|type)?|name|type)$/,
  day: /^day$/,
  start: /^(shift)?start(time)?$/,
  end: /^(shift)?(end|finish)(time)?$/,
  "break start": /^break(start|at)$/,
  people: /^(people|staff|agents)$/,
  cost: /^cost$/,
  "break minutes": /^break(length|minutes|mins?)$/,
};
type Column = keyof typeof COLUMNS;

/** A row of a schedule. `day` is null where it was left blank. */
export interface RosterRow {
  place: string;
  day: number | null;
  /** null for a row without people, such as a note. */
  shift: Omit<WorkedShift, "day"> | null;
}

function readDay(value: CellValue, place: string): number | null {
  if (isEmptyCell(value)) return null;
  const day = parseNumber(typeof value === "string" ? textOf(value).replace(/^day /i, "") : value);
  if (day !== null && Number.isInteger(day) && day >= 1 && day < 10_000) return day;
  throw unreadable(`${place}: day`, value, "a day's number. Count the days of slotStarts from 1");
}

function readShift(
  cell: (column: Column) => CellValue,
  place: string,
  readClock: ReturnType<typeof clockReader>,
): RosterRow["shift"] {
  const people = isEmptyCell(cell("people")) ? 0 : parseNumber(cell("people"));
  if (people === null || people < 0 || people > LIMITS.staff) {
    throw unreadable(`${place}: people`, cell("people"), `a number from 0 to ${countText(LIMITS.staff)}`);
  }
  if (people === 0) return null;
  if (isEmptyCell(cell("start")) && isEmptyCell(cell("end"))) {
    throw new InputError(
      `${place} has people but no start or end. Fill them in, or leave the row out if it is a total.`,
    );
  }
  const clock = (column: Column): number => readClock(cell(column) ?? 0, `${place}: ${column}`) % DAY_SECONDS;
  const [start, end] = [clock("start"), clock("end")];
  const breakLength = readBreakLength(cell("break minutes"), `${place}: break minutes`);
  if (breakLength === 0) {
    if (isEmptyCell(cell("break start"))) return { start, end, breakStart: null, breakLength, people };
    throw new InputError(
      `${place} has a break start but no length. Take in the eighth column, Break minutes, or clear the break start.`,
    );
  }
  const breakStart = cell("break start") === "" ? null : clock("break start");
  if (breakStart === null || modulo(breakStart - start, DAY_SECONDS) + breakLength > shiftLength({ start, end })) {
    throw new InputError(
      `${place}: the break does not lie within the shift. Give a break start that does, or clear the break minutes.`,
    );
  }
  return { start, end, breakStart, breakLength, people };
}

/** A schedule as SHIFTS spills it or a manager keeps it: by its header, or else in the order of SHIFTS' columns. */
export function readRoster(cells: CellValue[][]): RosterRow[] {
  if (typeof cells[0][0] === "string" && /^#[A-Z/_]+[!?]?$/.test(cells[0][0])) {
    throw new InputError(`schedule starts with the error ${cells[0][0]}. Mend that cell first.`);
  }
  const header = cells.findIndex((row) => headerPlaces(row, COLUMNS, "schedule"));
  const places = (header >= 0 && headerPlaces(cells[header], COLUMNS, "schedule")) || usualPlaces(COLUMNS);
  const missing = (["start", "end", "people"] as const).find(
    (column) => (places.get(column) ?? Infinity) >= cells[0].length,
  );
  if (missing) throw new InputError(`schedule has no column for ${missing}. Give the whole table that SHIFTS returns.`);
  const rows = cells.slice(header + 1).map((row) => (column: Column) => row[places.get(column) ?? -1] ?? null);
  const readClock = clockReader(rows.flatMap((cell) => [cell("start"), cell("end")]));
  return rows.map((cell, index) => {
    const place = `schedule row ${header + index + 2}`;
    return { place, day: readDay(cell("day"), place), shift: readShift(cell, place, readClock) };
  });
}
