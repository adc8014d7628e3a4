import type { StaffingStep } from "../../model/staffing.ts";
import type { Census } from "./census.ts";
import { Tournament } from "./tournament.ts";

/** When the plan repeats: every `period` seconds, from `from` (0 or less) until `until`. */
export interface Repetition {
  period: number;
  from: number;
  until: number;
}

/** Room for the servers of any one stretch. Stretches are played one after another, so they can share it. */
export class Seats {
  readonly onDuty: Tournament;
  readonly leaving: Float64Array;

  constructor(most: number) {
    this.onDuty = new Tournament(most);
    this.leaving = new Float64Array(most);
  }
}

/**
 * When each server is next free, as people are taken in order of arrival. When the plan falls, those who finish first
 * are the ones who leave, so nobody is interrupted and no service starts until fewer are busy than the plan says.
 */
export class Servers {
  private readonly onDuty: Tournament;
  /** When those who went off duty finish, the latest last. A rise in the plan keeps them on before it adds others. */
  private readonly leaving: Float64Array;
  private leavingCount = 0;
  private readonly changes: StaffingStep[];
  private readonly firstChange: number;
  private change = 0;
  private cycle = 0;
  private nextChangeTime = Infinity;

  /** `abovePlan` is told of the service given by those who have gone off duty. */
  constructor(
    steps: StaffingStep[],
    private readonly repetition: Repetition | null,
    private readonly abovePlan: Census,
    seats: Seats,
  ) {
    this.changes = steps.filter((step, index) => index === 0 || step.servers !== steps[index - 1].servers);
    this.onDuty = seats.onDuty;
    this.leaving = seats.leaving;
    const phase = repetition ? repetition.from - this.firstCycle() * repetition.period : 0;
    this.firstChange = Math.max(
      0,
      this.changes.findLastIndex((step) => step.from <= phase),
    );
  }

  reset(): void {
    this.leavingCount = 0;
    this.change = this.firstChange;
    this.cycle = this.firstCycle();
    this.nextChangeTime = this.repetition?.from ?? 0;
    this.onDuty.restart(this.changes[this.change].servers, this.nextChangeTime);
    this.applyChange();
  }

  /** When someone arriving now would start, if they never gave up; Infinity if never. Arrivals must come in order. */
  potentialStart(arrival: number): number {
    for (;;) {
      const start = Math.max(arrival, this.onDuty.earliest());
      if (start < this.nextChangeTime || this.nextChangeTime === Infinity) return start;
      this.applyChange();
    }
  }

  /** Takes up the server that `potentialStart` found. */
  occupyUntil(end: number): void {
    this.onDuty.replaceEarliest(end);
  }

  private firstCycle(): number {
    return this.repetition ? Math.floor(this.repetition.from / this.repetition.period) : 0;
  }

  private applyChange(): void {
    const { onDuty, leaving, abovePlan, changes, repetition } = this;
    const time = this.nextChangeTime;
    const { servers } = changes[this.change++];
    while (onDuty.size > servers) {
      const end = onDuty.pop();
      leaving[this.leavingCount++] = end;
      if (end > time) {
        abovePlan.change(time, 1);
        abovePlan.change(end, -1);
      }
    }
    while (onDuty.size < servers) {
      const end = this.leavingCount > 0 ? leaving[--this.leavingCount] : time;
      onDuty.push(Math.max(time, end));
      if (end > time) {
        abovePlan.change(time, -1);
        abovePlan.change(end, 1);
      }
    }
    if (this.change === changes.length) {
      if (repetition === null || changes.length === 1 || time >= repetition.until) {
        this.nextChangeTime = Infinity;
        return;
      }
      this.change = 0;
      this.cycle++;
    }
    this.nextChangeTime = changes[this.change].from + (repetition ? this.cycle * repetition.period : 0);
  }
}
