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
  readonly days: { from: number; to: number }[];
  readonly levels: Float64Array;
  private readonly dayOfSlot: Int32Array;
  private readonly book: Log.Logbook;

  constructor(private readonly scenario: Scenario) {
    const days = listOpenDays(scenario);
    this.days = days;
    this.dayOfSlot = new Int32Array(scenario.arrivals.length);
    days.forEach(({ from, to }, day) => this.dayOfSlot.fill(day, from, to));
    this.levels = new Float64Array(days.length);
    this.book = new Log.Logbook(scenario, days.length, 0);
  }

  /** Takes back what a stand-in added to its slot's row, since it is no call. */
  discount(slot: number, wait: number, patience: number, weight: number): void {
    this.book.record(this.dayOfSlot[slot], wait, patience, -weight);
  }

  /** Adds the sum of a column over the day's slots. */
  add(day: number, column: number, amount: number): void {
    this.book.cells[day * Log.COLUMNS + column] += amount;
  }

  /** Works out each day's level, and clears the book for the next run. */
  close(): void {
    for (let day = 0; day < this.levels.length; day++) this.levels[day] = this.readLevel(day * Log.COLUMNS);
    this.book.clear();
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
