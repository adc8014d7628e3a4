import { INPUT_KEYS, type InputKey } from "../input/bySlot/bySlotColumns.ts";
import { isDateSerial } from "../input/values/stamps.ts";
import { type CellValue, cellAddress } from "../model/grid.ts";
import { areaOf, type Column, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { countFormat, FORMATS, STYLES } from "../report/theme.ts";
import { between, fixed, markAsInput, WIDTH } from "./cells.ts";
import type { PlanContent } from "./content.ts";
import type { InputCells } from "./inputs.ts";
import { BY_SLOT_LABELS, LABELS, TIME_UNITS, withUnit } from "./labels.ts";
import { findFloors, readLevel } from "./target.ts";

export type SlotColumn =
  "starts" | "arrivals" | "aht" | "roster" | "need" | "cover" | "level" | "rosterLevel" | "target" | "floor";

/** The table with a row for each slot. Its areas take in the spare rows, and leave out the header. On a plain sheet, `floor` is `target`. */
export interface SlotTable {
  columns: Record<SlotColumn, Area>;
  bySlot: Area | null;
  /** A reference to the rows of a column that are in use, however many there are by then. */
  used(column: SlotColumn): string;
  /** The same for the inputs by slot, with their header. */
  usedBySlot: string | null;
}

/** There is room for as many slots again, within these bounds. */
const SPARE_ROWS = { least: 100, most: 700 };
const DATE_AND_TIME = "yyyy-mm-dd hh:mm";

/** Rows of the table. Unlike OFFSET, INDEX is not volatile, so an edit elsewhere starts no new plan. */
export const firstRows = (area: Area, count: string): string =>
  `INDEX(${fixed(area)},1,1):INDEX(${fixed(area)},${count},${area.columns})`;

/** No cell is blank, so that a row which lacks its inputs can be told from one that has none. */
function listBySlot({ bySlot }: PlanContent): Column[] {
  const write = (value: number | boolean | null): CellValue => (value === Infinity ? 0 : Number(value));
  const format = (key: InputKey): string =>
    key === "serviceLevel" || key === "shrinkage" ? FORMATS.percent : "General";
  return INPUT_KEYS.flatMap((key) => {
    const values: (number | boolean | null)[] | undefined = bySlot[key];
    return values ? [{ title: BY_SLOT_LABELS[key], cells: values.map(write), format: format(key) }] : [];
  });
}

function addChecks(builder: SheetBuilder, { columns, bySlot }: SlotTable, { unit, hasTargetRows }: InputCells): void {
  const amount = (message: string): ReturnType<typeof between> => between("decimal", 0, 10_000_000, message);
  markAsInput(builder, columns.starts);
  markAsInput(builder, columns.arrivals, amount("Give the expected arrivals, or leave it blank if you are closed."));
  markAsInput(builder, columns.aht, amount(`Give the average handle time in ${unit}, as a plain number.`));
  markAsInput(builder, columns.roster, amount("Give the people rostered in this slot, less those on a break."));
  if (bySlot) markAsInput(builder, bySlot);
  const [need, cover, floor] = [columns.need, columns.cover, columns.floor].map(({ row, column }) =>
    cellAddress(row, column),
  );
  // Shifts that are chosen on the queue may fall below the need and still meet the target.
  if (!hasTargetRows) builder.highlight(columns.cover, `=${cover}<${need}`, STYLES.bad);
  for (const area of [columns.level, columns.rosterLevel]) {
    const level = cellAddress(area.row, area.column);
    // A level that equals the target but for floating-point error is no miss.
    builder.highlight(area, `=AND(ISNUMBER(${level}),${level}<${floor}-0.000001)`, STYLES.bad);
  }
}

/** The slots come last on the sheet, so that nothing is in the way of a longer forecast. */
export function addSlots(builder: SheetBuilder, content: PlanContent, inputs: InputCells): SlotTable {
  const { starts, arrivals, handleTime, roster } = content;
  const spare = Math.min(SPARE_ROWS.most, Math.max(SPARE_ROWS.least, starts.length));
  builder.heading(LABELS.slots, WIDTH);
  for (const line of [
    "Paste a new forecast over this one, or add rows under it, or clear rows at its end: the plan follows.",
    "Need, cover and roster count people who are not on a break, before shrinkage takes its share. Misses turn red.",
  ])
    builder.paragraph(line, WIDTH);
  const ahts = Array.isArray(handleTime) ? handleTime.map((seconds) => seconds / TIME_UNITS[inputs.unit]) : [];
  const bySlotColumns = listBySlot(content);
  const [first, ...others] = builder.table([
    {
      title: LABELS.start,
      cells: [...starts, ...new Array<null>(spare).fill(null)],
      format: isDateSerial(Number(starts[0])) ? DATE_AND_TIME : FORMATS.clock,
      style: { align: "left" },
    },
    { title: LABELS.arrivals, cells: arrivals, format: countFormat(arrivals) },
    { title: withUnit(LABELS.aht, inputs.unit), cells: ahts, format: countFormat(ahts) },
    { title: LABELS.roster, cells: roster ?? [], format: countFormat(roster ?? []) },
    { title: LABELS.need, cells: [], format: FORMATS.whole },
    { title: "Cover by the shifts", cells: [], format: FORMATS.whole },
    { title: "Service level of the cover", cells: [], format: FORMATS.percent },
    { title: "Service level of your roster", cells: [], format: FORMATS.percent },
    { title: "Target", cells: [], format: FORMATS.percent, style: STYLES.note },
    ...bySlotColumns,
    ...(inputs.hasTargetRows ? [{ title: LABELS.floor, cells: [], format: FORMATS.percent, style: STYLES.note }] : []),
  ]);
  const [arrived, aht, rostered, need, cover, level, rosterLevel, target] = others;
  const floor = inputs.hasTargetRows ? others[others.length - 1] : target;
  const columns = {
    starts: first,
    arrivals: arrived,
    aht,
    roster: rostered,
    need,
    cover,
    level,
    rosterLevel,
    target,
    floor,
  };
  const count = fixed(inputs.slotCount);
  const bySlot = bySlotColumns.length > 0 ? areaOf(first.row, WIDTH, first.rows, bySlotColumns.length) : null;
  const table: SlotTable = {
    columns,
    bySlot,
    used: (column) => firstRows(columns[column], count),
    usedBySlot: bySlot && firstRows({ ...bySlot, row: bySlot.row - 1, rows: bySlot.rows + 1 }, `${count}+1`),
  };
  addChecks(builder, table, inputs);

  const ownLevels = bySlotColumns.findIndex(({ title }) => title === BY_SLOT_LABELS.serviceLevel);
  const usual = readLevel(inputs);
  const own = firstRows(areaOf(first.row, WIDTH + ownLevels, first.rows), count);
  const targets = ownLevels < 0 ? `${usual}+0*ROW(${table.used("starts")})` : `IF(${own}>0,${own},${usual})`;
  builder.put(target.row, target.column, { formula: `=${targets}` });
  builder.put(floor.row, floor.column, { formula: `=${findFloors(`(${targets})`, inputs)}` });
  return table;
}
