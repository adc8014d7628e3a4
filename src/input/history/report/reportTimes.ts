import { sum } from "../../../model/sums.ts";
import { LIMITS } from "../../limits.ts";
import { choiceError, questionOn } from "../../options/choices.ts";
import type { ColumnReader } from "../../tables/columnReader.ts";
import type { Place } from "../../tables/decimals.ts";
import { holdsPlainNumbers, movesWith, typical, typicalRatio } from "../../tables/figures.ts";
import { unitIn } from "../../tables/headerWords.ts";
import { NONE, columnText } from "../../tables/table.ts";
import { UNIT_SECONDS, type Unit } from "../../values/durations.ts";
import { isUnmeasured, settleLengths, usualUnit, type LengthRules, type Lengths } from "../lengths.ts";
import { workPartIn } from "../../tables/calls/words.ts";
import type { Source } from "./reportColumns.ts";
import { saysAveraged, saysTotalled, topicOf } from "../../tables/calls/reportWords.ts";

type Values = (number | null)[];
type Time = "handleTime" | "asa" | "timeToAbandon";

/** Stands in for the handle time where only the size of the work matters. */
const USUAL_CALL = 300;
/** Seconds that are too long for an average call, and too short for one in milliseconds. */
const DOUBTFUL_CALL = { from: 1800, to: 60_000 };
const USUAL_OCCUPANCY = 0.6;

function readLengths(reader: ColumnReader, rows: number[], lengths: Lengths): Values {
  return rows.map((row) => {
    const seconds = lengths.read(reader.table.view, row);
    if (Number.isNaN(seconds)) throw reader.refusal(row, lengths.column, "which is not a time such as 230 or 3:50");
    return seconds;
  });
}

/** Whether a handle time under a header that does not say is its slot's total, which rises and falls with the calls. */
function holdsTotals(reader: ColumnReader, rows: number[], column: number, served: number[]): boolean {
  const { subject } = reader.table.headers[column];
  if (reader.choices.handleTimePer) return reader.choices.handleTimePer === "slot";
  if (saysAveraged(subject) || saysTotalled(subject)) return saysTotalled(subject);
  const lengths = settleLengths(reader, column, rows, { usual: "seconds" });
  const times = readLengths(reader, rows, lengths).map((seconds) => seconds ?? 0);
  if (movesWith(times, served)) return true;
  // Where everyone is busy all day, a total hardly moves.
  const [size, perCall] = [typical(times), typicalRatio(times, served)];
  const isDoubtful = size > DOUBTFUL_CALL.from && size < DOUBTFUL_CALL.to && perCall < DOUBTFUL_CALL.from;
  if (!isDoubtful || times.every((seconds) => Math.round(seconds) % 60 === 0) || /stay|\blos\b/i.test(subject))
    return false;
  const reason = `The times in ${columnText(reader.table, [column])} are very long for one call, and may be totals.`;
  throw choiceError(reason, [questionOn("handleTimePer")]);
}

