import type { ReactNode } from "react";
import type { Comparison } from "../../src/report/comparison.ts";
import { wordBestService, wordLeastCost } from "../../src/report/shiftOutcome.ts";
import { shiftTotals, shortfallNotes } from "../../src/report/shiftTable.ts";
import { numberText } from "../../src/report/wording.ts";
import { DataTable } from "../parts/dataTable.tsx";
import { Notice } from "../parts/notice.tsx";
import { useSharedStyles } from "../parts/styles.ts";

const MOST_NOTES = 2;

/** What the schedule costs, and where it falls short. */
export function ShiftNotes({ comparison: { scheduled, study } }: { comparison: Comparison }): ReactNode {
  const shared = useSharedStyles();
  if (!scheduled) return null;
  const { slotSeconds } = study.scenario;
  const { people, paidHours, spareHours, cost } = shiftTotals(scheduled.schedule, scheduled.required, slotSeconds);
  const notes = shortfallNotes(scheduled.schedule, { calendar: study.calendar, slotSeconds });
  const { onQueue } = scheduled.schedule;
  // What a missed target would take stands under the verdict.
  const [service] = wordBestService(scheduled.schedule);
  return (
    <>
      <DataTable
        label="The schedule"
        head={["Shifts", "Paid hours", "Spare hours", "Cost"]}
        rows={[[people, paidHours, spareHours, cost].map(numberText)]}
      />
      {onQueue?.aim === "cost" && <p className={shared.note}>{wordLeastCost(scheduled.schedule)}</p>}
      {service && <Notice intent={onQueue?.meetsTarget ? "info" : "warning"}>{service}</Notice>}
      {notes.slice(0, MOST_NOTES).map((note) => (
        <Notice key={note} intent="warning">
          {note}
        </Notice>
      ))}
      {notes.length > MOST_NOTES && <p className={shared.note}>The Shifts sheet lists all the short slots.</p>}
    </>
  );
}
