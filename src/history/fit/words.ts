import { clockText } from "../../model/calendar.ts";
import type { History } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";

export const countWords = (count: number, noun: string): string =>
  `${Math.round(count).toLocaleString("en-GB")} ${noun}${Math.round(count) === 1 ? "" : "s"}`;

export const percentWords = (share: number): string => `${Math.round(100 * share)}%`;

export const pointsWords = (share: number): string => `${(100 * share).toFixed(1)} points`;

export function durationWords(seconds: number): string {
  if (seconds < 120) return countWords(seconds, "second");
  return seconds < 7200 ? countWords(seconds / 60, "minute") : countWords(seconds / 3600, "hour");
}

export const dateWords = (date: number): string => new Date(date * DAY_SECONDS * 1000).toISOString().slice(0, 10);

/** "from 10:00 to 12:30", of slots that follow one another. */
export function spanWords({ opensAt, slotSeconds }: History, slots: number[]): string {
  const clock = (slot: number): string => clockText((opensAt + slot * slotSeconds) % DAY_SECONDS);
  return `from ${clock(slots[0])} to ${clock(slots[slots.length - 1] + 1)}`;
}
