import { sum } from "../../model/sums.ts";
import { sampleFigures, typical, typicalRatio } from "../tables/figures.ts";
import type { Header } from "../tables/headers.ts";
import { saysAbandoned, saysHandleTime } from "../tables/headerWords.ts";
import { columnText, holdsNumbers } from "../tables/table.ts";
import { isCountOf, isForOtherWork } from "./columns/handleColumns.ts";
import type { EntryReader } from "./entries.ts";

/** So few callers may all have given up, though no column says so. */
const FEW_ARRIVALS = 3;

export interface Served {
  /** The people whom each entry's handle time is about. */
  served: number[];
  /** Whether an entry may be without a handle time, since nobody was served. */
  mayLack: boolean[];
  /** Where the count comes from, for the reading. */
  by: string;
  columns: number[];
  /** The column that counts them outright, if any. */
  answered?: number[];
}

/** Those handled or answered, where a column counts them. Else the arrivals, less any who gave up. */
export function countServed(reader: EntryReader, arrivals: number[]): Served {
  const { table, entries } = reader;
  const [{ series }] = entries;
  const counts = table.headers.filter(
    (header) =>
      !header.day &&
      !series.handleTime.includes(header.column) &&
      holdsNumbers(table, header.column) &&
      !isForOtherWork(table, header, series.arrivals),
  );
  const size = ({ column }: Header): number => sum(sampleFigures(table, column));
  // "Answered in 20 s" is a part of "Answered", and "Short abandons" of "Abandoned".
  const largestOf = (headers: Header[]): Header | undefined =>
    headers.toSorted((one, other) => size(other) - size(one))[0];
  const read = ({ column }: Header): (number | null)[] => {
    const readNumber = reader.numberReader(reader.places(() => [column]));
    return entries.map(({ row }) => readNumber(table.view.value(row, column)));
  };
  const handled = counts.filter((header) => saysHandleTime(header.name) && isCountOf(table, header, series.arrivals));
  const answered = largestOf(handled) ?? largestOf(counts.filter(({ role }) => role === "answered"));
  if (answered) {
    const given = read(answered);
    const served = given.map((count, entry) => (arrivals[entry] > 0 ? (count ?? arrivals[entry]) : 0));
    const mayLack = served.map((count, entry) => count === 0 || (given[entry] === null && count <= FEW_ARRIVALS));
    return {
      served,
      mayLack,
      by: columnText(table, [answered.column]),
      columns: [answered.column],
      answered: [answered.column],
    };
  }
  const abandoned = largestOf(counts.filter(({ role }) => role === "abandoned"));
  const lost = abandoned ? read(abandoned) : [];
  const served = arrivals.map((count, entry) => Math.max(0, count - (lost[entry] ?? 0)));
  const unknown = counts.filter(
    ({ role, column }) =>
      role === null && typicalRatio(sampleFigures(table, column), sampleFigures(table, ...series.arrivals)) < 0.5,
  );
  const lostShares = counts.filter(({ role, subject }) => role === "other" && saysAbandoned(subject));
  // A share of 100% says that all gave up, and so does a count, under any header, that is small in other rows.
  const allLost = (entry: number): boolean => {
    const numberIn = ({ column }: Header): number | null => table.view.number(entries[entry].row, column);
    return (
      lostShares.map(numberIn).some((share) => share === 1 || share === 100) ||
      unknown.map(numberIn).includes(arrivals[entry])
    );
  };
  // Where every slot is so quiet, as on a ward, few arrivals explain no blank.
  const few = typical(arrivals) > FEW_ARRIVALS ? FEW_ARRIVALS : 0;
  return {
    served,
    mayLack: served.map((count, entry) => count <= few || (!abandoned && allLost(entry))),
    by: abandoned ? `the arrivals less ${columnText(table, [abandoned.column])}` : "the arrivals",
    columns: abandoned ? [abandoned.column] : [],
  };
}
