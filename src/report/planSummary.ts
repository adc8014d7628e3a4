import { type DaysMet, measureDaysMet } from "../evaluation/days/daysMet.ts";
import type { Headroom } from "../evaluation/review/headroom.ts";
import type { Review } from "../evaluation/review/review.ts";
import { findTotals, type Totals } from "../evaluation/review/totals.ts";
import { hasLevel } from "../evaluation/verdict/conditions.ts";
import { busySlots, lowestSlot } from "../evaluation/verdict/slots.ts";
import { bestEvaluation } from "../evaluation/verdict/evidence.ts";
import { type Outcome, reachVerdict } from "../evaluation/verdict/verdict.ts";
import type { Caution } from "../model/cautions.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import type { Reach } from "../planning/reach.ts";
import { listCautions } from "./cautions.ts";
import { staffHoursOf } from "./comparison.ts";
import { type Cost, countCost } from "./cost.ts";
import { wordDaysMet } from "./days.ts";
import { studyRows } from "./inputRows.ts";
import { wordNeed } from "./reach.ts";
import { type WordedVerdict, wordVerdict } from "./verdict.ts";
import { countText, engineText } from "./wording.ts";

type OrNull<Figures> = { [Name in keyof Figures]: Figures[Name] | null };

/** A plan on one page. Shares are fractions. What is measured over arrivals is null where there are none. */
export interface PlanSummary extends Cost, OrNull<Totals>, OrNull<Headroom> {
  verdict: WordedVerdict;
  cautions: Caution[];
  /** The inputs as they were understood, by label. */
  inputs: Record<string, string>;
  /** What the user should know of the inputs, but that is no caution on the plan. */
  warnings: string[];
  judgedBy: string;
  serviceLevel: number | null;
  lowestLevel: number | null;
  /** The share of days whose own level reaches the target, and that level's spread. null unless the plan is simulated. */
  daysMet: number | null;
  dailyLevel: DaysMet["spread"] | null;
  needed: Reach["needed"];
}

const NO_ARRIVALS = {
  ...{ serviceLevel: null, lowestLevel: null, offeredLevel: null, asa: null, abandoned: null },
  ...{ busierLevel: null, growth: null, overallGrowth: null },
};

const GROWTH_STEP = 0.001;
const roundDown = (growth: number): number => Math.floor(growth * 1000 + 1e-9) / 1000;

/** A verdict allows for chance and a search has its own error, so near 0 the verdict decides the sign. */
function settleGrowth(
  { growth, overallGrowth }: Headroom,
  outcome: Outcome,
): Pick<Headroom, "growth" | "overallGrowth"> {
  const signed = { holds: Math.max(0, growth), misses: Math.min(-GROWTH_STEP, growth), unclear: growth }[outcome];
  return { growth: roundDown(signed), overallGrowth: roundDown(Math.max(signed, overallGrowth)) };
}

export function summarizePlan(
  study: TargetedStudy,
  { evidence, headroom }: Review,
  needed: Reach["needed"],
): PlanSummary {
  const { method, seed } = study.settings;
  const verdict = reachVerdict(study, evidence);
  const { serviceLevel } = bestEvaluation(evidence);
  const runs = verdict.runs === null ? "" : ` (${countText(verdict.runs, "run")}, seed ${seed})`;
  const despite = method === "refined" ? "" : `; method=${method} makes plans, and does not change this summary`;
  const { outcome, text } = wordVerdict(verdict, study, { subject: "own", naming: "name" });
  const target = studyTarget(study);
  const days = evidence.simulation && headroom && measureDaysMet(study.scenario, evidence.simulation, target);
  return {
    verdict: { outcome, text: needed ? `${text} ${wordNeed(study, needed)}` : text },
    needed,
    daysMet: days && hasLevel(target) ? days.share.value : null,
    dailyLevel: days?.spread ?? null,
    cautions: listCautions(study, evidence, "name"),
    inputs: Object.fromEntries(studyRows(study)),
    warnings: study.warnings,
    judgedBy: `The real queue, by ${engineText(verdict.engine)}${runs}${despite}${days ? `. ${wordDaysMet(study, days)}` : ""}`,
    ...countCost(study, staffHoursOf(evidence.staff, study.scenario.slotSeconds)),
    ...findTotals(study, evidence),
    ...(headroom
      ? {
          serviceLevel: verdict.overall,
          lowestLevel: serviceLevel[lowestSlot(busySlots(study), serviceLevel)],
          busierLevel: headroom.busierLevel,
          ...settleGrowth(headroom, verdict.outcome),
        }
      : NO_ARRIVALS),
  };
}
