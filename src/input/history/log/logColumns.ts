import { choiceError, type ChoiceKey, type ReadChoices } from "../../options/choices.ts";
import type { Header } from "../../tables/headers.ts";
import { saysAnswered, saysHold, saysWrapUp, splitAtProviso } from "../../tables/headerWords.ts";
import { chosenColumns, columnQuestion, namesOf } from "../../tables/table.ts";
import { parseDuration } from "../../values/durations.ts";
import { secondsBetween } from "../../values/moments.ts";
import { isUnmeasured } from "../lengths.ts";
import { saysGaveUp, saysPerson } from "../../tables/calls/words.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";
import * as words from "../../tables/calls/logWords.ts";

/** The parts that a log's columns play. Those in a list are added up. */
export interface LogColumns {
  answeredAt?: number;
  endedAt?: number;
  wait: number[];
  abandonWait?: number;
  /** The time in the menus, before the queue. */
  menu?: number;
  /** The handle time, or its parts from talk on. */
  work: number[];
  /** What belongs on top of a handle time that is worked out from the call's end. */
  wrapUp?: number;
  /** A length that may or may not take in the wait. */
  duration?: number;
  outcome?: number;
  answeredFlag?: number;
  abandonedFlag?: number;
  directions: number[];
  channel?: number;
  queue?: number;
  agent?: number;
  id?: number;
}

/** Few calls last longer, so a later time of day that is further on is a length of time instead. */
const LONG_CALL = 2 * 3600;

