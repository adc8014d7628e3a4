import { InputError } from "../../model/errors.ts";
import type { History, HistoryDay } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { weekday, type OpenDays } from "./dates.ts";
import { screenSlots } from "./faults.ts";
import { findOpeningHours } from "./hours.ts";
import { sumWhere } from "./statistics.ts";
import {
  chooseWeekdayAfterHoliday,
  countDaysSinceHoliday,
  surveyVolumes,
  type DayVolume,
  type Survey,
} from "./survey.ts";
import { findOpenWeekdays } from "./week.ts";

/** Older days say little of the coming ones, and the limit bounds the work. */
const MOST_PAST_DAYS = 3 * 366;
/** The variance of a day's log volume, where it is scaled up from half of its slots. */
const HALF_DAY_VARIANCE = 0.05 ** 2;

export interface PastDay extends DayVolume {
  source: HistoryDay;
  /** The slots that are open and sound. */
  counts: boolean[];
  /** The share of the day's calls that is due in those. */
  seenShare: number;
  /** The open slots that are not sound because far too many calls came. */
  bursts: boolean[];
  /** Its calls, had it been open and sound in every slot of the history's day. */
  wholeVolume: number;
}

/** A history, made ready to learn from. */
export interface Past {
  slotSeconds: number;
  /** With the likely holidays among the listed ones. */
  open: OpenDays;
  assumedWeekdays: number[];
  /** For each weekday from Monday, the slots in which it is open. */
  hours: boolean[][];
  /** The open days with calls. */
  allDays: PastDay[];
  /** Those that are not odd. */
  days: PastDay[];
  survey: Survey;
}

/** The weekday whose volume and profile a date has. */
export function findWeekdayAlike({ open, survey }: Past, date: number): number {
  const day = weekday(date);
  return countDaysSinceHoliday(open, date) === 1 ? chooseWeekdayAfterHoliday(open, survey.weekdayEffects, day) : day;
}

function measureDay(source: HistoryDay, isSound: boolean[], hours: boolean[], reference: number[]): PastDay {
  const counts = isSound.map((sound, slot) => sound && hours[slot]);
  const [calls, share] = [sumWhere(source.offered, counts), sumWhere(reference, counts)];
  const seenShare = share / sumWhere(reference, hours);
  return {
    date: source.date,
    source,
    counts,
    seenShare,
    bursts: source.offered.map((came, slot) => hours[slot] && !isSound[slot] && came * share > calls * reference[slot]),
    wholeVolume: calls / share,
    // Half a call takes the bias out of the log of a count.
    logVolume: Math.log((calls + 0.5) / seenShare),
    noise: 1 / (calls + 0.5) + HALF_DAY_VARIANCE * (1 / seenShare - 1),
  };
}

/** An export in mid-day leaves its last interval half filled. */
function dropCutSlot({ offered }: HistoryDay, isSound: boolean[], hours: boolean[]): void {
  const last = offered.findLastIndex((calls) => calls > 0);
  const isCut = hours[last + 1] && !isSound[last + 1];
  if (isCut) isSound[last] = false;
}

/** null where no open day has calls. */
export function preparePast({ days: given, slotSeconds }: History, listed: number[]): Past | null {
  const holidays = new Set(listed);
  const withCalls = given.filter(({ date, offered }) => sum(offered) > 0 && !holidays.has(date));
  if (withCalls.length === 0) return null;
  const recent = withCalls.filter(({ date }) => date > withCalls[withCalls.length - 1].date - MOST_PAST_DAYS);
  const isRoundTheClock = recent.some(
    ({ offered }) => offered.filter(Boolean).length * slotSeconds > 0.9 * DAY_SECONDS,
  );
  const { weekdays, assumed } = findOpenWeekdays(recent, holidays, isRoundTheClock);
  const worked = recent.filter(({ date }) => weekdays[weekday(date)]);

  const screened = screenSlots(worked);
  const hours = findOpeningHours(worked, screened);
  const last = worked.length - 1;
  dropCutSlot(worked[last], screened.isSound[last], hours[weekday(worked[last].date)]);
  const allDays = worked
    .map((day, index) => measureDay(day, screened.isSound[index], hours[weekday(day.date)], screened.reference))
    .filter(({ wholeVolume }) => wholeVolume > 0);
  if (allDays.length === 0) return null;

  const survey = surveyVolumes(allDays, { weekdays, holidays });
  const odd = new Set(survey.oddDays.map(({ date }) => date));
  return {
    slotSeconds,
    open: { weekdays, holidays: new Set([...listed, ...survey.likelyHolidays]) },
    assumedWeekdays: assumed,
    hours,
    allDays,
    days: allDays.filter(({ date }) => !odd.has(date)),
    survey,
  };
}

export function requirePast(history: History, holidays: number[]): Past {
  const past = preparePast(history, holidays);
  if (past) return past;
  if (preparePast(history, []))
    throw new InputError("Every day of the history is listed as a holiday, so there is nothing to forecast from.", {
      field: "holidays",
    });
  throw new InputError("The history has no calls to forecast from.", { field: "history" });
}
