import { durationText } from "../input/values/durations.ts";
import type { JudgeName } from "../model/measures.ts";

const NUMBER = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 1 });

/** "1,234.5". */
export const numberText = (value: number): string => NUMBER.format(value);

/** "80%" or "99.95%": a share that someone chose, in full. */
export const targetPercent = (share: number): string => `${Number((share * 100).toFixed(4))}%`;

/** "81.2%": a share that was measured. */
export const percentText = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** "1 slot", "28 slots". */
export const countText = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "80% within 20 s". */
export function targetText(serviceLevel: number, targetWait: number): string {
  return `${targetPercent(serviceLevel)} ${targetWait > 0 ? `within ${durationText(targetWait)}` : "without waiting"}`;
}

/** Waits read best in seconds for a call centre, and in minutes for a hospital. */
export function waitUnit(targetWait: number): { name: string; symbol: string; seconds: number } {
  return targetWait >= 600
    ? { name: "minute", symbol: "min", seconds: 60 }
    : { name: "second", symbol: "s", seconds: 1 };
}

export const JUDGE_TEXTS: Record<JudgeName, string> = {
  chain: "the exact calculation",
  simulation: "simulation",
  formula: "the formula's approximation",
  "erlang-a": "Erlang A",
  "erlang-c": "Erlang C",
};
