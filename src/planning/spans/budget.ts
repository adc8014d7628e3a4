import { hasLevel, isPlainTarget } from "../../evaluation/verdict/conditions.ts";
import { InputError } from "../../model/errors.ts";
import { type OnProgress, partOf } from "../../model/progress.ts";
import { roundStaff } from "../../model/rounding.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { findUsualFloor, hasCaps, type Target } from "../../model/target.ts";
import { boundsOnDuty, paidBounds } from "../bounds.ts";
import { NARROWEST_SPACING } from "../refinement/removals.ts";
import { holdAll, openAccounts } from "./accounts.ts";
import { planCheapest } from "./cheapest.ts";
import { aimInEverySlot, findNewBreaches, type Footing, type Ground, inEverySlot, type Trial } from "./ground.ts";
import { polish } from "./polish.ts";
import { isBusyThroughout, scaleTo } from "./scaling.ts";
import { findShortfall, spendFlat, spendOnCurves } from "./spending.ts";

/** At low levels, starving one slot to feed the next raises the mean, and nobody would roster that. */
const LEAST_SHARE = 0.75;
/** No number of people reaches 100%. */
const HIGHEST_MATCHED = 0.99;

/** What a budget is spent on: the level over the whole range or, where there is none, the caps. */
function aimOverRange(target: Target): Target {
  return { ...target, ...(hasLevel(target) && { maxAsa: Infinity, maxAbandoned: 1 }), over: "range" };
}

/** The people whom the user's own rules put on duty. Refuses a budget that cannot pay for them. */
function findRequired({ brief, isWhole }: Ground, people: number): number[] {
  const { scenario, target, rules } = brief;
  const hasArrivals = scenario.arrivals.map((count) => count > 0);
  const onDuty = boundsOnDuty({ ...brief, target: { ...target, maxOccupancy: 1 } }, "refined", hasArrivals);
  const { floors } = paidBounds(onDuty, rules.lost, isWhole ? "up" : "none");
  if (sum(floors) <= people + 1e-9) return floors;
  const hours = Math.ceil((100 * sum(floors) * scenario.slotSeconds) / 3600) / 100;
  throw new InputError(
    `staffHours is less than the ${hours} paid hours that minStaff alone takes. Raise staffHours, or lower minStaff.`,
    { field: "staffHours" },
  );
}

/** Too few people for the floors are shared in step with the need, with someone in each slot if they go round. */
function shareOut(ground: Ground, { staff, curve }: Footing, people: number, required: number[]): number[] {
  const someone = required.map((least, slot) => Math.max(least, Math.min(1, staff[slot])));
  const floors = [ground.floors.map((least, slot) => Math.max(least, someone[slot])), someone].find(
    (least) => sum(least) <= people,
  );
  return scaleTo(ground.isFlat ? staff : curve, people, { ...ground, floors: floors ?? required });
}

/** Where slots lean on each other the curves may mislead, so plans that were made in other ways set the mark to beat. */
type PlanRival = (ground: Ground, people: number, best: Trial) => number[] | null;

const planEvenly: PlanRival = (ground, people) => {
  const { staff } = ground.planEverySlot(aimInEverySlot(aimOverRange(ground.brief.target)));
  return ground.isFlat && sum(staff) > people ? scaleTo(staff, people, ground) : staff;
};

const planToMatch: PlanRival = (ground, _, { service }) => {
  const { brief } = ground;
  const aim = aimOverRange(brief.target);
  if (ground.isFlat || hasCaps(aim) || ground.spacing <= NARROWEST_SPACING) return null;
  const level = Math.min(HIGHEST_MATCHED, weightedMean(service.meanLevel, brief.scenario.arrivals));
  const target = { ...aim, aims: aim.aims.map(() => level), levels: aim.budget!.floors };
  return planCheapest({ ...ground, brief: { ...brief, target } }).staff;
};

/**
 * The best overall level may leave a day short, or break a cap. Where the hours can pay for such a target, they do, and
 * only the rest goes to the level.
 */
function keepTarget(ground: Ground, best: Trial, people: number, spendRest: (staff: number[]) => Trial[]): Trial {
  const { scenario, target } = ground.brief;
  if (isPlainTarget(target)) return best;
  const accounts = openAccounts(scenario, target, ground.deciders);
  const isKept = ({ service }: Trial): boolean => holdAll(scenario, accounts, service);
  if (isKept(best)) return best;
  const { staff } = target.over === "slot" ? ground.planEverySlot(aimInEverySlot(target)) : planCheapest(ground);
  return sum(staff) > people ? best : (spendRest(staff).find(isKept) ?? best);
}

/**
 * The best overall level that the paid hours can give, with each slot at its floor or above. Where they cannot pay for
 * the floors, these fall to the usual distance under the level that an even share gives, but by no more than a quarter.
 */
export function planWithinBudget(
  ground: Ground,
  budget: NonNullable<Target["budget"]>,
  onProgress?: OnProgress,
): Trial {
  const { scenario, target } = ground.brief;
  const people = roundStaff((budget.hours * 3600) / scenario.slotSeconds, ground.isWhole ? "down" : "none");
  const required = findRequired(ground, people);
  const accounts = openAccounts(scenario, aimOverRange(target), ground.deciders);
  let floors = ground.planEverySlot(inEverySlot(target, budget.floors), partOf(onProgress, 0, 0.3));
  const isShort = sum(floors.staff) > people;
  let start = floors.tryPlan(isShort ? shareOut(ground, floors, people, required) : floors.staff);
  if (accounts.length === 0 || (isShort && ground.isFlat)) return start;
  if (isShort) {
    const level = weightedMean(start.service.meanLevel, scenario.arrivals);
    const lowered = budget.floors.map((floor) => Math.min(floor, Math.max(LEAST_SHARE * level, findUsualFloor(level))));
    floors = ground.planEverySlot(inEverySlot(target, lowered));
    if (sum(floors.staff) > people) return start;
    start = floors.tryPlan(floors.staff);
  }
  const search = { ground, accounts, tryPlan: floors.tryPlan };
  if (hasCaps(aimOverRange(target))) {
    const inStep = search.tryPlan(scaleTo(floors.curve, people, { ...ground, floors: floors.staff }));
    if (isBusyThroughout(search, inStep)) return inStep;
  }
  const spend = (from: Trial, onPart?: OnProgress): Trial =>
    ground.isFlat ? spendFlat(search, from, people) : spendOnCurves(search, from, floors.curve, people, onPart);
  let best = spend(start, partOf(onProgress, 0.3, 0.5));
  for (const planRival of isShort ? [] : [planEvenly, planToMatch]) {
    const staff = planRival(ground, people, best);
    const rival = staff && sum(staff) <= people + 1e-9 ? search.tryPlan(staff) : null;
    const spent = rival && findNewBreaches(start, rival).length === 0 ? spend(rival) : best;
    if (findShortfall(search, spent) < findShortfall(search, best)) best = spent;
  }
  if (ground.isWhole && !ground.isFlat) best = polish(search, best, "serve", partOf(onProgress, 0.5, 1));
  return keepTarget(ground, best, people, (staff) => {
    const kept = search.tryPlan(staff);
    return [spend(kept), kept];
  });
}
