import { erlangMeasures, type ErlangModel } from "../../evaluation/erlang.ts";
import type { Replayed } from "../../evaluation/replay/replay.ts";
import type { LevelBasis } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { countsFor, weighLevel } from "./gauges.ts";
import type { PastDay, PastSlot } from "./pastDays.ts";
import { describeSlots, type Queue } from "./replayDays.ts";
import { PREDICTORS, type Predictor, type TestedDay, type TestedSpan } from "./types.ts";

/** One slot, as it was or as somebody predicts it. `weight` is its level's part in the day's. */
export interface Figures {
  level: number | null;
  weight: number;
  abandoned: number | null;
}

export const readReplayed = ({ slots }: PastDay, played: Replayed[], basis: LevelBasis): Figures[] =>
  slots.map((slot, index) => ({
    ...weighLevel(played[index], slot, basis),
    abandoned: played[index].abandoned / slot.offered,
  }));

/** Each slot as its own steady state, with every agent on duty taking calls. */
export function predictByErlang(model: ErlangModel, queue: Queue, { slots }: PastDay, patience: number): Figures[] {
  const agents = slots.map((slot) => slot.agents);
  const { serviceLevel, abandoned } = erlangMeasures(model, { ...describeSlots(queue, slots), patience }, agents);
  return slots.map(({ offered, counted }, slot) => {
    const leavesOutAbandoned = queue.levelBasis === "answered" && counted !== null;
    return {
      level: serviceLevel[slot],
      weight: leavesOutAbandoned ? offered * (1 - abandoned[slot]) : offered,
      abandoned: model === "erlang-c" ? null : abandoned[slot],
    };
  });
}

const readActual = (slot: PastSlot): Figures => ({
  level: countsFor(slot) > 0 ? slot.level : null,
  weight: countsFor(slot),
  abandoned: slot.abandoned === null ? null : slot.abandoned / slot.offered,
});

/** Everybody is scored on the same slots: those of which the history gives the figure. */
export function compareDay({ date, slots }: PastDay, predicted: Record<Predictor, Figures[]>): TestedDay {
  const figures = { actual: slots.map(readActual), ...predicted };
  const describe = (span: number[]): TestedSpan => {
    const pool = (measure: "level" | "abandoned"): TestedSpan["level"] => {
      const known = span.filter((slot) => slots[slot][measure] !== null);
      const entries = (["actual", ...PREDICTORS] as const).map((who) => {
        const counted = known.filter((slot) => figures[who][slot][measure] !== null);
        const weights = counted.map((slot) => (measure === "level" ? figures[who][slot].weight : slots[slot].offered));
        const parts = counted.map((slot, index) => figures[who][slot][measure]! * weights[index]);
        return [who, sum(weights) > 0 ? sum(parts) / sum(weights) : null];
      });
      return Object.fromEntries(entries) as TestedSpan["level"];
    };
    return {
      offered: sum(span.map((slot) => slots[slot].offered)),
      level: pool("level"),
      abandoned: pool("abandoned"),
    };
  };
  return { date, ...describe([...slots.keys()]), slots: slots.map((_, slot) => describe([slot])) };
}
