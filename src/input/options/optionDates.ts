import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { type DateParts, dateOfDayNumber, dayOfSerial, parseDay } from "../values/dates.ts";
import { DATE_ORDERS, numbersUnder } from "../values/dayOrder.ts";
import { isDateSerial } from "../values/stamps.ts";
import { quoted, squashed, textOf } from "../values/text.ts";

const isoText = (day: number): string => dateOfDayNumber(day).toISOString().slice(0, 10);

function readParts(text: string, name: string): DateParts {
  // A date cell reaches a formula as a number, and so it does when it is joined into text.
  const date = isDateSerial(Number(text)) ? dayOfSerial(Math.floor(Number(text)), false).date : parseDay(text)?.date;
  if (date && date.year !== null) return date;
  const fault = date ? "has no year" : "is not a date";
  throw new InputError(`${name} has ${quoted(text)}, which ${fault}. Write a date such as 2026-03-02.`);
}

/** Days since 1970, from dates with commas or semicolons between them. 02/03/2026 needs `order`, or a date that shows it. */
export function readDates(typed: CellValue, name: string, order?: CellValue): number[] {
  // The commas of "Friday, December 25, 2026" are inside a date.
  const texts = textOf(typed)
    .replace(/(\p{L}\.?),|,(?= ?\d{4} ?(?:[,;]|$))/gu, "$1 ")
    .split(/[,;]/)
    .map(textOf)
    .filter(Boolean);
  const dates = texts.map((text) => readParts(text, name));
  const chosen = DATE_ORDERS.filter((known) => squashed(known) === squashed(textOf(order)));
  const [days, other = days] = (chosen.length > 0 ? chosen : DATE_ORDERS)
    .map((known) => numbersUnder(dates, known))
    .filter((reading) => reading !== null);
  if (!days) throw new InputError(`${name} has day and month in the wrong order. Write dates such as 2026-03-02.`);
  const at = days.findIndex((day, index) => day !== other[index]);
  if (at < 0) return days;
  throw new InputError(
    `${name} has ${quoted(texts[at])}, which could be ${isoText(days[at])} or ${isoText(other[at])}. Write one of those.`,
  );
}

export function readDate(typed: CellValue, name: string, order?: CellValue): number {
  const days = readDates(typed, name, order);
  if (days.length === 1) return days[0];
  throw new InputError(`${name} is ${quoted(typed)}. Give one date, such as 2026-03-02.`);
}
