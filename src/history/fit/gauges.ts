import type { Replayed } from "../../evaluation/replay/replay.ts";
import { levelOn } from "../../model/measures.ts";
import type { LevelBasis } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import type { PastDay, PastSlot } from "./pastDays.ts";

/** A figure that a replay should get right, as an amount that adds up over slots and rises as service gets worse. */
export interface Gauge {
  /** Goes on from "the history's". */
  title: string;
  actual(slot: PastSlot): number | null;
  replayed(played: Replayed, slot: PastSlot): number;
}

export const countsFor = ({ counted, offered }: PastSlot): number => counted ?? offered;

/** A replayed slot's level, and its weight. Where the history does not say whom it counted, both go by calls offered. */
export function weighLevel(played: Replayed, slot: PastSlot, basis: LevelBasis): { level: number; weight: number } {
  const { offered } = slot;
  const level = levelOn(basis, {
    tpod: played.late / offered,
    answeredInTime: played.answeredInTime / offered,
    abandoned: played.abandoned / offered,
    abandonedEarly: played.abandonedEarly / offered,
  });
  const uncounted = { potential: 0, offered: 0, answered: played.abandoned, net: played.abandonedEarly }[basis];
  return { level, weight: slot.counted === null ? offered : offered - uncounted };
}

/** The calls that were not answered in time. */
export const levelGauge = (basis: LevelBasis): Gauge => ({
  title: "service level",
  actual: (slot) => (slot.level === null ? null : slot.offered - slot.level * countsFor(slot)),
  replayed(played, slot) {
    const { level, weight } = weighLevel(played, slot, basis);
    return slot.offered - level * weight;
  },
});

export const ASA_GAUGE: Gauge = {
  title: "ASA",
  actual: (slot) => slot.answerWait,
  replayed: (played) => played.answerWait,
};

export const ABANDONED_GAUGE: Gauge = {
  title: "abandoned calls",
  actual: (slot) => slot.abandoned,
  replayed: (played) => played.abandoned,
};

/** null where no slot has the figure. */
export function totalActual(days: PastDay[], actual: Gauge["actual"]): number | null {
  const known = days.flatMap(({ slots }) => slots.flatMap((slot) => actual(slot) ?? []));
  return known.length > 0 ? sum(known) : null;
}

/** Replayed less actual, for each slot of a day. 0 where the history does not say. */
export function measureExcess(gauge: Gauge, { slots }: PastDay, played: Replayed[]): number[] {
  return slots.map((slot, index) => {
    const actual = gauge.actual(slot);
    return actual === null ? 0 : gauge.replayed(played[index], slot) - actual;
  });
}
