import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { findAnswer } from "../../src/report/answer.ts";
import type { Comparison } from "../../src/report/comparison.ts";
import { numberText } from "../../src/report/wording.ts";
import { useSharedStyles } from "../parts/styles.ts";

const useStyles = makeStyles({
  tiles: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalSNudge, margin: 0 },
  tile: {
    display: "flex",
    flexDirection: "column-reverse",
    justifyContent: "flex-end",
    flexGrow: 1,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  figure: { ...typographyStyles.title3, margin: 0 },
  stale: { color: tokens.colorNeutralForeground3 },
});

/** The figures that a manager came for. */
export function AnswerTiles({ comparison, stale }: { comparison: Comparison; stale: boolean }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const { peak, peakAt, paidHours, fte, fteBasis, cost } = findAnswer(comparison);
  const tiles = { "People at peak": peak, "Paid hours": paidHours, FTE: fte, ...(cost !== null && { Cost: cost }) };
  return (
    <>
      <dl className={styles.tiles}>
        {Object.entries(tiles).map(([label, figure]) => (
          <div key={label} className={styles.tile}>
            <dt className={shared.note}>{label}</dt>
            <dd className={mergeClasses(styles.figure, stale && styles.stale)}>{numberText(figure)}</dd>
          </div>
        ))}
      </dl>
      <p className={shared.note}>
        The peak is at {peakAt}. For FTE, {fteBasis}.
      </p>
    </>
  );
}
