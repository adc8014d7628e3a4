import { sum } from "../../model/sums.ts";
import { marginByDay, solveLinear } from "./statistics.ts";

export interface Unknown {
  start: number;
  least: number;
  most: number;
  /** A change that is small, yet shows above the grain of a simulation. */
  step: number;
}

/** For each equation, what each day adds to it. The equations hold where those add up to 0. */
export type Equations = (point: number[]) => number[][];

export interface Solution {
  point: number[];
  /** Half of each unknown's 95% interval. */
  margins: number[];
  /** False where the equations hold nowhere within the bounds. `point` is then as near as the search came. */
  isSolved: boolean;
}

const MOST_ROUNDS = 10;
/** In an unknown's own steps: the longest move of one round, and a move that is too short to be worth another. */
const MOVE = { longest: 8, negligible: 0.25 };

const within = (value: number, { least, most }: Unknown): number => Math.min(most, Math.max(least, value));

/** Walks the first unknown to within a step or two of where the first equation, which rises with it, holds. */
function approach(equations: Equations, unknowns: Unknown[]): number[] {
  const [first, ...others] = unknowns;
  const pointAt = (value: number): number[] => [value, ...others.map(({ start }) => start)];
  let { least: low, most: high, start: value } = first;
  for (let stride = 4 * first.step; high - low > 2 * first.step; stride *= 2) {
    const isAbove = sum(equations(pointAt(value))[0]) > 0;
    if (isAbove) high = value;
    else low = value;
    const middle = (low + high) / 2;
    value = isAbove ? Math.max(middle, value - stride) : Math.min(middle, value + stride);
  }
  return pointAt(value);
}

/** How each equation's total changes with each unknown: a column for each unknown. */
export function measureSlopes(equations: Equations, point: number[], steps: number[]): number[][] {
  return steps.map((step, unknown) => {
    const totalsAt = (shift: number): number[] =>
      equations(point.map((value, index) => (index === unknown ? value + shift : value))).map(sum);
    const [below, above] = [totalsAt(-step), totalsAt(step)];
    return above.map((total, equation) => (total - below[equation]) / (2 * step));
  });
}

/** The sandwich estimate: each day's part in the equations, turned into its pull on each unknown. */
export function measureMargins(slopes: number[][], byDay: number[][]): number[] {
  const pulls = byDay[0].map((_, day) =>
    solveLinear(
      slopes,
      byDay.map((equation) => equation[day]),
    ),
  );
  return slopes.map((_, unknown) => marginByDay(pulls.map((pull) => pull[unknown])));
}

/** Solves one or two equations by Newton's method. The slopes are measured again only after a long move. */
export function solve(equations: Equations, unknowns: Unknown[]): Solution {
  const steps = unknowns.map(({ step }) => step);
  const inSteps = (move: number[]): number => Math.max(...move.map((length, index) => Math.abs(length) / steps[index]));
  let point = approach(equations, unknowns);
  let slopesAt = point;
  let slopes = measureSlopes(equations, point, steps);
  for (let round = 1; ; round++) {
    const byDay = equations(point);
    const move = solveLinear(slopes, byDay.map(sum));
    const length = inSteps(move);
    if (!Number.isFinite(length)) return { point, margins: steps.map(() => Infinity), isSolved: false };
    // Later rounds go only part of the way, or a coarse simulation would have them swing about the answer.
    const share = Math.min(round > MOST_ROUNDS / 2 ? 0.5 : 1, MOVE.longest / length);
    const next = point.map((value, index) => within(value - share * move[index], unknowns[index]));
    if (length < MOVE.negligible || round === MOST_ROUNDS) {
      const margins = measureMargins(slopes, byDay);
      const isInside = next.every((value, index) => value > unknowns[index].least && value < unknowns[index].most);
      const isNear = move.every((left, index) => Math.abs(left) < Math.max(steps[index], margins[index] / 4));
      return { point: next, margins, isSolved: isInside && isNear };
    }
    point = next;
    if (inSteps(point.map((value, index) => value - slopesAt[index])) > 1) {
      slopes = measureSlopes(equations, (slopesAt = point), steps);
    }
  }
}
