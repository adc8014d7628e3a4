import type { WhatIf } from "../evaluation/review/whatIf.ts";
import type { CellValue } from "../model/grid.ts";

export const WHAT_IF_TITLES = ["What if", "Service level", "Lowest slot", "Hours to hold the target", "Extra hours"];

/** The cells of TTGA.WHATIF. The first answer is that of the forecast itself. */
export function whatIfTable(answers: WhatIf[]): CellValue[][] {
  return [
    WHAT_IF_TITLES,
    ...answers.map(({ change, serviceLevel, lowestLevel, hours }) => [
      change,
      serviceLevel,
      lowestLevel,
      hours,
      hours - answers[0].hours,
    ]),
  ];
}
