import { InputError } from "../model/errors.ts";

export const LIMITS = {
  /** A leap year of 5-minute slots is 105,408. */
  slots: 120_000,
  /** People kept busy by one slot's arrivals. */
  workload: 25_000,
  /** People in one slot of a given plan, which may include shrinkage. */
  staff: 100_000,
  fileBytes: 60_000_000,
  /** A log that is a text file is read a piece at a time, and so may be larger. */
  logBytes: 500_000_000,
  calls: 3_000_000,
  unpackedBytes: 250_000_000,
  rows: 2_000_000,
  cells: 20_000_000,
} as const;

export const countText = (count: number): string => Math.round(count).toLocaleString("en-GB");

export function slotLimitError(subject: string): InputError {
  return new InputError(
    `${subject} has more than the limit of ${countText(LIMITS.slots)} slots. Plan a shorter period, or use longer slots.`,
  );
}

export function checkSlotCount(slots: number, subject: string): void {
  if (slots > LIMITS.slots) throw slotLimitError(subject);
}

/** Call it before reading a file, so that one too large costs no memory. */
export function checkFileSize(bytes: number, fileName: string, most: number = LIMITS.fileBytes): void {
  if (bytes <= most) return;
  const advice =
    most === LIMITS.logBytes
      ? "Export a shorter period, or fewer columns."
      : "Save the forecast in a file of its own. A call log saved as CSV may be larger, and goes to ttga forecast.";
  throw new InputError(`${fileName} is larger than the limit of ${most / 1e6} MB. ${advice}`);
}

export function checkTableSize(rows: number, cells: number, subject: string): void {
  if (rows <= LIMITS.rows && cells <= LIMITS.cells) return;
  const limit = rows > LIMITS.rows ? `${countText(LIMITS.rows)} rows` : `${countText(LIMITS.cells)} cells`;
  throw new InputError(`${subject} has more than the limit of ${limit}. Keep only the rows and columns to plan from.`);
}
