import type { Assessment, Judge } from "../../evaluation/judge.ts";
import { type OnProgress, partOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { type Stretch, stretchesOf } from "../../model/scenario.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import { largest } from "../../model/sums.ts";
import type { Target } from "../../model/target.ts";
import { paidBounds } from "../bounds.ts";
import { type Brief, sliceBrief } from "../brief.ts";
import { isHole, withoutHoles } from "../refinement/holes.ts";
import { poseProblem, poseUnjudged, type Problem, reserveShortage } from "../refinement/problem.ts";
import { noPlan, refine } from "../refinement/refine.ts";
import { kindOfWork, removalSpacing } from "../refinement/removals.ts";
import { shiftCurves, steadyCurves } from "./curves.ts";
import { aimInEverySlot, type Footing, type Ground, isSamePlan, type Trial } from "./ground.ts";

/** Gives the judge of one stretch. */
export type AppointJudge = (part: Brief, stretch: Stretch) => Judge;

/** A stretch whose plan has not changed is not judged again. */
function rememberLast({ glance, assess }: Judge): Judge {
  let last: { onDuty: number[]; assessment: Assessment } | undefined;
  return {
    glance,
    assess(onDuty, onProgress) {
      if (!last || !isSamePlan(onDuty, last.onDuty)) last = { onDuty, assessment: assess(onDuty, onProgress) };
      return last.assessment;
    },
  };
}

/** Where the work is under this share of both its neighbours', the floor alone says how few people will do. */
const DEEP_LULL = 0.85;

/** The need, with nothing in a deep lull, so that no dip there counts as a hole. No floor guards work that can wait. */
function deepenLulls(problem: Problem, curve: number[]): number[] {
  if (kindOfWork(problem) === "waitingWork") return curve;
  const { workload } = problem.deadlines;
  return curve.map((people, slot) =>
    workload[slot] < DEEP_LULL * Math.min(workload[slot - 1], workload[slot + 1]) ? 0 : people,
  );
}

function measureBreaches(problem: Problem, curve: number[], staff: number[], found: Assessment): number[] {
  const { stretch, target, shrinkage, deadlines } = problem;
  const onDuty = onDutyOf(staff, shrinkage);
  const shape = deepenLulls(problem, curve);
  const shortage = reserveShortage(problem, onDuty) - 1;
  return onDuty.map((people, slot) =>
    largest([
      shortage,
      stretch.arrivals[slot] > 0 ? target.levels[slot] - found.level[slot] : 0,
      found.occupancy[slot] - target.maxOccupancy - 1e-6,
      Math.log(found.waitingAtClosing[slot] / allowedAtClosing(people, target.overtime)) || 0,
      Number(!deadlines.isFlat && isHole(problem, shape, staff, slot)),
    ]),
  );
}

/** The refined method: the refinement plans for every slot, and a judge follows the line through each stretch. */
export function layRefinedGround(brief: Brief, appointJudge: AppointJudge, isWhole: boolean): Ground {
  const { scenario, rules } = brief;
  const rounding = isWhole ? "up" : "none";
  const stretches = stretchesOf(scenario);
  const asAimed = stretches.map((stretch) =>
    poseUnjudged(sliceBrief({ ...brief, target: aimInEverySlot(brief.target) }, stretch)),
  );
  const bounds = asAimed.map((problem) => paidBounds(problem, problem.shrinkage, rounding));
  const cut = (values: number[], part: number): number[] => values.slice(stretches[part].from, stretches[part].to);
  const follow = (onProgress: OnProgress | undefined, part: number): OnProgress =>
    partOf(onProgress, part / stretches.length, (part + 1) / stretches.length);
  const deciders = asAimed.flatMap(({ deadlines }, part) =>
    deadlines.deciders.map(([first], slot) => stretches[part].from + (first?.slot ?? slot)),
  );
  const steady = steadyCurves(scenario);

  function planEverySlot(target: Target, onProgress?: OnProgress): Footing {
    const { maxAsa, maxAbandoned } = brief.target;
    const problems = stretches.map((stretch, part) => {
      const own = sliceBrief({ ...brief, target }, stretch);
      // The judge must find the figures that the spans are capped on, although this plan is not.
      const judge = appointJudge({ ...own, target: { ...own.target, maxAsa, maxAbandoned } }, stretch);
      return poseProblem(own, rememberLast(judge), asAimed[part].deadlines.isFlat);
    });
    const plans = problems.map((problem, part) => {
      const plan = refine(problem, rounding, follow(onProgress, part));
      if (!plan) throw noPlan();
      return plan;
    });
    const tryPlan = (staff: number[], onTrial?: OnProgress): Trial => {
      const onDuty = onDutyOf(staff, rules.lost);
      const found = problems.map(({ judge }, part) => judge.assess(cut(onDuty, part), follow(onTrial, part)));
      const join = (name: keyof Trial["service"]): number[] => found.flatMap((assessment) => assessment[name]);
      return {
        staff,
        service: { meanLevel: join("meanLevel"), abandoned: join("abandoned"), asa: join("asa") },
        breaches: problems.flatMap((problem, part) =>
          measureBreaches(problem, plans[part].curve, cut(staff, part), found[part]),
        ),
        isSure: found.every(({ isSure }) => isSure),
      };
    };
    return { staff: plans.flatMap(({ staff }) => staff), curve: plans.flatMap(({ curve }) => curve), tryPlan };
  }

  return {
    floors: bounds.flatMap(({ floors }) => floors),
    ceilings: bounds.flatMap(({ ceilings }, part) =>
      ceilings.map((people, slot) => (asAimed[part].deadlines.isOpen[slot] ? people : 0)),
    ),
    brief,
    isWhole,
    isFlat: asAimed.some(({ deadlines }) => deadlines.isFlat && deadlines.hasWork.includes(true)),
    spacing: largest(asAimed.map(removalSpacing)),
    deciders,
    planEverySlot,
    drawCurves({ staff, service }) {
      const onDuty = onDutyOf(staff, rules.lost);
      const deciding = deciders.map((slot) => onDuty[slot]);
      return shiftCurves(scenario, steady, deciding, service);
    },
    fillHoles: (staff, curve) =>
      isWhole
        ? asAimed.flatMap((problem, part) =>
            withoutHoles(problem, deepenLulls(problem, cut(curve, part)), cut(staff, part), bounds[part].ceilings),
          )
        : staff,
  };
}
