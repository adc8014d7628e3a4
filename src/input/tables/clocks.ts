import { choiceError } from "../options/choices.ts";
import { durationText } from "../values/durations.ts";
import { saysEnd, saysLocal, saysUniversal } from "./headerWords.ts";
import { columnQuestion, namesOf, usedHeaders, type Table } from "./table.ts";
import { chosenTimeColumn, stepBetween } from "./timeColumn.ts";
import { commonest } from "./view.ts";

const HOUR = 3600;

/**
 * The column of the slots' starts on the centre's own clock. A report may give each slot's time more than once: in UTC
 * and local time, or by its end and its start. undefined where the table has no times.
 */
export function chooseClock(table: Table): number | undefined {
  const { view, time, headers } = table;
  const rows = table.sample.slice(0, 12);
  if (!time || rows.length < 2) return time?.column;
  const starts = (column: number): number[] => {
    const { clock } = column === time.column ? time : chosenTimeColumn(view, column);
    return rows.map((row) => view.stamp(row, column, clock)?.start ?? NaN);
  };
  const own = starts(time.column);
  const step = commonest(own.slice(1).flatMap((start, row) => Math.abs(stepBetween(own[row], start)) || [])).value;
  // Further to the right, times belong to another table.
  const firstDay = headers.find(({ day, column }) => day && column > time.column)?.column ?? Infinity;
  const clocks = usedHeaders(table).flatMap((header) => {
    const { column, subject, day } = header;
    const saysZone = saysUniversal(subject) || saysLocal(subject);
    const isClock = saysZone || view.stamp(rows[0], column)?.start !== undefined;
    if (column !== time.column && (!isClock || day || column > firstDay || saysEnd(subject))) return [];
    const leads = starts(column).map((start, row) => stepBetween(own[row], start));
    const isUniversal = saysUniversal(subject) || /(\dz|utc|gmt|\+00:?00)$/i.test(view.text(rows[0], column));
    return leads.every((lead) => lead === leads[0]) ? [{ ...header, lead: leads[0], isUniversal }] : [];
  });
  if (step === 0 || clocks.every(({ lead }) => lead === 0)) return time.column;
  const ranked = [clocks.filter(({ subject }) => saysLocal(subject)), clocks.filter((one) => !one.isUniversal), clocks];
  const likely = ranked.find((some) => some.length > 0) ?? [];
  // An hour between two columns may also be a time zone, unless the later stands on the right, as an end does.
  const begins = likely.filter((one) =>
    likely.every(({ lead, column }) => {
      const later = one.lead - lead;
      return later <= 0 || later > step || (later >= HOUR && one.column < column);
    }),
  );
  const apart = begins.find(({ lead }) => lead !== begins[0].lead);
  if (!apart) return (begins.find(({ column }) => column === time.column) ?? begins[0]).column;
  throw choiceError(
    `${namesOf(table, begins)} give the slots times that are ${durationText(Math.abs(apart.lead - begins[0].lead))} apart. Say which is your own clock.`,
    [columnQuestion(table, "timeColumn", begins)],
  );
}
