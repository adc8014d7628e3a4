import type { Scenario } from "../../model/scenario.ts";
import { type TargetedStudy } from "../../model/study.ts";
import type { Simulation } from "../simulation/types.ts";
import { findWorstResult, type Reading, readSimulation, type Result } from "./readings.ts";

/** "quiet": nobody arrives. */
export type SlotResult = Result | "quiet";

/** What a simulation shows of all that is asked of each slot by itself: its level or its floor, and its caps. */
export function slotResults({ simulation }: { simulation: Simulation }, study: TargetedStudy): SlotResult[] {
  const { arrivals } = study.scenario;
  const bySlot = arrivals.map((): Reading[] => []);
  for (const reading of readSimulation(study, simulation))
    if (reading.over === "slot") bySlot[reading.from].push(reading);
  return bySlot.map((readings, slot) => (arrivals[slot] === 0 ? "quiet" : findWorstResult(readings)));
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
