import type { Scenario } from "../../model/scenario.ts";

// The columns of a row. The first seven count arrivals by what became of them, where "late" goes by the potential wait.
export const AT_ONCE = 0;
export const IN_TIME = 1;
export const LATE = 2;
export const GAVE_UP = 3;
export const GAVE_UP_LATE = 4;
export const GAVE_UP_EARLY = 5;
export const GAVE_UP_EARLY_LATE = 6;
/** The sum of the potential waits. The three columns after it are means over time. */
export const WAIT = 7;
export const QUEUE = 8;
export const OCCUPANCY = 9;
export const ABOVE_PLAN = 10;
/** The sum of the waits of those who do not give up. */
export const ANSWERED_WAIT = 11;
export const COLUMNS = 12;

/** Times closer than this are the same moment: constant gaps and durations meet exactly, but for rounding. */
export const tieSeconds = ({ slotSeconds }: Scenario): number => slotSeconds * 1e-9;

/** What happened in one run: a row for each slot, then for the whole range, each open day and each probe. */
export class Logbook {
  readonly cells: Float64Array;
  /** Seconds of work, for each closing. */
  readonly waitingAtClosing: Float64Array;
  readonly inHandAtClosing: Float64Array;
  /** Person-seconds of service after closing. */
  overtime = 0.5;
  private readonly tie: number;
  private readonly targetWait: number;
  private readonly shortAbandon: number;

  constructor(scenario: Scenario, rows: number, closings: number) {
    this.waitingAtClosing = new Float64Array(closings);
    this.inHandAtClosing = new Float64Array(closings);
    this.cells = new Float64Array(rows * COLUMNS);
    this.tie = tieSeconds(scenario);
    this.targetWait = scenario.targetWait + this.tie;
    this.shortAbandon = scenario.shortAbandon;
  }

  clear(): void {
    this.cells.fill(0);
    this.overtime = 0;
  }

  /** Never true of an endless wait, even with endless patience: their difference is NaN. */
  isAnswered(wait: number, patience: number): boolean {
    return wait - patience <= this.tie;
  }

  /** Notes someone's potential wait and what came of it. */
  record(row: number, wait: number, patience: number, weight: number): void {
    const { cells } = this;
    const at = row * COLUMNS;
    cells[at + WAIT] += weight * wait;
    if (this.isAnswered(wait, patience) || patience === Infinity) {
      cells[at + this.classifyAnswer(wait)] += weight;
      cells[at + ANSWERED_WAIT] += weight * wait;
    } else {
      cells[at + this.classifyGivingUp(wait, patience)] += weight;
    }
  }

  /** What `record` comes to for an arrival who does not wait at all, as most do not. */
  recordNoWait(row: number): void {
    this.cells[row * COLUMNS + AT_ONCE]++;
  }

  private classifyAnswer(wait: number): number {
    if (wait <= this.tie) return AT_ONCE;
    return wait <= this.targetWait ? IN_TIME : LATE;
  }

  private classifyGivingUp(wait: number, patience: number): number {
    const isLate = wait > this.targetWait;
    if (patience <= this.shortAbandon) return isLate ? GAVE_UP_EARLY_LATE : GAVE_UP_EARLY;
    return isLate ? GAVE_UP_LATE : GAVE_UP;
  }
}
