import type { Demand } from "./demand.ts";
import type { Logbook } from "./logbook.ts";

// What changes from one closing to the next: the people who wait and their work, and the services and their ends.
const WAITING = 0;
const WAITING_WORK = 1;
const SERVING = 2;
const SERVICE_ENDS = 3;
const COLUMNS = 4;

/** The work that is left at each closing of a stretch. Someone who spans many closings costs no more than one. */
export class Closings {
  /** In order, and ending in Infinity. */
  private readonly times: Float64Array;
  private readonly changes: Float64Array;
  private next = 0;

  /** `first` is the number of closings in the stretches before. */
  constructor(
    times: number[],
    private readonly first: number,
    private readonly demand: Demand,
  ) {
    this.times = Float64Array.from([...times, Infinity]);
    this.changes = new Float64Array(this.times.length * COLUMNS);
  }

  reset(): void {
    this.changes.fill(0);
    this.next = 0;
  }

  /** The first closing after an arrival. Arrivals must come in order. */
  advanceTo(arrival: number): number {
    while (this.times[this.next] <= arrival) this.next++;
    return this.times[this.next];
  }

  /** Books the latest arrival, who leaves the line at `left`, and is served until `end` if that is later. */
  book(slot: number, left: number, end: number): void {
    const { handleTime, warmUpSlots } = this.demand;
    const firstMissed = this.firstAfter(left);
    // The slot's mean handle time has the same mean as their own work, and less noise.
    this.addSpan(this.next, firstMissed, WAITING, handleTime[warmUpSlots + slot]);
    if (end > left) this.addSpan(firstMissed, this.firstAfter(end), SERVING, end);
  }

  report({ waitingAtClosing, inHandAtClosing }: Logbook): void {
    const { changes, times, first } = this;
    for (let closing = 0, at = 0; closing < times.length - 1; closing++, at += COLUMNS) {
      const serving = changes[at + SERVING];
      // The counts are exact, where the sums keep rounding errors.
      waitingAtClosing[first + closing] = changes[at + WAITING] > 0 ? changes[at + WAITING_WORK] : 0;
      inHandAtClosing[first + closing] = serving > 0 ? changes[at + SERVICE_ENDS] - serving * times[closing] : 0;
      for (let column = 0; column < COLUMNS; column++) changes[at + COLUMNS + column] += changes[at + column];
    }
  }

  private firstAfter(time: number): number {
    let low = this.next;
    let high = this.times.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Adds one to a count, and `amount` to the column after it, for the closings from `from` up to `to`. */
  private addSpan(from: number, to: number, count: number, amount: number): void {
    if (from === to) return;
    const { changes } = this;
    changes[from * COLUMNS + count]++;
    changes[from * COLUMNS + count + 1] += amount;
    changes[to * COLUMNS + count]--;
    changes[to * COLUMNS + count + 1] -= amount;
  }
}
