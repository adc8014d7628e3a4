import { clockText } from "../../../model/calendar.ts";
import { HISTORY_COLUMNS, type History, type HistoryColumn, type HistoryDay } from "../../../model/history.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { largest, sum, weightedMean } from "../../../model/sums.ts";
import { listText } from "../../values/text.ts";
import { dateText, layDays } from "../days.ts";
import { countLost, countServed, type Figures } from "./reportFigures.ts";

/** One queue's figures for one slot: where they stand in its lists. */
export interface Part {
  figures: Figures;
  index: number;
}

const COUNTS: HistoryColumn[] = ["answered", "answeredInTime", "abandoned"];

/**
 * Lays the parts out as days. `slots` has them by when they start, in seconds since 1970. Of several, counts are added up,
 * and an average is weighted by the calls that it is about.
 */
export function gatherDays(
  slots: Map<number, Part[]>,
  { slotSeconds, levelBasis }: Pick<History, "slotSeconds" | "levelBasis">,
  areAgentsShared: boolean,
): Pick<History, "opensAt" | "days"> {
  const sources = [...new Set([...slots.values()].flatMap((parts) => parts.map(({ figures }) => figures)))];
  const weights = new Map(
    sources.map((figures) => {
      const served = countServed(figures);
      const serviceLevel = levelBasis === "answered" ? served : figures.offered;
      const own: Partial<Record<HistoryColumn, number[]>> = { serviceLevel, timeToAbandon: countLost(figures) };
      return [figures, (column: HistoryColumn) => own[column] ?? served];
    }),
  );
  const combine = (column: HistoryColumn, parts: Part[]): number | null => {
    const given = parts.filter(({ figures, index }) => figures[column]?.[index] !== null);
    const values = given.map(({ figures, index }) => figures[column]?.[index] ?? 0);
    if (COUNTS.includes(column)) return sum(values);
    if (values.length < 2) return values[0] ?? null;
    if (column === "agents") return areAgentsShared ? largest(values) : sum(values);
    return weightedMean(
      values,
      given.map(({ figures, index }) => weights.get(figures)?.(column)[index] ?? 0),
    );
  };
  const countOffered = (parts: Part[]): number => sum(parts.map(({ figures, index }) => figures.offered[index]));
  const busy = [...slots].flatMap(([start, parts]) => (countOffered(parts) > 0 ? start : []));
  const { opensAt, dates, count } = layDays(busy, slotSeconds);
  const columns = HISTORY_COLUMNS.filter((column) => sources.every((figures) => figures[column]));
  const days = dates.map((date) => {
    const parts = Array.from(
      { length: count },
      (_, slot) => slots.get(date * DAY_SECONDS + opensAt + slot * slotSeconds) ?? [],
    );
    const day: HistoryDay = { date, offered: parts.map(countOffered) };
    for (const column of columns) day[column] = parts.map((own) => combine(column, own));
    return day;
  });
  return { opensAt, days };
}

/** Between slots with this many calls, chance hardly ever leaves one with none. */
const BUSY = 15;

/** A report leaves out quiet intervals, but one that is missing amid busy ones was more likely lost. */
export function findHoles({ days, opensAt, slotSeconds }: History): string[] {
  const holes = days.flatMap(({ date, offered }) =>
    offered.flatMap((count, slot) => {
      const isHole = count === 0 && offered[slot - 1] >= BUSY && (offered.slice(slot).find(Boolean) ?? 0) >= BUSY;
      const isUsual = isHole && days.filter((day) => day.offered[slot] === 0).length > Math.max(1, days.length / 2);
      return isHole && !isUsual ? `${dateText(date)} ${clockText(opensAt + slot * slotSeconds)}` : [];
    }),
  );
  return holes.length > 0
    ? [`No calls are given amid busy intervals, which was read as none having come: ${listText(holes, "and", 5)}.`]
    : [];
}
