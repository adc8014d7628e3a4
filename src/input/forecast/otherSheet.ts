import { clockText } from "../../model/calendar.ts";
import { InputError, isInputError } from "../../model/errors.ts";
import { choiceError, type Question, type ReadChoices } from "../options/choices.ts";
import type { Place } from "../tables/decimals.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import type { Header } from "../tables/headers.ts";
import { isDurationRole, roleOf } from "../tables/headerWords.ts";
import { labelsIn } from "../tables/labels.ts";
import { findHandleTimeCaption, HANDLE_TIMES } from "../tables/likeness.ts";
import { belongsElsewhere, kinship } from "../tables/qualifiers.ts";
import { findRows } from "../tables/rows.ts";
import { NONE, findTable, holdsNumbers, usedHeaders, type Table } from "../tables/table.ts";
import { JoinedView } from "../tables/joinedView.ts";
import { findDayColumn } from "../tables/whenColumns.ts";
import { dayMatcher } from "../values/dayOrder.ts";
import { listText, quoted, squashed } from "../values/text.ts";
import type { Series } from "./columns/columns.ts";
import type { Entry } from "./entries.ts";

const nameOf = ({ sheetName = "" }: FileGrid): string => sheetName;

export const sheetQuestion = (sheets: FileGrid[]): Question => ({
  choice: "handleTimeSheet",
  candidates: sheets
    .filter(({ values }) => values.length > 0)
    .map((sheet) => ({ value: nameOf(sheet), label: nameOf(sheet) })),
});

/** The sheet that was chosen for the handle times, or else the one that says that it holds them and no arrivals. */
export function chooseHandleTimeSheet(grid: FileGrid, { handleTimeSheet: wanted }: ReadChoices): FileGrid | undefined {
  const { otherSheets = [] } = grid;
  if (wanted?.toLowerCase() === NONE.value) return undefined;
  if (wanted !== undefined) {
    const chosen = otherSheets.find((sheet) => squashed(nameOf(sheet)) === squashed(wanted));
    if (chosen) return chosen;
    throw choiceError(`There is no other sheet called ${quoted(wanted)}.`, [sheetQuestion(otherSheets)]);
  }
  const headed = otherSheets.filter((sheet) => findHandleTimeCaption(sheet) !== undefined);
  const rivals = otherSheets.filter((sheet) => !headed.includes(sheet)).map(nameOf);
  const likely = headed.filter((sheet) => !belongsElsewhere(nameOf(sheet), nameOf(grid), rivals));
  if (likely.length < 2) return likely[0];
  const names = listText(
    likely.map((sheet) => quoted(nameOf(sheet), 31)),
    "and",
  );
  throw choiceError(`The sheets ${names} could each hold the handle times.`, [sheetQuestion(likely)]);
}

/** The columns of handle times on their own sheet: those headed so, or else all that no header speaks against. */
function findHandleHeaders(other: Table, dayColumn: number | null): Header[] {
  const figures = other.headers.filter(
    ({ column, role }) =>
      column !== other.time?.column && column !== dayColumn && role !== "time" && holdsNumbers(other, column, true),
  );
  const ranked = [
    figures.filter(({ role }) => role === "handleTime"),
    figures.filter(({ role }) => isDurationRole(role) && role !== "wrapUp"),
    figures.filter(({ day }) => day),
    figures.filter(({ role }) => role === null),
  ];
  return ranked.find((headers) => headers.length > 0) ?? [];
}

/** Text columns, such as a queue, that both tables have under one header. Their rows must agree in these too. */
function sharedLabels(table: Table, other: Table, dayColumn: number | null): [string[], string[]][] {
  return usedHeaders(other).flatMap(({ column, name }): [string[], string[]][] => {
    const own = table.headers.find((header) => name !== "" && squashed(header.name) === squashed(name));
    const isWhen = column === dayColumn || column === other.time?.column || /^(time|day)$/.test(`${roleOf(name)}`);
    return own && !isWhen && !holdsNumbers(other, column, true)
      ? [[labelsIn(table, own.column), labelsIn(other, column)]]
      : [];
  });
}

