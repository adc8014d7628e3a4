import { onDutyOf } from "../../model/rounding.ts";
import { findExcess, openAccounts } from "./accounts.ts";
import type { Finding, Ground } from "./ground.ts";
import { raiseLadders } from "./rungs.ts";

/**
 * The plan without the part of a person that each span could spare. Over a span it is the total that is rounded, so
 * rounding this to the nearest or down takes one person from the span, and not one from every slot.
 */
export function trimLastPeople(ground: Ground, found: Finding): number[] {
  const { scenario, target, rules } = ground.brief;
  const outlook = { ...found, curves: ground.drawCurves(found) };
  const fewer = found.staff.map((people, slot) => Math.max(ground.floors[slot], people - 1));
  ground.deciders.forEach((decider, slot) => {
    const { level } = outlook.curves[slot](onDutyOf([fewer[decider]], rules.lost[decider])[0]);
    if (level < target.levels[slot]) fewer[decider] = found.staff[decider];
  });
  const curve = [...found.staff];
  for (const account of openAccounts(scenario, target, ground.deciders)) {
    const excess = findExcess(scenario, account, found.service);
    const { rungs } = raiseLadders({ ...ground, ceilings: found.staff }, account, outlook, fewer);
    const [most] = rungs
      .flat()
      .map(({ slot, gain }) => ({ slot, spare: Math.min(...excess.map((over, promise) => -over / gain[promise])) }))
      // Where a rule holds a slot up, a whole person may seem spare.
      .filter(({ spare }) => spare > 0 && spare < 1)
      .sort((one, other) => other.spare - one.spare);
    if (most) curve[most.slot] -= most.spare;
  }
  return curve;
}
