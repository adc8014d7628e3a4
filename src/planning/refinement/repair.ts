import type { Assessment } from "../../evaluation/judge.ts";
import { type OnProgress, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Rounding } from "../../model/settings.ts";
import { allowedAtClosing } from "../../model/staffing.ts";
import { hasCaps } from "../../model/target.ts";
import { paidBounds } from "../bounds.ts";
import { findTroubles, levelGaps, type Problem } from "./problem.ts";
import { TUNING } from "./tuning.ts";

/** A plan of paid people, and what the judge makes of it. */
export interface JudgedPlan {
  staff: number[];
  assessment: Assessment;
}

const USUAL_ROUNDS = 2;
/** The occupancy from which a slot is taken to leave work for the next. */
const BACKLOGGED = 0.8;

/** The slots that may have people, of `count` from `first` on. */
function openSlots({ deadlines, stretch }: Problem, first: number, count: number): number[] {
  const slots = stretch.arrivals.length;
  return Array.from({ length: Math.min(slots, count) }, (_, by) => first + by)
    .map((slot) => (stretch.start === "cyclic" ? ((slot % slots) + slots) % slots : slot))
    .filter((slot) => deadlines.isOpen[slot]);
}

/** The `count` slots up to a closing, or as many as there are since the centre opened. */
function slotsBefore({ deadlines, stretch }: Problem, closing: number, count: number): number[] {
  const slots: number[] = [];
  for (let slot = closing; slots.length < Math.min(count, stretch.arrivals.length); slot--) {
    if (slot < 0 && stretch.start === "cyclic") slot += stretch.arrivals.length;
    if (!deadlines.isOpen[slot]) break;
    slots.unshift(slot);
  }
  return slots;
}

/**
 * The plan with people added for each of its troubles, or null if there is none that the seats let it mend. `tries`
 * counts how often each slot has been in trouble, and is brought up to date.
 */
export function mend(
  problem: Problem,
  { staff, assessment }: JudgedPlan,
  rounding: Rounding,
  tries: number[],
): number[] | null {
  const { stretch, target, deadlines, response, shrinkage } = problem;
  const { patientTries, smallestFraction } = TUNING.repair;
  const isWhole = rounding !== "none";
  const onDuty = onDutyOf(staff, shrinkage);
  const { ceilings } = paidBounds(problem, shrinkage, rounding);
  const hasRoom = (slot: number): boolean => staff[slot] < ceilings[slot];
  const extra = staff.map(() => 0);
  const add = (slot: number, people: number): void => {
    const paid = Math.min(1 + onDuty[slot], people) / (1 - shrinkage[slot]);
    extra[slot] = Math.max(extra[slot], isWhole ? Math.max(1, Math.round(paid)) : paid + smallestFraction);
  };
  // Where any of several slots would do, the emptiest go first, and the latest of those.
  const spread = (slots: number[], people: number): void => {
    const inTurn = slots
      .filter(hasRoom)
      .reverse()
      .sort((one, other) => onDuty[one] - onDuty[other]);
    const chosen = inTurn.slice(0, isWhole ? Math.ceil(people) : undefined);
    for (const slot of chosen) add(slot, people / chosen.length);
  };
  const growth = (slot: number): number =>
    TUNING.repair.growth ** Math.max(0, tries[slot] - (isWhole ? patientTries : -1));

  const { missed, overworked, closingLate } = findTroubles(problem, onDuty, assessment);
  const gaps = levelGaps(problem, assessment);
  const reach = Math.ceil((hasCaps(target) ? deadlines.lag : stretch.targetWait) / stretch.slotSeconds);
  for (const slot of missed) {
    const people = (helper: number): number =>
      growth(slot) *
      Math.max(isWhole ? 1 - shrinkage[helper] : smallestFraction, gaps[slot] * response.peoplePerZ[helper]);
    const deciders = deadlines.deciders[slot].map((decider) => decider.slot);
    const onTheWay = (): number[] => openSlots(problem, slot, reach + 1);
    if (deadlines.isFlat) spread(onTheWay(), people(slot));
    // A slot that is short of seats misses. Heaping people just after it would save only its last few arrivals.
    else if (reach > 1 || hasRoom(deciders[0]) || !deadlines.isOpen[deciders[0]]) {
      const helpers = tries[slot] < 2 * patientTries ? deciders.slice(0, tries[slot] < patientTries ? 1 : 2) : [];
      for (const helper of helpers.some(hasRoom) ? helpers : onTheWay()) add(helper, people(helper));
    }
  }
  for (const slot of overworked) add(slot, onDuty[slot] * (assessment.occupancy[slot] / target.maxOccupancy - 1));
  for (const slot of closingLate) {
    const excess = assessment.waitingAtClosing[slot] - allowedAtClosing(onDuty[slot], target.overtime);
    const perPerson = stretch.slotSeconds + target.overtime + stretch.handleTime[slot];
    // With nobody in the last slot, any work at all is too much.
    const count = onDuty[slot] > 0 ? Math.max(1, Math.floor(deadlines.lag / stretch.slotSeconds)) : 1;
    const last = slotsBefore(problem, slot, count);
    // Where those have no seats left, earlier people help only for as long as work has been waiting.
    const earlier = slotsBefore(problem, slot, Infinity);
    const sinceIdle = earlier.slice(
      earlier.findLastIndex((other) => assessment.occupancy[other] < BACKLOGGED && onDuty[other] > 0) + 1,
    );
    const slots = last.some(hasRoom) ? last : sinceIdle;
    spread(slots, growth(slot) * Math.min(excess / perPerson, slots.length * (1 + onDuty[slot])));
  }
  for (const slot of new Set([...missed, ...closingLate])) tries[slot]++;
  const mended = staff.map((people, slot) => Math.min(ceilings[slot], people + extra[slot]));
  return mended.some((people, slot) => people > staff[slot]) ? mended : null;
}

/** Adds people until the target holds wherever the seats allow. null if it never does. `tidy` may add more each round. */
export function repair(
  problem: Problem,
  start: number[],
  rounding: Rounding,
  onProgress: OnProgress,
  tidy = (staff: number[]): number[] => staff,
): JudgedPlan | null {
  const tries = start.map(() => 0);
  let staff = start;
  for (let round = 0; round < TUNING.repair.mostRounds; round++) {
    const onRound = roundOf(onProgress, round, USUAL_ROUNDS);
    const plan = { staff, assessment: problem.judge.assess(onDutyOf(staff, problem.shrinkage), onRound) };
    const mended = mend(problem, plan, rounding, tries);
    if (!mended) return plan;
    staff = tidy(mended);
  }
  return null;
}
