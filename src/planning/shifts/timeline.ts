import type { Calendar } from "../../model/calendar.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";

export interface Slots {
  calendar: Calendar;
  slotSeconds: number;
}

/** A stretch of time, without its end. */
export interface Span {
  from: number;
  to: number;
}

/**
 * Slots on the wall clock, in seconds from the first day's midnight. Rosters follow the clock, so the hour that repeats
 * in autumn lies twice on the same place.
 */
export interface ShiftTimeline extends Slots {
  starts: number[];
  /** From the start of the first slot to the end of the last. */
  whole: Span;
  /** Where the slots repeat, how often. */
  period: number | null;
}

const CLOCK_CHANGE = 3600;

/** Only whole days can repeat: after any other range comes a time at which the place is closed. */
export function timelineOf({ calendar, slotSeconds }: Slots, cyclic: boolean): ShiftTimeline {
  const { timeOfDay, day } = calendar;
  const afterGaps = new Set(calendar.afterGaps);
  let midnight = 0;
  const starts = timeOfDay.map((time, slot) => {
    if (slot === 0) return time;
    const step = time - timeOfDay[slot - 1];
    const runsOn = step === slotSeconds && slotSeconds < DAY_SECONDS;
    const newDays = day[slot] - day[slot - 1];
    if (newDays === 0 && step < -CLOCK_CHANGE) midnight += DAY_SECONDS;
    if (newDays > 0 && !runsOn) midnight += newDays * DAY_SECONDS;
    // One day stands for however many are missing.
    if (afterGaps.has(slot)) midnight += DAY_SECONDS;
    return midnight + time;
  });
  const whole = { from: starts[0], to: starts[starts.length - 1] + slotSeconds };
  const length = whole.to - whole.from;
  const period = cyclic && length % DAY_SECONDS === 0 ? length : null;
  return { calendar, slotSeconds, starts, whole, period };
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** A span as it falls on the timeline: in two parts where it runs over the end of a cycle. */
export function wrapped({ whole, period }: ShiftTimeline, { from, to }: Span): Span[] {
  if (to <= from) return [];
  if (period === null) return [{ from, to }];
  const start = whole.from + modulo(from - whole.from, period);
  const end = start + to - from;
  if (end <= whole.to) return [{ from: start, to: end }];
  return [
    { from: start, to: whole.to },
    { from: whole.from, to: end - period },
  ];
}

/** When someone who works `shift` is on none of `rests`, which are in order. */
export function workSpans(timeline: ShiftTimeline, shift: Span, rests: Span[]): Span[] {
  const starts = [shift.from, ...rests.map(({ to }) => to)];
  return starts.flatMap((from, part) => wrapped(timeline, { from, to: rests[part]?.from ?? shift.to }));
}

/** The time that the slots of each day take up, by the day's number from 1. Up to 24 hours are all one day. */
export function daySpans({ calendar, starts, slotSeconds, whole }: ShiftTimeline): Map<number, Span> {
  if (whole.to - whole.from <= DAY_SECONDS) return new Map([[1, whole]]);
  const spans = new Map<number, Span>();
  starts.forEach((start, slot) => {
    const day = calendar.day[slot] + 1;
    spans.set(day, { from: spans.get(day)?.from ?? start, to: start + slotSeconds });
  });
  return spans;
}

export const CLOSED_RULES = ["auto", "zeros", "never"] as const;
/** Which slots without need are closed: those of `auto`, all of them, or none. */
export type ClosedRule = (typeof CLOSED_RULES)[number];

/** Under `auto`, a shorter time without need between two times with need is a lull, and shifts may run through it. */
const SHORTEST_CLOSING = 4 * 3600;

/**
 * The opening hours, in order. In a cycle the last span may run over the end, and one that never closes has no end.
 * Where the user has said which slots are `open`, that settles it.
 */
export function openSpans(timeline: ShiftTimeline, idle: boolean[], rule: ClosedRule, open?: boolean[]): Span[] {
  const { starts, slotSeconds, calendar, period, whole } = timeline;
  const longestLull = rule === "auto" && !open ? SHORTEST_CLOSING - 1 : 0;
  const spans: Span[] = [];
  let lull = 0;
  starts.forEach((from, slot) => {
    const gap = slot === 0 ? 0 : from - starts[slot - 1] - slotSeconds;
    if (gap > (calendar.day[slot] === calendar.day[slot - 1] ? CLOCK_CHANGE : 0)) lull = Infinity;
    if (open ? !open[slot] : idle[slot] && rule !== "never") {
      lull += slotSeconds;
      return;
    }
    const last = spans.at(-1);
    if (last && lull <= longestLull) last.to = Math.max(last.to, from + slotSeconds);
    else spans.push({ from, to: from + slotSeconds });
    lull = 0;
  });
  const last = spans.at(-1);
  if (period === null || !last || lull + spans[0].from - whole.from > longestLull) return spans;
  if (spans.length === 1) return [{ from: whole.from, to: Infinity }];
  last.to = spans[0].to + period;
  return spans.slice(1);
}
