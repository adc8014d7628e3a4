import type { Naming } from "../input/values/text.ts";
import type { Study } from "../model/study.ts";

export const ALWAYS_AVAILABLE = "This plan assumes that people on duty are always available.";

const HOW_TO_FIT: Record<Naming, string> = {
  name: "To fit it to your centre, give TTGA.FIT a report from your phone system, and use its result as the options.",
  flag: "To fit it to your centre, add --history with a report from your phone system.",
  label: "To change that, press Fit it to your history in the pane.",
};

/** The quiet line under a plan that is not fitted. It is no caution. null where `unavailable` was given. */
export function wordUnfitted({ isFitted }: Pick<Study, "isFitted">, naming: Naming): string | null {
  return isFitted ? null : `${ALWAYS_AVAILABLE} ${HOW_TO_FIT[naming]}`;
}
