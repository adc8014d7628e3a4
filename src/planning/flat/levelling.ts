import { sum } from "../../model/sums.ts";
import type { Bounds } from "../bounds.ts";
import { type Problem, reserveShare } from "../refinement/problem.ts";
import { TUNING } from "../refinement/tuning.ts";
import { type Due, type Windows, Workflow } from "./windows.ts";

/** The window of a due that a plan leaves least room in. */
export interface Tightest {
  /** Its spare time, in standard deviations of its work. */
  z: number;
  deviation: number;
}

const HALVINGS = 12;
/** Seconds of work, as a share of a slot, that are only rounding. */
const NEGLIGIBLE = 1e-6;

/**
 * Makes the flattest plans that leave every due its margin. Dues are taken in order, and where one is short, the lowest
 * slots of its window are raised like water. Without margins that gives the taut string between the work that has arrived
 * and the work that is due.
 */
export class Levelling {
  readonly flow: Workflow;
  private readonly slotSeconds: number;
  /** Where the next search for a level starts. */
  private lastLevel = 0;

  constructor(private readonly problem: Problem) {
    this.flow = new Workflow(problem);
    this.slotSeconds = problem.stretch.slotSeconds;
  }

  /** Unrounded people on duty. */
  curve(margins: number[]): number[] {
    const { floors } = this.problem;
    const onDuty = [...floors];
    this.fill(onDuty, margins);
    // A high terrace also serves the dues before it, whose own slots were raised without it. Those are filled afresh.
    for (let refill = 0; refill < TUNING.flat.mostRefills; refill++) {
      const room = this.roomInWindows(onDuty, margins);
      const loose = [...onDuty.keys()].filter(
        (slot) => Math.min(room[slot], onDuty[slot] - floors[slot]) > TUNING.flat.loose * (1 + onDuty[slot]),
      );
      if (loose.length === 0) break;
      for (const slot of loose) onDuty[slot] = floors[slot];
      this.fill(onDuty, margins);
    }
    const lacking = (level: number): number =>
      this.reserveLacking(onDuty.map((_, slot) => this.raised(onDuty, slot, level)));
    if (lacking(0) > 0) this.raise(onDuty, 0, onDuty.length - 1, this.findLevel(lacking).level);
    return onDuty;
  }

  private fill(onDuty: number[], margins: number[]): void {
    this.eachDue(onDuty, (due, windows) => {
      for (let terrace = 0; terrace < TUNING.flat.mostTerraces; terrace++) {
        const shortfall = (level: number): [number, number] => this.shortfall(due, windows, margins, onDuty, level);
        if (shortfall(0)[0] <= NEGLIGIBLE * this.slotSeconds) return;
        const { level, below } = this.findLevel((level) => shortfall(level)[0]);
        this.raise(onDuty, due.slot - shortfall(below)[1], due.last, level);
        if (level === Infinity) return;
      }
    });
  }

  /** Whole paid people: `start` with one more in the lowest slot, and the latest of those, until each due has its margin. */
  topUp(start: number[], margins: number[], { ceilings }: Bounds): number[] {
    const { shrinkage, deadlines } = this.problem;
    const staff = [...start];
    const onDuty = staff.map((people, slot) => people * (1 - shrinkage[slot]));
    const addOne = (from: number, to: number): boolean => {
      let lowest = -1;
      for (let at = to; at >= from; at--) {
        const slot = this.flow.wrap(at);
        const hasRoom = deadlines.isOpen[slot] && staff[slot] < ceilings[slot];
        if (hasRoom && (lowest < 0 || onDuty[slot] < onDuty[lowest] - 1e-9)) lowest = slot;
      }
      if (lowest >= 0) onDuty[lowest] = ++staff[lowest] * (1 - shrinkage[lowest]);
      return lowest >= 0;
    };
    this.eachDue(onDuty, (due, windows) => {
      // A slot that the wait only just reaches into is a poor place for a person.
      const last = due.lastSeconds < this.slotSeconds / 2 && due.last > due.slot ? due.last - 1 : due.last;
      for (;;) {
        let shortest = -1;
        this.eachWindow(due, windows, onDuty, (index, spare) => {
          if (shortest < 0 && spare < margins[due.key] * windows.deviation[index] - 1e-6) shortest = index;
        });
        if (shortest < 0 || !addOne(due.slot - shortest, last)) return;
      }
    });
    while (this.reserveLacking(onDuty) > 0 && addOne(0, staff.length - 1));
    return staff;
  }

