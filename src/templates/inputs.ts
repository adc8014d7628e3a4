import { OPTION, type OptionKey, OPTIONS } from "../input/options/options.ts";
import { readOption } from "../input/options/optionValues.ts";
import { asksMoreOfTarget, listTargetOptions } from "../input/options/targetOptions.ts";
import { isBlank, kebabCase } from "../input/values/text.ts";
import type { CellValue } from "../model/grid.ts";
import { NO_LEVEL } from "../model/target.ts";
import { areaOf, type SheetBuilder } from "../report/builder.ts";
import type { Area } from "../report/sheet.ts";
import { FORMATS, STYLES } from "../report/theme.ts";
import { between, type Check, fixed, markAsInput } from "./cells.ts";
import type { PlanContent } from "./content.ts";
import { LABELS, TIME_UNITS, type TimeUnit, withUnit } from "./labels.ts";

/** Where the inputs stand. Times are in `unit`. The last two are worked out from the slots. */
export interface InputCells extends Record<
  "serviceLevel" | "targetWait" | "usualAht" | "patience" | "options" | "slotCount" | "isCovered",
  Area
> {
  unit: TimeUnit;
  /** Whether the sheet was built for more than a level in every slot. */
  hasTargetRows: boolean;
}

/** The options that every sheet has a row for. Any other gets one where it was given. */
const USUAL_OPTIONS: OptionKey[] = ["shrinkage", "maxOccupancy", "minStaff", "levelBasis", "hourlyCost", "fteHours"];
const SPARE_OPTION_ROWS = 2;
const LONG_WAIT = 600;

export const inSeconds = (reference: string, { unit }: InputCells): string =>
  unit === "seconds" ? reference : `${reference}*${TIME_UNITS[unit]}`;

/** "Max occupancy", which the functions know as maxOccupancy. */
export const labelOption = (key: OptionKey): string =>
  kebabCase(key)
    .replaceAll("-", " ")
    .replace(/\b(fte|scv|asa)\b|^./g, (letters) => letters.toUpperCase());

function writeOption(key: OptionKey, typed: CellValue | undefined): CellValue {
  const { type, default: usual } = OPTION[key];
  // Naming the span at all has the shifts chosen on the queue.
  if (isBlank(typed)) return usual === 0 || key === "levelOver" ? null : usual;
  const value = readOption(key, typed, "label");
  if (type === "duration" || value === null) return String(typed);
  // In a range, a function reads 0 as a blank, and a blank `unavailable` marks a plan that is not fitted.
  return value === 0 && (usual !== 0 || key === "unavailable") ? "0" : value;
}

function checkOption(key: OptionKey): Check | undefined {
  const { type, values, min = 0, max = 0, help } = OPTION[key];
  if (values)
    return { rule: { kind: "list", values: values.map(({ value }) => value) }, message: "Choose from the list." };
  return type === "duration" ? undefined : between(type === "whole" ? "whole" : "decimal", min, max, help);
}

/** The inputs, down columns A and B. */
export function addInputs(builder: SheetBuilder, content: PlanContent): InputCells {
  const addRow = (label: string | null, value: CellValue, numberFormat: string, style = {}): Area => {
    builder.put(builder.row, 0, label, { ...STYLES.row, ...style });
    return builder.put(builder.row++, 1, value, { ...STYLES.row, ...style, numberFormat, align: "right" });
  };
  const add = (label: string, value: CellValue, numberFormat: string, check?: Check): Area => {
    const area = addRow(label, value, numberFormat);
    markAsInput(builder, area, check);
    return area;
  };
  const unit = content.targetWait >= LONG_WAIT ? "minutes" : "seconds";
  const addTime = (label: string, seconds: number | null, help: string): Area => {
    const check = between(
      "decimal",
      0,
      OPTION.patience.max! / TIME_UNITS[unit],
      `Give ${unit}, as a plain number: ${help}`,
    );
    return add(withUnit(label, unit), seconds && seconds / TIME_UNITS[unit], "General", check);
  };

  const { handleTime, patience, options } = content;
  const level = between("decimal", 0.01, 0.9999, "Give the share to serve within the target wait, such as 80%.");
  const hasTargetRows = asksMoreOfTarget(options);
  const serviceLevel = content.serviceLevel === NO_LEVEL ? "none" : content.serviceLevel;
  const cells = {
    // Beside a cap it may be "none", which no check of a number lets in.
    serviceLevel: add(LABELS.serviceLevel, serviceLevel, FORMATS.percent, hasTargetRows ? undefined : level),
    targetWait: addTime(LABELS.targetWait, content.targetWait, "the wait to stay within."),
    usualAht: addTime(
      LABELS.usualAht,
      Array.isArray(handleTime) ? null : handleTime,
      "the average handle time, wrap-up included, of the slots that have none of their own.",
    ),
    patience: addTime(
      LABELS.patience,
      patience === Infinity ? null : patience,
      "the average wait before someone gives up. Blank means that nobody does.",
    ),
  };
  const firstOption = builder.row;
  const given = OPTIONS.filter(({ key, argument, level }) => !argument && level !== "cells" && !isBlank(options[key]));
  const ofTarget = hasTargetRows ? listTargetOptions({ ...options, serviceLevel }, patience < Infinity) : [];
  for (const key of new Set([...USUAL_OPTIONS, ...ofTarget, ...given.map((option) => option.key)])) {
    const format = OPTION[key].type === "share" ? FORMATS.percent : "General";
    add(labelOption(key), writeOption(key, options[key]), format, checkOption(key));
  }
  for (let spare = 0; spare < SPARE_OPTION_ROWS; spare++) addRow(null, null, "General", STYLES.input);
  addRow(LABELS.lastOption, "service level", "General", STYLES.note);
  return {
    ...cells,
    unit,
    hasTargetRows,
    options: areaOf(firstOption, 0, builder.row - firstOption, 2),
    slotCount: addRow("Slots in the plan", null, FORMATS.whole, STYLES.note),
    isCovered: addRow("Whole forecast planned", null, "General", STYLES.note),
  };
}

/** A test that reads only plain cells: whether the plan leaves some of the forecast out. */
export const isPartial = ({ isCovered }: InputCells): string => `${fixed(isCovered)}<>"yes"`;

/** A test that reads only plain cells: whether an option has a row, with a value in it. */
export function isGiven(key: OptionKey, { options }: InputCells): string {
  const [names, values] = [0, 1].map((offset) => fixed({ ...options, column: options.column + offset, columns: 1 }));
  return `SUMPRODUCT((${names}="${labelOption(key)}")*(${values}<>""))>0`;
}
