import { slotLabel } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { Scenario, Shape, Spread } from "../../model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings.ts";
import type { Study } from "../../model/study.ts";
import type { Forecast } from "../forecast/forecastTypes.ts";
import { LIMITS, countText } from "../limits.ts";
import { OPTION, optionName, type Inputs, type OptionKey, optionError } from "../options/options.ts";
import { readOption } from "../options/optionValues.ts";
import { findSlips } from "./slips.ts";
import { readTimes } from "./studyTimes.ts";
import { isBlank, listText, type Naming } from "../values/text.ts";
import { slotsText } from "../forecast/slotsText.ts";
import type { BySlotTable } from "../bySlot/bySlotTable.ts";
import { layOutSlots } from "./slotLayout.ts";
import { applyBySlot, checkStaffBounds, dropClosedArrivals } from "./inputsBySlot.ts";
import { checkTargetInputs, readServiceLevel } from "./targetInputs.ts";
import { checkTotals } from "./totalsInArrivals.ts";

export interface StudyRules {
  naming: Naming;
  /** Whether a plan is to be made, which takes a service level. */
  needsLevel: boolean;
  /** Names a slot in messages, where its time does not. */
  nameSlot?: (slot: number) => string;
  bySlot?: BySlotTable;
}

const SHAPE_RULES: Record<Shape, { fits: (scv: number) => boolean; needs: string }> = {
  constant: { fits: (scv) => scv === 0, needs: "of 0" },
  exponential: { fits: (scv) => scv === 1, needs: "of 1" },
  hyperexponential: { fits: (scv) => scv > 1, needs: "above 1" },
  gamma: { fits: (scv) => scv > 0, needs: "above 0" },
  lognormal: { fits: (scv) => scv > 0, needs: "above 0" },
};

function readSpread(of: "handle" | "patience", inputs: Inputs, naming: Naming): Spread {
  const [shapeKey, scvKey] = [`${of}Shape`, `${of}Scv`] as const;
  const shape = readOption(shapeKey, inputs[shapeKey], naming) ?? "auto";
  const scv = shape === "constant" && isBlank(inputs[scvKey]) ? 0 : (readOption(scvKey, inputs[scvKey], naming) ?? 1);
  // A gamma with an SCV of 1 is the exponential, which the exact chain can judge.
  if (shape === "auto" || (shape === "gamma" && scv === 1)) {
    return { scv, shape: scv === 0 ? "constant" : scv < 1 ? "gamma" : scv === 1 ? "exponential" : "hyperexponential" };
  }
  if (SHAPE_RULES[shape].fits(scv)) return { shape, scv };
  throw optionError(
    shapeKey,
    naming,
    `${shape} needs ${optionName(scvKey, naming)} ${SHAPE_RULES[shape].needs}, ` +
      `but that is ${scv}. Change one of them, or leave the shape out.`,
  );
}

function readSettings(inputs: Inputs, naming: Naming): Settings {
  const keys = Object.keys(DEFAULT_SETTINGS).filter((key) => key in OPTION) as (keyof Settings & OptionKey)[];
  const entries = keys.map((key) => [key, readOption(key, inputs[key], naming) ?? DEFAULT_SETTINGS[key]]);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(entries) };
}

function ignoredInputs(scenario: Scenario, { method }: Settings, inputs: Inputs, naming: Naming): string[] {
  const isErlang = method === "erlang-a" || method === "erlang-c";
  const givesUp = scenario.patience < Infinity;
  const varies = (spread: Spread): boolean => spread.shape !== "exponential";
  const ignored: Partial<Record<OptionKey, boolean>> = {
    patience: method === "erlang-c" && givesUp,
    arrivalScv: isErlang && scenario.arrivalScv !== 1,
    handleScv: isErlang && varies(scenario.handleSpread),
    patienceScv: isErlang && givesUp && varies(scenario.patienceSpread),
    levelBasis: method === "formula" && givesUp && scenario.levelBasis !== "potential",
    forecastError: method !== "refined" && scenario.forecastError > 0,
  };
  const name = (key: OptionKey): string => optionName(key, naming);
  const names = (Object.keys(ignored) as OptionKey[]).filter((key) => ignored[key]).map(name);
  return [
    method === "formula" &&
      !givesUp &&
      `The formula assumes that people give up. Without ${name("patience")} it leaves no safety margin and overrates any plan, so use the refined method.`,
    names.length > 0 &&
      `The ${method} method plans without ${listText(names, "and")}. The refined method allows for everything.`,
    !isBlank(inputs.shortAbandon) &&
      scenario.levelBasis !== "net" &&
      `${name("shortAbandon")} counts only where ${name("levelBasis")} is net.`,
  ].filter((warning) => warning !== false);
}

