import type { ChartSeries, SheetChart } from "hucre";
import { areaAddress } from "../../report/builder.ts";
import type { Area, Chart, Series } from "../../report/sheet.ts";
import { COLORS } from "../../report/theme.ts";

/** More labels than this run into each other unless they slant. */
const MOST_LEVEL_LABELS = 12;

const hex = (color: string): string => color.slice(1);

/** An address with its sheet, as charts and names need it. */
export function onSheet(sheetName: string, address: string): string {
  return `'${sheetName.replaceAll("'", "''")}'!${address}`;
}

export function xlsxChart(chart: Chart, sheetName: string): SheetChart {
  const { kind, title, categories, series, place } = chart;
  const reference = (area: Area): string => onSheet(sheetName, areaAddress(area, true));
  // A line through one point would draw nothing.
  const symbol = categories.rows === 1 ? "circle" : "none";
  const seriesOf = ({ name, values, color, dashed }: Series): ChartSeries => ({
    name,
    values: reference(values),
    categories: reference(categories),
    color: hex(color),
    ...(kind === "line" && {
      smooth: false,
      marker: { symbol },
      stroke: dashed ? { width: 1.25, dash: "dash" } : { width: 2 },
    }),
  });
  const text = hex(COLORS.muted);
  const ticks = { majorTickMark: "none", minorTickMark: "none" } as const;
  const axis = { ...ticks, labelFontSize: 9, labelColor: text, axisTitleFontSize: 9, axisTitleColor: text };
  return {
    type: kind,
    title,
    altText: title,
    titleFontSize: 12,
    titleBold: true,
    titleColor: hex(COLORS.heading),
    series: series.map(seriesOf),
    anchor: {
      from: { row: place.row, col: place.column },
      to: { row: place.row + place.rows, col: place.column + place.columns },
    },
    gapWidth: 40,
    legend: series.length > 1 ? "bottom" : false,
    legendFontSize: 9,
    dispBlanksAs: "gap",
    roundedCorners: false,
    chartSpaceFillColor: hex(COLORS.white),
    chartSpaceBorderColor: hex(COLORS.rule),
    axes: {
      x: {
        ...axis,
        title: chart.xTitle,
        tickLblPos: "low",
        // A date axis would pile all the times of one day onto one point.
        auto: false,
        labelRotation: categories.rows > MOST_LEVEL_LABELS ? -45 : undefined,
      },
      y: {
        ...axis,
        title: chart.yTitle,
        axisTitleRotation: -90,
        tickLblPos: "nextTo",
        gridlines: { major: true },
        scale: { min: chart.yMin, max: chart.yMax },
        numberFormat: chart.yFormat ? { formatCode: chart.yFormat, sourceLinked: false } : undefined,
      },
    },
  };
}
