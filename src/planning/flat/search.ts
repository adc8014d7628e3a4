import type { Assessment } from "../../evaluation/judge.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds, roundWithin, toPaid } from "../bounds.ts";
import { findTroubles, levelGaps, type Problem } from "../refinement/problem.ts";
import { TUNING } from "../refinement/tuning.ts";
import { Levelling } from "./levelling.ts";

const USUAL_ROUNDS = 4;
/** The share of an hour more in a window that comes off the line at closing, rather than being spent idle. */
const CLOSING_YIELD = 0.7;
const MOST_REMOVALS = 12;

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
    this.curve = levelling.curve(this.margins);
    for (let round = 0; round < TUNING.mostCurveRounds; round++) {
      const before = this.curve;
      this.correct(problem, levelling, before, problem.judge.glance(before, roundOf(onProgress, round, USUAL_ROUNDS)));
      this.curve = levelling.curve(this.margins);
      if (sum(this.curve.map((people, slot) => Math.abs(people - before[slot]))) <= 2e-4 * sum(before)) break;
    }
    return this.curve;
  }

  /** The fewest whole paid people who were found to meet the target, or else the last who were tried. */
  wholePeople(problem: Problem, onProgress: OnProgress): number[] {
    const { shrinkage, judge } = problem;
    const levelling = this.begin(problem);
    const bounds = paidBounds(problem, shrinkage, "up");
    const tried = new Set<string>();
    let best: number[] | null = null;
    let staff: number[] = [];
    for (let round = 0; round < TUNING.mostCurveRounds; round++) {
      this.curve = levelling.curve(this.margins);
      const roundedDown = roundWithin(toPaid(this.curve, shrinkage), bounds, "down");
      staff = this.withoutSpare(problem, levelling, levelling.topUp(roundedDown, this.margins, bounds));
      if (tried.has(staff.join()) || (best && sum(staff) >= sum(best))) break;
      tried.add(staff.join());
      const onDuty = onDutyOf(staff, shrinkage);
      const assessment = judge.assess(onDuty, roundOf(onProgress, round, USUAL_ROUNDS));
      const { missed, closingLate } = findTroubles(problem, onDuty, assessment);
      if (missed.length + closingLate.length === 0) best = staff;
      this.correct(problem, levelling, onDuty, assessment);
    }
    return best ?? staff;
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
    for (let removal = 0; removal < MOST_REMOVALS; removal++) {
      const onDuty = onDutyOf(staff, shrinkage);
      const room = levelling.room(onDuty, this.margins);
      const spare = [...staff.keys()].filter(
        (slot) => staff[slot] > bounds.floors[slot] && room[slot] >= 1 - shrinkage[slot],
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
      const excess = assessment.waitingAtClosing[slot] - allowedAtClosing(people, problem.target.overtime);
      return Math.min(10, excess / (CLOSING_YIELD * tightest[onDuty.length + slot].deviation));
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
