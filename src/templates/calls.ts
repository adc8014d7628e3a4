import type { Area } from "../report/sheet.ts";
import { fixed } from "./cells.ts";
import { type InputCells, inSeconds } from "./inputs.ts";
import type { SlotTable } from "./slots.ts";

type Staff = "cover" | "roster";

/** The sheet's calls of the worksheet functions, without their "=". Ranges are named in full: not every host knows `C1#`. */
export class Calls {
  private readonly slots: SlotTable;
  private readonly inputs: InputCells;

  constructor(slots: SlotTable, inputs: InputCells) {
    this.slots = slots;
    this.inputs = inputs;
  }

  need(): string {
    return `TTGA.STAFF(${this.queue(true)})`;
  }

  /**
   * Unlike SHIFTS, SCHEDULE follows the target itself. It starts from the same plan as the need, and waits for that
   * cell, so that a host which calculates one cell at a time fills the need in first.
   */
  shifts(types: Area): string {
    const { slots, inputs } = this;
    const tables = [slots.used("starts"), fixed(types), fixed(inputs.options), slots.usedBySlot ?? []].flat();
    const need = fixed({ ...slots.columns.need, rows: 1 });
    return `IF(COUNT(${need})=0,${need},TTGA.SCHEDULE(${this.demand(true)},${tables.join(",")}))`;
  }

  cover(schedule: Area): string {
    return `TTGA.COVER(${fixed(schedule)},${this.slots.used("starts")})`;
  }

  judge(name: "PERF" | "SUMMARY" | "WHATIF", staff: Staff): string {
    return this.shown(staff, `TTGA.${name}(${this.slots.used(staff)},${this.queue(name !== "PERF")})`);
  }

  /** What concerns the manager's roster shows nothing until there is one. */
  shown(staff: Staff, figure: string): string {
    return staff === "cover" ? figure : `IF(SUM(${fixed(this.slots.columns.roster)})=0,"",${figure})`;
  }

  /** The slot length is left out, since the starts give it. */
  private queue(withLevel: boolean): string {
    const { inputs, slots } = this;
    return [this.demand(withLevel), "", fixed(inputs.options), slots.usedBySlot ?? "", slots.used("starts")].join(",");
  }

  private demand(withLevel: boolean): string {
    const { inputs, slots } = this;
    const aht = slots.used("aht");
    return [
      slots.used("arrivals"),
      inSeconds(`IF(${aht}="",${fixed(inputs.usualAht)},${aht})`, inputs),
      inSeconds(fixed(inputs.targetWait), inputs),
      ...(withLevel ? [fixed(inputs.serviceLevel)] : []),
      inSeconds(fixed(inputs.patience), inputs),
    ].join(",");
  }
}
