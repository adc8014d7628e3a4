import { choiceError, questionOn, type ReadChoices } from "../../options/choices.ts";
import { type DateParts, type Day } from "../../values/dates.ts";
import { InputError } from "../../../model/errors.ts";
import { quoted } from "../../values/text.ts";
import { DATE_ORDERS, namedWeekdays, numbersUnder, type DateOrder } from "../../values/dayOrder.ts";

export interface DayNumbers {
  /** Days since 1970 for dates. Other days only count up, with a jump where a weekday is missing. */
  numbers: number[];
  /** The numbers are true dates, year and all. */
  dated: boolean;
  /** Set where dates such as 02/03 needed one. */
  order?: DateOrder;
  note?: string;
}

const ascending = (numbers: number[]): number[] =>
  numbers.map((_, index) => index).sort((one, other) => numbers[one] - numbers[other]);

function longestJump(numbers: number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  return sorted.reduce((longest, number, index) => Math.max(longest, number - (sorted[index - 1] ?? number)), 0);
}

function numberDates(days: Day[], dates: DateParts[], choices: ReadChoices): DayNumbers {
  const dated = dates.every(({ year }) => year !== null);
  const doubtful = days.find(({ date }) => date?.eitherOrder && date.day !== date.month);
  const orders = choices.dateOrder ? [choices.dateOrder as DateOrder] : DATE_ORDERS;
  const readings = orders.flatMap((order) => {
    const numbers = numbersUnder(dates, order);
    return numbers ? [{ numbers, dated, order: doubtful && order }] : [];
  });
  if (readings.length === 0) {
    const bad = orders.map((order) => days.find((_, index) => !numbersUnder([dates[index]], order))?.name);
    const faults = orders.map(
      (order, index) => `${quoted(bad[index])} is not a date when read ${order.replace("-", " ")}`,
    );
    throw new InputError(`${faults.join(", and ")}. Write all the dates one way, such as 2026-03-12.`);
  }
  if (readings.length === 1 || !doubtful || days.length === 1) return readings[0];
  const [near, far] = readings.toSorted((one, other) => longestJump(one.numbers) - longestJump(other.numbers));
  const sameOrder = ascending(near.numbers).join() === ascending(far.numbers).join();
  // 01/03, 02/03 and 03/03 are three days running, and not the third of three months.
  if (sameOrder || (longestJump(near.numbers) <= 7 && longestJump(far.numbers) > 20)) {
    return { ...near, note: `dates ${near.order?.replace("-", " ")}` };
  }
  const reason = `Dates such as ${quoted(doubtful.name)} could have the day or the month first, and the order of the days depends on it.`;
  throw choiceError(reason, [questionOn("dateOrder")]);
}

/** Places days, given as they first appear, in time. */
export function numberDays(days: Day[], choices: ReadChoices): DayNumbers {
  const dates = days.flatMap(({ date }) => date ?? []);
  if (dates.length === days.length) return numberDates(days, dates, choices);
  const weekdays = namedWeekdays(days.map(({ name }) => name));
  if (!weekdays) {
    const counted = days.map(({ name }) => Number(/^Day (\d{1,3})$/.exec(name)?.[1]));
    const runsBack = counted.every((number, index) => number === counted[0] - index);
    // The days of "Sun, Sat, Mon-Fri" run back too, going by the first that each names.
    const firsts = namedWeekdays(days.map(({ name }) => name.split(/[^\p{L}]/u)[0])) ?? [];
    const fallsBack = firsts.length > 2 && firsts.every((weekday, index) => !(weekday >= firsts[index - 1]));
    return { numbers: days.map((_, index) => (runsBack || fallsBack ? -index : index)), dated: false };
  }
  const walk = (direction: number): number[] => {
    let number = weekdays[0];
    return weekdays.map((weekday, index) =>
      index === 0 ? number : (number += direction * ((direction * (weekday - weekdays[index - 1]) + 7) % 7 || 7)),
    );
  };
  const [forwards, backwards] = [walk(1), walk(-1)];
  const span = (numbers: number[]): number => Math.abs(numbers[numbers.length - 1] - numbers[0]);
  if (span(backwards) === weekdays.length - 1) return { numbers: backwards, dated: false };
  if (span(forwards) < 7) return { numbers: forwards, dated: false };
  // One week out of order, as a pivot table sorts it by the alphabet, starts on Monday.
  if (span(backwards) >= 7 && new Set(weekdays).size === weekdays.length) return { numbers: weekdays, dated: false };
  return { numbers: span(backwards) < span(forwards) ? backwards : forwards, dated: false };
}
