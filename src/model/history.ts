import type { LevelBasis } from "./scenario.ts";

/** What a phone system reports of each interval. Times are seconds, and shares are fractions. */
export const HISTORY_COLUMNS = [
  "answered",
  "answeredInTime",
  "serviceLevel",
  "abandoned",
  "asa",
  "timeToAbandon",
  "handleTime",
  "agents",
] as const;
export type HistoryColumn = (typeof HISTORY_COLUMNS)[number];

/** The calls of one day in a log, one entry for each. It holds nothing that names a person. */
export interface Calls {
  /** The slot in which the call came. */
  slot: Uint16Array;
  /** Until it was answered, or the caller gave up. */
  wait: Float32Array;
  /** 1 where it was answered, and 0 where the caller gave up. */
  answered: Uint8Array;
  /** NaN where it was not answered, or the log does not say. */
  handleTime: Float32Array;
}

/**
 * One past day, with a value for every slot of the history's day. A column that the history lacks is absent on all days,
 * and null is a value that one interval lacks. An interval that the history leaves out has 0 offered.
 */
export interface HistoryDay extends Partial<Record<HistoryColumn, (number | null)[]>> {
  /** Days since 1970. */
  date: number;
  offered: number[];
  /** Only from a log. A log has no `answeredInTime`, since its calls give that for any wait. */
  calls?: Calls;
}

/** What happened at a centre, from an interval report or a call log. */
export interface History {
  slotSeconds: number;
  /** Seconds after midnight at which each day's first slot starts. */
  opensAt: number;
  /** In order of date, and all with the same number of slots. */
  days: HistoryDay[];
  /** The wait and the basis that a report's level counts, where its header or its figures show them. */
  levelWait: number | null;
  levelBasis: LevelBasis | null;
  /** Whether `agents` was worked out from who took calls in a log, and not read from log-in times. */
  agentsInferred: boolean;
}
