import { type Figure, isCap } from "../evaluation/verdict/conditions.ts";
import { type Clause, findShortfall, type Reading } from "../evaluation/verdict/readings.ts";
import { durationText } from "../input/values/durations.ts";
import type { Naming } from "../input/values/text.ts";
import { dayLabel } from "../model/calendar.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { listSpans } from "../model/target.ts";
import { spanText } from "./targetSentence.ts";
import { countText, numberText, percentAgainst, percentText, slotName, targetPercent, waitUnit } from "./wording.ts";

const FIGURE_NAMES: Record<Figure, string> = {
  serviceLevel: "the level",
  asa: "the speed of answer",
  abandoned: "the share who give up",
  daysMet: "the share of days that reach the level",
};

/** A day's bound may be a mean of its slots' levels, which nobody chose to the last decimal. */
export const wordBound = ({ figure, bound }: Reading): string =>
  figure === "asa" ? durationText(bound) : targetPercent(Number(bound.toFixed(4)));

/** With as many decimals as it takes to tell a miss from its bound. */
export function wordFound(reading: Reading): string {
  const { figure, found, bound } = reading;
  const isShort = findShortfall(reading, found) > 0;
  if (figure !== "asa") return isShort ? percentAgainst(found, bound) : percentText(found);
  if (found === Infinity) return "an endless wait";
  const { seconds, symbol } = waitUnit(bound);
  const show = (wait: number, decimals: number): string => (wait / seconds).toFixed(decimals);
  const decimals = [1, 2, 3].find((count) => !isShort || show(found, count) !== show(bound, count)) ?? 1;
  return `${show(found, decimals)} ${symbol}`;
}

/** "at 09:00", "on Mon", "over the day". */
export function wordPlace({ over, from }: Reading, { calendar, scenario }: TargetedStudy, naming: Naming): string {
  if (over === "slot") return `at ${slotName(calendar, from, naming)}`;
  return over === "day" && scenario.dayStarts.length > 1
    ? `on ${dayLabel(calendar, from)}`
    : spanText({ over }, scenario);
}

const countSpans = ({ over }: Clause, study: TargetedStudy): number =>
  listSpans(study.scenario, { ...studyTarget(study), over }).length;

/** "in 3 of 28 slots", "on 2 of 5 days", or the place itself where there is only one. */
function wordExtent(clause: Clause, study: TargetedStudy, naming: Naming): string {
  const { over, readings, weakest } = clause;
  const spans = countSpans(clause, study);
  if (spans === 1) return wordPlace(weakest, study, naming);
  return `${over === "slot" ? "in" : "on"} ${numberText(readings.length)} of ${countText(spans, over)}`;
}

/** "the level falls short on 2 of 5 days, down to 77.1% on Mon against 80%". */
export function wordFault(clause: Clause, study: TargetedStudy, naming: Naming): string {
  const { figure, over, weakest } = clause;
  const [name, found, bound] = [FIGURE_NAMES[figure], wordFound(weakest), wordBound(weakest)];
  const place = figure === "daysMet" && countSpans(clause, study) === 1 ? "" : ` ${wordPlace(weakest, study, naming)}`;
  const isFloor = over !== studyTarget(study).over;
  const against = `against ${isFloor ? "a floor of " : isCap(figure) ? "a cap of " : ""}${bound}`;
  if (clause.readings.length === 1) return `${name} is ${found}${place}, ${against}`;
  const [fault, reach] = isCap(figure) ? ["is too high", "up to"] : ["falls short", "down to"];
  return `${name} ${fault} ${wordExtent(clause, study, naming)}, ${reach} ${found}${place} ${against}`;
}

/** "the level on 2 of 5 days". */
export const wordDoubt = (clause: Clause, study: TargetedStudy, naming: Naming): string =>
  `${FIGURE_NAMES[clause.figure]} ${wordExtent(clause, study, naming)}`;

/** "level 80.1% over the day", "lowest slot 62.0% at 09:00". */
export function wordWeakest(clause: Clause, study: TargetedStudy, naming: Naming): string {
  const { figure, readings, weakest } = clause;
  const [found, place] = [wordFound(weakest), wordPlace(weakest, study, naming)];
  if (figure === "daysMet") return `reached on ${found} of days${readings.length > 1 ? ` at the least, ${place}` : ""}`;
  const name = { serviceLevel: "level", asa: "speed of answer", abandoned: "abandonment" }[figure];
  if (readings.length === 1) return `${name} ${found} ${place}`;
  const noun = figure === "serviceLevel" ? weakest.over : name;
  if (readings.some((other) => wordBound(other) !== wordBound(weakest)))
    return `weakest ${noun} ${found} against ${wordBound(weakest)} ${place}`;
  return `${figure === "serviceLevel" ? "lowest" : "worst"} ${noun} ${found} ${place}`;
}
