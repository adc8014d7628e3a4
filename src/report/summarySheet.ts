import { findFinishingTime } from "../evaluation/review/finishing.ts";
import { hasLevel, isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { busySlots, lowestSlot } from "../evaluation/verdict/slots.ts";
import { durationText } from "../input/values/durations.ts";
import type { Naming } from "../input/values/text.ts";
import { slotLabel } from "../model/calendar.ts";
import { type Measure, MEASURE_TITLES } from "../model/measures.ts";
import { studyTarget } from "../model/study.ts";
import { sum } from "../model/sums.ts";
import { compareWithErlang } from "./againstErlang.ts";
import { answerSentence } from "./answer.ts";
import { areaAddress, areaOf, boundedCell, type Column, SheetBuilder } from "./builder.ts";
import { cautionsOf } from "./cautions.ts";
import { type ComparedPlan, type Comparison, subjectOf } from "./comparison.ts";
import { finishingSentences } from "./cost.ts";
import { wordDaysMet } from "./days.ts";
import { inputRows } from "./inputRows.ts";
import { wordLeast, wordTargetCost } from "./reach.ts";
import type { Area, Cell, Sheet } from "./sheet.ts";
import { addSummaryCharts } from "./summaryCharts.ts";
import { addClauseTable, addDayTable } from "./targetTables.ts";
import { FORMATS, STYLES } from "./theme.ts";
import { chooseTone, wordHeadline } from "./tone.ts";
import { wordUnfitted } from "./unfitted.ts";
import { verdictOf } from "./verdict.ts";
import { wordService } from "./targetSentence.ts";
import { countText, sourceText, waitUnit } from "./wording.ts";

const COLUMNS = 11;
const CHART_ROWS = 19;

/** A table with a row for each plan, the subject's set off. Returns the areas of `columns`. */
function planTable(builder: SheetBuilder, comparison: Comparison, columns: Column[]): Area[] {
  const { plans } = comparison;
  const [names, ...areas] = builder.table([{ title: "Plan", cells: plans.map(({ name }) => name) }, ...columns]);
  builder.style(areaOf(names.row + plans.indexOf(subjectOf(comparison)), 0, 1, columns.length + 1), STYLES.total);
  return areas;
}

function addPlans(builder: SheetBuilder, comparison: Comparison): void {
  const { plans, study, runs } = comparison;
  const wait = waitUnit(study.scenario.targetWait);
  const { over } = studyTarget(study);
  const anyArrivals = busySlots(study).length > 0;
  const column = (title: string, format: string, cell: (plan: ComparedPlan) => Cell): Column => ({
    title,
    format,
    cells: plans.map(cell),
  });
  const share = (measure: Measure, part: "value" | "low" | "high" = "value", title = MEASURE_TITLES[measure]): Column =>
    column(title, FORMATS.percent, ({ simulation }) => (anyArrivals ? simulation.totals[measure][part] : null));

  builder.heading(`The plans, each simulated on the same random arrivals (${countText(runs, "run")})`, COLUMNS);
  const againstErlang = compareWithErlang(comparison);
  if (againstErlang) builder.paragraph(againstErlang, COLUMNS, {});
  const [, , missed] = planTable(builder, comparison, [
    column("Staff hours", FORMATS.oneDecimal, ({ staffHours }) => staffHours),
    column("Extra hours", FORMATS.signed, (plan) => (plan === plans[0] ? null : plan.staffHours - plans[0].staffHours)),
    column(
      over === "slot" ? "Slots missed" : "Slots under the floor",
      FORMATS.whole,
      (plan) => plan.missed.filter(Boolean).length,
    ),
    share("serviceLevel"),
    share("serviceLevel", "low", "95% low"),
    share("serviceLevel", "high", "95% high"),
    share("abandoned"),
    column(`Mean wait (${wait.symbol})`, FORMATS.oneDecimal, ({ simulation }) =>
      boundedCell(simulation.totals.meanWait.value / wait.seconds),
    ),
    share("occupancy"),
    column("Overtime (hours)", FORMATS.twoDecimals, ({ simulation }) => simulation.overtime.value / 3600),
  ]);
  builder.highlight(missed, `=${areaAddress({ ...missed, rows: 1 })}>0`, STYLES.bad);
  const past = isPlainTarget(studyTarget(study)) ? "below the target" : "below the level or over a cap";
  const counted = over === "slot" ? `as missed only where it is ${past}` : "only where it is under its floor";
  const note =
    `Extra hours are against the first row. A slot counts ${counted} by more than chance ` +
    "explains, allowing for the number of slots. Overtime is the work finished after closing; it is not in the staff hours.";
  builder.paragraph(note, COLUMNS);
  const subject = subjectOf(comparison);
  for (const sentence of finishingSentences(findFinishingTime(study, subject) / 3600, subject.staffHours))
    builder.paragraph(sentence, COLUMNS);
}

/** A plan that meets its level on average misses it on about half of its days. */
function addDaysMet(builder: SheetBuilder, comparison: Comparison): void {
  const { plans, study } = comparison;
  if (busySlots(study).length === 0) return;
  const column = (title: string, read: (days: ComparedPlan["daysMet"]) => number): Column => ({
    title,
    cells: plans.map(({ daysMet }) => read(daysMet)),
    format: FORMATS.percent,
  });
  const shares = [
    column("Days met", ({ share }) => share.value),
    column("95% low", ({ share }) => share.low),
    column("95% high", ({ share }) => share.high),
  ];
  builder.heading("Single days: how a day's own level varies by chance", COLUMNS);
  planTable(builder, comparison, [
    ...(hasLevel(studyTarget(study)) ? shares : []),
    column("One day in ten under", ({ spread }) => spread.low),
    column("Middle day", ({ spread }) => spread.median),
    column("One day in ten over", ({ spread }) => spread.high),
  ]);
  builder.skip();
}

/** The paper's way to compare methods: how flat TPoD stays, and how near to the target. */
function addTpod(builder: SheetBuilder, comparison: Comparison): void {
  const { plans, study } = comparison;
  const slots = busySlots(study);
  const asked = studyTarget(study);
  // Only a level for every slot is meant to be flat.
  if (slots.length === 0 || asked.over !== "slot" || !hasLevel(asked)) return;
  const targets = asked.levels.map((level) => 1 - level);
  const average = (values: number[]): number => sum(slots.map((slot) => values[slot])) / slots.length;
  const target = average(targets);
  const rows = plans.map(({ simulation: { tpod }, predicted }) => {
    const highestSlot = lowestSlot(
      slots,
      tpod.map((share) => -share),
    );
    const at = (slot: number): { share: number; target: number } => ({ share: tpod[slot], target: targets[slot] });
    const figures = {
      average: { share: average(tpod), target },
      highest: at(highestSlot),
      lowest: at(lowestSlot(slots, tpod)),
    };
    return { ...figures, predicted: average(predicted.tpod), highestSlot };
  });
  const againstTarget = (title: string, key: "average" | "highest" | "lowest"): Column[] => [
    { title, cells: rows.map((row) => row[key].share), format: FORMATS.percent },
    {
      title: "± target",
      cells: rows.map((row) => row[key].share - row[key].target),
      format: FORMATS.signedPercent,
      style: STYLES.note,
    },
  ];
  builder.heading(
    `TPoD over the slots: the share who would wait longer than ${durationText(study.scenario.targetWait)}`,
    COLUMNS,
  );
  const areas = planTable(builder, comparison, [
    { title: "Target", cells: rows.map(() => target), format: FORMATS.percent },
    { title: "Predicted average", cells: rows.map(({ predicted }) => predicted), format: FORMATS.percent },
    ...againstTarget("Average", "average"),
    ...againstTarget("Highest", "highest"),
    ...againstTarget("Lowest", "lowest"),
    {
      title: "Highest at",
      cells: rows.map(({ highestSlot }) => slotLabel(study.calendar, highestSlot)),
      style: { align: "right" },
    },
    { title: "", cells: [] },
  ]);
  // A label with its day needs two columns.
  const { row, column } = areas[areas.length - 2];
  for (let at = -1; at < rows.length; at++) builder.style(areaOf(row + at, column, 1, 2), { merge: true });
  if (study.scenario.levelBasis !== "potential") {
    builder.paragraph(
      `The target is set on the ${study.scenario.levelBasis} basis, so TPoD need not match it.`,
      COLUMNS,
    );
  }
  builder.skip();
}

function addInputs(builder: SheetBuilder, comparison: Comparison): void {
  builder.heading("Inputs", COLUMNS);
  for (const [label, text] of inputRows(comparison)) {
    builder.put(builder.row, 0, label, { ...STYLES.note, verticalAlign: "center" });
    builder.paragraph(text, COLUMNS - 1, {}, 1);
  }
}

/** The verdict, the plans side by side, and what they were made from. */
export function summarySheet(comparison: Comparison, naming: Naming): Sheet {
  const { study, source, plans } = comparison;
  // The figures behind the charts may take more columns than the rest.
  const columns = Math.max(COLUMNS, 2 * plans.length + (studyTarget(study).over === "slot" ? 2 : 3));
  const builder = new SheetBuilder("Summary", [19, ...new Array<number>(columns - 1).fill(12.5)]);
  const verdict = verdictOf(comparison);
  const cautions = cautionsOf(comparison, naming);
  // The verdict gives the whole target, which can be too long for a title.
  const aim = isPlainTarget(studyTarget(study)) ? `Staffing for ${wordService(study)}` : "Staffing plan";
  builder.title(`${aim}: ${wordHeadline(verdict.outcome, cautions).toLowerCase()}`);
  builder.paragraph(verdict.text, COLUMNS, {
    ...STYLES[chooseTone(verdict.outcome, cautions)],
    bold: true,
    fontSize: 12,
  });
  for (const warning of study.warnings) builder.paragraph(warning, COLUMNS, STYLES.caution);
  for (const { text } of cautions) builder.paragraph(`Caution: ${text}`, COLUMNS, STYLES.caution);
  builder.paragraph(answerSentence(comparison), COLUMNS, { bold: true });
  const { staffHours, daysMet } = subjectOf(comparison);
  const { leastHours } = comparison.reach;
  const least = leastHours ? wordLeast(study, staffHours, leastHours) : null;
  for (const sentence of [wordTargetCost(comparison), least, wordDaysMet(study, daysMet)])
    if (sentence) builder.paragraph(sentence, COLUMNS, {});
  if (source) builder.paragraph(sourceText(source), COLUMNS);
  const unfitted = wordUnfitted(study, naming);
  if (unfitted) builder.paragraph(unfitted, COLUMNS);
  builder.skip();
  addClauseTable(builder, comparison, COLUMNS);
  addPlans(builder, comparison);
  builder.skip();
  const half = Math.floor(COLUMNS / 2);
  const places = {
    level: areaOf(builder.row, 0, CHART_ROWS, half),
    staff: areaOf(builder.row, half, CHART_ROWS, COLUMNS - half),
  };
  builder.skip(CHART_ROWS + 1);
  addDayTable(builder, comparison, COLUMNS);
  addTpod(builder, comparison);
  addDaysMet(builder, comparison);
  addInputs(builder, comparison);
  builder.skip();
  addSummaryCharts(builder, comparison, places);
  return builder.sheet;
}
