import type { CellValue } from "../../model/grid.ts";

/** What Excel passed for one cell, as a plain value. A data-type object gives its basic value, an error its text. */
function cellValueOf(cell: unknown): CellValue {
  if (typeof cell === "string" || typeof cell === "boolean") return cell;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : "#NUM!";
  if (cell === null || cell === undefined) return null;
  const { basicValue, type, code } = cell as Record<string, unknown>;
  if (type === "Empty") return null;
  if (basicValue !== undefined && typeof basicValue !== "object") return cellValueOf(basicValue);
  return typeof code === "string" ? code : "#VALUE!";
}

/** A worksheet argument as a rectangle of at least one cell. An omitted one is a single blank. */
export function matrixOf(argument: unknown): CellValue[][] {
  const rows: unknown[] =
    Array.isArray(argument) && argument.length > 0 ? argument : [Array.isArray(argument) ? null : argument];
  const lists = rows.map((row): unknown[] => (Array.isArray(row) ? row : [row]));
  const width = lists.reduce((widest, row) => Math.max(widest, row.length), 1);
  return lists.map((row) => Array.from({ length: width }, (_, column) => cellValueOf(row[column])));
}
