import type { Evaluation, Findings, Measure, Measures } from "../../model/measures.ts";

export interface SimulationOptions {
  runs: number;
  /** With the same seed, every plan meets the same people: the same arrivals, patience and work. */
  seed: number;
  /** Also look at the queue at fixed times, as the paper does: at `first`, then `every` seconds until the end. */
  probes?: { first: number; every: number };
}

/** The runs from `from` up to, but not including, `to`. */
export interface Batch {
  from: number;
  to: number;
}

/** Sums over some runs, as plain data that can cross from a worker. Its size does not depend on the runs. */
export interface Tally {
  runs: number;
  sums: Float64Array;
  /** The `levelCounts` of each open day, end to end. */
  levelCounts: Uint32Array;
}

/** A simulated figure with its 95% interval. */
export interface Estimate {
  value: number;
  standardError: number;
  low: number;
  high: number;
}

/** Simulated measures, by slot or by probe, with their 95% intervals. */
export interface Estimates extends Measures {
  standardError: Measures;
  low: Measures;
  high: Measures;
  /** The mean number of people still serving beyond those that the plan has on duty. */
  abovePlan: number[];
  /** How many independent arrivals would give as sure a service level. 0 where nobody is expected. */
  effectiveArrivals: number[];
}

/** What someone arriving at each of `times` would meet, and the queue and occupancy at that moment. */
export interface Probes extends Estimates {
  times: number[];
}

/** A day on which anyone is expected: the slots from `from` up to `to`. The estimates are over all its runs together. */
export interface SimulatedDay {
  from: number;
  to: number;
  serviceLevel: Estimate;
  abandoned: Estimate;
  asa: Estimate;
  /** In how many runs the day's own calls had a level from 0, from 0.5%, from 1% and so on. The last is 100%. */
  levelCounts: number[];
}

export interface Simulation extends Evaluation, Estimates {
  runs: number;
  seed: number;
  findings: Findings;
  /** The measures over the whole range: over all arrivals, all the time, or all the time on duty. */
  totals: Record<Measure, Estimate>;
  /** The speed of answer over the whole range. */
  totalAsa: Estimate;
  /** The standard error of each slot's speed of answer, `findings.asa`. */
  asaError: number[];
  days: SimulatedDay[];
  /** Person-seconds of service given after closing, over the whole range. */
  overtime: Estimate;
  probes?: Probes;
}
