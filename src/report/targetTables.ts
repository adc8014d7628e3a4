import { hasLevel, isCap, isPlainTarget } from "../evaluation/verdict/conditions.ts";
import {
  type Clause,
  findWorstResult,
  groupClauses,
  readCalculation,
  readSimulation,
} from "../evaluation/verdict/readings.ts";
import { trustedCalculation } from "../evaluation/verdict/evidence.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { areaOf, boundedCell, type Column, type SheetBuilder } from "./builder.ts";
import { wordBound, wordFound, wordPlace } from "./clauses.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import { type DayRow, listDayRows } from "./days.ts";
import { highlightResults, RESULT_TEXTS } from "./results.ts";
import type { Cell } from "./sheet.ts";
import { FORMATS } from "./theme.ts";
import { waitUnit } from "./wording.ts";

function nameClause({ figure, over }: Clause, study: TargetedStudy): string {
  const names = { serviceLevel: "Service level", asa: "Speed of answer", abandoned: "Abandoned", daysMet: "Days met" };
  return over === studyTarget(study).over ? names[figure] : "Floor of a slot";
}

/** Each part of a target that has several, where the plan stands worst against it. */
export function addClauseTable(builder: SheetBuilder, comparison: Comparison, width: number): void {
  const { study } = comparison;
  const plan = subjectOf(comparison);
  const clauses = groupClauses(readSimulation(study, plan.simulation));
  if (isPlainTarget(studyTarget(study)) || clauses.length === 0) return;
  const calculation = trustedCalculation(plan);
  const calculated = calculation ? readCalculation(study, calculation) : [];
  const wordCalculated = ({ weakest: { figure, over, from } }: Clause): Cell => {
    const same = calculated.find((other) => other.figure === figure && other.over === over && other.from === from);
    return same ? wordFound(same) : null;
  };
  const column = (title: string, cell: (clause: Clause) => Cell, align: "right" | "left" = "right"): Column => ({
    title,
    cells: clauses.map(cell),
    style: { align },
  });
  const bounds = [
    column("At least", ({ figure, weakest }) => (isCap(figure) ? null : wordBound(weakest))),
    column("At most", ({ figure, weakest }) => (isCap(figure) ? wordBound(weakest) : null)),
  ];
  builder.heading(`${plan.name}: each part of the target, where it stands worst`, width);
  const areas = builder.table([
    column("Part", (clause) => nameClause(clause, study), "left"),
    ...bounds.filter(({ cells }) => cells.some(Boolean)),
    column("Simulated", ({ weakest }) => wordFound(weakest)),
    ...(calculation ? [column("Calculated", wordCalculated)] : []),
    { ...column("Result", ({ readings }) => RESULT_TEXTS[findWorstResult(readings)]), style: { align: "center" } },
    column("Where", ({ weakest }) => wordPlace(weakest, study, "label"), "left"),
    { title: "", cells: [] },
  ]);
  const result = areas[areas.length - 3];
  highlightResults(builder, areaOf(result.row, 0, result.rows, areas.length), result);
  if (clauses.some(({ readings }) => findWorstResult(readings) === "borderline"))
    builder.paragraph("Borderline: on the wrong side in the simulation, but by no more than chance explains.", width);
  builder.skip();
}

export function addDayTable(builder: SheetBuilder, comparison: Comparison, width: number): void {
  const { study } = comparison;
  const plan = subjectOf(comparison);
  const rows = listDayRows(study, plan, plan.daysMet);
  if (rows.length === 0) return;
  const wait = waitUnit(study.scenario.targetWait);
  const column = (
    title: string,
    cell: (row: DayRow, day: number) => Cell,
    format: string = FORMATS.percent,
  ): Column => ({
    title,
    cells: rows.map(cell),
    format,
  });
  const ofLevel = (wanted: Column): Column[] => (hasLevel(studyTarget(study)) ? [wanted] : []);
  builder.heading(`${plan.name}: day by day, simulated`, width);
  const areas = builder.table([
    { title: "Day", cells: rows.map(({ day }) => day) },
    column("Staff hours", ({ staffHours }) => staffHours, FORMATS.oneDecimal),
    ...ofLevel(column("Target", ({ target }) => target)),
    column("Service level", ({ serviceLevel }) => serviceLevel),
    column("95% low", (_, day) => plan.simulation.days[day].serviceLevel.low),
    column("95% high", (_, day) => plan.simulation.days[day].serviceLevel.high),
    ...ofLevel(column("Days met", ({ daysMet }) => daysMet, FORMATS.wholePercent)),
    column(`ASA (${wait.symbol})`, ({ asa }) => boundedCell(asa / wait.seconds), FORMATS.oneDecimal),
    column("Abandoned", ({ abandoned }) => abandoned),
    { title: "Result", cells: rows.map(({ result }) => RESULT_TEXTS[result]), style: { align: "center" } },
  ]);
  const result = areas[areas.length - 1];
  highlightResults(builder, areaOf(result.row, 0, result.rows, areas.length), result);
  builder.paragraph("A day's result is about its average, and covers its floor and its caps too.", width);
  builder.skip();
}
