import { findFinishingTime } from "../../evaluation/review/finishing.ts";
import { workAfterClosing } from "../../evaluation/verdict/closing.ts";
import { bestEvaluation, type Evidence, needsProof } from "../../evaluation/verdict/evidence.ts";
import { reachVerdict } from "../../evaluation/verdict/verdict.ts";
import { proveStaff } from "../../jobs/proof.ts";
import { evaluateReally } from "../../jobs/realQueue.ts";
import { isInputError } from "../../model/errors.ts";
import type { Evaluation } from "../../model/measures.ts";
import { hasTarget, type Study } from "../../model/study.ts";
import { listCautions } from "../../report/cautions.ts";
import { type Scheduled, type Subject, subjectOf } from "../../report/comparison.ts";
import { wordUnfitted } from "../../report/unfitted.ts";
import { wordVerdict } from "../../report/verdict.ts";
import type { UnpaidHours } from "../columns.ts";
import type { Output } from "../output.ts";
import type { Means } from "./command.ts";

/** A plan, and what a command says of it. */
interface Judged {
  study: Study;
  subject: Subject;
  scheduled?: Scheduled | null;
}

export interface Judgement extends Pick<Output, "remarks"> {
  facts: Output["facts"] & UnpaidHours;
}

/** The verdict, where there is a target, the cautions and the overtime: for programs and for people. */
export function judgement({ study, subject, scheduled }: Judged, evidence: Evidence): Judgement {
  const verdict = hasTarget(study) ? wordVerdict(reachVerdict(study, evidence), study, { subject, scheduled }) : null;
  const cautions = listCautions(study, evidence, "flag");
  const overtime = workAfterClosing(study, evidence.staff, bestEvaluation(evidence).findings);
  return {
    facts: {
      verdict,
      cautions,
      overtime_hours: overtime / 3600,
      finishing_hours: findFinishingTime(study, evidence) / 3600,
    },
    remarks: [verdict?.text, ...cautions.map(({ text }) => `Caution: ${text}`), wordUnfitted(study, "flag")].filter(
      (remark) => typeof remark === "string",
    ),
  };
}

/**
 * For a command that simulates only if its target needs that. With a report, it says what the report says. `predicted` is by the study's
 * method, so only under the refined one does it show the real queue.
 */
export async function judgeWithoutProof(
  judged: Judged,
  { staff, predicted }: { staff: number[]; predicted?: Evaluation },
  { pool, stage, comparison }: Means,
): Promise<Judgement> {
  const { study } = judged;
  if (comparison) return judgement(judged, subjectOf(comparison));
  try {
    const calculation = predicted?.findings
      ? predicted
      : await evaluateReally(study, staff, pool, stage("Checking", 0.9));
    if (!hasTarget(study) || !needsProof(study, calculation))
      return judgement(judged, { staff, calculation, simulation: null });
    const simulation = await proveStaff(study, staff, pool, stage("Simulating", 0.9));
    return judgement(judged, { staff, calculation, simulation });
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
