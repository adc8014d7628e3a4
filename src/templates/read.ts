import { readCellOptions } from "../input/cells/cellOptions.ts";
import { countsOf, rangeOf, readCells } from "../input/cells/cells.ts";
import { slotsText } from "../input/forecast/slotsText.ts";
import { readShiftTypeCells } from "../input/shifts/shiftTypes.ts";
import { durationText } from "../input/values/durations.ts";
import { isBlank, textOf } from "../input/values/text.ts";
import { InputError } from "../model/errors.ts";
import type { CellNamer, CellValue, Grid } from "../model/grid.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { Study } from "../model/study.ts";
import { NO_LEVEL } from "../model/target.ts";
import { areaAddress, areaOf } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { countText, targetPercent } from "../report/wording.ts";
import type { PlanSource } from "./fromStudy.ts";
import { LABELS } from "./labels.ts";
import { FORMAT, formatInMark, isMark } from "./mark.ts";
import { findFormat1Slots, readFormat1Calendar } from "./read/format1.ts";
import { findSlots } from "./read/format2.ts";
import { LabelledCells, type SlotCells } from "./read/labelledCells.ts";

export interface TemplateReading {
  study: Study;
  /** Read only when asked for, so that a bad shift table stops nothing else. */
  shiftTypes: () => ShiftType[];
  inputs: { label: string; text: string }[];
  /** What it takes besides the study to build the sheet again. */
  source: Pick<PlanSource, "forecast" | "inputs" | "date1904">;
  /** False for a copy that holds only values. */
  isLive: boolean;
  /** Where the forecast stands on the sheet: "B40:B67". */
  arrivalsRange: string;
}

/** A sheet without days and short breaks has its schedule where their columns would stand. */
const SHIFT_TYPE_COLUMNS = { without: 9, withDays: 16 };
const NEWER = "A newer version of TTGA made this planning sheet, and this one cannot read it. Update the add-in.";
const VALUES_ONLY =
  "This sheet holds only values, so its need, shifts and verdict do not follow its inputs. Press Build my plan for a live one.";

function listInputs({ scenario, serviceLevel }: Study, options: CellValue[][]): TemplateReading["inputs"] {
  const shown = (value: CellValue): string =>
    typeof value === "number" && value < 1 ? targetPercent(value) : textOf(value);
  const { targetWait, handleTime, patience } = scenario;
  const isOneAht = handleTime.every((seconds) => seconds === handleTime[0]);
  return [
    { label: LABELS.serviceLevel, text: serviceLevel === NO_LEVEL ? "none" : shown(serviceLevel) },
    { label: LABELS.targetWait, text: durationText(targetWait) },
    { label: LABELS.handleTime, text: isOneAht ? durationText(handleTime[0]) : "by slot" },
    { label: LABELS.patience, text: patience < Infinity ? durationText(patience) : "nobody gives up" },
    ...options
      .filter(([, value]) => !isBlank(value))
      .map(([label, value]) => ({ label: textOf(label), text: shown(value) })),
  ];
}

/** The pane reads every row, where the sheet's formulas may stop short: their need then does too. */
function warnOfRowsLeftOut(cells: LabelledCells, { need }: SlotCells): string[] {
  const shown = need ? cells.within(need).flat() : [];
  const planned = shown.filter((cell) => typeof cell === "number").length;
  if (planned < 2 || planned === shown.length) return [];
  return [
    `The sheet's own figures and verdict cover only ${planned} of its ${countText(shown.length, "slot")}. The pane plans them all. Press Build my plan for a sheet that does too.`,
  ];
}

function readShiftTypes(cells: LabelledCells): ShiftType[] {
  const header = cells.rowOf(["Name"], cells.rowOf([LABELS.shiftTypes]));
  const end = cells.rowOf([LABELS.slots, LABELS.arrivals], header) - 1;
  const { without, withDays } = SHIFT_TYPE_COLUMNS;
  const width = isBlank(cells.at(header, cells.column + without)) ? without : withDays;
  const table = cells.within(areaOf(header, cells.column, end - header, width));
  return readShiftTypeCells(table, "The shift table", cells.grid.firstRow + header);
}

/** What a planning sheet of any format now holds, read by the same code as the arguments of its formulas. */
export function readTemplate(grid: Grid, isLive = true): TemplateReading {
  const format = formatInMark(grid.values.find((row) => row.some(isMark))?.find(isMark) ?? "");
  if (format > FORMAT) throw new InputError(NEWER);
  const cells = new LabelledCells(grid);
  const { column } = cells;
  const slots = format === 1 ? findFormat1Slots(cells) : findSlots(cells);
  const { areas } = slots;
  const firstOption = cells.rowOf([LABELS.firstOption]);
  const options = cells.within(
    areaOf(firstOption, column, cells.rowOf([LABELS.lastOption], firstOption) - firstOption, 2),
  );
  const args = {
    ...slots.args,
    arrivals: cells.within(areas.arrivals),
    targetWait: cells.secondsBeside(LABELS.targetWait),
    patience: cells.secondsBeside(LABELS.patience),
    options,
  };
  const nameCell: CellNamer = (argument, row, across) => {
    const area: Area | undefined = areas[argument as keyof typeof areas];
    return area && cells.address(area.row + row, area.column + across);
  };
  const serviceLevel = cells.at(cells.rowOf([LABELS.serviceLevel]), column + 1);
  const planned = readCells({ ...args, serviceLevel }, nameCell).study;
  const { scenario } = planned;
  const calendar = format === 1 ? readFormat1Calendar(cells, slots, scenario.slotSeconds, nameCell) : planned.calendar;
  const { ownStaff } = readCells({ ...args, staff: cells.within(areas.staff) }, nameCell).study;
  const size = slotsText({ ...scenario, count: scenario.arrivals.length, calendar, dayNames: calendar.dayNames });
  const noted = grid.values.map((row) => textOf(row[column])).filter((text) => text.startsWith(LABELS.warning));
  const study: Study = {
    ...planned,
    calendar,
    ownStaff: ownStaff?.some(Boolean) ? ownStaff : null,
    reading: `${size}, from the ${format === 1 ? "template" : "planning sheet"}`,
    warnings: [...noted, ...planned.warnings, ...(isLive ? warnOfRowsLeftOut(cells, slots) : [VALUES_ONLY])],
  };
  const forecast = {
    arrivals: countsOf(rangeOf("arrivals", args.arrivals), Infinity),
    hourlyRate: false,
    warnings: noted.map((text) => text.slice(LABELS.warning.length)),
  };
  return {
    study,
    shiftTypes: () => readShiftTypes(cells),
    inputs: listInputs(study, options),
    source: { forecast, inputs: readCellOptions(options), date1904: grid.date1904 },
    isLive,
    arrivalsRange: areaAddress({
      ...areas.arrivals,
      row: grid.firstRow + areas.arrivals.row,
      column: grid.firstColumn + areas.arrivals.column,
    }),
  };
}
