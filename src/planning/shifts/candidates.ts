import { DAY_SECONDS } from "../../model/scenario.ts";
import { type BreakRule, listBreakRules, type ShiftType } from "../../model/shifts.ts";
import { modulo, type Span, type ShiftTimeline, wrapped } from "./timeline.ts";

/** A shift that someone could work: a type, a start, and the times at which its breaks may start. */
export interface Candidate extends Span {
  type: ShiftType;
  /** For each break that the type has, in order. */
  breakTimes: number[][];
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
function listTurns(rule: BreakRule, start: number, origin: number, slotSeconds: number): number[] {
  const [earliest, latest] = [start + rule.earliest, start + rule.latest];
  const turns = Math.max(1, Math.floor(slotSeconds / rule.length));
  return slotStartsWithin(earliest - slotSeconds, latest, origin, slotSeconds)
    .flatMap((slotStart) => Array.from({ length: turns }, (_, turn) => slotStart + turn * rule.length))
    .filter((time) => time >= earliest && time <= latest);
}

/** Each break's window is cut to what leaves room for the others, so that the earliest times always go together. */
function listBreakTimes(type: ShiftType, start: number, origin: number, slotSeconds: number): number[][] {
  const rules = listBreakRules(type);
  for (let at = rules.length - 2; at >= 0; at--) {
    rules[at].latest = Math.min(rules[at].latest, rules[at + 1].latest - rules[at].length);
  }
  let free = 0;
  return rules.map((rule) => {
    const earliest = Math.max(rule.earliest, free);
    const times = orEarliest(listTurns({ ...rule, earliest }, start, origin, slotSeconds), start + earliest);
    free = times[0] - start + rule.length;
    return times;
  });
}

/** The day of the week of a start. One after midnight belongs to the `day` on which its window opened. */
function findWeekday(timeline: ShiftTimeline, open: Span, day: number, start: number): number {
  const from = start - modulo(start - open.from, timeline.slotSeconds);
  const slot = timeline.starts.indexOf(wrapped(timeline, { from, to: from + 1 })[0].from);
  return modulo(timeline.calendar.weekdays![slot] + day - Math.floor(from / DAY_SECONDS), 7);
}

/** Every shift that lies within one span of opening hours. */
export function* candidatesOf(types: ShiftType[], open: Span, timeline: ShiftTimeline): Generator<Candidate> {
  const { whole, period, slotSeconds } = timeline;
  const lastStart = (open.to === Infinity ? whole.to : open.to) - 1;
  for (let day = Math.floor(open.from / DAY_SECONDS) - 1; day * DAY_SECONDS <= lastStart; day++) {
    const capDay = period === null ? day : modulo(day, period / DAY_SECONDS);
    for (const type of types) {
      const earliest = day * DAY_SECONDS + type.firstStart;
      const latest = earliest + modulo(type.lastStart - type.firstStart, DAY_SECONDS);
      for (const from of orEarliest(slotStartsWithin(earliest, latest, open.from, slotSeconds), earliest)) {
        const to = from + type.length;
        if (from < open.from || from > lastStart || to > open.to) continue;
        if (type.days && !type.days.includes(findWeekday(timeline, open, day, from))) continue;
        yield { type, from, to, capDay, breakTimes: listBreakTimes(type, from, open.from, slotSeconds) };
      }
    }
  }
}
