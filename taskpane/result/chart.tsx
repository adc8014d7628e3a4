import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { type CSSProperties, type ReactNode, useCallback } from "react";
import { slotLabel } from "../../src/model/calendar.ts";
import { type Draw, usePlot } from "../parts/plots.ts";
import { chooseTheme } from "../parts/scheme.ts";
import { useSharedStyles } from "../parts/styles.ts";
import type { Figure } from "./figures.ts";
import { drawPlot, MISSED_FILL, shadeOf } from "./plot.ts";

const useStyles = makeStyles({
  figure: { margin: 0 },
  caption: { justifyContent: "space-between" },
  plot: { height: "150px", overflow: "hidden" },
  legend: { rowGap: 0, columnGap: "12px" },
  swatch: {
    display: "inline-block",
    width: "14px",
    marginRight: "4px",
    verticalAlign: "middle",
    forcedColorAdjust: "none",
  },
});

/** While the pointer is over the chart, its legend gives the values of that slot. */
export function Chart({ figure, dark }: { figure: Figure; dark: boolean }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const theme = chooseTheme(dark);
  const { holder, slot } = usePlot(useCallback<Draw>((...into) => drawPlot(figure, theme, ...into), [figure, theme]));

  const { title, description, calendar, lines, band, missed, valueText } = figure;
  const entry = (name: string, swatch: CSSProperties, value?: number | null): ReactNode => (
    <li key={name}>
      <span className={styles.swatch} style={swatch} />
      {name} {typeof value === "number" && <b>{valueText(value)}</b>}
    </li>
  );
  return (
    <figure className={styles.figure}>
      <figcaption className={mergeClasses(shared.row, styles.caption)}>
        <span className={shared.strong}>{title}</span>
        <span className={shared.note}>{slot !== null && slotLabel(calendar, slot)}</span>
      </figcaption>
      <div ref={holder} role="img" aria-label={`${title}. ${description}`} className={styles.plot} />
      <ul aria-hidden className={mergeClasses(shared.list, shared.note, shared.row, styles.legend)}>
        {lines.map(({ name, color, kind, values }) =>
          entry(
            name,
            { borderTop: `2px ${kind === "target" ? "dashed" : "solid"} ${color}` },
            slot === null ? null : values[slot],
          ),
        )}
        {band && entry("95% interval", { height: 10, background: shadeOf(lines[0].color) })}
        {missed.includes(true) && entry("Missed", { height: 10, background: MISSED_FILL })}
      </ul>
    </figure>
  );
}
