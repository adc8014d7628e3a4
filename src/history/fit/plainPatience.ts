import { normalQuantile } from "../../model/normal.ts";
import { sum } from "../../model/sums.ts";
import type { PastDay, PastSlot } from "./pastDays.ts";
import { estimateWithin, marginByDay } from "./statistics.ts";
import type { Estimate } from "./types.ts";

/** Where the history does not say how long those who gave up waited, they are taken to have waited the slot's ASA. */
function addUpWaiting({ offered, abandoned, answerWait, abandonWait }: PastSlot): number {
  const answered = offered - abandoned!;
  return answerWait! + (abandonWait ?? (answered > 0 ? (abandoned! * answerWait!) / answered : 0));
}

/** All waiting ÷ those who gave up, which is the mean of an exponential patience. null without both. */
export function measurePlainPatience(days: PastDay[]): Estimate | null {
  const known = days.map(({ slots }) => slots.filter((slot) => slot.abandoned !== null && slot.answerWait !== null));
  const waits = known.map((slots) => sum(slots.map(addUpWaiting)));
  const abandons = known.map((slots) => sum(slots.map(({ abandoned }) => abandoned!)));
  const [waited, abandoned] = [sum(waits), sum(abandons)];
  if (!(waited > 0 && abandoned > 0)) return null;
  const pulls = waits.map((wait, day) => wait / waited - abandons[day] / abandoned);
  const margin = days.length > 1 ? marginByDay(pulls) : normalQuantile(0.975) / Math.sqrt(abandoned);
  return estimateWithin(waited / abandoned, margin);
}
