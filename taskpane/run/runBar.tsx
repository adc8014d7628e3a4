import { Button, Checkbox, makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";
import { useLayout } from "../parts/layout.ts";
import { Notice } from "../parts/notice.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { VerdictNotice } from "../result/verdictNotice.tsx";
import { Progress } from "./progress.tsx";
import type { Activity } from "./useRun.ts";

const useStyles = makeStyles({
  replace: { margin: "-6px -8px" },
  run: { flexGrow: 1 },
});

interface Props {
  activity: Activity;
  isWriting: boolean;
  /** Whether running is the next step, rather than what `children` offer. */
  isNextStep: boolean;
  /** Whether the run replaces the last results of this forecast. Left out where there are none. */
  replaces?: boolean;
  onReplaces(replaces: boolean): void;
  onRun(): void;
  onCancel(): void;
  /** Stands before the main button. */
  children?: ReactNode;
}

/** Stays at the foot of the pane. Its main button submits the pane's form, so Enter in a field runs too. */
export function RunBar({
  activity,
  isWriting,
  isNextStep,
  replaces,
  onReplaces,
  onRun,
  onCancel,
  children,
}: Props): ReactNode {
  const [shared, layout, styles] = [useSharedStyles(), useLayout(), useStyles()];
  const runButton = useRef<HTMLButtonElement>(null);
  // A button that goes away when pressed would leave the keyboard nowhere.
  const keepingFocus = (act: () => void) => () => {
    runButton.current?.focus();
    act();
  };
  const tryAgain = { label: "Try again", onClick: keepingFocus(onRun) };
  const isRunning = activity.kind === "running";
  return (
    <div className={mergeClasses(shared.stack, layout.foot)}>
      {activity.kind === "failed" && (
        <Notice intent="error" action={tryAgain}>
          {activity.message}
        </Notice>
      )}
      {activity.kind === "cancelled" && (
        <Notice intent="info" action={tryAgain}>
          Cancelled. Nothing was changed.
        </Notice>
      )}
      {isRunning && (
        <>
          {activity.judgement && <VerdictNotice {...activity.judgement} brief />}
          <Progress {...activity} />
        </>
      )}
      {replaces !== undefined && (
        <Checkbox
          className={styles.replace}
          label="Replace the last results, if unchanged"
          checked={replaces}
          onChange={(_, { checked }) => onReplaces(checked === true)}
        />
      )}
      <div className={shared.row}>
        {!isRunning && children}
        <Button
          ref={runButton}
          type="submit"
          appearance={isNextStep ? "primary" : "secondary"}
          className={styles.run}
          disabledFocusable={isRunning || isWriting}
        >
          Run simulation
        </Button>
        {isRunning && <Button onClick={keepingFocus(onCancel)}>Cancel</Button>}
      </div>
    </div>
  );
}
