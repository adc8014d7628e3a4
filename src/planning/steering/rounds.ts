import { nearestPlainQueue } from "../../evaluation/chain/scope.ts";
import { simulationOptionsOf } from "../../evaluation/engines.ts";
import { type Assessment, chainJudge } from "../../evaluation/judge.ts";
import { boundedQuantile } from "../../model/normal.ts";
import type { OnProgress } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Settings } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { type Brief, mapBriefs, sliceColumns, writeBrief } from "../brief.ts";
import { directPlan } from "../direct.ts";
import { poseProblem, type Problem } from "../refinement/problem.ts";
import { noPlan, refine, roundLoosely } from "../refinement/refine.ts";
import { mend } from "../refinement/repair.ts";
import { relativeVariability } from "../refinement/response.ts";
import { TUNING } from "../refinement/tuning.ts";
import { layErlangGround } from "../spans/erlangGround.ts";
import { layRefinedGround } from "../spans/refinedGround.ts";
import { planSpans, sharesOverSlots } from "../spans/spanPlan.ts";
import { hasCaps } from "../../model/target.ts";
import type { Draft, PlanRequest, Simulated } from "./draft.ts";
import { steeredJudge } from "./steeredJudge.ts";

const GLANCE = { shareOfRuns: 1 / 6, fewestRuns: 50, mostRounds: 6, untilChange: 0.6 };

/** What simulation found, less `margin` standard errors. */
function assessed(
  { serviceLevel, standardError, occupancy, abandoned, findings }: Simulated,
  margin: number,
): Assessment {
  const level = serviceLevel.map(
    (share, slot) => share - Math.min(margin * standardError.serviceLevel[slot], (1 - share) / 4),
  );
  return {
    level,
    meanLevel: level,
    abandoned,
    asa: findings.asa,
    occupancy,
    waitingAtClosing: findings.waitingAtClosing.map(
      (work, slot) => work + 2 * margin * findings.waitingAtClosingError[slot],
    ),
    isSure: true,
  };
}

function asking({ scenario, settings }: PlanRequest, brief: Brief, draft: Draft, isGlance: boolean): Draft {
  const { runs, seed } = simulationOptionsOf(scenario, settings);
  const fewer = Math.min(runs, Math.max(GLANCE.fewestRuns, Math.round(runs * GLANCE.shareOfRuns)));
  const options = { runs: isGlance ? fewer : runs, seed };
  return { ...draft, toSimulate: { onDuty: onDutyOf(draft.staff, brief.rules.lost), options } };
}

/** A problem that is only asked about its bounds and deadlines. */
const unjudged = (brief: Brief): Problem => poseProblem(brief, { glance: noJudge, assess: noJudge });
function noJudge(): never {
  throw new Error("This plan is judged by simulation.");
}

function finished(brief: Brief, draft: Draft, { rounding }: Settings): Draft {
  if (rounding === "up" || rounding === "none") return { ...draft, toSimulate: null };
  const parts = mapBriefs(brief, undefined, (part, _, stretch) =>
    roundLoosely(unjudged(part), sliceColumns(draft, stretch), rounding),
  );
  return { ...draft, staff: parts.flat(), toSimulate: null };
}

function firstDraft(request: PlanRequest, brief: Brief, onProgress: OnProgress): Draft {
  const { scenario, settings } = request;
  const { method, rounding } = settings;
  const none = {
    toSimulate: null,
    round: 0,
    fullRounds: 0,
    curve: [],
    plainStaff: [],
    slope: 1,
    lastZ: [],
    foretold: [],
    tries: [],
  };
  if (sharesOverSlots(brief.target) && method !== "formula") {
    const isWhole = rounding !== "none";
    const detail = hasCaps(brief.target) ? "all" : "level";
    const ground =
      method === "refined"
        ? layRefinedGround(brief, (part) => chainJudge(nearestPlainQueue(part.scenario), detail), isWhole)
        : layErlangGround(method, brief, isWhole);
    return { ...none, staff: planSpans(ground, onProgress).staff };
  }
  if (method !== "refined")
    return { ...none, staff: mapBriefs(brief, onProgress, (part) => directPlan(method, part, rounding)).flat() };

  const plain = nearestPlainQueue(scenario);
  // Refuses at once what is too large to simulate.
  if (plain !== scenario) simulationOptionsOf(scenario, settings);
  const parts = mapBriefs({ ...brief, scenario: plain }, onProgress, (part, onPart) => {
    const plan = refine(poseProblem(part, chainJudge(part.scenario)), rounding, onPart);
    if (!plan) throw noPlan();
    return plan;
  });
  const staff = parts.flatMap((part) => part.staff);
  const draft = { ...none, staff, plainStaff: staff, curve: parts.flatMap((part) => part.curve) };
  if (plain === scenario && parts.every((part) => part.assessment.isSure)) return finished(brief, draft, settings);
  // Halfway, on a log scale, to the slope that the work's variance alone would give: patience softens its effect.
  const slope = relativeVariability(scenario) ** -0.25;
  return asking(request, brief, { ...draft, slope, tries: staff.map(() => 0) }, plain !== scenario);
}