  /** By key. */
  tightest(onDuty: number[], margins: number[]): Tightest[] {
    const found = margins.map(() => ({ z: Infinity, deviation: 0 }));
    this.eachDue(onDuty, (due, windows) =>
      this.eachWindow(due, windows, onDuty, (index, spare) => {
        const deviation = windows.deviation[index];
        if (spare < found[due.key].z * deviation) found[due.key] = { z: spare / deviation, deviation };
      }),
    );
    return found;
  }

  /** The people on duty that each slot could do without, by itself, and leave every due its margin. */
  room(onDuty: number[], margins: number[]): number[] {
    const inReserve = -this.reserveLacking(onDuty) / this.slotSeconds;
    return this.roomInWindows(onDuty, margins).map((people) => Math.min(people, inReserve));
  }

  private roomInWindows(onDuty: number[], margins: number[]): number[] {
    const room = onDuty.map(() => Infinity);
    const slack: number[] = [];
    this.eachDue(onDuty, (due, windows) => {
      this.eachWindow(
        due,
        windows,
        onDuty,
        (index, spare) => (slack[index] = spare - margins[due.key] * windows.deviation[index]),
      );
      let least = Infinity;
      for (let at = due.slot - windows.count + 1; at <= due.last; at++) {
        if (at <= due.slot) least = Math.min(least, slack[due.slot - at]);
        const slot = this.flow.wrap(at);
        room[slot] = Math.min(room[slot], least / (at === due.last ? due.lastSeconds : this.slotSeconds));
      }
    });
    return room;
  }

  private eachDue(onDuty: number[], visit: (due: Due, windows: Windows) => void): void {
    const backlog = [0];
    for (const due of this.flow.dues) visit(due, this.flow.windowsOf(due, onDuty, backlog));
  }

  /** Tells the seconds of work that each window has to spare, with its slots raised to `level`. */
  private eachWindow(
    due: Due,
    windows: Windows,
    onDuty: number[],
    visit: (index: number, spare: number) => void,
    level = 0,
  ): void {
    const { flow, slotSeconds } = this;
    let capacity = this.raised(onDuty, flow.wrap(due.last), level) * due.lastSeconds;
    for (let at = due.last - 1; at >= due.slot; at--)
      capacity += this.raised(onDuty, flow.wrap(at), level) * slotSeconds;
    for (let index = 0; index < windows.count; index++) {
      if (index > 0) capacity += this.raised(onDuty, flow.wrap(due.slot - index), level) * slotSeconds;
      visit(index, capacity - windows.work[index]);
    }
  }

  /** The most that any window lacks, and which that is. */
  private shortfall(due: Due, windows: Windows, margins: number[], onDuty: number[], level: number): [number, number] {
    let [most, which] = [-Infinity, 0];
    const margin = margins[due.key];
    const visit = (index: number, spare: number): void => {
      const lacking = margin * windows.deviation[index] - spare;
      if (lacking <= most) return;
      most = lacking;
      which = index;
    };
    this.eachWindow(due, windows, onDuty, visit, level);
    return [most, which];
  }

  private raised(onDuty: number[], slot: number, level: number): number {
    const people = onDuty[slot];
    if (level <= people || !this.problem.deadlines.isOpen[slot]) return people;
    return Math.min(level, this.problem.ceilings[slot]);
  }

  private raise(onDuty: number[], from: number, to: number, level: number): void {
    for (let at = from; at <= to; at++) onDuty[this.flow.wrap(at)] = this.raised(onDuty, this.flow.wrap(at), level);
  }

  /** The lowest level at which nothing is lacking, and one just below it. Infinity where the seats allow none. */
  private findLevel(lacking: (level: number) => number): { level: number; below: number } {
    if (lacking(Infinity) > 0) return { level: Infinity, below: Infinity };
    let [low, high] = [0, Math.max(1e-3, this.lastLevel)];
    let [lackingLow, lackingHigh] = [lacking(low), lacking(high)];
    while (lackingHigh > 0) [low, lackingLow, high, lackingHigh] = [high, lackingHigh, 2 * high, lacking(2 * high)];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      const left = lacking(middle);
      if (left > 0) [low, lackingLow] = [middle, left];
      else [high, lackingHigh] = [middle, left];
    }
    const level = (this.lastLevel = low + ((high - low) * lackingLow) / (lackingLow - lackingHigh));
    return { level: level * (1 + 1e-9), below: low };
  }

  /** In a range that repeats and never closes, all the work must be done in each cycle, with the reserve to spare. */
  private reserveLacking(onDuty: number[]): number {
    const { stretch, deadlines } = this.problem;
    if (stretch.start !== "cyclic" || deadlines.isOpen.includes(false)) return -Infinity;
    const capacity = sum(onDuty.map((people) => people * this.slotSeconds));
    return stretch.patience === Infinity ? (1 + reserveShare(stretch)) * this.flow.totalWork() - capacity : -Infinity;
  }
}
