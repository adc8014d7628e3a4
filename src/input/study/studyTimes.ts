import { InputError, type Candidate } from "../../model/errors.ts";
import type { Scenario } from "../../model/scenario.ts";
import { largest, weightedMean } from "../../model/sums.ts";
import { choiceError, questionOn, wayOut, type Question } from "../options/choices.ts";
import { isLevel, movesWith, typicalRatio } from "../tables/figures.ts";
import { UNIT_SECONDS, durationText, type Duration } from "../values/durations.ts";
import type { Forecast, HandleTimeProblem, HandleTimes } from "../forecast/forecastTypes.ts";
import { optionName, type Inputs, type OptionKey, optionError } from "../options/options.ts";
import { isNone, readDuration } from "../options/optionValues.ts";
import {
  LONGEST_LIKELY_HANDLE_TIME,
  SHORTEST_LIKELY_HANDLE_TIME,
  isImplausiblyLong,
  handleTimeLooksMistyped,
  mistypedError,
  mistypedText,
  overtimeLooksMistyped,
  patienceLooksMistyped,
  shortAbandonLooksMistyped,
  waitLooksMistyped,
} from "./plausibility.ts";
import { isBlank, type Naming } from "../values/text.ts";

export type Source = Pick<Forecast, "handleTime" | "handleTimeProblem">;

interface HandleTimeUsed {
  seconds: number[];
  /** Replaces the forecast's own words on handle times. */
  reading?: string;
  warning?: string;
}

interface Setting {
  arrivals: number[];
  targetWait: Duration;
  slotSeconds: number;
  naming: Naming;
}

const meanOverArrivals = (seconds: number[], arrivals: number[]): number =>
  weightedMean(seconds, arrivals) || seconds[0];

/** The engine wants a handle time in every slot. One without arrivals takes that of the work before it. */
function fillQuietSlots(seconds: number[], arrivals: number[], slotSeconds: number): number[] {
  let last =
    seconds.find((time, slot) => time > 0 && arrivals[slot] > 0) ?? seconds.find((time) => time > 0) ?? slotSeconds;
  return seconds.map((time) => (last = time > 0 ? time : last));
}

function fromColumn(column: HandleTimes, setting: Setting): HandleTimeUsed {
  const { seconds: given, form, source } = column;
  const { arrivals, targetWait, slotSeconds, naming } = setting;
  const seconds = fillQuietSlots(given, arrivals, slotSeconds);
  const mean = meanOverArrivals(seconds, arrivals);
  const typical = { seconds: Math.round(mean / 60) * 60, form };
  const unitQuestion = (unit: string): string => wayOut([questionOn("handleTimeUnit", unit)], naming);
  if (naming === "name") {
    // A cell has nowhere to show a warning.
    const longest = { seconds: largest(given), form };
    if (handleTimeLooksMistyped(longest, targetWait, slotSeconds))
      throw new InputError(`${source} ${mistypedText(longest)}`, { field: "handleTime" });
    return { seconds };
  }
  if (given.every((time) => time % 60 === 0) && handleTimeLooksMistyped(typical, targetWait, slotSeconds)) {
    if (!isImplausiblyLong(mean, targetWait.seconds, slotSeconds)) {
      const reason = `The handle times in ${source} average ${durationText(mean)}, but Excel reads a typed 3:00 as hours.`;
      throw choiceError(reason, [questionOn("handleTimeUnit", "mm:ss", "h:mm")], naming);
    }
    return {
      seconds: seconds.map((time) => time / 60),
      reading: `handle time from ${source}, as mm:ss`,
      warning:
        `${source} holds hours and minutes (${durationText(seconds[0])} at first), which is implausible for this ` +
        `target wait, so it was read as minutes and seconds (${durationText(seconds[0] / 60)}). ` +
        `Do you mean hours? ${unitQuestion("h:mm")}`,
    };
  }
  const average = `The handle times in ${source} average ${durationText(mean)}`;
  if (form === "mm:ss" && targetWait.seconds >= 600 && mean < targetWait.seconds) {
    return { seconds, warning: `${average}, as minutes and seconds. Are they hours? ${unitQuestion("h:mm")}` };
  }
  if (form === "number" && targetWait.seconds >= 600 && mean < targetWait.seconds / 2) {
    return { seconds, warning: `${average}, as seconds. Are they minutes? ${unitQuestion("minutes")}` };
  }
  return isImplausiblyLong(mean, targetWait.seconds, slotSeconds)
    ? fromLongTimes(seconds, column, setting)
    : { seconds };
}

