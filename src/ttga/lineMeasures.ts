import { distributionOf } from "../model/distributions.ts";
import type { Measures } from "../model/measures.ts";
import type { Scenario } from "../model/scenario.ts";
import { largest } from "../model/sums.ts";
import { chanceAbove, meanExcess } from "./gaussian.ts";
import { convolvePresence, type Stay } from "./presence.ts";
import type { Reading } from "./reading.ts";
import { cutIntoSlices } from "./slices.ts";
import { curveBehind, makeCurve, slotMeans, type Curve, type TimeGrid } from "./timeGrid.ts";

export type LineMeasures = Pick<Measures, "meanQueue" | "occupancy">;

/** The measures over a slot's time, from a normal number in the system, X. */
export function lineMeasures(scenario: Scenario, onDuty: number[], reading: Reading): LineMeasures {
  const { arrivals, handleTime, patience, slotSeconds } = scenario;
  const { grid, service } = reading.dynamics;
  const [lead, deviation, workload] = [reading.lead, reading.deviation, service.present].map((curve) =>
    curveBehind(grid, curve, reading.wait),
  );
  const recent = recentArrivals(scenario, grid, reading.wait);
  const offeredLoad = (slot: number): number => (arrivals[slot] * handleTime[slot]) / slotSeconds;

  const queue = new Float64Array(grid.steps);
  const busyShare = makeCurve(grid, (step) => {
    const slot = Math.floor(step / grid.stepsPerSlot);
    const staff = onDuty[slot];
    if (staff === 0 && arrivals[slot] === 0) return 0;
    // The formula has nobody served until the first wait is up. Any staff there are have been serving already.
    const time = (step + 0.5) * grid.stepSeconds;
    const started = grid.cyclic || time >= reading.wait;
    const ahead = started ? lead[step] : staff * (1 + time / handleTime[slot]);
    const inSystem = {
      mean: staff + recent.mean[step] - ahead,
      deviation: Math.sqrt(deviation[step] ** 2 + recent.variance[step]),
    };
    queue[step] = meanExcess(inSystem, staff);
    if (staff === 0) return 0;
    // With spare staff and patient callers X sinks far below the work in hand, which is done all the same.
    const inTime = 1 - chanceAbove({ mean: -lead[step], deviation: deviation[step] }, 0);
    const inHand = started ? workload[step] : Math.min(recent.mean[step], offeredLoad(slot));
    const busy = Math.max(meanExcess(inSystem, 0) - queue[step], inTime * Math.min(staff, inHand));
    return Math.min(1, busy / staff);
  });

  // The line is never longer than if nobody were served.
  const peakRate = largest(arrivals) / slotSeconds;
  const longestLine = peakRate === 0 ? 0 : peakRate * patience;
  return {
    meanQueue: slotMeans(grid, queue).map((length) => Math.min(length, longestLine)),
    occupancy: slotMeans(grid, busyShare),
  };
}

/**
 * Those who came within the last `wait` seconds and have not given up: mean ∫ λ F̄, and variance ∫ λ F̄ [(c² − 1) F̄ + 1].
 * F̄² is the tail of the lesser of two patiences.
 */
function recentArrivals(scenario: Scenario, grid: TimeGrid, wait: number): { mean: Curve; variance: Curve } {
  const patience = distributionOf(scenario.patience, scenario.patienceSpread);
  const slices = patience.mean === Infinity ? [] : cutIntoSlices(patience, [wait]).filter(({ to }) => to <= wait);
  const rates = scenario.arrivals.map((count) => count / scenario.slotSeconds);
  const [mean, pairs] = [1, 2].map((power) => {
    const tail = (seconds: number): number => patience.tail(seconds) ** power;
    const stays: Stay[] = slices.map(({ from, to, mean }) => ({ share: tail(from) - tail(to), mean }));
    stays.push({ share: tail(slices.at(-1)?.to ?? 0), mean: wait });
    return convolvePresence(grid, rates, stays).present;
  });
  const variance = makeCurve(grid, (step) => Math.max(0, mean[step] + (scenario.arrivalScv - 1) * pairs[step]));
  return { mean, variance };
}
