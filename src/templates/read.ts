import { readCells } from "../input/cells/cells.ts";
import { durationText } from "../input/values/durations.ts";
import { readSlotStarts, repeatedDays } from "../input/shifts/shiftSlots.ts";
import { readShiftTypeCells } from "../input/shifts/shiftTypes.ts";
import { isBlank, quoted, textOf } from "../input/values/text.ts";
import { InputError } from "../model/errors.ts";
import { cellAddress, type CellValue, type Grid, type CellNamer } from "../model/grid.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { Study } from "../model/study.ts";
import { areaOf } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { targetPercent } from "../report/wording.ts";
import { slotsText } from "../input/forecast/slotsText.ts";
import { LABELS, TIME_UNITS, withUnit, type TimeUnit } from "./labels.ts";
import { isMark } from "./mark.ts";

export interface TemplateReading {
  study: Study;
  /** Read only when asked for, so that a bad shift table stops nothing else. */
  shiftTypes: () => ShiftType[];
  inputs: { label: string; text: string }[];
}

const SHIFT_TYPE_COLUMNS = 9;

/** Finds the parts of a template by their labels, so that rows may have been put in or taken out. */
class TemplateCells {
  private readonly grid: Grid;
  /** The column of the labels. */
  readonly column: number;

  constructor(grid: Grid) {
    this.grid = grid;
    this.column = Math.max(0, grid.values.find((row) => row.some(isMark))?.findIndex(isMark) ?? 0);
  }

  at(row: number, column: number): CellValue {
    return this.grid.values[row]?.[column] ?? null;
  }

  within({ row, column, rows, columns }: Area): CellValue[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => this.at(row + down, column + across)),
    );
  }

  address(row: number, column: number): string {
    return cellAddress(this.grid.firstRow + row, this.grid.firstColumn + column);
  }

  /** The first row from `from` on that has one of the labels. */
  rowOf(labels: string[], from = 0): number {
    const row = this.grid.values.findIndex((cells, at) => at >= from && labels.includes(textOf(cells[this.column])));
    if (row >= 0) return row;
    throw new InputError(`The template has lost its label '${labels[0]}'. Put it back, or insert the template again.`);
  }

  /** How many cells are filled without a gap, from one cell down or across. */
  run(row: number, column: number, direction: "down" | "across"): number {
    let count = 0;
    while (!isBlank(direction === "down" ? this.at(row + count, column) : this.at(row, column + count))) count++;
    return count;
  }
}

/** The slots' starts, the arrivals and the roster: columns of one table, or blocks with one day per column. */
function slotAreas(cells: TemplateCells): Record<"slotStarts" | "arrivals" | "staff", Area> {
  const { column } = cells;
  const header = cells.rowOf([LABELS.start]);
  const titles = cells.within(areaOf(header, column, 1, cells.run(header, column, "across")))[0];
  const slotStarts = areaOf(header + 1, column, Math.max(1, cells.run(header + 1, column, "down")));
  const after = slotStarts.row + slotStarts.rows;
  if (cells.within(areaOf(after, column, 1, titles.length))[0].some((cell) => !isBlank(cell))) {
    throw new InputError(`${cells.address(after, column)} is blank. Give every slot its start.`);
  }
  if (titles.includes(LABELS.arrivals)) {
    if (!titles.includes(LABELS.roster))
      throw new InputError(`The template has lost its column '${LABELS.roster}'. Put it back.`);
    const under = (title: string): Area => ({ ...slotStarts, column: column + titles.indexOf(title) });
    return { slotStarts, arrivals: under(LABELS.arrivals), staff: under(LABELS.roster) };
  }
  const arrivals = { ...slotStarts, column: column + 1, columns: Math.max(1, titles.length - 1) };
  const rosterRow = cells.rowOf([LABELS.start], cells.rowOf([LABELS.roster])) + 1;
  return { slotStarts, arrivals, staff: { ...arrivals, row: rosterRow, rows: cells.run(rosterRow, column, "down") } };
}

