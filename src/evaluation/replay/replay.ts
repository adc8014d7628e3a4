import type { Scenario } from "../../model/scenario.ts";
import { staffingSteps, stepAfterEnd } from "../../model/staffing.ts";
import { largest } from "../../model/sums.ts";
import { Census } from "../simulation/census.ts";
import { Seats, Servers } from "../simulation/servers.ts";
import type { KnownCalls } from "./knownCalls.ts";

/** What became of one slot's calls: means over the runs. */
export interface Replayed {
  answeredInTime: number;
  /** Their potential wait was beyond the target wait. */
  late: number;
  abandoned: number;
  abandonedEarly: number;
  /** The seconds that those who were answered waited, in all. */
  answerWait: number;
}

/** `unevenness` is how far the work that people get through strays from slot to slot, as a share of its mean. */
export type ReplayedQueue = Scenario & { unevenness: number };

function playSlot(scenario: ReplayedQueue, servers: Servers, calls: KnownCalls, slot: number, run: number): Replayed {
  const { targetWait, shortAbandon, unevenness, patience: meanPatience } = scenario;
  const { count, arrival, service, patience } = calls;
  const opens = slot * scenario.slotSeconds;
  const nobodyGivesUp = meanPatience === Infinity;
  const slowness = Math.exp(unevenness * calls.pace[run] + unevenness ** 2 / 2);
  let answeredInTime = 0;
  let late = 0;
  let abandoned = 0;
  let abandonedEarly = 0;
  let answerWait = 0;
  for (let call = run * count; call < (run + 1) * count; call++) {
    const comes = opens + arrival[call];
    const start = servers.potentialStart(comes);
    const wait = start - comes;
    const willWait = nobodyGivesUp ? Infinity : meanPatience * patience[call];
    if (wait > targetWait) late++;
    if (wait > willWait) {
      abandoned++;
      if (willWait <= shortAbandon) abandonedEarly++;
    } else if (start < Infinity) {
      servers.occupyUntil(start + slowness * service[call - abandoned]);
      answerWait += wait;
      if (wait <= targetWait) answeredInTime++;
    }
  }
  return { answeredInTime, late, abandoned, abandonedEarly, answerWait };
}

/**
 * Plays one stretch of the past again, from empty. The other engines take a slot's arrivals and handle time as
 * expectations and add chance to them. Here they are what happened, with their chance already in them.
 */
export function replay(scenario: ReplayedQueue, working: number[], calls: KnownCalls[], runs: number): Replayed[] {
  const steps = staffingSteps(scenario, working);
  const seats = new Seats(Math.ceil(largest(working, 1)));
  const servers = new Servers([...steps, stepAfterEnd(steps)], null, new Census(0, 1, 0), seats);
  const means = calls.map(() => ({ answeredInTime: 0, late: 0, abandoned: 0, abandonedEarly: 0, answerWait: 0 }));
  for (let run = 0; run < runs; run++) {
    servers.reset();
    means.forEach((mean, slot) => {
      const played = playSlot(scenario, servers, calls[slot], slot, run);
      mean.answeredInTime += played.answeredInTime / runs;
      mean.late += played.late / runs;
      mean.abandoned += played.abandoned / runs;
      mean.abandonedEarly += played.abandonedEarly / runs;
      mean.answerWait += played.answerWait / runs;
    });
  }
  return means;
}
