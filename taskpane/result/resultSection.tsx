import { type ReactNode, useMemo } from "react";
import { compareWithErlang } from "../../src/report/againstErlang.ts";
import { cautionsOf } from "../../src/report/cautions.ts";
import { type Comparison, subjectOf } from "../../src/report/comparison.ts";
import { wordDaysMet } from "../../src/report/days.ts";
import { wordLeast, wordTargetCost } from "../../src/report/reach.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { sourceText } from "../../src/report/wording.ts";
import { Disclosure } from "../parts/disclosure.tsx";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { StaleBadge } from "../parts/staleBadge.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useReveal } from "../parts/useReveal.ts";
import { AnswerTiles } from "./answerTiles.tsx";
import { Chart } from "./chart.tsx";
import { staffFigure, targetFigures } from "./figures.ts";
import { ShiftNotes } from "./shiftNotes.tsx";
import { PlanTable, ServiceTable, SlotTable } from "./tables.tsx";
import { DayByDay, DaysMetTable } from "./targetTables.tsx";
import { VerdictNotice } from "./verdictNotice.tsx";
import type { Writing } from "./writing.ts";
import { WritingNotice } from "./writingNotice.tsx";

interface Props {
  result: { comparison: Comparison; writing: Writing };
  stale: boolean;
  dark: boolean;
  onWriteAgain(): void;
}

export function ResultSection({ result: { comparison, writing }, stale, dark, onWriteAgain }: Props): ReactNode {
  const shared = useSharedStyles();
  const judgement = useMemo(() => ({ verdict: verdictOf(comparison), cautions: cautionsOf(comparison) }), [comparison]);
  const againstErlang = useMemo(() => compareWithErlang(comparison), [comparison]);
  const [staff, ofTarget] = useMemo(
    () => [staffFigure(comparison, dark), targetFigures(comparison, dark)],
    [comparison, dark],
  );
  const { study, reach } = comparison;
  const { daysMet, staffHours } = subjectOf(comparison);
  const say = (text: string | null): ReactNode => text && <p className={shared.text}>{text}</p>;
  const section = useReveal(comparison);

  return (
    <Section ref={section} title="Result" aside={stale && <StaleBadge />}>
      {comparison.source && <p className={shared.note}>{sourceText(comparison.source)}</p>}
      {stale && <p className={shared.text}>The inputs have changed since this run. Run the simulation again.</p>}
      <AnswerTiles comparison={comparison} stale={stale} />
      <VerdictNotice {...judgement} stale={stale} />
      {say(wordTargetCost(comparison))}
      <WritingNotice writing={writing} onWriteAgain={onWriteAgain} />
      {study.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      <ServiceTable comparison={comparison} />
      {say(wordDaysMet(study, daysMet))}
      <Chart figure={staff} dark={dark} />
      <ShiftNotes comparison={comparison} />
      <Disclosure title="Statistics and other plans">
        {ofTarget.map((figure) => (
          <Chart key={figure.title} figure={figure} dark={dark} />
        ))}
        {say(againstErlang)}
        <PlanTable comparison={comparison} />
        <DaysMetTable comparison={comparison} />
        {say(reach.leastHours ? wordLeast(study, staffHours, reach.leastHours) : null)}
      </Disclosure>
      <DayByDay comparison={comparison} />
      <Disclosure title="Slot by slot">
        <SlotTable comparison={comparison} />
      </Disclosure>
    </Section>
  );
}
