import type { Simulation } from "../evaluation/simulation/types.ts";
import type { DaysMet } from "../evaluation/days/daysMet.ts";
import type { Evaluation } from "../model/measures.ts";
import type { Method } from "../model/settings.ts";
import type { TargetedStudy } from "../model/study.ts";
import { sum } from "../model/sums.ts";
import type { Reach } from "../planning/reach.ts";
import type { SolvedSchedule } from "../planning/shifts/schedule.ts";

/** What a comparison is asked about: the plan of the chosen method, the manager's own staff, or the scheduled cover. */
export type Subject = "plan" | "own" | "shifts";

/** The other methods, which are set beside it. */
export const BASELINES = ["formula", "erlang-c", "erlang-a"] as const satisfies Method[];

/** The baselines that can plan for a study's target. */
export function listBaselines({ settings }: TargetedStudy): (typeof BASELINES)[number][] {
  const { method, levelOver, maxAsa, maxAbandoned, staffHours } = settings;
  const canPlan = {
    formula: levelOver === "slot" && maxAsa === Infinity && maxAbandoned === 1 && staffHours === null,
    "erlang-c": maxAbandoned === 1,
    "erlang-a": true,
  };
  return BASELINES.filter((baseline) => baseline !== method && canPlan[baseline]);
}

export type PlanKey = Subject | (typeof BASELINES)[number];

export type { TargetedStudy };

const NAMES: Record<Exclude<PlanKey, "plan"> | Method, string> = {
  refined: "TTGA plan",
  formula: "Plain formula",
  "erlang-c": "Erlang C",
  "erlang-a": "Erlang A",
  own: "Your staff",
  shifts: "Scheduled shifts",
};

/** `method` is the study's, which makes the plan "plan". */
export function planName(key: PlanKey, method: Method): string {
  return NAMES[key === "plan" ? method : key];
}

export interface ComparedPlan {
  key: PlanKey;
  /** For a legend or the head of a row: "TTGA plan", "Erlang C", "Your staff". */
  name: string;
  /** Paid people in each slot. */
  staff: number[];
  /** Paid hours. For scheduled shifts, those of the cover: breaks are left out. */
  staffHours: number;
  /** By the judge of the study's method; for a baseline, what its own method promises. */
  predicted: Evaluation;
  /** By the real queue, where that was worked out. */
  calculation: Evaluation | null;
  simulation: Simulation;
  /** Slots that the simulation shows to miss their own level, floor or cap, beyond noise. */
  missed: boolean[];
  /** How often a simulated day reaches its level, and how that level spreads. */
  daysMet: DaysMet;
}

export interface PricePoint {
  serviceLevel: number;
  targetWait: number;
  /** For the whole range. */
  staffHours: number;
}

/** Staff hours as one half of the target moves and the other stays. Each curve rises in what moves, and holds the target. */
export interface PriceCurves {
  byLevel: PricePoint[];
  byWait: PricePoint[];
  /** What was done to keep the curves quick, for the reader. Empty where every point is a full plan. */
  notes: string[];
}

/** Shifts, and the need in paid people that they were made to cover. */
export interface Scheduled {
  schedule: SolvedSchedule;
  required: number[];
}

/** Several plans for one forecast, simulated on the same random arrivals. */
export interface Comparison {
  study: TargetedStudy;
  /** Where the forecast and any other tables came from: "Forecast!A1:C25", or a file's name. */
  source?: string;
  subject: Subject;
  /** "plan" is first. A baseline that is the study's own method, or that cannot plan for its target, is left out. */
  plans: ComparedPlan[];
  runs: number;
  /** The shifts behind the plan "shifts". */
  scheduled: Scheduled | null;
  prices: PriceCurves;
  /** Of the subject. */
  reach: Reach;
}

/** The plan that the verdict is about. */
export function subjectOf({ plans, subject }: Pick<Comparison, "plans" | "subject">): ComparedPlan {
  const plan = plans.find(({ key }) => key === subject);
  if (!plan) throw new Error(`The comparison holds no plan "${subject}".`);
  return plan;
}

export function staffHoursOf(staff: number[], slotSeconds: number): number {
  return (sum(staff) * slotSeconds) / 3600;
}
