import type { ErlangModel } from "../../evaluation/erlang.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Target } from "../../model/target.ts";
import { paidBounds, roundWithin, toPaid } from "../bounds.ts";
import type { Brief } from "../brief.ts";
import { directNeed } from "../direct.ts";
import { readCurves, steadyCurves } from "./curves.ts";
import { type Footing, type Ground, inEverySlot, type Trial } from "./ground.ts";

/** An Erlang method is judged by its own curves, on which no slot touches another. */
export function layErlangGround(model: ErlangModel, brief: Brief, isWhole: boolean): Ground {
  const { scenario, rules } = brief;
  const rounding = isWhole ? "up" : "none";
  const curves = steadyCurves(scenario, model);
  const findNeed = (target: Target): ReturnType<typeof directNeed> => directNeed(model, { ...brief, target });
  const bounds = paidBounds(findNeed(inEverySlot(brief.target, brief.target.levels)), rules.lost, rounding);

  function planEverySlot(target: Target): Footing {
    const curve = toPaid(findNeed(target).need, rules.lost);
    const tryPlan = (staff: number[]): Trial => {
      const service = readCurves(curves, onDutyOf(staff, rules.lost));
      const breaches = service.meanLevel.map((level, slot) => Math.max(0, target.levels[slot] - level - 1e-12));
      return { staff, service, breaches, isSure: true };
    };
    return { staff: roundWithin(curve, bounds, rounding), curve, tryPlan };
  }

  return {
    floors: bounds.floors,
    ceilings: bounds.ceilings.map((people, slot) => (scenario.arrivals[slot] > 0 ? people : bounds.floors[slot])),
    brief,
    isWhole,
    isFlat: false,
    spacing: 0,
    deciders: [...scenario.arrivals.keys()],
    planEverySlot,
    drawCurves: () => curves,
    fillHoles: (staff) => staff,
  };
}
