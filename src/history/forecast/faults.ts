import type { HistoryDay } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import { median, robustDeviation, sumWhere } from "./statistics.ts";

/** No calls where this many were due is not chance. */
const SILENT_CALLS = 12;
/** A slot is wild if it is this many deviations off, and also outside these multiples of what was due. */
const WILD = { deviations: 5, above: 2.5, below: 0.3 };
const REFERENCE_DAYS = 20;

export interface Screened {
  /** Each slot's share of a recent day that is open in all of them. */
  reference: number[];
  /** For each day and slot, whether its count says anything of demand. */
  isSound: boolean[][];
}

/** Marks the runs of slots without calls in which at least `least` were due. */
export function findSilence(calls: number[], due: number[], least: number): boolean[] {
  const isSilent = calls.map(() => false);
  let [first, missed] = [0, 0];
  for (let slot = 0; slot <= calls.length; slot++) {
    if (calls[slot] === 0) missed += due[slot];
    else {
      if (missed >= least) isSilent.fill(true, first, slot);
      [first, missed] = [slot + 1, 0];
    }
  }
  return isSilent;
}

/** The day's calls had all its slots been sound. */
export const scaleToWholeDay = (calls: number[], reference: number[], isSound: boolean[]): number =>
  sumWhere(calls, isSound) / (sumWhere(reference, isSound) || 1);

function refineReference(days: HistoryDay[], { reference, isSound }: Screened): number[] {
  const [calls, exposure] = [reference.map(() => 0), reference.map(() => 0)];
  for (let index = Math.max(0, days.length - REFERENCE_DAYS); index < days.length; index++) {
    const volume = scaleToWholeDay(days[index].offered, reference, isSound[index]);
    days[index].offered.forEach((count, slot) => {
      if (!isSound[index][slot]) return;
      calls[slot] += count;
      exposure[slot] += volume;
    });
  }
  const rates = calls.map((count, slot) => count / (exposure[slot] || 1));
  const whole = sum(rates);
  return whole > 0 ? rates.map((rate) => rate / whole) : reference;
}

/** On the scale of square roots, chance gives a count a deviation of 1. */
const stray = (calls: number, due: number): number => 2 * (Math.sqrt(calls + 3 / 8) - Math.sqrt(due + 3 / 8));

/** A day's volume by its middle slot, which a burst or a trickle does not move. Small counts have no useful middle. */
function findUsualVolume(calls: number[], reference: number[], isSound: boolean[]): number {
  const volume = scaleToWholeDay(calls, reference, isSound);
  const busy = reference.flatMap((share, slot) => (isSound[slot] && share * volume >= 10 ? [calls[slot] / share] : []));
  return (busy.length >= 5 && median(busy)) || volume;
}

/** Takes out the bursts and trickles that the same weekday does not show in the weeks around. */
function withoutWildSlots(days: HistoryDay[], { reference, isSound }: Screened): boolean[][] {
  const volumes = days.map(({ offered }, index) => findUsualVolume(offered, reference, isSound[index]));
  const strays: number[] = [];
  for (let index = Math.max(0, days.length - 3 * REFERENCE_DAYS); index < days.length; index++)
    reference.forEach((share, slot) => {
      if (isSound[index][slot] && share > 0) strays.push(stray(days[index].offered[slot], share * volumes[index]));
    });
  const limit = WILD.deviations * Math.max(1, robustDeviation(strays));
  const isWild = (calls: number, due: number): boolean =>
    (calls > WILD.above * due || calls < WILD.below * due) && Math.abs(stray(calls, due)) > limit;
  const places = new Map(days.map(({ date }, index) => [date, index]));
  return days.map(({ date, offered }, index) => {
    const alike = [-21, -14, -7, 7, 14, 21].flatMap((away) => places.get(date + away) ?? []);
    return offered.map((calls, slot) => {
      if (!isSound[index][slot] || !isWild(calls, reference[slot] * volumes[index])) return isSound[index][slot];
      const shares = alike.map((other) => days[other].offered[slot] / (volumes[other] || 1));
      return shares.length === 0 || !isWild(calls, median(shares) * volumes[index]);
    });
  });
}

/** Finds the slots that an outage, an early close, an export in mid-day or a burst of redials has spoilt. */
export function screenSlots(days: HistoryDay[]): Screened {
  const slots = days[0].offered.length;
  let screened: Screened = {
    reference: Array<number>(slots).fill(1 / slots),
    isSound: days.map(({ offered }) => offered.map(() => true)),
  };
  // What was due depends on what is sound, and the other way round.
  for (let round = 0; round < 2; round++) {
    const reference = refineReference(days, screened);
    const isSound = days.map(({ offered }, index) => {
      const volume = scaleToWholeDay(offered, reference, screened.isSound[index]);
      const due = reference.map((share) => share * volume);
      return findSilence(offered, due, SILENT_CALLS).map((isSilent) => !isSilent);
    });
    screened = { reference, isSound: withoutWildSlots(days, { reference, isSound }) };
  }
  return { ...screened, reference: refineReference(days, screened) };
}
