import { distributionOf } from "../model/distributions.ts";
import { levelOn, type Measures } from "../model/measures.ts";
import type { Scenario } from "../model/scenario.ts";
import {
  chanceOfGivingUp,
  chanceOfLonger,
  meanPotentialWait,
  potentialWait,
  type PotentialWait,
} from "./potentialWait.ts";
import { listServing, type Reading } from "./reading.ts";
import { cutIntoSlices } from "./slices.ts";
import { makeCurve, slotMeans, type Curve, type TimeGrid } from "./timeGrid.ts";

export type WaitMeasures = Omit<Measures, "meanQueue" | "occupancy">;

// Where the hazard at the wait is below this share of 1 ÷ patience, the formula hardly sees people give up.
const FAINT_HAZARD = 0.2;

/** The measures that arrivals see. TPoD comes from the reading `atTarget`, the others from `reading`. */
export function waitMeasures(scenario: Scenario, onDuty: number[], atTarget: Reading, reading: Reading): WaitMeasures {
  const { arrivals, targetWait, shortAbandon, levelBasis } = scenario;
  const { grid, hazard } = reading.dynamics;
  const patience = distributionOf(scenario.patience, scenario.patienceSpread);
  const slices = patience.mean === Infinity ? [] : cutIntoSlices(patience, [targetWait, shortAbandon]);
  const longestPatience = slices.at(-1)?.to ?? Infinity;
  const unstaffed = timeUntilStaffed(scenario, onDuty, grid);

  const overArrivals = (source: Reading, measure: (wait: PotentialWait) => number): number[] => {
    const valueAt = (step: number): number =>
      arrivals[Math.floor(step / grid.stepsPerSlot)] > 0
        ? measure(potentialWait(source, step, unstaffed[step], longestPatience))
        : 0;
    return slotMeans(grid, makeCurve(grid, valueAt));
  };
  // The three limits of time that are asked for often take in the same slices, and each integral is slow.
  const bySliceCount = new Map<number, number[]>();
  const givingUpWithin = (seconds: number): number[] => {
    const impatient = slices.filter(({ to }) => to <= seconds);
    const shares =
      bySliceCount.get(impatient.length) ?? overArrivals(reading, (wait) => chanceOfGivingUp(wait, impatient));
    bySliceCount.set(impatient.length, shares);
    return shares;
  };

  const tpod = overArrivals(atTarget, (wait) => chanceOfLonger(wait, targetWait));
  const held = overArrivals(reading, (wait) => chanceOfLonger(wait, 0));
  const losses = givingUpWithin(Infinity);
  const isFaint = slices.length > 0 && hazard * patience.mean < FAINT_HAZARD;
  const abandoned = isFaint ? balanced(scenario, onDuty, losses, held) : losses;
  const [inTime, early] = [givingUpWithin(targetWait), givingUpWithin(shortAbandon)];
  const stillWaiting = patience.tail(targetWait);
  return {
    tpod,
    serviceLevel: tpod.map((late, slot) =>
      levelOn(levelBasis, {
        tpod: late,
        answeredInTime: 1 - inTime[slot] - stillWaiting * late,
        abandoned: abandoned[slot],
        abandonedEarly: early[slot],
      }),
    ),
    delayed: held.map((share, slot) => Math.max(share, tpod[slot])),
    abandoned,
    meanWait: overArrivals(reading, meanPotentialWait),
  };
}

/** While there is a line all the staff are serving, so no more can be lost than they leave over. */
function balanced(scenario: Scenario, onDuty: number[], abandoned: number[], delayed: number[]): number[] {
  const { arrivals, handleTime, slotSeconds } = scenario;
  return abandoned.map((share, slot) => {
    if (share === 0) return 0;
    const capacity = (onDuty[slot] * slotSeconds) / handleTime[slot];
    return Math.min(share, Math.max(0, 1 - (delayed[slot] * capacity) / arrivals[slot]));
  });
}

/** The seconds from the middle of each step until anyone serves: 0 if someone does now, Infinity if nobody will. */
function timeUntilStaffed(scenario: Scenario, onDuty: number[], grid: TimeGrid): Curve {
  const { slots, stepsPerSlot, stepSeconds, cyclic } = grid;
  const { serving } = listServing(scenario, onDuty);
  const first = serving.findIndex((people) => people > 0);
  let next = cyclic && first >= 0 ? slots + first : Infinity;
  const nextStaffed = new Array<number>(slots);
  for (let slot = slots - 1; slot >= 0; slot--) {
    if (serving[slot] > 0) next = slot;
    nextStaffed[slot] = next;
  }
  const stepsLeft = (step: number): number => nextStaffed[Math.floor(step / stepsPerSlot)] * stepsPerSlot - step - 0.5;
  return makeCurve(grid, (step) => Math.max(0, stepsLeft(step)) * stepSeconds);
}
