import type { Service } from "../../evaluation/judge.ts";
import type { OnProgress } from "../../model/progress.ts";
import { hasCaps, NO_LEVEL, type Target } from "../../model/target.ts";
import type { Bounds } from "../bounds.ts";
import type { Brief } from "../brief.ts";
import type { Curve } from "./curves.ts";

/** Paid people, and the unrounded need that they were rounded from. */
export interface RoundedPlan {
  staff: number[];
  curve: number[];
}

/** A plan of paid people, and what its judge found. */
export interface Finding {
  staff: number[];
  service: Service;
}

export interface Trial extends Finding {
  /** How far each slot breaks what must hold in every slot: its floor, occupancy, the closing and an even plan. */
  breaches: number[];
  isSure: boolean;
}

export type TryPlan = (staff: number[], onProgress?: OnProgress) => Trial;

/** A plan that meets a target in every slot. */
export interface Footing extends RoundedPlan {
  /** Judges other plans by the same target. */
  tryPlan: TryPlan;
}

/** All that a search over spans needs from a method, for the whole range. Its bounds count paid people. */
export interface Ground extends Bounds {
  brief: Brief;
  isWhole: boolean;
  /** Whether the work can wait so long that it is spread flat. */
  isFlat: boolean;
  /** Slots this far apart hardly feel each other's staff. */
  spacing: number;
  /** For each slot, the slot whose people answer most for its arrivals. */
  deciders: number[];
  planEverySlot(target: Target, onProgress?: OnProgress): Footing;
  /** Each slot's service by the people available in its decider, true for the plan that was judged. */
  drawCurves(found: Finding): Curve[];
  /** The plan with people added wherever a slot lies deeper below its neighbours than `curve` explains. */
  fillHoles(staff: number[], curve: number[]): number[];
}

/** Where the user sets no floor, a slot still keeps this level, or this many times the caps, so that none is starved. */
const UNSPOKEN = { level: 0.05, timesCaps: 3 };

const askOfEverySlot = (target: Target, levels: number[]): Target => ({
  ...target,
  over: "slot",
  aims: levels,
  levels,
  budget: null,
  confidence: null,
});

/** The whole target, caps and all, asked of every slot. */
export const aimInEverySlot = (target: Target): Target =>
  askOfEverySlot(
    target,
    target.aims.map((aim, slot) => Math.max(aim, target.levels[slot], hasCaps(target) ? NO_LEVEL : UNSPOKEN.level)),
  );

/** These levels asked of every slot, and not the caps. */
export function inEverySlot(target: Target, levels: number[]): Target {
  if ([...target.aims, ...levels].every((level) => level === NO_LEVEL)) {
    const maxAbandoned = Math.min(UNSPOKEN.timesCaps * target.maxAbandoned, (1 + target.maxAbandoned) / 2);
    return askOfEverySlot({ ...target, maxAsa: UNSPOKEN.timesCaps * target.maxAsa, maxAbandoned }, levels);
  }
  return askOfEverySlot(
    { ...target, maxAsa: Infinity, maxAbandoned: 1 },
    levels.map((level) => Math.max(UNSPOKEN.level, level)),
  );
}

/** What was broken before, as for want of seats, may be this much worse. */
const STILL_AS_BROKEN = 0.001;

/** The slots in which a trial breaks something that held before, or breaks it further. */
export const findNewBreaches = (before: Trial, after: Trial): number[] =>
  [...after.breaches.keys()].filter(
    (slot) => after.breaches[slot] > (before.breaches[slot] > 0 ? before.breaches[slot] + STILL_AS_BROKEN : 0),
  );

/** In an unrounded plan, the breach that is mended beyond the one found, and the people for each unit of it over √staff. */
const MEND = { beyond: 0.0005, people: 3 };

/**
 * More people in one slot take on calls that would have left, and so can put the next a hair under its floor. This is
 * `lowest`, raised wherever `after` breaks something that held `before`.
 */
export function raiseAtBreaches(ground: Ground, lowest: number[], before: Trial, after: Trial): number[] {
  const raised = [...lowest];
  for (const slot of findNewBreaches(before, after)) {
    const decider = ground.deciders[slot];
    const people = after.staff[decider];
    const step = ground.isWhole ? 1 : MEND.people * Math.sqrt(people + 1) * (after.breaches[slot] + MEND.beyond);
    raised[decider] = Math.min(ground.ceilings[decider], people + Math.min(1, step));
  }
  return raised;
}

export const isSamePlan = (one: number[], other: number[]): boolean =>
  one.every((people, slot) => people === other[slot]);
