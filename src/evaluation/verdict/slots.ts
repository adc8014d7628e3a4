import type { Scenario } from "../../model/scenario.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import type { Simulation } from "../simulation/types.ts";

/** "borderline": below the target, by no more than chance explains. "quiet": nobody arrives. */
export type SlotResult = "met" | "borderline" | "missed" | "unclear" | "quiet";

/** A slot is unclear unless its interval rules out a shortfall this large. */
export const tolerableDoubt = (level: number): number => Math.min(0.05, (1 - level) / 2);

/** What a simulation shows of each slot. `missed` is its `missedSlots`. */
export function slotResults(
  { missed, simulation }: { missed: boolean[]; simulation: Simulation },
  study: TargetedStudy,
): SlotResult[] {
  return studyTarget(study).levels.map((level, slot) => {
    if (study.scenario.arrivals[slot] === 0) return "quiet";
    if (missed[slot]) return "missed";
    if (simulation.low.serviceLevel[slot] < level - tolerableDoubt(level)) return "unclear";
    return simulation.serviceLevel[slot] < level ? "borderline" : "met";
  });
}

/** The slots in which somebody arrives. */
export function busySlots({ scenario }: { scenario: Scenario }): number[] {
  return scenario.arrivals.flatMap((count, slot) => (count > 0 ? [slot] : []));
}

export function lowestSlot(slots: number[], values: number[]): number {
  return slots.reduce((lowest, slot) => (values[slot] < values[lowest] ? slot : lowest));
}

/** The slot that stands worst against its own target. */
export function weakestSlot(slots: number[], levels: number[], targets: number[]): number {
  const margins = levels.map((level, slot) => level - targets[slot]);
  return lowestSlot(slots, margins);
}
