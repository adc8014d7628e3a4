import { clockText } from "../../../model/calendar.ts";
import { InputError } from "../../../model/errors.ts";
import { durationText } from "../../values/durations.ts";
import type { Table } from "../../tables/table.ts";
import { commonest } from "../../tables/view.ts";
import type { Placed } from "./order.ts";

/** The one length of all slots, from their ranges or the steps between them. null for a lone start time. */
export function slotLengthOf({ view, time }: Table, slots: Placed[]): number | null {
  const cell = ({ entry }: Placed): string =>
    `${view.address(entry.row, time?.column ?? 0)} (${clockText(entry.start ?? 0)})`;
  const steps = slots.slice(1).map((slot, index) => slot.elapsed - slots[index].elapsed);
  const stated = commonest(slots.flatMap(({ entry }) => entry.length || [])).value;
  const usual = commonest(steps).value;
  // Where quiet slots are left out, the shortest step may not be the commonest.
  const shortest = steps.reduce((least, step) => Math.min(least, step), usual);
  const isSparse = shortest % 300 === 0 && steps.every((step) => step % shortest === 0);
  const length = stated || (isSparse ? shortest : usual);
  if (length === 0) return null;
  const advice = "Slots must all be the same length, with one row each.";
  // A range that spans a change of the clocks seems an hour longer or shorter than it is.
  const shift = (index: number): number => slots[index].clock - slots[index].elapsed;
  const odd = slots.find(
    ({ entry }, index) =>
      entry.length && entry.length !== length && shift(index) === shift(Math.min(index + 1, slots.length - 1)),
  );
  if (odd) {
    throw new InputError(
      `The slot in ${cell(odd)} lasts ${durationText(odd.entry.length ?? 0)}, but most last ${durationText(length)}. ${advice}`,
    );
  }
  const uneven = steps.findIndex(
    (step, index) => step % length !== 0 && !(slots[index].day !== slots[index + 1].day && step > 4 * length),
  );
  if (uneven >= 0) {
    throw new InputError(
      `${cell(slots[uneven + 1])} is ${durationText(steps[uneven])} after ${cell(slots[uneven])}, but most slots are ${durationText(length)} apart. ${advice}`,
    );
  }
  return length;
}
