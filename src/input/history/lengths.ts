import type { CellValue } from "../../model/grid.ts";
import { largest } from "../../model/sums.ts";
import { choiceError, questionOn } from "../options/choices.ts";
import { isNothing, type ColumnReader } from "../tables/columnReader.ts";
import type { Place } from "../tables/decimals.ts";
import { typical } from "../tables/figures.ts";
import { isErrorText } from "../tables/headers.ts";
import { unitIn } from "../tables/headerWords.ts";
import { columnText } from "../tables/table.ts";
import type { View } from "../tables/view.ts";
import { UNIT_SECONDS, dottedSeconds, parseDuration, unitShown, type Unit } from "../values/durations.ts";
import { formatKind } from "../values/stamps.ts";
import { textOf } from "../values/text.ts";

const REMEMBERED = 20_000;
/** No average call is this short in seconds, or this long. */
const CALL_SECONDS = { least: 20, most: 20_000 };
/** As a share of a day, this is over an hour. As seconds, no phone system measures it. */
const EXCEL_TIME = 0.05;

/** A column of lengths of time, with how they are written settled once for all of it. */
export interface Lengths {
  column: number;
  /** What its plain numbers count, if it has such. */
  unit?: Unit;
  /** For the reading: "seconds". */
  form: string;
  /** Seconds; null for a blank, and NaN for what is no length of time. */
  read(view: View, row: number): number | null;
}

export interface LengthRules {
  choice?: "handleTimeUnit" | "waitUnit";
  /** The unit of plain numbers under a header that names none. Without it, they are judged as handle times. */
  usual?: Unit;
  /** How many calls a row's figure is the total of. */
  calls?: (row: number) => number;
}

/** Reports show that nothing was measured in many ways. */
export const isUnmeasured = (text: string): boolean =>
  isNothing(text) || isErrorText(text) || /^(n\/?a|nan|null|none|\\n|[-:. ]+|[-–] ?%)$/i.test(text);

function judgeHandleUnit(reader: ColumnReader, column: number, size: number): Unit {
  const name = columnText(reader.table, [column]);
  if (size > 0 && size < CALL_SECONDS.least) {
    const reason = `The handle times in ${name} have no unit, and are very short for seconds.`;
    throw choiceError(reason, [questionOn("handleTimeUnit", "minutes", "hours", "seconds")]);
  }
  if (size <= CALL_SECONDS.most) return "seconds";
  const reason = `The times in ${name} have no unit and are very long for seconds, so they were read as milliseconds.`;
  reader.warnings.push({ reason, questions: [questionOn("handleTimeUnit", "seconds")] });
  return "milliseconds";
}

/** Settles how a column's lengths of time are written, going by its header and by its cells in `rows`. */
export function settleLengths(reader: ColumnReader, column: number, rows: number[], rules: LengthRules): Lengths {
  const { table, choices } = reader;
  const { view } = table;
  const { choice, usual, calls = () => 1 } = rules;
  const readNumber = reader.numberReader(rows.map((row): Place => [row, column]));
  const isClock = (from: View, row: number): boolean =>
    typeof from.value(row, column) === "number" && formatKind(from.format(row, column)).time;
  const plain = rows.filter((row) => !isClock(view, row) && readNumber(view.value(row, column)));
  const numbers = plain.map((row) => readNumber(view.value(row, column)) ?? 0);
  const size = typical(numbers.map((number, index) => number / calls(plain[index])));

  const chosen = choice && (choices[choice] as ReturnType<typeof unitIn>);
  const named = chosen ?? unitIn(table.headers[column].subject) ?? unitShown(view.format(plain[0] ?? -1, column));
  const namedUnit = named !== undefined && named in UNIT_SECONDS ? (named as Unit) : undefined;
  const pair = named === "h:mm" || named === "hours" ? "h:mm" : "mm:ss";
  // A worksheet function gets Excel's times as bare shares of a day.
  const areShares = largest(numbers) < 1 && numbers.some((number) => String(number).length > 8);
  const areExcel =
    size > 0 && (namedUnit ? namedUnit === "seconds" && !chosen && size < EXCEL_TIME : size < EXCEL_TIME || areShares);
  const areDotted = !areExcel && named === pair && size > 0 && numbers.every((one) => dottedSeconds(one) !== null);
  const unit = areExcel || areDotted ? "days" : (namedUnit ?? usual ?? judgeHandleUnit(reader, column, size));

  const parse = (value: CellValue, isExcel: boolean): number | null => {
    const number = readNumber(value);
    if (number === null) {
      if (isUnmeasured(textOf(value))) return null;
      return parseDuration(value, { pair, readNumber })?.seconds ?? NaN;
    }
    if (areDotted && !isExcel) return (dottedSeconds(number) ?? NaN) * (pair === "h:mm" ? 60 : 1);
    return number < 0 ? NaN : Math.round(number * UNIT_SECONDS[isExcel ? "days" : unit] * 1000) / 1000;
  };
  const known = new Map<CellValue, number | null>();
  const asWritten = (from: View, row: number): number | null => {
    const value = from.value(row, column);
    if (typeof value !== "string") return parse(value, isClock(from, row));
    if (known.size >= REMEMBERED) known.clear();
    if (!known.has(value)) known.set(value, parse(value, false));
    return known.get(value) ?? null;
  };

  // Excel takes 3:50 for 3:50:00, which leaves a column of nothing but whole minutes, or of those and text such as :40.
  const given = rows.filter((row) => asWritten(view, row));
  const hasHours = (row: number, from = view): boolean =>
    typeof from.value(row, column) === "number" ? areExcel || isClock(from, row) : /:.*:/.test(from.text(row, column));
  const converted = given.filter((row) => hasHours(row)).map((row) => Math.round(asWritten(view, row) ?? 0));
  const isTelling =
    converted.length === given.length
      ? new Set(converted).size >= 4
      : converted.length > 0 &&
        converted.every((seconds) => seconds >= UNIT_SECONDS.hours) &&
        (areExcel || plain.length === 0);
  const isSixtyfold =
    choice !== undefined && pair === "mm:ss" && isTelling && converted.every((seconds) => seconds % 60 === 0);
  if (isSixtyfold && named !== "mm:ss") {
    const reason = `Excel takes 3:50 for hours and minutes. The times in ${columnText(table, [column])} are all whole minutes, so they were read as minutes and seconds.`;
    reader.warnings.push({ reason, questions: [questionOn(choice, "h:mm")] });
  }
  const isPlain = plain.length > given.length / 2 && unit !== "days";
  const clock = given.length > 0 && converted.length === given.length && !isSixtyfold ? "h:mm:ss" : pair;
  const inMinutes: Lengths["read"] = (from, row) => {
    const seconds = asWritten(from, row);
    return seconds && hasHours(row, from) ? seconds / 60 : seconds;
  };
  return {
    column,
    unit: isPlain ? unit : undefined,
    form: isPlain || given.length === 0 ? unit : clock,
    read: isSixtyfold ? inMinutes : asWritten,
  };
}

/** The unit that a table's other plain numbers most likely count: that of its handle times, unless only their header says so. */
export function usualUnit({ table }: ColumnReader, handle: Lengths | undefined): Unit {
  const isOwn = handle && unitIn(table.headers[handle.column].subject) !== undefined;
  return (!isOwn && handle?.unit) || "seconds";
}
