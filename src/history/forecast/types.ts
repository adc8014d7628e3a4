import type { Estimate } from "../fit/types.ts";

export interface ForecastRequest {
  /** Open days. */
  days: number;
  /** Days since 1970. Left out: the next open day. */
  from?: number;
  /** The days, past and coming, on which the centre is shut. */
  holidays?: number[];
  /** The volume that the days are scaled to. */
  total?: number;
}

export interface ForecastDay {
  date: number;
  /** Seconds after midnight at which its first slot starts. */
  opensAt: number;
  arrivals: number[];
  /** null where the history has no handle times. */
  handleTime: number[] | null;
}

/** How far past forecasts at the same lead were off, beyond chance. Each is absent where the history is too short. */
export interface ForecastErrors {
  forecastError?: Estimate;
  slotError?: Estimate;
  /** Σ|error| ÷ Σ calls by slot on the days tried, beside that of the mean of the six weeks before. */
  missed?: { days: number; ours: number; sixWeekMean: number };
  /** How many open days ahead the forecasts tried were, and the furthest that was asked for. */
  leads?: { first: number; last: number; asked: number };
}

export interface DaysForecast {
  slotSeconds: number;
  /** Each has its own opening hours. Round the clock, the shut days between open ones are here too, with no calls. */
  days: ForecastDay[];
  errors: ForecastErrors;
  /** Whole sentences: what was found (trend, odd days left out, likely holidays), and what the history is too short for. */
  notes: string[];
}
