import type { Findings } from "../../model/measures.ts";
import { peopleOnDuty } from "../../model/slotRules.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import type { Study } from "../../model/study.ts";
import { sum } from "../../model/sums.ts";

/** A closing at which work still waits. Amounts of work are seconds. */
export interface Closing {
  slot: number;
  people: number;
  waiting: number;
  allowed: number;
  /** By how much the work is over what is allowed, beyond doubt. Negative where it is not. */
  excess: number;
}

const STANDARD_ERRORS = 2.5;

export function listClosings({ scenario, settings }: Study, staff: number[], findings: Findings): Closing[] {
  return peopleOnDuty(scenario, staff, settings).flatMap((people, slot) => {
    const waiting = findings.waitingAtClosing[slot];
    const allowed = allowedAtClosing(people, settings.overtime);
    if (waiting === 0 || allowed === Infinity) return [];
    const doubt = STANDARD_ERRORS * findings.waitingAtClosingError[slot];
    return [{ slot, people, waiting, allowed, excess: waiting - doubt - allowed }];
  });
}

/**
 * The seconds of work that are done after closing: what is in hand, and what waits, less those who give up first.
 *
 * The j-th in line is served with the chance c ÷ (c + j), where c is the number that the people serve in one mean
 * patience. That is summed, as an integral, over the mean line. It is exact where nobody gives up, and else an estimate.
 */
export function workAfterClosing({ scenario, settings }: Study, staff: number[], findings: Findings): number {
  const { patience, handleTime } = scenario;
  const served = peopleOnDuty(scenario, staff, settings).map((people, slot) => {
    const waiting = findings.waitingAtClosing[slot];
    if (patience === Infinity) return waiting;
    const pace = (Math.ceil(people) * patience) / handleTime[slot];
    return handleTime[slot] * pace * Math.log1p(waiting / handleTime[slot] / (pace + 0.5));
  });
  return sum(served) + sum(findings.inHandAtClosing);
}
