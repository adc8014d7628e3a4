import type { ErlangModel } from "../../evaluation/erlang.ts";
import { boundedQuantile, normalCdf } from "../../model/normal.ts";
import { hasCaps, type Target } from "../../model/target.ts";
import { type Brief, mapBriefs } from "../brief.ts";
import { poseUnjudged } from "../refinement/problem.ts";
import { holds, openAccounts, plus } from "./accounts.ts";
import { type Curve, type SlotService, steadyCurves } from "./curves.ts";
import { aimInEverySlot, inEverySlot } from "./ground.ts";

export interface Balance {
  target: Target;
  /** Whether a cap, and not the level, sets the staff of each slot's span. */
  isCapped: boolean[];
}

const HALVINGS = 24;
/** In z. No slot goes above the first, which only a lack of seats would ask for. */
const [HIGHEST, LOWEST] = [3.5, -2.5];

/** The service where a curve crosses a level. */
function findCrossing(curve: Curve, level: number, near: number): SlotService {
  let people = Math.round(near);
  while (curve(people).level < level) people++;
  while (people > 1 && curve(people - 1).level >= level) people--;
  const [below, above] = [curve(people - 1).level, curve(people).level];
  return curve(people - (above - level) / (above - below));
}

/**
 * A target over a day or a range as a level for each slot, at which one more person would do as much in any slot as in
 * any other. Each slot's level is taken to be normal in its staff, so these levels move smoothly with the target, as
 * a price needs. Work that is spread flat keeps its level in every slot.
 */
export function balanceLevels(brief: Brief, model: ErlangModel): Balance {
  const { scenario, target } = brief;
  const asAimed = aimInEverySlot(target);
  const isCapped = target.aims.map(() => false);
  const problems = mapBriefs({ ...brief, target: asAimed }, undefined, poseUnjudged);
  if (problems.some(({ deadlines }) => deadlines.isFlat)) return { target: asAimed, isCapped };
  const peoplePerZ = problems.flatMap(({ response }) => response.peoplePerZ);
  const load = problems.flatMap(({ deadlines }) => deadlines.workload);
  const curves = steadyCurves(scenario, model);
  const scoreAt = (people: number, slot: number): number => boundedQuantile(curves[slot](people).level);
  const least = problems
    .flatMap(({ floors }) => floors)
    .map((people, slot) =>
      Math.max(LOWEST, boundedQuantile(target.levels[slot]), people > 0 ? scoreAt(people, slot) : LOWEST),
    );
  const most = problems
    .flatMap(({ ceilings }) => ceilings)
    .map((people, slot) => (people < Infinity ? Math.min(HIGHEST, scoreAt(people, slot)) : HIGHEST));

  const levels = [...asAimed.levels];
  for (const { slots, rate } of openAccounts(scenario, target, [...levels.keys()])) {
    // A person is worth arrivals × φ(z) ÷ peoplePerZ, so at equal worth z² differs by slot only by this.
    const findLevel = (slot: number, height: number): number => {
      const square = height + 2 * Math.log(scenario.arrivals[slot] / peoplePerZ[slot]);
      return normalCdf(Math.min(most[slot], Math.max(least[slot], Math.sign(square) * Math.sqrt(Math.abs(square)))));
    };
    const findExcess = (slot: number, level: number): number[] =>
      rate(hasCaps(target) ? findCrossing(curves[slot], level, 1 + load[slot]) : { level, abandoned: 0, asa: 0 }).map(
        (share) => scenario.arrivals[slot] * (share - 1),
      );
    const sumExcess = (height: number): number[] =>
      slots.map((slot) => findExcess(slot, findLevel(slot, height))).reduce((one, other) => plus(one, other));
    let [low, high] = [-50, 50];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (holds(sumExcess(middle))) high = middle;
      else low = middle;
    }
    const [overLevel, ...overCaps] = sumExcess(low);
    for (const slot of slots) {
      levels[slot] = findLevel(slot, high);
      isCapped[slot] = overLevel <= 0 && !holds(overCaps);
    }
  }
  return { target: inEverySlot(target, levels), isCapped };
}
