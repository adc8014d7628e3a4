import { sum, weightedMean } from "../../model/sums.ts";
import { WEEKDAYS, weekday } from "./dates.ts";
import type { Past, PastDay } from "./past.ts";
import { fitProfiles, keepRecent, type ProfileDay } from "./profile.ts";
import { mean, median, robustDeviation, rollingMedian } from "./statistics.ts";

/** An interval's AHT counts up to this many deviations from its slot's usual one, and always up to this factor. */
const WILD = { deviations: 8, factor: 3 };
/** The shares of the running level that a day may keep. The one that would have forecast best is taken. */
const CARRIES = [0.99, 0.95, 0.85, 0.6];

/** Each slot's seconds of work as `actual`, and its calls as `exposure`. */
function describeWork({ date, source, counts }: PastDay): ProfileDay {
  const seconds = counts.map((isCounted, slot) => (isCounted && source.handleTime?.[slot]) || 0);
  const exposure = seconds.map((time, slot) => (time > 0 ? (source.answered?.[slot] ?? source.offered[slot]) : 0));
  return { date, weekday: weekday(date), exposure, actual: exposure.map((calls, slot) => calls * seconds[slot]) };
}

/** Caps the work of an interval in which, say, a line was left open. Work is counted in usual calls from here on. */
function capWork(days: ProfileDay[], usual: number): ProfileDay[] {
  const strays = days.flatMap(({ actual, exposure }) =>
    exposure.flatMap((calls, slot) => (calls > 0 ? [(actual[slot] / usual - calls) / Math.sqrt(calls)] : [])),
  );
  const deviation = robustDeviation(strays);
  const most = (calls: number): number =>
    Math.max(WILD.factor * calls, calls + WILD.deviations * deviation * Math.sqrt(calls));
  return days.map((day) => ({
    ...day,
    actual: day.actual.map((work, slot) => Math.min(work / usual, most(day.exposure[slot]))),
  }));
}

/** A day's AHT over what its profile gives, and its calls. */
interface Level {
  weekday: number;
  ratio: number;
  calls: number;
}

/** The weekdays' own levels, as far as they differ by more than their days do. */
function shrinkWeekdays(levels: Level[]): number[] {
  const groups = WEEKDAYS.map((day) => levels.filter(({ weekday }) => weekday === day));
  const average = (group: Level[]): number =>
    weightedMean(
      group.map(({ ratio }) => ratio),
      group.map(({ calls }) => calls),
    );
  const [means, overall] = [groups.map(average), average(levels)];
  const seen = WEEKDAYS.filter((day) => groups[day].length > 0);
  if (levels.length === seen.length) return WEEKDAYS.map(() => 1);
  const scatter =
    sum(levels.map(({ weekday, ratio, calls }) => calls * (ratio - means[weekday]) ** 2)) /
    (levels.length - seen.length);
  const noise = groups.map((group) => scatter / (sum(group.map(({ calls }) => calls)) || 1));
  const spread = Math.max(0, mean(seen.map((day) => (means[day] - overall) ** 2 - noise[day])));
  return WEEKDAYS.map((day) =>
    seen.includes(day) && spread > 0 ? 1 + ((means[day] / overall - 1) * spread) / (spread + noise[day]) : 1,
  );
}

/** A running mean, weighted by calls, which a single odd day does not move far. */
function followLevel(levels: Level[]): number {
  const ratios = levels.map(({ ratio }) => ratio);
  const leeway = 5 * robustDeviation(ratios.slice(1).map((ratio, index) => ratio - ratios[index]));
  const believed = rollingMedian(ratios, 2).map((around, index) =>
    Math.abs(ratios[index] - around) > Math.max(leeway, 0.25 * around) ? around : ratios[index],
  );
  const tries = CARRIES.map((carry, haste) => {
    let [work, weight, missed] = [0, 0, 0];
    levels.forEach(({ calls }, index) => {
      if (weight > 0) missed += calls * (believed[index] - work / weight) ** 2;
      [work, weight] = [carry * work + calls * believed[index], carry * weight + calls];
    });
    // A shorter memory must be clearly better, or it would chase noise.
    return { level: work / weight, missed: missed * (1 + haste / levels.length) };
  });
  return tries.sort((one, other) => one.missed - other.missed)[0].level;
}

/** For each weekday from Monday, the AHT of each slot. null where the history has no handle times. */
export function fitHandleTimes({ days: past, slotSeconds }: Past): number[][] | null {
  const timed = past.map(describeWork).filter(({ exposure }) => sum(exposure) > 0);
  if (timed.length === 0) return null;
  const recent = keepRecent(timed);
  const usual = median(recent.map(({ actual, exposure }) => sum(actual) / sum(exposure)));
  const days = capWork(recent, usual);

  // The profiles are fitted with each day's own level taken out, so that a slow day does not bend them.
  const measureLevels = (profiles: number[][]): Level[] =>
    days.map(({ weekday, actual, exposure }) => {
      const due = sum(exposure.map((calls, slot) => calls * profiles[weekday][slot]));
      return { weekday, ratio: sum(actual) / due, calls: sum(exposure) };
    });
  const flat = measureLevels(WEEKDAYS.map(() => days[0].actual.map(() => 1)));
  const levelled = days.map((day, index) => ({ ...day, actual: day.actual.map((work) => work / flat[index].ratio) }));
  const profiles = fitProfiles(levelled, slotSeconds, { startsFlat: true });
  const levels = measureLevels(profiles);
  const weekdays = shrinkWeekdays(levels);
  const level = followLevel(levels.map((day) => ({ ...day, ratio: day.ratio / weekdays[day.weekday] })));
  return profiles.map((profile, day) => profile.map((factor) => usual * level * weekdays[day] * factor));
}
