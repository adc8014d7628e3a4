import { nearestPlainQueue } from "../../evaluation/chain/scope.ts";
import { simulationOptionsOf } from "../../evaluation/engines.ts";
import { appointChain } from "../../evaluation/judge.ts";
import { boundedQuantile } from "../../model/normal.ts";
import type { OnProgress } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Settings } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { type Brief, mapBriefs, sliceColumns, writeBrief } from "../brief.ts";
import { planForConfidence } from "../confidence/rounds.ts";
import { directPlan } from "../direct.ts";
import { poseProblem, poseUnjudged } from "../refinement/problem.ts";
import { noPlan, refine, roundLoosely } from "../refinement/refine.ts";
import { mend } from "../refinement/repair.ts";
import { relativeVariability } from "../refinement/response.ts";
import { TUNING } from "../refinement/tuning.ts";
import { inEverySlot } from "../spans/ground.ts";
import type { AppointJudge } from "../spans/refinedGround.ts";
import { mendSpans, planSpans, sharesOverSlots } from "../spans/spanPlan.ts";
import { type Advance, type Draft, findPlannedConfidence, type PlanRequest } from "./draft.ts";
import type { Simulated } from "./exchange.ts";
import { assessSimulation, readStandings } from "./simulated.ts";
import { steeredJudge } from "./steeredJudge.ts";

const GLANCE = { shareOfRuns: 1 / 6, fewestRuns: 50, mostRounds: 6, untilChange: 0.6 };
/** A budget allows no more people, so floors that simulation finds broken are planned for afresh, this often. */
const MOST_ROUNDS_ON_BUDGET = 5;

function asking({ scenario, settings }: PlanRequest, brief: Brief, draft: Draft, isGlance: boolean): Draft {
  const { runs, seed } = simulationOptionsOf(scenario, settings);
  const fewer = Math.min(runs, Math.max(GLANCE.fewestRuns, Math.round(runs * GLANCE.shareOfRuns)));
  const options = { runs: isGlance ? fewer : runs, seed };
  return { ...draft, toSimulate: { onDuty: onDutyOf(draft.staff, brief.rules.lost), options } };
}

