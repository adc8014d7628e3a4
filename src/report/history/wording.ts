import type { Backtest, Fit, FittedName, Predictor, ProvedFit, TestedDay } from "../../history/fit/types.ts";
import { addUnevenness } from "../../history/fit/unevenness.ts";
import { dateWords } from "../../history/fit/words.ts";
import type { DaysForecast } from "../../history/forecast/types.ts";
import { durationText } from "../../input/values/durations.ts";
import { listText } from "../../input/values/text.ts";
import type { LevelBasis } from "../../model/scenario.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { countText, numberText, percentText } from "../wording.ts";
import { type Fitted, fittedOptions, mostAllowed, roundValues } from "./values.ts";

/** "2026-03-02", from days since 1970. */
export const dateText = dateWords;

/** "5 days, 2026-03-02 to 2026-03-06". */
function daysText(dates: number[]): string {
  const ends = new Set([dates[0], dates[dates.length - 1]].map(dateText));
  return `${countText(dates.length, "day")}, ${[...ends].join(" to ")}`;
}

export const PREDICTOR_TITLES: Record<"actual" | Predictor, string> = {
  actual: "Actual",
  fitted: "TTGA fitted",
  erlangC: "Erlang C",
  erlangA: "Erlang A",
};

const scvText = (scv: number): string => scv.toFixed(2);

const VALUE_WORDS: Record<FittedName, { label: string; show: (value: number) => string; meaning: string }> = {
  patience: {
    label: "Patience",
    show: (seconds) => `${numberText(seconds)} s`,
    meaning: "How long a caller would hold, on average, before giving up",
  },
  unavailable: {
    label: "Unavailable",
    show: percentText,
    meaning: "On-duty time in which people take no calls, on top of shrinkage",
  },
  handleScv: {
    label: "Handle time variability",
    show: scvText,
    meaning: "How much calls differ in length; 1 is usual",
  },
  patienceScv: {
    label: "Patience variability",
    show: scvText,
    meaning: "Above 1, some give up at once and others hold on",
  },
  forecastError: {
    label: "Forecast error",
    show: percentText,
    meaning: "How far a day's volume strays from its forecast",
  },
  slotError: {
    label: "Slot error",
    show: percentText,
    meaning: "How far an interval strays on top of that, beyond chance",
  },
};

export interface ValueInWords {
  name: FittedName;
  /** "Patience" */
  label: string;
  /** "430 s", "1.50, lognormal" */
  value: string;
  /** Its 95% interval: "380 s to 495 s". */
  range: string;
  meaning: string;
}

/** Each fitted value in the trade's words, with how sure it is. */
export function wordValues(fitted: Fitted): ValueInWords[] {
  const { handleShape, patienceShape } = fittedOptions(fitted);
  const shapes: Partial<Record<FittedName, string>> = { handleScv: handleShape, patienceScv: patienceShape };
  return roundValues(fitted).map(([name, { value, low, high }]) => {
    const { label, show, meaning } = VALUE_WORDS[name];
    const range = high === Infinity ? `${show(low)} or more` : `${show(low)} to ${show(high)}`;
    return { name, label, value: [show(value), shapes[name]].filter(Boolean).join(", "), range, meaning };
  });
}

const points = (share: number): string => (share * 100).toFixed(1);

/** "Over 9 days we were off by 2.3 points a day; Erlang C by 8.5." Where an Erlang formula came closer, it says so. */
export function backtestSentence({ days, misses }: Backtest): string {
  const off = (predictor: Predictor): string => points(misses[predictor].levelByDay);
  const closer = (["erlangC", "erlangA"] as const).filter((rival) => Number(off(rival)) < Number(off("fitted")));
  const ours = `Over ${countText(days.length, "day")} we were off by ${off("fitted")} points a day`;
  if (closer.length === 0) return `${ours}; Erlang C by ${off("erlangC")}.`;
  const rivals = closer.map((rival) => `${PREDICTOR_TITLES[rival]} (${off(rival)})`);
  const beaten = closer.includes("erlangC") ? "" : `; Erlang C was off by ${off("erlangC")}`;
  return `${ours}, which is worse than ${listText(rivals, "and")}${beaten}.`;
}

/** The back-test's sentence, or why there is none. */
export const proofSentence = (proved: ProvedFit): string =>
  proved.backtest ? backtestSentence(proved.backtest) : proved.untested;

const BASIS_WORDS: Record<LevelBasis, string> = {
  potential: "everyone, had they held on",
  offered: "calls offered",
  answered: "calls answered",
  net: "calls offered less short abandons",
};

/** From this level up an interval is staffed much as a plan would be. Fewer such intervals say too little. */
const WELL_STAFFED = { level: 0.7, intervals: 20 };

