import { DAY_SECONDS } from "../../model/scenario.ts";
import { countPaidHours, listBreakRules, type ScheduledShift, type ShiftType } from "../../model/shifts.ts";
import { sum } from "../../model/sums.ts";
import type { Candidate } from "./candidates.ts";
import { daySpans, type ShiftTimeline, type Span, workSpans, wrapped } from "./timeline.ts";

/** People who work the same shift and take the same breaks. */
export interface Crew {
  candidate: Candidate;
  /** For each break that the type has, in order. */
  breakStarts: number[];
  people: number;
}

/** When a crew is at work. */
export function listWork(timeline: ShiftTimeline, { candidate, breakStarts }: Omit<Crew, "people">): Span[] {
  const rests = listBreakRules(candidate.type).map(({ length }, at) => ({
    from: breakStarts[at],
    to: breakStarts[at] + length,
  }));
  return workSpans(timeline, candidate, rests);
}

/** Takes off the specks that sums such as 3 × 0.1 leave. */
export const tidy = (amount: number): number => Number(amount.toPrecision(12));

export const countHours = (crews: Crew[]): number =>
  tidy(sum(crews.map(({ candidate, people }) => people * countPaidHours(candidate.type))));

export const countCost = (crews: Crew[]): number =>
  sum(crews.map(({ candidate, people }) => people * candidate.type.cost));

function describeBreaks({ candidate, breakStarts }: Crew): Partial<ScheduledShift> {
  const entries = listBreakRules(candidate.type).map(({ kind, length }, at) => {
    const start = breakStarts[at] % DAY_SECONDS;
    return kind === "main" ? ["breakStart", start] : [`${kind}Break`, { start, length }];
  });
  return Object.fromEntries(entries) as Partial<ScheduledShift>;
}

/** In order of start, then as the types were given, then as the crews were. */
export function listShifts(crews: Crew[], types: ShiftType[], timeline: ShiftTimeline): ScheduledShift[] {
  const dayEnds = [...daySpans(timeline)];
  return crews
    .map((crew) => ({
      crew,
      start: wrapped(timeline, crew.candidate)[0].from,
      rank: types.indexOf(crew.candidate.type),
    }))
    .sort((first, second) => first.start - second.start || first.rank - second.rank)
    .map(({ crew, start }) => ({
      shift: crew.candidate.type.name,
      day: dayEnds.find(([, span]) => start < span.to)![0],
      start: start % DAY_SECONDS,
      end: crew.candidate.to % DAY_SECONDS,
      breakStart: null,
      breakLength: crew.candidate.type.breakLength,
      ...describeBreaks(crew),
      people: crew.people,
      cost: tidy(crew.people * crew.candidate.type.cost),
    }));
}
