import { DAY_SECONDS } from "../../model/scenario.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { modulo, type Span, type ShiftTimeline } from "./timeline.ts";

/** A shift that someone could work: a type, a start, and the times at which its break may start. */
export interface Candidate extends Span {
  type: ShiftType;
  /** Empty where the type has no break. */
  breakStarts: number[];
  /** Counts the days for the type's cap. A window of starts that crosses midnight is one day. */
  capDay: number;
}

/** The starts of the slots from `from` to `to`, both included, of slots that line up with `origin`. */
function slotStartsWithin(from: number, to: number, origin: number, slotSeconds: number): number[] {
  const first = from + modulo(origin - from, slotSeconds);
  const count = Math.max(0, Math.floor((to - first) / slotSeconds) + 1);
  return Array.from({ length: count }, (_, index) => first + index * slotSeconds);
}

/** A window that holds no start of a slot is taken at its word. */
function orEarliest(times: number[], earliest: number): number[] {
  return times.length > 0 ? times : [earliest];
}

/** Breaks start with a slot. Short ones may also follow each other within it, so that people can take turns. */
function breakStartsOf(type: ShiftType, start: number, origin: number, slotSeconds: number): number[] {
  if (type.breakLength === 0) return [];
  const [earliest, latest] = [start + type.breakEarliest, start + type.breakLatest];
  const turns = Math.max(1, Math.floor(slotSeconds / type.breakLength));
  const times = slotStartsWithin(earliest - slotSeconds, latest, origin, slotSeconds)
    .flatMap((slotStart) => Array.from({ length: turns }, (_, turn) => slotStart + turn * type.breakLength))
    .filter((time) => time >= earliest && time <= latest);
  return orEarliest(times, earliest);
}

/** Every shift that lies within one span of opening hours. */
export function* candidatesOf(
  types: ShiftType[],
  open: Span,
  { whole, period, slotSeconds }: ShiftTimeline,
): Generator<Candidate> {
  const lastStart = (open.to === Infinity ? whole.to : open.to) - 1;
  for (let day = Math.floor(open.from / DAY_SECONDS) - 1; day * DAY_SECONDS <= lastStart; day++) {
    const capDay = period === null ? day : modulo(day, period / DAY_SECONDS);
    for (const type of types) {
      const earliest = day * DAY_SECONDS + type.firstStart;
      const latest = earliest + modulo(type.lastStart - type.firstStart, DAY_SECONDS);
      for (const from of orEarliest(slotStartsWithin(earliest, latest, open.from, slotSeconds), earliest)) {
        const to = from + type.length;
        if (from < open.from || from > lastStart || to > open.to) continue;
        yield { type, from, to, capDay, breakStarts: breakStartsOf(type, from, open.from, slotSeconds) };
      }
    }
  }
}
