import { clockText } from "../../model/calendar.ts";
import type { History } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { WEEKDAYS, WEEKDAY_NAMES, dateText, datesBetween, isOpen, weekday } from "./dates.ts";
import { showsMonths, showsSeasons } from "./effects.ts";
import { LAST_DAY } from "./month.ts";
import type { Past } from "./past.ts";
import { mean } from "./statistics.ts";
import { HOLIDAY } from "./survey.ts";
import type { ForecastErrors } from "./types.ts";
import type { Outlook } from "./volume.ts";

const MOST_NAMED = 5;
/** A trend of less than this in a week is not worth a sentence. */
const LEAST_TREND = 0.002;
/** What is less likely than this is not reported as found. */
const LIKELY = 0.8;
/** Calendar days ahead from which the time of year starts to matter. */
const SEASON_AHEAD = 35;

/** A forecast further than this from the mean of its weekdays, on the scale of logs, is pointed out. */
const FAR_FROM_MEAN = 0.15;
/** With fewer calls a day, chance leaves whole days empty, and they look like shut ones. */
const FEW_CALLS = 8;

/** Names the latest, which matter most. */
function listText(items: string[]): string {
  const shown = items.length > MOST_NAMED ? [...items.slice(-MOST_NAMED), `${items.length - MOST_NAMED} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

const changeText = (logSize: number, digits = 0): string => `${Math.abs(100 * Math.expm1(logSize)).toFixed(digits)}%`;
const sideText = (logSize: number): string => `${changeText(logSize)} ${logSize > 0 ? "above" : "below"}`;
const weekdaysText = (days: number[]): string => listText(days.map((day) => `${WEEKDAY_NAMES[day]}s`));

/** A sentence about a list, or none where the list is empty. */
const about = <Item>(items: Item[], write: (items: Item[]) => string): string[] =>
  items.length > 0 ? [write(items)] : [];

export function describeCalendar(history: History, past: Past, from: number | undefined, dates: number[]): string[] {
  const { open, assumedWeekdays, survey } = past;
  const shut = WEEKDAYS.filter((day) => !open.weekdays[day]);
  const busy = new Set(history.days.filter(({ offered }) => sum(offered) > 0).map(({ date }) => date));
  const skipped = datesBetween(history.days[history.days.length - 1].date + 1, dates[0]).filter((date) =>
    isOpen(open, date),
  );
  const likely = new Set(survey.likelyHolidays);
  const lost = datesBetween(past.allDays[0].date, past.allDays[past.allDays.length - 1].date).filter(
    (date) => isOpen(open, date) && !busy.has(date),
  );
  return [
    ...about(shut, () => `The centre is taken to be shut on ${weekdaysText(shut)}.`),
    ...about(
      assumedWeekdays,
      (days) => `The history has no ${weekdaysText(days)}, which are forecast like its other days.`,
    ),
    ...about(
      from === undefined || from === dates[0] ? [] : [from],
      ([date]) => `The centre is shut on ${dateText(date)}, so the forecast starts on ${dateText(dates[0])}.`,
    ),
    ...about(
      skipped.length <= HOLIDAY.mostDays ? skipped.map(dateText) : [],
      (days) =>
        `The forecast passes over ${listText(days)}. If the centre is shut then, list that among the holidays, since the day after one is busier.`,
    ),
    ...about(
      [...likely].map(dateText),
      (days) =>
        `The centre seems to have been shut for a holiday on ${listText(days)}. List the coming holidays, so that the day after each is forecast as a busy one.`,
    ),
    ...about(
      lost.map(dateText),
      (days) => `The history has no calls on ${listText(days)}, which the forecast passes over.`,
    ),
    ...about(
      [...busy].filter((date) => open.holidays.has(date) && !likely.has(date)).map(dateText),
      (days) => `The calls of ${listText(days)} are left out, since the holidays say that the centre was shut.`,
    ),
  ];
}

export function describeFindings({ opensAt, slotSeconds }: History, past: Past, outlook: Outlook): string[] {
  const { days, hours, survey } = past;
  const clock = (slot: number): string => clockText((opensAt + slot * slotSeconds) % DAY_SECONDS);
  const spoilt = days.flatMap(({ date, counts }) => {
    const isSpoilt = counts.map((isCounted, slot) => !isCounted && hours[weekday(date)][slot]);
    const [first, last] = [isSpoilt.indexOf(true), isSpoilt.lastIndexOf(true)];
    return first < 0 ? [] : [`${dateText(date)} (between ${clock(first)} and ${clock(last + 1)})`];
  });
  const peaks = survey.peaks.map(
    ({ monthDay, effect }) =>
      `${monthDay === LAST_DAY ? "the last open day" : `day ${monthDay}`} (${sideText(effect)} usual)`,
  );
  const weekly = 7 * outlook.slope;
  return [
    ...about(
      survey.oddDays.map(({ date, surprise }) => `${dateText(date)} (${sideText(surprise)} usual)`),
      (odd) => `The forecast does not learn from odd days: ${listText(odd)}.`,
    ),
    ...about(
      survey.oddDays.filter(({ date }) => date > days[days.length - 1].date),
      () => "The history ends on an odd day. If that change is here to stay, give the total that you expect.",
    ),
    ...about(spoilt, () => `Intervals with no calls, or far too few or too many, are left out on ${listText(spoilt)}.`),
    ...about(
      survey.steps.map(({ date, size }) => `${size > 0 ? "rose" : "fell"} by ${changeText(size)} on ${dateText(date)}`),
      (steps) => `The volume ${listText(steps)}. The forecast goes on from the latest level.`,
    ),
    ...about(
      survey.youngStep ? [survey.youngStep] : [],
      ([{ date, size }]) =>
        `Since ${dateText(date)} the volume has been ${sideText(size)} usual. It is too early to tell whether that will last, so the forecast follows it only in part. If you know, give the total that you expect.`,
    ),
    ...about(
      Math.abs(weekly) < LEAST_TREND || outlook.trendChance < LIKELY ? [] : [weekly],
      () =>
        `The volume is ${weekly > 0 ? "growing" : "falling"} by about ${changeText(weekly, 1)} a week. The forecast lets that fade over the coming months.`,
    ),
    ...about(peaks, () => `Some days stand out every month, and are forecast so: ${listText(peaks)}.`),
    ...(outlook.monthChance > LIKELY
      ? ["The volume goes by the day of the month, and the forecast follows that."]
      : []),
  ];
}

/** Whatever its cause, a forecast that is far from the plain mean says so. */
export function compareWithMean({ days }: Past, dates: number[], volumes: number[]): string[] {
  const recent = days.filter(({ date }) => date > days[days.length - 1].date - 42);
  const means = dates.map((date, index) => {
    const alike = recent.filter((day) => weekday(day.date) === weekday(date));
    return alike.length > 0 ? mean(alike.map(({ source }) => sum(source.offered))) : volumes[index];
  });
  const gap = Math.log(sum(volumes) / sum(means));
  return Math.abs(gap) > FAR_FROM_MEAN
    ? [`The forecast is ${sideText(gap)} the average of the same weekdays in the history's last weeks.`]
    : [];
}

export function describeLimits(past: Past, dates: number[], { leads }: ForecastErrors): string[] {
  const { days, open } = past;
  const lastDate = days[days.length - 1].date;
  const ahead = dates[dates.length - 1] - lastDate;
  const notes: string[] = [];
  if (days.length < 3 * sum(open.weekdays.map(Number)))
    notes.push(
      `The forecast rests on ${days.length === 1 ? "one day" : `${days.length} days`}. It takes three weeks or more to tell the weekdays apart well.`,
    );
  if (mean(days.map(({ source }) => sum(source.offered))) < FEW_CALLS)
    notes.push("With so few calls a day, a day without any looks like a shut one, so the forecast may be too high.");
  if (dates[0] - lastDate > SEASON_AHEAD)
    notes.push(`The history ends on ${dateText(lastDate)}, ${dates[0] - lastDate} days before the forecast starts.`);
  if (ahead > SEASON_AHEAD && !showsSeasons(past))
    notes.push(
      `The forecast knows nothing of the seasons, which take two years of history${showsMonths(past) ? "" : ", or of the days of the month, which take two months"}. Give the total if you expect a busier or quieter time.`,
    );
  if (!leads)
    notes.push(
      "The history is too short to measure how far this forecast may be off. That takes about two weeks, and more for a forecast that starts later.",
    );
  else if (leads.last < leads.asked)
    notes.push(
      `The history can test forecasts only up to ${leads.last === 1 ? "one open day" : `${leads.last} open days`} ahead, so the later days may be further off than the measured errors say.`,
    );
  return notes;
}
