import { InputError } from "../../../model/errors.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { numberDays } from "../../forecast/slots/dayNumbers.ts";
import { countText } from "../../limits.ts";
import type { ReadChoices } from "../../options/choices.ts";
import { ColumnReader } from "../../tables/columnReader.ts";
import { NONE, columnText, namesOf, usedHeaders } from "../../tables/table.ts";
import { durationText } from "../../values/durations.ts";
import { listControls } from "../controls.ts";
import { NEEDS_DATES } from "../days.ts";
import type { Found, HistorySettings } from "../historyTypes.ts";
import { listCalls } from "./callList.ts";
import { chooseTimes, gaugeColumns } from "./callTimes.ts";
import { joinLegs } from "./legs.ts";
import { findCautions, reportLeftOut } from "./logCautions.ts";
import { pickLogColumns } from "./logColumns.ts";
import { countCalls, type Given } from "./logDays.ts";
import { filterCalls, queueQuestion } from "./logFilter.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";
import { chooseFates } from "./outcomes.ts";
import { LONGEST_PAUSE } from "./presence.ts";

const USUAL_SLOT = 1800;

/** Reads a table with a row for each call. No message quotes a cell of it, since any may hold a name. */
export function readLog(table: LogTable, choices: ReadChoices, { slotSeconds = USUAL_SLOT }: HistorySettings): Found {
  if (!(slotSeconds >= 60 && DAY_SECONDS % slotSeconds === 0))
    throw new InputError(
      "A log's slots must be a minute or more, and divide a day evenly, as 15, 30 and 60 minutes do.",
      { field: "slotMinutes" },
    );
  const { view, sample, arrived, date, readMoment } = table;
  const reader = new ColumnReader(table, choices);
  const columns = pickLogColumns(table, choices);
  const gauges = gaugeColumns(reader, table, columns);
  const fates = chooseFates(table, columns, choices, gauges);
  const lost = sample.filter(
    (row) => fates.read(view, row, readMoment(view.value(row, arrived)) ?? {}) === "abandoned",
  );
  const times = chooseTimes(reader, table, columns, gauges, lost);
  const filter = filterCalls(table, columns.queue, choices);
  const walked = listCalls({ table, columns, times, fates, keeps: filter.keeps });
  const { calls, queues, agents, leftOut } = walked;
  if (calls.day.length === 0) {
    reportLeftOut(walked, choices);
    throw new InputError(`The log has no inbound calls${choices.only ? " that fit the filter" : ""}.`);
  }
  const { numbers, dated, order, note } = numberDays(walked.days, choices);
  if (!dated) throw new InputError(NEEDS_DATES);
  const legs = joinLegs(calls, (call) => numbers[calls.day[call]] * DAY_SECONDS + calls.time[call]);

  const hasOutcomes = fates.origin !== undefined;
  const given: Given = {
    answered: hasOutcomes,
    abandoned: hasOutcomes,
    asa: hasOutcomes && times.answerWait !== undefined,
    timeToAbandon:
      hasOutcomes &&
      (times.abandonWait !== undefined || (times.answerWait !== undefined && !calls.answered.includes(false))),
    handleTime: times.handleTime !== undefined,
    agents: agents.length > 0 && times.handleTime !== undefined,
  };
  const { outOfHours, ...counted } = countCalls(calls, numbers, slotSeconds, given);
  leftOut.set("closed", { count: outOfHours, cell: "" });
  const warnings = [
    ...reader.warnings,
    ...reportLeftOut(walked, choices),
    ...findCautions(table, walked, given, choices),
  ];

  const listed = (...some: (number | undefined)[]): number[] => some.filter((column) => column !== undefined);
  const { answerWait, abandonWait, handleTime } = times;
  const notes = [
    `arrivals from ${columnText(table, listed(date, arrived))}`,
    fates.origin && `outcomes from ${fates.origin}`,
    given.asa && answerWait && `waits from ${answerWait.origin}`,
    given.timeToAbandon && abandonWait && abandonWait !== answerWait && `time to abandon from ${abandonWait.origin}`,
    handleTime && `handle time from ${handleTime.origin}`,
    given.agents &&
      `agents worked out from ${columnText(table, listed(columns.agent))}, each present from one call to their next unless over ${durationText(LONGEST_PAUSE)} lie between`,
    queues.length > 1 && `${countText(queues.length)} queues in ${columnText(table, listed(columns.queue))} added up`,
    legs > 0 &&
      `${countText(legs)} of the rows joined to another of the same call, by ${columnText(table, listed(columns.id))}`,
    filter.note,
    note,
    ...reader.notes,
  ].filter((one) => typeof one === "string");
  const helped = listed(...columns.directions, columns.channel, columns.queue, columns.id);
  const unused = usedHeaders(table).filter(
    ({ column }) => !helped.includes(column) && !notes.join().includes(columnText(table, [column])),
  );
  if (unused.length > 0) notes.push(`${namesOf(table, unused, 12)} not used`);

  const picked = {
    timeColumn: [arrived],
    dayColumn: listed(date),
    answeredColumn: listed(columns.answeredAt ?? columns.answeredFlag),
    endedColumn: listed(columns.endedAt),
    waitColumn: columns.wait,
    abandonTimeColumn: listed(columns.abandonWait),
    handleTimeColumn: columns.work,
    outcomeColumn: listed(columns.outcome),
    agentsColumn: listed(columns.agent),
  };
  const controls = listControls(table, picked, { ...choices, historyKind: "log", dateOrder: order });
  controls.timeColumn?.candidates.splice(controls.timeColumn.candidates.indexOf(NONE), 1);
  if (columns.queue !== undefined && (queues.length > 1 || choices.only))
    controls.only = { ...queueQuestion(table, columns.queue, queues, agents), chosen: choices.only ?? "" };
  const history = { slotSeconds, ...counted, levelWait: null, levelBasis: null, agentsInferred: given.agents };
  return { history, notes, warnings, controls };
}
