import { isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { durationText } from "../input/values/durations.ts";
import type { Scenario } from "../model/scenario.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { NO_LEVEL, type Target } from "../model/target.ts";
import { bySlotText, countText, numberText, targetPercent, withinText } from "./wording.ts";

/** What the words of a target take from its scenario. */
type Setting = Pick<Scenario, "targetWait" | "dayStarts">;

const NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** "nine days in ten", or "95% of days". */
export function shareOfDaysText(share: number): string {
  const word = NUMBER_WORDS.find((_, at) => Math.abs(share * 10 - (at + 1)) < 1e-9);
  return word ? `${word} ${word === "one" ? "day" : "days"} in ten` : `${targetPercent(share)} of days`;
}

/** "in every slot", "over each day". */
export function spanText({ over }: Pick<Target, "over">, { dayStarts }: Pick<Scenario, "dayStarts">): string {
  const day = dayStarts.length > 1 ? "over each day" : "over the day";
  return { slot: "in every slot", day, range: "over the whole range" }[over];
}

const wordBudget = ({ hours }: { hours: number }): string => `on at most ${countText(hours, "paid hour")}`;

/**
 * A whole target in words, to follow "Target:": "80% within 20 s over each day on nine days in ten, no slot under 60%,
 * at most 5% abandoned". A level for every slot is just "80% within 20 s".
 */
export function wordTarget(target: Target, setting: Setting): string {
  const { over, aims, levels, maxAsa, maxAbandoned, confidence, budget } = target;
  const [span, wait] = [spanText(target, setting), withinText(setting.targetWait)];
  const isAsked = (shares: number[]): boolean => shares.some((share) => share !== NO_LEVEL);
  const caps = [
    maxAsa < Infinity && `a speed of answer of at most ${durationText(maxAsa)}`,
    maxAbandoned < 1 && `at most ${targetPercent(maxAbandoned)} abandoned`,
  ].filter(Boolean);
  const hasLevel = isAsked(aims);
  const days = confidence === null ? "" : ` on ${shareOfDaysText(confidence)}`;
  const level = `${bySlotText(aims, targetPercent)} ${wait}${over === "slot" ? "" : ` ${span}`}${days}`;
  const floor = `no slot under ${bySlotText(levels, targetPercent)}${hasLevel ? "" : ` ${wait}`}`;
  return [
    hasLevel ? level : `${caps.join(" and ")} ${span}`,
    over !== "slot" && isAsked(levels) && floor,
    hasLevel && caps.length > 0 && `${caps.join(" and ")} ${span}`,
    budget && wordBudget(budget),
  ]
    .filter(Boolean)
    .join(", ");
}

export const studyTargetText = (study: TargetedStudy): string => wordTarget(studyTarget(study), study.scenario);

/** The service alone: a budget is a limit on the plan, and no part of what it meets or misses. */
export const wordService = (study: TargetedStudy): string =>
  wordTarget({ ...studyTarget(study), budget: null }, study.scenario);

/** For whoever is choosing a target: it names the span even of a plain level, and adds the seats. */
export function wordWholeTarget(study: TargetedStudy): string {
  const [target, { maxStaff }] = [studyTarget(study), study.settings];
  const span = isPlainTarget(target) ? ` ${spanText(target, study.scenario)}` : "";
  const budget = target.budget ? `, ${wordBudget(target.budget)}` : "";
  const seats = maxStaff < Infinity ? `, with at most ${numberText(maxStaff)} on duty` : "";
  return wordService(study) + span + budget + seats;
}
