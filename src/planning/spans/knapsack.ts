import { largest, sum } from "../../model/sums.ts";
import { type ByPromise, countOnly, findWorst, holds, plus, weigh } from "./accounts.ts";
import type { Ladders, Rung } from "./rungs.ts";

/** The rungs to climb, in order. The last may be part of one. */
export interface Climb {
  rungs: Rung[];
  excess: ByPromise;
}

export const countPeople = (rungs: Rung[]): number => sum(rungs.map(({ from, to }) => to - from));

export const findWorth = ({ from, to, gain }: Rung, weights: ByPromise): number => weigh(gain, weights) / (to - from);

/**
 * The best first. A slot in deep trouble gains little from its first people and more from the next, so a rung counts
 * for as much as the best above it, and no such slot is given up.
 */
export function rankRungs({ rungs }: Ladders, weights: ByPromise): Rung[] {
  const ranked = rungs.flatMap((ladder) => {
    let worth = -Infinity;
    return ladder
      .toReversed()
      .map((rung) => ({ rung, worth: (worth = Math.max(worth, findWorth(rung, weights))) }))
      .reverse();
  });
  return ranked.sort((one, other) => other.worth - one.worth).map(({ rung }) => rung);
}

const cutRung = ({ slot, from, to, gain }: Rung, share: number): Rung => ({
  slot,
  from,
  to: from + share * (to - from),
  gain: gain.map((value) => share * value),
});

export function climbUntilHeld(ladders: Ladders, weights: ByPromise, isWhole: boolean): Climb {
  const rungs: Rung[] = [];
  let { excess } = ladders;
  for (const rung of rankRungs(ladders, weights)) {
    if (holds(excess)) break;
    const after = plus(excess, rung.gain, -1);
    const needed = excess.map((over, promise) => (over > 0 ? over / rung.gain[promise] : 0));
    rungs.push(isWhole || !holds(after) ? rung : cutRung(rung, largest(needed)));
    excess = after;
  }
  return { rungs, excess };
}

/** The fewest people with whom the account holds, or all its rungs. Of several promises, each leads in turn. */
export function climbCheapest(ladders: Ladders, isWhole: boolean): Climb {
  const { excess } = ladders;
  const alone = excess.map((_, promise) => countOnly(promise, excess));
  const climbs = [...alone, ...(alone.length > 1 ? [excess.map(() => 1)] : [])].map((weights) =>
    climbUntilHeld(ladders, weights, isWhole),
  );
  const compare = (one: Climb, other: Climb): number =>
    countPeople(one.rungs) - countPeople(other.rungs) || findWorst(one.excess) - findWorst(other.excess);
  return climbs.sort(compare)[0];
}

/** The rungs that do the most with so many people. */
export function climbWithin(ladders: Ladders, people: number): Rung[] {
  const rungs: Rung[] = [];
  let left = people;
  for (const rung of rankRungs(
    ladders,
    ladders.excess.map(() => 1),
  )) {
    if (left <= 0) break;
    const size = rung.to - rung.from;
    rungs.push(size <= left ? rung : cutRung(rung, left / size));
    left -= size;
  }
  return rungs;
}

export function staffAfter(lowest: number[], rungs: Rung[]): number[] {
  const staff = [...lowest];
  for (const { slot, to } of rungs) staff[slot] = to;
  return staff;
}
