import type { Scenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";

/** What a plan promises. The wait and the basis that a level is counted on belong to the scenario. */
export interface Target {
  /** The level that the user named, which holds in every slot that has none of its own. */
  level: number;
  /** The least service level of each slot. */
  levels: number[];
  /** A cap on each slot's occupancy. 1 is none. */
  maxOccupancy: number;
  /** A cap on the work that waits at closing, as the seconds that the last people need for it. Infinity is none. */
  overtime: number;
}

/** A bare level stands for the target that it makes with the settings. */
export type TargetOrLevel = Target | number;

export function resolveTarget(scenario: Scenario, asked: TargetOrLevel, settings: Settings): Target {
  if (typeof asked !== "number") return asked;
  const { maxOccupancy, overtime, bySlot } = settings;
  const levels = scenario.arrivals.map((_, slot) => bySlot.serviceLevel?.[slot] ?? asked);
  return { level: asked, levels, maxOccupancy, overtime };
}

export function withLevels(target: Target, change: (level: number) => number): Target {
  return { ...target, level: change(target.level), levels: target.levels.map(change) };
}

export const hasLevelsBySlot = ({ level, levels }: Target): boolean => levels.some((own) => own !== level);
