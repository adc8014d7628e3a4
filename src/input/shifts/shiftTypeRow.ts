import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { durationText, parseDuration } from "../values/durations.ts";
import { countText } from "../limits.ts";
import { isAmbiguousNumber, parseNumber } from "../values/numbers.ts";
import { unreadable } from "../options/optionValues.ts";
import { readBreakLength } from "./shiftColumns.ts";
import { isBlank, quoted, textOf } from "../values/text.ts";
import type { NamedRow } from "../tables/namedRows.ts";

export const TYPE_COLUMNS = {
  name: /^(name|type|shift(name|type)?)$/,
  first_start: /^((first|earliest)?start(s|time)?|startfrom)$/,
  last_start: /^((last|latest)start(time)?|startby)$/,
  hours: /^(shift)?(hours|hrs|(length|duration)(hours|hrs|h)?)$/,
  break_minutes: /^break(length)?(minutes|mins?)?$/,
  break_earliest: /^(break(earliest|from)|earliestbreak)(hours|hrs|h)?$/,
  break_latest: /^(break(latest|by)|latestbreak)(hours|hrs|h)?$/,
  cost: /^cost(perperson|pershift|each)?$/,
  max_people: /^(cap|(max|maximum|most)(people|staff)?(perday|aday)?)$/,
};
export type TypeColumn = keyof typeof TYPE_COLUMNS;

export interface TypeRow extends NamedRow<TypeColumn> {
  /** From a file whose points may part thousands. */
  decimalComma: boolean;
}

const MOST_COST = 10_000_000;
const HOUR_COLUMNS = ["hours", "break_earliest", "break_latest"] as const;

/** A quarter, a half or three quarters may be of an hour or of a day. The format tells, or else the rest of the row. */
function holdsExcelTime(row: TypeRow, column: TypeColumn): boolean {
  if (typeof row.cell(column) !== "number") return false;
  const format = row.format(column);
  if (format !== undefined) return /h+\]?:m/i.test(format);
  return HOUR_COLUMNS.some((other) => {
    const value = row.cell(other);
    return typeof value === "number" && value < 1 && (other === "hours" || value % 0.25 !== 0);
  });
}

function readHours(row: TypeRow, column: TypeColumn): number | null {
  const value = row.cell(column);
  if (isBlank(value)) return null;
  const excelTimes = holdsExcelTime(row, column);
  // Excel keeps a length of 24:00 as 1.
  if (excelTimes && value === 1 && row.format(column)) return DAY_SECONDS;
  const duration = parseDuration(value, { unit: "hours", pair: "h:mm", excelTimes });
  if (!duration || duration.seconds < 0) {
    throw unreadable(`${row.place}: ${column}`, value, "a number of hours. Write it as 7.5 or 7:30");
  }
  // 7.33 hours is meant as 7:20.
  return Math.round(duration.seconds / 60) * 60;
}

/** Without a window, a break falls in the middle third of the shift. */
function breakWindowOf(row: TypeRow, length: number, breakLength: number): [earliest: number, latest: number] {
  if (breakLength === 0) return [0, 0];
  const [first, last] = [readHours(row, "break_earliest"), readHours(row, "break_latest")];
  const room = length - breakLength;
  if (room <= 0) {
    throw new InputError(
      `${row.place}: a break of ${durationText(breakLength)} fills the shift. Give break_minutes in minutes and hours in hours.`,
    );
  }
  if (first === null && last === null) return [Math.floor(room / 180) * 60, Math.floor(room / 90) * 60];
  const [earliest, latest] = [first ?? 0, last ?? first ?? 0];
  if (latest < earliest) throw new InputError(`${row.place}: break_latest is before break_earliest. Swap them.`);
  if (latest > room) {
    throw new InputError(
      `${row.place}: a break that starts ${durationText(latest)} into the shift would run past its end. ` +
        `The break's window counts hours from the shift's start: keep it within ${durationText(room)}.`,
    );
  }
  return [earliest, latest];
}

function readCost(row: TypeRow): number | null {
  const value = row.cell("cost");
  if (isBlank(value)) return null;
  const amount =
    typeof value === "string" ? textOf(value).replace(/^([A-Z]{3}|\p{Sc}) ?| ?([A-Z]{3}|\p{Sc})$/u, "") : value;
  if (row.decimalComma && isAmbiguousNumber(amount) && String(amount).includes(".")) {
    throw new InputError(`${row.place}: cost is ${quoted(amount)}, whose point may part thousands. Write it without.`);
  }
  const cost = parseNumber(amount);
  if (cost === null) throw unreadable(`${row.place}: cost`, amount, "a number. Leave it blank for the paid hours");
  if (cost >= 0 && cost <= MOST_COST) return cost;
  throw new InputError(`${row.place}: cost is ${cost}, but must be from 0 to ${countText(MOST_COST)}.`);
}

function readCap(row: TypeRow): number {
  const value = row.cell("max_people");
  if (isBlank(value)) return Infinity;
  const cap = parseNumber(value);
  if (cap !== null && cap >= 0 && Number.isInteger(cap)) return cap;
  throw unreadable(`${row.place}: max_people`, value, "a whole number of people. Leave it blank for no cap");
}

export function shiftTypeOf(row: TypeRow, readClock: (value: CellValue, name: string) => number): ShiftType {
  for (const column of ["name", "first_start", "hours"] as const) {
    if (isBlank(row.cell(column))) throw new InputError(`${row.place} has no ${column}. Fill it in, or clear the row.`);
  }
  const firstStart = readClock(row.cell("first_start"), `${row.place}: first_start`) % DAY_SECONDS;
  const last = isBlank(row.cell("last_start"))
    ? firstStart
    : readClock(row.cell("last_start"), `${row.place}: last_start`);
  const length = readHours(row, "hours") ?? 0;
  if (length === 0 || length > DAY_SECONDS) {
    throw new InputError(`${row.place}: hours is ${quoted(row.cell("hours"))}, but must be above 0 and at most 24.`);
  }
  const breakLength = readBreakLength(row.cell("break_minutes"), `${row.place}: break_minutes`);
  const [breakEarliest, breakLatest] = breakWindowOf(row, length, breakLength);
  return {
    name: String(row.cell("name"))
      .replace(/\p{Cc}+/gu, " ")
      .trim(),
    firstStart,
    // 00:00 to 24:00 is the whole day, and not one moment.
    lastStart: firstStart === 0 && last === DAY_SECONDS ? DAY_SECONDS - 1 : last % DAY_SECONDS,
    length,
    breakLength,
    breakEarliest,
    breakLatest,
    cost: readCost(row) ?? (length - breakLength) / 3600,
    maxPeople: readCap(row),
  };
}
