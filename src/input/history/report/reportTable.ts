import { InputError } from "../../../model/errors.ts";
import type { CellValue } from "../../../model/grid.ts";
import { settleSlotTable } from "../../forecast/slotTable.ts";
import type { ReadChoices } from "../../options/choices.ts";
import type { FileGrid } from "../../tables/fileGrid.ts";
import { columnNamed, findTable, holdsNumbers, type Table } from "../../tables/table.ts";
import { refuseUnreadTimes } from "../../tables/whenColumns.ts";
import { HISTORY } from "../historyTypes.ts";
import { saysOnlyName, saysPerson } from "../../tables/calls/words.ts";
import { topicOf } from "../../tables/calls/reportWords.ts";

/** Blanks the columns that name people, so that no message can quote them. One that the user picks by may be of queues. */
function withoutPeople(grid: FileGrid, table: Table, { only = "" }: ReadChoices): FileGrid {
  const { view, headers, firstRow } = table;
  const picked = columnNamed(table, only.split("=")[0]);
  const personal = headers.filter(
    ({ column, name, role }) =>
      saysPerson(name) &&
      !(saysOnlyName(name) && only !== "" && column === picked) &&
      role !== "time" &&
      !(holdsNumbers(table, column, true) && (role ?? topicOf(name))),
  );
  if (personal.length === 0) return grid;
  const hidden = new Set(personal.map(({ column }) => column));
  const hide = (value: CellValue, row: number, column: number): CellValue =>
    row >= firstRow && hidden.has(column) ? "" : value;
  const values = grid.values.map((cells, row) =>
    cells.map((value, column) => (view.across ? hide(value, column, row) : hide(value, row, column))),
  );
  return { ...grid, values };
}

/** Finds a report's table, as that of a forecast is found. */
export function findReportTable(grid: FileGrid, choices: ReadChoices): Table {
  const found = findTable(grid, choices, HISTORY);
  const shown = withoutPeople(grid, found, choices);
  const table = settleSlotTable(shown === grid ? found : findTable(shown, choices, HISTORY), choices);
  if (table.time) return table;
  if (grid.values.length === 1)
    throw new InputError("The history has only one row. Include the rows under its header.");
  refuseUnreadTimes(table);
  throw new InputError(
    "The history has no times of day. It needs a row for each interval, with its date, its time and the calls offered, or a row for each call.",
  );
}
