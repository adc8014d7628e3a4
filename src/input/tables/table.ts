import { InputError, type Candidate } from "../../model/errors.ts";
import type { Grid } from "../../model/grid.ts";
import { sum } from "../../model/sums.ts";
import { choiceError, type ChoiceKey, type Question, type ReadChoices } from "../options/choices.ts";
import { parseDuration } from "../values/durations.ts";
import type { Day } from "../values/dates.ts";
import { listText, quoted, squashed } from "../values/text.ts";
import { checkTableSize } from "../limits.ts";
import { findHeading, type Header, type Heading } from "./headers.ts";
import { SEARCH, chosenTimeColumn, findTimeColumn, type TimeColumn } from "./timeColumn.ts";
import { View, range } from "./view.ts";
import type { TableKind } from "./kind.ts";

/** Where a table stands in a grid. */
export interface Table extends Heading {
  kind: TableKind;
  view: View;
  time: TimeColumn | null;
  /** Rows from the top of the slots, and spread over the rest, by which to judge a column. */
  sample: number[];
  /** Where a date is spread over several columns: that of the day, those of the month and year, and a row's date. */
  dateColumns?: { day: number; others: number[]; dateIn(row: number): Day | null };
}

export const NONE: Candidate = { value: "none", label: "None" };

function layTable(view: View, time: TimeColumn | null, kind: TableKind): Table {
  const heading = findHeading(view, time, kind);
  const top = Math.min(view.rows, heading.firstRow + SEARCH.rows);
  const spread = range(0, Math.min(100, view.rows - top)).map(
    (index, _, all) => top + Math.floor((index * (view.rows - top)) / all.length),
  );
  const isSlot = (row: number): boolean => !time || view.stamp(row, time.column, time.clock)?.start !== undefined;
  return { kind, view, time, ...heading, sample: [...range(heading.firstRow, top), ...spread].filter(isSlot) };
}

/** Whether most of what a column holds is numbers or, with `orDurations`, lengths of time. */
export function holdsNumbers({ view, sample }: Table, column: number, orDurations = false): boolean {
  const rows = sample.filter((row) => !/^-*$/.test(view.text(row, column)));
  const fits = (row: number): boolean =>
    view.number(row, column) !== null || (orDurations && parseDuration(view.value(row, column)) !== null);
  return rows.length > 0 && rows.filter(fits).length >= rows.length / 2;
}

/** "'Calls Offered'", or "column B" without a header. */
export function columnText({ view, headers }: Table, columns: number[]): string {
  return columns
    .map((column) =>
      headers[column].name ? quoted(headers[column].name, 40) : `${view.line} ${view.columnId(column)}`,
    )
    .join(" + ");
}

export const namesOf = (table: Table, headers: Header[], most = 6): string =>
  listText(
    headers.map(({ column }) => columnText(table, [column])),
    "and",
    most,
  );

/** Columns that are added up, as the value of a choice. */
export function candidateOf({ view, headers }: Table, columns: number[]): Candidate {
  const isUnique = (name: string): boolean =>
    name.length < 60 &&
    !/^(none|auto|)$|[+"=;]/i.test(name) &&
    headers.filter((other) => squashed(other.name) === squashed(name)).length === 1;
  const chosen = columns.map((column) => headers[column]);
  return {
    value: chosen.map(({ name, column }) => (isUnique(name) ? name : view.columnId(column))).join("+"),
    label: chosen.map(({ name, column }) => name || `${view.line} ${view.columnId(column)}`).join(" + "),
  };
}

export function columnQuestion(table: Table, choice: ChoiceKey, headers: Header[], ...more: Candidate[]): Question {
  const listed = headers.slice(0, SEARCH.columns);
  return { choice, candidates: [...listed.map(({ column }) => candidateOf(table, [column])), ...more] };
}

export const usedHeaders = ({ view, headers, sample }: Table): Header[] =>
  headers.slice(0, SEARCH.columns).filter(({ column }) => sample.some((row) => view.text(row, column) !== ""));

export function columnNamed({ view, headers }: Table, name: string): number | undefined {
  const wanted = squashed(name);
  const named = headers.filter((header) => header.name !== "" && squashed(header.name) === wanted);
  if (named.length === 1) return named[0].column;
  return headers.find(({ column }) => view.columnId(column).toLowerCase() === wanted.replace(/^(column|row)/, ""))
    ?.column;
}

/** The columns that a choice names: none for "none", and undefined where it was not made. */
export function chosenColumns(table: Table, choices: ReadChoices, choice: ChoiceKey): number[] | undefined {
  const typed = choices[choice];
  if (typed === undefined) return undefined;
  if (typed.toLowerCase() === NONE.value) return [];
  const names = columnNamed(table, typed) === undefined ? typed.split("+") : [typed];
  return names.map((name) => {
    const column = columnNamed(table, name);
    if (column !== undefined) return column;
    throw choiceError(`There is no single ${table.view.line} called ${quoted(name)}.`, [
      columnQuestion(table, choice, usedHeaders(table)),
    ]);
  });
}

/** Without times: a single row of numbers, or rows that begin with words such as "Calls" and "AHT". */
function runsAcross(down: View, across: View, kind: TableKind): boolean {
  const namesFigures = (table: Table): boolean =>
    table.headers
      .slice(0, SEARCH.columns)
      .some(({ role, column }) => kind.roles.some((telling) => telling === role) && holdsNumbers(table, column));
  const counts = range(0, Math.min(down.rows, SEARCH.rows))
    .map((row) => down.filled(row).filter((column) => down.number(row, column) !== null).length)
    .filter((count) => count > 0);
  if (counts.length === 0 || counts.length > SEARCH.columns || down.rows > SEARCH.rows) return false;
  const [asDown, asAcross] = [layTable(down, null, kind), layTable(across, null, kind)];
  const days = ({ headers }: Table): number => headers.filter(({ day }) => day).length;
  if (namesFigures(asDown) || days(asDown) > 1) return false;
  return (
    namesFigures(asAcross) || (counts.length === 1 && counts[0] > 1) || (days(asAcross) > 1 && Math.max(...counts) > 7)
  );
}

export const withTimesFrom = ({ view, kind }: Table, column: number): Table =>
  layTable(view, chosenTimeColumn(view, column), kind);

/** Finds which way the slots run, their times and their headers. */
export function findTable(grid: Grid, choices: ReadChoices, kind: TableKind): Table {
  checkTableSize(grid.values.length, sum(grid.values.map((row) => row.length)), kind.subject);
  const [down, across] = [new View(grid, false), new View(grid, true)];
  if (!grid.values.some((_, row) => down.filled(row).length > 0)) {
    throw new InputError(
      `${kind.subject} is empty. It needs at least a column of ${kind.counted}, one row for each slot.`,
    );
  }
  const forced =
    choices.layout === undefined ? undefined : choices.layout === "across" || choices.layout === "days-down";
  const downTime = forced === true ? null : findTimeColumn(down);
  const acrossTime = forced === false ? null : findTimeColumn(across);
  const isAcross =
    forced ??
    (downTime || acrossTime ? (acrossTime?.score ?? 0) > (downTime?.score ?? 0) : runsAcross(down, across, kind));
  const table = isAcross ? layTable(across, acrossTime, kind) : layTable(down, downTime, kind);
  const chosen = chosenColumns(table, choices, "timeColumn");
  if (chosen === undefined || chosen[0] === table.time?.column) return table;
  if (chosen.length > 0) return withTimesFrom(table, chosen[0]);
  return { ...table, time: null };
}
