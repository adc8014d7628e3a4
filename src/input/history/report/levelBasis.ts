import type { LevelBasis } from "../../../model/scenario.ts";
import { countLost, countServed, type Figures } from "./reportFigures.ts";

const FEWEST_ROWS = 8;

/** Half of the last digit that the report shows of its levels. */
function findRounding(levels: number[]): number {
  const isRound = (step: number): boolean =>
    levels.every((level) => Math.abs(level / step - Math.round(level / step)) < 1e-6);
  return ([0.01, 0.001].find(isRound) ?? 0.0001) / 2 + 1e-9;
}

/** What a report's level divides by, where the intervals in which callers gave up show it. */
export function findLevelBasis(figures: Figures): LevelBasis | null {
  const { offered, serviceLevel, answeredInTime } = figures;
  if (!serviceLevel || !(figures.answered ?? figures.abandoned)) return null;
  const [served, lost] = [countServed(figures), countLost(figures)];
  const rows = offered.flatMap((_, row) => (serviceLevel[row] && lost[row] > 0 && served[row] > 0 ? row : []));
  if (rows.length < FEWEST_ROWS) return null;
  const level = (row: number): number => serviceLevel[row] ?? 0;
  const rounding = findRounding(rows.map(level));
  // Without the count of those answered in time, the level must still come from a whole number of them.
  const fits = (row: number, calls: number): boolean => {
    const inTime = answeredInTime?.[row] ?? Math.min(served[row], Math.round(level(row) * calls));
    return Math.abs(inTime / calls - level(row)) <= rounding;
  };
  const share = (holds: (row: number) => boolean): number => rows.filter(holds).length / rows.length;
  const [ofOffered, ofAnswered] = [offered, served].map((calls) => share((row) => fits(row, calls[row])));
  if (ofOffered >= 0.95 && ofAnswered < 0.8) return "offered";
  if (ofAnswered >= 0.95 && ofOffered < 0.8) return "answered";
  if (!answeredInTime || Math.max(ofOffered, ofAnswered) >= 0.95) return null;
  const isBetween = (row: number): boolean => {
    const calls = Math.round((answeredInTime[row] ?? 0) / level(row));
    return fits(row, Math.min(offered[row], Math.max(served[row], calls)));
  };
  return share(isBetween) >= 0.95 ? "net" : null;
}
