import { sum } from "../../../model/sums.ts";
import type { Candidate } from "../candidates.ts";
import { type Crew, listWork } from "../crew.ts";
import { type ShiftTimeline, type Span, wrapped } from "../timeline.ts";
import { ProgrammeBuilder, type Term } from "./builder.ts";
import { cutPeriods } from "./periods.ts";
import { addTally, countNew, type Tally } from "./tally.ts";

/** A programme of shifts, to which a goal adds what it wants of their cover. */
export interface Rota {
  builder: ProgrammeBuilder;
  tallies: Tally[];
  /** The crews that are not up for choice. */
  held: Crew[];
  /** Each slot's cover: an unknown, or a number of people where no shift that is up for choice works then. */
  cover: ({ unknown: number } | { people: number })[];
}

export interface Goal {
  /** The most people at work at any moment of each slot, where there is a limit. */
  seats?: number[];
  /** What a person on a shift adds to the programme's cost. */
  price(candidate: Candidate): number;
  impose(rota: Rota): void;
}

export function groupBy<Item>(items: Item[], key: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) (groups.get(key(item)) ?? groups.set(key(item), []).get(key(item))!).push(item);
  return [...groups.values()];
}

export const pricePeople = (crews: Crew[], { price }: Pick<Goal, "price">): number =>
  sum(crews.map(({ candidate, people }) => people * price(candidate)));

/** Those who come on duty for a span or, with a weight below 0, go off it. */
interface Presence {
  spans: Span[];
  terms: Term[];
  people: number;
}

function listPresences(timeline: ShiftTimeline, tallies: Tally[], held: Crew[]): Presence[] {
  const chosen = tallies.flatMap(({ starts, breaks }) =>
    [starts, ...breaks].flatMap((count) =>
      count.times.map((from, at) => ({
        spans: wrapped(timeline, { from, to: from + count.length }),
        terms: countNew(count, at, count === starts ? 1 : -1),
        people: 0,
      })),
    ),
  );
  return [...chosen, ...held.map((crew) => ({ spans: listWork(timeline, crew), terms: [], people: crew.people }))];
}

/** The people at work in each period of each slot. */
function countAtWork(timeline: ShiftTimeline, presences: Presence[]): Omit<Presence, "spans">[][] {
  const all = presences.flatMap(({ spans }) => spans);
  const { bySlot, within } = cutPeriods(timeline, all, () => ({ terms: [] as Term[], people: 0 }));
  for (const { spans, terms, people } of presences) {
    for (const period of spans.flatMap(within)) {
      period.terms.push(...terms);
      period.people += people;
    }
  }
  return bySlot;
}

/** The programme that chooses people for `candidates`, beside those who are `held`. */
export function writeRota(timeline: ShiftTimeline, candidates: Candidate[], held: Crew[], goal: Goal): Rota {
  const builder = new ProgrammeBuilder();
  const tallies = groupBy(candidates, ({ capDay }) => capDay)
    .flatMap((day) => groupBy(day, ({ type }) => type))
    .map((alike) => addTally(builder, alike));
  for (const { candidates: alike, starts } of tallies)
    builder.unknowns[starts.unknowns.at(-1)!].cost = goal.price(alike[0]);
  builder.fixedCost = pricePeople(held, goal);
  const cover = countAtWork(timeline, listPresences(timeline, tallies, held)).map((periods, slot) => {
    const [open, settled] = [true, false].map((isOpen) => periods.filter(({ terms }) => terms.length > 0 === isOpen));
    const most = Math.min(...settled.map(({ people }) => people));
    if (open.length === 0) return { people: most };
    const unknown = builder.addFraction(0, most);
    const seats = goal.seats?.[slot] ?? Infinity;
    for (const { terms, people } of open) {
      builder.addRow([...terms, [unknown, -1]], -people);
      if (seats < Infinity) builder.addRow(terms, -Infinity, Math.max(0, seats - people));
    }
    return { unknown };
  });
  const rota = { builder, tallies, held, cover };
  goal.impose(rota);
  return rota;
}

/** Asks for `least` people in each slot, at `price` for each one short. */
export function imposeNeed({ builder, cover }: Rota, least: number[], price: number): void {
  cover.forEach((atWork, slot) => {
    if ("people" in atWork) builder.fixedCost += price * Math.max(0, least[slot] - atWork.people);
    else if (least[slot] > 0)
      builder.addRow(
        [
          [atWork.unknown, 1],
          [builder.addFraction(price), 1],
        ],
        least[slot],
      );
  });
}
