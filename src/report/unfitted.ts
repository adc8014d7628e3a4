import type { Naming } from "../input/values/text.ts";
import type { Study } from "../model/study.ts";

export const ALWAYS_AVAILABLE = "This plan assumes that people on duty are always available.";

const HOW_TO_FIT: Record<Naming, string> = {
  name: "To fit it to your centre, give TTGA.FIT a report from your phone system, and use its result as the options.",
  flag: "To fit it to your centre, add --history with a report from your phone system.",
  label: "To change that, press Fit it to your history in the pane.",
};

const NOT_IN_HISTORY = "The history could not show how far that holds, so the plan may promise too much.";

/** The quiet line under a plan that is not fitted. It is no caution. null where `unavailable` was given. */
export function wordUnfitted(
  { isFitted, hasHistory }: Pick<Study, "isFitted" | "hasHistory">,
  naming: Naming,
): string | null {
  return isFitted ? null : `${ALWAYS_AVAILABLE} ${hasHistory ? NOT_IN_HISTORY : HOW_TO_FIT[naming]}`;
}
