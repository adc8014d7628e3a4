import type { Theme } from "@fluentui/react-components";
import { type ReactNode, useCallback } from "react";
import { findAxisFloor, LINES, type Point } from "../../src/report/history/fitSheetLines.ts";
import { PREDICTOR_TITLES } from "../../src/report/history/wording.ts";
import { percentText, targetPercent } from "../../src/report/wording.ts";
import { ChartFrame } from "../parts/chartFrame.tsx";
import { dashes, type Draw, plainAxes, plainOptions, uPlot, usePlot } from "../parts/plots.ts";
import { chooseColor, chooseTheme } from "../parts/scheme.ts";

const MOST_MARKED = 31;
const LABEL_PIXELS = 52;

function drawLevels(points: Point[], dark: boolean, theme: Theme, ...[element, onPoint]: Parameters<Draw>): uPlot {
  const { foot, side } = plainAxes(theme, targetPercent);
  const labelled = ({ width }: uPlot): number[] =>
    [...points.keys()].filter((at) => at % Math.ceil((points.length * LABEL_PIXELS) / Math.max(1, width - 48)) === 0);
  const lines = LINES.toReversed(); // What happened is drawn last, on top.
  const options: uPlot.Options = {
    ...plainOptions(element),
    padding: [8, 12, 0, 0],
    scales: { x: { time: false, range: [-0.5, points.length - 0.5] }, y: { range: [findAxisFloor(points), 1] } },
    axes: [
      // There is no room for the weekday.
      { ...foot, splits: labelled, values: (_, ticks) => ticks.map((at) => points[at].label.replace(/^\D+/, "")) },
      { ...side, size: 40, gap: 4, space: 24 },
    ],
    series: [
      {},
      ...lines.map(({ color, dashed }) => ({
        stroke: chooseColor(color, dark),
        width: dashed ? 1.25 : 2,
        dash: dashed ? dashes() : undefined,
        points: {
          show: points.length === 1 || (!dashed && points.length <= MOST_MARKED),
          size: 5,
          fill: chooseColor(color, dark),
        },
      })),
    ],
    hooks: { setCursor: [(plot) => onPoint(plot.cursor.idx ?? null)] },
  };
  const levels = lines.map(({ source }) => points.map(({ level }) => level[source]));
  return new uPlot(options, [[...points.keys()], ...levels], element);
}

interface Props {
  title: string;
  description: string;
  points: Point[];
  dark: boolean;
}

/** The service level as it was, beside each prediction. */
export function BacktestChart({ title, description, points, dark }: Props): ReactNode {
  const draw = useCallback<Draw>((...into) => drawLevels(points, dark, chooseTheme(dark), ...into), [points, dark]);
  const { holder, slot } = usePlot(draw);
  const point = slot === null ? undefined : points[slot];
  const legend = LINES.map(({ source, color, dashed }) => {
    const level = point?.level[source];
    return {
      name: PREDICTOR_TITLES[source],
      swatch: { borderTop: `2px ${dashed ? "dashed" : "solid"} ${chooseColor(color, dark)}` },
      value: typeof level === "number" ? percentText(level) : undefined,
    };
  });
  return <ChartFrame title={title} description={description} pointed={point?.label} holder={holder} legend={legend} />;
}
