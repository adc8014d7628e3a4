import Papa from "papaparse";
import { InputError } from "../../model/errors.ts";
import { parseDuration } from "../values/durations.ts";
import { checkTableSize } from "../limits.ts";
import { anyNumber } from "../values/numbers.ts";
import { stampOf } from "../values/stamps.ts";
import { commonest } from "../tables/view.ts";
import type { FileGrid } from "../tables/fileGrid.ts";

// In order of preference: a comma may be a decimal mark, and a space may be anything.
const SEPARATORS: Record<string, string> = { tab: "\t", semicolon: ";", pipe: "|", comma: ",", space: " ", none: "\0" };
const SAMPLE_LINES = 200;

const SPACED_FIELD = /"[^"]*"|\d[\d:.]* [ap]m\b|\S+/gi;

function splitAtSpaces(text: string): string[][] {
  const lines = text.split("\n");
  // Columns that are lined up have two spaces or more between them, and may have one inside a header.
  const isLinedUp =
    lines.slice(0, SAMPLE_LINES).every((line) => !/\d \d/.test(line.replace(/\d \d\d?:/, ""))) &&
    /\d {2,}\S/.test(text.slice(0, 20_000));
  return lines.map((line) => {
    const fields = isLinedUp ? line.trim().split(/ {2,}/) : (line.match(SPACED_FIELD) ?? []);
    return fields.map((field) => field.replace(/^"(.*)"$/, "$1"));
  });
}

function split(text: string, separator: string): Pick<Papa.ParseResult<string[]>, "data" | "errors"> {
  if (separator === " ") return { data: splitAtSpaces(text), errors: [] };
  // A space before an opening quote would make the quote part of the text.
  const tidy = text.includes(`${separator} "`) ? text.replaceAll(`${separator} "`, `${separator}"`) : text;
  return Papa.parse<string[]>(tidy, { delimiter: separator, newline: "\n" });
}

const isValue = (field: string): boolean =>
  anyNumber(field.replace("%", "")) !== null || parseDuration(field) !== null || stampOf(field, "", false) !== null;

function findSeparator(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .split("\n", SAMPLE_LINES)
    .filter((line) => line.trim() !== "");
  const dataLines = lines.filter((line) => /\d/.test(line));
  const isNumber = (line: string): boolean => anyNumber(line.replace(/^"(.*)"$/, "$1")) !== null;
  // In a lone column, the comma of 42,5 is a decimal mark, unless a header or every line has one too.
  const firstNumber = lines.findIndex(isNumber);
  const hasColumns =
    firstNumber > 0 ? /\S,\S/.test(lines[firstNumber - 1]) : dataLines.every((line) => /^\d+,\d+$/.test(line));
  if (!hasColumns && dataLines.filter(isNumber).length > dataLines.length / 2) return SEPARATORS.none;
  const shares = Object.values(SEPARATORS).map((separator) => {
    const rows = split(lines.join("\n"), separator).data.filter((row) => row.some((field) => /\d/.test(field)));
    return {
      separator,
      share: rows.filter((row) => row.length > 1 && row.some(isValue)).length / Math.max(1, rows.length),
    };
  });
  const most = Math.max(...shares.filter(({ separator }) => separator !== " ").map(({ share }) => share));
  const best = shares.find(({ separator, share }) =>
    separator === " " ? share > 0.5 : share > 0.1 && share >= 0.7 * most,
  );
  return (
    best?.separator ?? Object.values(SEPARATORS).find((one) => one !== " " && text.includes(one)) ?? SEPARATORS.none
  );
}

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** An unquoted 1,234 or 42,5 in a file of commas pushes the rest of its row one column to the right. */
function refuseSplitNumbers(rows: string[][], fileName: string): void {
  const isData = (row: string[]): boolean => row.some((field) => /^\s*\d+(\.\d+)?\s*$/.test(field));
  const head = rows.slice(0, SAMPLE_LINES);
  const firstData = head.findIndex(
    (row, index) => isData(row) && (isData(head[index + 1] ?? []) || index === head.length - 1),
  );
  const header = head.slice(0, Math.max(0, firstData)).findLast((row) => row.length > 1);
  const width = header?.length ?? commonest(head.filter(isData).map((row) => row.length)).value;
  const isSplit = (row: string[]): boolean =>
    row.length > width &&
    row.slice(width).some((field) => field.trim() !== "") &&
    row.some((field, index) => /^\s*\d{1,3}$/.test(field) && /^\d+(\.\d+)?$/.test(row[index + 1] ?? "")) &&
    (anyNumber(row[row.length - 1]) !== null || /^\d*:\d\d/.test(row[row.length - 1]));
  const at = rows.findIndex((row, index) => index >= firstData && isSplit(row));
  if (at < 0 || firstData < 0) return;
  throw new InputError(
    `Row ${at + 1} of ${fileName} has ${rows[at].length} values where ${header ? "the header has" : "most have"} ${width}. ` +
      "If a number holds a comma, put it in quotes or take the comma out; else give every column a header.",
  );
}

export const withUnixLines = (text: string): string =>
  text.includes("\r") ? text.replace(/\r{1,2}\n|\r/g, "\n") : text;

/** Splits lines whose separator is known. `firstRow` is where they stand in their file. */
export function parseRows(text: string, separator: string, fileName: string, firstRow = 0): string[][] {
  const { data, errors } = split(text, separator);
  const unclosed = errors.find(({ type }) => type === "Quotes");
  if (unclosed) {
    throw new InputError(
      `Row ${firstRow + (unclosed.row ?? 0) + 1} of ${fileName} has a quotation mark that is not closed. Close it or take it out.`,
    );
  }
  // Exports write ="08:00" to keep Excel from converting it.
  if (text.includes('="'))
    for (const row of data) row.forEach((field, column) => (row[column] = field.replace(/^="(.*)"$/, "$1")));
  return data;
}

/** The cells of CSV, TSV and their like, all as text. `chosen` is a value of the `separator` choice. */
export function parseDelimited(whole: string, fileName: string, chosen?: string): FileGrid {
  const unix = withUnixLines(whole);
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(unix);
  const text = unix.slice(declared?.[0].length ?? 0).replace(/\n$/, "");
  const separator = SEPARATORS[chosen ?? ""] ?? declared?.[1] ?? findSeparator(text);
  if (Papa.BAD_DELIMITERS.includes(separator))
    throw new InputError(`The sep= line of ${fileName} names no usable separator. Remove it.`);
  const lines = countOf(text, "\n") + 1;
  checkTableSize(lines, lines + countOf(text, separator), fileName);
  const values = parseRows(text, separator, fileName);
  if (separator === ",") refuseSplitNumbers(values, fileName);
  return { values, firstRow: 0, firstColumn: 0, separator };
}
