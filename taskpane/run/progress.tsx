import { makeStyles, mergeClasses, ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { timeLeftText } from "../../src/jobs/progress.ts";
import { useSharedStyles } from "../parts/styles.ts";
import type { Activity } from "./useRun.ts";

const useStyles = makeStyles({ stage: { justifyContent: "space-between" } });

export function Progress({ stage, done, secondsLeft }: Extract<Activity, { kind: "running" }>): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  return (
    <>
      <p className={mergeClasses(shared.note, shared.row, styles.stage)}>
        <span role="status">{stage}…</span>
        <span>{timeLeftText(secondsLeft)}</span>
      </p>
      <ProgressBar aria-label="Progress" thickness="large" value={done} />
    </>
  );
}
