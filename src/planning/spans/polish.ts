import { type OnProgress, roundOf } from "../../model/progress.ts";
import { sum } from "../../model/sums.ts";
import { findExcess, findWorst } from "./accounts.ts";
import { findNewBreaches, type Trial } from "./ground.ts";
import { type Choice, chooseRemovals, chooseSwaps, type Move } from "./moves.ts";
import { searchNearby } from "./nearby.ts";
import { type Effects, indexAccounts, probe, type Search } from "./probes.ts";

const ROUNDS = { usual: 4, withSwaps: 6, most: 60 };
/** Where work outlasts a slot or two, moving single people only saws teeth into the plan. */
const SWAPS_UP_TO_SPACING = 3;
/** As a share of an average slot's allowance. */
const LEAST_GAIN = 1e-3;

/** Makes each account's moves, and takes back those that did not do what they should. Gives the accounts that failed. */
function verify(
  { ground, accounts, tryPlan }: Search,
  from: Trial,
  moves: Move[][],
): { trial: Trial; failed: number[] } {
  const worstIn = ({ service }: Trial): number[] =>
    accounts.map((account) => findWorst(findExcess(ground.brief.scenario, account, service)));
  const before = worstIn(from);
  const standing = new Set([...moves.keys()].filter((index) => moves[index].length > 0));
  const failed: number[] = [];
  while (standing.size > 0) {
    const staff = [...from.staff];
    for (const move of [...standing].flatMap((index) => moves[index])) {
      staff[move.from]--;
      if (move.to !== undefined) staff[move.to]++;
    }
    const trial = tryPlan(staff);
    const troubled = worstIn(trial).flatMap((worst, index) => {
      const onlySwaps = standing.has(index) && moves[index].every(({ to }) => to !== undefined);
      return (onlySwaps ? worst >= before[index] : worst > Math.max(0, before[index] + Number(before[index] > 0)))
        ? [index]
        : [];
    });
    for (const slot of findNewBreaches(from, trial))
      troubled.push(
        Math.max(
          0,
          accounts.findLastIndex(({ slots }) => slots[0] <= slot),
        ),
      );
    if (troubled.length === 0) return { trial, failed };
    // Trouble in an account that stood still came over midnight, from the nearest that moved.
    const culprits = [...new Set(troubled)].map((index) =>
      standing.has(index)
        ? index
        : [...standing].reduce((one, other) => (Math.abs(other - index) < Math.abs(one - index) ? other : one)),
    );
    for (const culprit of culprits) if (standing.delete(culprit)) failed.push(culprit);
  }
  return { trial: from, failed };
}

/**
 * Finishes a plan of whole people by the judge alone, which sees what a slot does to its neighbours. It moves people to
 * where they do more and, if the aim is to `save`, takes away all whom the plan holds without.
 */
export function polish(search: Search, start: Trial, aim: "save" | "serve", onProgress?: OnProgress): Trial {
  const { ground, accounts } = search;
  const { scenario } = ground.brief;
  const [fewer, more]: Effects[] = [new Map(), new Map()];
  const owners = indexAccounts(accounts, "staffed");
  const mostMoves = accounts.map(() => Infinity);
  let [trial, probedWhole] = [start, start];
  const learn = (effects: Effects, slots: number[], change: 1 | -1): void => {
    const isAllowed = (slot: number): boolean =>
      trial.staff[slot] + change >= ground.floors[slot] &&
      trial.staff[slot] + change <= Math.min(ground.ceilings[slot], start.staff[slot] + 1);
    const unknown = slots.filter((slot) => !effects.has(slot) && isAllowed(slot));
    for (const [slot, effect] of probe(search, trial, unknown, change)) effects.set(slot, effect);
  };

  for (let round = 0; round < ROUNDS.most; round++) {
    const maySwap = round < ROUNDS.withSwaps && ground.spacing <= SWAPS_UP_TO_SPACING;
    if (aim === "serve" && !maySwap) break;
    const choices = accounts.map((account): Choice => {
      const leastGain = (LEAST_GAIN * sum(account.slots.map((slot) => scenario.arrivals[slot]))) / account.slots.length;
      const excess = findExcess(scenario, account, trial.service);
      return { slots: account.staffed, excess, fewer, more, leastGain };
    });
    learn(fewer, [...owners.keys()], -1);
    const removals = choices.map((choice) => (aim === "save" ? chooseRemovals(choice) : []));
    const stuck = accounts.flatMap(({ staffed }, index) => (removals[index].length === 0 ? staffed : []));
    if (maySwap) learn(more, stuck, 1);
    const moves = choices.map((choice, index) => {
      if (removals[index].length > 0 || !maySwap) return removals[index].slice(0, mostMoves[index]);
      const swaps = chooseSwaps(choice);
      const freed = aim === "save" ? chooseRemovals({ ...choice, excess: swaps.excess }) : [];
      const isWorthIt = aim === "serve" || freed.length > 0 || findWorst(choice.excess) > 0;
      return isWorthIt ? swaps.moves.slice(0, mostMoves[index]) : [];
    });
    if (moves.every((own) => own.length === 0)) {
      if (aim === "serve" || probedWhole === trial) break;
      // What was learnt of an earlier plan cannot prove that this one has nobody to spare.
      fewer.clear();
      probedWhole = trial;
      continue;
    }

    const { trial: next, failed } = verify(search, trial, moves);
    for (const index of failed) {
      const [{ from, to }] = moves[index];
      if (moves[index].length > 1) mostMoves[index] = Math.floor(moves[index].length / 2);
      else if (to === undefined) fewer.set(from, null);
      else more.set(to, null);
    }
    next.staff.forEach((people, slot) => {
      if (people === trial.staff[slot]) return;
      const reach = Math.max(0, ground.spacing - 1);
      for (let near = slot - reach; near <= slot + reach; near++)
        for (const effects of [fewer, more]) effects.delete((near + next.staff.length) % next.staff.length);
    });
    trial = next;
    roundOf(onProgress, round, ROUNDS.usual)(1);
  }
  return ground.spacing > 0 && ground.spacing <= SWAPS_UP_TO_SPACING ? searchNearby(search, trial, aim) : trial;
}
