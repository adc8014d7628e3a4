import type { Assessment } from "../../evaluation/judge.ts";
import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds, roundWithin, toPaid } from "../bounds.ts";
import { findTroubles, levelGaps, type Problem } from "../refinement/problem.ts";
import type { JudgedPlan } from "../refinement/repair.ts";
import { TUNING } from "../refinement/tuning.ts";
import { bridgeGaps, gatherIntoBlocks, neighbours } from "./blocks.ts";
import { Levelling } from "./levelling.ts";
import { removeSpare } from "./spare.ts";

const USUAL_ROUNDS = 4;
const ROUNDS_DONE = 0.7;

/** Whether two curves differ by no more than so many times the search's precision. */
const isAlike = (one: number[], other: number[], times = 1): boolean =>
  sum(one.map((people, slot) => Math.abs(people - other[slot]))) <= times * TUNING.flat.precision * sum(other);

/** Finds the flattest plan for work that can wait, by judging the levelled plan and correcting its margins. */
export class FlatSearch {
  /** The unrounded people on duty under the latest margins. */
  curve: number[] = [];
  private margins: number[] = [];
  /** For each margin, the factor on its next correction, and its last gap. */
  private gains: number[] = [];
  private lastGaps: number[] = [];

  /** The unrounded people on duty who just meet the target. A second call starts from the first one's margins. */
  settle(problem: Problem, onProgress: OnProgress): number[] {
    const levelling = this.begin(problem);
    const earlier = this.curve;
    this.curve = levelling.curve(this.margins);
    for (let round = 0; round < TUNING.mostCurveRounds; round++) {
      const before = this.curve;
      this.correct(problem, levelling, before, problem.judge.glance(before, roundOf(onProgress, round, USUAL_ROUNDS)));
      this.curve = levelling.curve(this.margins);
      if (isAlike(this.curve, before)) break;
    }
    // Where the change of target binds nowhere, what is left of the search's own error must not pass for a price.
    if (earlier.length > 0 && isAlike(this.curve, earlier, 4)) this.curve = earlier;
    return this.curve;
  }

  /** The fewest whole paid people who were found to meet the target, or else the last who were tried. */
  wholePeople(problem: Problem, onProgress: OnProgress): number[] {
    const { shrinkage, judge } = problem;
    const levelling = this.begin(problem);
    const bounds = paidBounds(problem, shrinkage, "up");
    const onRounds = partOf(onProgress, 0, ROUNDS_DONE);
    const tried = new Set<string>();
    let best: JudgedPlan | null = null;
    let staff: number[] = [];
    for (let round = 0; round < TUNING.mostCurveRounds; round++) {
      this.curve = levelling.curve(this.margins);
      const roundedDown = roundWithin(toPaid(this.curve, shrinkage), bounds, "down");
      const toppedUp = bridgeGaps(problem, this.curve, levelling.topUp(roundedDown, this.margins, bounds));
      const scattered = this.withoutSpare(problem, levelling, toppedUp);
      staff = gatherIntoBlocks(problem, this.curve, scattered, (onDuty) => levelling.room(onDuty, this.margins));
      if (tried.has(staff.join()) || (best && sum(staff) >= sum(best.staff))) break;
      tried.add(staff.join());
      const onDuty = onDutyOf(staff, shrinkage);
      const assessment = judge.assess(onDuty, roundOf(onRounds, round, USUAL_ROUNDS));
      const { missed, closingLate } = findTroubles(problem, onDuty, assessment);
      if (missed.length + closingLate.length === 0) best = { staff, assessment };
      this.correct(problem, levelling, onDuty, assessment);
    }
    if (!best) return staff;
    const findRoom = (plan: JudgedPlan): number[] => {
      const onDuty = onDutyOf(plan.staff, shrinkage);
      this.correct(problem, this.begin(problem), onDuty, plan.assessment);
      return levelling.room(onDuty, this.margins);
    };
    return removeSpare(problem, best, findRoom, partOf(onProgress, ROUNDS_DONE, 1));
  }

  private begin(problem: Problem): Levelling {
    const levelling = new Levelling(problem);
    if (this.margins.length === 0) this.margins = levelling.flow.firstMargins();
    this.gains = this.margins.map(() => 1);
    this.lastGaps = this.margins.map(() => 0);
    return levelling;
  }

  /** Takes out, from the highest slots, the people whom a later top-up has made needless. */
  private withoutSpare(problem: Problem, levelling: Levelling, start: number[]): number[] {
    const { shrinkage } = problem;
    const bounds = paidBounds(problem, shrinkage, "up");
    const staff = [...start];
    const isBridge = (slot: number): boolean => staff[slot] === 1 && !neighbours(problem, staff, slot).includes(0);
    for (let removal = 0; removal < TUNING.flat.mostRemovals; removal++) {
      const onDuty = onDutyOf(staff, shrinkage);
      const room = levelling.room(onDuty, this.margins);
      const spare = [...staff.keys()].filter(
        (slot) => staff[slot] > bounds.floors[slot] && room[slot] >= 1 - shrinkage[slot] && !isBridge(slot),
      );
      if (spare.length === 0) break;
      staff[spare.reduce((highest, slot) => (onDuty[slot] > onDuty[highest] ? slot : highest))]--;
    }
    return staff;
  }

  /** Sets each margin to what the model makes of a plan, moved by how far the judge finds that plan from the target. */
  private correct(problem: Problem, levelling: Levelling, onDuty: number[], assessment: Assessment): void {
    const { margins, gains, lastGaps } = this;
    const { widestGap, closeEnough } = TUNING;
    const tightest = levelling.tightest(onDuty, margins);
    const closingGaps = onDuty.map((people, slot) => {
      const [waiting, allowed] = [assessment.waitingAtClosing[slot], allowedAtClosing(people, problem.target.overtime)];
      const byAmount = (waiting - allowed) / (TUNING.flat.closingYield * tightest[onDuty.length + slot].deviation);
      const byRatio = Math.max(-1, Math.log(waiting / allowed) / TUNING.flat.closingDecay);
      return Math.min(10, Math.abs(byRatio) > Math.abs(byAmount) ? byRatio : byAmount);
    });
    [...levelGaps(problem, assessment), ...closingGaps].forEach((gap, key) => {
      const { z } = tightest[key];
      if (z === Infinity || (Math.abs(gap) < closeEnough / 4 && gap <= 0)) return;
      const isBinding = z < margins[key] + 0.5;
      if (gap * lastGaps[key] < 0 && Math.abs(gap) > 0.4 * Math.abs(lastGaps[key])) gains[key] /= 2;
      else if (gap / lastGaps[key] > 0.6 && lastGaps[key] !== 0 && (gap > 0 || isBinding))
        gains[key] = Math.min(30, 1.6 * gains[key]);
      lastGaps[key] = gap;
      const wanted = z + gains[key] * gap + (gap > 0 ? closeEnough / 4 : 0);
      // Far from its limit, a due only tells that its margin is no larger than this.
      const isFarOff = gap <= -widestGap || (gap < 0 && z - margins[key] > widestGap);
      margins[key] = isFarOff ? Math.min(margins[key], wanted) : wanted;
    });
  }
}
