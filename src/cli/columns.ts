import { kebabCase } from "../input/values/text.ts";
import { clockText, dayLabel } from "../model/calendar.ts";
import {
  type Evaluation,
  type Measure,
  MEASURE_TITLES,
  type Measures,
  MEASURES,
  UNBOUNDED,
} from "../model/measures.ts";
import { hasTarget, type Study } from "../model/study.ts";
import { staffHoursOf } from "../report/comparison.ts";
import { type Cost, costSentence, finishingSentences, countCost } from "../report/cost.ts";
import { studyTargetText } from "../report/targetSentence.ts";
import { numberText, percentText } from "../report/wording.ts";
import type { OutputColumn } from "./output.ts";

const withDecimals = (digits: number) => (value: number) => value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");

export function decimalColumn(name: string, title: string, values: number[], digits: number): OutputColumn {
  return { name, title, values, show: withDecimals(digits) };
}

/** With a decimal only where some value has one. */
export function countColumn(name: string, title: string, values: number[]): OutputColumn {
  return decimalColumn(name, title, values, values.every(Number.isInteger) ? 0 : 1);
}

/** Day (where there are several), start, arrivals and staff. */
export function slotColumns({ calendar, scenario }: Study, staff: number[]): OutputColumn[] {
  const days = staff.map((_, slot) => dayLabel(calendar, slot));
  return [
    ...(calendar.day.at(-1) === 0 ? [] : [{ name: "day", title: "Day", values: days }]),
    { name: "start", title: "Start", values: calendar.timeOfDay.map(clockText) },
    countColumn("arrivals", "Arrivals", scenario.arrivals),
    countColumn("staff", "Staff", staff),
  ];
}

export const columnName = (measure: Measure): string => kebabCase(measure).replace("-", "_");

export function measureColumn(measure: Measure, measures: Measures): OutputColumn {
  const [name, title, values] = [columnName(measure), MEASURE_TITLES[measure], measures[measure]];
  if (measure === "meanWait") return decimalColumn(name, `${title} (s)`, values, 1);
  return measure === "meanQueue" ? decimalColumn(name, title, values, 1) : { name, title, values, show: percentText };
}

export function measureColumns(measures: Measures): OutputColumn[] {
  return MEASURES.map((measure) => measureColumn(measure, measures));
}

/** The speed of answer. It is empty under the formula, which cannot give it. */
export function asaColumn({ asa, tpod }: Evaluation): OutputColumn {
  return asa ? decimalColumn("asa", "ASA (s)", asa, 1) : { name: "asa", values: tpod.map(() => null) };
}

/** What JSON says of the price of a plan. */
export function costFacts({ fte, cost }: Cost): Record<string, unknown> {
  return { fte, staff_cost: cost };
}

const planCost = (study: Study, staff: number[]): Cost =>
  countCost(study, staffHoursOf(staff, study.scenario.slotSeconds));

/** What JSON says of any plan, beside its slots. */
export function planFacts(study: Study, staff: number[]): Record<string, unknown> {
  const { scenario, settings, serviceLevel } = study;
  const cost = planCost(study, staff);
  return {
    method: settings.method,
    slot_seconds: scenario.slotSeconds,
    target: { service_level: serviceLevel, wait: scenario.targetWait, basis: scenario.levelBasis },
    target_text: hasTarget(study) ? studyTargetText(study) : null,
    staff_hours: cost.paidHours,
    ...costFacts(cost),
  };
}

/** The work that a plan's paid hours leave out. null where it could not be found. */
export type UnpaidHours = Record<"overtime_hours" | "finishing_hours", number | null>;

export function hoursRemarks(study: Study, staff: number[], unpaid: UnpaidHours): string[] {
  const { overtime_hours: overtimeHours, finishing_hours: finishingHours } = unpaid;
  const cost = planCost(study, staff);
  const overtime = overtimeHours === Infinity ? UNBOUNDED : overtimeHours?.toFixed(2);
  return [
    `Staff hours: ${numberText(cost.paidHours)}. ${costSentence(cost)}`,
    ...(overtimeHours ? [`Hours of overtime after closing, on top of those: ${overtime}.`] : []),
    ...finishingSentences(finishingHours ?? 0, cost.paidHours),
  ];
}
