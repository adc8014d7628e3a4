// The back-test's part of the Fit sheet.
import { type Backtest, PREDICTORS } from "../../history/fit/types.ts";
import { areaOf, type Column, SheetBuilder } from "../builder.ts";
import type { Area, Sheet } from "../sheet.ts";
import { FORMATS, STYLES } from "../theme.ts";
import { type DayLayout, findAxisFloor, LINES, type Point, type Source } from "./fitSheetLines.ts";
import { backtestColumns } from "./tables.ts";
import { backtestDetails, PREDICTOR_TITLES } from "./wording.ts";

export const WIDTHS = [25, 12, 12, 12, 12, 12, 12, 12, 12];
export const WIDTH = WIDTHS.length;

/** In Erlang C nobody gives up. */
const ABANDONING: Source[] = ["actual", "fitted", "erlangA"];

export function addMisses(builder: SheetBuilder, backtest: Backtest): void {
  const inPoints = (title: string, key: keyof Backtest["misses"]["fitted"], format: string): Column => ({
    title,
    format,
    cells: PREDICTORS.map((who) => backtest.misses[who][key]).map((share) => share && share * 100),
  });
  builder.heading("How far each was off, in points", WIDTH);
  const [names] = builder.table([
    { title: "Prediction", cells: PREDICTORS.map((who) => PREDICTOR_TITLES[who]) },
    inPoints("Level, by day", "levelByDay", FORMATS.oneDecimal),
    inPoints("Level, by interval", "levelBySlot", FORMATS.oneDecimal),
    inPoints("Too high (+) or low (-)", "levelBias", FORMATS.signed),
    inPoints("Abandoned, by day", "abandonedByDay", FORMATS.oneDecimal),
  ]);
  builder.style(areaOf(names.row + PREDICTORS.indexOf("fitted"), 0, 1, 5), STYLES.total);
  const erlang = "Both Erlang formulas take everyone on duty to be available. In Erlang C nobody gives up.";
  for (const text of [...backtestDetails(backtest), erlang]) builder.paragraph(text, WIDTH);
  builder.skip();
}

export interface Plot {
  title: string;
  /** What a row of its table is. */
  rowTitle: string;
  points: Point[];
  place: Area;
}

/** A chart at its place, and its figures from the builder's row on. */
export function addPlot(builder: SheetBuilder, { title, rowTitle, points, place }: Plot): void {
  const shares = (measure: "level" | "abandoned", source: Source): Column => ({
    title: PREDICTOR_TITLES[source],
    cells: points.map((point) => point[measure][source]),
    format: FORMATS.percent,
  });
  builder.heading(title, WIDTH);
  builder.group("Service level", areaOf(builder.row, 2, 1, LINES.length));
  builder.group("Abandoned", areaOf(builder.row++, 2 + LINES.length, 1, ABANDONING.length), true);
  const [categories, , ...levels] = builder.table([
    { title: rowTitle, cells: points.map(({ label }) => label) },
    { title: "Offered", cells: points.map(({ offered }) => offered), format: FORMATS.whole },
    ...LINES.map(({ source }) => shares("level", source)),
    ...ABANDONING.map((source) => shares("abandoned", source)),
  ]);
  builder.skip();
  const series = LINES.map(({ source, ...look }, at) => ({
    ...look,
    name: PREDICTOR_TITLES[source],
    values: levels[at],
  }));
  // A line needs two points.
  const kind = points.length > 1 ? "line" : "column";
  const yMin = kind === "line" ? findAxisFloor(points) : 0;
  builder.chart({ kind, title, categories, series, yFormat: FORMATS.wholePercent, yMin, yMax: 1, place });
}

/** Every interval of the back-test, to filter or to pivot. */
export function intervalsSheet(backtest: Backtest, layout: DayLayout): Sheet {
  const builder = new SheetBuilder("Fit by interval");
  const formats = { text: undefined, count: FORMATS.whole, seconds: FORMATS.whole, share: FORMATS.percent };
  builder.table(
    backtestColumns(backtest, layout, "interval").map(({ title, holds, values }) => ({
      title,
      cells: values,
      format: formats[holds],
      width: 12,
    })),
  );
  builder.freeze(1, 2);
  return builder.sheet;
}
