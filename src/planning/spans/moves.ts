import { type ByPromise, countOnly, findWorst, plus, weigh } from "./accounts.ts";
import type { Effects } from "./probes.ts";

/** One person fewer in a slot, who may go to another. */
export interface Move {
  from: number;
  to?: number;
}

export interface Choice {
  slots: number[];
  excess: ByPromise;
  fewer: Effects;
  more: Effects;
  /** A move that gains less than this is lost in the judge's own error. */
  leastGain: number;
}

/** A removal that seems to miss by this share of its effect is tried all the same, since probes are not exact. */
const NEAR_MISS = 0.05;

interface Option {
  slot: number;
  effect: ByPromise;
  harm: number;
}

/** The least harmful first, by the promise that is nearest to breaking. */
function rankOptions({ slots, excess }: Choice, effects: Effects): Option[] {
  const weights = countOnly(excess.indexOf(findWorst(excess)), excess);
  return slots
    .flatMap((slot) => {
      const effect = effects.get(slot);
      return effect ? [{ slot, effect, harm: weigh(effect, weights) }] : [];
    })
    .sort((one, other) => one.harm - other.harm);
}

/** The removals that the slack allows, of slots that do not touch. */
export function chooseRemovals(choice: Choice, taken: Move[] = []): Move[] {
  const used = new Set(taken.flatMap(({ from, to }) => [from, to]));
  const moves: Move[] = [];
  let { excess } = choice;
  for (const { slot, effect } of rankOptions(choice, choice.fewer)) {
    const isCrowded = moves.length > 0 && (used.has(slot - 1) || used.has(slot + 1));
    if (used.has(slot) || isCrowded || findWorst(plus(excess, effect, 1 - NEAR_MISS)) > 0) continue;
    moves.push({ from: slot });
    used.add(slot);
    excess = plus(excess, effect);
  }
  return moves;
}

/** People who would do more in another slot, the best move first, and the excess that all the moves would leave. */
export function chooseSwaps(choice: Choice): { moves: Move[]; excess: ByPromise } {
  const [givers, takers] = [choice.fewer, choice.more].map((effects) => rankOptions(choice, effects));
  const used = new Set<number>();
  const moves: Move[] = [];
  let { excess } = choice;
  for (const taker of takers) {
    if (used.has(taker.slot)) continue;
    const giver = givers.find(({ slot }) => slot !== taker.slot && !used.has(slot));
    if (!giver || givers[0].harm + taker.harm >= 0) break;
    const after = plus(plus(excess, giver.effect), taker.effect);
    if (findWorst(after) > findWorst(excess) - choice.leastGain) continue;
    moves.push({ from: giver.slot, to: taker.slot });
    used.add(giver.slot).add(taker.slot);
    excess = after;
  }
  return { moves, excess };
}
