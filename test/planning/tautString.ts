import type { Scenario } from "../../src/model/scenario.ts";

/**
 * The lowest peak of any plan that does the mean work on time, and all of it by `overtime` after the end: the steepest
 * piece of the taut string, which runs from the curve of work arrived to the curve of work due.
 */
export function lowestPeak({ arrivals, handleTime, slotSeconds, targetWait, start }: Scenario, overtime = 900): number {
  const slots = arrivals.length;
  const isCyclic = start === "cyclic";
  const work = arrivals.map((count, slot) => count * handleTime[slot]);
  let peak = isCyclic ? work.reduce((sum, seconds) => sum + seconds) / (slots * slotSeconds) : 0;
  for (let from = 0; from < slots; from++) {
    let arrived = 0;
    for (let to = from + 1; to <= (isCyclic ? from + slots : slots); to++) {
      arrived += work[(to - 1) % slots];
      const due = Math.min(to * slotSeconds + targetWait, isCyclic ? Infinity : slots * slotSeconds + overtime);
      peak = Math.max(peak, arrived / (due - from * slotSeconds));
    }
  }
  return peak;
}
