import Papa from "papaparse";
import type { CellValue } from "../model/grid.ts";
import { UNBOUNDED } from "../model/measures.ts";
import type { OutputFormat } from "./flags.ts";
import { printable } from "./terminal.ts";

export interface OutputColumn {
  /** In CSV and JSON. Programs rely on it. */
  name: string;
  /** In a table, which leaves out a column without one. */
  title?: string;
  values: CellValue[];
  /** How a table rounds a number. A column without it is text, set to the left. */
  show?: (value: number) => string;
}

/** What a command found. */
export interface Output {
  /** What a row is, and the rows' key in JSON. */
  rowsAre: "slots" | "shifts" | "values";
  columns: OutputColumn[];
  /** A second table, for people alone. */
  columnsBelow?: OutputColumn[];
  /** The other keys in JSON. */
  facts: Record<string, unknown>;
  /** For people: under the table, or on standard error beside CSV and JSON. */
  remarks: string[];
}

const bounded = <Value>(value: Value): Value | string => (value === Infinity ? UNBOUNDED : value);

function rowsOf<Value>(columns: Value[][]): Value[][] {
  return columns[0].map((_, row) => columns.map((values) => values[row]));
}

function tableLines(columns: OutputColumn[]): string[] {
  const padded = columns
    .filter(({ title }) => title)
    .map(({ title = "", values, show }) => {
      const shown = (value: CellValue): string =>
        typeof value === "number" && show ? show(value) : printable(String(value ?? ""));
      const texts = [title, ...values.map(bounded).map(shown)];
      const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
      return texts.map((text) => (show ? text.padStart(width) : text.padEnd(width)));
    });
  return rowsOf(padded).map((row) => row.join("  ").trimEnd());
}

function tableText({ columns, columnsBelow, remarks }: Output): string {
  const tables = columnsBelow ? [columns, columnsBelow] : [columns];
  return [...tables.flatMap((table) => [...tableLines(table), ""]), ...remarks.map(printable)].join("\n");
}

function csvText({ columns }: Output): string {
  const rows = rowsOf(columns.map(({ name, values }) => [name, ...values.map(bounded)]));
  // Text that a spreadsheet would take for a formula gets an apostrophe. Papa's own pattern misses a text of two lines.
  return Papa.unparse(rows, { newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ });
}

/** An object for each row, keyed by the columns' names. */
export const listRecords = (columns: OutputColumn[]): Record<string, CellValue>[] =>
  rowsOf(columns.map(({ name, values }) => values.map((value) => [name, value]))).map(Object.fromEntries);

function jsonText({ rowsAre, columns, facts }: Output): string {
  return JSON.stringify({ ...facts, [rowsAre]: listRecords(columns) }, (_, value) => bounded(value), 2);
}

export function outputText(output: Output, format: OutputFormat): string {
  return `${{ table: tableText, csv: csvText, json: jsonText }[format](output)}\n`;
}
