import type { Scenario } from "../../model/scenario.ts";
import * as Log from "./logbook.ts";

/** The days on which anyone is expected: their slots from `from` up to `to`. */
export function listOpenDays({ arrivals, dayStarts }: Scenario): { from: number; to: number }[] {
  return dayStarts
    .map((from, day) => ({ from, to: dayStarts[day + 1] ?? arrivals.length }))
    .filter(({ from, to }) => arrivals.slice(from, to).some((count) => count > 0));
}

/** What became of the calls that really came on each open day of one run. */
export class DayBook {
  /** Each slot's open day, or -1. */
  readonly dayOfSlot: Int32Array;
  readonly levels: Float64Array;
  private readonly book: Log.Logbook;

  constructor(private readonly scenario: Scenario) {
    const days = listOpenDays(scenario);
    this.dayOfSlot = new Int32Array(scenario.arrivals.length).fill(-1);
    days.forEach(({ from, to }, day) => this.dayOfSlot.fill(day, from, to));
    this.levels = new Float64Array(days.length);
    this.book = new Log.Logbook(scenario, days.length, 0);
  }

  /** Takes back what a stand-in added to its slot's row, since it is no call. */
  discount(slot: number, wait: number, patience: number, weight: number): void {
    this.book.record(this.dayOfSlot[slot], wait, patience, -weight);
  }

  /** Reads each day's level from a finished run, and clears the book for the next. */
  close({ cells }: Log.Logbook): void {
    const { dayOfSlot, levels, book } = this;
    const own = book.cells;
    for (let slot = 0; slot < dayOfSlot.length; slot++) {
      if (dayOfSlot[slot] < 0) continue;
      const at = dayOfSlot[slot] * Log.COLUMNS;
      for (let column = 0; column < Log.WAIT; column++) own[at + column] += cells[slot * Log.COLUMNS + column];
    }
    for (let day = 0; day < levels.length; day++) levels[day] = this.readLevel(day * Log.COLUMNS);
    book.clear();
  }

  private readLevel(at: number): number {
    const count = (column: number): number => Math.round(this.book.cells[at + column]);
    const answeredInTime = count(Log.AT_ONCE) + count(Log.IN_TIME);
    const answered = answeredInTime + count(Log.LATE);
    const net = answered + count(Log.GAVE_UP) + count(Log.GAVE_UP_LATE);
    const arrivals = net + count(Log.GAVE_UP_EARLY) + count(Log.GAVE_UP_EARLY_LATE);
    if (arrivals === 0) return 1;
    const { levelBasis } = this.scenario;
    if (levelBasis === "potential") return (answeredInTime + count(Log.GAVE_UP) + count(Log.GAVE_UP_EARLY)) / arrivals;
    const counted = levelBasis === "answered" ? answered : levelBasis === "net" ? net : arrivals;
    return counted > 0 ? answeredInTime / counted : 0;
  }
}
