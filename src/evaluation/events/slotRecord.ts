import type { Run } from "./centre.ts";
import type { Outcomes } from "./outcomes.ts";
import { Ratio } from "./ratio.ts";

/** One slot's figures over all runs. */
export class SlotRecord {
  readonly tpod = new Ratio();
  readonly serviceLevel = new Ratio();
  readonly delayed = new Ratio();
  readonly abandoned = new Ratio();
  readonly meanWait = new Ratio();
  readonly meanQueue = new Ratio();
  readonly occupancy = new Ratio();
  readonly abovePlan = new Ratio();
  readonly asa = new Ratio();
  readonly offeredLevel = new Ratio();
  readonly waitingAtClosing = new Ratio();
  readonly inHandAtClosing = new Ratio();
  readonly arrived = new Ratio();

  constructor(private readonly onDuty: number) {}

  /** `slot` is its place in the run. */
  add(outcomes: Outcomes, run: Run, slot: number): void {
    const { arrived } = outcomes;
    this.arrived.add(arrived);
    this.tpod.add(outcomes.late, arrived);
    this.serviceLevel.add(...outcomes.level());
    this.delayed.add(outcomes.delayed, arrived);
    this.abandoned.add(outcomes.gaveUp, arrived);
    this.meanWait.add(outcomes.wait, arrived);
    this.asa.add(outcomes.answerWait, arrived - outcomes.gaveUp);
    this.offeredLevel.add(outcomes.answeredInTime, arrived);
    this.meanQueue.add(run.queue[slot]);
    this.occupancy.add(run.busy[slot], this.onDuty);
    this.abovePlan.add(run.above[slot]);
    this.waitingAtClosing.add(run.waitingAtClosing[slot]);
    this.inHandAtClosing.add(run.inHandAtClosing[slot]);
  }
}
