import { isBlank, textOf } from "../../input/values/text.ts";
import { InputError } from "../../model/errors.ts";
import { areaOf } from "../../report/builder.ts";
import type { Area } from "../../report/sheet.ts";
import { BY_SLOT_LABELS, LABELS } from "../labels.ts";
import { type LabelledCells, type SlotCells, withAnyUnit } from "./labelledCells.ts";

/** Every row down to the last that has a start or arrivals, even past the rows that the formulas read. */
export function findSlots(cells: LabelledCells): SlotCells {
  const { column } = cells;
  const header = cells.rowOf([LABELS.start], cells.rowOf([LABELS.slots]));
  const titles = (cells.grid.values[header] ?? []).map(textOf);
  const columnTitled = (names: string[]): number => {
    const found = titles.findIndex((title) => names.includes(title));
    if (found < 0) throw new InputError(`The sheet has lost its column '${names[0]}'. Put it back.`);
    return found;
  };
  const rows = cells.lastFilled(header + 1, [column, columnTitled([LABELS.arrivals])]) - header;
  const started = cells.run(header + 1, column, "down");
  if (started < Math.max(2, rows))
    throw new InputError(`${cells.address(header + 1 + started, column)} is blank. Give every slot its start.`);
  const under = (...names: string[]): Area => areaOf(header + 1, columnTitled(names), rows);

  const aht = under(...withAnyUnit(LABELS.aht));
  const usual = cells.secondsBeside(LABELS.usualAht);
  const handleTime = cells
    .within(aht)
    .map(([cell], slot) => [isBlank(cell) ? usual : cells.secondsAt(aht.row + slot, aht.column, titles[aht.column])]);

  const bySlot = Object.values(BY_SLOT_LABELS).filter((title) => titles.includes(title));
  const inputs = bySlot.map((title) => {
    const area = under(title);
    const filled = cells.run(area.row, area.column, "down");
    if (filled >= rows) return [title, ...cells.within(area).flat()];
    throw new InputError(
      `${cells.address(area.row + filled, area.column)} is blank. Give every slot its '${title}', or 0.`,
    );
  });
  const areas = {
    slotStarts: under(LABELS.start),
    arrivals: under(LABELS.arrivals),
    staff: under(LABELS.roster),
    handleTime: aht,
  };
  return {
    areas,
    args: {
      handleTime,
      slotStarts: cells.within(areas.slotStarts),
      bySlot: inputs[0]?.map((_, row) => inputs.map((input) => input[row])),
    },
    need: titles.includes(LABELS.need) ? under(LABELS.need) : null,
  };
}
