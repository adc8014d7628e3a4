import { slotLoad } from "../../evaluation/erlang.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { stretchesOf } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { NO_LEVEL } from "../../model/target.ts";
import { roundWithin } from "../bounds.ts";
import { sliceColumns } from "../brief.ts";
import { type Account, findExcess, findWorst, holds } from "./accounts.ts";
import { type Finding, findNewBreaches, type Ground, isSamePlan, type Trial } from "./ground.ts";
import type { Search } from "./probes.ts";

const HALVINGS = 60;
const USUAL_ROUNDS = 6;
/** An unrounded plan is scaled to within this share of its people. */
const PRECISION = 2e-4;
/** The share by which a flat plan that misses is raised at a time. */
const RAISE = 0.005;

/** A plan of the same shape with `people` in all, or as near as its bounds allow. Whole people leave a step from its start. */
export function scaleTo(
  shape: number[],
  people: number,
  { floors, ceilings, isWhole }: Pick<Ground, "floors" | "ceilings" | "isWhole">,
): number[] {
  const scale = (factor: number): number[] =>
    roundWithin(
      shape.map((count) => factor * count),
      { floors, ceilings },
      isWhole ? "nearest" : "none",
    );
  let [low, high] = [0, 2 + people];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (sum(scale(middle)) <= people) low = middle;
    else high = middle;
  }
  const [staff, more] = [scale(low), scale(high)];
  let left = people - sum(staff);
  for (let slot = staff.length - 1; slot >= 0 && left >= 1; slot--) {
    if (more[slot] === staff[slot]) continue;
    left -= more[slot] - staff[slot];
    staff[slot] = more[slot];
  }
  return staff;
}

/**
 * Whether a cap sets the staff, and lets them be fewer than the work. Everyone is then busy all the time, so a person
 * does as much in one slot as in any other, and the curves would heap people at random.
 */
export function isBusyThroughout({ ground, accounts }: Omit<Search, "tryPlan">, { staff, service }: Finding): boolean {
  const { scenario, target, rules } = ground.brief;
  const isLedByCap = (account: Account): boolean => {
    const excess = findExcess(scenario, account, service);
    return target.aims.every((aim) => aim === NO_LEVEL) || excess[0] < findWorst(excess);
  };
  const load = sum(staff.map((_, slot) => slotLoad(scenario, slot)));
  return sum(onDutyOf(staff, rules.lost)) < load && accounts.some(isLedByCap);
}

/**
 * Work that can wait has no curve for each slot, and its plan must stay flat. So the plan for every slot is scaled down
 * for as long as the spans hold: each stretch by itself, unless one span covers them all.
 */
export function scaleDown({ ground, accounts, tryPlan }: Search, even: Trial, onProgress: OnProgress): Trial {
  const { scenario, target } = ground.brief;
  const parts = target.over === "day" ? stretchesOf(scenario) : [{ from: 0, to: even.staff.length, scenario }];
  const brackets = parts.map((part) => {
    const shape = even.staff.slice(part.from, part.to);
    const bounds = sliceColumns({ floors: ground.floors, ceilings: ground.ceilings, isWhole: ground.isWhole }, part);
    const step = ground.isWhole ? 1 : PRECISION * sum(shape);
    return { ...part, shape, bounds, step, tooFew: sum(bounds.floors) - step, staff: shape, stride: step };
  });
  for (let round = 0; ; round++) {
    const tries = brackets.map(({ shape, bounds, step, tooFew, staff, stride }) => {
      const steps = Math.round((sum(staff) - tooFew) / (step || 1));
      return steps <= 1 ? null : scaleTo(shape, sum(staff) - Math.min(stride, step * Math.floor(steps / 2)), bounds);
    });
    const staff = brackets.flatMap((bracket, part) => tries[part] ?? bracket.staff);
    const trial = tryPlan(staff, roundOf(onProgress, round, USUAL_ROUNDS));
    if (tries.every((tried) => !tried)) return trial;
    const missed = accounts.filter((account) => !holds(findExcess(scenario, account, trial.service)));
    const troubles = [...findNewBreaches(even, trial), ...missed.map(({ slots }) => slots[0])];
    brackets.forEach((bracket, part) => {
      const tried = tries[part];
      if (!tried) return;
      // The strides grow from one person, since a plan far below its need is slow to judge.
      bracket.stride *= 3;
      if (troubles.some((slot) => slot >= bracket.from && slot < bracket.to)) bracket.tooFew = sum(tried);
      else bracket.staff = tried;
    });
  }
}

/** A flat plan with a few more people in the accounts that it misses, unless seats are what they lack. */
export function scaleUp(ground: Ground, missed: Account[], staff: number[]): number[] | null {
  const raised = [...staff];
  for (const { slots, staffed } of missed) {
    const own = [...new Set([...slots, ...staffed])].sort((one, other) => one - other);
    const [floors, ceilings] = [raised, ground.ceilings].map((people) => own.map((slot) => people[slot]));
    if (floors.some((people, at) => people >= ceilings[at])) continue;
    const people = sum(floors) + (ground.isWhole ? Math.ceil(RAISE * sum(floors)) : RAISE * sum(floors));
    scaleTo(floors, people, { ...ground, floors, ceilings }).forEach((count, at) => (raised[own[at]] = count));
  }
  return isSamePlan(raised, staff) ? null : raised;
}
