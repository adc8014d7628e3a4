import { InputError } from "../../../model/errors.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { sum } from "../../../model/sums.ts";
import type { ReadChoices } from "../../options/choices.ts";
import { dayKey, parseDay, type Day } from "../../values/dates.ts";
import { labelsIn } from "../../tables/labels.ts";
import type { Table } from "../../tables/table.ts";
import { stepBetween } from "../../tables/timeColumn.ts";
import type { Entry } from "../entries.ts";
import { commonest } from "../../tables/view.ts";
import { quoted } from "../../values/text.ts";
import type { DateOrder } from "../../values/dayOrder.ts";
import { elapsedTimes } from "./clockChanges.ts";
import { numberDays } from "./dayNumbers.ts";
import { findSplitter, repeatsBy, repeatsError } from "./repeats.ts";

const HOUR = 3600;

/** An entry placed in time, in seconds from some midnight. */
export interface Placed {
  entry: Entry;
  /** Where its values stand in the lists that go with the entries. */
  index: number;
  /** The number of the day that it is listed under, which a slot past midnight has outlasted. */
  day: number;
  clock: number;
  /** Differs from `clock` once the clocks have changed. */
  elapsed: number;
}

export interface Order {
  placed: Placed[];
  splitter: number | null;
  dateOrder?: DateOrder;
  /** The days' numbers are true dates, year and all. */
  dated: boolean;
  notes: string[];
}

const startOf = (entry: Entry): number => entry.start ?? 0;

function isNewestFirst(entries: Entry[]): boolean {
  const steps = entries.slice(1).map((entry, index) => Math.sign(stepBetween(startOf(entries[index]), startOf(entry))));
  return sum(steps) < -steps.filter(Boolean).length / 2;
}

/** Hand-kept sheets go 12:00, 12:30, 1:00 with no AM or PM. */
function withAfternoons(entries: Entry[]): Entry[] | null {
  if (entries.some((entry) => startOf(entry) < HOUR || startOf(entry) >= 13 * HOUR)) return null;
  let [isAfternoon, found] = [false, false];
  const moved = entries.map((entry, index) => {
    const before = entries[index - 1];
    const drops = before !== undefined && startOf(entry) < startOf(before);
    const isNewDay = before?.day?.name !== entry.day?.name;
    if (drops || isNewDay) isAfternoon = !isNewDay && startOf(before) >= 12 * HOUR && startOf(entry) < 3 * HOUR;
    found ||= isAfternoon;
    return isAfternoon ? { ...entry, start: startOf(entry) + 12 * HOUR } : entry;
  });
  return found ? moved : null;
}

/** Each entry's day, as a place in `days`. By runs, a name that comes back is a new day, like next week's Monday. */
function groupDays(entries: Entry[], byRuns: boolean): { days: Day[]; of: number[] } {
  const days: Day[] = [];
  const places = new Map<string, number>();
  const of = entries.map(({ day = { name: "" } }) => {
    const key = dayKey(day);
    const isNew = byRuns ? places.get(key) !== days.length - 1 : !places.has(key);
    if (isNew) places.set(key, days.push(day) - 1);
    return places.get(key) ?? 0;
  });
  return { days, of };
}

/** A mistyped day would otherwise become a day of its own, and cut a real one in two. */
function refuseStrayDay({ view }: Table, entries: Entry[], days: Day[], of: number[]): void {
  const counts = days.map(() => 0);
  for (const day of of) counts[day]++;
  const isKnown = days.map(({ name, date }) => date !== undefined || parseDay(name) !== null);
  const usual = counts.reduce((most, count, day) => (isKnown[day] ? Math.max(most, count) : most), 0);
  const hasFullDay = counts.some((count) => count > 3);
  const stray = counts.findIndex((count, day) => !isKnown[day] && (count <= usual / 3 || (count === 1 && hasFullDay)));
  if (stray < 0) return;
  const fault = days[stray].name ? `is ${quoted(days[stray].name)}, which is unlike the days around it` : "is blank";
  throw new InputError(
    `The day in ${view.rowName(entries[of.indexOf(stray)].row)} ${fault}. Write it as the other days are written.`,
  );
}

/** The times of one day's rows, with 24 hours added to those that run on past midnight. */
function pastMidnight(times: number[]): number[] {
  const distinct = [...new Set(times)];
  const drops = distinct.flatMap((time, index) => (time < distinct[index - 1] ? [index] : []));
  const [first, last] = [distinct[0], distinct[distinct.length - 1]];
  // Times sorted as text, 10:00 to 17:00 and then 8:00 and 9:00, join up better the other way round.
  const runsOn =
    drops.length === 1 && last < first && distinct[drops[0]] + DAY_SECONDS - distinct[drops[0] - 1] <= first - last;
  return runsOn ? times.map((time) => (time < first ? time + DAY_SECONDS : time)) : times;
}

