import { monthNumber } from "../../values/dayWords.ts";
import type { Header } from "../../tables/headers.ts";
import { roleOf, saysPerHour, saysWeek, type Role } from "../../tables/headerWords.ts";
import type { Table } from "../../tables/table.ts";
import { range, type View } from "../../tables/view.ts";

/** Whether a text names figures, such as calls or handle times, rather than times, days or nothing known. */
export function namesFigures(text: string): boolean {
  const role = roleOf(text);
  return role !== null && role !== "time" && role !== "day" && !(role === "other" && saysWeek(text));
}

/** What a table's corner, or else a title just above it, says that it holds. "" for nothing. */
export function captionAt(view: View, headerRow: number, timeColumn: number): string {
  const titles = range(Math.max(0, headerRow - 3), headerRow).flatMap((row) => {
    const filled = view.filled(row);
    return filled.length === 1 ? view.text(row, filled[0]) : [];
  });
  return [...titles, view.text(headerRow, timeColumn)].findLast(namesFigures) ?? "";
}

/** The times of a second table beside the first. They step evenly, as handle times such as 4:10 do not. */
function holdsTimes({ view, time, sample }: Table, column: number): boolean {
  if (!time || sample.length < 2) return false;
  const lead = (row: number): number =>
    (view.stamp(row, column, time.clock)?.start ?? NaN) - (view.stamp(row, time.column, time.clock)?.start ?? NaN);
  return sample.slice(1, 4).every((row) => lead(row) === lead(sample[0]));
}

interface Block {
  caption: string;
  /** A label that says nothing of the figures, such as a queue's name. */
  named: string;
  days: Header[];
}

/** Runs of columns headed by a bare day. A caption stands before its days, and holds until the next one. */
function blocksOf(table: Table, captions: Map<number, string>, timeColumns: number[]): Block[] {
  const { view, headers, sample } = table;
  const blocks: Block[] = [];
  let [caption, named, isOpen] = ["", "", false];
  for (const header of headers) {
    const { column, day, subject } = header;
    const isDay = day !== null && !timeColumns.includes(column);
    if (captions.has(column)) [caption, isOpen] = [captions.get(column) || caption, false];
    if (isDay && subject === "") {
      if (!isOpen) {
        const comesAgain = blocks.some(({ days }) => days.some((other) => other.day?.name === day.name));
        const isPeriod = saysWeek(named) || /\d/.test(named) || Boolean(monthNumber(named));
        if (comesAgain && named !== "" && !isPeriod) caption = named;
        blocks.push({ caption, named, days: [] });
      }
      blocks[blocks.length - 1].days.push(header);
      [named, isOpen] = ["", true];
    } else if (
      !day &&
      subject !== "" &&
      (timeColumns.includes(column) || sample.every((row) => view.text(row, column) === ""))
    ) {
      if (namesFigures(subject)) [caption, named] = [subject, ""];
      else if (roleOf(subject) === null) named = subject;
      isOpen = false;
    }
  }
  return blocks;
}

/**
 * Gives columns that are headed only by a day the subject of their block, such as "Calls" or "AHT".
 * `captions` are those that stand above a block, by its first column.
 */
export function withCaptions(table: Table, captions: Map<number, string>): Table {
  if (table.headers.filter(({ day }) => day).length < 2) return table;
  const timeColumns = table.headers.map(({ column }) => column).filter((column) => holdsTimes(table, column));
  const blocks = blocksOf(table, captions, timeColumns);
  // The title of a lone block is often that of the whole sheet: "Staffing plan" may stand over calls.
  const isAlone = new Set(blocks.map(({ caption }) => caption)).size === 1;
  const namesArrivals = table.headers.some(({ day, role }) => day && role === "arrivals");
  const counts = (caption: string, role: Role | null): boolean =>
    !isAlone || namesArrivals || saysPerHour(caption) || (role === "required" && !/call|forecast|volum/i.test(caption));
  const headers = table.headers.map((header): Header =>
    timeColumns.includes(header.column) ? { ...header, role: "time" } : header,
  );
  const hasRival = blocks.some(({ caption }) => caption !== "" && (roleOf(caption) ?? "arrivals") === "arrivals");
  for (const block of blocks) {
    // A block without a caption must not lose to a later one that has.
    const caption = block.caption || (hasRival ? block.named || "Untitled" : "");
    const role = roleOf(caption) ?? "arrivals";
    if (caption === "" || !counts(caption, role)) continue;
    for (const header of block.days)
      headers[header.column] = { ...header, name: `${header.name} ${caption}`, subject: caption, role };
  }
  return { ...table, headers };
}
