import { evaluateLevels } from "../../../src/evaluation/evaluate.ts";
import type { Scenario } from "../../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../../src/model/settings.ts";
import { weightedMean } from "../../../src/model/sums.ts";
import { callCentre } from "../support.ts";

export const OVER_DAY = { levelOver: "day" } as const;

/** Made-up calls for a team of under ten. */
export const smallTeam: typeof callCentre = (fields) =>
  callCentre({ arrivals: [12, 25, 48, 55, 50, 38, 44, 31, 20, 11], handleTime: 180, patience: 345, ...fields });

export function measureLevels(scenario: Scenario, staff: number[], options: Partial<Settings> = {}) {
  const { serviceLevel } = evaluateLevels(scenario, staff, { ...DEFAULT_SETTINGS, ...options });
  const over = (from: number, to?: number) =>
    weightedMean(serviceLevel.slice(from, to), scenario.arrivals.slice(from, to));
  return {
    overall: over(0),
    days: scenario.dayStarts.map((from, day) => over(from, scenario.dayStarts[day + 1])),
    lowest: Math.min(...serviceLevel),
  };
}

/** The plan with one person fewer, for each slot that has any. */
export const listSmaller = (staff: number[]) =>
  staff.flatMap((people, slot) => (people > 0 ? [staff.with(slot, people - 1)] : []));

/** How far any slot lies below both its neighbours. */
export const deepestDip = (staff: number[]) =>
  Math.max(...staff.slice(1, -1).map((people, slot) => Math.min(staff[slot], staff[slot + 2]) - people));
