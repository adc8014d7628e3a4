import { sum } from "../../model/sums.ts";
import { saysTotal } from "./headerWords.ts";
import type { View } from "./view.ts";

/** The figures above a total may have been rounded. */
const isNear = (amount: number, total: number): boolean => total > 0 && Math.abs(amount - total) <= 0.002 * total;

/** Tells totals and notes from slots, by their labels and by adding up the slots above them. */
export class Totals {
  private readonly view: View;
  private readonly counted: number[];
  private all = { sum: 0, count: 0 };
  private recent = { sum: 0, count: 0 };

  constructor(view: View, counted: number[]) {
    this.view = view;
    this.counted = counted;
  }

  private amount(row: number): number {
    return sum(this.counted.map((column) => this.view.number(row, column) ?? 0));
  }

  /** The cells of a row that are counted. */
  texts(row: number): string[] {
    return this.counted.map((column) => this.view.text(row, column));
  }

  hasNumber(row: number): boolean {
    return this.counted.some((column) => this.view.number(row, column) !== null);
  }

  add(row: number): void {
    const amount = this.amount(row);
    for (const part of [this.all, this.recent])
      [part.sum, part.count] = [part.sum + amount, part.count + Number(amount > 0)];
  }

  /** Whether a row is the sum of the rows above it, of which at least `fewest` count something. */
  isSum(row: number, fewest: number): boolean {
    const amount = this.amount(row);
    const matches = [this.all, this.recent].some((part) => part.count >= fewest && isNear(amount, part.sum));
    if (matches) this.recent = { sum: 0, count: 0 };
    return matches;
  }

  /** Whether two rows are, in either order, the sum and the average of the `slots` above them. */
  areSumAndAverage(rows: [number, number], slots: number): boolean {
    const above = this.all.sum;
    const [average, total] = rows.map((row) => this.amount(row)).sort((one, other) => one - other);
    // The average may be shown as a whole number.
    return slots >= 3 && isNear(total, above) && Math.abs(average - above / slots) <= 0.5;
  }

  isLabelled(row: number, filled: number[], says = saysTotal): boolean {
    const { view } = this;
    return filled.some(
      (column) => column <= this.counted[0] && view.number(row, column) === null && says(view.text(row, column)),
    );
  }
}
