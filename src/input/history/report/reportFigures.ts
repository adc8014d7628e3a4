import type { HistoryColumn } from "../../../model/history.ts";
import { largest, sum } from "../../../model/sums.ts";
import { choiceError } from "../../options/choices.ts";
import type { ColumnReader } from "../../tables/columnReader.ts";
import type { Place } from "../../tables/decimals.ts";
import { holdsPercentages, typicalRatio } from "../../tables/figures.ts";
import { columnQuestion, columnText, usedHeaders } from "../../tables/table.ts";
import { isUnmeasured } from "../lengths.ts";
import type { Source } from "./reportColumns.ts";
import { readAgents, readTimes } from "./reportTimes.ts";
import { saysRate } from "../../tables/calls/reportWords.ts";

/** A report's figures, with a value for each of some rows or slots. */
export interface Figures extends Partial<Record<HistoryColumn, (number | null)[]>> {
  offered: number[];
}

/** Figures, and for the reading where each came from. */
export interface SourceFigures {
  figures: Figures;
  origins: Partial<Record<keyof Figures, string>>;
}

const MOST_CALLS = 10_000_000;

/** Columns added up. A row in which all are blank is null. */
function readCounts(reader: ColumnReader, rows: number[], columns: number[], areShares = false): (number | null)[] {
  const places = columns.flatMap((column) => rows.map((row): Place => [row, column]));
  const readCount = reader.countReader(places, MOST_CALLS, areShares);
  return rows.map((row) => {
    const given = columns.filter((column) => !isUnmeasured(reader.table.view.text(row, column)));
    return given.length > 0 ? sum(given.map((column) => readCount(row, column) ?? 0)) : null;
  });
}

/** 80%, 80 and 0.8 are one share, but only the whole column tells whether 1 is 1% or all. */
function readShares(reader: ColumnReader, rows: number[], column: number): (number | null)[] {
  const { view } = reader.table;
  const figures = readCounts(reader, rows, [column], true);
  const bare = figures.map((figure, index) => (view.isPercentage(rows[index], column) ? 0 : (figure ?? 0)));
  const whole = bare.filter((figure) => figure > 1.5).length > 0 ? 100 : 1;
  const shares = figures.map((figure, index) => figure && (bare[index] > 0 ? figure / whole : figure));
  // Calls that came in one interval and were answered in the next can lift a level a little past 100%.
  const over = shares.flatMap((share, index) => ((share ?? 0) > 1 ? index : []));
  if (over.length > shares.length / 10) throw reader.refusal(rows[over[0]], column, "which is more than 100%");
  return shares.map((share) => share && Math.min(1, share));
}

const orZero = (counts: (number | null)[]): number[] => counts.map((count) => count ?? 0);

function readCalls(reader: ColumnReader, rows: number[], source: Source): SourceFigures {
  const { table } = reader;
  const name = (columns: number[]): string => columnText(table, columns);
  const counts = (columns: number[]): number[] | undefined =>
    columns.length > 0 ? orZero(readCounts(reader, rows, columns)) : undefined;
  const answered = counts(source.answered);
  const given = readCounts(reader, rows, source.offered);
  const [lost] = source.abandoned;
  const isShare = lost !== undefined && (saysRate(table.headers[lost].subject) || holdsPercentages(table, lost));
  let abandoned = isShare ? undefined : counts(source.abandoned);
  if (isShare) {
    const shares = orZero(readShares(reader, rows, lost));
    abandoned = shares.map((share, row) =>
      given[row] === null && share < 1 ? ((answered?.[row] ?? 0) * share) / (1 - share) : (given[row] ?? 0) * share,
    );
    // Percentages that never pass 1 look like fractions, and then come to far more than went unanswered.
    const unanswered = answered && orZero(given).map((count, row) => count - answered[row]);
    const scale = unanswered && typicalRatio(abandoned, unanswered) > 30 ? 100 : 1;
    abandoned = abandoned.map((count) => Math.round(count / scale));
  }
  const offered = given.map((count, row) => count ?? (answered?.[row] ?? 0) + (abandoned?.[row] ?? 0));
  const serviceLevel = source.serviceLevel.length > 0 ? readShares(reader, rows, source.serviceLevel[0]) : undefined;
  return {
    figures: {
      offered,
      answered,
      answeredInTime: counts(source.answeredInTime),
      serviceLevel: serviceLevel?.map((level, row) => (offered[row] > 0 ? level : null)),
      abandoned,
    },
    origins: {
      offered: name(source.offered.length > 0 ? source.offered : [...source.answered, ...source.abandoned]),
      answered: name(source.answered),
      answeredInTime: name(source.answeredInTime),
      serviceLevel: name(source.serviceLevel),
      abandoned: name(source.abandoned) + (isShare ? ", a share of those offered" : ""),
    },
  };
}

