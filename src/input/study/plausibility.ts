import type { InputError } from "../../model/errors.ts";
import { durationText, type Duration } from "../values/durations.ts";
import { optionError, type OptionKey } from "../options/options.ts";
import type { Naming } from "../values/text.ts";

export const SHORTEST_LIKELY_HANDLE_TIME = 15;
/** Beside a target wait of seconds. */
export const LONGEST_LIKELY_HANDLE_TIME = 8 * 3600;

// Excel takes a typed 3:00 for three hours and 0:20 for twenty minutes. Either leaves a time without seconds.
function couldBeMistyped({ seconds, form }: Duration): boolean {
  return (form === "excel" || form === "h:mm:ss") && seconds > 0 && seconds % 60 === 0;
}

/** Hours of work or patience go with waits of many minutes, as in a hospital, and never with waits of seconds. */
export function isImplausiblyLong(seconds: number, targetWait: number, slotSeconds: number): boolean {
  const isLong = seconds >= 3600 || (seconds >= 1800 && seconds > slotSeconds);
  return isLong && (targetWait < 300 || seconds > 100 * targetWait);
}

/** Whether a handle time was probably typed as minutes and seconds, and taken by Excel for hours and minutes. */
export function handleTimeLooksMistyped(handleTime: Duration, targetWait: Duration, slotSeconds: number): boolean {
  // Where both are sixty times too long their ratio is plausible, so the handle time is held against the slot.
  const bothMistyped =
    couldBeMistyped(targetWait) && slotSeconds < 3600 && handleTime.seconds >= Math.max(3600, 5 * slotSeconds);
  return (
    couldBeMistyped(handleTime) &&
    (bothMistyped || isImplausiblyLong(handleTime.seconds, targetWait.seconds, slotSeconds))
  );
}

export function patienceLooksMistyped(patience: Duration, targetWait: number): boolean {
  return couldBeMistyped(patience) && isImplausiblyLong(patience.seconds, targetWait, Infinity);
}

export function waitLooksMistyped(wait: Duration, handleTime: number): boolean {
  return couldBeMistyped(wait) && wait.seconds >= 600 && handleTime < 900 && wait.seconds > 1.5 * handleTime;
}

export function shortAbandonLooksMistyped(shortAbandon: Duration, targetWait: number): boolean {
  return couldBeMistyped(shortAbandon) && shortAbandon.seconds >= 180 && shortAbandon.seconds > 3 * targetWait;
}

export function overtimeLooksMistyped(overtime: Duration, targetWait: number): boolean {
  return couldBeMistyped(overtime) && overtime.seconds >= 5 * 3600 && overtime.seconds > targetWait;
}

export function mistypedText({ seconds }: Duration): string {
  const [read, meant] = [durationText(seconds), durationText(seconds / 60)];
  return (
    `is ${read}, which is implausible beside the other times: Excel reads 3:00 as hours and minutes. ` +
    `For ${meant}, give ${Math.round(seconds / 60)}. If you do mean ${read}, give ${Math.round(seconds)}.`
  );
}

export const mistypedError = (key: OptionKey, naming: Naming, duration: Duration): InputError =>
  optionError(key, naming, mistypedText(duration));
