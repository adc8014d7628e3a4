import { type Account, type ByPromise, plus } from "./accounts.ts";
import { serviceIn } from "./curves.ts";
import { findNewBreaches, type Ground, type Trial, type TryPlan } from "./ground.ts";

/** For each slot, what a change of its staff adds to its account's excess. null where the change is not allowed. */
export type Effects = Map<number, ByPromise | null>;

export interface Search {
  ground: Ground;
  accounts: Account[];
  tryPlan: TryPlan;
}

/** The number of the account that each slot's arrivals, or its people, belong to. */
export const indexAccounts = (accounts: Account[], by: "slots" | "staffed"): Map<number, number> =>
  new Map(accounts.flatMap((account, index) => account[by].map((slot) => [slot, index])));

/** Sorts slots into as few groups as keep each group's slots `gap` apart, also round the end of the range. */
function splitIntoCombs(slots: number[], gap: number, length: number): number[][] {
  const combs: number[][] = [];
  for (const slot of slots.toSorted((one, other) => one - other)) {
    const comb = combs.find((teeth) => slot - teeth.at(-1)! >= gap && teeth[0] + length - slot >= gap);
    if (comb) comb.push(slot);
    else combs.push([slot]);
  }
  return combs;
}

/** For each slot, the tooth that it feels: the last one up to the slot after its decider. */
function assignTeeth({ deciders, spacing, brief }: Ground, teeth: number[]): number[] {
  const isTooth = new Set(teeth);
  let last = teeth.at(brief.scenario.start === "cyclic" ? -1 : 0)!;
  const latest = deciders.map((_, slot) => (isTooth.has(slot) ? (last = slot) : last));
  return deciders.map((decider) => latest[Math.min(latest.length - 1, decider + Math.min(1, spacing))]);
}

/**
 * Asks the judge what one person more or fewer in each of `slots` would do, to that slot and those around it. One
 * judgement tries many slots that lie far apart, so the time grows in step with the range.
 */
export function probe({ ground, accounts, tryPlan }: Search, from: Trial, slots: number[], change: 1 | -1): Effects {
  const { arrivals } = ground.brief.scenario;
  const owners = indexAccounts(accounts, "staffed");
  const effects: Effects = new Map();
  for (const teeth of splitIntoCombs(slots, Math.max(1, 2 * ground.spacing), arrivals.length)) {
    const staff = [...from.staff];
    for (const slot of teeth) staff[slot] += change;
    const trial = tryPlan(staff);
    const felt = assignTeeth(ground, teeth);
    accounts.forEach(({ slots: served, rate }, index) => {
      for (const slot of served.filter((other) => owners.get(felt[other]) === index)) {
        const step = plus(rate(serviceIn(trial.service, slot)), rate(serviceIn(from.service, slot)), -1);
        effects.set(felt[slot], plus(effects.get(felt[slot]) ?? step.map(() => 0), step, arrivals[slot]));
      }
    });
    for (const slot of teeth) if (!effects.has(slot)) effects.set(slot, null);
    for (const slot of findNewBreaches(from, trial)) effects.set(felt[slot], null);
  }
  return effects;
}
