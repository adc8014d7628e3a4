import type { Naming } from "../input/values/text.ts";
import type { Comparison } from "./comparison.ts";
import { priceSheet } from "./priceSheet.ts";
import type { Sheet } from "./sheet.ts";
import { shiftsSheet } from "./shiftSheet.ts";
import { slotsSheet } from "./slotsSheet.ts";
import { summarySheet } from "./summarySheet.ts";

/** Summary, Slots, Price of service and, where shifts were scheduled, Shifts. They hold values, never formulas. */
export function comparisonSheets(comparison: Comparison, naming: Naming = "label"): Sheet[] {
  const { scheduled, study, source } = comparison;
  const sheets = [summarySheet(comparison, naming), slotsSheet(comparison), priceSheet(comparison)];
  if (!scheduled) return sheets;
  const need = { required: scheduled.required, calendar: study.calendar, slotSeconds: study.scenario.slotSeconds };
  return [...sheets, shiftsSheet(scheduled.schedule, need, source)];
}
