import { measureDaysMet } from "../../evaluation/days/daysMet.ts";
import { findFinishingTime } from "../../evaluation/review/finishing.ts";
import { workAfterClosing } from "../../evaluation/verdict/closing.ts";
import { bestEvaluation, needsProof } from "../../evaluation/verdict/evidence.ts";
import { reachVerdict } from "../../evaluation/verdict/verdict.ts";
import { proveStaff } from "../../jobs/proof.ts";
import { findReach } from "../../jobs/reach.ts";
import { evaluateReally } from "../../jobs/realQueue.ts";
import { isInputError } from "../../model/errors.ts";
import type { Evaluation } from "../../model/measures.ts";
import { hasTarget, type Study, studyTarget, type TargetedStudy } from "../../model/study.ts";
import { listCautions } from "../../report/cautions.ts";
import { type Scheduled, staffHoursOf, type Subject, subjectOf } from "../../report/comparison.ts";
import { listDayRows, wordDaysMet } from "../../report/days.ts";
import { wordReach } from "../../report/reach.ts";
import { wordUnfitted } from "../../report/unfitted.ts";
import { wordVerdict } from "../../report/verdict.ts";
import type { UnpaidHours } from "../columns.ts";
import { listRecords, type Output } from "../output.ts";
import type { Means } from "./command.ts";
import { describeDaysMet, listConditionFacts, listDayColumns } from "./targetFacts.ts";

/** A plan, and what a command says of it. */
interface Judged {
  study: Study;
  subject: Subject;
  scheduled?: Scheduled | null;
}

export interface Judgement extends Pick<Output, "remarks" | "columnsBelow"> {
  facts: Output["facts"] & UnpaidHours;
}

type Plan = Parameters<typeof findReach>[1];

async function judgeTarget(
  { study, subject, scheduled }: Judged & { study: TargetedStudy },
  plan: Plan,
  { pool, stage, comparison }: Means,
): Promise<Pick<Output, "facts" | "remarks" | "columnsBelow">> {
  const verdict = wordVerdict(reachVerdict(study, plan), study, { subject, scheduled });
  const reach =
    comparison?.reach ?? (await findReach({ study, subject, scheduled }, plan, pool, stage("Checking", 0.95)));
  const daysMet = plan.simulation && measureDaysMet(study.scenario, plan.simulation, studyTarget(study));
  const ofDays = daysMet && wordDaysMet(study, daysMet);
  const rows = listDayRows(study, plan, daysMet);
  const columnsBelow = rows.length > 0 ? listDayColumns(rows) : undefined;
  return {
    columnsBelow,
    facts: {
      verdict,
      conditions: listConditionFacts(study, plan),
      needed: reach.needed && { staff_hours: reach.needed.hours, peak_staff: reach.needed.peakPeople },
      least_hours: reach.leastHours,
      ...(daysMet && describeDaysMet(study, daysMet)),
      ...(columnsBelow && { days: listRecords(columnsBelow) }),
    },
    remarks: [
      ...(ofDays ? [ofDays] : []),
      verdict.text,
      ...wordReach(study, staffHoursOf(plan.staff, study.scenario.slotSeconds), reach),
    ],
  };
}

/** The verdict, where there is a target, the cautions and the overtime: for programs and for people. */
export async function judgement(judged: Judged, evidence: Plan, means: Means): Promise<Judgement> {
  const { study } = judged;
  const ofTarget = hasTarget(study) ? await judgeTarget({ ...judged, study }, evidence, means) : null;
  const cautions = listCautions(study, evidence, "flag");
  const overtime = workAfterClosing(study, evidence.staff, bestEvaluation(evidence).findings);
  return {
    columnsBelow: ofTarget?.columnsBelow,
    facts: {
      verdict: null,
      ...ofTarget?.facts,
      cautions,
      overtime_hours: overtime / 3600,
      finishing_hours: findFinishingTime(study, evidence) / 3600,
    },
    remarks: [
      ...(ofTarget?.remarks ?? []),
      ...cautions.map(({ text }) => `Caution: ${text}`),
      wordUnfitted(study, "flag"),
    ].filter((remark) => typeof remark === "string"),
  };
}

/**
 * For a command that simulates only if its target needs that. With a report, it says what the report says. `predicted` is by the study's
 * method, so only under the refined one does it show the real queue.
 */
export async function judgeWithoutProof(
  judged: Judged,
  { staff, predicted }: { staff: number[]; predicted?: Evaluation },
  means: Means,
): Promise<Judgement> {
  const { pool, stage, comparison } = means;
  const { study } = judged;
  if (comparison) return judgement(judged, subjectOf(comparison), means);
  try {
    const calculation = predicted?.findings
      ? predicted
      : await evaluateReally(study, staff, pool, stage("Checking", 0.9));
    const isProved = hasTarget(study) && needsProof(study, calculation);
    const simulation = isProved ? await proveStaff(study, staff, pool, stage("Simulating", 0.9, 0.95)) : null;
    return await judgement(judged, { staff, calculation, simulation, predicted }, means);
  } catch (error) {
    // The plan of a quicker method is still of use where the real queue is past a limit.
    if (!isInputError(error)) throw error;
    const text = `The plan could not be checked against the real queue. ${error.message}`;
    return {
      facts: {
        verdict: hasTarget(study) ? { outcome: "unclear", text } : null,
        cautions: study.cautions,
        overtime_hours: null,
        finishing_hours: null,
      },
      remarks: [text, ...study.cautions.map((caution) => `Caution: ${caution.text}`)],
    };
  }
}
