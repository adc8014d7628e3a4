import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Problems } from "../functions/problems.ts";
import type { OpenWorkbook } from "../src/hosts/workbook.ts";
import type { WorkerPool } from "../src/jobs/pool.ts";
import { BuildButton } from "./build/buildButton.tsx";
import { CellErrors } from "./cellErrors.tsx";
import { ForecastSection } from "./forecast/forecastSection.tsx";
import { InputsSection, TemplateInputs } from "./inputs/inputsSection.tsx";
import { SubjectSection } from "./inputs/subjectSection.tsx";
import { Notice } from "./parts/notice.tsx";
import { RunBar } from "./run/runBar.tsx";
import { useRun } from "./run/useRun.ts";
import type { Opening } from "./state/opening.ts";
import type { Source } from "./state/remembered.ts";
import { findLastResults } from "./state/resultSheets.ts";
import { describeSources, withSource } from "./state/sources.ts";
import { fingerprintOf, forecastOf, understand } from "./state/understand.ts";
import { useCells } from "./state/useCells.ts";
import { useRemembered } from "./state/useRemembered.ts";

export interface PaneHost {
  workbook: OpenWorkbook;
  pool: WorkerPool;
  problems: Problems;
  /** For a host that opens files: calls `listener` with the forecast in each, until what it returns is called. */
  onFileOpened?(listener: (source: Source) => void): () => void;
  /** Hears when a run begins, and when it is over and its sheets are written. */
  onBusy?(isBusy: boolean): void;
}

const useStyles = makeStyles({
  form: { display: "flex", flexDirection: "column", height: "100%" },
  // Positioned, so that Fluent's hidden inputs scroll with it and do not stretch the page.
  body: { position: "relative", flexGrow: 1, minHeight: 0, overflowY: "auto" },
  notSaved: { padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}` },
});

/** Takes the user to the first thing that needs mending: its control if it has one, else its message. */
function showFirstProblem(within: Element): void {
  const section = within.querySelector('section:has([aria-invalid="true"], [role="alert"])');
  const control = section?.querySelector<HTMLElement>('[aria-invalid="true"]');
  (control ?? section?.querySelector('[role="alert"]'))?.scrollIntoView({ block: "center" });
  (control ?? (section as HTMLElement | null))?.focus({ preventScroll: true });
}

export function Pane({
  workbook,
  pool,
  problems,
  onFileOpened,
  onBusy,
  opening,
  dark,
}: PaneHost & { opening: Opening; dark: boolean }): ReactNode {
  const styles = useStyles();
  const memory = useRemembered(workbook, opening);
  const { remembered } = memory;
  const { source, choices } = remembered;
  const live = useCells(workbook, remembered);
  const { cells } = live;
  const forecast = useMemo(() => forecastOf(cells ?? {}, choices), [cells, choices]);
  const understanding = useMemo(() => understand(cells ?? {}, forecast, remembered), [cells, forecast, remembered]);
  const fingerprint = useMemo(() => understanding.request && fingerprintOf(understanding.request), [understanding]);
  const { activity, result, start, cancel, writeAgain } = useRun(workbook, pool, memory);
  const isWriting = result?.writing.kind === "writing";
  const isBusy = activity.kind === "running" || isWriting;
  useEffect(() => onBusy?.(isBusy), [onBusy, isBusy]);

  const [hasTried, setTried] = useState(false);
  const [seeksProblem, setSeeksProblem] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!seeksProblem || !cells || !body.current) return;
    if (!understanding.request) showFirstProblem(body.current);
    setSeeksProblem(false);
  }, [seeksProblem, cells, understanding]);

  const onChosen = (): void => {
    setTried(false);
    setSeeksProblem(true);
  };
  useEffect(() =>
    onFileOpened?.((opened) => {
      memory.update((now) => withSource(now, opened));
      body.current?.scrollTo(0, 0);
      onChosen();
    }),
  );

  const run = (): void => {
    if (!source) return;
    void start(source.sheetName, async () => {
      // A template that the pane found by itself is remembered from its first run.
      memory.update(() => ({}));
      const fresh = await live.refresh();
      const { request } = understand(fresh, forecastOf(fresh, choices), remembered);
      setTried(true);
      setSeeksProblem(!request);
      return request && { ...request, source: describeSources(source, remembered, fresh) };
    });
  };
  const hasResults = source !== null && findLastResults(remembered, source.sheetName).length > 0;

  const parts = { memory, understanding, hasTried };
  return (
    <form
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        run();
      }}
    >
      <div ref={body} className={styles.body}>
        {memory.notSaved && (
          <div className={styles.notSaved}>
            <Notice intent="warning">{memory.notSaved}</Notice>
          </div>
        )}
        <CellErrors problems={problems} />
        <ForecastSection
          workbook={workbook}
          memory={memory}
          live={live}
          understanding={understanding}
          startsEmpty={opening.isEmpty}
          onChosen={onChosen}
        />
        {source?.kind === "range" && <InputsSection workbook={workbook} {...parts} />}
        {cells?.template?.value && <TemplateInputs inputs={cells.template.value.inputs} />}
        {source && <SubjectSection workbook={workbook} {...parts} />}
        {result && (
          <result.finishing.ResultSection
            result={result}
            stale={fingerprint !== result.fingerprint}
            dark={dark}
            onWriteAgain={writeAgain}
          />
        )}
      </div>
      {source && (
        <RunBar
          activity={activity}
          isWriting={isWriting}
          isNextStep={source.kind === "template"}
          replaces={hasResults ? remembered.replacesResults === true : undefined}
          onReplaces={(replacesResults) => memory.update(() => ({ replacesResults }))}
          onRun={run}
          onCancel={cancel}
        >
          <BuildButton
            workbook={workbook}
            memory={memory}
            live={live}
            onProblem={() => {
              setTried(true);
              setSeeksProblem(true);
            }}
          />
        </RunBar>
      )}
    </form>
  );
}
