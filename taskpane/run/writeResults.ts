import { markSheets, type OwnSheet, replaceResults } from "../../src/hosts/replaceResults.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import type { Comparison } from "../../src/report/comparison.ts";
import { comparisonSheets } from "../../src/report/comparisonSheets.ts";
import { messageOf } from "../messageOf.ts";
import type { Written } from "../result/writing.ts";

/**
 * Writes a result's sheets, and only then replaces the `earlier` ones, if any are given. Rejects only where the new
 * sheets were not written. `own` is what a later run may replace in its turn.
 */
export async function writeResults(
  workbook: OpenWorkbook,
  comparison: Comparison,
  earlier?: OwnSheet[],
): Promise<{ written: Written; own: OwnSheet[] }> {
  const sheets = comparisonSheets(comparison);
  const names = await workbook.addSheets(sheets);
  let own: OwnSheet[] = [];
  let aside: string | undefined;
  try {
    own = await markSheets(workbook, names);
    const outcome =
      earlier && (await replaceResults(workbook, { earlier, fresh: own, wanted: sheets.map(({ name }) => name) }));
    if (outcome?.kind === "kept") aside = `The last results are kept, since ${outcome.reason}.`;
    if (outcome?.kind === "replaced") {
      own = outcome.sheets;
      return { written: { kind: "written", names: own.map(({ name }) => name), isReplacement: true }, own };
    }
  } catch (error) {
    if (earlier) aside = `The last results were not replaced. ${messageOf(error)}`;
  }
  return { written: { kind: "written", names, aside }, own };
}
