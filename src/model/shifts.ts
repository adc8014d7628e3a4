import { sum } from "./sums.ts";

/** A break of `length` seconds, which starts from `earliest` to `latest` seconds into the shift. */
export interface BreakRule {
  length: number;
  earliest: number;
  latest: number;
}

/** A shift's breaks in the order in which they are taken: the main one is the meal, between two short ones. */
export const BREAK_KINDS = ["first", "main", "second"] as const;
export type BreakKind = (typeof BREAK_KINDS)[number];

/** A kind of shift. Times of day are seconds after midnight; lengths are seconds. */
export interface ShiftType {
  name: string;
  firstStart: number;
  /** Before `firstStart` where the window crosses midnight. */
  lastStart: number;
  /** Includes the breaks. */
  length: number;
  breakLength: number;
  /** The main break starts this long into the shift, at the earliest and the latest. */
  breakEarliest: number;
  breakLatest: number;
  /** The short breaks before and after the main one. */
  firstBreak?: BreakRule;
  secondBreak?: BreakRule;
  /** The days of the week on which it may start, from 0 for Monday, if not all. */
  days?: number[];
  /** Per person. */
  cost: number;
  /** Per day. Infinity: no cap. */
  maxPeople: number;
}

/** The breaks that a type has, in order. */
export function listBreakRules(type: ShiftType): (BreakRule & { kind: BreakKind })[] {
  const main = { length: type.breakLength, earliest: type.breakEarliest, latest: type.breakLatest };
  const rules = { first: type.firstBreak, main, second: type.secondBreak };
  return BREAK_KINDS.flatMap((kind) => (rules[kind]?.length ? [{ ...rules[kind], kind }] : []));
}

export const hasShortBreaks = (shift: ShiftType | ScheduledShift): boolean => !!(shift.firstBreak ?? shift.secondBreak);

/** No break is paid. */
export const countPaidHours = (type: ShiftType): number =>
  (type.length - sum(listBreakRules(type).map(({ length }) => length))) / 3600;

export interface TakenBreak {
  start: number;
  length: number;
}

/** People who work the same hours. Times are seconds after midnight, below 24 hours. */
export interface ScheduledShift {
  shift: string;
  /** The day on which the shift starts, from 1. */
  day: number;
  start: number;
  end: number;
  breakStart: number | null;
  breakLength: number;
  firstBreak?: TakenBreak;
  secondBreak?: TakenBreak;
  people: number;
  /** For all of its people. */
  cost: number;
}

export type WorkedShift = Omit<ScheduledShift, "shift" | "cost">;

/** The breaks that a shift has, in order. */
export function listBreaks({
  firstBreak,
  breakStart,
  breakLength,
  secondBreak,
}: Omit<WorkedShift, "day">): TakenBreak[] {
  const main = breakStart === null ? undefined : { start: breakStart, length: breakLength };
  return [firstBreak, main, secondBreak].filter((taken) => taken !== undefined);
}

export interface Shortfall {
  slot: number;
  people: number;
  reason: string;
}

/** Why no number of people would meet a target. */
export interface Obstacle {
  /** The days that it holds back. None where there is only one. */
  days: string[];
  /** Where work arrives that no shift type can take: a whole day, or else a day's first such slot. */
  unworked: ({ day: string } | { slot: string })[];
  fillsSeats: boolean;
}

/** What shifts that were chosen on the queue itself achieve. */
export interface QueueOutcome {
  /** The least cost that meets the target or, under a budget or with the target out of reach, the best service. */
  aim: "cost" | "service";
  meetsTarget: boolean;
  /** Set where a budget could pay for the target, but went to the best overall level. */
  isAffordable?: true;
  /** Over the whole range, and of the lowest slot. */
  level: number;
  lowestLevel: number;
  /** Over the whole range, where the target caps them. */
  asa?: number;
  abandoned?: number;
  /** The share of simulated days that meet the target, where a confidence is asked for. */
  daysMet?: number;
  /** What a missed target would take without the caps on people and the budget. `people` are those of the busiest day. */
  wouldTake: { people: { shift: string; people: number }[]; paidHours: number; cost: number } | null;
  /** Set where even that would not meet it. `wouldTake` is then for the other days, if there are any. */
  obstacle?: Obstacle;
}

export interface Schedule {
  shifts: ScheduledShift[];
  /** People at work in each slot, breaks taken off. */
  cover: number[];
  cost: number;
  paidHours: number;
  /** Set where a type on offer has a short break, so that the table has columns for those. */
  withShortBreaks?: true;
  shortfalls: Shortfall[];
  /** Set where the shifts were chosen on the queue, so that their cover may fall below the plan. */
  onQueue?: QueueOutcome;
}
