import { weightedMean } from "../../../model/sums.ts";
import { findUsualFloor } from "../../../model/target.ts";
import type { Span } from "../timeline.ts";
import type { SlotDemand } from "./demands.ts";
import type { Judged } from "./judging.ts";
import type { Task } from "./task.ts";

/** What each slot of a sector keeps while people go where they serve most. */
export interface Floors {
  slots: SlotDemand[];
  /** The user's own levels, which are kept at any price in overall level; lower levels; or only some people. */
  kind: "asked" | "lowered" | "people";
}

/** Under this level a queue is swamped, and a floor on its level tells little. */
const SWAMPED = 0.4;
/** Whole people may just miss a lowered floor, which then gives way by so much in turn before it is given up. */
const EASINGS = [0, 0.02, 0.05, 0.1];
/** The shares of its people under an even spread that a slot then keeps, in turn. It always keeps someone. */
const SHARES = [0.75, 0.4, 0];

export const findLevel = ({ ground }: Task, { service }: Judged, { from, to }: Span): number =>
  weightedMean(service.meanLevel.slice(from, to), ground.brief.scenario.arrivals.slice(from, to));

/** The floors to try in turn, each lower than the last. `even` spreads the people in step with the plan. */
export function listFloors(task: Task, even: Judged, sector: Span): Floors[] {
  const { ground, study } = task;
  const { scenario, target } = ground.brief;
  const { from, to } = sector;
  const level = findLevel(task, even, sector);
  const asked = (
    target.over === "slot" ? target.aims.map((aim) => study.settings.slotFloor ?? findUsualFloor(aim)) : target.levels
  ).slice(from, to);
  const demand = (findFloor: (asked: number) => number, share: number): SlotDemand[] =>
    asked.map((own, by) => {
      const [slot, people, floor] = [from + by, even.staff[from + by], findFloor(own)];
      const isServed = scenario.arrivals[slot] > 0;
      const onDuty = Math.ceil(ground.brief.rules.minStaff[slot] / (1 - ground.brief.rules.shrinkage[slot]) - 1e-9);
      const least = Math.max(Math.min(ground.floors[slot], onDuty), Number(isServed), Math.floor(share * people));
      return {
        people: Math.min(least, Math.ceil(people)),
        accepts: isServed && people > 0 && floor > 0 ? (service) => service.level >= floor : null,
        isSpared: false,
      };
    });
  const isWithinReach = level >= weightedMean(asked, scenario.arrivals.slice(from, to)) && asked.some(Boolean);
  const floors: Floors[] = isWithinReach ? [{ kind: "asked", slots: demand((own) => own, 0) }] : [];
  for (const easing of level >= SWAMPED ? EASINGS : [])
    floors.push({ kind: "lowered", slots: demand((own) => Math.min(own, findUsualFloor(level)) - easing, 0) });
  for (const share of SHARES) floors.push({ kind: "people", slots: demand(() => 0, share) });
  return floors;
}
