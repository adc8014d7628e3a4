/** The labels by which a planning sheet is read back. Workbooks that users have saved hold them, so they must not change. */
export const LABELS = {
  serviceLevel: "Service level",
  targetWait: "Target wait",
  handleTime: "Handle time",
  patience: "Patience",
  /** The first and the last row of the options that every formula is given. */
  firstOption: "Shrinkage",
  lastOption: "Measure",
  /** Format 1 only. */
  slotLength: "Slot length (minutes)",
  shiftTypes: "Shift types",
  slots: "Slot by slot",
  start: "Start",
  arrivals: "Arrivals",
  /** From format 2 on: the column, and the input for the slots in which it is blank. */
  aht: "AHT",
  usualAht: "AHT, if not by slot",
  roster: "Your roster",
  need: "Need",
  floor: "Floor",
  /** Each of the reader's warnings starts with this. */
  warning: "When the forecast was read: ",
} as const;

/** The titles of the columns that the functions take as `bySlot`. */
export const BY_SLOT_LABELS = {
  open: "Open",
  serviceLevel: "Service level target",
  shrinkage: "Shrinkage",
  minStaff: "Min staff",
  maxStaff: "Max staff",
} as const;

export const TIME_UNITS = { seconds: 1, minutes: 60 } as const;
export type TimeUnit = keyof typeof TIME_UNITS;

export const withUnit = (label: string, unit: TimeUnit): string => `${label} (${unit})`;
