import { nearestPlainQueue } from "../evaluation/chain/scope.ts";
import { appointChain } from "../evaluation/judge.ts";
import { normalCdf, normalDensity, normalQuantiles } from "../model/normal.ts";
import { type OnProgress, partOf } from "../model/progress.ts";
import { type Scenario, withTargetWait } from "../model/scenario.ts";
import type { PriceOf, Settings } from "../model/settings.ts";
import type { TargetOrLevel } from "../model/target.ts";
import { formulaPrice } from "../ttga/marginalPrice.ts";
import { roundWithin, toPaid } from "./bounds.ts";
import { type Brief, mapBriefs, writeBrief } from "./brief.ts";
import { type DirectMethod, directNeed } from "./direct.ts";
import { FlatSearch } from "./flat/search.ts";
import { spreadsFlat } from "./refinement/deadlines.ts";
import { firstGuess } from "./refinement/firstGuess.ts";
import { poseProblem } from "./refinement/problem.ts";
import { findRequirement } from "./refinement/requirement.ts";
import { TUNING } from "./refinement/tuning.ts";
import { type CurvePair, correctedForShapes } from "./steering/shapedPrice.ts";

/** Briefs on either side of the real one, and how many units of the price lie between them in each slot. */
interface Bracket {
  looser: Brief;
  stricter: Brief;
  units: number[];
}

const ONE_POINT = 0.01;
/** Wide enough to span the judge's error and the kinks at whole people, narrow enough to be a slope. */
const Z_REACH = 0.2;
const WAIT_REACH = 0.2;

function bracketAround(brief: Brief, priceOf: PriceOf): Bracket {
  const { scenario, target } = brief;
  if (priceOf === "level") {
    const scores = normalQuantiles(target.levels);
    const at = (shift: number): Brief => ({
      ...brief,
      target: { ...target, levels: scores.map((z) => normalCdf(z + shift)) },
    });
    return {
      looser: at(-Z_REACH),
      stricter: at(Z_REACH),
      units: scores.map((z) => (2 * Z_REACH * normalDensity(z)) / ONE_POINT),
    };
  }
  const { targetWait, handleTime, patience } = scenario;
  const timeScale = handleTime.reduce((least, time) => Math.min(least, time), patience);
  const reach = WAIT_REACH * Math.max(targetWait, timeScale / 20);
  const at = (wait: number): Brief => ({ ...brief, scenario: withTargetWait(scenario, wait) });
  const shorter = Math.max(0, targetWait - reach);
  return {
    looser: at(targetWait + reach),
    stricter: at(shorter),
    units: handleTime.map(() => targetWait + reach - shorter),
  };
}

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
function needsAround(brief: Brief, priceOf: PriceOf, onProgress: OnProgress): CurvePair {
  const bracket = bracketAround(brief, priceOf);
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

function refinedPrice(brief: Brief, settings: Settings, onProgress?: OnProgress): number[] {
  const plain = nearestPlainQueue(brief.scenario);
  const byChain = plain === brief.scenario ? 1 : 0.3;
  const parts = mapBriefs({ ...brief, scenario: plain }, partOf(onProgress, 0, byChain), (part, onPart) => ({
    ...needsAround(part, settings.priceOf, onPart),
    units: bracketAround(part, settings.priceOf).units,
  }));
  const joined = {
    fewer: parts.flatMap((part) => part.fewer),
    more: parts.flatMap((part) => part.more),
    isFree: parts.flatMap((part) => part.isFree),
  };
  const { looser, stricter } = bracketAround(brief, settings.priceOf);
  const extra =
    byChain === 1 ? null : correctedForShapes(joined, [looser, stricter], settings, partOf(onProgress, byChain, 1));
  let first = 0;
  return parts.flatMap(({ fewer, more, isFree, units }) => {
    const prices = more.map((people, slot) => (people - fewer[slot] + (extra?.[first + slot] ?? 0)) / units[slot]);
    first += more.length;
    return smoothed(smoothed(prices, more, isFree), more, isFree);
  });
}

function directPrice(method: DirectMethod, brief: Brief, priceOf: PriceOf): number[] {
  if (method === "formula") {
    const { need, floors, ceilings } = directNeed(method, brief);
    const isBound = (slot: number): boolean => need[slot] < floors[slot] || need[slot] > ceilings[slot];
    return formulaPrice(brief.scenario, brief.target.levels, priceOf).map((price, slot) => (isBound(slot) ? 0 : price));
  }
  const { looser, stricter, units } = bracketAround(brief, priceOf);
  const [fewer, more] = [looser, stricter].map((end) => {
    const { need, ...bounds } = directNeed(method, end);
    return roundWithin(need, bounds, "none");
  });
  return more.map((people, slot) => (people - fewer[slot]) / units[slot]);
}

/**
 * The marginal price of staffing: the extra paid people, unrounded, that each slot needs for one more point of service
 * level or, with `settings.priceOf` "wait", for one second less of target wait. It is 0 where a bound sets the staff.
 */
export function marginalPrice(
  scenario: Scenario,
  target: TargetOrLevel,
  settings: Settings,
  onProgress?: OnProgress,
): number[] {
  const { method, priceOf } = settings;
  const brief = writeBrief(scenario, target, settings);
  const onDuty =
    method === "refined"
      ? refinedPrice(brief, settings, onProgress)
      : mapBriefs(brief, onProgress, (part) => directPrice(method, part, priceOf)).flat();
  return toPaid(onDuty, brief.rules.lost);
}
