import { sum, weightedMean } from "../../model/sums.ts";
import { choiceError, questionOn } from "../options/choices.ts";
import { OPTION } from "../options/options.ts";
import { isLevel, movesWith, sampleFigures, typicalRatio } from "../tables/figures.ts";
import { saysAverage, saysHandleTime, saysTotalTime } from "../tables/headerWords.ts";
import { columnText, namesOf } from "../tables/table.ts";
import { listText } from "../values/text.ts";
import { isForOtherWork } from "./columns/handleColumns.ts";
import type { EntryReader } from "./entries.ts";
import { NEEDS_ONE, asWritten, inSeconds, type Measured } from "./handleTimeUnits.ts";
import { countServed, type Served } from "./served.ts";

const { max: LONGEST = Infinity } = OPTION.handleTime;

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
