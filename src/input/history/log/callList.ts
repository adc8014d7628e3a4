import { InputError } from "../../../model/errors.ts";
import { LIMITS, countText } from "../../limits.ts";
import type { FileGrid } from "../../tables/fileGrid.ts";
import { announcedDay } from "../../tables/headers.ts";
import { saysTotal } from "../../tables/headerWords.ts";
import { View, range } from "../../tables/view.ts";
import type { Day } from "../../values/dates.ts";
import type { Moment } from "../../values/moments.ts";
import { NEEDS_DATES } from "../days.ts";
import type { CallTimes } from "./callTimes.ts";
import { hashId } from "./callId.ts";
import type { LogColumns } from "./logColumns.ts";
import { isNote, type LogTable } from "../../tables/calls/logTable.ts";
import { isNobody, markIn } from "../../tables/calls/logWords.ts";
import type { Fate, Fates } from "./outcomes.ts";

/** A log's calls, with one entry for each in every list. Times are seconds, and NaN where the log does not say. */
export interface CallList {
  /** A place in `Walked.days`. */
  day: number[];
  time: number[];
  answered: boolean[];
  wait: number[];
  /** From its arrival until an agent took it. */
  toAnswer: number[];
  handleTime: number[];
  /** A number for each person, or -1. */
  agent: number[];
  id: number[];
}

export interface Walked {
  calls: CallList;
  days: Day[];
  /** How many rows were left out for each reason, and the cell of the first. */
  leftOut: Map<Fate, { count: number; cell: string }>;
  queues: string[];
  agents: string[];
  isUniversal: boolean;
  /** The calls whose wait is blank, and the row of the first. */
  blankWaits: { count: number; row: string };
}

export interface Walk {
  table: LogTable;
  columns: LogColumns;
  times: CallTimes;
  fates: Fates;
  keeps(view: View, row: number): boolean;
}

/** Numbers texts as they first come. */
function numberOf(known: Map<string, number>, text: string): number {
  if (!known.has(text)) known.set(text, known.size);
  return known.get(text) ?? 0;
}

function* viewsOf({ view, firstRow }: LogTable): Generator<[View, number]> {
  yield [view, firstRow];
  for (const piece of (view.grid as FileGrid).rest?.() ?? []) yield [new View(piece, false), 0];
}

/** Goes through every row of a log once, and keeps only numbers. */
export function listCalls({ table, columns, times, fates, keeps }: Walk): Walked {
  const { arrived, date, headerRow, readMoment } = table;
  const calls: CallList = {
    day: [],
    time: [],
    answered: [],
    wait: [],
    toAnswer: [],
    handleTime: [],
    agent: [],
    id: [],
  };
  const [dayNumbers, queues, agents] = [0, 1, 2].map(() => new Map<string, number>());
  const days: Day[] = [];
  const leftOut: Walked["leftOut"] = new Map();
  const leaveOut = (fate: Fate, view: View, row: number, column = arrived): void => {
    const tally = leftOut.get(fate) ?? { count: 0, cell: view.address(row, column) };
    leftOut.set(fate, { ...tally, count: tally.count + 1 });
  };
  const width = table.view.filled(headerRow).length;
  let day = range(0, headerRow)
    .map((row) => announcedDay(table.view, row, table.view.filled(row)))
    .findLast((one) => one?.date);
  let isUniversal = true;
  const blankWaits = { count: 0, row: "" };
  const standIns = markIn(table.headers[arrived].name) === "queued" ? [columns.answeredAt, table.started] : [];
  /** For a call that never queued, the time at which it was answered or began. */
  const findStandIn = (view: View, row: number): Moment | undefined =>
    standIns
      .flatMap((column) => (column !== undefined && readMoment(view.value(row, column))) || [])
      .find(({ time }) => time);

  for (const [view, firstRow] of viewsOf(table)) {
    for (let row = firstRow; row < view.rows; row++) {
      const value = view.value(row, arrived);
      const listedDay = date === undefined ? undefined : readMoment(view.value(row, date))?.day;
      // Excel's midnight is 0, as a blank may be.
      const own: Moment | null = value === 0 && listedDay ? { time: 0 } : readMoment(value);
      const standIn = !own?.time && !own?.day ? findStandIn(view, row) : undefined;
      const moment = standIn ?? own;
      const ownDay = date === undefined ? moment?.day : listedDay;
      day = ownDay ?? day;
      if (moment?.time === undefined) {
        const filled = view.filled(row).filter((column) => view.value(row, column) !== 0);
        const isCall =
          filled.length > Math.min(width / 2, 4) &&
          !filled.some((column) => column <= arrived && saysTotal(view.text(row, column)));
        if (!isCall) day = announcedDay(view, row, filled) ?? day;
        if (!isCall || value === table.view.value(headerRow, arrived)) continue;
      }
      if (!keeps(view, row) || isNote(view, row, arrived)) continue;
      // Among timestamps, midnight may be written as the date alone.
      const isDateSpoilt = !ownDay && date !== undefined && /[1-9]/.test(view.text(row, date));
      if (!moment || isDateSpoilt) {
        leaveOut(
          value === null || value === "" || value === 0 ? "neither" : "unreadable",
          view,
          row,
          isDateSpoilt ? date : arrived,
        );
        continue;
      }
      if (!day) throw new InputError(NEEDS_DATES);
      const told = fates.read(view, row, moment);
      const fate = standIn && told === "abandoned" ? "neither" : told;
      const isAnswered = fate === "answered";
      if (!isAnswered && fate !== "abandoned") {
        leaveOut(fate, view, row, fate === "unknown" ? columns.outcome : arrived);
        continue;
      }
      const waitGauge = isAnswered ? times.answerWait : times.abandonWait;
      const wait = standIn ? 0 : waitGauge?.read(view, row, moment);
      const handleTime = isAnswered ? times.handleTime?.read(view, row, moment) : null;
      if (Number.isNaN(wait) || Number.isNaN(handleTime)) {
        leaveOut("unreadable", view, row, Number.isNaN(wait) ? columns.wait[0] : columns.work[0]);
        continue;
      }
      if (wait === null && blankWaits.count++ === 0) blankWaits.row = view.rowName(row);
      const dayNumber = numberOf(dayNumbers, day.name);
      days[dayNumber] = day;
      const agent = isAnswered && columns.agent !== undefined ? view.text(row, columns.agent) : "";
      calls.day.push(dayNumber);
      calls.time.push(moment.time ?? 0);
      calls.answered.push(isAnswered);
      calls.wait.push(waitGauge ? (wait ?? 0) : NaN);
      calls.toAnswer.push((isAnswered && times.toAnswer?.read(view, row, moment)) || (wait ?? 0));
      calls.handleTime.push(handleTime ?? NaN);
      calls.agent.push(agents.get(agent) ?? (isNobody(agent) ? -1 : numberOf(agents, agent)));
      if (columns.queue !== undefined) numberOf(queues, view.text(row, columns.queue));
      if (columns.id !== undefined) calls.id.push(hashId(view.text(row, columns.id)));
      isUniversal &&= moment.offset === 0;
      if (calls.day.length > LIMITS.calls)
        throw new InputError(
          `The log has more than the limit of ${countText(LIMITS.calls)} calls. Export a shorter period.`,
        );
    }
  }
  return {
    calls,
    days,
    leftOut,
    queues: [...queues.keys()].filter(Boolean),
    agents: [...agents.keys()],
    isUniversal,
    blankWaits,
  };
}
