import { makeStyles, mergeClasses } from "@fluentui/react-components";
import type { CSSProperties, ReactNode, Ref } from "react";
import { useSharedStyles } from "./styles.ts";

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

export interface LegendEntry {
  name: string;
  swatch: CSSProperties;
  /** Its value under the pointer. */
  value?: string;
}

interface Props {
  title: string;
  /** The chart in words, for someone who cannot see it. */
  description: string;
  /** The name of the point under the pointer. */
  pointed?: string;
  holder: Ref<HTMLDivElement>;
  legend: LegendEntry[];
}

export function ChartFrame({ title, description, pointed, holder, legend }: Props): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  return (
    <figure className={styles.figure}>
      <figcaption className={mergeClasses(shared.row, styles.caption)}>
        <span className={shared.strong}>{title}</span>
        <span className={shared.note}>{pointed}</span>
      </figcaption>
      <div ref={holder} role="img" aria-label={`${title}. ${description}`} className={styles.plot} />
      <ul aria-hidden className={mergeClasses(shared.list, shared.note, shared.row, styles.legend)}>
        {legend.map(({ name, swatch, value }) => (
          <li key={name}>
            <span className={styles.swatch} style={swatch} />
            {name} {value && <b>{value}</b>}
          </li>
        ))}
      </ul>
    </figure>
  );
}
