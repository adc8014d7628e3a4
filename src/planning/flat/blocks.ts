import { onDutyOf } from "../../model/rounding.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds } from "../bounds.ts";
import type { Problem } from "../refinement/problem.ts";

/** Where the block of a terrace's fuller slots may begin, as a share of the slots that it leaves free. */
const PLACES = [1, 0, 0.5, 0.75, 0.25];

/** The people just before and just after a slot. Nobody works beyond a range that does not repeat. */
export const neighbours = ({ stretch }: Problem, staff: number[], slot: number): number[] =>
  [slot - 1, slot + 1].map((other) =>
    stretch.start === "cyclic" ? staff.at(other % staff.length)! : (staff[other] ?? 0),
  );

/** Runs of slots that have the same need and the same rules, so that their people can change places. */
function findTerraces(problem: Problem, curve: number[]): number[][] {
  const { floors, ceilings } = paidBounds(problem, problem.shrinkage, "up");
  const columns = [curve, floors, ceilings, problem.shrinkage];
  const isLike = (one: number, other: number): boolean =>
    columns.every((column) => column[one] === column[other] || Math.abs(column[one] - column[other]) < 0.05);
  const terraces: number[][] = [];
  for (const slot of curve.keys()) {
    if (slot > 0 && curve[slot] > 0 && isLike(slot - 1, slot)) terraces.at(-1)!.push(slot);
    else terraces.push([slot]);
  }
  if (problem.stretch.start === "cyclic" && terraces.length > 1 && isLike(0, curve.length - 1))
    terraces[0].unshift(...terraces.pop()!);
  return terraces.filter((slots) => slots.length > 2);
}

/** The same people, with the fuller slots side by side. */
function inOneBlock(people: number[], place: number): number[] {
  const rising = [...people].sort((one, other) => one - other);
  const fuller = rising.filter((count) => count > rising[0]);
  const rest = rising.slice(0, rising.length - fuller.length);
  const before = Math.round(place * rest.length);
  return [...rest.slice(0, before), ...(place < 0.5 ? fuller.reverse() : fuller), ...rest.slice(before)];
}

/** The people who come or go in a terrace and at its edges. */
function countChanges({ stretch }: Problem, staff: number[], slots: number[], people: number[]): number {
  const at = (slot: number): number[] =>
    stretch.start === "cyclic" ? [staff.at(slot % staff.length)!] : slot in staff ? [staff[slot]] : [];
  const run = slots.length === staff.length ? people : [...at(slots[0] - 1), ...people, ...at(slots.at(-1)! + 1)];
  return sum(run.slice(1).map((count, index) => Math.abs(count - run[index])));
}

/** Keeps one person on through a single empty slot that has work for most of one, rather than send them home and back. */
export function bridgeGaps(problem: Problem, curve: number[], staff: number[]): number[] {
  const { ceilings } = paidBounds(problem, problem.shrinkage, "up");
  const isGap = (slot: number): boolean => staff[slot] === 0 && Math.min(...neighbours(problem, staff, slot)) > 0;
  return staff.map((people, slot) => (isGap(slot) && curve[slot] >= 0.5 ? Math.min(1, ceilings[slot]) : people));
}

/**
 * Rounding a flat need scatters the odd people, as in 3 4 3 3 4 3. This gathers them into blocks that can be rostered,
 * wherever `findRoom`, which tells the people that each slot has to spare, shows no due to suffer.
 */
export function gatherIntoBlocks(
  problem: Problem,
  curve: number[],
  start: number[],
  findRoom: (onDuty: number[]) => number[],
): number[] {
  const terraces = findTerraces(problem, curve);
  let staff = start;
  let roomAtStart: number[] | undefined;
  for (const place of PLACES) {
    let moves = terraces.flatMap((slots) => {
      const now = slots.map((slot) => staff[slot]);
      const people = inOneBlock(now, place);
      const isCalmer = countChanges(problem, staff, slots, people) < countChanges(problem, staff, slots, now);
      return isCalmer ? [{ slots, people }] : [];
    });
    while (moves.length > 0) {
      const before = (roomAtStart ??= findRoom(onDutyOf(start, problem.shrinkage)));
      const moved = [...staff];
      for (const { slots, people } of moves) slots.forEach((slot, index) => (moved[slot] = people[index]));
      const room = findRoom(onDutyOf(moved, problem.shrinkage));
      const harmless = moves.filter(({ slots }) =>
        slots.every((slot) => room[slot] >= Math.min(0, before[slot]) - 1e-6),
      );
      if (harmless.length === moves.length) staff = moved;
      moves = harmless.length === moves.length ? [] : harmless;
    }
  }
  return staff;
}
