import type { History, HistoryDay } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import { findFaultyDays } from "./faultyDays.ts";
import type { FitRequest, SetAsideDay } from "./types.ts";

/** A centre changes, so older days say less about next week. Replaying them also takes time. */
const RECENT = { dates: 13 * 7, calls: 1_000_000, leastDays: 14 };

export interface ChosenDays {
  /** Open, and not faulty. */
  sound: HistoryDay[];
  /** The last of those: the days to fit. */
  recent: HistoryDay[];
  setAside: SetAsideDay[];
}

function keepRecent(days: HistoryDay[]): HistoryDay[] {
  let calls = 0;
  const tooOld = days.findLastIndex((day, index) => {
    calls += sum(day.offered);
    const isBeyond = calls > RECENT.calls || days[days.length - 1].date - day.date >= RECENT.dates;
    return isBeyond && days.length - index > RECENT.leastDays;
  });
  return days.slice(tooOld + 1);
}

export function chooseDays(history: History, { holidays = [], handleTime }: FitRequest): ChosenDays {
  const open = history.days.filter(({ date, offered }) => sum(offered) > 0 && !holidays.includes(date));
  const setAside = findFaultyDays(history, open, handleTime);
  const sound = open.filter(({ date }) => !setAside.some((faulty) => faulty.date === date));
  return { sound, recent: keepRecent(sound), setAside };
}
