import type { ReadChoices } from "../options/choices.ts";
import { movesWith, sampleFigures, typicalRatio } from "../tables/figures.ts";
import { candidateOf, holdsNumbers, namesOf, type Table } from "../tables/table.ts";
import { QUANTITIES, type Columns } from "./columns/columns.ts";

const MOST_NAMED = 12;

/**
 * Names each column of figures that the reading does not use, so that none is dropped in silence. One that may hold
 * more arrivals is also a warning. `spent` are those that were read for anything but a quantity.
 */
export function noteLeftOut(table: Table, columns: Columns, spent: Set<number>, choices: ReadChoices): string {
  const { series, isBlock, warnings } = columns;
  const used = new Set([...spent, ...series.flatMap((one) => QUANTITIES.flatMap((quantity) => one[quantity]))]);
  const left = table.headers.filter(
    ({ column, role }) => !used.has(column) && !(isBlock && role === "time") && holdsNumbers(table, column, true),
  );
  const unknown = left.filter(({ role }) => role === null);
  const [{ arrivals }] = series;
  if (!isBlock && choices.arrivalsColumn === undefined && arrivals.length > 0) {
    const own = sampleFigures(table, ...arrivals);
    const alike = unknown.filter(({ column }) => {
      const figures = sampleFigures(table, column);
      return movesWith(figures, own) && Math.abs(Math.log(typicalRatio(figures, own))) < Math.log(5);
    });
    const candidates = alike.map(({ column }) => candidateOf(table, [...arrivals, column]));
    const reason = `Left out, but rising and falling as the arrivals do: ${namesOf(table, alike)}. Is that more work for the same people?`;
    if (alike.length > 0) warnings.push({ reason, questions: [{ choice: "arrivalsColumn", candidates }] });
  }
  const inOrder = [...unknown, ...left.filter(({ role }) => role !== null)];
  return left.length > 0 ? `${namesOf(table, inOrder, MOST_NAMED)} not used` : "";
}
