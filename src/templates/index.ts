import type { Sheet } from "../report/sheet.ts";
import { blockTemplate } from "./blockTemplate.ts";
import { CATALOGUE, type TemplateId } from "./catalogue.ts";
import { CALL_CENTRE_DAY, EMERGENCY_WEEK, WEEK_OF_DAYS } from "./examples.ts";
import { listTemplate } from "./listTemplate.ts";

export interface Template {
  id: TemplateId;
  title: string;
  description: string;
  /** One sheet, with live formulas. */
  sheets(): Sheet[];
}

const BUILDERS: Record<TemplateId, (title: string) => Sheet> = {
  "call-centre-day": (title) => listTemplate(title, CALL_CENTRE_DAY),
  "emergency-week": (title) => listTemplate(title, EMERGENCY_WEEK),
  "week-of-days": (title) => blockTemplate(title, WEEK_OF_DAYS),
};

export const TEMPLATES: Template[] = CATALOGUE.map((entry) => ({
  ...entry,
  sheets: () => [BUILDERS[entry.id](entry.title)],
}));
