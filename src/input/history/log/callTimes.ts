import type { ColumnReader } from "../../tables/columnReader.ts";
import { columnText } from "../../tables/table.ts";
import type { View } from "../../tables/view.ts";
import { secondsBetween, type Moment } from "../../values/moments.ts";
import { settleLengths, usualUnit, type Lengths } from "../lengths.ts";
import { workPartIn } from "../../tables/calls/words.ts";
import type { LogColumns } from "./logColumns.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";
import { markIn } from "../../tables/calls/logWords.ts";

const HOUR = 3600;
/** More than a week is no length of time, and may be a telephone number. */
const LONGEST = 7 * 24 * HOUR;

/** Reads seconds from a call's row: null where the row does not say, and NaN where it cannot be read. */
type Measure = (view: View, row: number, arrival: Moment) => number | null;

/** One way to tell a length of time, and its words for the reading. */
export interface Gauge {
  read: Measure;
  origin: string;
}

export interface CallTimes {
  answerWait?: Gauge;
  abandonWait?: Gauge;
  handleTime?: Gauge;
  /** From the call's arrival to its answer, where the log has the time of that. */
  toAnswer?: Gauge;
  /** The handle time as a column gives it outright. Above 0, it shows that a call was answered. */
  work?: Gauge;
}

const combine = (one: Gauge | undefined, sign: "+" | "less", other: Gauge | undefined): Gauge | undefined =>
  one &&
  other && {
    origin: `${one.origin} ${sign} ${other.origin}`,
    read(view, row, arrival) {
      const [first, second] = [one.read(view, row, arrival), other.read(view, row, arrival)];
      if (sign === "+") return first === null && second === null ? null : (first ?? 0) + (second ?? 0);
      return first === null ? null : Math.max(0, first - (second ?? 0));
    },
  };

const addUp = (gauges: (Gauge | undefined)[]): Gauge | undefined =>
  gauges.reduce((total, gauge) => combine(total, "+", gauge) ?? total, gauges.shift());

/** Settles the unit of every length of time in a log, and gives the ways to read each. */
export function gaugeColumns(
  reader: ColumnReader,
  table: LogTable,
  columns: LogColumns,
): Record<"menu" | "wait" | "abandonWait" | "work" | "wrapUp" | "duration" | "toAnswer" | "toEnd", Gauge | undefined> {
  const { sample, readMoment } = table;
  const main = columns.work[0] ?? columns.duration;
  const handle = main === undefined ? undefined : settleLengths(reader, main, sample, { choice: "handleTimeUnit" });
  const length = (column: number | undefined, choice: "handleTimeUnit" | "waitUnit"): Gauge | undefined => {
    if (column === undefined) return undefined;
    const own: Lengths =
      column === main && handle
        ? handle
        : settleLengths(reader, column, sample, { choice, usual: usualUnit(reader, handle) });
    const read: Measure = (view, row) => {
      const seconds = own.read(view, row);
      return seconds !== null && seconds > LONGEST ? NaN : seconds;
    };
    return { read, origin: `${columnText(table, [column])} (${own.form})` };
  };
  const until = (column: number | undefined): Gauge | undefined =>
    column === undefined
      ? undefined
      : {
          origin: columnText(table, [column]),
          read(view, row, arrival) {
            const moment = readMoment(view.value(row, column));
            // Databases write a time that never came as the start of 1970, or as 0:00:00.
            if (!moment || moment.day?.date?.year === 1970) return null;
            const seconds = secondsBetween(arrival, moment);
            return moment.time === 0 && !moment.day && !(seconds < HOUR) ? null : seconds;
          },
        };
  return {
    menu: length(columns.menu, "waitUnit"),
    wait: addUp(columns.wait.map((column) => length(column, "waitUnit"))),
    abandonWait: length(columns.abandonWait, "waitUnit"),
    work: addUp(columns.work.map((column) => length(column, "handleTimeUnit"))),
    wrapUp: length(columns.wrapUp, "handleTimeUnit"),
    duration: length(columns.duration, "handleTimeUnit"),
    toAnswer: until(columns.answeredAt),
    toEnd: until(columns.endedAt),
  };
}

/** Chooses how each call's wait and handle time are told. `lost` are rows of the sample whose callers gave up. */
export function chooseTimes(
  reader: ColumnReader,
  table: LogTable,
  columns: LogColumns,
  gauges: ReturnType<typeof gaugeColumns>,
  lost: number[],
): CallTimes {
  const { view, arrived, readMoment } = table;
  const { menu, wait, abandonWait, work, wrapUp, duration } = gauges;
  const lessMenu = (gauge: Gauge | undefined): Gauge | undefined => combine(gauge, "less", menu) ?? gauge;
  const startsInQueue = markIn(table.headers[arrived].name) === "queued";
  const [toAnswer, toEnd] = [gauges.toAnswer, gauges.toEnd].map((gauge) => (startsInQueue ? gauge : lessMenu(gauge)));
  const showsLostWaits = (gauge: Gauge | undefined): boolean =>
    lost.filter((row) => gauge?.read(view, row, readMoment(view.value(row, arrived)) ?? {})).length > lost.length / 2;
  // Where those who gave up have a duration too, it takes in the wait.
  const whole = showsLostWaits(duration) ? lessMenu(duration) : undefined;
  const isTalk = columns.work.length === 1 && workPartIn(table.headers[columns.work[0]].name) === "talk";
  const answerWait = wait ?? toAnswer ?? (isTalk ? combine(whole ?? toEnd, "less", work) : undefined);
  const talk =
    (whole ? undefined : duration) ??
    combine(gauges.toEnd, "less", gauges.toAnswer) ??
    combine(toEnd ?? whole, "less", wait ?? toAnswer);
  const handleTime = reader.choices.handleTimeColumn ? work : (work ?? addUp([talk, wrapUp]));
  if (handleTime && (isTalk || (!work && !wrapUp)))
    reader.warnings.push(`The handle time is read from ${handleTime.origin}, and may leave out wrap-up.`);
  const lostWaits = [abandonWait, wait, toEnd, whole];
  return {
    answerWait,
    abandonWait: lost.length > 0 ? lostWaits.find(showsLostWaits) : lostWaits.find(Boolean),
    handleTime,
    toAnswer: gauges.toAnswer,
    work,
  };
}
