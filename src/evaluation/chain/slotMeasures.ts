import { levelOn, type SingleMeasure } from "../../model/measures.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { Volume } from "./volumes.ts";

/** The places of a slot's means. Those before `busy` are over its arrivals, and the rest over its time or at its end. */
export const MEANS = {
  late: 0,
  goneInTime: 1,
  goneEarly: 2,
  gone: 3,
  delayed: 4,
  wait: 5,
  answeredWait: 6,
  busy: 7,
  queue: 8,
  queueAtEnd: 9,
  busyAtEnd: 10,
} as const;

const toShare = (value: number): number => Math.min(1, Math.max(0, value));

/** The means over all volumes, from those at each. More people see a busy slot than a quiet one. */
export function overVolumes(byVolume: number[][], volumes: Volume[]): number[] {
  if (volumes.length === 1) return byVolume[0];
  return byVolume[0].map((_, place) =>
    volumes.reduce(
      (mean, { factor, weight }, index) => mean + weight * (place < MEANS.busy ? factor : 1) * byVolume[index][place],
      0,
    ),
  );
}

export function slotMeasures(
  { levelBasis, targetWait, patience, arrivals }: Scenario,
  slot: number,
  means: number[],
  onDuty: number,
): Record<SingleMeasure | "offeredLevel", number> {
  const tpod = toShare(means[MEANS.late]);
  const abandoned = toShare(means[MEANS.gone]);
  const abandonedEarly = toShare(means[MEANS.goneEarly]);
  const answeredInTime = toShare(1 - means[MEANS.goneInTime] - Math.exp(-targetWait / patience) * tpod);
  return {
    tpod,
    serviceLevel: arrivals[slot] > 0 ? levelOn(levelBasis, { tpod, answeredInTime, abandoned, abandonedEarly }) : 1,
    delayed: toShare(means[MEANS.delayed]),
    abandoned,
    meanWait: Math.max(0, means[MEANS.wait]),
    meanQueue: Math.max(0, means[MEANS.queue]),
    occupancy: onDuty > 0 ? toShare(means[MEANS.busy] / onDuty) : 0,
    asa: abandoned < 1 - 1e-6 ? Math.max(0, means[MEANS.answeredWait] / (1 - abandoned)) : 0,
    offeredLevel: answeredInTime,
  };
}
