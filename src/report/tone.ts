import type { Outcome } from "../evaluation/verdict/verdict.ts";
import type { Caution } from "../model/cautions.ts";
import { countText } from "./wording.ts";

/** Green, amber or red. */
export type Tone = "good" | "caution" | "bad";

export function chooseTone(outcome: Outcome, cautions: Caution[]): Tone {
  if (outcome === "misses") return "bad";
  return outcome === "holds" && cautions.length === 0 ? "good" : "caution";
}

const HEADLINES: Record<Outcome, string> = {
  holds: "Target met",
  misses: "Target not met",
  unclear: "Target not confirmed",
};

/** The verdict at a glance. Amber alone would not tell a plan with cautions from one that is in doubt. */
export function wordHeadline(outcome: Outcome, cautions: Caution[]): string {
  const hasCautions = outcome === "holds" && cautions.length > 0;
  return HEADLINES[outcome] + (hasCautions ? `, with ${countText(cautions.length, "caution")}` : "");
}
