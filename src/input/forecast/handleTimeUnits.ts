import { choiceError, questionOn } from "../options/choices.ts";
import { OPTION } from "../options/options.ts";
import { isNothing } from "../tables/columnReader.ts";
import { unitIn } from "../tables/headerWords.ts";
import { columnText } from "../tables/table.ts";
import {
  UNIT_SECONDS,
  dottedSeconds,
  durationText,
  excelSeconds,
  parseDuration,
  unitShown,
  type Duration,
  type Unit,
} from "../values/durations.ts";
import { formatKind } from "../values/stamps.ts";
import type { EntryReader } from "./entries.ts";

type Form = Duration["form"];

const { min: SHORTEST = 0 } = OPTION.handleTime;
export const NEEDS_ONE = "but its slot has arrivals, and so needs a handle time";

/** Each entry's handle time as it is written. It may be blank, 0 or an error only where nobody was served. */
export function asWritten(reader: EntryReader, mayLack: boolean[]): Duration[] {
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

export interface Measured {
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

export function inSeconds(reader: EntryReader, durations: Duration[], areTotals: boolean): Measured {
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