/** A fit can be right by day and still flatter the good intervals, which are the only kind that a plan has. */
function wellStaffedSentences(days: TestedDay[]): string[] {
  const slots = days
    .flatMap((day) => day.slots)
    .filter(({ level }) => level.actual !== null && (level.fitted ?? 0) >= WELL_STAFFED.level);
  if (slots.length < WELL_STAFFED.intervals) return [];
  const calls = slots.map(({ offered }) => offered);
  const pool = (who: "fitted" | "actual"): string =>
    percentText(
      weightedMean(
        slots.map(({ level }) => level[who]!),
        calls,
      ),
    );
  return [
    `In the ${countText(slots.length, "interval")} that were staffed for ${100 * WELL_STAFFED.level}% or more, we ` +
      `predicted ${pool("fitted")} and the centre reached ${pool("actual")}.`,
  ];
}

/** What the back-test did, which way it leans, and how it did by interval and on abandoned calls. */
export function backtestDetails({ fit, days, misses, chanceByDay }: Backtest): string[] {
  const { levelBias, levelBySlot, abandonedByDay } = misses.fitted;
  const lean = `${points(Math.abs(levelBias))} points too ${levelBias > 0 ? "high" : "low"}`;
  const chance = chanceByDay ? ` Chance alone gives a miss of about ${points(chanceByDay)} a day.` : "";
  return [
    `The test fitted the first ${countText(fit.days.length, "day")} alone, and then predicted the service level of ` +
      `${daysText(days.map(({ date }) => date))}, from the calls that came and the agents who were there.`,
    `On average our level was ${lean}.${chance} By interval, where chance plays a larger part, we were off by ` +
      `${points(levelBySlot)} points; Erlang C by ${points(misses.erlangC.levelBySlot)}.`,
    ...(abandonedByDay === null ? [] : [`On abandoned calls we were off by ${points(abandonedByDay)} points a day.`]),
    ...wellStaffedSentences(days),
  ];
}

/** The days that the values come from, and the level that they match. */
export function fitSentence({ days, level, values }: Fit): string {
  const matched =
    values.unavailable &&
    level &&
    `, to the share answered within ${durationText(level.wait)} out of ${BASIS_WORDS[level.basis]}`;
  return days.length === 0 ? "No day could be fitted." : `Fitted on ${daysText(days)}${matched ?? ""}.`;
}

function cappedSentences({ values }: Fitted): string[] {
  return roundValues({ values }).flatMap(([name, { value }]) => {
    const [{ label, show }, found] = [VALUE_WORDS[name], values[name]!.value];
    if (found <= mostAllowed(name)) return [];
    return `${label} came out at ${show(found)}, but a plan takes no more than ${show(value)}, which is given instead.`;
  });
}

/** Why a fit should not be trusted as it stands. Every surface says these loudly. Empty for a sound fit. */
export function fitCautions({ fit }: ProvedFit): string[] {
  const doubts = fit.doubts.filter(({ kind }) => kind !== "assumed").map(({ text }) => text);
  return [...doubts, ...cappedSentences(fit)];
}

/** What else there is to know: what was assumed, the days set aside, and what would give a value that is missing. */
export function fitNotes({ doubts, setAside, unfitted }: Fit): string[] {
  const notes = [
    ...doubts.filter(({ kind }) => kind === "assumed").map(({ text }) => text),
    ...setAside.map(({ date, reason }) => `Set aside: ${dateText(date)} ${reason}.`),
    ...unfitted.map(({ text }) => text),
  ];
  return [...new Set(notes)];
}

/** The measured errors of a forecast, for `fittedOptions` and `wordValues`. A plan that takes a `fit` too gives it here. */
export const forecastValues = ({ errors: { forecastError, slotError } }: DaysForecast, fit?: Fit): Fitted => ({
  values: { forecastError, slotError: slotError && addUnevenness(slotError, fit?.unevenness) },
});

/** The size of a forecast, how it did on past days, and what was found in the history. */
export function forecastSentences(forecast: DaysForecast): string[] {
  const { days, errors, notes } = forecast;
  const total = Math.round(sum(days.flatMap(({ arrivals }) => arrivals)));
  const { missed } = errors;
  const tried =
    missed &&
    `Tried on ${countText(missed.days, "past day")}, it was off by ${percentText(missed.ours)} an interval. ` +
      `A plain average of up to six weeks was off by ${percentText(missed.sixWeekMean)}.`;
  return [
    `The forecast has ${countText(total, "arrival")} in ${daysText(days.map(({ date }) => date))}.`,
    ...(tried ? [tried] : []),
    ...notes,
    ...cappedSentences(forecastValues(forecast)),
  ];
}
