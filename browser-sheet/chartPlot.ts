import type { Theme } from "@fluentui/react-components";
import { numfmt } from "@univerjs/presets";
import type { SheetCells } from "../src/hosts/sheet/cells.ts";
import { mapArea } from "../src/hosts/sheet/ranges.ts";
import type { Area, Chart } from "../src/report/sheet.ts";
import { dashes, type Draw, plainAxes, plainOptions, uPlot } from "../taskpane/parts/plots.ts";

/** A chart with what its cells hold now. A cell without a number is a gap, never a 0. */
export interface FilledChart extends Chart {
  labels: string[];
  values: (number | null)[][];
  valueFormat: string;
}

const LETTER_PIXELS = 6.5;
const COLUMN_SHARE = 0.8;
/** Numbers of slots between labels that fall on round times and whole days. */
const LABEL_STEPS = [1, 2, 3, 4, 6, 8, 12, 24, 48, 96];

export function fillChart(chart: Chart, cells: SheetCells): FilledChart {
  const formatAt = (row: number, column: number): string => cells.styleAt(row, column).n?.pattern || "General";
  const labelAt = (row: number, column: number): string => {
    const value = cells.valueAt(row, column);
    return typeof value === "number" ? numfmt.format(formatAt(row, column), value) : String(value ?? "");
  };
  const numbersOf = (area: Area): (number | null)[] =>
    mapArea({ ...area, rows: chart.categories.rows, columns: 1 }, (row, column) => cells.valueAt(row, column))
      .flat()
      .map((value) => (typeof value === "number" ? value : null));
  const first = chart.series[0].values;
  return {
    ...chart,
    labels: mapArea({ ...chart.categories, columns: 1 }, labelAt).flat(),
    values: chart.series.map(({ values }) => numbersOf(values)),
    valueFormat: chart.yFormat ?? formatAt(first.row, first.column),
  };
}

export function valueText({ valueFormat }: FilledChart, value: number): string {
  return numfmt.format(valueFormat, value);
}

function labelledSlots(labels: string[], width: number): number[] {
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 1);
  const least = Math.ceil((labels.length * (longest * LETTER_PIXELS + 14)) / Math.max(1, width));
  const step = LABEL_STEPS.find((one) => one >= least) ?? Math.ceil(least / 96) * 96;
  return [...labels.keys()].filter((slot) => slot % step === 0);
}

function seriesOf(chart: FilledChart, index: number): uPlot.Series {
  const { color, dashed } = chart.series[index];
  const dash = dashed ? dashes() : undefined;
  if (chart.kind === "line") return { stroke: color, width: dashed ? 1.5 : 2, dash, points: { show: false } };
  const width = COLUMN_SHARE / chart.series.length;
  const x0 = { unit: 1, values: () => chart.labels.map((_, slot) => slot - COLUMN_SHARE / 2 + index * width) };
  const paths = uPlot.paths.bars?.({ disp: { x0, size: { unit: 1, values: () => [width] } } });
  return { fill: color, width: 0, paths, points: { show: false } };
}

function valueRange(
  { kind, yMin, yMax }: FilledChart,
  lowest: number | null,
  highest: number | null,
): uPlot.Range.MinMax {
  // Like Excel's, the axis starts from 0 unless the values lie close together.
  const [low, high] = [lowest ?? 0, highest ?? 1];
  const fromZero = kind === "column" || low < high * (5 / 6);
  const [min, max] = uPlot.rangeNum(fromZero ? Math.min(0, low) : low, high, 0.1, true);
  return [yMin ?? min, yMax ?? max];
}

export function drawChart(chart: FilledChart, theme: Theme, ...[element, onPoint]: Parameters<Draw>): uPlot {
  const { labels, values, xTitle, yTitle } = chart;
  const { foot, side } = plainAxes(theme, (tick) => valueText(chart, tick));
  const options: uPlot.Options = {
    ...plainOptions(element),
    padding: [8, 16, 0, 0],
    scales: {
      x: { time: false, range: [-0.5, labels.length - 0.5] },
      y: { range: (_, lowest, highest) => valueRange(chart, lowest, highest) },
    },
    axes: [
      {
        ...foot,
        label: xTitle,
        splits: (plot) => labelledSlots(labels, plot.width - 76),
        values: (_, slots) => slots.map((slot) => labels[slot]),
      },
      {
        ...side,
        label: yTitle,
        size: 44,
        space: 28,
      },
    ],
    series: [{}, ...chart.series.map((_, index) => seriesOf(chart, index))],
    hooks: { setCursor: [(plot) => onPoint(plot.cursor.idx ?? null)] },
  };
  return new uPlot(options, [[...labels.keys()], ...values], element);
}
