import { normalDensity, normalQuantile } from "../../model/normal.ts";
import type { Scenario } from "../../model/scenario.ts";

/** Set so that, in the trials of docs/accuracy.md, no slot's error passed 0.015 where the estimate did not. */
const WEIGHTS = { line: 0.031, fall: 0.1, wait: 0.1, change: 0.015, changeAmongFew: 0.025 };

/** The logarithm of each slot's handle time over that of the work before it. 0 where nobody arrives. */
function handleTimeChanges({ arrivals, handleTime, start }: Scenario): number[] {
  let before = start === "cyclic" ? arrivals.findLastIndex(Boolean) : arrivals.findIndex(Boolean);
  return arrivals.map((count, slot) => {
    if (count === 0) return 0;
    const change = Math.log(handleTime[slot] / handleTime[before]);
    before = slot;
    return change;
  });
}

/**
 * An estimate of how far each slot's level may be off for running at one mix of handle times. The mix is only right on
 * average for those who wait while the handle time changes. So the error grows with that change, with the line at that
 * moment beside its own noise, and with the target wait. It is larger among few people, and it is greatest where the level is near a half.
 */
export function handleMixErrors(scenario: Scenario, queueAtEnd: number[], onDuty: number[], tpod: number[]): number[] {
  const { arrivals, handleTime, slotSeconds, targetWait, patience } = scenario;
  let misjudged = 0;
  let recentChange = 0;
  return handleTimeChanges(scenario).map((change, slot) => {
    // A fall in staff makes a line too, though a brief one.
    const fall = Math.max(0, onDuty.at(slot - 1)! - onDuty[slot]);
    const queue =
      slot > 0 || scenario.start === "cyclic" ? Math.max(0, queueAtEnd.at(slot - 1)!) + WEIGHTS.fall * fall : 0;
    const people = Math.max(1, onDuty[slot]);
    const lasting = Math.exp(-slotSeconds / (handleTime[slot] * (1 + queue / people)));
    misjudged = lasting * misjudged + queue * change;
    recentChange = Math.max(lasting * recentChange, Math.abs(change));
    if (arrivals[slot] === 0) return 0;
    // Where people give up, the line soon forgets.
    const shareOfSlot = Math.min(1, Math.max(patience, handleTime[slot]) / slotSeconds);
    const atHalf =
      (WEIGHTS.line * shareOfSlot * Math.abs(misjudged)) / Math.sqrt(people + queue) +
      recentChange *
        (WEIGHTS.change + WEIGHTS.changeAmongFew / Math.sqrt(people) + (WEIGHTS.wait * targetWait) / handleTime[slot]);
    // A level that seems sure may be less so by as much as the error itself.
    const z = Math.abs(normalQuantile(Math.min(1 - 1e-9, Math.max(1e-9, tpod[slot]))));
    return (atHalf * normalDensity(Math.max(0, z - 5 * atHalf))) / normalDensity(0);
  });
}
