import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { STATUSES, SUMMARY_LABELS } from "../report/summaryLabels.ts";
import { COLORS, FORMATS, STYLES } from "../report/theme.ts";
import { wordUnfitted } from "../report/unfitted.ts";
import type { Calls } from "./calls.ts";
import { fixed } from "./cells.ts";
import { type InputCells, isGiven, isPartial } from "./inputs.ts";
import { LABELS } from "./labels.ts";
import type { SlotTable } from "./slots.ts";
import { lookUp, scheduleColumn } from "./spills.ts";
import { addTargetSentence } from "./target.ts";

/** The parts of the sheet that its answer is drawn from. */
export interface Workings {
  inputs: InputCells;
  slots: SlotTable;
  calls: Calls;
  typeCosts: Area;
  schedule: Area;
  summaries: Record<"cover" | "roster", Area>;
}

const UNFITTED_ROWS = 2;

type Row = [label: string, format: string, need: string | null, shifts: string, roster: string | null];

/** SUMPRODUCT passes an error on, where COUNTIF would count no slots and so report success. */
export const countShort = ({ slots }: Workings, staff: "cover" | "roster"): string =>
  `SUMPRODUCT(1*(${slots.used(staff)}<${slots.used("need")}))`;

function listRows(workings: Workings): Row[] {
  const { slots, calls, typeCosts, schedule, summaries } = workings;
  const both = (figure: (staff: "cover" | "roster") => string): [string, string] => [
    figure("cover"),
    calls.shown("roster", figure("roster")),
  ];
  const summed = (label: string): [string, string] => both((staff) => lookUp(summaries[staff], label));
  const peak = (column: "need" | "cover" | "roster"): string => `MAX(${slots.used(column)})`;
  const cost = (staff: "cover" | "roster"): string => {
    const figure = lookUp(summaries[staff], SUMMARY_LABELS.cost);
    return `IF(ISTEXT(${figure}),"not given",${figure})`;
  };
  const status = (staff: "cover" | "roster"): string =>
    `SUBSTITUTE(${lookUp(summaries[staff], SUMMARY_LABELS.status)},"${STATUSES.cautioned}","With cautions")`;
  // Only the functions know every way to write a start, so the slot length is taken from their hours.
  const covered = `SUM(${slots.used("cover")})`;
  const [paidHours] = summed(SUMMARY_LABELS.paidHours);
  const neededHours = `IF(${covered}=0,"",SUM(${slots.used("need")})*${paidHours}/${covered})`;
  const typesCost = `IF(COUNT(${fixed(typeCosts)})=0,"not given",SUM(${fixed(scheduleColumn(schedule, "Cost"))}))`;
  const { whole, oneDecimal, percent } = FORMATS;
  const short: Row = ["Slots short of the need", whole, null, ...both((staff) => countShort(workings, staff))];
  return [
    ["People at the peak", whole, peak("need"), ...both(peak)],
    ["Paid hours", oneDecimal, neededHours, ...summed(SUMMARY_LABELS.paidHours)],
    ["FTE", oneDecimal, null, ...summed(SUMMARY_LABELS.fte)],
    ["Cost at the hourly cost", whole, null, ...both(cost)],
    ["Cost by the shift types", whole, null, typesCost, null],
    ["Service level", percent, null, ...summed(SUMMARY_LABELS.serviceLevel)],
    ["Level of the lowest slot", percent, null, ...summed(SUMMARY_LABELS.lowestLevel)],
    ["Speed of answer, ASA (seconds)", whole, null, ...summed(SUMMARY_LABELS.asa)],
    ["Abandoned", percent, null, ...summed(SUMMARY_LABELS.abandoned)],
    ["Occupancy", percent, null, ...summed(SUMMARY_LABELS.occupancy)],
    // Under a wider target, fewer people than the need are no fault.
    ...(workings.inputs.hasTargetRows ? [] : [short]),
    ["Verdict", "General", null, ...both(status)],
  ];
}

/** The need, the shifts and the manager's roster side by side. Totals of part of a forecast would mislead, and stay blank. */
export function addResults(builder: SheetBuilder, place: Area, workings: Workings): void {
  const { row: top, column, columns } = place;
  const rows = listRows(workings);
  const titles = [LABELS.need, "Shifts", LABELS.roster];
  const figuresColumn = column + columns - titles.length;
  addTargetSentence(builder, place, workings.summaries.cover, workings.inputs.hasTargetRows);
  builder.style(areaOf(top + 1, column, 1, columns), { bold: true, color: COLORS.white, fill: COLORS.heading });
  builder.style(areaOf(top + 2, column, rows.length, columns), STYLES.row);
  titles.forEach((title, offset) => builder.put(top + 1, figuresColumn + offset, title, { align: "right" }));
  rows.forEach(([label, numberFormat, ...figures], index) => {
    const row = top + 2 + index;
    builder.put(row, column, label);
    figures.forEach((figure, offset) => {
      if (figure === null) return;
      const formula = `=IF(${isPartial(workings.inputs)},"",${figure})`;
      builder.put(row, figuresColumn + offset, { formula }, { numberFormat, align: "right", bold: offset === 1 });
    });
  });
  addUnfittedLine(builder, areaOf(top + 2 + rows.length, column, UNFITTED_ROWS, columns), workings.inputs);
}

function addUnfittedLine(builder: SheetBuilder, place: Area, inputs: InputCells): void {
  const line = wordUnfitted({ isFitted: false }, "label");
  builder.put(place.row, place.column, { formula: `=IF(${isGiven("unavailable", inputs)},"","${line}")` });
  builder.style(place, { ...STYLES.note, merge: true, wrap: true, verticalAlign: "center" });
}
