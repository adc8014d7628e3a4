import { snapToWhole } from "../../model/rounding.ts";
import type { Scenario } from "../../model/scenario.ts";

/** Who works from a moment on. */
export interface Duty {
  time: number;
  /** The people whom the plan has on duty: none after closing. */
  planned: number;
  /** The people who take work: after closing, those who stay. */
  working: number;
}

/** The slot of a repeating range that a slot before or after it stands for. */
export const slotInCycle = (slot: number, slots: number): number => ((slot % slots) + slots) % slots;

/** A team's plan, read for any slot: before and after the range it repeats if it is cyclic, and else is closed. */
export class Roster {
  /** Somebody will always come on duty again. */
  readonly goesOnForEver: boolean;
  private readonly onDuty: number[];
  private readonly staying: number[];

  constructor(
    private readonly scenario: Scenario,
    onDuty: number[],
  ) {
    this.onDuty = onDuty.map(snapToWhole);
    this.goesOnForEver = scenario.start === "cyclic" && this.onDuty.some((people) => people > 0);
    // The last open slot's people stay, and a fraction stays as one. The lap before matters where the range repeats.
    this.staying = [];
    for (let slot = -onDuty.length, people = 0; slot < onDuty.length; slot++) {
      if (this.isOpen(slot)) people = Math.ceil(this.onDuty[this.place(slot)]);
      if (slot >= 0) this.staying.push(people);
    }
  }

  isOpen(slot: number): boolean {
    const place = this.place(slot);
    return this.scenario.arrivals[place] > 0 || this.onDuty[place] > 0;
  }

  /** A fraction of a person works that share of the slot, from its start. */
  dutiesIn(slot: number): Duty[] {
    const { slotSeconds } = this.scenario;
    const time = slot * slotSeconds;
    const place = this.place(slot);
    if (!this.isOpen(slot)) {
      return [{ time, planned: 0, working: this.staying[Math.min(place, this.staying.length - 1)] }];
    }
    const people = this.onDuty[place];
    const duties = [{ time, planned: Math.ceil(people), working: Math.ceil(people) }];
    const whole = Math.floor(people);
    if (people > whole) duties.push({ time: time + (people - whole) * slotSeconds, planned: whole, working: whole });
    return duties;
  }

  private place(slot: number): number {
    return this.scenario.start === "cyclic" ? slotInCycle(slot, this.onDuty.length) : slot;
  }
}
