import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { ProvedFit } from "../../src/history/fit/types.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { forecastOnPool } from "../../src/jobs/history.ts";
import type { WorkerPool } from "../../src/jobs/pool.ts";
import { forecastSentences, wordValues } from "../../src/report/history/wording.ts";
import { Section } from "../parts/section.tsx";
import { type Built, BuiltSection } from "./builtSection.tsx";
import { HistoryField, TargetField, TuckedFields } from "./fields.tsx";
import { FitSection } from "./fitSection.tsx";
import { Frame, type Step } from "./frame.tsx";
import { HistorySection } from "./historySection.tsx";
import { hasHandleTimes, planNextWeek, requestNextWeek } from "./nextWeek.ts";
import { EXAMPLE_SHEET, readTableAgain, takeTable } from "./table.ts";
import { type FitResult, type Fitting, type GetTable } from "./useFit.ts";
import type { ViewProps } from "./view.ts";
import type { Visit } from "./visit.ts";

interface Props extends ViewProps {
  workbook: OpenWorkbook;
  pool: WorkerPool;
  fitting: Fitting;
  dark: boolean;
  onTotal(): void;
  onApply(proved: ProvedFit): Promise<void>;
}

export function FitView(props: Props): ReactNode {
  const { workbook, pool, form, inputs, job, fitting, visit, dark, addPlan, onLeave } = props;
  const { result, isStale } = fitting;
  const [plan, setPlan] = useState<{ built: Built; from: ProvedFit } | null>(null);
  const { remembered } = form.memory;

  const fit = (getTable: GetTable) => () => fitting.open(getTable, { fits: true });
  const fitSelection = fit(async ({ stage }) =>
    takeTable(workbook, await workbook.readSelection(stage("Reading the sheet"))),
  );
  const fitExample = fit(async ({ stage, signal }) => {
    stage("Adding the example");
    return (await import("./example.ts")).insertExample(workbook, signal);
  });
  const receive = useEffectEvent((visit: Visit) => {
    if (visit.for !== "table") return;
    const { table, choices, fitsAtOnce = false } = visit;
    const getTable: GetTable = async ({ stage }) =>
      "grid" in table
        ? takeTable(workbook, table.grid)
        : readTableAgain(workbook, table.place, stage("Reading the sheet"));
    fitting.open(getTable, { fits: fitsAtOnce, choices });
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- An effect event is no dependency.
  useEffect(() => receive(visit), [visit]);

  const planWeek = (fitted: FitResult): void =>
    job.start(async (steps) => {
      const request = requestNextWeek(fitted.history, inputs);
      await fitting.checkUnchanged(steps);
      const forecast = await forecastOnPool(fitted.history, request, pool, steps.stage("Forecasting"));
      const sheetName = await addPlan(planNextWeek(forecast, fitted, inputs, remembered.inputs), steps);
      setPlan({ built: { sheetName, sentences: forecastSentences(forecast) }, from: fitted.proved });
    });
  const apply = (proved: ProvedFit): void =>
    job.start(async (steps) => {
      await fitting.checkUnchanged(steps);
      steps.write("Applying the fit");
      await props.onApply(proved);
    });

  function chooseSteps(): { next?: Step; other?: Step } {
    if (!remembered.history?.place) return {};
    if (!result || isStale)
      return { next: { label: result ? "Fit again" : "Fit this history", onClick: fitting.fitAgain } };
    const isMadeUp = remembered.history.place.sheetName.startsWith(EXAMPLE_SHEET);
    // Next week's plan has the values already, and made-up ones have no place in the user's own.
    const canApply = !isMadeUp && wordValues(result.proved.fit).length > 0 && plan?.from !== result.proved;
    return {
      next: {
        label: inputs.days || inputs.from ? "Plan these days" : "Plan next week",
        onClick: () => planWeek(result),
      },
      other: canApply ? { label: "Use in my plan", onClick: () => apply(result.proved) } : undefined,
    };
  }

  const asksHandleTime = result !== null && !hasHandleTimes(result.history);
  return (
    <Frame job={job} {...chooseSteps()} onEnter={fitSelection} visit={visit} onLeave={onLeave}>
      <HistorySection
        form={form}
        fitting={fitting}
        isBusy={job.isRunning}
        asksHandleTime={asksHandleTime}
        onSelection={fitSelection}
        onExample={fitExample}
        onTotal={props.onTotal}
      />
      {result && (
        <>
          <FitSection result={result} stale={isStale} dark={dark} onWriteAgain={fitting.writeAgain} />
          <Section title="Next week">
            <TargetField form={form} name="serviceLevel" />
            {asksHandleTime && <HistoryField compact form={form} name="handleTime" blank="seconds, or a time" />}
            <TuckedFields
              form={form}
              title="Days and holidays"
              names={["days", "from", "holidays", "total"]}
              blanks={{ days: "one week" }}
            />
          </Section>
          {plan?.from === result.proved && <BuiltSection built={plan.built} onLeave={onLeave} />}
        </>
      )}
    </Frame>
  );
}
