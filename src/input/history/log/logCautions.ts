import { sum } from "../../../model/sums.ts";
import { countText } from "../../limits.ts";
import { choiceError, type Problem, type ReadChoices } from "../../options/choices.ts";
import { saysUniversal } from "../../tables/headerWords.ts";
import { durationText } from "../../values/durations.ts";
import { IN_UTC, callsText } from "../days.ts";
import type { Walked } from "./callList.ts";
import type { Given } from "./logDays.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";
import { LEFT_OUT, outcomeQuestion } from "./outcomes.ts";

/** A free agent picks up within this many seconds. */
const PROMPT_ANSWER = 10;
/** With more than this share of the calls in doubt, what is left would mislead. */
const MOST_IN_DOUBT = 0.05;

/** Counts the rows that were left out, and refuses where too many of them may have been calls. */
export function reportLeftOut({ calls, leftOut }: Walked, choices: ReadChoices): (string | Problem)[] {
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
export function findCautions(
  table: LogTable,
  { calls, isUniversal, blankWaits }: Walked,
  given: Given,
  choices: ReadChoices,
): string[] {
  const answered = sum(calls.answered.map(Number));
  const nameless = answered - sum(calls.agent.map((agent) => Number(agent >= 0)));
  const quickest = calls.wait.reduce(
    (least, wait, call) => (calls.answered[call] ? Math.min(least, wait) : least),
    Infinity,
  );
  const workless = answered - sum(calls.handleTime.map((seconds) => Number(seconds > 0)));
  const hasWaits = given.asa && given.timeToAbandon;
  return [
    (isUniversal || saysUniversal(table.headers[table.arrived].name)) && IN_UTC,
    given.asa &&
      answered >= 100 &&
      quickest > PROMPT_ANSWER &&
      `No call was answered in under ${durationText(quickest)}, so the waits may take in a greeting or a menu.`,
    blankWaits.count > 0 &&
      `A blank wait was read as 0 for ${callsText(blankWaits.count)}, the first in ${blankWaits.row}.`,
    given.handleTime &&
      workless > MOST_IN_DOUBT * answered &&
      `${callsText(workless)} were answered but have no handle time, or one of 0. They may not have reached an agent.`,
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
