import { durationText } from "../input/values/durations.ts";
import { listText, type Naming } from "../input/values/text.ts";
import { type Calendar, slotLabel } from "../model/calendar.ts";
import type { Evaluation, JudgeName } from "../model/measures.ts";
import { largest } from "../model/sums.ts";

const NUMBER = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 1 });

/** "1,234.5". */
export const numberText = (value: number): string => NUMBER.format(value);

/** "80%" or "99.95%": a share that someone chose, in full. */
export const targetPercent = (share: number): string => `${Number((share * 100).toFixed(4))}%`;

/** "81.2%": a share that was measured. */
export const percentText = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** As `percentText`, with more decimals where a share just beside a limit would read as the limit itself. */
export function percentAgainst(share: number, limit: number): string {
  const shown = (value: number, decimals: number): string => (value * 100).toFixed(decimals);
  const decimals = [1, 2, 3, 4].find((count) => shown(share, count) !== shown(limit, count)) ?? 1;
  return `${shown(share, decimals)}%`;
}

/** "1 slot", "28 slots". */
export const countText = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;

export const withinText = (wait: number): string => (wait > 0 ? `within ${durationText(wait)}` : "without waiting");

/** "80% within 20 s". */
export function targetText(serviceLevel: number, targetWait: number): string {
  return `${targetPercent(serviceLevel)} ${withinText(targetWait)}`;
}

/** "30%", or "20% to 35% by slot". */
export function bySlotText(values: number[], show: (value: number) => string): string {
  const [least, most] = [values.reduce((lowest, value) => Math.min(lowest, value)), largest(values)];
  return least === most ? show(least) : `${show(least)} to ${show(most)} by slot`;
}

/** A formula is given no times, and the times that are counted from midnight for it would not be the user's. */
export function slotName(calendar: Calendar, slot: number, naming: Naming): string {
  if (calendar.timesGiven || naming !== "name") return slotLabel(calendar, slot);
  const day = calendar.day[slot];
  return `slot ${slot - calendar.day.indexOf(day) + 1}${calendar.day.at(-1) === 0 ? "" : ` of day ${day + 1}`}`;
}

/** "09:00, 11:00 and 14:00 to 17:00". The slots come in time order. */
export function slotsNamed(calendar: Calendar, slots: number[], naming: Naming): string {
  const runs: number[][] = [];
  slots.forEach((slot, at) => (slot - 1 === slots[at - 1] ? runs[runs.length - 1].push(slot) : runs.push([slot])));
  const names = runs.flatMap((run) => {
    const labels = run.map((slot) => slotName(calendar, slot, naming));
    return labels.length > 4 ? [`${labels[0]} to ${labels.at(-1)}`] : labels;
  });
  return listText(names, "and", 12);
}

/** The line by which every sheet of results names what it was made from. */
export const sourceText = (source: string): string => `Source: ${source}.`;

/** Waits read best in seconds for a call centre, and in minutes for a hospital. */
export function waitUnit(targetWait: number): { name: string; symbol: string; seconds: number } {
  return targetWait >= 600
    ? { name: "minute", symbol: "min", seconds: 60 }
    : { name: "second", symbol: "s", seconds: 1 };
}

const JUDGE_TEXTS: Record<JudgeName, string> = {
  chain: "the exact calculation",
  simulation: "simulation",
  formula: "the formula's approximation",
  "erlang-a": "Erlang A",
  "erlang-c": "Erlang C",
};

/** What follows "by": "the exact calculation", "simulation", "Erlang C". */
export function engineText({ judge, approximateWithin }: Pick<Evaluation, "judge" | "approximateWithin">): string {
  return approximateWithin
    ? `a calculation good to ${countText(approximateWithin * 100, "point")}`
    : JUDGE_TEXTS[judge];
}
