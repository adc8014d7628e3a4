import { listBreakRules } from "../../../model/shifts.ts";
import { sum } from "../../../model/sums.ts";
import type { Candidate } from "../candidates.ts";
import type { Crew } from "../crew.ts";
import type { ProgrammeBuilder, Term } from "./builder.ts";

/** For each time at which people may start a shift or a break, the unknown that counts all who have done so by then. */
export interface Count {
  times: number[];
  unknowns: number[];
  /** How long the shift or the break lasts. */
  length: number;
}

/**
 * One type's people on one day, as running counts of starts and of each break. Whoever starts first also rests first,
 * so nobody need be matched to a break, and three breaks add their times where combinations would multiply them.
 */
export interface Tally {
  /** In order of start. */
  candidates: Candidate[];
  starts: Count;
  breaks: Count[];
}

const SPECK = 1e-6;

function addCount(builder: ProgrammeBuilder, all: number[], length: number, most: number): Count {
  const times = [...new Set(all)].sort((first, second) => first - second);
  const count = { times, length, unknowns: times.map(() => builder.addWhole(most)) };
  for (let at = 1; at < times.length; at++) builder.addRow(countNew(count, at), 0);
  return count;
}

/** The people who start at one of a count's times. */
export function countNew({ unknowns }: Count, at: number, weight = 1): Term[] {
  const all: Term = [unknowns[at], weight];
  return at === 0 ? [all] : [all, [unknowns[at - 1], -weight]];
}

/** Everyone in `later` was in `earlier` at least `gap` before. */
function follow(builder: ProgrammeBuilder, earlier: Count, later: Count, gap: number): void {
  const before = later.times.map((time) => earlier.times.findLastIndex((other) => other <= time - gap));
  before.forEach((lead, at) => {
    if (before[at + 1] === lead) return;
    const leaders: Term[] = lead < 0 ? [] : [[earlier.unknowns[lead], 1]];
    builder.addRow([...leaders, [later.unknowns[at], -1]], 0);
  });
}

/** `candidates` are all of one type and one day. */
export function addTally(builder: ProgrammeBuilder, candidates: Candidate[]): Tally {
  const [{ type }] = candidates;
  const rules = listBreakRules(type);
  const count = (times: number[], length: number): Count => addCount(builder, times, length, type.maxPeople);
  const starts = count(
    candidates.map(({ from }) => from),
    type.length,
  );
  const breaks = rules.map(({ length }, at) =>
    count(
      candidates.flatMap(({ breakTimes }) => breakTimes[at]),
      length,
    ),
  );
  rules.forEach(({ earliest, latest, length }, at) => {
    follow(builder, starts, breaks[at], earliest);
    follow(builder, breaks[at], starts, -latest);
    if (latest + length > rules[at + 1]?.earliest) follow(builder, breaks[at], breaks[at + 1], length);
  });
  return { candidates: candidates.toSorted((first, second) => first.from - second.from), starts, breaks };
}

/** The crews that an answer stands for. Their people are fractions if its counts are. */
export function readCrews({ candidates, starts, breaks }: Tally, values: number[]): Crew[] {
  const counts = [starts, ...breaks];
  const crews: Crew[] = [];
  for (let done = 0; ;) {
    const places = counts.map(({ unknowns }) => unknowns.findIndex((unknown) => values[unknown] > done + SPECK));
    if (places.includes(-1)) return crews;
    const next = Math.min(...counts.map(({ unknowns }, at) => values[unknowns[places[at]]]));
    const breakStarts = breaks.map(({ times }, at) => times[places[at + 1]]);
    crews.push({ candidate: candidates[places[0]], breakStarts, people: next - done });
    done = next;
  }
}

/** Puts into `values` the counts of those of `crews` that are this tally's. */
export function writeCrews({ candidates, starts, breaks }: Tally, crews: Crew[], values: number[]): void {
  const own = crews.filter(({ candidate }) => candidates.includes(candidate));
  [starts, ...breaks].forEach(({ times, unknowns }, stage) => {
    const begin = ({ candidate, breakStarts }: Crew): number => (stage === 0 ? candidate.from : breakStarts[stage - 1]);
    times.forEach((time, at) => {
      values[unknowns[at]] = sum(own.map((crew) => (begin(crew) <= time ? crew.people : 0)));
    });
  });
}
