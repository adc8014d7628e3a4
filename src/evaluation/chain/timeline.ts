import type { Scenario } from "../../model/scenario.ts";
import { type StaffingStep, staffingSteps, stepAfterEnd } from "../../model/staffing.ts";

/** A number of servers, and the moment at which it next changes: Infinity if it never does. */
export interface Spell {
  servers: number;
  until: number;
}

/** A plan as the spells between its changes, running on past the last slot. */
export class Timeline {
  readonly steps: StaffingStep[];
  readonly stepsBySlot: StaffingStep[][];
  readonly slotSeconds: number;
  private readonly spells: Spell[] = [];
  private readonly period: number;

  constructor(scenario: Scenario, onDuty: number[]) {
    this.slotSeconds = scenario.slotSeconds;
    this.steps = staffingSteps(scenario, onDuty);
    this.stepsBySlot = onDuty.map(() => []);
    for (const step of this.steps) this.stepsBySlot[step.slot].push(step);
    for (const step of scenario.start === "cyclic" ? this.steps : [...this.steps, stepAfterEnd(this.steps)]) {
      if (this.spells.at(-1)?.servers === step.servers) this.spells.pop();
      this.spells.push({ servers: step.servers, until: step.to });
    }
    const repeats = scenario.start === "cyclic" && this.spells.length > 1;
    this.period = repeats ? onDuty.length * scenario.slotSeconds : 0;
    if (!repeats) this.spells[this.spells.length - 1].until = Infinity;
  }

  /** Spells are numbered from 0, and on through the repeats of a cyclic plan. */
  spell(number: number): Spell {
    const { spells, period } = this;
    if (number < spells.length) return spells[number];
    const { servers, until } = spells[number % spells.length];
    return { servers, until: until + Math.floor(number / spells.length) * period };
  }

  /** The number of the spell that holds a moment within the slots. */
  spellNumberAt(time: number): number {
    let low = 0;
    let high = this.spells.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spells[middle].until > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
