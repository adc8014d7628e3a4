import type { Inputs } from "../input/options/options.ts";
import type { CellValue } from "../model/grid.ts";
import type { InputsBySlot } from "../model/settings.ts";
import type { ShiftType } from "../model/shifts.ts";

/** All that a planning sheet starts with. Times are seconds, and lists have a value for each slot. */
export interface PlanContent {
  title: string;
  /** Where the numbers came from, as a sentence. */
  origin: string;
  /** What the reader doubted about them. The copy no longer shows why. */
  warnings?: string[];
  serviceLevel: number;
  targetWait: number;
  /** Infinity: nobody gives up. */
  patience: number;
  /** Those that the functions take in `options`, as they would be typed. */
  options: Inputs;
  shiftTypes: ShiftType[];
  /** Times of day, dates with times, or text such as "Mon 08:00". */
  starts: CellValue[];
  arrivals: number[];
  handleTime: number | number[];
  roster: number[] | null;
  bySlot: InputsBySlot;
  /** Whether each plan takes rounds of simulation. The what-ifs, four plans more, then wait until they are asked for. */
  isSimulated?: boolean;
}