function secondsBeside(cells: TemplateCells, label: string): CellValue {
  const units = Object.keys(TIME_UNITS) as TimeUnit[];
  const labels = units.map((unit) => withUnit(label, unit));
  const row = cells.rowOf(labels);
  const unit = units[labels.indexOf(textOf(cells.at(row, cells.column)))];
  const value = cells.at(row, cells.column + 1);
  if (unit === "seconds" || isBlank(value)) return value;
  if (Number.isFinite(Number(value))) return Number(value) * TIME_UNITS[unit];
  throw new InputError(`${cells.address(row, cells.column + 1)} is ${quoted(value)}. Give ${unit} as a plain number.`);
}

/** What a template's sheet now holds, read by the same code as the arguments of its formulas. */
export function readTemplate(grid: Grid): TemplateReading {
  const cells = new TemplateCells(grid);
  const { column } = cells;
  const areas = slotAreas(cells);
  const firstOption = cells.rowOf([LABELS.firstOption]);
  const options = cells.within(
    areaOf(firstOption, column, cells.rowOf([LABELS.lastOption], firstOption) - firstOption, 2),
  );
  const beside = (label: string): CellValue => cells.at(cells.rowOf([label]), column + 1);
  const args = {
    arrivals: cells.within(areas.arrivals),
    handleTime: secondsBeside(cells, LABELS.handleTime),
    targetWait: secondsBeside(cells, LABELS.targetWait),
    patience: secondsBeside(cells, LABELS.patience),
    slotMinutes: beside(LABELS.slotLength),
    options,
  };
  const nameCell: CellNamer = (argument, row, across) => {
    const area: Area | undefined = areas[argument as keyof typeof areas];
    return area && cells.address(area.row + row, area.column + across);
  };
  const days = areas.arrivals.columns;
  const { calendar, slotSeconds } = repeatedDays(
    readSlotStarts(cells.within(areas.slotStarts), nameCell),
    days,
    "arrivals",
  );
  if (days > 1)
    calendar.dayNames = cells.within({ ...areas.arrivals, row: areas.arrivals.row - 1, rows: 1 })[0].map(textOf);
  const planned = readCells({ ...args, serviceLevel: beside(LABELS.serviceLevel) }, nameCell).study;
  const { ownStaff } = readCells({ ...args, staff: cells.within(areas.staff) }, nameCell).study;
  const { scenario } = planned;
  if (scenario.slotSeconds !== slotSeconds) {
    throw new InputError(
      `${cells.address(cells.rowOf([LABELS.slotLength]), column + 1)} makes each slot ${durationText(scenario.slotSeconds)}, ` +
        `but the slots start ${durationText(slotSeconds)} apart. Put ${slotSeconds / 60} there, or change the starts.`,
    );
  }
  const slots = slotsText({ ...scenario, count: scenario.arrivals.length, calendar, dayNames: calendar.dayNames });
  const study: Study = {
    ...planned,
    calendar,
    ownStaff: ownStaff?.some(Boolean) ? ownStaff : null,
    reading: `${slots}, from the template`,
  };

  const { serviceLevel } = study;
  const shown = (value: CellValue): string =>
    typeof value === "number" && value < 1 ? targetPercent(value) : textOf(value);
  const inputs = [
    { label: LABELS.serviceLevel, text: shown(serviceLevel) },
    { label: LABELS.targetWait, text: durationText(scenario.targetWait) },
    { label: LABELS.handleTime, text: durationText(Math.max(...scenario.handleTime)) },
    {
      label: LABELS.patience,
      text: scenario.patience < Infinity ? durationText(scenario.patience) : "nobody gives up",
    },
    ...options
      .filter(([, value]) => !isBlank(value))
      .map(([label, value]) => ({ label: textOf(label), text: shown(value) })),
  ];
  const shiftTypes = (): ShiftType[] => {
    const header = cells.rowOf(["Name"], cells.rowOf([LABELS.shiftTypes]));
    const end = cells.rowOf([LABELS.slots, LABELS.arrivals], header) - 1;
    return readShiftTypeCells(
      cells.within(areaOf(header, column, end - header, SHIFT_TYPE_COLUMNS)),
      "The shift table",
      grid.firstRow + header,
    );
  };
  return { study, shiftTypes, inputs };
}
