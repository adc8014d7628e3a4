import type { Service } from "../../evaluation/judge.ts";
import type { Scenario } from "../../model/scenario.ts";
import { largest, sum } from "../../model/sums.ts";
import { listSlots, listSpans, NO_LEVEL, type Target } from "../../model/target.ts";
import { serviceIn, type SlotService } from "./curves.ts";

/** A figure for each promise of a span: its level, and each cap. */
export type ByPromise = number[];

/** A span, whose slots make up for each other. */
export interface Account {
  /** Its slots with arrivals, and the slots whose people answer for them. No slot's people serve two accounts. */
  slots: number[];
  staffed: number[];
  /** The share of each promise's allowance that such service uses. The span holds where their means are at most 1. */
  rate(service: SlotService): ByPromise;
}

function writeRate(level: number, { maxAsa, maxAbandoned }: Target): Account["rate"] {
  const promises: ((service: SlotService) => number)[] = [];
  if (level !== NO_LEVEL) promises.push((service) => (1 - service.level) / (1 - level));
  if (maxAbandoned < 1) promises.push(({ abandoned }) => abandoned / maxAbandoned);
  // Only those who are answered count towards the speed of answer.
  if (maxAsa < Infinity) promises.push(({ abandoned, asa }) => abandoned + ((1 - abandoned) * asa) / maxAsa);
  return (service) => promises.map((promise) => promise(service));
}

/** `deciders` gives, for each slot, the slot whose people answer most for it. */
export function openAccounts(scenario: Scenario, target: Target, deciders: number[]): Account[] {
  const spans = listSpans(scenario, target);
  const taken = new Set<number>();
  const claim = (slots: number[]): number[] => slots.filter((slot) => !taken.has(slot) && taken.add(slot));
  const accounts = spans.map(({ from, to, level }) => {
    const slots = listSlots({ from, to }).filter((slot) => scenario.arrivals[slot] > 0);
    return { slots, staffed: claim(slots.map((slot) => deciders[slot])), rate: writeRate(level, target) };
  });
  // People who decide nobody's wait may still finish the work of the span before them.
  return accounts.map((account, index) => {
    const rest = claim(listSlots({ from: spans[index].from, to: spans[index + 1]?.from ?? deciders.length }));
    return { ...account, staffed: [...account.staffed, ...rest] };
  });
}

export const plus = (one: ByPromise, other: ByPromise, times = 1): ByPromise =>
  one.map((value, promise) => value + times * other[promise]);

export const weigh = (values: ByPromise, weights: ByPromise): number =>
  sum(values.map((value, promise) => value * weights[promise]));

/** How far an account is over each allowance, in arrivals. It holds where none is above 0. */
export function findExcess({ arrivals }: Scenario, { slots, rate }: Account, service: Service): ByPromise {
  return slots
    .map((slot) => rate(serviceIn(service, slot)).map((share) => arrivals[slot] * (share - 1)))
    .reduce((total, excess) => plus(total, excess));
}

export const findWorst = (excess: ByPromise): number => largest(excess, -Infinity);

export const holds = (excess: ByPromise): boolean => findWorst(excess) <= 0;

export const holdAll = (scenario: Scenario, accounts: Account[], service: Service): boolean =>
  accounts.every((account) => holds(findExcess(scenario, account, service)));

/** Weights that count one promise alone. */
export const countOnly = (promise: number, all: ByPromise): ByPromise =>
  all.map((_, other) => Number(other === promise));
