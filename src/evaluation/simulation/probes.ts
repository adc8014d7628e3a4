import type { Scenario, Stretch } from "../../model/scenario.ts";
import type { StaffingStep } from "../../model/staffing.ts";
import { Census } from "./census.ts";
import type { Headcount } from "./dispatcher.ts";
import { ABOVE_PLAN, COLUMNS, type Logbook, OCCUPANCY, QUEUE, tieSeconds } from "./logbook.ts";
import { Onlookers } from "./onlookers.ts";
import type { SimulationOptions } from "./types.ts";

type ProbeGrid = NonNullable<SimulationOptions["probes"]>;

/** The number of probes before the start of a slot. */
export function probesBefore(scenario: Scenario, grid: ProbeGrid | undefined, slot: number): number {
  return grid
    ? Math.max(0, Math.ceil((slot * scenario.slotSeconds - tieSeconds(scenario) - grid.first) / grid.every))
    : 0;
}

/** The probes at fixed times that fall in one stretch. */
export class StretchProbes {
  readonly onlookers: Onlookers;
  /** One, or none where there are no probes. */
  readonly headcounts: Headcount[] = [];
  private readonly planned: number[] = [];

  constructor({ scenario, from, to }: Stretch, steps: StaffingStep[], grid: ProbeGrid | undefined, firstRow: number) {
    const earlier = probesBefore(scenario, grid, from);
    const count = probesBefore(scenario, grid, to) - earlier;
    const rows = Array.from({ length: count }, (_, probe) => firstRow + earlier + probe);
    this.onlookers = new Onlookers(scenario, rows);
    if (!grid) return;
    // A moment late, so that a probe at a change of staff finds the change made.
    const first = grid.first + earlier * grid.every - from * scenario.slotSeconds + tieSeconds(scenario);
    for (let probe = 0, step = 0; probe < count; probe++) {
      const time = first + probe * grid.every;
      while (step < steps.length - 1 && steps[step].to <= time) step++;
      this.onlookers.times[probe] = time;
      this.planned.push(steps[step].closed ? 0 : steps[step].servers);
    }
    const census = (): Census => new Census(first, grid.every, count);
    this.headcounts.push({ waiting: census(), serving: census() });
  }

  /** Writes down what the settled headcounts were at each probe. */
  report({ cells }: Logbook): void {
    for (const { waiting, serving } of this.headcounts) {
      this.planned.forEach((planned, probe) => {
        const at = this.onlookers.rows[probe] * COLUMNS;
        const busy = serving.countAtStart(probe);
        cells[at + QUEUE] = waiting.countAtStart(probe);
        cells[at + OCCUPANCY] = planned > 0 ? Math.min(1, busy / planned) : 0;
        cells[at + ABOVE_PLAN] = Math.max(0, busy - planned);
      });
    }
  }
}
