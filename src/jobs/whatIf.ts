import { answerWhatIf, chooseWhatIfSettings, listWhatIfCases, type WhatIf } from "../evaluation/review/whatIf.ts";
import type { TargetedStudy } from "../model/study.ts";
import { measureOnPool } from "./measure.ts";
import { planOnPool } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { together } from "./together.ts";

/** Each case side by side. Those that share a forecast share its plan with each other, and with STAFF. */
export function whatIfOnPool(
  study: TargetedStudy,
  staff: number[],
  pool: WorkerPool,
  options: RunOptions,
): Promise<WhatIf[]> {
  const settings = chooseWhatIfSettings(study);
  const pieces = listWhatIfCases(study, staff).map((asked) => async ({ signal, onProgress }: RunOptions) => {
    const { scenario } = asked;
    const levels = await measureOnPool(scenario, asked.staff, settings, "serviceLevel", pool, { signal });
    const need = await planOnPool({ scenario, target: study.serviceLevel, settings }, pool, { signal, onProgress });
    return answerWhatIf(study, asked, levels, need);
  });
  return together(pieces, options);
}
