import type { Outcome } from "../evaluation/verdict/verdict.ts";
import type { Caution } from "../model/cautions.ts";

/** Green, amber or red. */
export type Tone = "good" | "caution" | "bad";

export function chooseTone(outcome: Outcome, cautions: Caution[]): Tone {
  if (outcome === "misses") return "bad";
  return outcome === "holds" && cautions.length === 0 ? "good" : "caution";
}
