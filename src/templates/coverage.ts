import type { SheetBuilder } from "../report/builder.ts";
import { fixed } from "./cells.ts";
import type { InputCells } from "./inputs.ts";
import { firstRows, type SlotTable } from "./slots.ts";

/** A formula's test, and the formula for what to say where it is true. */
export type Case = [test: string, words: string];

export const firstThatHolds = (cases: Case[], otherwise: string): string =>
  cases.reduceRight((rest, [test, words]) => `IF(${test},${words},${rest})`, otherwise);

/** How far under the table to look. A paste that runs past the table's end fills the first of these rows. */
const ROWS_WATCHED = 500;

const NOT_COVERED =
  '"This plan does not cover your whole forecast. Give every row its start, and leave no blank rows. If the forecast runs past the yellow rows, press Build my plan in the pane."';
const NO_FORECAST = '"There is no forecast to plan. Put two or more slots under Slot by slot, each with its start."';
const ROW_ABOVE =
  '"This plan does not cover your whole forecast: it cannot see a row put in above its first slot. Press Build my plan in the pane, or delete that row."';
const NO_INPUTS =
  '"Some rows lack their inputs by slot, from column J on. Fill in every cell: 0 means closed, or none."';

/**
 * Counts the slots. Returns the ways in which the plan could be for less than the whole forecast.
 * These tests read only plain cells, so Excel cannot leave a colour that rests on them stale.
 */
export function followForecast(builder: SheetBuilder, { columns, bySlot }: SlotTable, inputs: InputCells): Case[] {
  const { slotCount, isCovered } = inputs;
  const [starts, count] = [fixed(columns.starts), fixed(slotCount)];
  builder.put(slotCount.row, slotCount.column, { formula: `=COUNTA(${starts})` });

  const forecast = { ...columns.starts, columns: 2 };
  const watched = fixed({ ...forecast, rows: forecast.rows + ROWS_WATCHED });
  // A range does not stretch for a row put in at its top, but one that starts at the header does.
  const headerAndFirst = fixed({ ...columns.starts, row: columns.starts.row - 1, rows: 2 });
  const cases: Case[] = [
    [`ROWS(${headerAndFirst})>2`, ROW_ABOVE],
    [`${count}<2`, NO_FORECAST],
    [`COUNTA(${watched})>COUNTA(${firstRows(forecast, count)})`, NOT_COVERED],
  ];
  if (bySlot) cases.push([`COUNTA(${firstRows(bySlot, count)})<${count}*${bySlot.columns}`, NO_INPUTS]);
  const noes = cases.map(([test]): Case => [test, '"no"']);
  builder.put(isCovered.row, isCovered.column, { formula: `=${firstThatHolds(noes, '"yes"')}` });
  return cases;
}