/** Counts that do not add up are the plainest sign of a column that means something else. */
function checkCounts(reader: ColumnReader, { figures, origins }: SourceFigures): void {
  const [offered, answered, inTime, abandoned] = (["offered", "answered", "answeredInTime", "abandoned"] as const).map(
    (figure) => sum(orZero(figures[figure] ?? [])),
  );
  const question = (choice: "arrivalsColumn" | "inTimeColumn"): ReturnType<typeof columnQuestion> =>
    columnQuestion(
      reader.table,
      choice,
      usedHeaders(reader.table).filter(({ role }) => role !== "time" && role !== "day"),
    );
  const parts = [origins.answered, origins.abandoned].filter(Boolean).join(" and ");
  const share = `${Math.round((100 * (answered + abandoned)) / offered)}%`;
  if (answered + abandoned > 1.02 * offered && offered > 0) {
    const reason = `The calls in ${parts} come to ${share} of those in ${origins.offered}, which was read as all calls offered.`;
    if (answered + abandoned > 1.25 * offered) throw choiceError(reason, [question("arrivalsColumn")]);
    reader.warnings.push(reason);
  }
  if (figures.answered && figures.abandoned && answered + abandoned < 0.97 * offered)
    reader.warnings.push(
      `The calls in ${parts} come to only ${share} of those in ${origins.offered}. The rest may have gone elsewhere, but count as offered.`,
    );
  if (inTime > 1.02 * (figures.answered ? answered : offered))
    throw choiceError(`${origins.answeredInTime} counts more calls than were answered.`, [question("inTimeColumn")]);
}

/** Those answered in each row, or the nearest that the figures give. */
export const countServed = ({ offered, answered, abandoned }: Figures): number[] =>
  offered.map((count, row) => answered?.[row] ?? Math.max(0, count - (abandoned?.[row] ?? 0)));

export const countLost = ({ offered, answered, abandoned }: Figures): number[] =>
  offered.map((count, row) => abandoned?.[row] ?? Math.max(0, count - (answered?.[row] ?? 0)));

/** Reads one queue's figures in `rows`. */
export function readFigures(reader: ColumnReader, rows: number[], source: Source, slotSeconds: number): SourceFigures {
  const calls = readCalls(reader, rows, source);
  checkCounts(reader, calls);
  const served = countServed(calls.figures);
  const held = source.held === undefined ? undefined : orZero(readCounts(reader, rows, [source.held]));
  const times = readTimes(reader, rows, source, { served, lost: countLost(calls.figures), held });
  const { handleTime } = times.figures;
  const work = served.map((count, row) => count * (handleTime?.[row] ?? 0));
  const agents = readAgents(reader, rows, source.agents, {
    slotSeconds,
    served,
    work: largest(work) > 0 ? work : null,
  });
  return {
    figures: { ...calls.figures, ...times.figures, agents: agents?.values },
    origins: { ...calls.origins, ...times.origins, agents: agents?.origin },
  };
}
