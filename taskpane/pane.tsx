import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Problems } from "../functions/problems.ts";
import type { OpenWorkbook } from "../src/hosts/workbook.ts";
import { isBlank } from "../src/input/values/text.ts";
import type { WorkerPool } from "../src/jobs/pool.ts";
import { BuildButton } from "./build/buildButton.tsx";
import { CellErrors } from "./cellErrors.tsx";
import { ForecastSection } from "./forecast/forecastSection.tsx";
import { FitLine, HistoryDoor } from "./history/door.tsx";
import type { News, Visit } from "./history/visit.ts";
import { InputsSection, TemplateInputs } from "./inputs/inputsSection.tsx";
import { SubjectSection } from "./inputs/subjectSection.tsx";
import { useLayout } from "./parts/layout.ts";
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
  room: { height: "100%" },
  notice: { padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}` },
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
  const [layout, styles] = [useLayout(), useStyles()];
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
  const [isFitting, setFitting] = useState(false);
  const isBusy = activity.kind === "running" || isWriting || isFitting;
  useEffect(() => onBusy?.(isBusy), [onBusy, isBusy]);

  const [hasTried, setTried] = useState(false);
  const [seeksProblem, setSeeksProblem] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!seeksProblem || !cells || !body.current) return;
    if (!understanding.request) showFirstProblem(body.current);
    setSeeksProblem(false);
  }, [seeksProblem, cells, understanding]);

  // History stays mounted after a visit, so that its fit is still there at the next.
  const [visit, setVisit] = useState<Visit | null>(null);
  const [isInHistory, setInHistory] = useState(false);
  const [news, setNews] = useState<News>();
  const onVisit = (next: Visit): void => {
    setVisit(next);
    setInHistory(true);
  };
  const onLeave = (told?: News): void => {
    flushSync(() => setInHistory(false));
    setNews(told);
    body.current?.querySelector("section")?.focus({ preventScroll: true });
    body.current?.scrollTo(0, 0);
  };

  const onChosen = (): void => {
    setNews(undefined);
    setTried(false);
    setSeeksProblem(true);
  };
  useEffect(() =>
    onFileOpened?.((opened) => {
      if (isInHistory && opened.kind === "range") return onVisit({ for: "table", table: { place: opened } });
      setInHistory(false);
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
  const isFitted = understanding.study?.isFitted ?? !isBlank(remembered.inputs.unavailable);
  const fitLine = <FitLine isFitted={isFitted} onVisit={onVisit} />;
  const planning = (
    <form
      noValidate
      className={layout.form}
      onSubmit={(event) => {
        event.preventDefault();
        run();
      }}
    >
      <div ref={body} className={layout.body}>
        {memory.notSaved && (
          <div className={styles.notice}>
            <Notice intent="warning">{memory.notSaved}</Notice>
          </div>
        )}
        {news && (
          <div className={styles.notice}>
            <Notice intent={news.isInDoubt ? "warning" : "success"}>{news.text}</Notice>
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
          onVisit={onVisit}
        />
        {source?.kind === "range" && (
          <InputsSection workbook={workbook} {...parts}>
            {fitLine}
          </InputsSection>
        )}
        {cells?.template?.value && <TemplateInputs {...cells.template.value}>{fitLine}</TemplateInputs>}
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
  return (
    <>
      <div hidden={isInHistory} className={styles.room}>
        {planning}
      </div>
      {visit && (
        <div hidden={!isInHistory} className={styles.room}>
          <HistoryDoor
            {...{ workbook, pool, memory, live, visit, dark, onVisit, onLeave }}
            study={understanding.study}
            onBusy={setFitting}
          />
        </div>
      )}
    </>
  );
}
