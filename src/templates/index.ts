import type { Sheet } from "../report/sheet.ts";
import { CATALOGUE, type TemplateId } from "./catalogue.ts";
import { EXAMPLES } from "./examples.ts";
import { buildPlanningSheet } from "./planningSheet.ts";

export { describePlan } from "./fromStudy.ts";
export { buildPlanningSheet };

export interface Template {
  id: TemplateId;
  title: string;
  description: string;
  /** One sheet, with live formulas. */
  sheets(): Sheet[];
}

const MADE_UP = { origin: "The numbers are made up.", roster: null, bySlot: {} };

/** The planning sheet, on example data. */
export const TEMPLATES: Template[] = CATALOGUE.map((entry) => ({
  ...entry,
  sheets: () => [buildPlanningSheet({ ...EXAMPLES[entry.id], ...MADE_UP, title: entry.title })],
}));