/** The handle time and the waits, each as an average in seconds. */
export function readTimes(
  reader: ColumnReader,
  rows: number[],
  source: Source,
  { served, lost, held }: { served: number[]; lost: number[]; held?: number[] },
): { figures: Partial<Record<Time, Values>>; origins: Partial<Record<Time, string>> } {
  const { table } = reader;
  const [first] = source.handleTime;
  const areTotals = first !== undefined && holdsTotals(reader, rows, first, served);
  const isLabelled = first !== undefined && saysTotalled(table.headers[first].subject);
  let handle: Lengths | undefined;
  const figures: Partial<Record<Time, Values>> = {};
  const origins: Partial<Record<Time, string>> = {};
  const readAverages = (time: Time, column: number, calls: number[]): { values: Values; origin: string } => {
    const { subject } = table.headers[column];
    const isBare = !saysAveraged(subject) && !saysTotalled(subject);
    // Beside "Total handle time", a bare "Wait" may be either. Beside a bare total, it is one too.
    const isTotal = column === first || (isBare && !isLabelled) ? areTotals : saysTotalled(subject);
    if (isBare && areTotals && column !== first && time !== "handleTime")
      reader.warnings.push(
        `${columnText(table, [column])} was read as ${isTotal ? "a total" : "an average"}. If it is not, put "${isTotal ? "Average" : "Total"}" in its header.`,
      );
    const counts = new Map(rows.map((row, index) => [row, calls[index]]));
    const rules: LengthRules = {
      choice: time === "handleTime" ? "handleTimeUnit" : "waitUnit",
      usual: column === first ? undefined : usualUnit(reader, handle),
      calls: isTotal ? (row) => counts.get(row) ?? 0 : undefined,
    };
    const lengths = settleLengths(reader, column, rows, rules);
    if (column === first) handle = lengths;
    const onHold = !isTotal && workPartIn(subject) === "hold" ? held : undefined;
    const values = readLengths(reader, rows, lengths).map((seconds, row) =>
      seconds === null || calls[row] === 0
        ? null
        : seconds * (isTotal ? 1 / calls[row] : onHold ? onHold[row] / calls[row] : 1),
    );
    const per = isTotal ? ", totals" : onHold ? ", of the calls held" : "";
    return { values, origin: `${columnText(table, [column])} (${lengths.form}${per})` };
  };
  for (const time of ["handleTime", "asa", "timeToAbandon"] as const) {
    const parts = source[time].map((column) => readAverages(time, column, time === "timeToAbandon" ? lost : served));
    if (parts.length === 0) continue;
    const added = parts[0].values.map((own, row) => own && sum(parts.map(({ values }) => values[row] ?? 0)));
    figures[time] = time === "handleTime" ? added.map((seconds) => seconds || null) : added;
    origins[time] = parts.map(({ origin }) => origin).join(" + ");
    const size = (values: Values = []): number => typical(values.map((seconds) => seconds ?? 0));
    if (time !== "handleTime" && size(added) > 10 * (size(figures.handleTime) || USUAL_CALL)) {
      const reason = `The waits in ${origins[time]} are very long. They may be totals, or in another unit.`;
      reader.warnings.push({ reason, questions: [questionOn("waitUnit", "milliseconds")] });
    }
  }
  return { figures, origins };
}

/** Units lie so far apart that only one of them leaves the agents believably busy. */
function fitUnit(amounts: number[], work: number[]): Unit {
  const misfit = (unit: Unit): number =>
    Math.abs(Math.log(typicalRatio(work, amounts) / UNIT_SECONDS[unit] / USUAL_OCCUPANCY));
  return (Object.keys(UNIT_SECONDS) as Unit[]).reduce((one, other) => (misfit(other) < misfit(one) ? other : one));
}

/** The agents on duty, from their average number or from the time for which they were logged in. */
export function readAgents(
  reader: ColumnReader,
  rows: number[],
  columns: number[],
  { slotSeconds, served, work }: { slotSeconds: number; served: number[]; work: number[] | null },
): { values: Values; origin: string } | undefined {
  if (columns.length === 0) return undefined;
  const { table } = reader;
  const { view } = table;
  const parts = columns.map((column) => {
    const { subject } = table.headers[column];
    const [places, name] = [rows.map((row): Place => [row, column]), columnText(table, [column])];
    const isPlain = holdsPlainNumbers(table, column);
    if (isPlain && topicOf(subject) !== "agentTime") {
      const readCount = reader.countReader(places, LIMITS.staff);
      return {
        values: rows.map((row) => (isUnmeasured(view.text(row, column)) ? null : readCount(row, column))),
        name,
      };
    }
    const readNumber = reader.numberReader(places);
    const amounts = rows.map((row) => readNumber(view.value(row, column)) ?? 0);
    const usual = isPlain ? fitUnit(amounts, work ?? served.map((count) => count * USUAL_CALL)) : "seconds";
    const isExcel = usual === "days" && unitIn(subject) !== "hours";
    const lengths = settleLengths(reader, column, rows, { usual });
    const seconds = isExcel ? amounts.map((days) => days * UNIT_SECONDS.days) : readLengths(reader, rows, lengths);
    return {
      values: seconds.map((time) => time && time / slotSeconds),
      name: `${name} (log-in time, ${isExcel ? "h:mm:ss" : lengths.form})`,
    };
  });
  const values = rows.map((_, row) =>
    parts.every((part) => part.values[row] === null) ? null : sum(parts.map((part) => part.values[row] ?? 0)),
  );
  const origin = parts.map(({ name }) => name).join(" + ");
  const occupancy =
    work &&
    typicalRatio(
      work,
      values.map((agents) => (agents ?? 0) * slotSeconds),
    );
  if (occupancy && (occupancy > 1.1 || occupancy < 0.05)) {
    const reason = `The calls and their handle times would keep the agents in ${origin} busy for ${Math.round(100 * occupancy)}% of the time. Check those columns.`;
    if (occupancy > 10) throw choiceError(reason, [{ choice: "agentsColumn", candidates: [NONE] }]);
    reader.warnings.push(reason);
  }
  return { values, origin };
}
