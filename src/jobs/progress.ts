import type { OnProgress } from "../model/progress.ts";
import { sum } from "../model/sums.ts";

/** Hears how much of a job of several stages is done, from 0 to 1, and what it is doing now ("Simulating"). */
export type OnStage = (done: number, stage: string) => void;

const FIRST_ESTIMATE_SECONDS = 1;
const MEMORY_SECONDS = 10;

/**
 * Starts a clock. Tell the result how much is done, and it gives the seconds left, or null while it cannot tell.
 * Stages differ in pace, so the estimate goes by the recent pace: that of the last 10 seconds or third of the time.
 */
export function timeLeftEstimator(now = () => performance.now()): (done: number) => number | null {
  const started = now();
  const marks = [{ seconds: 0, done: 0 }];
  return (done) => {
    const seconds = (now() - started) / 1000;
    const memory = Math.max(MEMORY_SECONDS, seconds / 3);
    while (marks.length > 1 && seconds - marks[1].seconds >= memory) marks.shift();
    const [oldest] = marks;
    if (seconds - marks[marks.length - 1].seconds >= 0.25) marks.push({ seconds, done });
    if (seconds < FIRST_ESTIMATE_SECONDS || done <= oldest.done) return null;
    return ((1 - done) * (seconds - oldest.seconds)) / (done - oldest.done);
  };
}

/** "about 40 s left", coarse enough not to flicker; "" for null. */
export function timeLeftText(seconds: number | null): string {
  if (seconds === null) return "";
  if (seconds <= 10) return `about ${Math.max(1, Math.ceil(seconds))} s left`;
  if (seconds <= 55) return `about ${5 * Math.ceil(seconds / 5)} s left`;
  if (seconds <= 5400) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${(seconds / 3600).toFixed(1)} h left`;
}

/** One listener for each of several jobs that run side by side. Their weighted mean goes to `onProgress`. */
export function sharedProgress(weights: number[], onProgress?: OnProgress): OnProgress[] {
  const total = sum(weights);
  let weighted = 0;
  return weights.map((weight) => {
    let reached = 0;
    return (done) => {
      if (done <= reached) return;
      weighted += (done - reached) * weight;
      reached = done;
      onProgress?.(Math.min(1, weighted / total));
    };
  });
}
