import { evaluateMeasure, evaluatePlan } from "../../src/evaluation/evaluate.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { type Scenario, type ScenarioFields, scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings.ts";
import type { TargetedStudy } from "../../src/model/study.ts";
import { planStaff } from "../../src/planning/plan.ts";

type Options = Partial<Settings>;

export const sumOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

export const plan = (scenario: Scenario, level: number, options: Options = {}) =>
  planStaff(scenario, level, { ...DEFAULT_SETTINGS, ...options });

export const judged = (scenario: Scenario, staff: number[], options: Options = {}) =>
  evaluatePlan(scenario, staff, { ...DEFAULT_SETTINGS, ...options });

export const lowestLevel = (scenario: Scenario, staff: number[], options: Options = {}) =>
  Math.min(...evaluateMeasure(scenario, staff, { ...DEFAULT_SETTINGS, ...options }, "serviceLevel"));

/** Made-up calls in half-hours, with a peak of about 45 erlangs. */
export const callCentre = (fields: Partial<ScenarioFields> = {}) =>
  scenarioOf({
    arrivals: [150, 210, 290, 330, 340, 320, 280, 250, 200, 160],
    slotSeconds: 1800,
    handleTime: 240,
    targetWait: 20,
    patience: 600,
    ...fields,
  });

/** A made-up day of hourly patients, repeating, whose treatment outlasts a slot. */
export const ward = (fields: Partial<ScenarioFields> = {}) =>
  scenarioOf({
    arrivals: Array.from({ length: 24 }, (_, hour) => 7 - 4.5 * Math.cos(((hour - 3) * Math.PI) / 12)),
    handleTime: 7200,
    targetWait: 1800,
    patience: 14_400,
    start: "cyclic",
    ...fields,
  });

/** A study as the readers would give it, without their words. */
export const studyFor = (scenario: Scenario, serviceLevel: number, options: Options = {}): TargetedStudy => ({
  ...readCells({
    arrivals: scenario.arrivals.map(() => 1),
    handleTime: 300,
    targetWait: 20,
    serviceLevel,
    slotMinutes: scenario.slotSeconds / 60,
  }).study,
  scenario,
  serviceLevel,
  settings: { ...DEFAULT_SETTINGS, ...options },
  cautions: [],
});
