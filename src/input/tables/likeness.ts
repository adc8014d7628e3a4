import type { Grid } from "../../model/grid.ts";
import type { TableKind } from "./kind.ts";
import { findTable, holdsNumbers } from "./table.ts";
import { SEARCH } from "./timeColumn.ts";

/** How much a sheet that is not empty looks like the table that is sought, from 0 up. */
export type RateSheet = (grid: Grid) => number;

const ARRIVALS: TableKind = { subject: "The sheet", counted: "arrivals", roles: ["arrivals", "required"] };

/** Highest for a sheet with times and counts of arrivals, which notes and settings do not have. */
export const likenessToArrivals: RateSheet = (grid) => {
  const table = findTable(grid, {}, ARRIVALS);
  const numeric = table.headers
    .slice(0, SEARCH.columns)
    .filter(({ column }) => column !== table.time?.column && holdsNumbers(table, column));
  if (numeric.length === 0) return 0;
  const isNamed = numeric.some(({ role, day }) => role === "arrivals" || day);
  return 1 + Number(isNamed) + Number(table.time !== null && table.sample.length > 2);
};
