import { measureDaysMet } from "../evaluation/days/daysMet.ts";
import { isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { proofOptions } from "../evaluation/verdict/proofOptions.ts";
import { slotResults } from "../evaluation/verdict/slots.ts";
import type { Caution } from "../model/cautions.ts";
import { InputError, isInputError } from "../model/errors.ts";
import { partOf } from "../model/progress.ts";
import type { Method } from "../model/settings.ts";
import type { ShiftType } from "../model/shifts.ts";
import { type Study, studyTarget } from "../model/study.ts";
import type { ShiftRules } from "../planning/shifts/forTarget.ts";
import { cautionsOf } from "../report/cautions.ts";
import {
  type ComparedPlan,
  type Comparison,
  listBaselines,
  planName,
  type PlanKey,
  type Scheduled,
  staffHoursOf,
  type Subject,
  type TargetedStudy,
} from "../report/comparison.ts";
import { verdictOf, type WordedVerdict } from "../report/verdict.ts";
import { evaluateOnPool, planOnPool } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { priceCurves } from "./priceCurves.ts";
import type { OnStage } from "./progress.ts";
import { proveStaff } from "./proof.ts";
import { findReach } from "./reach.ts";
import { calculateBeside } from "./realQueue.ts";
import { scheduleNeed, scheduleStudy } from "./schedule.ts";
import { together } from "./together.ts";

export interface CompareRequest {
  study: Study;
  source?: Comparison["source"];
  subject: Subject;
  /** With these, shifts are scheduled and their cover is one of the plans. */
  shiftTypes?: ShiftType[];
  /** A need for the shifts to cover, in place of the plan. */
  required?: number[];
  closed?: ShiftRules["closed"];
  servesIfShort?: ShiftRules["servesIfShort"];
}

export interface StageOptions {
  signal?: AbortSignal;
  onProgress?: OnStage;
}

export interface CompareOptions extends StageOptions {
  /** Hears the verdict as soon as the subject has been simulated, well before the comparison is complete. */
  onVerdict?(verdict: WordedVerdict, cautions: Caution[]): void;
}

/** A plan, and the method whose judge predicts for it. */
interface Candidate {
  key: PlanKey;
  method: Method;
  staff: number[];
}

function checked({ study, subject, shiftTypes }: CompareRequest): TargetedStudy {
  const { serviceLevel } = study;
  if (serviceLevel === null) throw new InputError("Give a service level: the plans are compared against it.");
  if (subject === "own" && !study.ownStaff)
    throw new InputError("The forecast has no staff column to simulate. Add one, or simulate the TTGA plan.");
  if (subject === "shifts" && !shiftTypes)
    throw new InputError("There are no shift types to schedule. Give a table of them.");
  return { ...study, serviceLevel };
}

/** The study's plan and the baselines. A baseline that cannot take this study is left out, with a warning. */
async function planAll(
  study: TargetedStudy,
  pool: WorkerPool,
  options: RunOptions,
): Promise<{ candidates: Candidate[]; warnings: string[] }> {
  const { scenario, serviceLevel, settings } = study;
  const keys = ["plan" as const, ...listBaselines(study)];
  const planFor =
    (key: (typeof keys)[number]) =>
    async (runOptions: RunOptions): Promise<Candidate | string> => {
      const method = key === "plan" ? settings.method : key;
      const confidence = method === "refined" ? settings.confidence : null;
      try {
        return {
          key,
          method,
          staff: await planOnPool(
            { scenario, target: serviceLevel, settings: { ...settings, method, confidence } },
            pool,
            runOptions,
          ),
        };
      } catch (error) {
        if (key === "plan" || !isInputError(error)) throw error;
        return `${planName(key, method)} is left out of the comparison. ${error.message}`;
      }
    };
  const weights = keys.map((key) => (key === "plan" && settings.method === "refined" ? 30 : 1));
  const outcomes = await together(keys.map(planFor), options, weights);
  return {
    candidates: outcomes.filter((outcome) => typeof outcome !== "string"),
    warnings: outcomes.filter((outcome) => typeof outcome === "string"),
  };
}

async function judgeAll(
  study: TargetedStudy,
  candidates: Candidate[],
  pool: WorkerPool,
  options: RunOptions,
): Promise<ComparedPlan[]> {
  // Where nobody gives up, the two Erlang plans are one, and need one simulation.
  const distinct = [...new Map(candidates.map(({ staff }) => [staff.join(), staff])).values()];
  const simulate = (staff: number[]) => (runOptions: RunOptions) => proveStaff(study, staff, pool, runOptions);
  const predict =
    ({ staff, method }: Candidate) =>
    (runOptions: RunOptions) =>
      evaluateOnPool(study.scenario, staff, { ...study.settings, method }, pool, runOptions);
  const [predictions, simulations] = await together(
    [(all) => together(candidates.map(predict), all), (all) => together(distinct.map(simulate), all)],
    options,
    [0.3, distinct.length],
  );
  return candidates.map(({ key, method, staff }, index) => {
    const simulation = simulations[distinct.findIndex((other) => other.join() === staff.join())];
    return {
      key,
      name: planName(key, study.settings.method),
      staff,
      staffHours: staffHoursOf(staff, study.scenario.slotSeconds),
      predicted: predictions[index],
      calculation: method === "refined" ? predictions[index] : null,
      simulation,
      missed: slotResults({ simulation }, study).map((result) => result === "missed"),
      daysMet: measureDaysMet(study.scenario, simulation, studyTarget(study)),
    };
  });
}

/** Plans by every method, simulates each plan on the same random arrivals, and prices other targets. */
export async function compare(
  request: CompareRequest,
  pool: WorkerPool,
  { signal, onProgress, onVerdict }: CompareOptions = {},
): Promise<Comparison> {
  const { source, subject, shiftTypes, required, closed, servesIfShort } = request;
  const study = checked(request);
  const { method } = study.settings;
  const { runs } = proofOptions(study);
  let reached = 0;
  const stage = (name: string, until: number): RunOptions => {
    const from = reached;
    reached = until;
    onProgress?.(from, name);
    return { signal, onProgress: partOf((done) => onProgress?.(done, name), from, until) };
  };

  const { candidates, warnings } = await planAll(study, pool, stage("Planning", method === "refined" ? 0.12 : 0.05));
  if (study.ownStaff) candidates.push({ key: "own", method, staff: study.ownStaff });
  let scheduled: Scheduled | null = null;
  if (shiftTypes) {
    const [rules, scheduling] = [{ shiftTypes, closed, servesIfShort }, stage("Scheduling shifts", 0.25)];
    scheduled = required
      ? await scheduleNeed({ ...study.scenario, calendar: study.calendar }, required, rules, pool, scheduling)
      : await scheduleStudy(study, candidates[0].staff, rules, pool, scheduling);
    candidates.push({ key: "shifts", method, staff: scheduled.schedule.cover });
  }

  const judged = method === "refined" ? 0.6 : 0.95;
  const at = candidates.findIndex(({ key }) => key === subject);
  const simulating = stage("Simulating", reached + (judged - reached) / candidates.length);
  const [first] = await judgeAll(study, candidates.splice(at, 1), pool, simulating);
  first.calculation ??= await calculateBeside(study, first.staff, pool, { signal });
  const soFar = { study, subject, plans: [first], scheduled };
  onVerdict?.(verdictOf(soFar), cautionsOf(soFar));
  const plans = await judgeAll(study, candidates, pool, stage("Simulating other plans", judged));
  // These plans all sit right at their target, where a simulation alone would pass a rival that falls just short.
  if (!isPlainTarget(studyTarget(study)))
    for (const plan of plans) plan.calculation ??= await calculateBeside(study, plan.staff, pool, { signal });
  plans.splice(at, 0, first);
  const [{ staffHours, predicted }] = plans;
  const simulated = predicted.judge === "simulation";
  const prices = await priceCurves(study, { staffHours, simulated }, pool, stage("Pricing other targets", 1));
  const reach = await findReach({ study, subject, scheduled }, first, pool, { signal });
  const allWarnings = [...study.warnings, ...warnings];
  return { study: { ...study, warnings: allWarnings }, source, subject, plans, runs, scheduled, prices, reach };
}