function checkSlotError({ slotError }: Scenario, { method }: Settings, naming: Naming): void {
  if (slotError === 0 || method === "refined") return;
  const reason = `cannot be used where ${optionName("method", naming)} is ${method}. Set it to 0, or use the refined method.`;
  throw optionError("slotError", naming, reason);
}

function checkWorkload({ arrivals, handleTime, slotSeconds }: Scenario, nameSlot: (slot: number) => string): void {
  const workload = (slot: number): number => (arrivals[slot] * handleTime[slot]) / slotSeconds;
  const slot = arrivals.findIndex((_, index) => workload(index) > LIMITS.workload);
  if (slot < 0) return;
  const people = workload(slot) < 1e12 ? countText(Math.ceil(workload(slot))) : "countless";
  throw new InputError(
    `The work in ${nameSlot(slot)} would keep ${people} people busy, and the limit is ${countText(LIMITS.workload)}. ` +
      "Check the arrivals, the handle time and the slot length.",
  );
}

/** Joins a forecast and the typed inputs into checked work for the engine. An input wins over a column. */
export function studyOf(forecast: Forecast, inputs: Inputs, rules: StudyRules): Study {
  const { naming, needsLevel, nameSlot } = rules;
  if (!forecast.arrivals) {
    throw new InputError("The forecast has people required but no arrivals. Add a column headed 'arrivals'.");
  }
  const { calendar, warnings, startText, ...layout } = layOutSlots(forecast.slots, inputs, naming);
  const { slotSeconds } = layout;
  const perHour =
    readOption("arrivalsPer", inputs.arrivalsPer, naming) === "hour" ||
    (forecast.hourlyRate && isBlank(inputs.arrivalsPer));
  const offered = perHour ? forecast.arrivals.map((rate) => (rate * slotSeconds) / 3600) : forecast.arrivals;
  const totals = checkTotals(forecast, forecast.arrivals);
  const applied = rules.bySlot && applyBySlot(rules.bySlot, { ...layout, calendar }, inputs, naming);
  const { arrivals, cautions } = dropClosedArrivals(offered, applied?.bySlot.open, calendar, nameSlot);
  const { times, reading, warning } = readTimes(forecast, inputs, { arrivals, slotSeconds, naming });
  const serviceLevel = readServiceLevel(inputs, naming, needsLevel);
  const scenario: Scenario = {
    ...layout,
    ...times,
    arrivals,
    handleSpread: readSpread("handle", inputs, naming),
    patienceSpread: readSpread("patience", inputs, naming),
    arrivalScv: readOption("arrivalScv", inputs.arrivalScv, naming) ?? 1,
    forecastError: readOption("forecastError", inputs.forecastError, naming) ?? 0,
    slotError: readOption("slotError", inputs.slotError, naming) ?? 0,
    levelBasis: readOption("levelBasis", inputs.levelBasis, naming) ?? "potential",
  };
  checkWorkload(scenario, nameSlot ?? ((slot) => `the slot at ${slotLabel(calendar, slot)}`));
  const settings = { ...readSettings(inputs, naming), bySlot: applied?.bySlot ?? {} };
  checkStaffBounds(settings, applied, naming);
  checkSlotError(scenario, settings, naming);
  checkTargetInputs(scenario, serviceLevel, settings, naming);

  const parts = forecast.readingParts;
  return {
    scenario,
    settings,
    calendar,
    serviceLevel,
    ownStaff: forecast.staff,
    isFitted: !isBlank(inputs.unavailable),
    ...(!isBlank(inputs.levelOver) && { namesSpan: true }),
    reading: [
      slotsText({ ...forecast.slots, ...layout, calendar }),
      perHour && slotSeconds !== 3600 ? `${parts.arrivals || "arrivals"}, as an hourly rate` : parts.arrivals,
      reading ?? parts.handleTime,
      parts.rest,
      applied?.reading,
      startText,
    ]
      .filter(Boolean)
      .join("; "),
    cautions: [...cautions, ...totals, ...findSlips({ inputs, naming, scenario, serviceLevel, slots: forecast.slots })],
    warnings: [
      ...forecast.warnings,
      ...warnings,
      ...(applied?.warnings ?? []),
      ...(warning ? [warning] : []),
      ...ignoredInputs(scenario, settings, inputs, naming),
    ],
  };
}
