import type { Findings } from "../../model/measures.ts";
import { stretchesOf } from "../../model/scenario.ts";
import { peopleAvailable, peopleOnDuty } from "../../model/slotRules.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import type { Study } from "../../model/study.ts";
import { sum } from "../../model/sums.ts";

/** A closing at which work still waits. Amounts of work are seconds. */
export interface Closing {
  slot: number;
  /** On duty. */
  people: number;
  waiting: number;
  allowed: number;
  /** By how much the work is over what is allowed, beyond doubt. Negative where it is not. */
  excess: number;
}

const STANDARD_ERRORS = 2.5;

export function listClosings({ scenario, settings }: Study, staff: number[], findings: Findings): Closing[] {
  const available = peopleAvailable(scenario, staff, settings);
  return peopleOnDuty(scenario, staff, settings).flatMap((people, slot) => {
    const waiting = findings.waitingAtClosing[slot];
    const allowed = allowedAtClosing(available[slot], settings.overtime);
    if (waiting === 0 || allowed === Infinity) return [];
    const doubt = STANDARD_ERRORS * findings.waitingAtClosingError[slot];
    return [{ slot, people, waiting, allowed, excess: waiting - doubt - allowed }];
  });
}

/** For each slot, the seconds from its end until the centre opens again on the same line. */
function measureClosedTime({ scenario }: Study, onDuty: number[]): number[] {
  return stretchesOf(scenario).flatMap(({ from, to }) => {
    const closedAfter = new Array<number>(to - from);
    let seconds = Infinity;
    for (let lap = scenario.start === "cyclic" ? 2 : 1; lap > 0; lap--) {
      for (let slot = to - 1; slot >= from; slot--) {
        closedAfter[slot - from] = seconds;
        seconds = scenario.arrivals[slot] > 0 || onDuty[slot] > 0 ? 0 : seconds + scenario.slotSeconds;
      }
    }
    return closedAfter;
  });
}

/**
 * The seconds of work that are done after closing: what is in hand, and what waits, less those who give up first.
 *
 * The j-th in line is served with the chance c ÷ (c + j), where c is the number that the people serve in one mean
 * patience. That is summed, as an integral, over the mean line. It is exact where nobody gives up, and else an estimate.
 * What the people cannot do before the centre opens again goes back into the line, and is not counted here.
 */
export function workAfterClosing(study: Study, staff: number[], findings: Findings): number {
  const { scenario, settings } = study;
  const { patience, handleTime } = scenario;
  const onDuty = peopleAvailable(scenario, staff, settings);
  const closedTime = measureClosedTime(study, onDuty);
  const done = onDuty.map((people, slot) => {
    const waiting = findings.waitingAtClosing[slot];
    const pace = (Math.ceil(people) * patience) / handleTime[slot];
    const served =
      patience === Infinity ? waiting : handleTime[slot] * pace * Math.log1p(waiting / handleTime[slot] / (pace + 0.5));
    const work = served + findings.inHandAtClosing[slot];
    return work === Infinity || closedTime[slot] === Infinity
      ? work
      : Math.min(work, Math.ceil(people) * closedTime[slot]);
  });
  return sum(done);
}