/** Sets the handle times of another sheet beside the arrivals, by day and time and never by position. */
export function joinHandleTimes(table: Table, entries: Entry[], sheet: FileGrid): { table: Table; entries: Entry[] } {
  const where = `sheet ${quoted(nameOf(sheet), 31)}`;
  try {
    return join(table, entries, sheet);
  } catch (error) {
    throw isInputError(error) ? new InputError(`The handle times on ${where} cannot be used. ${error.reason}`) : error;
  }
}

function join(table: Table, entries: Entry[], sheet: FileGrid): { table: Table; entries: Entry[] } {
  const other = findTable(sheet, {}, HANDLE_TIMES);
  const dayColumn = findDayColumn(other, {});
  const headers = findHandleHeaders(other, dayColumn);
  if (!table.time || !other.time || headers.length === 0)
    throw new InputError("Both sheets need the slots' times, with figures beside them.");
  const { rows } = findRows(other, { counted: headers.map(({ column }) => column), dayColumn, most: Infinity }, {});
  const labels = sharedLabels(table, other, dayColumn);
  const keyOf = ({ row, start }: Pick<Entry, "row" | "start">, side: 0 | 1): string =>
    [start, ...labels.map((pair) => squashed(pair[side][row]))].join();
  const cells = new Map<string, { place: Place; header: Header; day?: string }[]>();
  for (const row of rows) {
    const list = cells.get(keyOf(row, 1)) ?? [];
    for (const header of headers)
      list.push({ place: [row.row, header.column], header, day: (header.day ?? row.day)?.name });
    cells.set(keyOf(row, 1), list);
  }
  const [ownDays, otherDays] = [
    entries.map(({ day }) => day?.name),
    [...cells.values()].flat().map(({ day }) => day),
  ].map((names) => new Map([...new Set(names)].flatMap((name) => name ?? []).map((name, index) => [name, index])));
  const isSameDay = dayMatcher([...ownDays.keys()], [...otherDays.keys()]);
  const fitsDay = ({ day }: Entry, name?: string): boolean =>
    name === undefined ||
    (day ? isSameDay(ownDays.get(day.name) ?? 0, otherDays.get(name) ?? 0) === true : otherDays.size === 1);

  const caption = findHandleTimeCaption(sheet) ?? "";
  const [links, added] = [[] as Map<number, Place>[], [] as Header[]];
  const linkQueue = (series: Series, arrivals: number): number => {
    const link = new Map<number, Place>();
    let header = headers[0];
    for (const entry of entries.filter((one) => one.series === series)) {
      const sameDay = (cells.get(keyOf(entry, 0)) ?? []).filter(({ day }) => fitsDay(entry, day));
      const likeness = sameDay.map((one) => kinship(one.header.subject, table.headers[arrivals].subject));
      const found = sameDay.filter((_, index) => likeness[index] === Math.max(...likeness));
      const slot = `${entry.day?.name ?? ""} ${clockText(entry.start ?? 0)}`.trim();
      if (found.length > 1) throw new InputError(`It has more than one for ${slot}. Keep one.`);
      if (found.length === 0 && table.view.number(entry.row, arrivals))
        throw new InputError(`It has none for ${slot}, which has arrivals.`);
      if (found.length === 1) link.set(entry.row, found[0].place);
      header = found[0]?.header ?? header;
    }
    const column = table.view.columns + links.push(link) - 1;
    const name = `${nameOf(sheet)}!${header.name || other.view.columnId(header.column)}`;
    added.push({ column, name, subject: `${caption} ${header.subject}`, role: "handleTime", day: series.day });
    return column;
  };
  const joined = new Map(
    [...new Set(entries.map(({ series }) => series))].map((series): [Series, Series] => {
      const queues = series.arrivals.map((column) => ({ arrivals: [column], handleTime: [linkQueue(series, column)] }));
      const handleTime = queues.flatMap((queue) => queue.handleTime);
      return [series, { ...series, handleTime, queues: queues.length > 1 ? queues : undefined }];
    }),
  );
  return {
    table: { ...table, view: new JoinedView(table.view, other.view, links), headers: [...table.headers, ...added] },
    entries: entries.map((entry) => ({ ...entry, series: joined.get(entry.series) ?? entry.series })),
  };
}
