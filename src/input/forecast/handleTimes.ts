import { sum, weightedMean } from "../../model/sums.ts";
import { choiceError, questionOn } from "../options/choices.ts";
import {
  UNIT_SECONDS,
  dottedSeconds,
  durationText,
  excelSeconds,
  parseDuration,
  unitNamed,
  type Duration,
  type Unit,
} from "../values/durations.ts";
import { OPTION } from "../options/options.ts";
import { listText } from "../values/text.ts";
import { saysAverage, saysHandleTime, saysTotalTime, unitIn } from "../tables/headerWords.ts";
import { formatKind } from "../values/stamps.ts";
import { columnText, namesOf } from "../tables/table.ts";
import { isNothing } from "../tables/columnReader.ts";
import { isLevel, movesWith, sampleFigures, typicalRatio } from "../tables/figures.ts";
import { isForOtherWork } from "./columns/handleColumns.ts";
import { type EntryReader } from "./entries.ts";
import { countServed, type Served } from "./served.ts";

type Form = Duration["form"];

const { min: SHORTEST = 0, max: LONGEST = Infinity } = OPTION.handleTime;
const NEEDS_ONE = "but its slot has arrivals, and so needs a handle time";

/** The unit in a number format such as 0 "min", which .xls keeps as 0\ \m\i\n. */
const unitShown = (format: string): Unit | undefined =>
  /["\\]/.test(format) ? unitNamed(format.replace(/[^\p{L}]|general/giu, "").toLowerCase()) : undefined;

/** Each entry's handle time as it is written. It may be blank, 0 or an error only where nobody was served. */
function asWritten(reader: EntryReader, mayLack: boolean[]): Duration[] {
  const { table, entries, choices } = reader;
  const { view, headers } = table;
  const readNumber = reader.numberReader(reader.places((series) => series.handleTime));
  const units = headers.map(({ subject }) => choices.handleTimeUnit ?? unitIn(subject));
  const numbers = reader
    .places((series) => series.handleTime)
    .flatMap((place) => (view.number(...place) && readNumber(view.value(...place))) || []);
  // Under mm:ss, 230 is still seconds and 0.00266 an Excel time, but 3.50 is 3:50.
  const mayBeDotted = numbers.every((number) => number < 100) && numbers.some((number) => number >= 0.1);
  const read = (row: number, column: number): Duration | null => {
    const [value, named] = [view.value(row, column), units[column] ?? unitShown(view.format(row, column))];
    if (typeof value === "number" && formatKind(view.format(row, column)).time)
      return { seconds: excelSeconds(value), form: "excel" };
    const unit = named !== undefined && named in UNIT_SECONDS ? (named as Unit) : undefined;
    const pair = named === "h:mm" || named === "hours" ? "h:mm" : "mm:ss";
    const number = mayBeDotted && named === pair ? readNumber(value) : null;
    if (number !== null) {
      const seconds = dottedSeconds(number);
      if (seconds === null)
        throw reader.refusal(row, column, `which cannot be ${pair}`, [questionOn("handleTimeUnit")]);
      return { seconds: pair === "h:mm" ? 60 * seconds : seconds, form: pair };
    }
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
      else if (part?.seconds !== 0 && !mayLack[entry] && !isNothing(view.text(row, column))) {
        throw reader.refusal(row, column, "which is not a handle time such as 230 or 3:50");
      }
    }
    if (whole.seconds >= SHORTEST) return whole;
    if (!mayLack[entry]) throw reader.refusal(row, series.handleTime[0], NEEDS_ONE);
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

/** Four in ten decimal minutes end in .60 or more. Where none of many does, they are minutes and seconds. */
function noticeDottedMinutes({ table, entries, warnings }: EntryReader, durations: Duration[]): void {
  const minutes = durations.map(({ seconds }) => seconds / 60);
  const endings = new Set(minutes.map((number) => Math.round(number * 100) % 100));
  if (endings.size < 10 || minutes.some((number) => dottedSeconds(number) === null)) return;
  const reason = `No handle time in ${columnText(table, entries[0].series.handleTime)} ends in .60 or more. Does 3.50 mean 3 min 50 s?`;
  warnings.push({ reason, questions: [questionOn("handleTimeUnit", "mm:ss")] });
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
    const dotted = plain.some(({ seconds }) => seconds % 1 > 0) ? ["mm:ss"] : [];
    throw choiceError(reason, [questionOn("handleTimeUnit", "minutes", "hours", "seconds", ...dotted)]);
  }
  if (!chosen && named === "minutes" && !areTotals) noticeDottedMinutes(reader, plain);
  if (!chosen && !areTotals) refuseLoneHours(reader, durations);
  const isSixtyfold =
    named === "mm:ss" &&
    given.every(mayBeSixtyfold) &&
    (chosen !== undefined || given.some(({ seconds }) => seconds >= 3600));
  if (isSixtyfold) return { seconds: durations.map(({ seconds }) => seconds / 60), form: "unit", unit: "mm:ss" };
  const forms = new Set(given.map(({ form }) => form));
  const form = (["excel", "h:mm:ss", "mm:ss", "h:mm", "unit"] as const).find((one) => forms.has(one)) ?? "number";
  const isSettled =
    (areTotals && form !== "number") ||
    chosen !== undefined ||
    named === form ||
    (named !== undefined && form === "number");
  const unit = form !== "number" ? form : named !== undefined && named in UNIT_SECONDS ? named : "seconds";
  return { seconds: durations.map(({ seconds }) => seconds), form: isSettled ? "unit" : form, unit };
}

const lookLikeTotals = (seconds: number[], served: number[]): boolean =>
  movesWith(seconds, served) && typicalRatio(seconds, served) >= 10;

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

/** Where a report also has the total, total ÷ count is the average, in whatever unit. */
function checkAgainstTotal(reader: EntryReader, served: Served): void {
  const { table, entries } = reader;
  const { handleTime, arrivals } = entries[0].series;
  const totals = table.headers.filter(
    (header) =>
      !header.day &&
      saysTotalTime(header.name) &&
      saysHandleTime(header.name) &&
      !isForOtherWork(table, header, arrivals),
  );
  if (totals.length !== 1 || entries[0].series.day) return;
  const counts = sampleFigures(table, ...(served.answered ?? arrivals));
  const each = sampleFigures(table, totals[0].column).map((total, row) => total / counts[row]);
  const ratio = typicalRatio(each, sampleFigures(table, ...handleTime));
  const isUnit = (size: number): boolean => Math.abs(Math.abs(Math.log(ratio)) - Math.log(size)) < 0.2;
  if (ratio === 0 || !movesWith(sampleFigures(table, totals[0].column), counts) || [1, 60, 1000, 3600].some(isUnit))
    return;
  reader.warnings.push(
    `${namesOf(table, totals)} divided by ${served.by} is ${Number(ratio.toPrecision(2))} times ${columnText(table, handleTime)}. Check which is the handle time.`,
  );
}

function readOneQueue(reader: EntryReader, arrivals: number[]): Measured & { per: string } {
  const { table, entries, choices } = reader;
  const columns = entries[0].series.handleTime;
  const { subject } = table.headers[columns[0]];
  const counted = countServed(reader, arrivals);
  const { served, by } = counted;
  let durations = asWritten(reader, counted.mayLack);
  const written = durations.map(({ seconds }) => seconds);
  const mayBeTotals = !saysAverage(subject) && lookLikeTotals(written, served);
  // A report's own count of those served, by which they divide to a steady figure, leaves no doubt.
  const areTotals =
    mayBeTotals && counted.answered && isLevel(written.map((total, entry) => served[entry] && total / served[entry]));
  const per = choices.handleTimePer ?? (saysTotalTime(subject) || areTotals ? "slot" : "arrival");
  if (per === "slot") {
    durations = durations.map((total, entry) => ({
      ...total,
      seconds: served[entry] > 0 ? total.seconds / served[entry] : 0,
    }));
    reader.notes.add(`handle times are totals, divided by ${by}`);
    for (const column of counted.columns) reader.spent.add(column);
  } else checkAgainstTotal(reader, counted);
  const measured = inSeconds(reader, durations, per === "slot");
  const { seconds } = measured;
  if (per !== "slot" && !choices.handleTimePer && mayBeTotals) {
    const reason = `The handle times in ${columnText(table, columns)} rise and fall with the arrivals, as totals do.`;
    throw choiceError(reason, [questionOn("handleTimePer")]);
  }
  const tooLong = entries[seconds.findIndex((time) => time > LONGEST)];
  if (tooLong) throw reader.refusal(tooLong.row, tooLong.series.handleTime[0], "which is too long for a handle time");
  return { ...measured, seconds: withUnserved(reader, seconds, arrivals), per };
}

/** Each entry's average handle time. `per` is the `handleTimePer` choice as it was settled. */
export function readHandleTimes(reader: EntryReader, arrivals: number[]): Measured & { per: string } {
  const { queues } = reader.entries[0].series;
  if (!queues) return readOneQueue(reader, arrivals);
  const read = queues.map((_, queue) => {
    const own = reader.forQueue(queue);
    const counts = own.counts("arrivals", Infinity, true);
    return { counts, ...readOneQueue(own, counts) };
  });
  reader.notes.add("handle times weighted by each queue's arrivals");
  const seconds = arrivals.map((_, entry) =>
    weightedMean(
      read.map((one) => one.seconds[entry]),
      read.map((one) => one.counts[entry]),
    ),
  );
  return { ...read[0], seconds };
}
