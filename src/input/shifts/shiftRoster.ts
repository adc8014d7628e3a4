import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { TakenBreak, WorkedShift } from "../../model/shifts.ts";
import { shiftLength } from "../../planning/shifts/cover.ts";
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
  "first break start": /^firstbreak(start|at)$/,
  "first break minutes": /^firstbreak(length|minutes|mins?)$/,
  "second break start": /^secondbreak(start|at)$/,
  "second break minutes": /^secondbreak(length|minutes|mins?)$/,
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
  const into = (taken: TakenBreak): number => modulo(taken.start - start, DAY_SECONDS);
  const readBreak = (name: "break" | "first break" | "second break"): TakenBreak | undefined => {
    const length = readBreakLength(cell(`${name} minutes`), `${place}: ${name} minutes`);
    if (length === 0) {
      if (isEmptyCell(cell(`${name} start`))) return undefined;
      const column = name === "break" ? "eighth column, Break minutes" : `column of its minutes`;
      throw new InputError(
        `${place} has a ${name} start but no length. Take in the ${column}, or clear the ${name} start.`,
      );
    }
    const taken = cell(`${name} start`) === "" ? null : { start: clock(`${name} start`), length };
    if (taken && into(taken) + length <= shiftLength({ start, end })) return taken;
    throw new InputError(
      `${place}: the ${name} does not lie within the shift. Give a ${name} start that does, or clear the ${name} minutes.`,
    );
  };
  const [firstBreak, main, secondBreak] = [readBreak("first break"), readBreak("break"), readBreak("second break")];
  const taken = [firstBreak, main, secondBreak].filter((one) => one !== undefined);
  if (taken.some((one, at) => at > 0 && into(one) < into(taken[at - 1]) + taken[at - 1].length)) {
    throw new InputError(
      `${place}: the breaks overlap or are out of order. The first break comes before the main one, and the second after it.`,
    );
  }
  return {
    start,
    end,
    breakStart: main?.start ?? null,
    breakLength: main?.length ?? 0,
    firstBreak,
    secondBreak,
    people,
  };
}

/** Where the schedule has no short breaks, its ninth column is the note. */
function placeWithoutHeader(cells: CellValue[][]): Map<Column, number> {
  const places = usualPlaces(COLUMNS);
  const minutes = [places.get("first break minutes")!, places.get("second break minutes")!];
  if (cells.some((row) => minutes.some((place) => parseNumber(row[place] ?? null)))) return places;
  return new Map([...places].filter(([column]) => !/^(first|second)/.test(column)));
}

/** A schedule as SHIFTS spills it or a manager keeps it: by its header, or else in the order of SHIFTS' columns. */
export function readRoster(cells: CellValue[][]): RosterRow[] {
  if (typeof cells[0][0] === "string" && /^#[A-Z/_]+[!?]?$/.test(cells[0][0])) {
    throw new InputError(`schedule starts with the error ${cells[0][0]}. Mend that cell first.`);
  }
  const header = cells.findIndex((row) => headerPlaces(row, COLUMNS, "schedule"));
  const places = (header >= 0 && headerPlaces(cells[header], COLUMNS, "schedule")) || placeWithoutHeader(cells);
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
