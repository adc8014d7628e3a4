import { busySlots, lowestSlot } from "../../src/evaluation/verdict/slots.ts";
import { slotLabel, type Calendar } from "../../src/model/calendar.ts";
import { studyTarget } from "../../src/model/study.ts";
import { findAnswer } from "../../src/report/answer.ts";
import { type ComparedPlan, type Comparison, subjectOf } from "../../src/report/comparison.ts";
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

/** Service levels, with gaps where nobody arrives: there is no level to speak of there. */
function whereBusy({ study }: Comparison, levels: number[]): Values {
  return levels.map((level, slot) => (study.scenario.arrivals[slot] > 0 ? level : null));
}

function levelDescription(comparison: Comparison): string {
  const { name, simulation, missed } = subjectOf(comparison);
  const { calendar } = comparison.study;
  const { levels } = studyTarget(comparison.study);
  const slots = busySlots(comparison.study);
  if (slots.length === 0) return "Nobody arrives.";
  const lowest = lowestSlot(slots, simulation.serviceLevel);
  return (
    `${name}: lowest ${percentText(simulation.serviceLevel[lowest])} at ${slotLabel(calendar, lowest)}, against a ` +
    `target of ${targetPercent(levels[lowest])}. ${countText(missed.filter(Boolean).length, "slot")} missed.`
  );
}

export function levelFigure(comparison: Comparison, dark: boolean): Figure {
  const { simulation, missed } = subjectOf(comparison);
  const { calendar } = comparison.study;
  const { levels } = studyTarget(comparison.study);
  const target: Line = {
    name: "Target",
    values: levels,
    color: chooseColor(SERIES_COLORS.target, dark),
    kind: "target",
  };
  return {
    title: "Simulated service level",
    description: levelDescription(comparison),
    calendar,
    lines: [...planLines(comparison, dark, (plan) => whereBusy(comparison, plan.simulation.serviceLevel)), target],
    band: {
      low: whereBusy(comparison, simulation.low.serviceLevel),
      high: whereBusy(comparison, simulation.high.serviceLevel),
    },
    missed,
    range: (lowest) => [Math.max(0, Math.floor((lowest - 0.02) * 10) / 10), 1],
    valueText: percentText,
    tickText: targetPercent,
  };
}
