import { drawKnownCalls } from "../../evaluation/replay/knownCalls.ts";
import { replay, type Replayed } from "../../evaluation/replay/replay.ts";
import { Random } from "../../evaluation/simulation/random.ts";
import { DAY_SECONDS, type Scenario, scenarioOf } from "../../model/scenario.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import type { PastDay, PastSlot } from "./pastDays.ts";

/** What a replay takes as given. */
export type Queue = Pick<Scenario, "slotSeconds" | "handleSpread" | "patienceSpread" | "targetWait" | "levelBasis">;

/** What a fit looks for. */
export interface Behaviour {
  unavailable: number;
  patience: number;
  unevenness: number;
}

/** Gives each slot of each day. The same calls come every time, so that only the behaviour makes a difference. */
export type PlayDays = (behaviour: Behaviour) => Replayed[][];

/** Apart from the simulators' streams. */
const STREAM = -2;

export const countCalls = (days: PastDay[]): number =>
  sum(days.map(({ slots }) => sum(slots.map(({ offered }) => offered))));

export function describeSlots(queue: Queue, slots: PastSlot[]): Scenario {
  const arrivals = slots.map(({ offered }) => offered);
  return scenarioOf({ ...queue, arrivals, handleTime: slots.map(({ handleTime }) => handleTime) });
}

/**
 * What each of a day's slots would have taken for a call that it did not answer. That is the day's AHT: the slot's own
 * is partly luck, and a long one is just why the call was lost.
 */
function expectHandleTimes(slots: PastSlot[]): number[] {
  const ofDay = weightedMean(
    slots.map(({ handleTime }) => handleTime),
    slots.map(({ timed }) => timed),
  );
  return slots.map(({ handleTime, timed }) => (timed > 0 ? ofDay : handleTime));
}

/** Whether the line of the day's last slot would run on into a first slot. */
const runsOverMidnight = ({ slots }: PastDay, slotSeconds: number): boolean =>
  slots.length * slotSeconds >= DAY_SECONDS && slots[0].agents > 0 && slots[slots.length - 1].agents > 0;

/** Days that share one line. */
function joinDays(days: PastDay[], slotSeconds: number): PastDay[][] {
  const stretches: PastDay[][] = [];
  days.forEach((day, index) => {
    const follows = day.date === days[index - 1]?.date + 1 && day.slots.length * slotSeconds >= DAY_SECONDS;
    if (follows) stretches[stretches.length - 1].push(day);
    else stretches.push([day]);
  });
  return stretches;
}

export function prepareReplay(queue: Queue, days: PastDay[], runs: number, seed: number): PlayDays {
  const players = joinDays(days, queue.slotSeconds).map((stretch): PlayDays => {
    const [first] = stretch;
    const perDay = first.slots.length;
    // A centre that never closes was not empty when its history began. Its first day stands in for the day before.
    const warmUp = runsOverMidnight(first, queue.slotSeconds) ? first.slots : [];
    const slots = [...warmUp, ...stretch.flatMap((day) => day.slots)];
    const handleTime = [warmUp, ...stretch.map((day) => day.slots)].flatMap(expectHandleTimes);
    const scenario = { ...describeSlots(queue, slots), handleTime };
    const timed = slots.map((slot) => ({ calls: slot.timed, mean: slot.handleTime }));
    const calls = drawKnownCalls(scenario, timed, runs, new Random().reseed(seed, 0, STREAM, first.date));
    return ({ unavailable, patience, unevenness }) => {
      const working = slots.map(({ agents }) => agents * (1 - unavailable));
      const played = replay({ ...scenario, patience, unevenness }, working, calls, runs).slice(warmUp.length);
      return stretch.map((_, day) => played.slice(day * perDay, (day + 1) * perDay));
    };
  });
  return (behaviour) => players.flatMap((play) => play(behaviour));
}
