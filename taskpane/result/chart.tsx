import { type ReactNode, useCallback } from "react";
import { slotLabel } from "../../src/model/calendar.ts";
import { ChartFrame, type LegendEntry } from "../parts/chartFrame.tsx";
import { type Draw, usePlot } from "../parts/plots.ts";
import { chooseTheme } from "../parts/scheme.ts";
import type { Figure } from "./figures.ts";
import { drawPlot, MISSED_FILL, shadeOf } from "./plot.ts";

/** While the pointer is over the chart, its legend gives the values of that slot. */
export function Chart({ figure, dark }: { figure: Figure; dark: boolean }): ReactNode {
  const theme = chooseTheme(dark);
  const { holder, slot } = usePlot(useCallback<Draw>((...into) => drawPlot(figure, theme, ...into), [figure, theme]));

  const { title, description, calendar, lines, band, missed, valueText } = figure;
  const legend = lines.map(({ name, color, kind, values }): LegendEntry => {
    const value = slot === null ? null : values[slot];
    const swatch = { borderTop: `2px ${kind === "target" ? "dashed" : "solid"} ${color}` };
    return { name, swatch, value: typeof value === "number" ? valueText(value) : undefined };
  });
  if (band) legend.push({ name: "95% interval", swatch: { height: 10, background: shadeOf(lines[0].color) } });
  if (missed.includes(true)) legend.push({ name: "Missed", swatch: { height: 10, background: MISSED_FILL } });
  const pointed = slot === null ? undefined : slotLabel(calendar, slot);
  return <ChartFrame title={title} description={description} pointed={pointed} holder={holder} legend={legend} />;
}
