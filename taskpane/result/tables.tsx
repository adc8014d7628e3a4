import type { ReactNode } from "react";
import { findTotals } from "../../src/evaluation/review/totals.ts";
import { busySlots, slotResults } from "../../src/evaluation/verdict/slots.ts";
import { slotLabel } from "../../src/model/calendar.ts";
import { UNBOUNDED } from "../../src/model/measures.ts";
import { type Comparison, subjectOf } from "../../src/report/comparison.ts";
import { RESULT_TEXTS } from "../../src/report/results.ts";
import { numberText, percentText, waitUnit } from "../../src/report/wording.ts";
import { DataTable } from "../parts/dataTable.tsx";
import { useSharedStyles } from "../parts/styles.ts";

// A week of half-hours.
const MOST_SLOTS = 336;

/** Under a target for the day or the range, a slot answers only for its floor. */
const isSpan = ({ settings }: Comparison["study"]): boolean => settings.levelOver !== "slot";

/** What the plan would give over the whole range, in the simulation. */
export function ServiceTable({ comparison }: { comparison: Comparison }): ReactNode {
  const { study } = comparison;
  if (busySlots(study).length === 0) return null;
  const { staff, simulation } = subjectOf(comparison);
  const { asa } = findTotals(study, { staff, simulation, calculation: null });
  const { serviceLevel, abandoned, occupancy } = simulation.totals;
  const { seconds, symbol } = waitUnit(study.scenario.targetWait);
  const speed = asa === Infinity ? UNBOUNDED : `${numberText(asa / seconds)} ${symbol}`;
  return (
    <DataTable
      label="Service overall"
      head={["Service level", "ASA", "Abandoned", "Occupancy"]}
      rows={[[percentText(serviceLevel.value), speed, percentText(abandoned.value), percentText(occupancy.value)]]}
    />
  );
}

export function PlanTable({ comparison: { study, plans, subject } }: { comparison: Comparison }): ReactNode {
  const rows = plans.map(({ name, staffHours, simulation, missed }) => [
    name,
    numberText(staffHours),
    percentText(simulation.totals.serviceLevel.value),
    numberText(missed.filter(Boolean).length),
  ]);
  return (
    <DataTable
      label="Plans compared"
      head={["Plan", "Staff hours", "Service level", isSpan(study) ? "Slots under the floor" : "Slots missed"]}
      rows={rows}
      markedRow={plans.findIndex(({ key }) => key === subject)}
    />
  );
}

/** The numbers behind the charts. */
export function SlotTable({ comparison }: { comparison: Comparison }): ReactNode {
  const shared = useSharedStyles();
  const plan = subjectOf(comparison);
  const results = slotResults(plan, comparison.study);
  const rows = results
    .slice(0, MOST_SLOTS)
    .map((result, slot) => [
      slotLabel(comparison.study.calendar, slot),
      numberText(plan.staff[slot]),
      result === "quiet" ? "–" : percentText(plan.simulation.serviceLevel[slot]),
      String(RESULT_TEXTS[result] ?? "No arrivals"),
    ]);
  return (
    <>
      <DataTable
        label={`${plan.name}, slot by slot`}
        head={["Slot", "Staff", "Service level", isSpan(comparison.study) ? "Floor" : "Target"]}
        rows={rows}
      />
      {results.length > MOST_SLOTS && (
        <p className={shared.note}>The Slots sheet has all {numberText(results.length)} slots.</p>
      )}
    </>
  );
}
