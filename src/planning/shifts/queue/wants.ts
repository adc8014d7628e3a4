import { snapToWhole } from "../../../model/rounding.ts";
import { sum } from "../../../model/sums.ts";
import type { Account, ByPromise } from "../../spans/accounts.ts";
import { ALL_BUT_PERFECT, type Outlook, raiseLadders } from "../../spans/rungs.ts";
import type { Span } from "../timeline.ts";
import type { Demands } from "./demands.ts";
import { climb, smoothRungs, type Step } from "./steps.ts";
import { isWithin, type Task } from "./task.ts";

/** What the steps of some slots must gain together, from the least people on. */
export interface Total {
  steps: Map<number, Step[]>;
  wanted: ByPromise;
  arrivals: number;
  isWish: boolean;
}

/** The demands in people, as the curves put them. */
export interface Wants {
  least: number[];
  totals: Total[];
}

/** What the judge has taught that the curves do not know. */
export interface Lessons {
  /** The fewest people in each slot. */
  people: number[];
  /** What an account must keep in hand, in arrivals. */
  margins: Map<Account, number>;
}

/** The share of its allowance that an account always keeps in hand, for the solver's tolerances. */
export const IN_HAND = 1e-4;
/** A slot takes nobody more for an account once it uses only this share of its allowance: 99% for a level of 80%. */
const ENOUGH = 0.05;

/** The fewest people in a slot's decider with whom the curve says that its arrivals are served well enough. */
function findLeast({ ground }: Task, demands: Demands, { staff, curves }: Outlook, slot: number): number {
  const { accepts } = demands.slots[slot];
  if (!accepts) return 0;
  const decider = ground.deciders[slot];
  const willDo = (people: number): boolean =>
    accepts(curves[slot](snapToWhole(people * (1 - ground.brief.rules.lost[decider]))));
  const most = Math.min(ground.ceilings[decider], 10 * staff[decider] + 1000);
  let people = Math.min(most, Math.round(staff[decider]));
  while (people > 0 && willDo(people - 1)) people--;
  while (people < most && !willDo(people)) people++;
  return people;
}

export function listWants(task: Task, demands: Demands, outlook: Outlook, lessons: Lessons, within: Span): Wants {
  const { ground } = task;
  const least = demands.slots.map(({ people }, slot) =>
    isWithin(within, slot) ? Math.max(people, lessons.people[slot]) : 0,
  );
  for (let slot = within.from; slot < within.to && !ground.isFlat; slot++) {
    const decider = ground.deciders[slot];
    least[decider] = Math.max(least[decider], findLeast(task, demands, outlook, slot));
  }
  const asked = [
    ...demands.accounts.map((account) => ({ account, isEndless: false, isWish: false })),
    ...demands.wishes.map((wish) => ({ ...wish, isWish: true })),
  ].filter(({ account }) => isWithin(within, account.slots[0]));
  const totals = asked.map(({ account, isEndless, isWish }): Total => {
    const { excess, rungs } = raiseLadders(ground, account, outlook, least, isEndless ? ALL_BUT_PERFECT : ENOUGH);
    const ladders = rungs.filter(({ length }) => length > 0);
    const arrivals = sum(account.slots.map((slot) => ground.brief.scenario.arrivals[slot]));
    const beyond = isEndless ? arrivals : IN_HAND * arrivals + (lessons.margins.get(account) ?? 0);
    return {
      steps: new Map(ladders.map((ladder) => [ladder[0].slot, smoothRungs(ladder, outlook.staff[ladder[0].slot])])),
      wanted: excess.map((over) => over + beyond),
      arrivals,
      isWish,
    };
  });
  return { least, totals };
}

/** Whether the curves say that a cover does all that must be done. If the solver's best does not, nothing will. */
export function meetsWants({ least, totals }: Wants, cover: number[]): boolean {
  const reaches = ({ steps, wanted, arrivals }: Total): boolean =>
    wanted.every(
      (gain, promise) =>
        sum([...steps].map(([slot, own]) => climb(own, cover[slot] - least[slot], promise))) >=
        gain - IN_HAND * arrivals,
    );
  return (
    least.every((people, slot) => cover[slot] >= people) && totals.every((total) => total.isWish || reaches(total))
  );
}
