import type { Scenario } from "../../model/scenario.ts";
import type { Visit } from "./waitingLine.ts";

/** Times closer than this are the same moment: constant gaps and durations meet exactly, but for rounding. */
export const sameMoment = ({ slotSeconds }: Scenario): number => slotSeconds * 1e-9;

/** What became of one slot's arrivals in one run. Delayed, late and `wait` go by the potential wait. */
export class Outcomes {
  arrived = 0;
  delayed = 0;
  late = 0;
  served = 0;
  answeredInTime = 0;
  gaveUp = 0;
  gaveUpEarly = 0;
  /** Sums of seconds. `answerWait` is over all who do not give up, even if their turn never comes. */
  wait = 0;
  answerWait = 0;
  workServed = 0;

  constructor(private readonly scenario: Scenario) {}

  add({ person, state, wait }: Visit): void {
    const { scenario } = this;
    const isLate = wait > scenario.targetWait + sameMoment(scenario);
    this.arrived++;
    this.wait += wait;
    if (wait > sameMoment(scenario)) this.delayed++;
    if (isLate) this.late++;
    if (state === "gave up") {
      this.gaveUp++;
      if (person.patience <= scenario.shortAbandon) this.gaveUpEarly++;
      return;
    }
    this.answerWait += wait;
    if (state !== "served") return;
    this.served++;
    this.workServed += person.service;
    if (!isLate) this.answeredInTime++;
  }

  /** The service level on the scenario's basis, as those in time and those who count. */
  level(): [inTime: number, counted: number] {
    const { arrived, answeredInTime } = this;
    switch (this.scenario.levelBasis) {
      case "potential":
        return [arrived - this.late, arrived];
      case "offered":
        return [answeredInTime, arrived];
      case "answered":
        return [answeredInTime, arrived - this.gaveUp];
      case "net":
        return [answeredInTime, arrived - this.gaveUpEarly];
    }
  }
}
