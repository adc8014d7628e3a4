import { durationText } from "../input/values/durations.ts";
import { NO_LEVEL } from "../model/target.ts";
import { areaOf, SheetBuilder } from "./builder.ts";
import type { Comparison, PricePoint } from "./comparison.ts";
import type { Cell, Chart, Sheet } from "./sheet.ts";
import { FORMATS, SERIES_COLORS, STYLES } from "./theme.ts";
import { wordService } from "./targetSentence.ts";
import { sourceText, targetPercent, waitUnit } from "./wording.ts";

const WIDTHS = [14, 12, 14, 14, 16, 3, 16, 16, 16, 16];
const CHART_COLUMN = 6;
const CHART_ROWS = 16;

interface Curve {
  heading: string;
  moves: string;
  stepTitle: string;
  points: PricePoint[];
  label(point: PricePoint): Cell;
  labelFormat?: string;
  /** The point's place on the axis, in the unit of the step, rising as service gets better. */
  quality(point: PricePoint): number;
}

/** A round number some way below the curve, so that its slope can be seen. */
function axisFloor(hours: number[]): number {
  const lowest = Math.min(...hours);
  const span = Math.max(1, Math.max(...hours) - lowest);
  const step = 10 ** Math.floor(Math.log10(span));
  return Math.max(0, step * Math.floor((lowest - span / 4) / step));
}

/** With as many decimals as the shares were given with. */
function percentFormat(shares: number[]): string {
  const decimals = Math.max(...shares.map((share) => /\.(\d+)/.exec(targetPercent(share))?.[1].length ?? 0));
  return `${(0).toFixed(decimals)}%`;
}

function addCurve(builder: SheetBuilder, curve: Curve, study: Comparison["study"]): void {
  const { points, quality } = curve;
  const hours = points.map(({ staffHours }) => staffHours);
  const target = points.findIndex(
    ({ serviceLevel, targetWait }) => serviceLevel === study.serviceLevel && targetWait === study.scenario.targetWait,
  );
  const extra = hours.map((value) => value - hours[target]);
  const step = (point: PricePoint, at: number): Cell =>
    at === 0 ? null : (hours[at] - hours[at - 1]) / (quality(point) - quality(points[at - 1]));
  builder.heading(curve.heading, WIDTHS.length);
  const top = builder.row;
  const [categories, values] = builder.table([
    { title: curve.moves, cells: points.map(curve.label), format: curve.labelFormat, style: { align: "left" } },
    { title: "Staff hours", cells: hours, format: FORMATS.oneDecimal },
    { title: "Extra hours", cells: extra, format: FORMATS.signed },
    {
      title: "Extra share",
      cells: extra.map((value) => (hours[target] > 0 ? value / hours[target] : null)),
      format: FORMATS.signedPercent,
    },
    { title: curve.stepTitle, cells: points.map(step), format: FORMATS.twoDecimals },
  ]);
  builder.style(areaOf(values.row + target, 0, 1, CHART_COLUMN - 1), STYLES.total);
  const chart: Chart = {
    kind: "line",
    title: `Staff hours by ${curve.moves.toLowerCase()}`,
    categories,
    series: [{ name: "Staff hours", values, color: SERIES_COLORS.plan }],
    xTitle: curve.moves,
    yTitle: "Staff hours",
    yFormat: FORMATS.whole,
    yMin: axisFloor(hours),
    place: areaOf(top, CHART_COLUMN, CHART_ROWS, WIDTHS.length - CHART_COLUMN),
  };
  builder.chart(chart);
  builder.row = top + CHART_ROWS + 1;
}

/** What a stricter or an easier target would cost. */
export function priceSheet({ study, source, prices }: Comparison): Sheet {
  const { serviceLevel, scenario } = study;
  const builder = new SheetBuilder("Price of service", WIDTHS);
  builder.title("Price of service");
  const lead =
    `The paid hours that the plan needs for other targets. Yours, ${wordService(study)}, ` +
    "is the shaded row. The last column is the price of the step from the row above.";
  for (const text of [lead, ...prices.notes]) builder.paragraph(text, WIDTHS.length);
  if (source) builder.paragraph(sourceText(source), WIDTHS.length);
  builder.skip();
  const byLevel: Curve = {
    heading: `Another service level, with the same target wait (${durationText(scenario.targetWait)})`,
    moves: "Service level",
    stepTitle: "Hours for one point more",
    points: prices.byLevel,
    label: (point) => (point.serviceLevel === NO_LEVEL ? "None" : point.serviceLevel),
    labelFormat: percentFormat(prices.byLevel.map((point) => point.serviceLevel)),
    quality: (point) => point.serviceLevel * 100,
  };
  const unit = waitUnit(scenario.targetWait);
  const byWait: Curve = {
    heading: `Another target wait, with the same service level (${targetPercent(serviceLevel)})`,
    moves: "Target wait",
    stepTitle: `Hours for one ${unit.name} less`,
    points: prices.byWait,
    label: (point) => durationText(point.targetWait),
    quality: (point) => -point.targetWait / unit.seconds,
  };
  // Without a level, the target wait counts for nothing.
  for (const curve of serviceLevel === NO_LEVEL ? [byLevel] : [byLevel, byWait]) addCurve(builder, curve, study);
  return builder.sheet;
}