function timesByDay(entries: Entry[], of: number[]): number[] {
  const lists: number[][] = [];
  entries.forEach((entry, index) => (lists[of[index]] ??= []).push(startOf(entry)));
  const carried = lists.map((times) => pastMidnight(times).values());
  return of.map((day) => carried[day].next().value ?? 0);
}

/** Without days, each fall in the times begins another. */
function daysByFalls(entries: Entry[]): number[] {
  let day = 0;
  return entries.map((entry, index) => (index > 0 && startOf(entry) <= startOf(entries[index - 1]) ? ++day : day));
}

/** A list that runs round the clock and straight on needs no dates, unless a title cuts it where it starts again. */
function runsRoundTheClock(entries: Entry[]): boolean {
  const steps = entries.slice(1).map((entry, index) => stepBetween(startOf(entries[index]), startOf(entry)));
  const step = commonest(steps).value;
  return steps.every((own, index) => {
    const entry = entries[index + 1];
    const startsAgain = entry.afterBreak && startOf(entry) === startOf(entries[0]);
    return own > 0 && !startsAgain && (own === step || startOf(entry) > startOf(entries[index]));
  });
}

/** Puts entries in time order. Only those that are to be added up share a time afterwards. */
export function orderEntries(table: Table, given: Entry[], choices: ReadChoices): Order {
  const notes: string[] = [];
  const isReversed = isNewestFirst(given);
  if (isReversed) notes.push("newest first");
  const turned = isReversed ? given.toReversed() : given;
  const afternoons = withAfternoons(turned);
  if (afternoons) notes.push("1:00 after 12:00 read as afternoon");
  const entries = afternoons ?? turned;

  let { days, of } = groupDays(entries, false);
  refuseStrayDay(table, entries, days, of);
  const sameTime = repeatsBy(entries, (index) => of[index] * 1e9 + startOf(entries[index]));
  const splitter = findSplitter(table, entries, sameTime);
  const hasDays = days.length > 1;
  const mayFollow = !days[0].date && sameTime.every(([earlier, later]) => Math.abs(earlier.row - later.row) !== 1);
  const isFree = sameTime.length > 0 && splitter === null && choices.repeats !== "add";
  const follows = sameTime.length > 0 && mayFollow && choices.repeats === "follow";
  if (hasDays && !days[0].date && (isFree || follows)) ({ days, of } = groupDays(entries, true));
  const byFalls = !hasDays && (follows || (isFree && !days[0].date && runsRoundTheClock(entries)));

  const { numbers, dated, order, note } = numberDays(days, choices);
  if (note) notes.push(note);
  const dayOf = byFalls ? daysByFalls(entries) : of.map((day) => numbers[day]);
  const times = byFalls ? entries.map(startOf) : timesByDay(entries, of);
  const clock = times.map((time, index) => dayOf[index] * DAY_SECONDS + time);
  let elapsed = clock;
  if (entries.every(({ offset }) => offset !== undefined)) {
    elapsed = clock.map((seconds, index) => seconds - (entries[index].offset ?? 0));
    if (entries.some(({ offset }) => offset !== entries[0].offset)) notes.push("clocks change as the offsets say");
  } else if (dated) {
    const labels = splitter === null ? [] : labelsIn(table, splitter);
    const changed = elapsedTimes(clock, (index) => labels[entries[index].row] ?? "");
    elapsed = changed.elapsed;
    notes.push(...changed.notes);
  }

  const repeats = repeatsBy(entries, (index) => elapsed[index]);
  if (repeats.length > 0 && choices.repeats !== "add")
    throw repeatsError(table, choices, { entries, repeats, splitter, mayFollow: mayFollow && !follows });
  if (repeats.length > 0) notes.push("repeated times added up");
  const placed = entries.map((entry, at): Placed => ({
    entry: byFalls ? { ...entry, day: undefined } : entry,
    index: isReversed ? entries.length - 1 - at : at,
    day: dayOf[at],
    clock: clock[at],
    elapsed: elapsed[at],
  }));
  return {
    placed: placed.sort((one, other) => one.elapsed - other.elapsed),
    splitter: repeats.length > 0 ? splitter : null,
    dateOrder: order,
    dated,
    notes,
  };
}