/** Gives a log's columns their parts, by their headers and by what they hold. */
export function pickLogColumns(table: LogTable, choices: ReadChoices): LogColumns {
  const { view, sample, arrived, date, readMoment } = table;
  const filled = ({ column }: Header): number[] =>
    sample.filter((row) => !isUnmeasured(view.text(row, column)) && view.value(row, column) !== 0);
  const shareOf = (header: Header, fits: (row: number, column: number) => unknown): number => {
    const rows = filled(header);
    return rows.filter((row) => fits(row, header.column)).length / rows.length || 0;
  };
  const followsArrival = (row: number, column: number): boolean => {
    const [from, to] = [readMoment(view.value(row, arrived)), readMoment(view.value(row, column))];
    return from !== null && to?.time !== undefined && (to.day !== undefined || secondsBetween(from, to) < LONG_CALL);
  };
  const isLength = (row: number, column: number): boolean =>
    parseDuration(view.value(row, column)) !== null || view.number(row, column) !== null;
  const isText = (header: Header): boolean => filled(header).length > 0 && shareOf(header, isLength) < 0.5;
  const isFlag = (header: Header): boolean =>
    shareOf(header, (row, column) => words.flagIn(view.text(row, column)) !== undefined) > 0.95;
  const chosen = (choice: ChoiceKey): number[] | undefined => chosenColumns(table, choices, choice);

  const headers = table.headers.filter(({ column, name }) => name !== "" && column !== arrived && column !== date);
  const moments = headers.filter((header) => words.markIn(header.name) && shareOf(header, followsArrival) > 0.8);
  const lengths = headers.filter(
    (header) =>
      words.spanIn(header.name) && !moments.includes(header) && shareOf(header, isLength) > 0.8 && !isFlag(header),
  );
  const marking = (mark: words.Mark): number | undefined =>
    moments.find(({ name }) => words.markIn(name) === mark)?.column;
  const spanning = (span: words.Span, choice?: ChoiceKey): Header | undefined => {
    const likely = lengths.filter(({ name }) => words.spanIn(name) === span);
    const kinds = new Set(likely.map(({ column }) => sample.map((row) => view.text(row, column)).join()));
    const totals = likely.filter(({ name }) => /total/i.test(name));
    if (kinds.size < 2 || !choice || totals.length === 1) return totals[0] ?? likely[0];
    throw choiceError(`${namesOf(table, likely)} could each be the column to read.`, [
      columnQuestion(table, choice, likely),
    ]);
  };
  const listed = (...some: (Header | undefined)[]): number[] => some.flatMap((header) => header?.column ?? []);

  const pickWait = (): number[] => {
    const [wait, ring] = [spanning("wait", "waitColumn"), spanning("ring")];
    if (!wait) return marking("answered") === undefined ? listed(ring) : [];
    // Some systems end the wait when a phone starts to ring. It is then shorter than the ringing if an agent was free.
    const size = (row: number, column: number): number =>
      parseDuration(view.value(row, column))?.seconds ?? view.number(row, column) ?? Number(view.value(row, column));
    const isApart = ring && shareOf(ring, (row, column) => size(row, wait.column) < 0.6 * size(row, column)) > 0.03;
    return listed(wait, isApart ? ring : undefined);
  };
  const pickWork = (): number[] => {
    const [hold, wrapUp, whole] = [spanning("hold"), spanning("wrapUp"), spanning("handle", "handleTimeColumn")];
    const { excluded } = splitAtProviso(whole?.name ?? "");
    if (whole) return listed(whole, saysHold(excluded) ? hold : undefined, saysWrapUp(excluded) ? wrapUp : undefined);
    const talk = spanning("talk", "handleTimeColumn");
    return talk ? listed(talk, saysHold(talk.name) || words.saysAgentTime(talk.name) ? undefined : hold, wrapUp) : [];
  };
  const knownShare = (header: Header): number =>
    shareOf(header, (row, column) => words.outcomeIn(view.text(row, column)));
  const outcomes = headers
    .filter((header) =>
      words.saysOutcome(header.name) ? filled(header).length > 0 : !saysPerson(header.name) && isText(header),
    )
    .filter((header) => !words.namesAgent(header.name) && !words.saysQueue(header.name))
    .map((header) => {
      const meanings = new Set(sample.map((row) => words.outcomeIn(view.text(row, header.column))));
      const tellsBoth = meanings.has("abandoned") && meanings.has("answered");
      const isHeaded =
        words.saysOutcome(header.name) && (meanings.has("abandoned") || !/reason|state/i.test(header.name));
      return {
        header,
        score:
          isHeaded || (tellsBoth && knownShare(header) > 0.8)
            ? 1 + Number(meanings.has("abandoned")) + knownShare(header)
            : 0,
      };
    })
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score);
  const first = (choice: ChoiceKey, found: number | undefined): number | undefined => (chosen(choice) ?? [found])[0];
  const flagged = (says: (name: string) => boolean): number | undefined =>
    headers.find((header) => says(header.name) && !/short|within|sl|ivr|\d/i.test(header.name) && isFlag(header))
      ?.column;
  const [answered] = chosen("answeredColumn") ?? [];
  const answersYes = answered !== undefined && isFlag(table.headers[answered]);
  const agents = headers.filter(
    (header) =>
      words.namesAgent(header.name) &&
      filled(header).length > 0 &&
      !moments.includes(header) &&
      !lengths.includes(header) &&
      !isFlag(header),
  );
  const variety = ({ column }: Header): number => new Set(sample.map((row) => view.text(row, column))).size;
  const holds = ({ column }: Header, says: (text: string) => boolean): boolean =>
    [...new Set(sample.map((row) => view.text(row, column)))].some(says);
  const isDirection = (header: Header): boolean =>
    words.saysDirection(header.name) || (words.saysType(header.name) && holds(header, words.saysInbound));
  const queues = headers.filter(
    (header) =>
      words.saysQueue(header.name) &&
      !words.spanIn(header.name) &&
      !moments.includes(header) &&
      filled(header).length > 0,
  );
  const queueClarity = (header: Header): number =>
    2 * Number(!/campaign|team/i.test(header.name)) + Number(isText(header));
  return {
    answeredAt: answersYes ? undefined : first("answeredColumn", marking("answered")),
    endedAt: first("endedColumn", marking("ended")),
    wait: chosen("waitColumn") ?? pickWait(),
    abandonWait: first("abandonTimeColumn", spanning("abandonWait")?.column),
    menu: spanning("menu")?.column,
    work: chosen("handleTimeColumn") ?? pickWork(),
    wrapUp: spanning("wrapUp")?.column,
    duration: spanning("duration")?.column,
    outcome: first("outcomeColumn", outcomes[0]?.header.column),
    answeredFlag: answersYes
      ? answered
      : choices.answeredColumn
        ? undefined
        : flagged((name) => saysAnswered(name) && !saysGaveUp(name)),
    abandonedFlag: first("abandonedColumn", flagged(saysGaveUp)),
    directions: listed(...headers.filter((header) => isDirection(header) && isText(header))),
    channel: headers.find((header) => words.saysChannel(header.name) && holds(header, words.saysVoice))?.column,
    queue: queues.toSorted((one, other) => queueClarity(other) - queueClarity(one))[0]?.column,
    // Of a first name and a log-in, the one that tells more people apart.
    agent: first("agentsColumn", agents.toSorted((one, other) => variety(other) - variety(one))[0]?.column),
    id: headers.find(({ name }) => words.saysCallId(name) && !/master|parent|previous|initial/i.test(name))?.column,
  };
}
