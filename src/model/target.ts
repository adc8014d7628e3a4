import type { Scenario } from "./scenario.ts";
import type { LevelSpan, Settings } from "./settings.ts";
import { weightedMean } from "./sums.ts";

/** The service level of a target that is caps alone. */
export const NO_LEVEL = 0;

/** How far below its level a slot may fall, where the level holds over more than a slot and no floor is given. */
export const USUAL_DIP = 0.2;

export const findUsualFloor = (level: number): number => Math.max(NO_LEVEL, level - USUAL_DIP);

/** What a plan promises. The wait and the basis that a level is counted on belong to the scenario. */
export interface Target {
  /** The level that the user named, which is asked of every slot that has none of its own. */
  level: number;
  /** The span over which the level and the caps on waiting and giving up must hold. */
  over: LevelSpan;
  /** The level that is asked of each slot. A day or a range must reach their mean, weighted by arrivals. */
  aims: number[];
  /** The least service level of each slot: its aim or, over a day or a range, its floor. */
  levels: number[];
  /** A cap on the mean wait of those answered. Infinity is none. */
  maxAsa: number;
  /** A cap on the share who give up. 1 is none. */
  maxAbandoned: number;
  /** The share of days whose own achieved level must reach the day's. null: it is reached on average. */
  confidence: number | null;
  /** The paid hours within which the plan gives the best overall level, and the floors that it keeps if it can. */
  budget: { hours: number; floors: number[] } | null;
  /** A cap on each slot's occupancy. 1 is none. */
  maxOccupancy: number;
  /** A cap on the work that waits at closing, as the seconds that the last people need for it. Infinity is none. */
  overtime: number;
}

/** A bare level stands for the target that it makes with the settings. */
export type TargetOrLevel = Target | number;

export function resolveTarget(scenario: Scenario, asked: TargetOrLevel, settings: Settings): Target {
  if (typeof asked !== "number") return asked;
  const { levelOver, slotFloor, maxAsa, maxAbandoned, confidence, staffHours, maxOccupancy, overtime } = settings;
  const aims = scenario.arrivals.map((_, slot) => settings.bySlot.serviceLevel?.[slot] ?? asked);
  const floors = aims.map((aim) => slotFloor ?? findUsualFloor(aim));
  return {
    level: asked,
    over: levelOver,
    aims,
    levels: levelOver === "slot" ? aims : floors,
    maxAsa,
    maxAbandoned,
    confidence,
    budget: staffHours === null ? null : { hours: staffHours, floors },
    maxOccupancy,
    overtime,
  };
}

/** The target with other levels asked of it. The floors under a day or a range stay as they are. */
export function withLevels(target: Target, change: (level: number) => number): Target {
  const aims = target.aims.map(change);
  return { ...target, level: change(target.level), aims, levels: target.over === "slot" ? aims : target.levels };
}

export const hasCaps = ({ maxAsa, maxAbandoned }: Target): boolean => maxAsa < Infinity || maxAbandoned < 1;

export const hasLevelsBySlot = ({ level, aims }: Target): boolean => aims.some((own) => own !== level);

/** Slots over which a target holds together, from `from` up to `to`, and the level that they must reach. */
export interface TargetSpan {
  from: number;
  to: number;
  level: number;
}

export const listSlots = ({ from, to }: Pick<TargetSpan, "from" | "to">): number[] =>
  Array.from({ length: to - from }, (_, by) => from + by);

/** The slots, the days or the range over which a target holds. Those in which nobody arrives are left out. */
export function listSpans({ arrivals, dayStarts }: Scenario, { over, aims }: Target): TargetSpan[] {
  const starts = { slot: [...arrivals.keys()], day: dayStarts, range: [0] }[over];
  return starts.flatMap((from, index) => {
    const to = starts[index + 1] ?? arrivals.length;
    const weights = arrivals.slice(from, to);
    return weights.some((count) => count > 0) ? [{ from, to, level: weightedMean(aims.slice(from, to), weights) }] : [];
  });
}

/** The target with a level of its own for each span of `listSpans`. The floors stay as they are. */
export function withSpanLevels(scenario: Scenario, target: Target, levels: number[]): Target {
  const aims = [...target.aims];
  listSpans(scenario, target).forEach(({ from, to }, span) => aims.fill(levels[span], from, to));
  return { ...target, aims, levels: target.over === "slot" ? aims : target.levels };
}
