import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Caution } from "../../src/model/cautions.ts";
import { chooseTone } from "../../src/report/tone.ts";
import type { WordedVerdict } from "../../src/report/verdict.ts";
import { Notice } from "../parts/notice.tsx";

const INTENTS = { good: "success", caution: "warning", bad: "error" } as const;

const useStyles = makeStyles({
  list: { margin: 0, paddingLeft: tokens.spacingHorizontalL },
  caution: { marginTop: tokens.spacingVerticalS },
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

export function VerdictNotice({ verdict, cautions, stale, brief }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Notice intent={stale ? "info" : INTENTS[chooseTone(verdict.outcome, cautions)]} role="status">
      {verdict.text}
      {!brief && cautions.length > 0 && (
        <ul aria-label="Cautions" className={styles.list}>
          {cautions.map(({ text }) => (
            <li key={text} className={styles.caution}>
              {text}
            </li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
