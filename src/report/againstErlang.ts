import { isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { busySlots } from "../evaluation/verdict/slots.ts";
import { reachVerdict, type Verdict } from "../evaluation/verdict/verdict.ts";
import { studyTarget } from "../model/study.ts";
import { wordFault } from "./clauses.ts";
import type { ComparedPlan, Comparison, TargetedStudy } from "./comparison.ts";
import { countText, numberText, percentAgainst, percentText, targetPercent } from "./wording.ts";

/** A plan is nearly as good as ours if it takes at most this share more hours, and no slot is more than this short. */
const NEARLY = { extraHours: 0.02, shortfall: 0.03 };

function hoursText(hours: number, ours: number): string {
  if (hours === ours) return "the same hours";
  const gap = Math.abs(hours - ours);
  const share = ours > 0 ? ` (${percentText(gap / ours)})` : "";
  return `${countText(gap, "hour")} ${hours > ours ? "more" : "less"}${share}`;
}

function serviceText({ reason, clauses, slots, weakest }: Verdict, study: TargetedStudy): string {
  if (reason === "met") return "meets the target";
  if (reason === "closing") return "leaves too much work at closing";
  if (reason === "overallMisses") return "misses the target overall";
  if (reason !== "slotsMiss") return "is not shown to meet the target or to miss it";
  if (!weakest || !isPlainTarget(studyTarget(study)))
    return `misses the target: ${clauses.map((clause) => wordFault(clause, study, "label")).join("; ")}`;
  const among = `${numberText(slots.length)} of ${countText(busySlots(study).length, "slot")}`;
  return `misses the target in ${among}, falling to ${percentAgainst(weakest.level, weakest.target)}`;
}

/** How a plan ranks against ours, where ours holds and the figures bear a ranking out. */
function rankText({ outcome, reason, clauses, weakest }: Verdict, hours: number, ours: number): string | null {
  if (hours > ours * (1 + NEARLY.extraHours)) return null;
  if (outcome === "holds") return hours <= ours ? "as good" : "nearly as good";
  const inSlotsAlone = reason === "slotsMiss" && clauses.length === 1 && weakest !== null;
  const isClose = inSlotsAlone && weakest.target - weakest.level <= NEARLY.shortfall;
  return isClose ? "nearly as good" : null;
}

/** The TTGA plan set against the Erlang plans, from this run's figures alone. null where there is nothing to set. */
export function compareWithErlang({ study, plans }: Pick<Comparison, "study" | "plans">): string | null {
  const [ours] = plans;
  const [erlangA, erlangC] = ["erlang-a", "erlang-c"].map((wanted) => plans.find(({ key }) => key === wanted));
  if (study.settings.method !== "refined" || busySlots(study).length === 0) return null;
  const areOne = erlangA && erlangA.staff.join() === erlangC?.staff.join();
  const rivals = areOne ? [{ ...erlangA, name: "Erlang A or C (the same plan)" }] : [erlangA, erlangC];
  const own = reachVerdict(study, ours);
  const { unavailable, staffHours, confidence } = study.settings;
  // On one budget the plans differ in what it buys.
  const bought = ({ overall }: Verdict): string =>
    staffHours === null ? "" : `, gives ${percentText(overall)} overall`;
  const describe = (plan: ComparedPlan): string => {
    if (plan.staff.join() === ours.staff.join()) return `${plan.name} gives the same staff.`;
    const verdict = reachVerdict(study, plan);
    const rank = own.outcome === "holds" && staffHours === null && rankText(verdict, plan.staffHours, ours.staffHours);
    const lead = rank ? `${plan.name} is ${rank} here: it` : plan.name;
    return `${lead} takes ${hoursText(plan.staffHours, ours.staffHours)}${bought(verdict)} and ${serviceText(verdict, study)}.`;
  };
  const sentences = rivals.flatMap((plan) => (plan ? describe(plan) : []));
  if (sentences.length === 0) return null;
  if (confidence !== null) sentences.push("The Erlang methods know only the average day, and plan for that.");
  // Leaving it out of theirs would credit the method with what the fit gains.
  if (unavailable > 0)
    sentences.push(
      `The Erlang plans also allow for the ${targetPercent(unavailable)} unavailable, as further shrinkage.`,
    );
  return [
    `The TTGA plan takes ${countText(ours.staffHours, "hour")}${bought(own)} and ${serviceText(own, study)}.`,
    ...sentences,
  ].join(" ");
}
