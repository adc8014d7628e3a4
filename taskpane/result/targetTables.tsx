import type { ReactNode } from "react";
import { hasLevel } from "../../src/evaluation/verdict/conditions.ts";
import { studyTarget } from "../../src/model/study.ts";
import { type Comparison, subjectOf } from "../../src/report/comparison.ts";
import { listDayRows, roundShare } from "../../src/report/days.ts";
import { RESULT_TEXTS } from "../../src/report/results.ts";
import { numberText, percentText } from "../../src/report/wording.ts";
import { DataTable } from "../parts/dataTable.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import { useSharedStyles } from "../parts/styles.ts";

/** How each plan fares on single days. */
export function DaysMetTable({ comparison: { study, plans, subject } }: { comparison: Comparison }): ReactNode {
  if (plans[0].daysMet.days.length === 0) return null;
  const ofLevel = (text: string): string[] => (hasLevel(studyTarget(study)) ? [text] : []);
  return (
    <DataTable
      label="Single days"
      head={["Plan", ...ofLevel("Days met"), "Level on 8 days in 10"]}
      rows={plans.map(({ name, daysMet: { share, spread } }) => [
        name,
        ...ofLevel(roundShare(share.value)),
        `${percentText(spread.low)} to ${percentText(spread.high)}`,
      ])}
      markedRow={plans.findIndex(({ key }) => key === subject)}
    />
  );
}

/** Only where the target holds over each of several days. */
export function DayByDay({ comparison }: { comparison: Comparison }): ReactNode {
  const shared = useSharedStyles();
  const plan = subjectOf(comparison);
  const days = listDayRows(comparison.study, plan, plan.daysMet);
  if (days.length === 0) return null;
  return (
    <Disclosure title="Day by day">
      <DataTable
        label={`${plan.name}, day by day`}
        head={["Day", "Staff hours", "Service level", ...(days[0].daysMet === null ? [] : ["Days met"]), "Target"]}
        rows={days.map(({ day, staffHours, serviceLevel, daysMet, result }) => [
          day,
          numberText(staffHours),
          percentText(serviceLevel),
          ...(daysMet === null ? [] : [roundShare(daysMet).replace(" ", "\u00a0")]),
          String(RESULT_TEXTS[result]),
        ])}
      />
      <p className={shared.note}>A day meets its target if it does so on average, with its floor and its caps.</p>
    </Disclosure>
  );
}
