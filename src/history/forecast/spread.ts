import { InputError } from "../../model/errors.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { WEEKDAYS, WEEKDAY_NAMES, datesBetween, isOpen, listOpenDates, monthAround, weekday } from "./dates.ts";
import { layOutDays } from "./layout.ts";
import type { Pattern } from "./patterns.ts";
import { checkRequest } from "./request.ts";
import type { DaysForecast } from "./types.ts";

export const PERIODS = ["month", "week", "day"] as const;
export type Period = (typeof PERIODS)[number];

export interface SpreadRequest {
  /** The calls of each calendar month, of each seven days from `from`, or of an average open day. */
  total: number;
  per: Period;
  /** Days since 1970. */
  from: number;
  /** Open days. Left out: the rest of the month for a monthly total, and otherwise a week. */
  days?: number;
  /** A month's or a week's total goes to its other days. */
  holidays?: number[];
  handleTime?: number;
}

const patternError = (message: string): InputError => new InputError(message, { field: "pattern" });
const areWeights = (values: number[]): boolean =>
  values.every((value) => Number.isFinite(value) && value >= 0) && sum(values) > 0;

function checkPattern({ weekdayWeights, shares, slotSeconds, opensAt }: Pattern): void {
  if (weekdayWeights.length !== 7 || !areWeights(weekdayWeights))
    throw patternError("The pattern needs a weight of 0 or more for each of the seven weekdays, and one above 0.");
  if (!areWeights(shares))
    throw patternError("The pattern needs a share of 0 or more for each interval, and one above 0.");
  if (!(slotSeconds > 0 && opensAt >= 0 && opensAt < DAY_SECONDS && shares.length * slotSeconds <= DAY_SECONDS))
    throw patternError("The pattern's intervals must start at a time of day, and cover no more than 24 hours.");
}

/** They add up to 1 over the slots that lie within the weekday's hours. */
function shareOutDay({ shares, hours, opensAt, slotSeconds }: Pattern, day: number): number[] {
  const own = hours?.[day];
  const kept = shares.map((share, slot) => {
    const start = opensAt + slot * slotSeconds;
    return !own || (start >= own.opensAt && start + slotSeconds <= own.closesAt) ? share : 0;
  });
  const whole = sum(kept);
  if (whole === 0)
    throw patternError(
      `No interval with a share lies within ${WEEKDAY_NAMES[day]}'s hours. Change them, or give the day a weight of 0.`,
    );
  return kept.map((share) => share / whole);
}

/** The period that holds `date`. A daily total has a week's, so that its days differ by their weights. */
function periodAround(date: number, { per, from }: SpreadRequest): { first: number; next: number } {
  const first = date - ((date - from) % 7);
  return per === "month" ? monthAround(date) : { first, next: first + 7 };
}

/** A forecast from a total alone. It has no errors, since there is no history to measure them on. */
export function spreadTotal(request: SpreadRequest, pattern: Pattern): DaysForecast {
  checkRequest(request);
  checkPattern(pattern);
  const { total, per, from, days, handleTime } = request;
  if (handleTime !== undefined && !(handleTime > 0 && Number.isFinite(handleTime)))
    throw new InputError(`The handle time must be above 0, not ${handleTime}.`, { field: "handleTime" });
  const { weekdayWeights: weights, slotSeconds, opensAt } = pattern;
  const open = { weekdays: weights.map((weight) => weight > 0), holidays: new Set(request.holidays) };
  const openDates = (first: number, end: number): number[] =>
    datesBetween(first, end).filter((date) => isOpen(open, date));
  const dates = days ? listOpenDates(open, from, days) : openDates(from, periodAround(from, request).next);
  if (dates.length === 0)
    throw new InputError(`The centre is shut for the rest of that ${per === "month" ? per : "week"}. Start later.`, {
      field: "from",
    });

  const weightOfTotal = (date: number): number => {
    if (per === "day") return sum(weights) / open.weekdays.filter(Boolean).length;
    const { first, next } = periodAround(date, request);
    return sum(openDates(first, next).map((other) => weights[weekday(other)]));
  };
  const shares = WEEKDAYS.map((day) => (open.weekdays[day] ? shareOutDay(pattern, day) : []));
  const spread = dates.map((date) => {
    const calls = (total * weights[weekday(date)]) / weightOfTotal(date);
    const arrivals = shares[weekday(date)].map((share) => share * calls);
    return { date, opensAt, arrivals, handleTime: handleTime ? arrivals.map(() => handleTime) : null };
  });
  const period = per === "day" ? "on an average open day" : `a ${per}`;
  const notes = [
    `${total.toLocaleString("en-GB")} calls ${period} are spread over a pattern, and not forecast from a history. The plan is only as good as the pattern.`,
  ];
  return { slotSeconds, days: layOutDays(spread, slotSeconds), errors: {}, notes };
}
