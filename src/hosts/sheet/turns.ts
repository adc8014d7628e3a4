import type { IUnitRange } from "@univerjs/presets";

/** Once a calculation has waited this long for its calls, what it has is worth showing. */
const PATIENCE_MILLISECONDS = 2000;
/** Enough for a planning sheet's chain. A slow cell that is volatile would put the others off for ever. */
const MOST_BREAKS = 6;

/**
 * Univer shows nothing until it has calculated every cell. So after a slow call, the calls that remain are put off to a
 * calculation of their own, and a sheet fills in step by step.
 */
export class Turns {
  private readonly served = new Set<string>();
  private readonly putOff = new Map<string, IUnitRange>();
  private waited = 0;
  private breaks = 0;

  constructor(private readonly now = (): number => performance.now()) {}

  /** The result of `call`, or null if its cell has to wait. */
  async take<Result>(cell: IUnitRange, call: () => Promise<Result>): Promise<Result | null> {
    const key = JSON.stringify(cell);
    if (this.waited > PATIENCE_MILLISECONDS && this.breaks < MOST_BREAKS && !this.served.has(key)) {
      this.putOff.set(key, cell);
      return null;
    }
    this.served.add(key);
    const began = this.now();
    const result = await call();
    this.waited += this.now() - began;
    return result;
  }

  startCalculation(): void {
    this.served.clear();
    this.waited = 0;
  }

  /** The cells to calculate next. */
  endCalculation(): IUnitRange[] {
    const cells = [...this.putOff.values()];
    this.putOff.clear();
    this.breaks = cells.length > 0 ? this.breaks + 1 : 0;
    return cells;
  }
}
