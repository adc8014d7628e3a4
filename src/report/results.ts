import type { SlotResult } from "../evaluation/verdict/slots.ts";
import { cellAddress } from "../model/grid.ts";
import type { SheetBuilder } from "./builder.ts";
import type { Area, Cell } from "./sheet.ts";
import { STYLES } from "./theme.ts";

export const RESULT_TEXTS: Record<SlotResult, Cell> = {
  met: "Met",
  borderline: "Borderline",
  missed: "Missed",
  unclear: "Unclear",
  quiet: null,
};

/** Turns a row of `body` red where its result is a miss, and the result amber where it is in doubt. */
export function highlightResults(builder: SheetBuilder, body: Area, results: Area): void {
  const result = `$${cellAddress(results.row, results.column)}`;
  builder.highlight(body, `=${result}="${RESULT_TEXTS.missed}"`, STYLES.bad);
  builder.highlight(
    results,
    `=OR(${result}="${RESULT_TEXTS.unclear}",${result}="${RESULT_TEXTS.borderline}")`,
    STYLES.caution,
  );
}
