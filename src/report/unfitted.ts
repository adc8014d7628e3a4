import type { Naming } from "../input/values/text.ts";
import type { Study } from "../model/study.ts";

const HOW_TO_FIT: Record<Naming, string> = {
  name: "give TTGA.FIT a report from your phone system, and use its result as the options",
  flag: "add --history with a report from your phone system",
  label: "select a report from your phone system, and fit it in the pane",
};

/** The quiet line under a plan that is not fitted. It is no caution. null where `unavailable` was given. */
export function wordUnfitted({ isFitted }: Pick<Study, "isFitted">, naming: Naming): string | null {
  if (isFitted) return null;
  return `This plan assumes that people on duty are always available. To fit it to your centre, ${HOW_TO_FIT[naming]}.`;
}
