import { DAY_SECONDS } from "../model/scenario.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { Study } from "../model/study.ts";
import { largest } from "../model/sums.ts";
import { openSpans, type Span, timelineOf } from "../planning/shifts/timeline.ts";

const HOUR = 3600;
const [FULL_DAY, PART_TIME] = [8 * HOUR, 4 * HOUR];

/** Shifts and breaks are whole slots, since a slot that someone works only part of has no cover from them. */
function makeType(name: string, firstStart: number, lastStart: number, length: number, slot: number): ShiftType {
  const breakLength = length >= 6 * HOUR && slot <= HOUR ? Math.ceil(HOUR / 2 / slot) * slot : 0;
  return {
    name,
    firstStart: firstStart % DAY_SECONDS,
    lastStart: lastStart % DAY_SECONDS,
    length,
    breakLength,
    breakEarliest: breakLength && 3 * HOUR,
    breakLatest: breakLength && 5 * HOUR,
    cost: (length - breakLength) / HOUR,
    maxPeople: Infinity,
  };
}

/** A type that may start wherever it fits into one of the spans. */
function fitType(name: string, length: number, spans: Span[], slot: number): ShiftType[] {
  const fitting = spans.filter(({ from, to }) => to - from >= length);
  if (fitting.length === 0) return [];
  const opening = ({ from }: Span): number => from % DAY_SECONDS;
  const first = Math.min(...fitting.map(opening));
  const last = largest(fitting.map((span) => opening(span) + span.to - span.from - length));
  return [makeType(name, first, Math.min(last, first + DAY_SECONDS - slot), length, slot)];
}

/** Round the clock, shifts start at sociable hours. That serves only where every span opens and closes at midnight. */
function roundTheClock(spans: Span[], slot: number): ShiftType[] | null {
  const isWholeDays = ({ from, to }: Span): boolean =>
    to === Infinity || (from % DAY_SECONDS === 0 && to % DAY_SECONDS === 0);
  if (HOUR % slot !== 0 || !spans.every(isWholeDays)) return null;
  return [
    makeType("Early", 6 * HOUR, 10 * HOUR, FULL_DAY, slot),
    makeType("Late", 12 * HOUR, 16 * HOUR, FULL_DAY, slot),
    makeType("Night", 22 * HOUR, 24 * HOUR, FULL_DAY, slot),
    makeType("Part time", 8 * HOUR, 19 * HOUR, PART_TIME, slot),
  ];
}

/** Shift types to start from, which can cover a forecast's opening hours. */
export function suggestShiftTypes({ scenario, calendar, settings }: Study): ShiftType[] {
  const { slotSeconds: slot, arrivals, handleTime } = scenario;
  const timeline = timelineOf({ calendar, slotSeconds: slot }, scenario.start === "cyclic");
  const idle = arrivals.map((count) => count === 0);
  const busy = openSpans(timeline, idle, "auto", settings.bySlot.open);
  const spans = busy.length > 0 ? busy : [timeline.whole];
  const [fullDay, partTime] = [FULL_DAY, PART_TIME].map((length) => Math.max(1, Math.round(length / slot)) * slot);
  const shortest = Math.min(...spans.map(({ from, to }) => to - from));
  const types = roundTheClock(spans, slot) ?? [
    ...fitType("Full day", fullDay, spans, slot),
    ...(partTime < fullDay ? fitType("Part time", partTime, spans, slot) : []),
    ...(shortest < partTime ? fitType("Short", shortest, spans, slot) : []),
  ];
  if (shortest < fullDay) return types;
  // Short shifts always fit the need better, so without a cap nobody would work a full day. With too
  // low a cap, the full days that open and those that close pile up at noon.
  const peakLoad = largest(arrivals.map((count, at) => (count * handleTime[at]) / slot));
  const maxPeople = Math.max(2, Math.ceil(peakLoad));
  return types.map((type) => (type.length < fullDay ? { ...type, maxPeople } : type));
}
