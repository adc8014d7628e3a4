import { clockText, type Calendar } from "../../../model/calendar.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import type { InputError } from "../../../model/errors.ts";
import { sum } from "../../../model/sums.ts";
import { choiceError, questionOn, type ReadChoices } from "../../options/choices.ts";
import { durationText } from "../../values/durations.ts";
import type { Slots } from "../forecastTypes.ts";
import { checkSlotCount, countText } from "../../limits.ts";
import { saysEnd } from "../../tables/headerWords.ts";
import type { Table } from "../../tables/table.ts";
import type { Placed } from "./order.ts";
import { slotLengthOf } from "./slotLength.ts";

/** Slots in time order, and for each the entries that make it up: none in a gap, several where they are added. */
export interface Arrangement {
  slots: Slots;
  members: number[][];
  notes: string[];
}

const timeOfDay = (seconds: number): number => ((seconds % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS;

/** For the step after each slot: whether it is a night, which has a time of day at which no day is open. */
function findNights(slots: Placed[], length: number): boolean[] {
  const open = new Set(slots.map(({ clock }) => timeOfDay(clock)));
  const steps = slots
    .slice(1)
    .map((slot, index) => ({ from: slots[index], to: slot, gap: slot.elapsed - slots[index].elapsed - length }));
  const openOverMidnight = steps.some(({ from, to, gap }) => gap === 0 && from.day !== to.day);
  return steps.map(({ from, to, gap }) => {
    if (gap === 0 || (from.day === to.day && !(openOverMidnight && gap >= 4 * 3600))) return false;
    const missing = Math.min(Math.ceil(gap / length), DAY_SECONDS / length);
    for (let slot = 1; slot <= missing; slot++) if (!open.has(timeOfDay(from.clock + slot * length))) return true;
    return false;
  });
}

function gapError(
  { view, time }: Table,
  from: Placed,
  to: Placed,
  length: number,
  gaps: number,
  hasDays: boolean,
): InputError {
  const missing = Math.round((to.elapsed - from.elapsed) / length) - 1;
  const wholeDays = (missing * length) % DAY_SECONDS === 0;
  const [first, last] = [from.clock + length, to.clock - length].map((clock) => clockText(timeOfDay(clock)));
  const what = wholeDays
    ? `${countText((missing * length) / DAY_SECONDS)} whole day${missing * length > DAY_SECONDS ? "s are" : " is"}`
    : missing === 1
      ? `${first} is`
      : `${first} to ${last} are`;
  const cell = ({ entry, clock }: Placed): string =>
    `${view.address(entry.row, time?.column ?? 0)} (${`${(hasDays && entry.day?.name) || ""} ${clockText(timeOfDay(clock))}`.trim()})`;
  const others = gaps > 1 ? `, and there ${gaps > 2 ? `are ${countText(gaps - 1)} more gaps` : "is one more gap"}` : "";
  return choiceError(
    `${what} missing between ${cell(from)} and ${cell(to)}, in slots of ${durationText(length)}${others}. Add what is missing, or say what gaps mean.`,
    [wholeDays ? questionOn("gaps") : questionOn("gaps", "zero")],
  );
}

/** `clocks` are the slots' times, and `named` the names of those calendar days that have one. */
function calendarOf(clocks: number[], named: Map<number, string>): Calendar {
  const dates = clocks.map((clock) => Math.floor(clock / DAY_SECONDS));
  const distinct = [...new Set(dates)];
  const places = new Map(distinct.map((date, place) => [date, place]));
  let last = { date: distinct[0], name: named.values().next().value ?? "" };
  const dayNames = distinct.map((date) => {
    const name = named.get(date);
    if (name !== undefined) last = { date, name };
    return date === last.date ? last.name : `${last.name} +${date - last.date}`;
  });
  return {
    timeOfDay: clocks.map(timeOfDay),
    day: dates.map((date) => places.get(date) ?? 0),
    dayNames: named.size > 0 ? dayNames : [],
    timesGiven: true,
  };
}

export function marksEnds({ headers, time }: Table, slots: Placed[], length: number, choices: ReadChoices): boolean {
  if (choices.timesMark) return choices.timesMark === "end";
  if (slots[0].entry.length) return false;
  const endsAtMidnight = slots[0].entry.start === length && slots[slots.length - 1].entry.start === DAY_SECONDS;
  return endsAtMidnight || saysEnd(headers[time?.column ?? 0].name);
}

/** Lays ordered entries out as equal slots and days. No row ever moves to close a gap. */
export function arrangeTimed(
  table: Table,
  placed: Placed[],
  isBlock: boolean,
  choices: ReadChoices,
): Arrangement & { marksEnds: boolean } {
  const groups: Placed[][] = [];
  for (const one of placed) {
    if (groups.at(-1)?.[0].elapsed === one.elapsed) groups[groups.length - 1].push(one);
    else groups.push([one]);
  }
  checkSlotCount(groups.length, "The forecast");
  const given = groups.map(([first]) => first);
  const slotSeconds = slotLengthOf(table, given);
  const length = slotSeconds ?? 0;
  const nights = findNights(given, length);
  const hasDays = given[0].day !== given[given.length - 1].day;
  const steps = nights.map((isNight, index) => {
    const gap = given[index + 1].elapsed - given[index].elapsed - length;
    // Columns of 24 hours need no dates between them.
    const isSkipped =
      !isNight && gap > 0 && gap % DAY_SECONDS === 0 && (choices.gaps ? choices.gaps === "skip" : isBlock);
    return { isNight, isSkipped, missing: isNight || isSkipped ? 0 : Math.round(gap / length) };
  });
  const gaps = steps.flatMap(({ missing }, index) => (missing > 0 ? [index] : []));
  if (gaps.length > 0 && choices.gaps !== "zero")
    throw gapError(table, given[gaps[0]], given[gaps[0] + 1], length, gaps.length, hasDays);
  const filled = sum(steps.map(({ missing }) => missing));
  checkSlotCount(given.length + filled, "With its gaps filled, the forecast");

  const ends = marksEnds(table, given, length, choices);
  const daysApart = nights.includes(true);
  const [clocks, members, dayStarts, named] = [[] as number[], [] as number[][], [0], new Map<number, string>()];
  const afterGaps: number[] = [];
  given.forEach(({ clock, day, entry }, index) => {
    if (entry.day) named.set(day, entry.day.name);
    if (steps[index - 1]?.isNight) dayStarts.push(clocks.length);
    if (steps[index - 1]?.isSkipped) afterGaps.push(clocks.length);
    for (let slot = 0; slot <= (steps[index]?.missing ?? 0); slot++) {
      clocks.push(clock + (slot - Number(ends)) * length);
      members.push(slot === 0 ? groups[index].map((one) => one.index) : []);
    }
  });
  const dayOf = (slot: number): number => Math.floor((clocks[slot] - clocks[0]) / DAY_SECONDS);
  if (!daysApart)
    clocks.forEach(
      (_, slot) => slot > 0 && dayOf(slot) > dayOf(dayStarts[dayStarts.length - 1]) && dayStarts.push(slot),
    );
  const notes = [
    ends && "times mark the ends of slots",
    filled > 0 && `${countText(filled)} missing slot${filled > 1 ? "s" : ""} read as no arrivals`,
    steps.some(({ isSkipped }) => isSkipped) && "missing days passed over",
  ].filter((note) => note !== false);
  const slots = {
    count: clocks.length,
    slotSeconds,
    calendar: { ...calendarOf(clocks, named), afterGaps },
    dayStarts,
    dayNames: [],
    daysApart,
  };
  return { slots, members, notes, marksEnds: ends };
}
