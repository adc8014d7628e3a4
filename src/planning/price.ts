import { nearestPlainQueue } from "../evaluation/chain/scope.ts";
import { appointChain } from "../evaluation/judge.ts";
import { normalCdf, normalQuantiles } from "../model/normal.ts";
import { type OnProgress, partOf } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { PriceOf, Settings } from "../model/settings.ts";
import { NO_LEVEL, type TargetOrLevel } from "../model/target.ts";
import { formulaPrice } from "../ttga/marginalPrice.ts";
import { roundWithin, toPaid } from "./bounds.ts";
import { type Brief, mapBriefs, writeBrief } from "./brief.ts";
import { type Bracket, bracketAround, sliceBracket } from "./bracket.ts";
import { type DirectMethod, directNeed } from "./direct.ts";
import { FlatSearch } from "./flat/search.ts";
import { spreadsFlat } from "./refinement/deadlines.ts";
import { firstGuess } from "./refinement/firstGuess.ts";
import { poseProblem } from "./refinement/problem.ts";
import { findRequirement } from "./refinement/requirement.ts";
import { TUNING } from "./refinement/tuning.ts";
import { type CurvePair, correctedForShapes } from "./steering/shapedPrice.ts";

/**
 * Evens out what is left of the judge's noise and of the kinks at whole people, by a 1-2-1 mean over neighbours of
 * similar size. Each exchange takes from one slot what it gives the other, so the day's total stays as it was.
 */
function smoothed(prices: number[], need: number[], isFree: boolean[]): number[] {
  const result = [...prices];
  for (let slot = 1; slot < prices.length; slot++) {
    if (!isFree[slot - 1] || !isFree[slot]) continue;
    const likeness = Math.min(need[slot - 1], need[slot]) / Math.max(need[slot - 1], need[slot]);
    const exchange = ((prices[slot] - prices[slot - 1]) * likeness ** 2) / 4;
    result[slot - 1] += exchange;
    result[slot] -= exchange;
  }
  return result;
}

/** The unrounded needs of one stretch at both ends of its bracket, by the chain. */
function needsAround(brief: Brief, bracket: Bracket, onProgress: OnProgress): CurvePair {
  // Both ends are planned in the same way, although a wait may be long enough to be spread flat at only one of them.
  const isFlat = spreadsFlat(brief);
  const [looser, stricter] = [bracket.looser, bracket.stricter].map((end) =>
    poseProblem(end, appointChain(end), isFlat),
  );
  const [onFirst, onSecond] = [partOf(onProgress, 0, 0.6), partOf(onProgress, 0.6, 1)];
  const findBoth = (): number[][] => {
    // The second end starts from the first and aims to share its errors, so that they cancel.
    if (isFlat) {
      const search = new FlatSearch();
      return [search.settle(looser, onFirst), search.settle(stricter, onSecond)];
    }
    const within = (gap: number): number[] => looser.floors.map(() => gap);
    const { first, second } = TUNING.closeForPrice;
    const [looserGuess, stricterGuess] = [looser, stricter].map(firstGuess);
    const { judged: fewer, gaps } = findRequirement(looser, looserGuess, within(first), onFirst);
    const isBound = (slot: number): boolean =>
      fewer[slot] <= looser.floors[slot] || fewer[slot] >= looser.ceilings[slot];
    const levels = normalQuantiles(stricter.target.levels).map((z, slot) =>
      normalCdf(
        z -
          (looser.deadlines.deciders[slot].some((decider) => isBound(decider.slot))
            ? 0
            : Math.max(-2 * first, Math.min(2 * first, gaps[slot]))),
      ),
    );
    const guess = fewer.map((people, slot) => people + stricterGuess[slot] - looserGuess[slot]);
    return [
      fewer,
      findRequirement({ ...stricter, target: { ...stricter.target, levels } }, guess, within(second), onSecond).curve,
    ];
  };
  const [fewer, more] = findBoth();
  const isFree = more.map(
    (people, slot) => !isFlat && people > stricter.floors[slot] && fewer[slot] < looser.ceilings[slot],
  );
  return { fewer, more, isFree };
}

function refinedPrice(brief: Brief, bracket: Bracket, settings: Settings, onProgress?: OnProgress): number[] {
  const plain = nearestPlainQueue(brief.scenario);
  const byChain = plain === brief.scenario ? 1 : 0.3;
  const asAimed = { ...brief, scenario: plain, target: { ...brief.target, levels: brief.target.aims } };
  const parts = mapBriefs(asAimed, partOf(onProgress, 0, byChain), (part, onPart, stretch) => {
    const own = sliceBracket(bracket, stretch);
    return { ...needsAround(part, own, onPart), units: own.units };
  });
  const joined = {
    fewer: parts.flatMap((part) => part.fewer),
    more: parts.flatMap((part) => part.more),
    isFree: parts.flatMap((part) => part.isFree),
  };
  const { looser, stricter } = bracket;
  const extra =
    byChain === 1 ? null : correctedForShapes(joined, [looser, stricter], settings, partOf(onProgress, byChain, 1));
  let first = 0;
  return parts.flatMap(({ fewer, more, isFree, units }) => {
    const prices = more.map((people, slot) => (people - fewer[slot] + (extra?.[first + slot] ?? 0)) / units[slot]);
    first += more.length;
    return smoothed(smoothed(prices, more, isFree), more, isFree);
  });
}

function directPrice(method: DirectMethod, brief: Brief, bracket: Bracket, priceOf: PriceOf): number[] {
  if (method === "formula") {
    const { need, floors, ceilings } = directNeed(method, brief);
    const isBound = (slot: number): boolean => need[slot] < floors[slot] || need[slot] > ceilings[slot];
    return formulaPrice(brief.scenario, brief.target.levels, priceOf).map((price, slot) => (isBound(slot) ? 0 : price));
  }
  const { looser, stricter, units } = bracket;
  const [fewer, more] = [looser, stricter].map((end) => {
    const { need, ...bounds } = directNeed(method, end);
    return roundWithin(need, bounds, "none");
  });
  return more.map((people, slot) => (people - fewer[slot]) / units[slot]);
}

/**
 * The marginal price of staffing: the extra paid people, unrounded, that each slot needs for one more point of service
 * level or, with `settings.priceOf` "wait", for one second less of target wait. It is 0 where a bound sets the staff.
 * A budget is set aside: this is the price of the target, whether or not the hours reach it.
 */
export function marginalPrice(
  scenario: Scenario,
  target: TargetOrLevel,
  settings: Settings,
  onProgress?: OnProgress,
): number[] {
  const { method, priceOf } = settings;
  const brief = writeBrief(scenario, target, settings);
  // Caps alone do not answer to a level, or to the wait that it is counted at.
  if (brief.target.aims.every((aim) => aim === NO_LEVEL)) return brief.target.aims.map(() => 0);
  const bracket = bracketAround(brief, settings);
  const onDuty =
    method === "refined"
      ? refinedPrice(brief, bracket, settings, onProgress)
      : mapBriefs(brief, onProgress, (part, _, stretch) =>
          directPrice(method, part, sliceBracket(bracket, stretch), priceOf),
        ).flat();
  return toPaid(onDuty, brief.rules.lost);
}
