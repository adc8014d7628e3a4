import type { Duty, Roster } from "./roster.ts";

/** People who all do the same work. Nobody is interrupted, so after a fall in the plan more may be busy than work. */
export class Team {
  duty: Duty = { time: -Infinity, planned: 0, working: 0 };
  busy = 0;
  private sumOfEnds = 0;

  constructor(readonly roster: Roster) {}

  canTakeWork(): boolean {
    return this.busy < this.duty.working;
  }

  start(end: number): void {
    this.busy++;
    this.sumOfEnds += end;
  }

  finish(now: number): void {
    this.busy--;
    this.sumOfEnds = this.busy > 0 ? this.sumOfEnds - now : 0;
  }

  /** The seconds that are left of the services under way. */
  workInHand(now: number): number {
    return this.sumOfEnds - this.busy * now;
  }
}
