import type { ReadChoices } from "../options/choices.ts";
import { chooseClock } from "../tables/clocks.ts";
import { withDateColumns } from "../tables/dateColumns.ts";
import { isErrorText, type Header } from "../tables/headers.ts";
import { holdsNumbers, withTimesFrom, type Table } from "../tables/table.ts";
import { parseDuration } from "../values/durations.ts";
import { squashed } from "../values/text.ts";
import { QUANTITIES } from "./columns/columns.ts";
import { withBlocksJoined } from "./columns/stacked.ts";

/** A table of slots on the centre's own clock, with its blocks joined and its dates put together. */
export function settleSlotTable(found: Table, choices: ReadChoices): Table {
  const clock = choices.timeColumn ? undefined : chooseClock(found);
  const table = clock === undefined || clock === found.time?.column ? found : withTimesFrom(found, clock);
  return withDateColumns(withBlocksJoined(table));
}

/** A column with a telling header counts however bad its cells are, so that a message can name them. */
function holdsFigures(table: Table, { column, name, role }: Header): boolean {
  const texts = table.sample.map((row) => table.view.text(row, column)).filter(Boolean);
  if (role === "time" || texts.length === 0) return false;
  if (QUANTITIES.some((quantity) => squashed(quantity) === squashed(name))) return true;
  const isTelling = role === "arrivals" || role === "handleTime";
  return (
    holdsNumbers(table, column, true) || (isTelling && texts.some((text) => isErrorText(text) || parseDuration(text)))
  );
}

export const findFigureColumns = (table: Table, taken: number[]): Header[] =>
  table.headers.filter((header) => !taken.includes(header.column) && holdsFigures(table, header));
