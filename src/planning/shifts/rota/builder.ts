import type { Programme } from "../solver.ts";

/** An unknown's number, and its weight in a row. */
export type Term = [unknown: number, weight: number];

/** Writes a programme row by row. */
export class ProgrammeBuilder implements Programme {
  unknowns: Programme["unknowns"] = [];
  rows: Programme["rows"] = [];
  /** The cost that no unknown can change. */
  fixedCost = 0;

  addWhole(upper = Infinity): number {
    return this.unknowns.push({ cost: 0, upper, rows: [], weights: [] }) - 1;
  }

  addFraction(cost: number, upper = Infinity): number {
    return this.unknowns.push({ cost, upper, isFraction: true, rows: [], weights: [] }) - 1;
  }

  /** An unknown may stand in several terms, which then add up. */
  addRow(terms: Iterable<Term>, lower: number, upper = Infinity): void {
    const row = this.rows.push({ lower, upper }) - 1;
    const totals = new Map<number, number>();
    for (const [unknown, weight] of terms) totals.set(unknown, (totals.get(unknown) ?? 0) + weight);
    for (const [unknown, weight] of totals) {
      if (weight === 0) continue;
      this.unknowns[unknown].rows.push(row);
      this.unknowns[unknown].weights.push(weight);
    }
  }
}
