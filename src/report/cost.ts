import { weekdayNumbers } from "../input/values/dayWords.ts";
import { DAY_SECONDS } from "../model/scenario.ts";
import type { Study } from "../model/study.ts";
import { countText, numberText } from "./wording.ts";

export interface Cost {
  paidHours: number;
  /** Full-time equivalents. */
  fte: number;
  /** How they were counted: "20 days count as 4 weeks of 40 paid hours". */
  fteBasis: string;
  /** The paid hours at `hourlyCost`. null without one. */
  cost: number | null;
}

const WORKING_DAYS = 5;
const WEEK_DAYS = 7;
/** The hour that a change of the clocks adds makes no further day. */
const SPARE_SECONDS = 3600;

function countDays({ scenario }: Study): number {
  const { arrivals, slotSeconds, dayStarts, daysApart } = scenario;
  if (daysApart) return dayStarts.length;
  return Math.max(1, Math.ceil((arrivals.length * slotSeconds - SPARE_SECONDS) / DAY_SECONDS));
}

/** How many different days of the week the names stand for, if they are dates or weekdays. */
function countWeekdays(dayNames: string[]): number | null {
  const dates = dayNames.map((name) => new Date(/\d{4}-\d\d-\d\d$/.exec(name)?.[0] ?? NaN).getUTCDay());
  const weekdays = dates.some(Number.isNaN) ? weekdayNumbers(dayNames) : dates;
  return weekdays?.length ? new Set(weekdays).size : null;
}

/** The days of the forecast that make one week. A full-time person works five of them. */
function daysPerWeek({ scenario, calendar }: Study, days: number): number {
  if (days <= WEEK_DAYS) return Math.max(WORKING_DAYS, days);
  const named = countWeekdays(calendar.dayNames);
  if (named) return Math.max(WORKING_DAYS, named);
  // Without names the count must tell: whole weeks or a calendar month, or else weeks of working days.
  if (days % WEEK_DAYS === 0 || (days >= 29 && days <= 31)) return WEEK_DAYS;
  return days % WORKING_DAYS === 0 || scenario.daysApart ? WORKING_DAYS : WEEK_DAYS;
}

export function countCost(study: Study, paidHours: number): Cost {
  const { fteHours, hourlyCost } = study.settings;
  const days = countDays(study);
  const weeks = days / daysPerWeek(study, days);
  const span = days === 1 ? "1 day counts as a fifth of a week" : `${days} days count as ${countText(weeks, "week")}`;
  return {
    paidHours,
    fte: paidHours / (weeks * fteHours),
    fteBasis: `${span} of ${numberText(fteHours)} paid hours`,
    cost: hourlyCost === null ? null : paidHours * hourlyCost,
  };
}

/** "The paid hours make 4.8 FTE (1 day counts as a fifth of a week of 40 paid hours), and cost 950 at the hourly cost." */
export function costSentence({ fte, fteBasis, cost }: Cost): string {
  const money =
    cost === null ? "" : `, and cost ${cost.toLocaleString("en-GB", { maximumFractionDigits: 2 })} at the hourly cost`;
  return `The paid hours make ${numberText(fte)} FTE (${fteBasis})${money}.`;
}

/** Less than this share of the paid hours is the usual last call of a shift, and not worth a sentence. */
const NOTABLE_FINISHING = 0.02;

export const finishingSentences = (finishingHours: number, paidHours: number): string[] =>
  finishingHours > NOTABLE_FINISHING * paidHours
    ? [`Unpaid hours in which people finish work after their slots have ended: ${finishingHours.toFixed(2)}.`]
    : [];
