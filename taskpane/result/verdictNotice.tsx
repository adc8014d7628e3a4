import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Caution } from "../../src/model/cautions.ts";
import { chooseTone, wordHeadline } from "../../src/report/tone.ts";
import type { WordedVerdict } from "../../src/report/verdict.ts";
import { Notice } from "../parts/notice.tsx";

const INTENTS = { good: "success", caution: "warning", bad: "error" } as const;

const useStyles = makeStyles({
  headline: { ...typographyStyles.subtitle2, display: "block", lineHeight: tokens.lineHeightBase300 },
  proof: { ...typographyStyles.caption1, margin: `${tokens.spacingVerticalXS} 0 0` },
  list: { margin: 0, padding: 0, listStyleType: "none" },
  caution: { marginTop: tokens.spacingVerticalS },
  tick: { color: tokens.colorStatusSuccessForeground1 },
});

export interface Judgement {
  verdict: WordedVerdict;
  cautions: Caution[];
}

interface Props extends Judgement {
  stale?: boolean;
  /** Leaves out the list of cautions, where there is no room for it. */
  brief?: boolean;
}

function Tick(): ReactNode {
  const styles = useStyles();
  return (
    <svg aria-hidden width="20" height="20" viewBox="0 0 20 20" className={styles.tick}>
      <circle cx="10" cy="10" r="8" fill="currentColor" />
      <path d="M6.5 10.3l2.4 2.4 4.6-5" fill="none" stroke={tokens.colorNeutralBackground1} strokeWidth="1.5" />
    </svg>
  );
}

/** A plan that holds has its tick, even where its cautions make it amber. */
export function VerdictNotice({ verdict: { outcome, text }, cautions, stale, brief }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Notice
      intent={stale ? "info" : INTENTS[chooseTone(outcome, cautions)]}
      icon={outcome === "holds" && !stale ? <Tick /> : undefined}
      role="status"
    >
      <strong className={styles.headline}>{wordHeadline(outcome, cautions)}</strong>
      <p className={styles.proof}>{text}</p>
      {!brief && cautions.length > 0 && (
        <ul aria-label="Cautions" className={styles.list}>
          {cautions.map((caution) => (
            <li key={caution.text} className={styles.caution}>
              {caution.text}
            </li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
