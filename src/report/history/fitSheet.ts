import type { Fit, ProvedFit } from "../../history/fit/types.ts";
import { areaAddress, areaOf, SheetBuilder } from "../builder.ts";
import type { Sheet } from "../sheet.ts";
import { STYLES } from "../theme.ts";
import { sourceText } from "../wording.ts";
import { addMisses, addPlot, intervalsSheet, type Plot, WIDTH, WIDTHS } from "./fitSheetBacktest.ts";
import { type DayLayout, listDays, poolIntervals } from "./fitSheetLines.ts";
import { fitTable } from "./tables.ts";
import { fitCautions, fitNotes, fitSentence, proofSentence, wordValues } from "./wording.ts";

const CHART_ROWS = 16;
const VERDICT_POINTS = 36;

/** It takes nothing of the history's rows, so no agent's or caller's name can reach the sheet. */
export interface FitReport {
  proved: ProvedFit;
  history: DayLayout;
  /** A file's name, or such as "Report!A1:H500". */
  source?: string;
  /** How the history was read, and what the reader doubted. */
  reading?: string;
  warnings?: string[];
}

/** Green only for a fit that was tested, is in no doubt, and came at least as close as both Erlang formulas. */
export function chooseFitTone(proved: ProvedFit): "good" | "caution" {
  const misses = proved.backtest?.misses;
  const isCloser = misses && misses.fitted.levelByDay <= Math.min(misses.erlangC.levelByDay, misses.erlangA.levelByDay);
  return isCloser && fitCautions(proved).length === 0 ? "good" : "caution";
}

function addValues(builder: SheetBuilder, fit: Fit): void {
  const addRow = (texts: string[], style: typeof STYLES.row | typeof STYLES.header): void => {
    const spans = [areaOf(builder.row, 0), areaOf(builder.row, 1, 1, 2), areaOf(builder.row, 3, 1, 2)];
    [...spans, areaOf(builder.row, 5, 1, WIDTH - 5)].forEach(({ row, column, columns }, at) => {
      builder.row = row;
      builder.paragraph(texts[at], columns, style, column);
    });
  };
  builder.heading("The fitted values", WIDTH);
  const values = wordValues(fit);
  if (values.length > 0) addRow(["Input", "Value", "Likely range (95%)", "What it means"], STYLES.header);
  for (const { label, value, range, meaning } of values) addRow([label, value, range, meaning], STYLES.row);
  for (const text of [fitSentence(fit), ...fitNotes(fit)]) builder.paragraph(text, WIDTH);
  builder.skip();
}

function addOptions(builder: SheetBuilder, proved: ProvedFit): void {
  const rows = fitTable(proved);
  builder.heading("For your formulas", WIDTH);
  const block = areaOf(builder.row + 1, 0, rows.length, 2);
  builder.paragraph(
    `Give ${areaAddress(block, true)} of this sheet as the options of any TTGA planning function.`,
    WIDTH,
  );
  for (const [name, value] of rows) {
    builder.put(builder.row, 0, name, STYLES.row);
    builder.put(builder.row++, 1, value, { ...STYLES.row, align: "left" });
  }
  builder.skip();
}

/** The "Fit" sheet: the proof first, then the values, then the figures behind the charts. A back-test adds its intervals. */
export function fitSheets({ proved, history, source, reading, warnings = [] }: FitReport): Sheet[] {
  const { fit, backtest } = proved;
  const builder = new SheetBuilder("Fit", WIDTHS);
  builder.title("Fit to your history");
  const origin = [source && sourceText(source), reading && `Read as: ${reading}.`].filter(Boolean).join(" ");
  if (origin) builder.paragraph(origin, WIDTH);
  const cautions = fitCautions(proved);
  builder.raise(builder.row, VERDICT_POINTS);
  builder.paragraph(proofSentence(proved), WIDTH, { ...STYLES[chooseFitTone(proved)], bold: true, fontSize: 12 });
  for (const text of [...cautions, ...warnings]) builder.paragraph(text, WIDTH, STYLES.caution);
  builder.skip();

  const plots: Plot[] = [];
  const makeRoom = (title: string, rowTitle: string, points: Plot["points"]): void => {
    plots.push({ title, rowTitle, points, place: areaOf(builder.row, 0, CHART_ROWS, WIDTH) });
    builder.skip(CHART_ROWS + 1);
  };
  if (backtest) makeRoom("Service level by day, on days that the fit had not seen", "Day", listDays(backtest));
  addValues(builder, fit);
  if (wordValues(fit).length > 0) addOptions(builder, proved);
  if (!backtest) return [builder.sheet];
  makeRoom("Service level by interval, over those days", "Interval", poolIntervals(backtest, history));
  addMisses(builder, backtest);
  for (const plot of plots) addPlot(builder, plot);
  return [builder.sheet, intervalsSheet(backtest, history)];
}