function finished(brief: Brief, draft: Draft, { rounding }: Settings): Draft {
  if (rounding === "up" || rounding === "none") return { ...draft, toSimulate: null };
  const parts = mapBriefs(brief, undefined, (part, _, stretch) =>
    roundLoosely(poseUnjudged(part), sliceColumns(draft, stretch), rounding),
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
    keepsFloors: false,
  };
  const isShared = sharesOverSlots(brief.target);
  if (method !== "refined") {
    if (!isShared)
      return { ...none, staff: mapBriefs(brief, onProgress, (part) => directPlan(method, part, rounding)).flat() };
    const { staff, curve } = planSpans(brief, settings, onProgress);
    return finished(brief, { ...none, staff, curve }, settings);
  }

  const plain = nearestPlainQueue(scenario);
  // Refuses at once what is too large to simulate.
  if (plain !== scenario) simulationOptionsOf(scenario, settings);
  const parts = isShared
    ? [planSpans({ ...brief, scenario: plain }, settings, onProgress)]
    : mapBriefs({ ...brief, scenario: plain }, onProgress, (part, onPart) => {
        const plan = refine(poseProblem(part, appointChain(part)), rounding, onPart);
        if (!plan) throw noPlan();
        return { ...plan, isSure: plan.assessment.isSure };
      });
  const staff = parts.flatMap((part) => part.staff);
  const draft = { ...none, staff, plainStaff: staff, curve: parts.flatMap((part) => part.curve) };
  if (plain === scenario && parts.every(({ isSure }) => isSure)) return finished(brief, draft, settings);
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
function steered(brief: Brief, draft: Draft, simulation: Simulated, settings: Settings, onProgress: OnProgress): Draft {
  const { lost } = brief.rules;
  const found = assessSimulation(brief.scenario, brief.target, simulation, TUNING.noiseMargin);
  const isShared = sharesOverSlots(brief.target);
  const levelsFound = isShared ? found.meanLevel : readStandings(brief, found).found;
  const z = levelsFound.map(boundedQuantile);
  const slope = learntSlope(draft, z);
  const anchor = {
    ...found,
    slope,
    onDuty: onDutyOf(draft.staff, lost),
    plainOnDuty: onDutyOf(draft.plainStaff, lost),
  };
  const appointJudge: AppointJudge = (part, stretch) => steeredJudge(part, sliceColumns(anchor, stretch));
  const parts = isShared
    ? [planSpans(brief, settings, onProgress, appointJudge)].map((plan) => ({ ...plan, level: plan.service.meanLevel }))
    : mapBriefs(brief, onProgress, (part, onPart, stretch) => {
        const plan = refine(poseProblem(part, appointJudge(part, stretch)), settings.rounding, onPart);
        return plan
          ? { ...plan, level: plan.assessment.level }
          : { ...sliceColumns(draft, stretch), level: levelsFound.slice(stretch.from, stretch.to) };
      });
  const levels = parts.flatMap((part) => part.level);
  const foretold = levels.map((level, slot) => boundedQuantile(level) - z[slot]);
  return {
    ...draft,
    staff: parts.flatMap((part) => part.staff),
    curve: parts.flatMap((part) => part.curve),
    slope,
    lastZ: z,
    foretold,
    keepsFloors: brief.target.budget?.floors.every((floor, slot) => levels[slot] >= floor) ?? false,
  };
}

/** Adds people wherever simulation found the target broken. null if it is not. */
function mended(brief: Brief, draft: Draft, simulation: Simulated, settings: Settings): Draft | null {
  const { scenario, target } = brief;
  const assessment = assessSimulation(scenario, target, simulation, 0);
  const isShared = sharesOverSlots(target);
  const bySlot = isShared ? { ...brief, target: inEverySlot(target, target.budget?.floors ?? target.levels) } : brief;
  const parts = mapBriefs(bySlot, undefined, (part, _, stretch) => {
    const { staff, tries } = sliceColumns(draft, stretch);
    const problem = poseUnjudged(part);
    const plan = { staff, assessment: problem.standing.fold(sliceColumns(assessment, stretch)) };
    return { more: mend(problem, plan, settings.rounding === "none" ? "none" : "up", tries), staff, tries };
  });
  const forSpans = isShared && !target.budget ? mendSpans(brief, settings, draft.staff, assessment) : null;
  if (!forSpans && parts.every(({ more }) => !more)) return null;
  return {
    ...draft,
    staff: parts
      .flatMap(({ more, staff }) => more ?? staff)
      .map((people, slot) => Math.max(people, forSpans?.[slot] ?? 0)),
    tries: parts.flatMap(({ tries }) => tries),
  };
}

function advanceOnAverage(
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
  const { budget } = brief.target;
  const findMend = (): Draft | null => mended(brief, draft, simulation, settings);
  const mayKeepFloors = budget && draft.fullRounds < MOST_ROUNDS_ON_BUDGET && draft.keepsFloors && findMend();
  if (draft.fullRounds <= 1 || mayKeepFloors || (isFar(draft) && draft.round < GLANCE.mostRounds)) {
    const next = steered(brief, draft, simulation, settings, onProgress);
    const isSame = next.staff.every((people, slot) => people === draft.staff[slot]);
    if (!isSame || !wasFull)
      return asking(request, brief, next, draft.fullRounds === 0 && isFar(next) && draft.round < GLANCE.mostRounds);
  }
  const next = budget ? null : findMend();
  if (!next) return finished(brief, draft, settings);
  if (draft.round > TUNING.repair.mostRounds) throw noPlan();
  return asking(request, brief, { ...next, foretold: [] }, false);
}

export const advancePlan: Advance = (request, last, onProgress) => {
  const confidence = findPlannedConfidence(request);
  const advance = confidence === null ? advanceOnAverage : planForConfidence(confidence, advanceOnAverage);
  return advance(request, last, onProgress);
};
