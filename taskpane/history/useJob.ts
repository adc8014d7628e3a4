import { useEffect, useRef, useState } from "react";
import type { RunOptions } from "../../src/jobs/pool.ts";
import { timeLeftEstimator } from "../../src/jobs/progress.ts";
import { messageOf } from "../messageOf.ts";
import type { Activity } from "../run/useRun.ts";

export interface Steps {
  signal: AbortSignal;
  /** Begins a stage with a bar of its own, and gives what its work needs. It throws once the job is cancelled. */
  stage(name: string): RunOptions;
  /** As `stage`, for a write, which cannot be cancelled. */
  write(name: string): void;
}

export interface Job {
  activity: Activity;
  isRunning: boolean;
  canCancel: boolean;
  /** Takes the place of any job under way, unless that is writing. */
  start(work: (steps: Steps) => Promise<void>): void;
  cancel(): void;
  /** Takes away the word that the last job failed or was cancelled. */
  dismiss(): void;
}

export function useJob(): Job {
  const [activity, setActivity] = useState<Activity>({ kind: "idle" });
  const [isWriting, setWriting] = useState(false);
  const running = useRef<AbortController | null>(null);
  useEffect(() => () => running.current?.abort(), []);

  function start(work: (steps: Steps) => Promise<void>): void {
    if (isWriting) return;
    running.current?.abort();
    const controller = (running.current = new AbortController());
    const { signal } = controller;
    const stage = (name: string): RunOptions => {
      signal.throwIfAborted();
      const timeLeft = timeLeftEstimator();
      const onProgress = (done: number): void => {
        if (!signal.aborted) setActivity({ kind: "running", done, stage: name, secondsLeft: timeLeft(done) });
      };
      onProgress(0);
      return { signal, onProgress };
    };
    const write = (name: string): void => {
      stage(name);
      setWriting(true);
    };
    const end = (last: Activity): void => {
      if (signal.aborted) return;
      // Aborting also silences progress that is still on its way.
      controller.abort();
      setWriting(false);
      setActivity(last);
    };
    work({ signal, stage, write }).then(
      () => end({ kind: "idle" }),
      (error) => end({ kind: "failed", message: messageOf(error) }),
    );
  }

  function cancel(): void {
    running.current?.abort();
    setActivity({ kind: "cancelled" });
  }

  const isRunning = activity.kind === "running";
  const dismiss = (): void => setActivity((now) => (now.kind === "running" ? now : { kind: "idle" }));
  return { activity, isRunning, canCancel: isRunning && !isWriting, start, cancel, dismiss };
}