/** Hours of work beside a wait of seconds are most likely in another unit, or totals. Only what would fit is offered. */
function fromLongTimes(seconds: number[], { form, source, unit }: HandleTimes, setting: Setting): HandleTimeUsed {
  const { arrivals, targetWait, slotSeconds, naming } = setting;
  const mean = meanOverArrivals(seconds, arrivals);
  const fits = (time: number): boolean =>
    time >= SHORTEST_LIKELY_HANDLE_TIME && !isImplausiblyLong(time, targetWait.seconds, slotSeconds);
  const areTotals = movesWith(seconds, arrivals);
  const mayBeTotals = (areTotals || isLevel(arrivals)) && fits(typicalRatio(seconds, arrivals));
  const size = unit?.name ? UNIT_SECONDS[unit.name] : NaN;
  const units = (["milliseconds", "seconds"] as const).filter(
    (other) => !areTotals && fits((mean / size) * UNIT_SECONDS[other]),
  );
  const average = `The handle times in ${source} average ${durationText(mean)} for one arrival`;
  if (form === "number" && units[0] === "milliseconds" && !mayBeTotals) {
    return {
      seconds: seconds.map((time) => time / 1000),
      reading: `handle time from ${source}, in milliseconds`,
      warning: `${average} if they are seconds, so they were read as milliseconds: ${durationText(mean / 1000)}.`,
    };
  }
  const questions = [
    ...(units.length > 0 ? [questionOn("handleTimeUnit", ...units)] : []),
    ...(mayBeTotals ? [questionOn("handleTimePer", "slot")] : []),
  ];
  const reason = `${average}, which is implausible for this target wait.`;
  if (unit?.isChosen || (mean < LONGEST_LIKELY_HANDLE_TIME && units.length === 0))
    return { seconds, warning: `${reason} ${wayOut(questions, naming)}`.trim() };
  throw choiceError(
    `${average}, which is too implausible for this target wait unless you state their unit.`,
    questions,
    naming,
  );
}

/** Only now is the target wait known, by which a unit that would give hours of work is no remedy. */
function withoutImplausibleUnits({ questions, meanByUnit = {} }: HandleTimeProblem, setting: Setting): Question[] {
  const fits = ({ value }: Candidate): boolean =>
    !isImplausiblyLong(meanByUnit[value] ?? 0, setting.targetWait.seconds, setting.slotSeconds);
  return questions.map(({ choice, candidates }) => ({ choice, candidates: candidates.filter(fits) }));
}

function chooseHandleTimes(
  { handleTime, handleTimeProblem }: Source,
  inputs: Inputs,
  setting: Setting,
): HandleTimeUsed {
  const { arrivals, targetWait, slotSeconds, naming } = setting;
  const name = optionName("handleTime", naming);
  if (!isBlank(inputs.handleTime)) {
    const duration = readDuration("handleTime", inputs.handleTime ?? null, name);
    if (handleTimeLooksMistyped(duration, targetWait, slotSeconds)) throw mistypedError("handleTime", naming, duration);
    const instead = handleTime ? `, in place of ${handleTime.source}` : "";
    const reading = `handle time ${durationText(duration.seconds)} from ${name}${instead}`;
    return { seconds: arrivals.map(() => duration.seconds), reading };
  }
  if (handleTime) return fromColumn(handleTime, setting);
  if (!handleTimeProblem)
    throw optionError(
      "handleTime",
      naming,
      "is missing. Give the average time to serve one arrival, such as 300 or 5 min.",
    );
  const [{ reason }, questions] = [handleTimeProblem, withoutImplausibleUnits(handleTimeProblem, setting)];
  throw choiceError(`${reason} One handle time for all slots can be given as ${name}.`, questions, naming);
}

type Times = Pick<Scenario, "handleTime" | "targetWait" | "patience" | "shortAbandon">;

/** The study's lengths of time, each checked against the others. */
export function readTimes(
  source: Source,
  inputs: Inputs,
  { arrivals, slotSeconds, naming }: Omit<Setting, "targetWait">,
): { times: Times } & Omit<HandleTimeUsed, "seconds"> {
  const read = (key: OptionKey): Duration | null => {
    const value = inputs[key] ?? null;
    return isBlank(value) || isNone(value) ? null : readDuration(key, value, optionName(key, naming));
  };
  const [targetWait, patience, shortAbandon] = [read("targetWait"), read("patience"), read("shortAbandon")];
  if (!targetWait) {
    throw optionError("targetWait", naming, "is missing. Give the wait to stay within, such as 20 or 20s.");
  }
  const { seconds, ...notes } = chooseHandleTimes(source, inputs, { arrivals, targetWait, slotSeconds, naming });
  const mean = meanOverArrivals(seconds, arrivals);
  if (waitLooksMistyped(targetWait, mean)) throw mistypedError("targetWait", naming, targetWait);
  if (patience && patienceLooksMistyped(patience, targetWait.seconds))
    throw mistypedError("patience", naming, patience);
  if (shortAbandon && shortAbandonLooksMistyped(shortAbandon, targetWait.seconds)) {
    throw mistypedError("shortAbandon", naming, shortAbandon);
  }
  const overtime = read("overtime");
  if (overtime && overtimeLooksMistyped(overtime, targetWait.seconds)) {
    throw mistypedError("overtime", naming, overtime);
  }
  const times = {
    handleTime: seconds,
    targetWait: targetWait.seconds,
    patience: patience?.seconds || Infinity,
    shortAbandon: (shortAbandon ?? targetWait).seconds,
  };
  return { times, ...notes };
}
