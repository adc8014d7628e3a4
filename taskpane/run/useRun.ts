import { useEffect, useRef, useState } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import type { CompareOptions, CompareRequest } from "../../src/jobs/compare.ts";
import type { WorkerPool } from "../../src/jobs/pool.ts";
import { timeLeftEstimator } from "../../src/jobs/progress.ts";
import type { Comparison } from "../../src/report/comparison.ts";
import { messageOf } from "../messageOf.ts";
import type { Judgement } from "../result/verdictNotice.tsx";
import type { Writing } from "../result/writing.ts";
import { findLastResults, withLastResults } from "../state/resultSheets.ts";
import { fingerprintOf } from "../state/understand.ts";
import type { Memory } from "../state/useRemembered.ts";

export type Activity =
  | { kind: "idle" | "cancelled" }
  | { kind: "running"; done: number; stage: string; secondsLeft: number | null; judgement?: Judgement }
  | { kind: "failed"; message: string };

type Finishing = typeof import("./finishing.ts");

export interface Result {
  /** What was asked, to tell when the result is out of date. */
  fingerprint: string;
  /** The sheet of its forecast. Another may have been chosen since the run began. */
  sourceSheet: string;
  comparison: Comparison;
  /** The code that shows and writes a result comes with it, so that having a result never depends on the network. */
  finishing: Finishing;
  writing: Writing;
}

export interface Run {
  activity: Activity;
  /** The last run that finished. A later one that fails or is cancelled leaves it be. */
  result: Result | null;
  /** `prepare` gives nothing where the inputs need mending first. */
  start(sourceSheet: string, prepare: () => Promise<CompareRequest | undefined>): Promise<void>;
  cancel(): void;
  writeAgain(): void;
}

export function useRun(workbook: OpenWorkbook, pool: WorkerPool, memory: Memory): Run {
  const [activity, setActivity] = useState<Activity>({ kind: "idle" });
  const [result, setResult] = useState<Result | null>(null);
  const running = useRef<AbortController | null>(null);
  useEffect(() => () => running.current?.abort(), []);
  // The choice to replace counts as it stands when the run ends.
  const latest = useRef(memory.remembered);
  useEffect(() => void (latest.current = memory.remembered));

  async function write(finished: Omit<Result, "writing">): Promise<void> {
    const { comparison, finishing, sourceSheet } = finished;
    setResult({ ...finished, writing: { kind: "writing" } });
    let writing: Writing;
    try {
      const earlier = latest.current.replacesResults ? findLastResults(latest.current, sourceSheet) : undefined;
      const { written, own } = await finishing.writeResults(workbook, comparison, earlier);
      memory.update((now) => ({ resultSheets: withLastResults(now, sourceSheet, own) }));
      writing = written;
    } catch (error) {
      writing = { kind: "refused", message: messageOf(error) };
    }
    setResult((shown) => (shown?.comparison === comparison ? { ...shown, writing } : shown));
  }

  async function start(sourceSheet: string, prepare: () => Promise<CompareRequest | undefined>): Promise<void> {
    if (running.current || result?.writing.kind === "writing") return;
    const { signal } = (running.current = new AbortController());
    const timeLeft = timeLeftEstimator();
    let judgement: Judgement | undefined;
    const onVerdict: CompareOptions["onVerdict"] = (verdict, cautions) => void (judgement = { verdict, cautions });
    const onProgress = (done: number, stage: string): void => {
      if (!signal.aborted) setActivity({ kind: "running", done, stage, secondsLeft: timeLeft(done), judgement });
    };
    const end = (last: Activity): void => {
      if (signal.aborted) return;
      // Aborting also silences progress that is still on its way.
      running.current?.abort();
      running.current = null;
      setActivity(last);
    };
    try {
      onProgress(0, "Reading the sheet");
      const request = await prepare();
      if (!request) return end({ kind: "idle" });
      const finishing = await import("./finishing.ts");
      const comparison = await finishing.compare(request, pool, { signal, onProgress, onVerdict });
      signal.throwIfAborted();
      end({ kind: "idle" });
      await write({ fingerprint: fingerprintOf(request), sourceSheet, comparison, finishing });
    } catch (error) {
      end({ kind: "failed", message: messageOf(error) });
    }
  }

  function cancel(): void {
    running.current?.abort();
    running.current = null;
    setActivity({ kind: "cancelled" });
  }

  return { activity, result, start, cancel, writeAgain: () => void (result && write(result)) };
}
