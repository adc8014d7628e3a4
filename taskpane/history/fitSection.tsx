import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import { chooseFitTone } from "../../src/report/history/fitSheet.ts";
import { listDays, poolIntervals } from "../../src/report/history/fitSheetLines.ts";
import {
  backtestDetails,
  fitCautions,
  fitNotes,
  fitSentence,
  proofSentence,
  type ValueInWords,
  wordValues,
} from "../../src/report/history/wording.ts";
import { Disclosure } from "../parts/disclosure.tsx";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { StaleBadge } from "../parts/staleBadge.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useReveal } from "../parts/useReveal.ts";
import { WritingNotice } from "../result/writingNotice.tsx";
import { BacktestChart } from "./backtestChart.tsx";
import type { FitResult } from "./useFit.ts";

const useStyles = makeStyles({
  value: { padding: "5px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  head: { justifyContent: "space-between", rowGap: 0 },
  next: { ":not(:first-child)": { marginTop: tokens.spacingVerticalS } },
});

function Values({ values }: { values: ValueInWords[] }): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  return (
    <ul aria-label="Fitted values" className={shared.list}>
      {values.map(({ name, label, value, range, meaning }) => (
        <li key={name} className={styles.value}>
          <p className={mergeClasses(shared.strong, shared.row, styles.head)}>
            <span>{label}</span> <span>{value}</span>
          </p>
          <p className={shared.note}>
            {meaning}. Likely {range}.
          </p>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  result: FitResult;
  stale: boolean;
  dark: boolean;
  onWriteAgain(): void;
}

export function FitSection({ result: { proved, history, writing }, stale, dark, onWriteAgain }: Props): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const { fit, backtest } = proved;
  const section = useReveal(proved);
  const points = useMemo(
    () => backtest && { days: listDays(backtest), intervals: poolIntervals(backtest, history) },
    [backtest, history],
  );
  const [sentence, values] = [proofSentence(proved), wordValues(fit)];
  const doubts = fitCautions(proved);
  return (
    <Section ref={section} title="Fit" aside={stale && <StaleBadge />}>
      <Notice intent={stale ? "info" : chooseFitTone(proved) === "good" ? "success" : "warning"}>
        <strong className={shared.strong}>{sentence}</strong>
      </Notice>
      {points && <BacktestChart title="Service level by day" description={sentence} points={points.days} dark={dark} />}
      {doubts.length > 0 && (
        <Notice intent="warning">
          <ul aria-label="Doubts" className={shared.list}>
            {doubts.map((text) => (
              <li key={text} className={styles.next}>
                {text}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {values.length > 0 && (
        <>
          <Values values={values} />
          <p className={shared.note}>{fitSentence(fit)} Each range is a 95% interval.</p>
        </>
      )}
      {fitNotes(fit).map((text) => (
        <p key={text} className={shared.text}>
          {text}
        </p>
      ))}
      <WritingNotice writing={writing} onWriteAgain={onWriteAgain} />
      {backtest && points && (
        <Disclosure title="How it was tested">
          {backtestDetails(backtest).map((text) => (
            <p key={text} className={shared.text}>
              {text}
            </p>
          ))}
          <BacktestChart
            title="Service level by interval"
            description="Each interval over all the days tested. The Fit sheet has the figures."
            points={points.intervals}
            dark={dark}
          />
        </Disclosure>
      )}
    </Section>
  );
}
