import { sum } from "../../model/sums.ts";

/** A line that equals the sum of the lines next to it. A line is one slot, or a whole row or column of a block. */
export interface Total {
  line: number;
  /** How many lines it adds up, and on which side of it they stand. */
  parts: number;
  side: "before" | "after";
  /** Too unlikely to be chance. */
  isCertain: boolean;
}

const greatestDivisor = (one: number, other: number): number =>
  other === 0 ? one : greatestDivisor(other, one % other);

/** Lines added up so far. */
class Run {
  readonly sums: number[] = [];
  readonly lines: number[][] = [];
  largest = 0;
  /** What all figures are multiples of, in thousandths. Round figures add up by chance far more often. */
  unit = 0;

  add(line: number[]): void {
    line.forEach((count, place) => {
      this.sums[place] = (this.sums[place] ?? 0) + count;
      this.unit = greatestDivisor(this.unit, Math.round(Math.min(count, 1e9) * 1000));
    });
    this.lines.push(line);
    this.largest = Math.max(this.largest, sum(line));
  }

  addsUpTo(line: number[], share: number): boolean {
    return this.lines.length > 1 && line.every((count, place) => Math.abs(count - this.sums[place]) <= share * count);
  }
}

/** Figures that were rounded after they were added up miss their total by about this share at most. */
const ROUNDING = 0.005;
const EXACT = 1e-9;

type Position = "first" | "last" | "inside";
type Grade = "certain" | "doubtful" | null;

/** Two lines that add up to a third tell something only if they do so in many places, and not by being alike. */
function gradePair({ lines: [first] }: Run, line: number[]): Grade {
  if (new Set(line).size < 4) return null;
  const share = sum(first) / sum(line);
  return line.every((count, place) => Math.abs(first[place] - share * count) <= 1e-6) ? "doubtful" : "certain";
}

/** A sum is the surer a total the more it towers over its parts, and the less round their figures are. */
function grade(run: Run, line: number[], position: Position): Grade {
  if (!run.addsUpTo(line, ROUNDING)) return null;
  const [amount, parts, isExact] = [sum(line), run.lines.length, run.addsUpTo(line, EXACT)];
  const height = amount / run.largest;
  if (parts === 2) return isExact && position !== "inside" ? gradePair(run, line) : null;
  if (amount < 10 && (height < 5 || position === "inside")) return null;
  if ((!isExact || position === "inside") && (parts < 4 || height < 2.5)) return null;
  if (!isExact || amount < 10) return "doubtful";
  const isIrregular = (1000 * amount) / run.unit >= 30 && (height >= 2 || parts >= 5);
  // A rush at opening is common, and a rush at closing is not.
  const towers = { first: height >= 7, last: height >= 4 || (height >= 2 && amount >= 20), inside: false }[position];
  return isIrregular || towers ? "certain" : "doubtful";
}

function scan(lines: number[][], side: Total["side"]): Total[] {
  const filled = lines.flatMap((line, index) => (sum(line) > 0 ? [index] : []));
  if (side === "after") filled.reverse();
  const totals: Total[] = [];
  const all = new Run();
  let [recent, areExact] = [new Run(), true];
  filled.forEach((index, turn) => {
    const line = lines[index];
    const [amount, next, left] = [sum(line), sum(lines[filled[turn + 1]] ?? []), filled.length - turn - 1];
    const precedesAverage = left === 1 && Math.abs(next - amount / turn) <= 0.5 && turn > 3;
    const position = left > 0 && !precedesAverage ? "inside" : side === "after" ? "first" : "last";
    // A subtotal stands above what follows it too, unless that is the grand total.
    const standsOut = position !== "inside" || left === 1 || amount >= 2 * next;
    for (const run of standsOut ? [recent, all] : []) {
      const found = grade(run, line, position);
      if (!found) continue;
      totals.push({ line: index, parts: run.lines.length, side, isCertain: found === "certain" });
      areExact &&= run.addsUpTo(line, EXACT);
      recent = new Run();
      return all.add(line);
    }
    for (const run of [recent, all]) run.add(line);
  });
  // Subtotals that come again after as many slots are no chance, however round their figures.
  const recur = totals.length > 1 && totals[0].parts >= 6 && totals[0].parts === totals[1].parts && areExact;
  return recur ? totals.map((total) => ({ ...total, isCertain: true })) : totals;
}

/** The likeliest total or subtotal among the lines, on either side of what it adds up. */
export function findTotal(lines: number[][]): Total | undefined {
  const totals = [...scan(lines, "before"), ...scan(lines, "after")];
  return totals.find(({ isCertain }) => isCertain) ?? totals[0];
}
