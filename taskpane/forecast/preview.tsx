import type { ReactNode } from "react";
import { durationText } from "../../src/input/values/durations.ts";
import { slotLabel } from "../../src/model/calendar.ts";
import { numberText } from "../../src/report/wording.ts";
import { sum } from "../../src/model/sums.ts";
import { DataTable } from "../parts/dataTable.tsx";
import type { Understanding } from "../state/understand.ts";

const FIRST_SLOTS = 2;

/** The first slots, the last and the total: enough to see a wrong column or a total taken for a slot. */
export function Preview({ understanding: { forecast, study } }: { understanding: Understanding }): ReactNode {
  const arrivals = study?.scenario.arrivals ?? forecast?.arrivals;
  if (!arrivals) return null;
  const calendar = study?.calendar ?? forecast?.slots.calendar;
  const columns = [
    { title: "Arrivals", values: arrivals, text: numberText },
    { title: "Handle time", values: study?.scenario.handleTime ?? forecast?.handleTime?.seconds, text: durationText },
    { title: "Staff", values: study?.ownStaff ?? forecast?.staff, text: numberText },
  ].flatMap(({ values, ...column }) => (values ? [{ ...column, values }] : []));
  const rowOf = (slot: number): string[] => [
    calendar?.timesGiven ? slotLabel(calendar, slot) : `Slot ${slot + 1}`,
    ...columns.map(({ values, text }) => text(values[slot])),
  ];
  const blanks = columns.slice(1).map(() => "");
  const slots =
    arrivals.length <= FIRST_SLOTS + 2
      ? arrivals.map((_, slot) => rowOf(slot))
      : [
          ...arrivals.slice(0, FIRST_SLOTS).map((_, slot) => rowOf(slot)),
          ["…", "", ...blanks],
          rowOf(arrivals.length - 1),
        ];
  const total = ["Total", numberText(sum(arrivals)), ...blanks];
  return (
    <DataTable
      label="Preview"
      head={["Slot", ...columns.map(({ title }) => title)]}
      rows={[...slots, total]}
      markedRow={slots.length}
    />
  );
}