/** The slope that would have foretold the last change best, where that was large enough to tell. */
function learntSlope({ slope, lastZ, foretold }: Draft, z: number[]): number {
  const telling = foretold.map((change, slot) => (Math.max(Math.abs(z[slot]), Math.abs(lastZ[slot])) < 4 ? change : 0));
  const squares = sum(telling.map((change) => change ** 2));
  if (!(squares > 0.04 * z.length)) return slope;
  const ratio = sum(telling.map((change, slot) => change * (z[slot] - lastZ[slot]))) / squares;
  return slope * Math.min(2.5, Math.max(0.25, ratio));
}

/** Plans afresh, by the chain steered to what simulation found. */
function steered(
  brief: Brief,
  draft: Draft,
  simulation: Simulated,
  { rounding }: Settings,
  onProgress: OnProgress,
): Draft {
  const { lost } = brief.rules;
  const found = assessed(simulation, TUNING.noiseMargin);
  const z = found.level.map(boundedQuantile);
  const slope = learntSlope(draft, z);
  const anchor = {
    ...found,
    slope,
    onDuty: onDutyOf(draft.staff, lost),
    plainOnDuty: onDutyOf(draft.plainStaff, lost),
  };
  const parts = mapBriefs(brief, onProgress, (part, onPart, stretch) => {
    const plan = refine(poseProblem(part, steeredJudge(part, sliceColumns(anchor, stretch))), rounding, onPart);
    return plan
      ? { ...plan, level: plan.assessment.level }
      : { ...sliceColumns(draft, stretch), level: sliceColumns(found, stretch).level };
  });
  const foretold = parts.flatMap((part) => part.level).map((level, slot) => boundedQuantile(level) - z[slot]);
  return {
    ...draft,
    staff: parts.flatMap((part) => part.staff),
    curve: parts.flatMap((part) => part.curve),
    slope,
    lastZ: z,
    foretold,
  };
}

/** Adds people wherever simulation found the target broken. null if it is not. */
function mended(brief: Brief, draft: Draft, simulation: Simulated, { rounding }: Settings): Draft | null {
  const assessment = assessed(simulation, 0);
  const parts = mapBriefs(brief, undefined, (part, _, stretch) => {
    const { staff, tries } = sliceColumns(draft, stretch);
    const plan = { staff, assessment: sliceColumns(assessment, stretch) };
    return { more: mend(unjudged(part), plan, rounding === "none" ? "none" : "up", tries), staff, tries };
  });
  if (parts.every(({ more }) => !more)) return null;
  return {
    ...draft,
    staff: parts.flatMap(({ more, staff }) => more ?? staff),
    tries: parts.flatMap(({ tries }) => tries),
  };
}

/** The first draft of a plan, or the next one in the light of the last one's simulation. */
export function advancePlan(
  request: PlanRequest,
  last: { draft: Draft; simulation: Simulated } | null,
  onProgress: OnProgress,
): Draft {
  const { scenario, target, settings } = request;
  const brief = writeBrief(scenario, target, settings);
  if (!last) return firstDraft(request, brief, onProgress);

  const { simulation } = last;
  const wasFull = simulation.runs === simulationOptionsOf(scenario, settings).runs;
  const draft = { ...last.draft, round: last.draft.round + 1, fullRounds: last.draft.fullRounds + Number(wasFull) };
  const isFar = ({ foretold }: Draft): boolean =>
    Math.sqrt(sum(foretold.map((change) => Math.min(2, change ** 2))) / foretold.length) > GLANCE.untilChange;
  if (draft.fullRounds <= 1 || (isFar(draft) && draft.round < GLANCE.mostRounds)) {
    const next = steered(brief, draft, simulation, settings, onProgress);
    const isSame = next.staff.every((people, slot) => people === draft.staff[slot]);
    if (!isSame || !wasFull)
      return asking(request, brief, next, draft.fullRounds === 0 && isFar(next) && draft.round < GLANCE.mostRounds);
  }
  const next = mended(brief, draft, simulation, settings);
  if (!next) return finished(brief, draft, settings);
  if (draft.round > TUNING.repair.mostRounds) throw noPlan();
  return asking(request, brief, { ...next, foretold: [] }, false);
}
