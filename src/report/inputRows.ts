import { durationText } from "../input/values/durations.ts";
import { OPTION, type OptionKey } from "../input/options/options.ts";
import type { Scenario, Spread } from "../model/scenario.ts";
import { resolveSlotRules } from "../model/slotRules.ts";
import type { TargetedStudy } from "../model/study.ts";
import { largest, sum, weightedMean } from "../model/sums.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import { SUMMARY_LABELS } from "./summaryLabels.ts";
import { studyTargetText } from "./targetSentence.ts";
import { bySlotText, countText, engineText, numberText, targetPercent } from "./wording.ts";

const chosen = (key: OptionKey, value: string): string =>
  OPTION[key].values?.find((candidate) => candidate.value === value)?.label ?? value;

const spreadText = ({ shape, scv }: Spread): string =>
  scv === 0 || shape === "exponential" ? shape : `${shape}, variability ${scv}`;

const listed = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("; ");

function handleTimeText({ arrivals, handleTime }: Scenario): string {
  if (sum(arrivals) === 0 || handleTime.every((seconds) => seconds === handleTime[0]))
    return durationText(handleTime[0]);
  return `By slot, ${durationText(Number(weightedMean(handleTime, arrivals).toPrecision(3)))} on average`;
}

function slotsText({ arrivals, slotSeconds, daysApart, dayStarts, afterGaps, start }: Scenario): string {
  const size = `${countText(arrivals.length, "slot")} of ${Number((slotSeconds / 60).toFixed(2))} min`;
  const hours = countText((arrivals.length * slotSeconds) / 3600, "hour");
  const again = afterGaps.length > 0 ? ", and starts again after days that are left out," : "";
  const opening = daysApart ? `each of the ${dayStarts.length} days starts` : `starts${again}`;
  return listed(
    `${size}, ${hours} in all`,
    start === "cyclic" ? "the range repeats" : `${opening} with nobody waiting`,
  );
}

function limitsText({ scenario, settings }: TargetedStudy): string {
  const { open, minStaff, maxStaff } = resolveSlotRules(scenario, settings);
  const caps = maxStaff.filter((cap) => cap < Infinity);
  const closed = open.filter((isOpen) => isOpen === false).length;
  return listed(
    settings.bySlot.open && `${countText(closed, "slot")} closed`,
    largest(minStaff) > 0 && `least on duty ${bySlotText(minStaff, numberText)}`,
    caps.length > 0 &&
      `most on duty ${bySlotText(caps, numberText)}${caps.length < maxStaff.length ? ` in ${countText(caps.length, "slot")}` : ""}`,
    settings.maxOccupancy < 1 && `occupancy at most ${targetPercent(settings.maxOccupancy)}`,
  ).replace(/^./, (first) => first.toUpperCase());
}

export function wordBasis({ levelBasis, shortAbandon }: Pick<Scenario, "levelBasis" | "shortAbandon">): string {
  const basis = `${chosen("levelBasis", levelBasis).toLowerCase()}${levelBasis === "net" ? `, within ${durationText(shortAbandon)}` : ""}`;
  return `counted on the ${levelBasis} basis (${basis})`;
}

/** The queue, the target and the rules as they were understood, as labels and texts. The labels never vary. */
export function studyRows(study: TargetedStudy): [string, string][] {
  const { scenario, settings } = study;
  const { patience, arrivalScv, forecastError, slotError } = scenario;
  const { shrinkage, unavailable } = resolveSlotRules(scenario, settings);
  return [
    ["Slots", slotsText(scenario)],
    [
      "Arrivals",
      listed(
        `${numberText(sum(scenario.arrivals))} in all`,
        arrivalScv === 1 ? "random (Poisson)" : `variability ${arrivalScv}`,
        forecastError > 0 && `forecast error ${targetPercent(forecastError)}`,
        slotError > 0 && `slot error ${targetPercent(slotError)}`,
      ),
    ],
    ["Handle time", listed(handleTimeText(scenario), spreadText(scenario.handleSpread))],
    [
      "Patience",
      patience === Infinity ? "Nobody gives up" : listed(durationText(patience), spreadText(scenario.patienceSpread)),
    ],
    [SUMMARY_LABELS.target, listed(studyTargetText(study), wordBasis(scenario))],
    [
      "Shrinkage",
      listed(
        largest(shrinkage) > 0
          ? `${bySlotText(shrinkage, targetPercent)}; staff are paid people, and those on duty serve`
          : "None",
        unavailable > 0 && `${targetPercent(unavailable)} of time on duty is unavailable, and occupancy is of the rest`,
      ),
    ],
    ["Limits on staff", limitsText(study) || "None"],
    [
      "Overtime allowed",
      settings.overtime === Infinity
        ? "No limit"
        : `${durationText(settings.overtime)} after closing, to start what still waits`,
    ],
  ];
}

/** Everything that it takes to make the same comparison again. */
export function inputRows(comparison: Comparison): [string, string][] {
  const { study, runs } = comparison;
  const { method, rounding, seed } = study.settings;
  const predictions = `predictions by ${engineText(subjectOf(comparison).predicted)}`;
  return [
    ["Forecast", study.reading],
    ...studyRows(study),
    [OPTION.method.label, listed(chosen("method", method), `rounding ${rounding}`, predictions)],
    ["Simulation", listed(countText(runs, "run"), `seed ${seed}`)],
  ];
}
