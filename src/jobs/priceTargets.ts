import { type Scenario, sliceScenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { sum } from "../model/sums.ts";
import { NO_LEVEL, type Target, withLevels } from "../model/target.ts";

const LEVEL_POINTS = 7;
const LEVELS_ABOVE_NONE = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95];
const LEVEL_STEPS = [0.05, 0.02, 0.01, 0.005, 0.002, 0.001];
const MOST_OF_THE_WAY = 0.75;
const WAIT_POINTS = 6;
const WAIT_STEPS = [3600, 1800, 600, 300, 120, 60, 30, 10, 5, 2];

/** Evenly spaced service levels around the target, which is one of them: 65% to 95% for 80%. */
export function levelsAround(serviceLevel: number): number[] {
  if (serviceLevel === NO_LEVEL) return [NO_LEVEL, ...LEVELS_ABOVE_NONE];
  const room = Math.min(serviceLevel, 1 - serviceLevel);
  const step = LEVEL_STEPS.find((size) => size <= room / 2 + 1e-9) ?? room / 2;
  const levelAt = (steps: number): number =>
    steps === 0 ? serviceLevel : Number((serviceLevel + steps * step).toFixed(12));
  const above = [3, 2, 1].find((steps) => levelAt(steps) < 1 - step / 4) ?? 0;
  const levels = Array.from({ length: LEVEL_POINTS }, (_, at) => levelAt(at - (LEVEL_POINTS - 1 - above)));
  return levels.filter((level) => level > 0);
}

/** Moves every slot's level by as many points as the named one, but no more than most of the way to 0 or 100%. */
export function moveTarget(target: Target, level: number): Target {
  const step = level - target.level;
  return withLevels(target, (own) =>
    own === target.level ? level : own + Math.min(MOST_OF_THE_WAY * (1 - own), Math.max(-MOST_OF_THE_WAY * own, step)),
  );
}

/** Evenly spaced waits from half the target to three times it. From a target of 0, they go by the handle time. */
export function waitsAround({ targetWait, handleTime }: Scenario): number[] {
  if (targetWait > 0) return Array.from({ length: WAIT_POINTS }, (_, at) => (targetWait * (at + 1)) / 2);
  const meanHandleTime = sum(handleTime) / handleTime.length;
  const step = WAIT_STEPS.find((size) => size <= meanHandleTime / 20) ?? 1;
  return Array.from({ length: WAIT_POINTS }, (_, at) => at * step);
}

export interface Sample {
  scenario: Scenario;
  /** Where it starts in the whole. */
  firstSlot: number;
}

/**
 * The whole scenario if it is within the limits. Else the run of whole days that is, or failing that one day, whose
 * volume is nearest to that of the days that carry the arrivals: closed days must not pass for typical ones.
 */
export function sampleOf(scenario: Scenario, limits: { slots: number; arrivals: number }): Sample {
  const { arrivals, dayStarts } = scenario;
  const starts = [...dayStarts, arrivals.length];
  const before = [0];
  for (const count of arrivals) before.push(before[before.length - 1] + count);
  const total = before[arrivals.length];
  const share = Math.min(limits.slots / arrivals.length, limits.arrivals / total);
  const days = Math.max(1, Math.floor(share * dayStarts.length));
  if (days >= dayStarts.length) return { scenario, firstSlot: 0 };

  const volumes = starts.slice(days).map((end, day) => before[end] - before[starts[day]]);
  const typical = sum(volumes.map((volume) => volume ** 2)) / sum(volumes);
  const distances = volumes.map((volume) => Math.abs(volume - typical));
  const firstDay = distances.reduce((best, distance, day) => (distance < distances[best] ? day : best), 0);
  const [from, to] = [starts[firstDay], starts[firstDay + days]];
  return { firstSlot: from, scenario: sliceScenario(scenario, from, to) };
}

/** The settings with their inputs by slot cut down to a sample's slots. */
export function settingsForSample(settings: Settings, { scenario, firstSlot }: Sample): Settings {
  const columns = Object.entries(settings.bySlot).map(([name, values]) => [
    name,
    values?.slice(firstSlot, firstSlot + scenario.arrivals.length),
  ]);
  return { ...settings, bySlot: Object.fromEntries(columns) };
}
