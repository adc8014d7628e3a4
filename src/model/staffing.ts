import { snapToWhole } from "./rounding.ts";
import type { Scenario } from "./scenario.ts";
import { sum } from "./sums.ts";

/** A span within one slot in which the number of servers stands still. Times are seconds from the first slot. */
export interface StaffingStep {
  slot: number;
  from: number;
  to: number;
  servers: number;
  /** No arrivals and no staff: `servers` are the people of the slot before, staying until the line is empty. */
  closed: boolean;
}

/**
 * A plan for one stretch as whole servers over time. A fraction of a person works that share of the slot, from its
 * start, and stays after closing as a whole one. After the last step a cyclic stretch repeats, and any other goes on
 * with `stepAfterEnd`.
 */
export function staffingSteps(scenario: Scenario, onDuty: number[]): StaffingStep[] {
  const { arrivals, slotSeconds } = scenario;
  const people = onDuty.map(snapToWhole);
  const isOpen = (slot: number): boolean => arrivals[slot] > 0 || people[slot] > 0;
  const lastOpen = scenario.start === "cyclic" ? people.findLastIndex((_, slot) => isOpen(slot)) : -1;
  let staying = lastOpen >= 0 ? Math.ceil(people[lastOpen]) : 0;
  const steps: StaffingStep[] = [];
  people.forEach((count, slot) => {
    const from = slot * slotSeconds;
    const closed = !isOpen(slot);
    if (!closed) staying = Math.ceil(count);
    const whole = Math.floor(count);
    const leaves = from + (count - whole) * slotSeconds;
    if (leaves > from) steps.push({ slot, from, to: leaves, servers: whole + 1, closed });
    steps.push({ slot, from: leaves, to: (slot + 1) * slotSeconds, servers: closed ? staying : whole, closed });
  });
  return steps;
}

/** What follows a stretch that is not cyclic: all who began its last slot stay until the line is empty. */
export function stepAfterEnd(steps: StaffingStep[]): StaffingStep {
  const last = steps[steps.length - 1];
  const { servers } = steps.slice(-2).find(({ slot }) => slot === last.slot) ?? last;
  return { slot: last.slot + 1, from: last.to, to: Infinity, servers, closed: true };
}

/**
 * The seconds of work that the servers of a repeating plan give in one cycle if the line never empties. That includes
 * what people finish after the plan has fallen, which is estimated from the mean time that each fall takes to clear.
 */
function estimateCapacity(steps: StaffingStep[], handleTime: number): number {
  let busy = 0;
  const runLap = (): number =>
    steps.reduce((capacity, { from, to, servers }) => {
      const before = Math.max(snapToWhole(busy), servers);
      const clearing = Math.min(to - from, handleTime * Math.log((before + 0.5) / (servers + 0.5)));
      busy = (before + 0.5) * Math.exp(-clearing / handleTime) - 0.5;
      return capacity + (clearing > 0 ? (before - busy) * handleTime : 0) + servers * (to - from - clearing);
    }, 0);
  runLap();
  return runLap();
}

/** Means over a whole stretch: the handle time, and the people that its work would keep busy. */
export function meanDemandOf({ arrivals, handleTime, slotSeconds }: Scenario): { handleTime: number; load: number } {
  const people = sum(arrivals);
  const work = sum(arrivals.map((count, slot) => count * handleTime[slot]));
  return { handleTime: people > 0 ? work / people : handleTime[0], load: work / (arrivals.length * slotSeconds) };
}

/** The work that arrives in a stretch, per unit that its plan provides for. */
export function workPerCapacity(scenario: Scenario, steps: StaffingStep[]): number {
  const { load } = meanDemandOf(scenario);
  const capacity = sum(steps.map((step) => step.servers * (step.to - step.from)));
  return load === 0 ? 0 : (load * steps[steps.length - 1].to) / capacity;
}

/** The work that arrives in a repeating stretch, per unit that can be done. From 1 up, a patient line grows for ever. */
export function saturationOf(scenario: Scenario, steps: StaffingStep[]): number {
  const { load, handleTime } = meanDemandOf(scenario);
  return load === 0 ? 0 : (load * steps[steps.length - 1].to) / estimateCapacity(steps, handleTime);
}

/** The open slots of one stretch after which the centre closes, and their people stay until the line is empty. */
export function closingSlots({ arrivals, start }: Scenario, onDuty: number[]): number[] {
  const isOpen = (slot: number): boolean => arrivals[slot] > 0 || onDuty[slot] > 0;
  const next = (slot: number): number => (start === "cyclic" ? (slot + 1) % arrivals.length : slot + 1);
  return [...arrivals.keys()].filter((slot) => isOpen(slot) && !isOpen(next(slot)));
}

/** Somebody may always be waiting, so without this second no plan would do for an overtime of 0. */
const NO_WORK = 1;

/** The seconds of work that may wait when `people` close the centre: what they do in `overtime`. */
export const allowedAtClosing = (people: number, overtime: number): number =>
  overtime === Infinity ? Infinity : Math.max(NO_WORK, people * overtime);
