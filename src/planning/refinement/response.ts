import type { Scenario } from "../../model/scenario.ts";
import { patienceAtTarget } from "../../ttga/patience.ts";
import type { Deadlines } from "./deadlines.ts";
import { TUNING } from "./tuning.ts";

/** A linear model of how the service level, on the normal scale z, answers to staff. It only steers: a judge decides. */
export interface Response {
  /** The people that raise z by 1, once they have been there for a while. */
  peoplePerZ: number[];
  /** The part of that which the paper's formula leaves out: the line running empty, and the forecast's error. */
  overlookedPeoplePerZ: number[];
  /** What one more person in a slot alone adds to z there. */
  zPerPerson: number[];
  /** The standard deviation of the wait, in seconds, while there is a line. */
  waitSpread: number[];
  /** The change in staff that moves z by the given amount in each slot, as far as `limit` allows. */
  staffFor(zChange: number[], limit: (change: number, slot: number) => number): number[];
}

const SETTLING_LAPS = 8;

/** The variance of the work in a span, over what it would be with random arrivals and exponential handle times. */
export const relativeVariability = ({ arrivalScv, handleSpread }: Scenario): number =>
  Math.max(0.25, (arrivalScv + handleSpread.scv) / 2);

/**
 * The formula's own filter: x = Δz·y, m' = −μm + x, Δs = x − (μ − h)m. In the formula only giving up (h) pulls the line
 * back to its mean. Running empty does so too, so h is raised to what Erlang C's slope implies where that is more.
 */
export function modelResponse(stretch: Scenario, { workload, lag }: Deadlines): Response {
  const { slotSeconds, handleTime, forecastError, slotError, start } = stretch;
  const slots = workload.length;
  const { hazard } = patienceAtTarget({ ...stretch, targetWait: lag });
  const variability = relativeVariability(stretch);
  const load = workload.map((people) => Math.max(1, people));
  const returnRatio = load.map((people, slot) => {
    const lineSpread = 0.7 * ((people * lag) / handleTime[slot] + 1.6 * Math.sqrt(people * variability));
    const age = slotSeconds * (start === "cyclic" ? slots : slot + 1);
    const byRunningEmpty = Math.max(
      (people * variability) / lineSpread ** 2,
      Math.min(1, handleTime[slot] / (2 * age)),
    );
    return Math.min(TUNING.fastestReturn, Math.max(hazard * handleTime[slot], byRunningEmpty));
  });
  const queuePeoplePerZ = load.map((people, slot) => Math.sqrt(people * variability * returnRatio[slot]));
  // Work in hand that came in several slots averages their errors.
  const volumeError = (slot: number): number =>
    Math.hypot(forecastError, slotError * Math.sqrt(Math.min(1, slotSeconds / (2 * handleTime[slot]))));
  const peoplePerZ = queuePeoplePerZ.map((people, slot) => Math.hypot(people, volumeError(slot) * workload[slot]));
  const forecastPeoplePerZ = peoplePerZ.map((people, slot) => people - queuePeoplePerZ[slot]);
  const overlookedPeoplePerZ = peoplePerZ.map((people, slot) => {
    const inFormula = Math.sqrt(load[slot] * variability * hazard * handleTime[slot]);
    return Math.max(0, people - inFormula) * Math.min(1, workload[slot]);
  });
  const zPerPerson = returnRatio.map((ratio, slot) => {
    const returns = (ratio * slotSeconds) / handleTime[slot];
    return (1 + ((1 - ratio) * Math.expm1(-returns)) / returns) / peoplePerZ[slot];
  });
  const waitSpread = returnRatio.map((ratio, slot) => {
    const memory = handleTime[slot] / ratio;
    return Math.hypot(queuePeoplePerZ[slot] / load[slot], volumeError(slot) / 2) * memory;
  });

  function staffFor(zChange: number[], limit: (change: number, slot: number) => number): number[] {
    let filtered = 0;
    const runLap = (): number[] =>
      zChange.map((change, slot) => {
        const services = slotSeconds / handleTime[slot];
        // The change in staff is `direct` × input − `carried`.
        const memory = (-Math.expm1(-services) / services) * (1 - returnRatio[slot]);
        const direct = returnRatio[slot] + memory;
        const carried = memory * filtered;
        const wanted = (direct * change * queuePeoplePerZ[slot]) / returnRatio[slot] - carried;
        const forForecast = change * forecastPeoplePerZ[slot];
        const allowed = limit(wanted + forForecast, slot);
        // Later slots make up only for the change that was really made.
        const input = ((allowed === wanted + forForecast ? wanted : limit(wanted, slot)) + carried) / direct;
        filtered = input + (filtered - input) * Math.exp(-services);
        return allowed;
      });
    if (start === "cyclic") for (let lap = 0; lap < SETTLING_LAPS; lap++) runLap();
    return runLap();
  }

  return { peoplePerZ, overlookedPeoplePerZ, zPerPerson, waitSpread, staffFor };
}
