import type { HistoryColumn } from "../../model/history.ts";
import type { LevelBasis, Shape } from "../../model/scenario.ts";

export interface FitRequest {
  /** The user's own. It is used where the history's level does not count another. */
  targetWait: number;
  /** What the user says that the report's level counts. Each wins over what the history shows. */
  reportWait?: number;
  reportBasis?: LevelBasis;
  /** For a history without handle times. */
  handleTime?: number;
  /** Days since 1970 on which the centre was shut. */
  holidays?: number[];
  /** How many of the last days the back-test holds back. Left out: half, rounded down. */
  testDays?: number;
  seed: number;
}

/** A fitted value with its 95% interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** The options that a history can give, by their names in a formula. */
export type FittedName = "patience" | "unavailable" | "handleScv" | "patienceScv" | "forecastError" | "slotError";

export interface SetAsideDay {
  date: number;
  /** Goes on from the date: "had calls but no agents from 10:00 to 12:30". */
  reason: string;
}

/** A value that is left out, and why. */
export interface Unfitted {
  name: FittedName;
  /** Any of these would give it. Empty where no column would. */
  wants: (HistoryColumn | "calls")[];
  /** A whole sentence for the user. */
  text: string;
}

/** Something that makes a fit less than believable, as a whole sentence with its figure. */
export interface Doubt {
  kind: "short" | "unbelievable" | "assumed";
  text: string;
}

export interface Fit {
  values: Partial<Record<FittedName, Estimate>>;
  shapes: { handleShape?: Shape; patienceShape?: Shape };
  /** How far the work that people get through strays from interval to interval. A plan takes it in `slotError`. */
  unevenness?: number;
  unfitted: Unfitted[];
  doubts: Doubt[];
  setAside: SetAsideDay[];
  /** The dates that the values come from. */
  days: number[];
  /** What the level that was matched counts. null where the history has no level. */
  level: { wait: number; basis: LevelBasis } | null;
}

/** Who predicts: the fitted model, Erlang C, and Erlang A with everybody available. */
export const PREDICTORS = ["fitted", "erlangC", "erlangA"] as const;
export type Predictor = (typeof PREDICTORS)[number];

/** A day or an interval, as it was and as predicted. null where nobody called or the history does not say. */
export interface TestedSpan {
  offered: number;
  level: Record<"actual" | Predictor, number | null>;
  abandoned: Record<"actual" | Predictor, number | null>;
}

export interface TestedDay extends TestedSpan {
  date: number;
  /** One for each slot of the history's day. */
  slots: TestedSpan[];
}

/** Mean errors, as fractions. Bias is predicted less actual. */
export interface Misses {
  levelByDay: number;
  levelBySlot: number;
  levelBias: number;
  /** null for Erlang C, and where the history has no abandoned calls. */
  abandonedByDay: number | null;
}

export interface Backtest {
  /** The fit on the earlier days alone. */
  fit: Fit;
  days: TestedDay[];
  misses: Record<Predictor, Misses>;
  /** The miss in level by day that chance alone would give, were the fitted model true. */
  chanceByDay?: number;
}

/** The fit on all days, and its test. Where there can be no test, `untested` says why in a whole sentence. */
export type ProvedFit = { fit: Fit } & ({ backtest: Backtest } | { backtest: null; untested: string });
