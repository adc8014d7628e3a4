import { distributionOf } from "../../model/distributions.ts";
import { mayNeedStaff } from "../../model/scenario.ts";
import { meanDemandOf } from "../../model/staffing.ts";
import { largest } from "../../model/sums.ts";
import { hasCaps, NO_LEVEL } from "../../model/target.ts";
import { meanWorkload } from "../../ttga/workload.ts";
import type { Brief } from "../brief.ts";
import { TUNING } from "./tuning.ts";

/** A slot whose staff decide the fate of `share` of another slot's arrivals. */
export interface Decider {
  slot: number;
  share: number;
}

/** Which staff answer for which arrivals: mostly those on duty when the target wait runs out. */
export interface Deadlines {
  /** How long after an arrival its fate is decided. */
  lag: number;
  /** The mean number in service if everyone waited that long. */
  workload: number[];
  isFlat: boolean;
  /** Whether work arrives in a slot, or must be finished there. */
  hasWork: boolean[];
  /** Whether a slot may have staff of its own. In the rest, those of the slot before stay until the line is empty. */
  isOpen: boolean[];
  /** The people that an open slot without arrivals must have, to finish work that runs on into it. */
  finishing: number[];
  /** For each slot, those that decide its arrivals, the largest share first. None where nobody arrives. */
  deciders: Decider[][];
}

/** About the longest mean wait that the caps allow. Infinity without any. */
export function findCappedWait({ scenario, target }: Brief): number {
  return Math.min(target.maxAsa, -scenario.patience * Math.log1p(-target.maxAbandoned));
}

/** On a basis that counts giving up against the level, waits must end before too many have done so. */
function findLag(brief: Brief): number {
  const { levelBasis, targetWait, shortAbandon, patience } = brief.scenario;
  const serviceLevel = largest(brief.target.levels);
  if (serviceLevel === NO_LEVEL && hasCaps(brief.target)) return findCappedWait(brief);
  const forgiven = { potential: Infinity, answered: Infinity, net: shortAbandon, offered: 0 }[levelBasis];
  return Math.min(targetWait, forgiven - patience * Math.log(serviceLevel), findCappedWait(brief));
}

/** The longest run of slots, in seconds, that work could wait in before the centre closes. */
function longestOpening({ scenario, rules }: Brief): number {
  if (scenario.start === "cyclic" && !rules.open.includes(false)) return Infinity;
  let [longest, run] = [0, 0];
  for (const open of rules.open) longest = Math.max(longest, (run = open === false ? 0 : run + 1));
  return longest * scenario.slotSeconds;
}

/** Whether the work can wait so long that it is spread flat, rather than done just in time. */
export function spreadsFlat(brief: Brief, fromSlots = 1): boolean {
  const lag = findLag(brief);
  const { slotSeconds, patience, patienceSpread } = brief.scenario;
  const opening = longestOpening(brief);
  // Work that takes about as long as it may wait is spread by its own length already, but would heap against a closing.
  const handleTimes = opening === Infinity ? 2 : 1;
  if (lag < Math.max(fromSlots * slotSeconds, handleTimes * meanDemandOf(brief.scenario).handleTime)) return false;
  const waiting = Math.min(lag, opening / 2);
  return 1 - distributionOf(patience, patienceSpread).tail(waiting) <= TUNING.flatUpToAbandoned;
}

/** The slots in which some work is still within its wait, with no closing in between. */
function slotsWithinWait({ scenario, rules }: Brief, lag: number): boolean[] {
  const { arrivals, slotSeconds, start } = scenario;
  let since = Infinity;
  const runLap = (): boolean[] =>
    arrivals.map((count, slot) => {
      since = rules.open[slot] === false ? Infinity : count > 0 ? 0 : since + 1;
      return since <= lag / slotSeconds + 0.5;
    });
  if (start === "cyclic") runLap();
  return runLap();
}

export function findDeadlines(brief: Brief, isFlat = spreadsFlat(brief)): Deadlines {
  const { scenario: stretch, rules } = brief;
  const { arrivals, slotSeconds } = stretch;
  const slots = arrivals.length;
  const isCyclic = stretch.start === "cyclic";
  const lag = findLag(brief);
  const workload = meanWorkload({ ...stretch, targetWait: lag });
  const wholeSlots = Math.floor(lag / slotSeconds);
  const spill = lag / slotSeconds - wholeSlots;
  const later = (slot: number, by: number): number => (isCyclic ? (slot + by) % slots : Math.min(slots - 1, slot + by));
  const deadlines = arrivals.map((count, slot) =>
    [
      { slot: later(slot, wholeSlots), share: 1 - spill },
      { slot: later(slot, wholeSlots + 1), share: spill },
    ].filter(({ share }) => count > 0 && share > 0),
  );

  const decidedHere = arrivals.map(() => 0);
  for (const { slot, share } of deadlines.flat()) decidedHere[slot] += share;
  const finishing = mayNeedStaff(hasCaps(brief.target) ? { ...stretch, targetWait: lag } : stretch).map(
    (mayNeed, slot) => {
      if (isFlat || !mayNeed || arrivals[slot] > 0 || rules.open[slot] === false) return 0;
      return decidedHere[slot] >= 0.5 ? 1 : Math.round(workload[slot]);
    },
  );
  const hasWork = arrivals.map((count, slot) => count > 0 || finishing[slot] > 0);
  const isOpen = (isFlat ? slotsWithinWait(brief, lag) : hasWork).map(
    (may, slot) => may || (rules.open[slot] === true && rules.minStaff[slot] > 0),
  );

  let lastOpen = isOpen.lastIndexOf(true);
  const staffedBy = isOpen.map((open, slot) => (open ? (lastOpen = slot) : lastOpen));
  const deciders = deadlines.map((parts) =>
    parts.map(({ slot, share }) => ({ slot: staffedBy[slot], share })).sort((one, other) => other.share - one.share),
  );
  return { lag, workload, isFlat, hasWork, isOpen, finishing, deciders };
}

/** Moves a figure from the slots of arrival to the slots that decide them, as a mean. 0 in a slot that decides nobody. */
export function atDeadlines({ deciders }: Deadlines, byArrival: number[]): number[] {
  const sums = byArrival.map(() => 0);
  const weights = byArrival.map(() => 0);
  deciders.forEach((parts, arrivalSlot) => {
    for (const { slot, share } of parts) {
      sums[slot] += share * byArrival[arrivalSlot];
      weights[slot] += share;
    }
  });
  return sums.map((sum, slot) => sum / Math.max(1, weights[slot]));
}
