import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Workbook } from "../../src/hosts/workbook.ts";
import { Notice } from "../parts/notice.tsx";
import { useAction } from "../parts/useAction.ts";
import { withSource } from "../state/sources.ts";
import type { LiveCells } from "../state/useCells.ts";
import type { Memory } from "../state/useRemembered.ts";
import { buildPlan } from "./buildPlan.ts";

const useStyles = makeStyles({ failure: { flexBasis: "100%", minWidth: 0 }, button: { flexGrow: 1 } });

interface Props {
  workbook: Workbook;
  memory: Memory;
  live: LiveCells;
  /** The forecast or an input needs mending first. */
  onProblem(): void;
}

/** For the row of buttons at the foot of the pane. */
export function BuildButton({ workbook, memory, live, onProblem }: Props): ReactNode {
  const styles = useStyles();
  const { isBusy, failure, perform } = useAction();
  const build = async (): Promise<void> => {
    const built = await buildPlan(workbook, await live.refresh(), memory.remembered);
    if (built) memory.update((now) => withSource(now, built));
    else onProblem();
  };
  return (
    <>
      {failure && (
        <div className={styles.failure}>
          <Notice intent="error">The plan was not built. {failure.message}</Notice>
        </div>
      )}
      <Button
        appearance={memory.remembered.source?.kind === "range" ? "primary" : "secondary"}
        className={styles.button}
        disabledFocusable={isBusy}
        onClick={() => perform(build)}
      >
        Build my plan
      </Button>
    </>
  );
}
