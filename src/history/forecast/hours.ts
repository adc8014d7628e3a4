import type { HistoryDay } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import { SATURDAY, WEEKDAYS, weekday } from "./dates.ts";
import { findSilence, scaleToWholeDay, type Screened } from "./faults.ts";

/** No calls over several days, where this many were due in all, means that the lines were shut. */
const SILENT_CALLS = 7;
/** Before opening and after closing, callers come on few days and are a tiny share of all. */
const STRAYS = { days: 0.1, share: 0.003 };
const RECENT_DAYS = 60;

/** The slots from the first to the last in which more than the odd caller comes. */
function findCommonHours(days: HistoryDay[]): boolean[] {
  const calls = days[0].offered.map((_, slot) => sum(days.map(({ offered }) => offered[slot])));
  const isOpen = calls.map(() => true);
  const slots = [...calls.keys()];
  for (const inwards of [slots, slots.toReversed()]) {
    let spare = STRAYS.share * sum(calls);
    for (const slot of inwards) {
      spare -= calls[slot];
      const busyDays = days.filter(({ offered }) => offered[slot] > 0).length;
      if (spare < 0 || busyDays > STRAYS.days * days.length) break;
      isOpen[slot] = false;
    }
  }
  return isOpen;
}

/** For each weekday from Monday, the slots in which the centre now takes calls. */
export function findOpeningHours(days: HistoryDay[], { reference, isSound }: Screened): boolean[][] {
  const common = findCommonHours(days.slice(-RECENT_DAYS));
  const places = [...days.keys()].slice(-RECENT_DAYS);
  const findSharedSilence = (group: number[]): boolean[] => {
    const volume = sum(group.map((place) => scaleToWholeDay(days[place].offered, reference, isSound[place])));
    const calls = reference.map((_, slot) => sum(group.map((place) => days[place].offered[slot])));
    const due = reference.map((share) => share * volume);
    return findSilence(calls, due, SILENT_CALLS);
  };
  const lastWeek = places.filter((place) => days[place].date > days[days.length - 1].date - 7);

  return WEEKDAYS.map((day) => {
    const own = places.filter((place) => weekday(days[place].date) === day);
    // Many weeks show the hours of a quiet centre, and the last few show a change.
    const groups = [own, own.slice(-3)];
    if (lastWeek.length >= 4 && lastWeek.includes(own[own.length - 1])) groups.push(lastWeek);
    const silences = groups.map(findSharedSilence);
    const isOpen = common.map((isCommon, slot) => isCommon && !silences.some((isSilent) => isSilent[slot]));
    if (own.length !== 1) return isOpen.includes(true) ? isOpen : common;
    // One day alone cannot tell a break from an outage, or a short weekday from an export in mid-day.
    const mayBeCutOff = own[0] === days.length - 1 && day < SATURDAY;
    const [first, last] = [isOpen.indexOf(true), mayBeCutOff ? Infinity : isOpen.lastIndexOf(true)];
    return first < 0 ? common : common.map((isCommon, slot) => isCommon && slot >= first && slot <= last);
  });
}
