import type { OwnSheet } from "../../src/hosts/replaceResults.ts";
import type { Remembered, ResultSheet } from "./remembered.ts";

/** Settings have little room, so the oldest results are forgotten. Their sheets then stay for good. */
const MOST_FORECASTS = 20;

/** Each forecast has last results of its own: a run on April must not take March's away. */
export function findLastResults({ resultSheets = [] }: Remembered, sourceSheet: string): OwnSheet[] {
  return resultSheets.filter((sheet) => sheet.sourceSheet === sourceSheet);
}

export function withLastResults(
  { resultSheets = [] }: Remembered,
  sourceSheet: string,
  own: OwnSheet[],
): ResultSheet[] {
  // Results that were deleted leave their names free, and a sheet that takes one is not theirs.
  const others = resultSheets.filter(
    (old) => old.sourceSheet !== sourceSheet && !own.some(({ name }) => name === old.name),
  );
  const recent = [...new Set(others.map((sheet) => sheet.sourceSheet))].slice(1 - MOST_FORECASTS);
  return [
    ...others.filter((sheet) => recent.includes(sheet.sourceSheet)),
    ...own.map((sheet) => ({ ...sheet, sourceSheet })),
  ];
}
