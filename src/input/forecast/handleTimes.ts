import { sum } from "../../model/sums.ts";
import { choiceError, questionOn } from "../options/choices.ts";
import {
  UNIT_SECONDS,
  durationText,
  excelSeconds,
  parseDuration,
  unitNamed,
  type Duration,
  type Unit,
} from "../values/durations.ts";
import { OPTION } from "../options/options.ts";
import { listText } from "../values/text.ts";
import { saysAverage, saysTotalTime, unitIn } from "../tables/headerWords.ts";
import { formatKind } from "../values/stamps.ts";
import { columnText, holdsNumbers } from "../tables/table.ts";
import { isNothing } from "../tables/columnReader.ts";
import { type EntryReader } from "./entries.ts";

type Form = Duration["form"];

const { min: SHORTEST = 0, max: LONGEST = Infinity } = OPTION.handleTime;
const NEEDS_ONE = "but its slot has arrivals, and so needs a handle time";

/** The unit in a number format such as 0 "min", which .xls keeps as 0\ \m\i\n. */
const unitShown = (format: string): Unit | undefined =>
  /["\\]/.test(format) ? unitNamed(format.replace(/[^\p{L}]|general/giu, "").toLowerCase()) : undefined;

/** Each entry's handle time as it is written. It may be blank, 0 or an error only where nobody was served. */
function asWritten(reader: EntryReader, served: number[]): Duration[] {
  const { table, entries, choices } = reader;
  const { view, headers } = table;
  const readNumber = reader.numberReader(reader.places((series) => series.handleTime));
  const units = headers.map(({ subject }) => choices.handleTimeUnit ?? unitIn(subject));
  const read = (row: number, column: number): Duration | null => {
    const [value, named] = [view.value(row, column), units[column] ?? unitShown(view.format(row, column))];
    if (typeof value === "number" && formatKind(view.format(row, column)).time)
      return { seconds: excelSeconds(value), form: "excel" };
    const unit = named !== undefined && named in UNIT_SECONDS ? (named as Unit) : undefined;
    const pair = named === "h:mm" || named === "hours" ? "h:mm" : "mm:ss";
    return parseDuration(value, {
      unit,
      pair,
      excelTimes: !unit || (unit === "seconds" && !choices.handleTimeUnit),
      readNumber,
    });
  };
  return entries.map(({ row, series }, entry) => {
    const whole: Duration = { seconds: 0, form: "number" };
    for (const column of series.handleTime) {
      const part = read(row, column);
      if (part && part.seconds > 0) Object.assign(whole, part, { seconds: whole.seconds + part.seconds });
      else if (part?.seconds !== 0 && served[entry] > 0 && !isNothing(view.text(row, column))) {
        throw reader.refusal(row, column, "which is not a handle time such as 230 or 3:50");
      }
    }
    if (whole.seconds > LONGEST) throw reader.refusal(row, series.handleTime[0], "which is too long for a handle time");
    if (whole.seconds >= SHORTEST) return whole;
    if (served[entry] > 0) throw reader.refusal(row, series.handleTime[0], NEEDS_ONE);
    return { ...whole, seconds: 0 };
  });
}

/** Typed as 3:50 and kept by Excel as 3:50:00, a time is a whole number of minutes. */
const mayBeSixtyfold = ({ seconds, form }: Duration): boolean =>
  (form === "excel" || form === "h:mm:ss") && seconds % 60 === 0;

function refuseLoneHours(reader: EntryReader, durations: Duration[]): void {
  const sorted = durations
    .map(({ seconds }) => seconds)
    .filter(Boolean)
    .sort((one, other) => one - other);
  const typical = sorted[Math.floor(sorted.length / 4)];
  const entry = durations.findIndex((one) => mayBeSixtyfold(one) && one.seconds >= Math.max(3600, 20 * typical));
  if (entry < 0) return;
  const { row, series } = reader.entries[entry];
  const fault = `which is ${durationText(durations[entry].seconds)} where others are near ${durationText(typical)}. Excel reads 3:00 as hours, so type 0:03:00`;
  throw reader.refusal(row, series.handleTime[0], fault);
}

interface Measured {
  /** One for each entry. */
  seconds: number[];
  /** The form that may still be in doubt. */
  form: Form;
  /** The unit or form, for the reading. */
  unit: string;
}

function inSeconds(reader: EntryReader, durations: Duration[], areTotals: boolean): Measured {
  const { table, entries, choices } = reader;
  const [first] = entries[0].series.handleTime;
  const chosen = choices.handleTimeUnit;
  const busy = entries[durations.findIndex(({ seconds }) => seconds > 0)] ?? entries[0];
  const named = chosen ?? unitIn(table.headers[first].subject) ?? unitShown(table.view.format(busy.row, first));
  const given = durations.filter(({ seconds }) => seconds > 0);
  const plain = given.filter(({ form }) => form === "number");
  if (!named && plain.length > 0 && plain.every(({ seconds }) => seconds < 20)) {
    const reason = `The handle times in ${columnText(table, [first])} have no unit, and are very short for seconds.`;
    throw choiceError(reason, [questionOn("handleTimeUnit", "minutes", "hours", "seconds")]);
  }
  if (!chosen && !areTotals) refuseLoneHours(reader, durations);
  const isSixtyfold =
    named === "mm:ss" &&
    given.every(mayBeSixtyfold) &&
    (chosen !== undefined || given.some(({ seconds }) => seconds >= 3600));
  if (isSixtyfold) return { seconds: durations.map(({ seconds }) => seconds / 60), form: "unit", unit: "mm:ss" };
  const forms = new Set(given.map(({ form }) => form));
  const form = (["excel", "h:mm:ss", "mm:ss", "h:mm", "unit"] as const).find((one) => forms.has(one)) ?? "number";
  const isSettled = areTotals || chosen !== undefined || named === form || (named !== undefined && form === "number");
  const unit = form !== "number" ? form : named !== undefined && named in UNIT_SECONDS ? named : "seconds";
  return { seconds: durations.map(({ seconds }) => seconds), form: isSettled ? "unit" : form, unit };
}

/** The people whom each entry's handle time is about: those answered, where a column counts them, or else all. */
function servedIn(reader: EntryReader, arrivals: number[]): { served: number[]; by: string } {
  const { table, entries } = reader;
  const answered = table.headers.filter(
    ({ role, day, column }) => role === "answered" && !day && holdsNumbers(table, column),
  );
  if (answered.length !== 1) return { served: arrivals, by: "the arrivals" };
  const [{ column }] = answered;
  const readNumber = reader.numberReader(reader.places(() => [column]));
  return {
    served: entries.map(({ row }, entry) =>
      arrivals[entry] > 0 ? (readNumber(table.view.value(row, column)) ?? arrivals[entry]) : 0,
    ),
    by: columnText(table, [column]),
  };
}

/** Totals rise and fall with the people served, so they are far steadier once divided by them. Averages are not. */
function lookLikeTotals(seconds: number[], served: number[]): boolean {
  const busy = seconds.flatMap((time, entry) => (time > 0 && served[entry] > 0 ? entry : []));
  const variance = (of: (entry: number) => number): number => {
    const logs = busy.map((entry) => Math.log(of(entry)));
    const mean = sum(logs) / logs.length;
    return sum(logs.map((log) => (log - mean) ** 2)) / logs.length;
  };
  const asGiven = variance((entry) => seconds[entry]);
  const each = (entry: number): number => seconds[entry] / served[entry];
  const isPlausible = busy.filter((entry) => each(entry) >= 10).length > busy.length / 2;
  return busy.length >= 4 && isPlausible && asGiven > 0.02 && variance(each) < asGiven / 2;
}

/** A phone system has no handle time for a slot in which every caller gave up. It takes the mean of the others. */
function withUnserved(reader: EntryReader, seconds: number[], arrivals: number[]): number[] {
  const lacks = (entry: number): boolean => seconds[entry] === 0 && arrivals[entry] > 0;
  const lacking = reader.entries.filter((_, entry) => lacks(entry));
  if (lacking.length === 0) return seconds;
  const work = sum(seconds.map((time, entry) => time * arrivals[entry]));
  const mean = work / sum(arrivals.filter((_, entry) => !lacks(entry)));
  if (!(mean > 0)) throw reader.refusal(lacking[0].row, lacking[0].series.handleTime[0], NEEDS_ONE);
  const cells = lacking.map(({ row, series }) => reader.table.view.address(row, series.handleTime[0]));
  reader.notes.add(`the mean handle time for ${listText(cells, "and", 3)}, where nobody was answered`);
  return seconds.map((time, entry) => (lacks(entry) ? mean : time));
}

/** Each entry's average handle time. `per` is the `handleTimePer` choice as it was settled. */
export function readHandleTimes(reader: EntryReader, arrivals: number[]): Measured & { per: string } {
  const { table, entries, choices } = reader;
  const columns = entries[0].series.handleTime;
  const { subject } = table.headers[columns[0]];
  const { served, by } = servedIn(reader, arrivals);
  const per = choices.handleTimePer ?? (saysTotalTime(subject) ? "slot" : "arrival");
  const measured = inSeconds(reader, asWritten(reader, served), per === "slot");
  let { seconds } = measured;
  if (per === "slot") {
    seconds = seconds.map((total, entry) => (served[entry] > 0 ? total / served[entry] : 0));
    reader.notes.add(`handle times are totals, divided by ${by}`);
  } else if (!choices.handleTimePer && !saysAverage(subject) && lookLikeTotals(seconds, served)) {
    const reason = `The handle times in ${columnText(table, columns)} rise and fall with the arrivals, as totals do.`;
    throw choiceError(reason, [questionOn("handleTimePer")]);
  }
  return { ...measured, seconds: withUnserved(reader, seconds, arrivals), per };
}
