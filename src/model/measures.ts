import type { LevelBasis } from "./scenario.ts";
import { largest } from "./sums.ts";

export const MEASURES = ["tpod", "serviceLevel", "delayed", "abandoned", "meanWait", "meanQueue", "occupancy"] as const;
export type Measure = (typeof MEASURES)[number];

/** What PERF gives when asked for one measure. Its table holds only `MEASURES`. */
export const SINGLE_MEASURES = [...MEASURES, "asa"] as const;
export type SingleMeasure = (typeof SINGLE_MEASURES)[number];

export const MEASURE_TITLES: Record<SingleMeasure, string> = {
  tpod: "TPoD",
  serviceLevel: "Service level",
  delayed: "Delayed",
  abandoned: "Abandoned",
  meanWait: "Mean wait",
  meanQueue: "Mean queue",
  occupancy: "Occupancy",
  asa: "Speed of answer",
};

/**
 * One value per slot for each measure, never NaN.
 *
 * TPoD, service level, delayed, abandoned and mean (potential) wait are means over the slot's arrivals; where nobody
 * arrives the service level is 1 and the rest are 0. Mean queue and occupancy are means over the slot's time; occupancy
 * counts nobody above the plan, and is 0 without staff. Mean wait and mean queue are Infinity where they have no bound.
 */
export type Measures = Record<Measure, number[]>;

export type JudgeName = "chain" | "simulation" | "formula" | "erlang-a" | "erlang-c";

/** What an engine that follows the queue through time finds besides the measures. One value for each slot. */
export interface Findings {
  /** The speed of answer: the mean wait of the slot's arrivals who are answered. 0 where nobody is. */
  asa: number[];
  /** Those answered in time, of all who arrive, as a phone system counts it. 1 where nobody arrives. */
  offeredLevel: number[];
  /** The mean seconds of work that still wait at the end of a slot after which the centre closes. 0 in other slots. */
  waitingAtClosing: number[];
  /** The standard error of that. 0 unless it is simulated. */
  waitingAtClosingError: number[];
  /** The mean seconds of work that are left of the services under way at that moment. */
  inHandAtClosing: number[];
}

export interface Evaluation extends Measures {
  judge: JudgeName;
  /** The speed of answer, as in `Findings`. Every method but the formula gives it. */
  asa?: number[];
  /** The chain and the simulator give these. The formula and the Erlang methods cannot. */
  findings?: Findings;
  /** How far from the truth the chain's levels may be, where it only approximates the queue. */
  approximateWithin?: number;
}

/** How to write a wait or a queue that has no bound, since cells, CSV and JSON have no Infinity. */
export const UNBOUNDED = "unbounded";

/** What became of a slot's arrivals, each as a share of them. */
export interface Outcomes {
  tpod: number;
  answeredInTime: number;
  abandoned: number;
  /** Gave up within `shortAbandon`. */
  abandonedEarly: number;
}

/** The service level on a basis. Where the basis counts nobody, nobody was served in time: 0. */
export function levelOn(basis: LevelBasis, { tpod, answeredInTime, abandoned, abandonedEarly }: Outcomes): number {
  if (basis === "potential") return 1 - tpod;
  const counted = 1 - { offered: 0, answered: abandoned, net: abandonedEarly }[basis];
  return counted > 1e-12 ? Math.min(1, Math.max(0, answeredInTime / counted)) : 0;
}

/** The measures of slots in which nothing happens. */
export function quietMeasures(slots: number): Measures {
  const entries = MEASURES.map((measure) => [
    measure,
    new Array<number>(slots).fill(measure === "serviceLevel" ? 1 : 0),
  ]);
  return Object.fromEntries(entries) as Measures;
}

function joined<Columns extends Record<keyof Columns, number[]>>(
  parts: Columns[],
  names: readonly (keyof Columns)[],
): Columns {
  return Object.fromEntries(names.map((name) => [name, parts.flatMap((part) => part[name])])) as Columns;
}

/** Joins one engine's evaluations of consecutive stretches. */
export function joinEvaluations(parts: Evaluation[]): Evaluation {
  const [{ judge, findings, asa = findings?.asa }] = parts;
  const approximateWithin = largest(parts.map((part) => part.approximateWithin ?? 0));
  return {
    judge,
    ...joined<Measures>(parts, MEASURES),
    ...(asa && { asa: parts.flatMap((part) => part.asa ?? part.findings!.asa) }),
    ...(findings && {
      findings: joined(
        parts.map((part) => part.findings!),
        Object.keys(findings) as (keyof Findings)[],
      ),
    }),
    ...(approximateWithin > 0 && { approximateWithin }),
  };
}
