import type { Evidence } from "../evaluation/verdict/evidence.ts";
import { reachVerdict } from "../evaluation/verdict/verdict.ts";
import type { Evaluation } from "../model/measures.ts";
import type { TargetedStudy } from "../model/study.ts";
import { isHeldBack, passOverRefusal, type Reach, requestUnhindered } from "../planning/reach.ts";
import { findCost } from "../planning/spans/unhindered.ts";
import type { Scheduled, Subject } from "../report/comparison.ts";
import { planOnPool } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";

/** What the target would take where a plan is kept from it, and how lean our own plan is. `predicted` is by its method. */
export async function findReach(
  { study, subject, scheduled }: { study: TargetedStudy; subject: Subject; scheduled?: Scheduled | null },
  plan: Evidence & { predicted?: Evaluation | null },
  pool: WorkerPool,
  options: RunOptions,
): Promise<Reach> {
  // Shifts that miss on the queue say themselves what the target would take, and only their figure can be rostered.
  if (subject === "shifts" && scheduled?.schedule.onQueue?.meetsTarget === false)
    return { needed: null, leastHours: null };
  const { staff, predicted } = plan;
  const { levelOver, staffHours } = study.settings;
  const verdict = reachVerdict(study, plan);
  const isOutOfReach = isHeldBack(study, verdict) || (subject === "shifts" && verdict.outcome === "misses");
  const need = isOutOfReach ? await planOnPool(requestUnhindered(study), pool, options).catch(passOverRefusal) : null;
  // Without a budget the estimate is of a plan that meets the target, which too few seats rule out.
  const isEstimated =
    predicted && subject === "plan" && (staffHours !== null || (levelOver !== "slot" && !isOutOfReach));
  return {
    needed: need && findCost(need, study.scenario.slotSeconds),
    leastHours: isEstimated ? await pool.run("leastHours", [study, staff, predicted], options) : null,
  };
}
