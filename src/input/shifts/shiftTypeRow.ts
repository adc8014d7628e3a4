import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { countPaidHours, type ShiftType } from "../../model/shifts.ts";
import { countText } from "../limits.ts";
import { unreadable } from "../options/optionValues.ts";
import { isAmbiguousNumber, parseNumber } from "../values/numbers.ts";
import { isBlank, quoted, textOf } from "../values/text.ts";
import { readBreaks } from "./shiftBreaks.ts";
import { readWeekdays } from "./shiftDays.ts";
import { readHours, type TypeRow } from "./shiftTypeColumns.ts";

const MOST_COST = 10_000_000;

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
  const { first, main, second } = readBreaks(row, length);
  const days = readWeekdays(row.cell("days"), `${row.place}: days`);
  const type: ShiftType = {
    name: String(row.cell("name"))
      .replace(/\p{Cc}+/gu, " ")
      .trim(),
    firstStart,
    // 00:00 to 24:00 is the whole day, and not one moment.
    lastStart: firstStart === 0 && last === DAY_SECONDS ? DAY_SECONDS - 1 : last % DAY_SECONDS,
    length,
    breakLength: main?.length ?? 0,
    breakEarliest: main?.earliest ?? 0,
    breakLatest: main?.latest ?? 0,
    ...(first && { firstBreak: first }),
    ...(second && { secondBreak: second }),
    ...(days && { days }),
    cost: 0,
    maxPeople: readCap(row),
  };
  return { ...type, cost: readCost(row) ?? countPaidHours(type) };
}
