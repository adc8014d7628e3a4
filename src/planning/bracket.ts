import { normalCdf, normalDensity, normalQuantiles } from "../model/normal.ts";
import { type Stretch, withTargetWait } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { findUsualFloor, NO_LEVEL } from "../model/target.ts";
import { type Brief, sliceBrief } from "./brief.ts";
import { balanceLevels } from "./spans/balancedLevels.ts";

/** Briefs for every slot on either side of the real one, and how many units of the price lie between them in each slot. */
export interface Bracket {
  looser: Brief;
  stricter: Brief;
  units: number[];
}

const ONE_POINT = 0.01;
/** Wide enough to span the judge's error and the kinks at whole people, narrow enough to be a slope. */
const Z_REACH = 0.2;
const WAIT_REACH = 0.2;

function bracketLevel(brief: Brief, { slotFloor }: Settings): Bracket {
  const { target } = brief;
  const scores = normalQuantiles(target.aims);
  const at = (shift: number): Brief => {
    const aims = scores.map((z) => normalCdf(z + shift));
    // A floor that the user did not name moves with the level.
    const floors = slotFloor === null ? aims.map(findUsualFloor) : target.levels;
    return { ...brief, target: { ...target, aims, levels: target.over === "slot" ? aims : floors } };
  };
  return {
    looser: at(-Z_REACH),
    stricter: at(Z_REACH),
    units: scores.map((z, slot) =>
      target.aims[slot] === NO_LEVEL ? Infinity : (2 * Z_REACH * normalDensity(z)) / ONE_POINT,
    ),
  };
}

function bracketWait(brief: Brief): Bracket {
  const { scenario } = brief;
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

export function bracketAround(brief: Brief, settings: Settings): Bracket {
  const bracket = settings.priceOf === "level" ? bracketLevel(brief, settings) : bracketWait(brief);
  if (brief.target.over === "slot") return bracket;
  const model = settings.method === "erlang-c" ? "erlang-c" : "erlang-a";
  const [looser, stricter] = [bracket.looser, bracket.stricter].map((end) => balanceLevels(end, model));
  return {
    looser: { ...bracket.looser, target: looser.target },
    stricter: { ...bracket.stricter, target: stricter.target },
    units: bracket.units.map((units, slot) => (stricter.isCapped[slot] ? Infinity : units)),
  };
}

/** The bracket of one stretch, for that stretch's kind of queue. */
export function sliceBracket({ looser, stricter, units }: Bracket, stretch: Stretch): Bracket {
  const slice = (end: Brief): Brief => {
    const { targetWait, shortAbandon } = end.scenario;
    return sliceBrief(end, { ...stretch, scenario: { ...stretch.scenario, targetWait, shortAbandon } });
  };
  return { looser: slice(looser), stricter: slice(stricter), units: units.slice(stretch.from, stretch.to) };
}
