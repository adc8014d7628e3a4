import type { Highs } from "highs";
import type { OnProgress } from "../../../model/progress.ts";
import type { Candidate } from "../candidates.ts";
import type { Crew } from "../crew.ts";
import { surchargeStart } from "../fewerStarts.ts";
import { solveRelaxed, solveWhole } from "../solver.ts";
import type { ShiftTimeline } from "../timeline.ts";
import { type Goal, groupBy, pricePeople, type Rota, writeRota } from "./programme.ts";
import { countNew, readCrews, writeCrews } from "./tally.ts";

/** What there is to choose from, and what is wanted of it. */
export interface RotaSearch {
  highs: Highs;
  timeline: ShiftTimeline;
  candidates: Candidate[];
  goal: Goal;
  /** A day's search stops within this share of its bound. */
  closeEnough: number;
  /** Other starts are tried only where keeping to those in use adds more than this share to a day's cost. */
  widerFrom: number;
}

export interface FoundCrews {
  crews: Crew[];
  /** What they cost the programme, and a cost that no crews can beat. */
  cost: number;
  bound: number;
}

/** A day's search stops after this many nodes divided by its unknowns. */
const EFFORT = 20_000;

const readAll = ({ tallies }: Rota, values: number[]): Crew[] => tallies.flatMap((tally) => readCrews(tally, values));

function favourBusyStarts(rota: Rota, values: number[]): number[] {
  const costs = rota.builder.unknowns.map(({ cost }) => cost);
  const people = new Map<number, number>();
  for (const crew of readAll(rota, values))
    people.set(crew.candidate.from, (people.get(crew.candidate.from) ?? 0) + crew.people);
  for (const { starts } of rota.tallies) {
    const price = rota.builder.unknowns[starts.unknowns.at(-1)!].cost;
    starts.times.forEach((time, at) => {
      const surcharge = price * surchargeStart(people.get(time) ?? 0);
      for (const [unknown, weight] of countNew(starts, at, surcharge)) costs[unknown] += weight;
    });
  }
  return costs;
}

/** The best crews if people could be split. Each of the further `rounds` draws them to fewer starts. */
export function relaxRota({ highs, timeline, candidates, goal }: RotaSearch, rounds = 2): FoundCrews {
  if (candidates.length === 0) return { crews: [], cost: 0, bound: 0 };
  const rota = writeRota(timeline, candidates, [], goal);
  const { values, bound } = solveRelaxed(highs, rota.builder, rounds, (last) => favourBusyStarts(rota, last));
  const least = bound + rota.builder.fixedCost;
  return { crews: readAll(rota, values), cost: least, bound: least };
}

/** Whole people for `candidates`, starting from the `crews` on them. Running counts stay valid when all are rounded down. */
function solveDay(search: RotaSearch, candidates: Candidate[], crews: Crew[], held: Crew[]): FoundCrews {
  const rota = writeRota(search.timeline, candidates, held, search.goal);
  const { unknowns, fixedCost } = rota.builder;
  const counts = unknowns.map(() => 0);
  for (const tally of rota.tallies) writeCrews(tally, crews, counts);
  const { values, cost, bound } = solveWhole(search.highs, rota.builder, {
    start: counts.map((count) => Math.floor(count + 1e-6)),
    maxNodes: Math.ceil(EFFORT / unknowns.length),
    allowedGap: search.closeEnough * pricePeople(crews, search.goal),
  });
  return { crews: readAll(rota, values), cost: cost + fixedCost, bound: bound + fixedCost };
}

/**
 * Makes the crews of one day after another whole, beside those of the other days as they then stand. Each day is first
 * searched on the starts that it already uses, and takes other starts only where they do better. A day none of whose shifts `isChosen` stays as it is.
 */
export function makeWhole(
  search: RotaSearch,
  relaxed: FoundCrews,
  onProgress?: OnProgress,
  isChosen?: (candidate: Candidate) => boolean,
): FoundCrews {
  const days = groupBy(search.candidates, ({ capDay }) => capDay);
  let { crews, cost, bound } = relaxed;
  days.forEach((candidates, day) => {
    if (isChosen && !candidates.some(isChosen)) return;
    const isOwn = ({ candidate }: Crew): boolean => candidate.capDay === candidates[0].capDay;
    const [own, held] = [crews.filter(isOwn), crews.filter((crew) => !isOwn(crew))];
    const busy = candidates.filter(({ from }) => own.some(({ candidate }) => candidate.from === from));
    let best = busy.length > 0 ? solveDay(search, busy, own, held) : null;
    if (!best || best.cost - cost > search.widerFrom * pricePeople(best.crews, search.goal)) {
      const wider = solveDay(search, candidates, best?.crews ?? [], held);
      if (!best || wider.cost < best.cost - 1e-4) best = wider;
      if (days.length === 1) bound = Math.max(bound, wider.bound);
    }
    [crews, cost] = [[...held, ...best.crews], best.cost];
    onProgress?.((day + 1) / days.length);
  });
  return { crews, cost, bound };
}
