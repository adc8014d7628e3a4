import { InputError, blaming } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { durationText, parseDuration, type Duration } from "../values/durations.ts";
import { countText } from "../limits.ts";
import { isAmbiguousNumber, parseNumber, parseShare } from "../values/numbers.ts";
import { OPTION, type Option, type OptionKey, type OptionValue } from "./options.ts";
import { isBlank, listText, quoted, squashed, textOf, type Naming } from "../values/text.ts";

/** An input of the planning functions, or of another table of the same kind. */
type Declared = Omit<Option, "key"> & { key: string };

const FORMS: Record<Exclude<Option["type"], "choice">, string> = {
  duration: "a length of time. Give seconds, a time such as 0:05:00, or text such as 5 min",
  minutes: "a slot length. Give minutes, such as 30, or a time such as 0:30",
  hours: "a number of hours. Give one such as 37.5 or 37:30",
  share: "a share. Give it as 80%, 0.8 or 80",
  number: "a number",
  whole: "a whole number",
};

export const isNone = (value: CellValue | undefined): boolean => squashed(String(value)) === "none";

/** The refusal of a value that is not of the kind `expected`. */
export function unreadable(name: string, value: CellValue, expected: string): InputError {
  if (!isAmbiguousNumber(value) || parseNumber(value) !== null) {
    return new InputError(`${name} is ${quoted(value)}, which is not ${expected}.`);
  }
  const [whole, decimal] = ["", "."].map((mark) => textOf(value).replace(",", mark));
  return new InputError(`${name} is ${quoted(value)}, which could be ${whole} or ${decimal}. Write one of those.`);
}

function checkBounds({ type, min = 0, max = Infinity }: Declared, number: number, name: string): number {
  if (number >= min && number <= max) return number;
  const text = (amount: number): string => {
    if (type === "share") return `${Number((amount * 100).toPrecision(8))}%`;
    if (type === "number" || type === "whole" || type === "hours")
      return amount > 999 && amount < 1e12 ? countText(amount) : String(amount);
    return amount >= 2 * DAY_SECONDS ? `${Number((amount / DAY_SECONDS).toPrecision(4))} days` : durationText(amount);
  };
  throw new InputError(`${name} is ${text(number)}, but must be from ${text(min)} to ${text(max)}.`);
}

function readBoundedDuration(option: Declared, value: CellValue, name: string): Duration {
  const duration = parseDuration(value);
  if (!duration) throw unreadable(name, value, FORMS.duration);
  checkBounds(option, duration.seconds, name);
  return duration;
}

/** A duration within its option's bounds, with the form in which it was written. `name` is for messages. */
export function readDuration(key: OptionKey, value: CellValue, name: string): Duration {
  return blaming(key, () => readBoundedDuration(OPTION[key], value, name));
}

function readSlotSeconds(value: CellValue, name: string): number {
  const duration = parseDuration(value, { unit: "minutes", pair: "h:mm" });
  if (!duration) throw unreadable(name, value, FORMS.minutes);
  const { seconds, form } = duration;
  // These are also the Excel times 6:00, 12:00 and 18:00, but nobody plans in slots so long.
  const hours = parseNumber(value);
  if (hours !== null && [0.25, 0.5, 0.75].includes(hours)) {
    throw new InputError(`${name} is ${hours}, but counts minutes. For ${hours} hours, give ${hours * 60}.`);
  }
  if (form !== "number" && form !== "unit" && seconds > 7200 && DAY_SECONDS % seconds !== 0) {
    throw new InputError(`${name} is a time of ${durationText(seconds)}. Give the minutes as a number, such as 15.`);
  }
  // An Excel time that was rounded on its way here, such as 0.0208333, is still half an hour.
  return form === "excel" ? Math.round(seconds) : seconds;
}

function parseHours(value: CellValue): number | null {
  // A working day is not 24 hours.
  if (/\d ?d(ays?)?\b/i.test(textOf(value))) return null;
  const duration = parseDuration(value, { unit: "hours", pair: "h:mm", excelTimes: false });
  return parseNumber(value) ?? (duration && duration.seconds / 3600);
}

function readNumeric(option: Declared, type: keyof typeof FORMS, value: CellValue, name: string): number {
  if (type === "duration") return readBoundedDuration(option, value, name).seconds;
  if (type === "minutes") return checkBounds(option, readSlotSeconds(value, name), name);
  const number = (type === "share" ? parseShare : type === "hours" ? parseHours : parseNumber)(value);
  if (number === null || (type === "whole" && !Number.isInteger(number))) throw unreadable(name, value, FORMS[type]);
  if (option.key === "serviceLevel" && (number === 0 || number === 1)) {
    const reason =
      number === 0 ? "0, which needs no staff" : "100%, which no number of staff can promise when arrivals are random";
    throw new InputError(`${name} is ${reason}. Give a level between 0 and 100%, such as 80%.`);
  }
  return checkBounds(option, number, name);
}

/** A number within its option's bounds, from a cell that goes by `name`. */
export function readOptionValue(key: OptionKey, value: CellValue, name: string): number {
  const option = OPTION[key];
  return readNumeric(option, option.type === "choice" ? "number" : option.type, value, name);
}

/** One input, checked against its declaration; its default where it is blank, which may be null. Lengths are seconds. */
export function readDeclared(option: Declared, typed: CellValue | undefined, name: string): number | string | null {
  const value = isBlank(typed) ? option.default : (typed as CellValue);
  if (value === null) return null;
  if (option.type !== "choice") {
    if (isNone(value) && option.lifted !== undefined) return option.lifted;
    if (isNone(value) && option.blank !== undefined) return null;
    return readNumeric(option, option.type, value, name);
  }
  const values = (option.values ?? []).map((candidate) => candidate.value);
  const match = values.find((known) => squashed(known) === squashed(String(value)));
  if (match === undefined) throw new InputError(`${name} is ${quoted(value)}. Use ${listText(values, "or")}.`);
  return match;
}

export function readOption<Key extends OptionKey>(
  key: Key,
  typed: CellValue | undefined,
  naming: Naming,
): OptionValue<Key> | null {
  const option = OPTION[key];
  const given = key === "maxOccupancy" && parseShare(typed ?? null) === 0 ? null : typed;
  return blaming(key, () => readDeclared(option, given, option[naming])) as OptionValue<Key> | null;
}
