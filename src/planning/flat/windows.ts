import { normalQuantiles } from "../../model/normal.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { meanDemandOf } from "../../model/staffing.ts";
import { sum } from "../../model/sums.ts";
import { patienceAtTarget } from "../../ttga/patience.ts";
import type { Problem } from "../refinement/problem.ts";
import { relativeVariability } from "../refinement/response.ts";

/**
 * The work that has arrived by some moment must have been started by a later one. Since nothing can be done before it
 * arrives, that must hold of every window that ends so: the work that arrives in it, and a margin of so many of its
 * standard deviations, must fit into the time that its people have.
 */
export interface Due {
  /** Its place among the margins: the slot of arrival, or for a closing that plus the number of slots. */
  key: number;
  /** The work is that which has come by `share` of this slot. */
  slot: number;
  share: number;
  /** The last slot whose people count. In a cyclic range it may lie past the end. */
  last: number;
  /** The seconds of work that each of them starts in time. */
  lastSeconds: number;
}

/** The windows of one due, each a slot longer than the one before. The first begins at the due's own slot. */
export interface Windows {
  count: number;
  work: Float64Array;
  deviation: Float64Array;
}

/** Windows reach back this many slots beyond two target waits, which keeps the time in step with the range's length. */
const FURTHEST_BACK = 700;

/** A model of work that can wait, for one stretch. It only steers: a judge sets the margins. */
export class Workflow {
  readonly dues: Due[];
  private readonly slots: number;
  private readonly work: number[];
  private readonly variance: number[];
  /** The work under way at the start of each slot, had nobody waited. */
  private readonly inHand: number[];
  private readonly dayWork: number;
  private readonly windows: Windows;

  constructor(private readonly problem: Problem) {
    const { stretch, deadlines } = problem;
    const { arrivals, handleTime, slotSeconds } = stretch;
    this.slots = arrivals.length;
    // The few who give up have waited about half the time, on a plan that works the line off.
    const waiting = Math.min(deadlines.lag, stretch.start === "cyclic" ? Infinity : (this.slots * slotSeconds) / 2);
    const { stillWaiting } = patienceAtTarget({ ...stretch, targetWait: waiting });
    this.work = arrivals.map((count, slot) => stillWaiting * count * handleTime[slot]);
    this.variance = this.work.map((work, slot) => 2 * relativeVariability(stretch) * work * handleTime[slot]);
    this.dayWork = sum(this.work) * Math.min(1, DAY_SECONDS / (this.slots * slotSeconds));
    let underWay = 0;
    this.inHand = this.work.map((work, slot) => {
      const before = underWay;
      underWay += ((work * handleTime[slot]) / slotSeconds - underWay) * -Math.expm1(-slotSeconds / handleTime[slot]);
      return before;
    });
    const longest = FURTHEST_BACK + 2 * Math.ceil(deadlines.lag / slotSeconds);
    this.windows = { count: 0, work: new Float64Array(longest), deviation: new Float64Array(longest) };
    this.dues = this.listDues();
  }

  /** The margins to start from, by key: a closing is judged on its mean, and a slot on its level. */
  firstMargins(): number[] {
    const { levels } = this.problem.target;
    return [...normalQuantiles(levels), ...levels.map(() => 0)];
  }

  /** The slot that a count of slots from the first comes to. */
  wrap(slot: number): number {
    return slot >= 0 ? slot % this.slots : ((slot % this.slots) + this.slots) % this.slots;
  }

  totalWork(): number {
    return sum(this.work);
  }

  /** The work that waits at the start of each slot under a plan, by the mean flow. */
  advanceBacklog(backlog: number[], onDuty: ArrayLike<number>, upTo: number): void {
    const { stretch, deadlines } = this.problem;
    for (let slot = backlog.length - 1; slot < upTo; slot++) {
      const left = backlog[slot] + this.work[slot] - onDuty[slot] * stretch.slotSeconds;
      backlog.push(deadlines.isOpen[slot] ? Math.max(0, left) : 0);
    }
  }

  /** The result is overwritten by the next call. */
  windowsOf({ slot, share }: Due, onDuty: ArrayLike<number>, backlog: number[]): Windows {
    const { windows } = this;
    const { stretch, deadlines } = this.problem;
    const isCyclic = stretch.start === "cyclic";
    let work = 0;
    let variance = 0;
    let count = 0;
    for (; count < windows.work.length && (isCyclic || count <= slot); count++) {
      const first = this.wrap(slot - count);
      if (!deadlines.isOpen[first]) break;
      work += (count === 0 ? share : 1) * this.work[first];
      variance += (count === 0 ? share : 1) * this.variance[first];
      variance += ((count === 0 ? share : 1) * this.work[first] * stretch.slotError) ** 2;
      windows.work[count] = work + this.inHand[first];
      windows.deviation[count] = Math.sqrt(variance + stretch.forecastError ** 2 * work * Math.min(work, this.dayWork));
    }
    // What came before the longest window has been planned for good, and only its backlog is carried in.
    if (!isCyclic && count === windows.work.length) {
      this.advanceBacklog(backlog, onDuty, slot - count + 1);
      windows.work[count - 1] += backlog[slot - count + 1];
    }
    windows.count = count;
    return windows;
  }

  private listDues(): Due[] {
    const { stretch, deadlines, target } = this.problem;
    const { arrivals, slotSeconds } = stretch;
    const { handleTime } = meanDemandOf(stretch);
    const isOpen = (slot: number): boolean =>
      (stretch.start === "cyclic" || slot < this.slots) && deadlines.isOpen[this.wrap(slot)];
    const closesAfter = new Array<number>(this.slots);
    for (let slot = 2 * this.slots - 1, next = Infinity; slot >= 0; slot--) {
      if (!isOpen(slot + 1)) next = slot;
      if (slot < this.slots) closesAfter[slot] = next;
    }
    return arrivals.flatMap((count, slot): Due[] => {
      // The slot's level is that of all but its latest arrivals where the line grows, and its earliest where it shrinks.
      const level = target.levels[slot];
      const shares = count === 0 ? [] : level > 0.5 ? [1 - level, level] : [level];
      const dues = shares.map((share) => {
        const deadline = slot + share + deadlines.lag / slotSeconds;
        const last = Math.min(closesAfter[slot], Math.floor(deadline));
        return { key: slot, slot, share, last, lastSeconds: (deadline - last) * slotSeconds + handleTime };
      });
      if (!isOpen(slot) || closesAfter[slot] > slot || target.overtime === Infinity) return dues;
      const lastSeconds = slotSeconds + target.overtime + handleTime;
      return [...dues, { key: this.slots + slot, slot, share: 1, last: slot, lastSeconds }];
    });
  }
}
