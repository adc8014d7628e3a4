import { InputError } from "../../../model/errors.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { sum } from "../../../model/sums.ts";
import { numberDays } from "../../forecast/slots/dayNumbers.ts";
import { countText } from "../../limits.ts";
import { choiceError, type Problem, type ReadChoices } from "../../options/choices.ts";
import { ColumnReader } from "../../tables/columnReader.ts";
import { saysUniversal } from "../../tables/headerWords.ts";
import { NONE, columnText, namesOf, usedHeaders } from "../../tables/table.ts";
import { durationText } from "../../values/durations.ts";
import { listControls } from "../controls.ts";
import { NEEDS_DATES, callsText } from "../days.ts";
import type { Found, HistorySettings } from "../historyTypes.ts";
import { listCalls, type Walked } from "./callList.ts";
import { chooseTimes, gaugeColumns } from "./callTimes.ts";
import { pickLogColumns } from "./logColumns.ts";
import { countCalls, type Given } from "./logDays.ts";
import { filterCalls, queueQuestion } from "./logFilter.ts";
import type { LogTable } from "./logTable.ts";
import { LEFT_OUT, chooseFates, outcomeQuestion } from "./outcomes.ts";
import { LONGEST_PAUSE } from "./presence.ts";

const USUAL_SLOT = 1800;
/** With more than this share of the calls in doubt, what is left would mislead. */
const MOST_IN_DOUBT = 0.05;

/** Counts the rows that were left out, and refuses where too many of them may have been calls. */
function reportLeftOut({ calls, leftOut }: Walked, choices: ReadChoices): (string | Problem)[] {
  return Object.entries(LEFT_OUT).flatMap(([fate, why]): (string | Problem)[] => {
    const { count, cell } = leftOut.get(fate as keyof typeof LEFT_OUT) ?? { count: 0, cell: "" };
    if (count === 0) return [];
    const rows = `${countText(count)} row${count === 1 ? "" : "s"} ${why}${cell && `, the first in ${cell}`}`;
    const isDoubt = fate === "unknown" || fate === "unreadable";
    const questions = fate === "unknown" ? [outcomeQuestion(cell, choices)] : [];
    if (isDoubt && count > MOST_IN_DOUBT * (count + calls.day.length))
      throw choiceError(
        `The log has ${rows}.${fate === "unreadable" ? " Write times like 2026-03-12 08:31:05, and lengths like 230 or 3:50." : ""}`,
        questions,
      );
    return [{ reason: `Left out: ${rows}.`, questions }];
  });
}

/** What may make a log's figures mislead. */
function findCautions(
  table: LogTable,
  { calls, legs, isUniversal }: Walked,
  given: Given,
  choices: ReadChoices,
): string[] {
  const answered = sum(calls.answered.map(Number));
  const nameless = answered - sum(calls.agent.map((agent) => Number(agent >= 0)));
  const hasWaits = given.asa && given.timeToAbandon;
  return [
    (isUniversal || saysUniversal(table.headers[table.arrived].name)) &&
      "The log's times are in UTC, and were not moved to your own clock.",
    legs > 0.01 * calls.day.length &&
      `${countText(legs)} rows have the same ID as the row before. Each counts as a call, though it may be part of one.`,
    !given.answered && "The log does not say which calls were answered, so it gives only the calls offered.",
    given.answered &&
      answered === calls.day.length &&
      "The log has no abandoned calls. If the export left them out, more calls were offered than it shows.",
    given.answered &&
      !hasWaits &&
      `The log does not say how long ${given.asa ? "those who gave up" : "callers"} waited, so it gives no service level.`,
    given.agents &&
      nameless > 0.02 * answered &&
      `${callsText(nameless)} were answered by no named agent, so more may have been present than were counted.`,
    given.agents &&
      choices.only &&
      "Agents were counted from the calls that were kept. Their time on other calls counts as time in which they took no work.",
  ].filter((caution) => typeof caution === "string");
}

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
