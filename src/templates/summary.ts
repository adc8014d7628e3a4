import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { SUMMARY_LABELS } from "../report/summaryLabels.ts";
import { FORMATS, STYLES } from "../report/theme.ts";
import { fixed } from "./inputs.ts";

/** Room for TTGA.SUMMARY to spill into, with some to spare. */
const SUMMARY_ROWS = 50;
export const CAUTION_ROWS = 5;
const NO_CAUTIONS = '"Cautions: None"';

/** A formula for one of the summary's rows. It goes by the label, since rows may be put in beside the spill. */
export const lookUp = (summary: Area, label: string): string => `VLOOKUP("${label}",${fixed(summary)},2,FALSE)`;

/** Spills `formula` under a heading at `row` and `column`, and gives the area to look its rows up in. */
export function addSummary(builder: SheetBuilder, row: number, column: number, formula: string): Area {
  const summary = areaOf(row + 1, column, SUMMARY_ROWS, 2);
  builder.put(row, column, "Summary of the shifts' cover");
  builder.style(areaOf(row, column, 1, 2), STYLES.heading);
  builder.put(summary.row, column, { formula });
  builder.style(summary, { align: "left", numberFormat: FORMATS.twoDecimals });
  return summary;
}

export function addCautions(builder: SheetBuilder, place: Area, summary: Area): void {
  const texts = SUMMARY_LABELS.cautions.map((label) => lookUp(summary, label)).join('&" "&');
  const said = fixed(builder.put(place.row, place.column, { formula: `=TRIM("Cautions: "&${texts})` }));
  builder.style(place, { ...STYLES.note, merge: true, wrap: true, verticalAlign: "center" });
  builder.highlight(place, `=${said}<>${NO_CAUTIONS}`, STYLES.caution);
}
