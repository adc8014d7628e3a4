import type { Ladder } from "./ladder.ts";
import type { Reading } from "./readings.ts";

/**
 * In a small team one person is worth many days, and the ladder may not know whom a day misses least. A day that ends
 * far above its confidence therefore tries a few slots with one person fewer.
 */
export interface Pruning {
  /** The last plan that held. */
  staff: number[];
  /** For each day, the slots still to try. */
  untried: number[][];
}

const MOST_TRIES = 4;

/** `roomy` marks the days to try. The people who came last up the ladder go first, and none of the `footing`. */
export function startPruning(staff: number[], footing: number[], ladder: Ladder, roomy: boolean[]): Pruning {
  const untried = ladder.days.map(({ rungs }, day) => {
    if (!roomy[day]) return [];
    const climbed = rungs.filter(({ slot, from }) => from < staff[slot]).map(({ slot }) => slot);
    return [...new Set(climbed.reverse())].filter((slot) => staff[slot] - 1 >= footing[slot]).slice(0, MOST_TRIES);
  });
  return { staff, untried };
}

export const isPruned = ({ untried }: Pruning): boolean => untried.every((slots) => slots.length === 0);

const takeFrom = (staff: number[], slots: (number | undefined)[]): number[] =>
  staff.map((people, slot) => people - Number(slots.includes(slot)));

/** The plan to simulate next or, when nothing is left to try, the last that held. */
export const readTrial = ({ staff, untried }: Pruning): number[] =>
  takeFrom(
    staff,
    untried.map(([slot]) => slot),
  );

export function stepPruning({ staff, untried }: Pruning, readings: Reading[]): Pruning {
  // A day's line may run on into the next.
  const holds = (day: number): boolean => readings[day].isMet && readings[(day + 1) % readings.length].isMet;
  const spared = untried.map(([slot], day) => (holds(day) ? slot : undefined));
  return { staff: takeFrom(staff, spared), untried: untried.map((slots, day) => (holds(day) ? [] : slots.slice(1))) };
}
