import { FluentProvider, makeStyles, type Theme, tokens } from "@fluentui/react-components";
import { type ComponentType, type ReactNode, useCallback, useEffect, useMemo, useState } from "react";
import type { BrowserWorkbook } from "../src/hosts/sheet/browserWorkbook.ts";
import type { Calculation } from "../src/hosts/sheet/calculation.ts";
import { type ChartBoxData, chartsOf } from "../src/hosts/sheet/charts.ts";
import { type Draw, usePlot } from "../taskpane/parts/plots.ts";
import { chooseColor, chooseTheme, useDark } from "../taskpane/parts/scheme.ts";
import { drawChart, fillChart, type FilledChart, valueText } from "./chartPlot.ts";

const useStyles = makeStyles({
  whole: { height: "100%" },
  box: {
    display: "grid",
    gridTemplate: "auto minmax(0, 1fr) auto / minmax(0, 1fr)",
    boxSizing: "border-box",
    height: "100%",
    margin: 0,
    padding: "8px",
    overflow: "hidden",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    color: tokens.colorNeutralForeground2,
    font: `12px/16px ${tokens.fontFamilyBase}`,
  },
  caption: { display: "flex", justifyContent: "space-between", columnGap: "8px", padding: "0 8px" },
  title: { fontSize: "13px", fontWeight: 600, color: tokens.colorNeutralForeground1 },
  legend: { display: "flex", flexWrap: "wrap", justifyContent: "center", columnGap: "14px" },
  swatch: { display: "inline-block", width: "16px", marginRight: "5px", verticalAlign: "middle" },
});

/** While the pointer is over the chart, its legend gives the values there. */
function ChartFigure({ chart, theme }: { chart: FilledChart; theme: Theme }): ReactNode {
  const styles = useStyles();
  const { holder, slot } = usePlot(useCallback<Draw>((...into) => drawChart(chart, theme, ...into), [chart, theme]));
  return (
    <figure className={styles.box}>
      <figcaption className={styles.caption}>
        <span className={styles.title}>{chart.title}</span>
        {slot !== null && chart.labels[slot]}
      </figcaption>
      <div ref={holder} role="img" aria-label={chart.title} />
      <div className={styles.legend}>
        {chart.series.map(({ name, color, dashed }, index) => {
          const value = slot === null ? null : chart.values[index][slot];
          const line = `${chart.kind === "column" ? 8 : 2}px ${dashed ? "dashed" : "solid"} ${color}`;
          return (
            <span key={index}>
              <span className={styles.swatch} style={{ borderTop: line }} />
              {name} {typeof value === "number" && <b>{valueText(chart, value)}</b>}
            </span>
          );
        })}
      </div>
    </figure>
  );
}

/** What Univer puts into each chart's floating box. It draws the chart again whenever its cells have changed. */
export function chartBox(book: BrowserWorkbook, calculation: Calculation): ComponentType<{ data: ChartBoxData }> {
  return function ChartBox({ data: { chartId } }) {
    const styles = useStyles();
    // As text, so that an edit elsewhere draws nothing again.
    const [text, setText] = useState<string>();
    useEffect(() => {
      const read = (): void => {
        if (calculation.isBusy.get()) return;
        const worksheet = book.workbook.getActiveSheet();
        const chart = chartsOf(worksheet)[chartId];
        setText(JSON.stringify(chart ? fillChart(chart, book.cellsOf(worksheet)) : null));
      };
      read();
      return calculation.isBusy.subscribe(read);
    }, [chartId]);
    const dark = useDark();
    const chart = useMemo((): FilledChart | null => {
      const filled: FilledChart | null = JSON.parse(text ?? "null");
      return (
        filled && { ...filled, series: filled.series.map((one) => ({ ...one, color: chooseColor(one.color, dark) })) }
      );
    }, [text, dark]);
    // Univer draws these boxes outside the page's own provider.
    return (
      <FluentProvider theme={chooseTheme(dark)} className={styles.whole}>
        {chart ? (
          <ChartFigure chart={chart} theme={chooseTheme(dark)} />
        ) : (
          <div className={styles.box}>{text ? "This chart's cells are not on this sheet." : "Calculating…"}</div>
        )}
      </FluentProvider>
    );
  };
}
