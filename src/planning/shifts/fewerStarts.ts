import type { Highs } from "highs";
import { costOf, peopleByStart, type Covering } from "./covering.ts";
import { programmeOf, solveWhole } from "./solver.ts";

/** The most that a quiet start adds to a shift's cost, as a share of it: enough to break ties. */
const SURCHARGE = 0.002;

export const surchargeStart = (people: number): number => SURCHARGE / (people + 1);

/**
 * Costs that draw people to the starts that already have most. Repeated, this about halves the number of starts: it is
 * reweighted ℓ1 minimisation, and takes little time at any size.
 */
export function favourBusyStarts(covering: Covering, people: number[]): number[] {
  const starts = peopleByStart(covering, people);
  return covering.choices.map(({ cost, shift }) =>
    shift ? cost * (1 + surchargeStart(starts.get(shift.start) ?? 0)) : cost,
  );
}

/** Searches the schedules that cost no more than `people` for the one with the fewest distinct starts. */
export function fewestStarts(highs: Highs, covering: Covering, people: number[]): number[] {
  const { choices, need } = covering;
  const used = peopleByStart(covering, people);
  if (used.size <= 1) return people;
  const starts = [...new Set(choices.flatMap(({ shift }) => (shift ? [shift.start] : [])))];
  const cost = costOf(covering, people);
  const { unknowns, rows } = programmeOf(covering);
  const costRow = rows.push({ lower: 0, upper: cost + 1e-6 }) - 1;
  const startRows = new Map(starts.map((start) => [start, rows.push({ lower: -Infinity, upper: 0 }) - 1]));
  choices.forEach(({ shift }, index) => {
    const unknown = unknowns[index];
    unknown.rows.push(costRow, ...(shift ? [startRows.get(shift.start)!] : []));
    unknown.weights.push(unknown.cost, ...(shift ? [1] : []));
    unknown.cost = 0;
  });
  // One start may hold twice the peak, where one half works while the other rests.
  const most = Math.max(2 * Math.max(...need), ...used.values());
  for (const row of startRows.values()) unknowns.push({ cost: 1, upper: 1, rows: [row], weights: [-most] });
  const start = [...people, ...starts.map((moment) => Number(used.has(moment)))];
  const fewer = solveWhole(highs, { unknowns, rows }, { start, maxNodes: 100 }).values.slice(0, choices.length);
  // The solver's tolerance on the cost row is relative, and must not buy a dearer schedule.
  return costOf(covering, fewer) <= cost * (1 + 1e-12) ? fewer : people;
}
