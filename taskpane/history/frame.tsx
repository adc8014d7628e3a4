import { Button, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import { Notice } from "../parts/notice.tsx";
import { useLayout } from "../parts/layout.ts";
import { useSharedStyles } from "../parts/styles.ts";
import { Progress } from "../run/progress.tsx";
import type { Job } from "./useJob.ts";

const useStyles = makeStyles({
  back: { padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalL}` },
  button: { flexGrow: 1 },
});

export interface Step {
  label: string;
  onClick(): void;
}

interface Props {
  job: Job;
  /** The next step, and another that the user may take instead. */
  next?: Step;
  other?: Step;
  /** What Enter does in a field while there is no next step. */
  onEnter?(): void;
  /** Changes with each visit, at which the keyboard comes along. */
  visit: unknown;
  onLeave(): void;
  children: ReactNode;
}

/** The room's way out at the top, and its next step and progress at the foot. */
export function Frame({ job, next, other, onEnter, visit, onLeave, children }: Props): ReactNode {
  const [shared, layout, styles] = [useSharedStyles(), useLayout(), useStyles()];
  const { activity, isRunning } = job;
  const body = useRef<HTMLDivElement>(null);
  const keepFocus = (): void => body.current?.querySelector("section")?.focus({ preventScroll: true });
  useEffect(keepFocus, [visit]);
  const cancel = (): void => {
    keepFocus();
    job.cancel();
  };
  return (
    <form
      noValidate
      className={layout.form}
      onChange={job.dismiss}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isRunning) (next?.onClick ?? onEnter)?.();
      }}
    >
      <div ref={body} className={layout.body}>
        <div className={styles.back}>
          <Link onClick={onLeave}>
            <span aria-hidden>‹ </span>Back to the plan
          </Link>
        </div>
        {children}
      </div>
      {(next || activity.kind !== "idle") && (
        <div className={mergeClasses(shared.stack, layout.foot)}>
          {activity.kind === "failed" && <Notice intent="error">{activity.message}</Notice>}
          {activity.kind === "cancelled" && <Notice intent="info">Cancelled.</Notice>}
          {activity.kind === "running" && <Progress {...activity} />}
          <div className={shared.row}>
            {other && !isRunning && (
              <Button className={styles.button} onClick={other.onClick}>
                {other.label}
              </Button>
            )}
            {next && (
              <Button type="submit" appearance="primary" className={styles.button} disabledFocusable={isRunning}>
                {next.label}
              </Button>
            )}
            {job.canCancel && <Button onClick={cancel}>Cancel</Button>}
          </div>
        </div>
      )}
    </form>
  );
}
