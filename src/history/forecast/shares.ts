import { sum } from "../../model/sums.ts";
import { weekday } from "./dates.ts";
import { findWeekdayAlike, type Past } from "./past.ts";
import { fitProfiles, keepRecent, type ProfileDay } from "./profile.ts";
import { smoothRatios } from "./smoothing.ts";

/** A day's tilt is how its calls lean from its weekday's profile, over this many seconds either side of a slot. */
const TILT_SECONDS = 3600;
/** The share of the running tilt that each day keeps. */
const TILT_CARRY = 0.75;
const TILT_DAYS = 60;
/** Days without any carry-over that are counted in, so that a few days do not make one up. */
const DOUBT_DAYS = 5;

export const describeArrivals = (past: Past): ProfileDay[] =>
  past.days.map(({ date, source, counts, wholeVolume }) => ({
    date,
    weekday: findWeekdayAlike(past, date),
    actual: source.offered,
    exposure: counts.map((isCounted) => (isCounted ? wholeVolume : 0)),
  }));

/** The tilt that the last days share, times the part of such a tilt that went on into the next day in the past. */
function carryTilt(days: ProfileDay[], profiles: number[][], slotSeconds: number): number[] {
  const running = profiles[0].map(() => 0);
  let [agreed, squared] = [0, 0];
  for (const day of days) {
    const due = day.exposure.map((exposure, slot) => exposure * profiles[day.weekday][slot]);
    const actual = day.actual.map((calls, slot) => (due[slot] > 0 ? calls : 0));
    const { ratios } = smoothRatios({ actual, due, variance: due }, Math.floor(TILT_SECONDS / slotSeconds));
    for (let slot = 0; slot < due.length; slot++) {
      agreed += running[slot] * (actual[slot] - due[slot]);
      squared += running[slot] ** 2 * due[slot];
      running[slot] += (1 - TILT_CARRY) * (Math.min(ratios[slot] - 1, 0.5) - running[slot]);
    }
  }
  const carried = (Math.min(1, Math.max(0, agreed / (squared || 1))) * days.length) / (days.length + DOUBT_DAYS);
  return running.map((tilt) => tilt * carried);
}

/** From the days given, the share of a later date's calls that falls in each slot. */
export function fitShares(past: Past, known: ProfileDay[]): (date: number) => number[] {
  const days = keepRecent(known);
  const profiles = fitProfiles(days, past.slotSeconds);
  const tilts = carryTilt(days.slice(-TILT_DAYS), profiles, past.slotSeconds);
  return (date) => {
    const fading = 0.95 ** (date - days[days.length - 1].date - 1);
    const hours = past.hours[weekday(date)];
    const rates = profiles[findWeekdayAlike(past, date)].map((rate, slot) =>
      hours[slot] ? rate * (1 + fading * tilts[slot]) : 0,
    );
    const whole = sum(rates);
    return whole > 0
      ? rates.map((rate) => rate / whole)
      : hours.map((isOpen) => Number(isOpen) / sum(hours.map(Number)));
  };
}
