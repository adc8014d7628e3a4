import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { dayOfSerial, parseDay, type Day } from "./dates.ts";
import { anyNumber } from "./numbers.ts";
import { isDateSerial, stampOf } from "./stamps.ts";
import { textOf } from "./text.ts";

/** When something happened. Unlike a slot's time, it is never moved to a round minute. */
export interface Moment {
  day?: Day;
  /** Seconds after midnight. */
  time?: number;
  /** Seconds ahead of UTC, where the cell says. */
  offset?: number;
}

const CLOCK =
  /(?:^|[ T_])(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|\.(\d\d)\.(\d\d))(?: ?([ap])\.? ?m\.?)?(?: ?(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?| [a-z]{1,4})$/i;
const UNIX_EPOCH = 25_569;
const REMEMBERED_DAYS = 5000;

/** Returns a reader of timestamps, dates and times that is quick over a long list. The same day is the same object. */
export function momentReader(date1904: boolean): (value: CellValue) => Moment | null {
  const days = new Map<string | number, Day | null>();
  const findDay = (key: string | number): Day | undefined => {
    if (!days.has(key)) {
      if (days.size >= REMEMBERED_DAYS) days.clear();
      const day = typeof key === "number" ? dayOfSerial(key, false) : parseDay(key.replace(/,$| (at|um|-)$/, ""));
      days.set(key, day?.date ? day : null);
    }
    return days.get(key) ?? undefined;
  };
  const fromSerial = (serial: number, offset?: number): Moment => {
    // A serial that was saved as text may fall a hair short of its second.
    const tenths = Math.round(serial * DAY_SECONDS * 10);
    const whole = Math.floor(tenths / 10 / DAY_SECONDS);
    return { day: whole > 0 ? findDay(whole) : undefined, time: (tenths - whole * DAY_SECONDS * 10) / 10, offset };
  };
  const fromNumber = (number: number): Moment | null => {
    if (number > 0 && number < 1) return fromSerial(number);
    if (isDateSerial(number)) {
      const moment = fromSerial(number + (date1904 ? 1462 : 0));
      return Number.isInteger(number) ? { day: moment.day } : moment;
    }
    const unix = number > 1e11 ? number / 1000 : number;
    if (unix > 9e8 && unix < 4e9) return fromSerial(unix / DAY_SECONDS + UNIX_EPOCH, 0);
    const day = number > 1e7 ? findDay(String(number)) : undefined;
    return day ? { day } : null;
  };
  return (value) => {
    if (typeof value !== "string") return typeof value === "number" ? fromNumber(value) : null;
    if (value === "") return null;
    const text = /^[!-~]+(?: [!-~]+)*$/.test(value) && value[0] !== "'" ? value : textOf(value).replace(/^'/, "");
    if (days.get(text)) return { day: findDay(text) };
    const clock = text.length < 60 ? CLOCK.exec(text) : null;
    // 02.03.26 is a date, and 08:00-08:30 a range.
    const isOther = clock?.index === 0 && (clock[4] ? parseDay(text) : clock[8] && !clock[3]);
    const day = clock && clock.index > 0 ? findDay(text.slice(0, clock.index)) : undefined;
    if (!clock || isOther || (clock.index > 0 && !day)) {
      const number = anyNumber(text);
      if (number !== null) return fromNumber(number);
      const stamp = stampOf(text, "", date1904);
      return stamp && { day: stamp.day && findDay(stamp.day.name), time: stamp.start };
    }
    const [, hours, minutes = clock[4], seconds = clock[5] ?? "0", , , half, utc, sign, ahead, aheadMinutes = 0] =
      clock;
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    if (hour > 23 || Number(minutes) > 59) return null;
    return {
      // Databases put a time without a date on the last day of 1899.
      day: (day?.date?.year ?? 2000) < 1905 ? undefined : day,
      time: hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(",", ".")),
      offset: sign ? Number(`${sign}1`) * (Number(ahead) * 3600 + Number(aheadMinutes) * 60) : utc ? 0 : undefined,
    };
  };
}

/** The seconds from one moment to a later one within a day of it, or NaN. */
export function secondsBetween(from: Moment, to: Moment): number {
  const shift = from.offset === undefined || to.offset === undefined ? 0 : from.offset - to.offset;
  const ahead = (to.time ?? 0) - (from.time ?? 0) + shift;
  // Two clocks of one system may be a second apart.
  if (ahead >= -1) return Math.max(0, ahead);
  return ahead < -DAY_SECONDS / 2 || (to.day && to.day !== from.day) ? ahead + DAY_SECONDS : NaN;
}
