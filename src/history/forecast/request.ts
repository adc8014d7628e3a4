import { InputError } from "../../model/errors.ts";
import type { History } from "../../model/history.ts";
import { dateText, listOpenDates, type OpenDays } from "./dates.ts";
import type { ForecastRequest } from "./types.ts";

export const MOST_DAYS = 366;
const MOST_CALLS = 1e9;
/** The years 1900 to 2199, in days since 1970. */
const DATES = { first: -25_567, last: 84_005 };

const isDate = (date: number): boolean => Number.isInteger(date) && date >= DATES.first && date <= DATES.last;

export function checkRequest({ days, from, holidays = [], total }: Partial<ForecastRequest>): void {
  if (days !== undefined && !(Number.isInteger(days) && days >= 1 && days <= MOST_DAYS))
    throw new InputError(`The days to forecast must be a whole number from 1 to ${MOST_DAYS}, not ${days}.`, {
      field: "days",
    });
  if (from !== undefined && !isDate(from))
    throw new InputError("The first day to forecast must be a date, such as 2026-03-02.", { field: "from" });
  if (!holidays.every(isDate))
    throw new InputError("Each holiday must be a date, such as 2026-12-25.", { field: "holidays" });
  if (total !== undefined && !(total > 0 && total <= MOST_CALLS))
    throw new InputError(`The total must be a number of calls above 0 and up to a billion, not ${total}.`, {
      field: "total",
    });
}

/** The open dates that a request asks for, which all lie after the history. */
export function listForecastDates(history: History, open: OpenDays, { from, days }: ForecastRequest): number[] {
  const last = history.days[history.days.length - 1].date;
  if (from !== undefined && from <= last)
    throw new InputError(
      `The forecast cannot start on ${dateText(from)}, since the history runs to ${dateText(last)}. Start it later, or leave the days from then on out of the history.`,
      { field: "from" },
    );
  return listOpenDates(open, from ?? last + 1, days);
}
