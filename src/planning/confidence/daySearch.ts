import { slotLoad } from "../../evaluation/erlang.ts";
import { sum } from "../../model/sums.ts";
import type { TargetSpan } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import type { Reading } from "./readings.ts";

/** The search for the fewest people with whom one day has its confidence. */
export interface DaySearch {
  people: number;
  /** What full simulations have shown. */
  tooFew: number;
  enough: number;
  missesInRow: number;
  /** The people who close a gap of 1, and the reading since which that has not been corrected. */
  pace: number;
  anchor: (Reading & { people: number }) | null;
}

/** A change of the gap that stands out from the noise, on the same calls. */
const TELLING_CHANGE = 0.05;
const MOST_CORRECTION = 3;
const WIDEST_GAP = 1.5;
/** Unrounded plans are told apart by this share of their people. */
const PRECISION = 0.001;
/** Within so many standard errors, a gap tells how many people can go. */
export const CLOSE = 4;

export const NO_BRACKET = { tooFew: -Infinity, enough: Infinity };

/** The first pace is by the square-root rule, in which each slot's safety staff grows as the spread of its load. */
export function startDaySearch({ scenario, rules }: Brief, { from, to }: TargetSpan, people: number): DaySearch {
  const spreads = rules.lost.slice(from, to).map((lost, at) => {
    const load = slotLoad(scenario, from + at);
    return Math.sqrt(load + (scenario.slotError * load) ** 2) / (1 - lost);
  });
  return { ...NO_BRACKET, people, missesInRow: 0, pace: sum(spreads), anchor: null };
}

function learnPace(search: DaySearch, reading: Reading): DaySearch {
  const { people, pace, anchor } = search;
  const anchored = { ...search, anchor: { ...reading, people } };
  if (anchor?.runs !== reading.runs || people === anchor.people) return anchored;
  const [foretold, found] = [(people - anchor.people) / pace, anchor.gap - reading.gap];
  if (Math.max(Math.abs(foretold), Math.abs(found)) < TELLING_CHANGE) return search;
  return { ...anchored, pace: pace / Math.min(MOST_CORRECTION, Math.max(1 / MOST_CORRECTION, found / foretold)) };
}

/** The search with the people to try next. Only a reading that `isFull` narrows it for good. */
export function stepDaySearch(last: DaySearch, reading: Reading, isFull: boolean, isWhole: boolean): DaySearch {
  const search = learnPace(last, reading);
  const { people, pace } = search;
  const move = pace * Math.min(WIDEST_GAP, Math.max(-WIDEST_GAP, reading.gap));
  const foretold = people + (isWhole ? Math.ceil(move) : move);
  if (!isFull) return { ...search, people: foretold };

  const step = isWhole ? 1 : PRECISION * people;
  if (reading.isMet) {
    const fewer = Math.min(foretold, reading.distance > CLOSE ? people - step : people);
    // A neighbouring day may have changed since a bracket was found.
    const tooFew = Math.min(search.tooFew, people - step);
    const next = people - tooFew < 1.5 * step ? people : Math.max(fewer, tooFew + step);
    return { ...search, people: next, tooFew, enough: people, missesInRow: 0 };
  }
  const enough = search.enough > people ? search.enough : Infinity;
  const more = Math.max(foretold, people + step * 2 ** Math.max(0, search.missesInRow - 1));
  return { ...search, people: Math.min(more, enough), tooFew: people, enough, missesInRow: search.missesInRow + 1 };
}
