import { isCap } from "../../src/evaluation/verdict/conditions.ts";
import { lowestSlot } from "../../src/evaluation/verdict/slots.ts";
import { slotLabel, type Calendar } from "../../src/model/calendar.ts";
import { findAnswer } from "../../src/report/answer.ts";
import { type ComparedPlan, type Comparison, subjectOf } from "../../src/report/comparison.ts";
import { listTargetCharts, type TargetChart } from "../../src/report/targetCharts.ts";
import { SERIES_COLORS } from "../../src/report/theme.ts";
import { countText, numberText, percentText, targetPercent } from "../../src/report/wording.ts";
import { chooseColor } from "../parts/scheme.ts";

/** One value for each slot. null leaves a gap. */
export type Values = (number | null)[];

export interface Line {
  name: string;
  values: Values;
  color: string;
  kind: "subject" | "other" | "target";
}

/** What a chart shows, apart from how it is drawn. */
export interface Figure {
  title: string;
  /** The chart in words, for someone who cannot see it. */
  description: string;
  calendar: Calendar;
  /** The subject is first. */
  lines: Line[];
  /** The 95% interval of the subject. Without one, the area under the subject is shaded. */
  band?: { low: Values; high: Values };
  missed: boolean[];
  range(lowest: number, highest: number): [number, number];
  valueText(value: number): string;
  tickText(value: number): string;
}

/** A narrow chart has room for two plans. Ours stands beside Erlang C, which most managers use; any other beside ours. */
function planLines(comparison: Comparison, dark: boolean, valuesOf: (plan: ComparedPlan) => Values): Line[] {
  const subject = subjectOf(comparison);
  const other = comparison.plans.find(({ key }) => key === (subject.key === "plan" ? "erlang-c" : "plan"));
  return [subject, ...(other ? [other] : [])].map((plan) => ({
    name: plan.name,
    values: valuesOf(plan),
    color: chooseColor(SERIES_COLORS[plan.key], dark),
    kind: plan === subject ? "subject" : "other",
  }));
}

export function staffFigure(comparison: Comparison, dark: boolean): Figure {
  const { name, staffHours, missed } = subjectOf(comparison);
  const { calendar } = comparison.study;
  const { peak, peakAt } = findAnswer(comparison);
  return {
    title: "Staff",
    description: `${name}: ${numberText(staffHours)} staff hours, with a peak of ${numberText(peak)} at ${peakAt}.`,
    calendar,
    lines: planLines(comparison, dark, (plan) => plan.staff),
    missed,
    range: (_, highest) => [0, Math.max(1, highest * 1.08)],
    valueText: numberText,
    tickText: numberText,
  };
}

function describeWorst(
  comparison: Comparison,
  { figure, read, bounds }: TargetChart,
  valueText: Figure["valueText"],
): string {
  const plan = subjectOf(comparison);
  const values = read(plan);
  const slots = [...values.keys()].filter((slot) => values[slot] !== null);
  if (slots.length === 0) return "Nobody arrives, or nobody is answered.";
  const worst = lowestSlot(
    slots,
    values.map((value) => (isCap(figure) ? -value! : value!)),
  );
  const against = bounds.map((bound) => `${bound.name}: ${valueText(bound.values[worst])}.`).join(" ");
  return (
    `${plan.name}: ${isCap(figure) ? "highest" : "lowest"} ${valueText(values[worst]!)} at ` +
    `${slotLabel(comparison.study.calendar, worst)}. ${against} ${countText(plan.missed.filter(Boolean).length, "slot")} missed.`
  );
}

/** A chart for each part of the target. */
export function targetFigures(comparison: Comparison, dark: boolean): Figure[] {
  const plan = subjectOf(comparison);
  const { simulation, missed } = plan;
  return listTargetCharts(comparison).map((chart) => {
    const { figure, title, read, bounds } = chart;
    const valueText = figure === "asa" ? numberText : percentText;
    const edge = (values: number[]): Values => read(plan).map((value, slot) => (value === null ? null : values[slot]));
    return {
      title,
      description: describeWorst(comparison, chart, valueText),
      calendar: comparison.study.calendar,
      lines: [
        ...planLines(comparison, dark, read),
        ...bounds.map((bound): Line => ({ ...bound, color: chooseColor(bound.color, dark), kind: "target" })),
      ],
      band: figure === "asa" ? undefined : { low: edge(simulation.low[figure]), high: edge(simulation.high[figure]) },
      missed,
      range: (lowest, highest) =>
        isCap(figure) ? [0, highest * 1.15] : [Math.max(0, Math.floor((lowest - 0.02) * 10) / 10), 1],
      valueText,
      tickText: figure === "asa" ? numberText : targetPercent,
    };
  });
}
