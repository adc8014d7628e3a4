import { durationText } from "../input/values/durations.ts";
import { OPTION, type OptionKey } from "../input/options/options.ts";
import type { Scenario, Spread } from "../model/scenario.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import { countText, engineText, numberText, studyTargetText, targetPercent } from "./wording.ts";

const chosen = (key: OptionKey, value: string): string =>
  OPTION[key].values?.find((candidate) => candidate.value === value)?.label ?? value;

const spreadText = ({ shape, scv }: Spread): string =>
  scv === 0 || shape === "exponential" ? shape : `${shape}, variability ${scv}`;

function handleTimeText({ arrivals, handleTime }: Scenario): string {
  const total = arrivals.reduce((sum, count) => sum + count, 0);
  if (total === 0 || handleTime.every((seconds) => seconds === handleTime[0])) return durationText(handleTime[0]);
  const mean = handleTime.reduce((sum, seconds, slot) => sum + seconds * arrivals[slot], 0) / total;
  return `By slot, ${durationText(Number(mean.toPrecision(3)))} on average`;
}

/** Everything that it takes to make the same comparison again, as labels and texts. */
export function inputRows(comparison: Comparison): [string, string][] {
  const { study, runs } = comparison;
  const { scenario, settings } = study;
  const { patience, levelBasis, arrivalScv, forecastError } = scenario;
  const arrivals = numberText(scenario.arrivals.reduce((sum, count) => sum + count, 0));
  const basis = `${chosen("levelBasis", levelBasis).toLowerCase()}${levelBasis === "net" ? `, within ${durationText(scenario.shortAbandon)}` : ""}`;
  const start =
    scenario.start === "cyclic"
      ? "the range repeats"
      : `${scenario.daysApart ? "each day starts" : "starts"} with nobody waiting`;
  const floors = [
    settings.minStaff > 0 && `at least ${settings.minStaff} on duty`,
    settings.maxOccupancy < 1 && `occupancy at most ${targetPercent(settings.maxOccupancy)}`,
  ];
  const listed = (...parts: (string | false)[]): string => parts.filter(Boolean).join("; ");
  return [
    ["Forecast", study.reading],
    [
      "Arrivals",
      listed(
        `${arrivals} in all`,
        arrivalScv === 1 ? "random (Poisson)" : `variability ${arrivalScv}`,
        forecastError > 0 && `forecast error ${targetPercent(forecastError)}`,
        start,
      ),
    ],
    [OPTION.handleTime.label, listed(handleTimeText(scenario), spreadText(scenario.handleSpread))],
    [
      OPTION.patience.label,
      patience === Infinity ? "Nobody gives up" : listed(durationText(patience), spreadText(scenario.patienceSpread)),
    ],
    ["Target", listed(studyTargetText(study), `counted on the ${levelBasis} basis (${basis})`)],
    [
      OPTION.shrinkage.label,
      settings.shrinkage > 0
        ? `${targetPercent(settings.shrinkage)}; staff are paid people, and those on duty were simulated`
        : "None",
    ],
    [
      OPTION.method.label,
      listed(
        chosen("method", settings.method),
        `rounding ${settings.rounding}`,
        ...floors,
        `predictions by ${engineText(subjectOf(comparison).predicted)}`,
      ),
    ],
    ["Simulation", listed(countText(runs, "run"), `seed ${settings.seed}`)],
  ];
}
