import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { largest } from "../../model/sums.ts";
import { hasCaps } from "../../model/target.ts";
import { findTroubles, levelGaps, type Problem, reserveShortage, type Troubles } from "./problem.ts";
import {
  findCulprits,
  kindOfWork,
  leastLossShare,
  nextRemovals,
  type Reach,
  removalSpacing,
  slotsAround,
} from "./removals.ts";
import type { JudgedPlan } from "./repair.ts";
import { TUNING } from "./tuning.ts";

const FIRST_SWEEP_DONE = 0.8;
/** The last trials only confirm what has been taken. */
const LAST_TRIALS = 5;
/** Up to this spacing, work is over within about a slot, and removals hardly touch each other. */
const NEAR_SPACING = 3;
/** The second sweep keeps removals this many times as far apart. */
const WIDE = 3;

/** Where a trial breaks the target, by the slots whose people decide it. What was broken from the start must not worsen. */
function troubleFinder(problem: Problem, start: JudgedPlan): (trial: JudgedPlan) => { slot: number; gap: number }[] {
  const { deadlines, target, shrinkage } = problem;
  const troublesIn = ({ staff, assessment }: JudgedPlan): Troubles =>
    findTroubles(problem, onDutyOf(staff, shrinkage), assessment);
  const before = troublesIn(start);
  const [wasOverworked, wasLate] = [new Set(before.overworked), new Set(before.closingLate)];
  const { level, waitingAtClosing } = start.assessment;
  return (trial) => {
    const { assessment } = trial;
    const gaps = levelGaps(problem, assessment);
    const { missed, overworked, closingLate } = troublesIn(trial);
    return [
      ...missed
        .filter((slot) => level[slot] >= target.levels[slot] || assessment.level[slot] < level[slot] - 0.001)
        .map((slot) => ({ slot: deadlines.deciders[slot][0].slot, gap: gaps[slot] })),
      ...[
        ...overworked.filter((slot) => !wasOverworked.has(slot)),
        ...closingLate.filter(
          (slot) => !wasLate.has(slot) || assessment.waitingAtClosing[slot] > 1.01 * waitingAtClosing[slot],
        ),
      ].map((slot) => ({ slot, gap: Infinity })),
    ];
  };
}

/**
 * Tries removals, `spacing` apart, in all slots but those known to be needed. Returns the slots that only just failed.
 * Removals that caused no trouble stay in for the next trial, which confirms them as it tries the next ones.
 */
function sweep(
  problem: Problem,
  curve: number[],
  start: JudgedPlan,
  isNeeded: boolean[],
  { spacing, enoughSlack }: Reach,
  onProgress: OnProgress,
): { plan: JudgedPlan; narrow: Set<number> } {
  const { judge, response, shrinkage } = problem;
  const narrowMiss = TUNING.narrowMiss[spacing <= NEAR_SPACING ? "briefWork" : kindOfWork(problem)];
  const troublesIn = troubleFinder(problem, start);
  const narrow = new Set<number>();
  /** The last plan that held as a whole, the people taken from it since, and what is known of that. */
  let plan = start;
  let taken = new Map<number, number>();
  let latest = start;
  for (let trial = 0; trial < TUNING.mostTrials; trial++) {
    const fresh =
      trial < TUNING.mostTrials - LAST_TRIALS
        ? nextRemovals(problem, curve, latest, isNeeded, { spacing, enoughSlack })
        : new Set<number>();
    // The first trial shows which slots are worth one, and a sample of a long range is enough for that.
    if (trial === 0)
      for (const slot of [...fresh].sort((one, other) => one - other).slice(TUNING.learntSlack.most))
        fresh.delete(slot);
    const staff = latest.staff.map((people, slot) => people - Number(fresh.has(slot)));
    if (reserveShortage(problem, onDutyOf(staff, shrinkage)) > 1) {
      for (const slot of fresh) isNeeded[slot] = Boolean(++staff[slot]);
      fresh.clear();
    }
    if (fresh.size + taken.size === 0) break;
    const assessment = judge.assess(onDutyOf(staff, shrinkage), roundOf(onProgress, trial, 2 * spacing));
    const troubles = troublesIn({ staff, assessment });
    if (trial === 0)
      enoughSlack = Math.max(enoughSlack, leastLossShare(problem, fresh, start.assessment, assessment) ?? 0);
    for (const slot of fresh) taken.set(slot, (taken.get(slot) ?? 0) + 1);
    if (troubles.length === 0) {
      plan = latest = { staff, assessment };
      taken = new Map();
      continue;
    }
    const worstGaps = new Map<number, number>();
    for (const { slot, gap } of troubles) {
      const near = findCulprits(problem, fresh, slot, spacing);
      for (const culprit of near.length > 0 ? near : findCulprits(problem, taken, slot))
        worstGaps.set(culprit, Math.max(gap, worstGaps.get(culprit) ?? 0));
    }
    // Around a person who is put back, the levels are as they were.
    const level = [...assessment.level];
    for (const [culprit, gap] of worstGaps) {
      isNeeded[culprit] = true;
      staff[culprit]++;
      if (taken.get(culprit) === 1) taken.delete(culprit);
      else taken.set(culprit, taken.get(culprit)! - 1);
      const hadCompany = slotsAround(problem, culprit, WIDE * spacing).some(
        (slot) => slot !== culprit && (fresh.has(slot) || taken.has(slot)),
      );
      if (hadCompany && gap < narrowMiss * response.zPerPerson[culprit]) narrow.add(culprit);
      for (const slot of slotsAround(problem, culprit, spacing))
        level[slot] = Math.max(level[slot], latest.assessment.level[slot]);
    }
    latest = { staff, assessment: { ...assessment, level } };
  }
  return { plan, narrow };
}

/** Takes away every person that the plan holds without. */
export function trim(problem: Problem, curve: number[], start: JudgedPlan, onProgress: OnProgress): JudgedPlan {
  const spacing = removalSpacing(problem);
  const enoughSlack = TUNING.slackToTry[kindOfWork(problem)];
  const { plan, narrow } = sweep(
    problem,
    curve,
    start,
    curve.map(() => false),
    { spacing, enoughSlack },
    partOf(onProgress, 0, FIRST_SWEEP_DONE),
  );
  // A mean wait, and work that lasts for slots, feel a removal from afar and are modelled less well, so all slots are tried.
  const lastsLong = spacing > NEAR_SPACING && kindOfWork(problem) === "lastingWork";
  const triesAll = hasCaps(problem.target) || (lastsLong && largest(curve) <= TUNING.triesAllUpTo);
  const isNeeded = curve.map((_, slot) => !narrow.has(slot) && !triesAll);
  const reach = { spacing: WIDE * spacing, enoughSlack: triesAll ? 0 : enoughSlack };
  return sweep(problem, curve, plan, isNeeded, reach, partOf(onProgress, FIRST_SWEEP_DONE, 1)).plan;
}
