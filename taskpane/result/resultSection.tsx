import { Badge, makeStyles, Spinner } from "@fluentui/react-components";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { cautionsOf } from "../../src/report/cautions.ts";
import type { Comparison } from "../../src/report/comparison.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { Disclosure } from "../parts/disclosure.tsx";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { Chart } from "./chart.tsx";
import { levelFigure, staffFigure } from "./figures.ts";
import { ShiftNotes } from "./shiftNotes.tsx";
import { PlanTable, SlotTable } from "./tables.tsx";
import { VerdictNotice } from "./verdictNotice.tsx";
import type { Writing } from "./writing.ts";

const useStyles = makeStyles({ spinner: { justifyContent: "start" } });

interface Props {
  result: { comparison: Comparison; writing: Writing };
  stale: boolean;
  dark: boolean;
  onWriteAgain(): void;
}

export function ResultSection({ result: { comparison, writing }, stale, dark, onWriteAgain }: Props): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  const judgement = useMemo(() => ({ verdict: verdictOf(comparison), cautions: cautionsOf(comparison) }), [comparison]);
  const figures = useMemo(() => [staffFigure(comparison, dark), levelFigure(comparison, dark)], [comparison, dark]);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // Someone who has gone on to type, in the pane or in the sheet, keeps their place.
    const focused = document.activeElement;
    const isInPane = section.current?.closest("form")?.contains(focused);
    if (isInPane && focused?.matches("input, select")) return;
    section.current?.scrollIntoView();
    if (isInPane && document.hasFocus()) section.current?.focus({ preventScroll: true });
  }, [comparison]);
  const badge = (
    <Badge role="status" color="warning">
      Out of date
    </Badge>
  );

  return (
    <Section ref={section} title="Result" aside={stale && badge}>
      {stale && <p className={shared.text}>The inputs have changed since this run. Run the simulation again.</p>}
      <VerdictNotice {...judgement} stale={stale} />
      {writing.kind === "refused" ? (
        <Notice intent="error" action={{ label: "Write sheets again", onClick: onWriteAgain }}>
          The sheets were not written. {writing.message}
        </Notice>
      ) : (
        <div role="status" className={shared.note}>
          {writing.kind === "written" ? (
            `Written to ${writing.names.join(", ")}.`
          ) : (
            <Spinner
              size="extra-tiny"
              label={{ children: "Writing the sheets…", className: shared.note }}
              className={styles.spinner}
            />
          )}
        </div>
      )}
      {comparison.study.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {figures.map((figure) => (
        <Chart key={figure.title} figure={figure} dark={dark} />
      ))}
      <PlanTable comparison={comparison} />
      <ShiftNotes comparison={comparison} />
      <Disclosure title="Slot by slot">
        <SlotTable comparison={comparison} />
      </Disclosure>
    </Section>
  );
}
