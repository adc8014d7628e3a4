// The three templates of the first release. Their formulas are given no times, and their ranges do not grow.
import { readSlotStarts, repeatedDays } from "../../input/shifts/shiftSlots.ts";
import { durationText } from "../../input/values/durations.ts";
import { isBlank, textOf } from "../../input/values/text.ts";
import type { Calendar } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { CellNamer } from "../../model/grid.ts";
import { areaOf } from "../../report/builder.ts";
import { LABELS } from "../labels.ts";
import type { LabelledCells, SlotCells } from "./labelledCells.ts";

/** Columns of one table, or blocks with one day per column. */
export function findFormat1Slots(cells: LabelledCells): SlotCells {
  const { column } = cells;
  const header = cells.rowOf([LABELS.start]);
  const titles = cells.within(areaOf(header, column, 1, cells.run(header, column, "across")))[0];
  const slotStarts = areaOf(header + 1, column, Math.max(1, cells.run(header + 1, column, "down")));
  const after = slotStarts.row + slotStarts.rows;
  const isList = titles.includes(LABELS.arrivals);
  const goesOn = isList && cells.lastFilled(after, [column + titles.indexOf(LABELS.arrivals)]) >= after;
  if (goesOn || cells.within(areaOf(after, column, 1, titles.length))[0].some((cell) => !isBlank(cell))) {
    throw new InputError(`${cells.address(after, column)} is blank. Give every slot its start.`);
  }
  const args = {
    handleTime: cells.secondsBeside(LABELS.handleTime),
    slotMinutes: cells.at(cells.rowOf([LABELS.slotLength]), column + 1),
  };
  if (isList) {
    if (!titles.includes(LABELS.roster))
      throw new InputError(`The template has lost its column '${LABELS.roster}'. Put it back.`);
    const under = (title: string): SlotCells["areas"]["staff"] => ({
      ...slotStarts,
      column: column + titles.indexOf(title),
    });
    const need = titles.includes(LABELS.need) ? under(LABELS.need) : null;
    return { areas: { slotStarts, arrivals: under(LABELS.arrivals), staff: under(LABELS.roster) }, args, need };
  }
  const arrivals = { ...slotStarts, column: column + 1, columns: Math.max(1, titles.length - 1) };
  const beyond = column + titles.length;
  if (cells.within({ ...slotStarts, column: beyond }).some(([cell]) => typeof cell === "number")) {
    throw new InputError(`${cells.address(header, beyond)} is blank. Give every day its name.`);
  }
  const blockUnder = (heading: string): number => cells.rowOf([LABELS.start], cells.rowOf([heading])) + 1;
  const rosterRow = blockUnder(LABELS.roster);
  const staff = { ...arrivals, row: rosterRow, rows: cells.run(rosterRow, column, "down") };
  const hasNeed = cells.grid.values.some((row) => row[column] === LABELS.need);
  return {
    areas: { slotStarts, arrivals, staff },
    args,
    need: hasNeed ? { ...arrivals, row: blockUnder(LABELS.need) } : null,
  };
}

/** The times of the slots, which must be as long as the formulas are told. */
export function readFormat1Calendar(
  cells: LabelledCells,
  { areas }: SlotCells,
  length: number,
  nameCell: CellNamer,
): Calendar {
  const days = areas.arrivals.columns;
  const { calendar, slotSeconds } = repeatedDays(
    readSlotStarts(cells.within(areas.slotStarts), nameCell),
    days,
    "arrivals",
  );
  if (length !== slotSeconds) {
    throw new InputError(
      `${cells.address(cells.rowOf([LABELS.slotLength]), cells.column + 1)} makes each slot ${durationText(length)}, ` +
        `but the slots start ${durationText(slotSeconds)} apart. Put ${slotSeconds / 60} there, or change the starts.`,
    );
  }
  if (days === 1) return calendar;
  return {
    ...calendar,
    dayNames: cells.within({ ...areas.arrivals, row: areas.arrivals.row - 1, rows: 1 })[0].map(textOf),
  };
}
