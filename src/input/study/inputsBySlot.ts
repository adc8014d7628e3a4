import { slotLabel, type Calendar } from "../../model/calendar.ts";
import type { Caution } from "../../model/cautions.ts";
import { blaming, InputError } from "../../model/errors.ts";
import type { InputsBySlot, Settings } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { INPUT_COLUMNS, INPUT_KEYS } from "../bySlot/bySlotColumns.ts";
import type { BySlotTable } from "../bySlot/bySlotTable.ts";
import { lineUp, type Slots } from "../bySlot/lineUp.ts";
import { countText } from "../limits.ts";
import { optionError, optionName, type Inputs } from "../options/options.ts";
import { isBlank, listText, type Naming } from "../values/text.ts";

export interface AppliedBySlot {
  bySlot: InputsBySlot;
  /** For the reading: which inputs came by slot. */
  reading: string;
  warnings: string[];
  /** Names the cell that gave a slot its input. */
  nameCell(slot: number, key: keyof InputsBySlot): string;
}

/** The table's columns with a value for each slot. */
export function applyBySlot(table: BySlotTable, slots: Slots, inputs: Inputs, naming: Naming): AppliedBySlot {
  const { rows, warning } = blaming("bySlot", () => lineUp(table, slots));
  const given = INPUT_KEYS.filter((key) => table.inputs[key]);
  const bySlot: InputsBySlot = Object.fromEntries(
    given.map((key) => [key, rows.map((row) => table.inputs[key]?.[row])]),
  );
  if (bySlot.open?.includes(true) === false) {
    throw new InputError(
      `${table.subject} closes every slot, since a blank means closed. Put 1 under open where you are open.`,
      { field: "bySlot" },
    );
  }
  const closed = bySlot.open?.filter((isOpen) => !isOpen).length;
  const names = given.map((key) => {
    if (key === "open") return `opening hours (${countText(closed ?? 0)} closed)`;
    const isReplaced = key !== "serviceLevel" && !isBlank(inputs[key]);
    return optionName(key, "label").toLowerCase() + (isReplaced ? ` (in place of ${optionName(key, naming)})` : "");
  });
  return {
    bySlot,
    reading: `by slot: ${listText(names, "and")}`,
    warnings: warning ? [warning] : [],
    nameCell: (slot, key) => table.nameCell(rows[slot], INPUT_COLUMNS[key]),
  };
}

/** For shifts that cover a given need, where no other input by slot has anything to act on. */
export function applyOpeningHours(table: BySlotTable, slots: Slots, naming: Naming): AppliedBySlot {
  const unused = INPUT_KEYS.filter((key) => key !== "open" && table.inputs[key]).map((key) => INPUT_COLUMNS[key]);
  if (unused.length === 0) return applyBySlot(table, slots, {}, naming);
  throw new InputError(
    `${table.subject} has ${listText(unused, "and")}, but the people required are given and no plan is made. Keep only its open column.`,
    { field: "bySlot" },
  );
}

/** The most staff may not be below the least, whether each is an option or a column. */
export function checkStaffBounds(settings: Settings, applied: AppliedBySlot | undefined, naming: Naming): void {
  const { open, minStaff, maxStaff } = settings.bySlot;
  const least = (slot: number): number => minStaff?.[slot] ?? settings.minStaff;
  const most = (slot: number): number => maxStaff?.[slot] ?? settings.maxStaff;
  const slot = (minStaff ?? maxStaff ?? open ?? [0]).findIndex((_, at) => open?.[at] !== false && most(at) < least(at));
  if (slot < 0) return;
  const name = (key: "minStaff" | "maxStaff"): string =>
    applied && settings.bySlot[key] ? applied.nameCell(slot, key) : optionName(key, naming);
  const floor = minStaff && maxStaff ? INPUT_COLUMNS.minStaff : name("minStaff");
  const fault = `is ${most(slot)}, which is below the ${least(slot)} of ${floor}. Raise the one, or lower the other.`;
  throw maxStaff
    ? new InputError(`${name("maxStaff")} ${fault}`, { field: "bySlot" })
    : optionError("maxStaff", naming, fault);
}

/** Nobody answers in a closed slot, so its arrivals are left out of the plan, with a caution. */
export function dropClosedArrivals(
  offered: number[],
  open: boolean[] | undefined,
  calendar: Calendar,
  nameSlot = (slot: number): string => slotLabel(calendar, slot),
): { arrivals: number[]; cautions: Caution[] } {
  const slots = offered.flatMap((count, slot) => (count > 0 && open?.[slot] === false ? [slot] : []));
  if (slots.length === 0) return { arrivals: offered, cautions: [] };
  const lost = sum(slots.map((slot) => offered[slot]));
  const count = lost < 10 ? String(Number(lost.toPrecision(2))) : countText(lost);
  const share = Number(((100 * lost) / sum(offered)).toPrecision(2));
  const where =
    slots.length === 1
      ? `a closed slot (${nameSlot(slots[0])})`
      : `${countText(slots.length)} closed slots (the first is ${nameSlot(slots[0])})`;
  const text =
    `The forecast has ${count} arrival${count === "1" ? "" : "s"} (${share}% of all) in ${where}. They are lost, and count in no figure. ` +
    "Open those slots in the column open, or move the arrivals to open slots.";
  return {
    arrivals: offered.map((arrived, slot) => (open?.[slot] ? arrived : 0)),
    cautions: [{ kind: "closed", text }],
  };
}
