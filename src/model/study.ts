import type { Calendar } from "./calendar.ts";
import type { Caution } from "./cautions.ts";
import type { Scenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";
import { resolveTarget, type Target } from "./target.ts";

/** A forecast and the inputs that go with it, checked and ready for the engine. */
export interface Study {
  scenario: Scenario;
  settings: Settings;
  calendar: Calendar;
  /** 1 − α. null where only a given plan is to be judged. */
  serviceLevel: number | null;
  /** The manager's own plan, in paid people. */
  ownStaff: number[] | null;
  /** Whether `unavailable` was given, even as 0. */
  isFitted?: boolean;
  /** Whether a history was fitted, whatever it gave. */
  hasHistory?: boolean;
  /** Set where `levelOver` was given, even as slot. */
  namesSpan?: true;
  /** One line on how the forecast was understood. */
  reading: string;
  /** What the user should know but that does not stop the work. */
  warnings: string[];
  /** The cautions that the inputs alone give rise to. */
  cautions: Caution[];
}

export type TargetedStudy = Study & { serviceLevel: number };

export const hasTarget = (study: Study): study is TargetedStudy => study.serviceLevel !== null;

export const studyTarget = ({ scenario, serviceLevel, settings }: TargetedStudy): Target =>
  resolveTarget(scenario, serviceLevel, settings);
