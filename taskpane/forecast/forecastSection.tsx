import { Button, Spinner } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { CHOICES } from "../../src/input/options/choices.ts";
import { CATALOGUE } from "../../src/templates/catalogue.ts";
import { HistoryOffer, NoForecastLine } from "../history/door.tsx";
import type { OnVisit } from "../history/visit.ts";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useAction } from "../parts/useAction.ts";
import { placeText } from "../state/places.ts";
import type { Source } from "../state/remembered.ts";
import { findHistoryKind, selectedSource, withSource } from "../state/sources.ts";
import type { Understanding } from "../state/understand.ts";
import type { LiveCells } from "../state/useCells.ts";
import type { Memory } from "../state/useRemembered.ts";
import { Corrections } from "./corrections.tsx";
import { Preview } from "./preview.tsx";
import { Templates } from "./templates.tsx";

interface Props {
  workbook: OpenWorkbook;
  memory: Memory;
  live: LiveCells;
  understanding: Understanding;
  startsEmpty: boolean;
  onChosen(): void;
  onVisit: OnVisit;
}

function nameSheet(sheetName: string, { cells }: LiveCells): string {
  if (cells?.template?.value?.isLive === false) return `Values only, on '${sheetName}'`;
  const isExample = CATALOGUE.some(({ title }) => sheetName.startsWith(title));
  return `${isExample ? "Template" : "Planning sheet"} on '${sheetName}'`;
}

function Reading({
  memory,
  live,
  understanding,
  source,
  onVisit,
}: Pick<Props, "memory" | "live" | "understanding" | "onVisit"> & { source: Source }): ReactNode {
  const shared = useSharedStyles();
  const { forecast, study, forecastProblem, warnings } = understanding;
  // The pane shows the failure until a read succeeds, so a second one needs no word.
  const readAgain = { label: "Read again", onClick: () => void live.refresh().catch(() => {}) };
  const { choices } = memory.remembered;
  const grid = live.cells?.forecast?.value?.grid;
  const historyKind = useMemo(() => grid && findHistoryKind(grid), [grid]);
  const fitToIt = (): void => {
    // It was never a forecast, and a long one would be read again after each edit.
    memory.update(() => ({ source: null }));
    onVisit({ for: "table", table: { grid: grid! }, choices, fitsAtOnce: true });
  };
  return (
    <>
      <div role="status">
        <p className={shared.strong}>
          {source.kind === "range" ? placeText(source) : nameSheet(source.sheetName, live)}
        </p>
        <p className={shared.text}>{study?.reading ?? forecast?.reading}</p>
      </div>
      {!live.cells && !live.failure && <Spinner size="extra-tiny" label="Reading the cells…" />}
      {live.failure && (
        <Notice intent="warning" action={readAgain}>
          The pane may be behind the sheet. {live.failure}
        </Notice>
      )}
      {historyKind && <HistoryOffer kind={historyKind} onAccept={fitToIt} />}
      <Preview understanding={understanding} />
      {warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {forecastProblem && historyKind !== "log" && <Notice intent="error">{forecastProblem.message}</Notice>}
      {grid && (
        <Corrections
          among={CHOICES}
          choices={choices}
          controls={forecast?.controls}
          questions={forecastProblem?.questions}
          onChange={(change) => memory.update((now) => ({ choices: { ...now.choices, ...change } }))}
        />
      )}
    </>
  );
}

export function ForecastSection({ workbook, startsEmpty, onChosen, ...reading }: Props): ReactNode {
  const shared = useSharedStyles();
  const {
    remembered: { source },
    update,
  } = reading.memory;
  const { isBusy, failure, perform } = useAction();
  const [showsTemplates, setShowsTemplates] = useState(startsEmpty);
  const section = useRef<HTMLElement>(null);
  const choose = (chosen: Source): void => {
    update((now) => withSource(now, chosen));
    setShowsTemplates(false);
    onChosen();
  };
  const visit: OnVisit = (purpose) => {
    setShowsTemplates(false);
    reading.onVisit(purpose);
  };
  const takeSelection = async (): Promise<void> => {
    const selected = await selectedSource(workbook);
    if (selected.kind === "log") visit({ for: "table", table: selected });
    else choose(selected);
  };
  const onInsert = (template: Source): void => {
    section.current?.focus({ preventScroll: true });
    choose(template);
  };
  return (
    <Section ref={section} title="Forecast">
      {!source && (
        <p className={shared.text}>
          Select your forecast of calls or arrivals, or any one cell in it. TTGA builds a live plan of staff and shifts
          from it, and simulates the plan to show whether it holds.
        </p>
      )}
      <div className={shared.row}>
        <Button
          appearance={source ? "secondary" : "primary"}
          disabledFocusable={isBusy}
          onClick={() => perform(takeSelection)}
        >
          Use selection
        </Button>
        <Button aria-expanded={showsTemplates} onClick={() => setShowsTemplates(!showsTemplates)}>
          Templates
        </Button>
      </div>
      {failure && <Notice intent="error">{failure.message}</Notice>}
      {(!source || showsTemplates) && <NoForecastLine onVisit={visit} />}
      {showsTemplates && (
        <>
          <p className={shared.text}>
            {!source && "Or start from a template. "}Each adds one new sheet, with made-up numbers to type over.
          </p>
          <Templates workbook={workbook} onInsert={onInsert} />
        </>
      )}
      {source && <Reading {...reading} source={source} />}
    </Section>
  );
}
