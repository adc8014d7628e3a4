export const METHODS = ["refined", "formula", "erlang-a", "erlang-c"] as const;
export type Method = (typeof METHODS)[number];

export const ROUNDINGS = ["up", "nearest", "down", "none"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const PRICES = ["level", "wait"] as const;
export type PriceOf = (typeof PRICES)[number];

export const LEVEL_SPANS = ["slot", "day", "range"] as const;
export type LevelSpan = (typeof LEVEL_SPANS)[number];

/** The columns of the `bySlot` table, with a value for every slot. Each replaces the option of its name. */
export interface InputsBySlot {
  open?: boolean[];
  /** null: the level that was given for all slots. */
  serviceLevel?: (number | null)[];
  shrinkage?: number[];
  minStaff?: number[];
  maxStaff?: number[];
}

/** How to plan and judge, as the user gave it. What may differ by slot is read through a `Target` and `SlotRules`. */
export interface Settings {
  method: Method;
  rounding: Rounding;
  levelOver: LevelSpan;
  /** null: 20 points under the level. */
  slotFloor: number | null;
  /** Infinity is no cap. */
  maxAsa: number;
  /** 1 is no cap. */
  maxAbandoned: number;
  confidence: number | null;
  /** A budget of paid hours for the range. */
  staffHours: number | null;
  /** The share of paid people who are not on duty. */
  shrinkage: number;
  /** The share of their time in which people on duty take no work. */
  unavailable: number;
  /** 1 is no cap. */
  maxOccupancy: number;
  /** The fewest people on duty in a slot with arrivals. */
  minStaff: number;
  /** The most people on duty. Infinity is no cap. */
  maxStaff: number;
  /** The seconds for which the last people may stay on to start what waits at closing. Infinity is no limit. */
  overtime: number;
  bySlot: InputsBySlot;
  /** The paid hours of one full-time person in a week. */
  fteHours: number;
  hourlyCost: number | null;
  priceOf: PriceOf;
  /** Simulated runs. null leaves the number to the size of the scenario. */
  runs: number | null;
  seed: number;
}

export const DEFAULT_SETTINGS: Settings = {
  method: "refined",
  rounding: "up",
  levelOver: "slot",
  slotFloor: null,
  maxAsa: Infinity,
  maxAbandoned: 1,
  confidence: null,
  staffHours: null,
  shrinkage: 0,
  unavailable: 0,
  maxOccupancy: 1,
  minStaff: 0,
  maxStaff: Infinity,
  overtime: 900,
  bySlot: {},
  fteHours: 40,
  hourlyCost: null,
  priceOf: "level",
  runs: null,
  seed: 1,
};
