import { largest } from "../../model/sums.ts";
import type { Place } from "../tables/decimals.ts";
import { roleOf, saysLongPeriod, saysSum, saysWeek } from "../tables/headerWords.ts";
import { labelsIn } from "../tables/labels.ts";
import { usedHeaders } from "../tables/table.ts";
import { SEARCH } from "../tables/timeColumn.ts";
import { range } from "../tables/view.ts";
import { anyNumber, isAmbiguousNumber } from "../values/numbers.ts";
import type { EntryReader } from "./entries.ts";

export interface Volumes {
  /** One for each day. */
  volumes: number[];
  /** Where they stand, for the reading. */
  source: string;
}

/** A volume is a whole number of calls, so 1,200 and 1.200 are both twelve hundred. */
const parseVolume = (text: string): number =>
  (isAmbiguousNumber(text) ? Number(text.replace(/[.,]/, "")) : anyNumber(text)) ?? 0;

/** The shares' own total is 1 or 100. */
const isVolume = (number: number): boolean => number > 2 && Math.abs(number - 100) > 2;

/** What the table says that its shares are shares of. null where it says nothing, or more than one thing. */
export function findVolumes(reader: EntryReader, days: number[][], areDaily: boolean): Volumes | null {
  const { table, entries } = reader;
  const { view } = table;
  const namesVolume = (label: string): boolean => {
    const role = roleOf(label);
    const fitsPeriod = !saysLongPeriod(label) && (areDaily ? !saysWeek(label) : saysWeek(label) && days.length <= 7);
    return fitsPeriod && (role === "arrivals" || role === "count" || (saysSum(label) && (!role || role === "day")));
  };
  const firsts = days.map(([entry]) => entries[entry]);
  const slotRows = new Set(entries.map(({ row }) => row));
  const lastRow = largest([...slotRows]);
  const shareColumns = new Set(entries.flatMap(({ series }) => series.arrivals));
  const rows = range(0, view.rows).filter((row) => row < SEARCH.rows || !slotRows.has(row));
  const volumeIn = (row: number, column: number): number => parseVolume(view.text(row, column));

  // Each day has its own: in a column beside its rows, or in a row above or below its column.
  for (const { column, name } of usedHeaders(table)) {
    if (shareColumns.has(column) || !areDaily || !namesVolume(name)) continue;
    const labels = labelsIn(table, column);
    const volumes = firsts.map(({ row }) => parseVolume(labels[row]));
    const staysAllDay = days.every((day) => new Set(day.map((entry) => labels[entries[entry].row])).size === 1);
    if (!staysAllDay || !volumes.every(isVolume)) continue;
    reader.spent.add(column);
    return { volumes, source: view.address(firsts[0].row, column) };
  }
  const dayRows = rows.filter(
    (row) =>
      shareColumns.size > 1 &&
      !slotRows.has(row) &&
      view.filled(row).some((column) => namesVolume(view.text(row, column))) &&
      firsts.every(({ series }) => isVolume(volumeIn(row, series.arrivals[0]))),
  );
  if (areDaily && dayRows.length > 0) {
    const volumes = firsts.map(({ series }) => volumeIn(dayRows[0], series.arrivals[0]));
    return dayRows.length === 1 ? { volumes, source: view.rowName(dayRows[0]) } : null;
  }

  // One serves for all: after its label, under it, or in the same cell.
  const found = rows.flatMap((row) =>
    view.filled(row).flatMap((column): { place: Place; volume: number }[] => {
      const [label, inCell] = view.text(row, column).split(/[:=]/);
      if (view.number(row, column) !== null || !/\p{L}/u.test(label) || !namesVolume(label)) return [];
      // A bare "Total" under the table adds up its columns, whatever they hold.
      if (row > lastRow && roleOf(label) === null) return [];
      if (inCell) return [{ place: [row, column], volume: parseVolume(/[\d., ]*\d/.exec(inCell)?.[0].trim() ?? "") }];
      const after = view.filled(row).filter((other) => other > column);
      const place: Place = view.number(row, after[0]) !== null ? [row, after[0]] : [row + 1, column];
      const isInTable = slotRows.has(place[0]) && view.number(place[0] + 1, place[1]) !== null;
      const isOneOfMany = place[0] === row && view.number(row, after[0] + 1) !== null && shareColumns.size > 1;
      return isInTable || isOneOfMany ? [] : [{ place, volume: volumeIn(...place) }];
    }),
  );
  const stated = found.filter(({ volume }) => isVolume(volume));
  if (new Set(stated.map(({ volume }) => volume)).size !== 1) return null;
  if (slotRows.has(stated[0].place[0])) reader.spent.add(stated[0].place[1]);
  return { volumes: days.map(() => stated[0].volume), source: view.address(...stated[0].place) };
}
