import { weightedMean } from "../../model/sums.ts";
import { mean } from "./statistics.ts";
import type { Misses, Predictor, TestedDay, TestedSpan } from "./types.ts";

function listErrors(spans: TestedSpan[], measure: "level" | "abandoned", who: Predictor): [number[], number[]] {
  const known = spans.filter((span) => span[measure].actual !== null && span[measure][who] !== null);
  return [known.map((span) => span[measure][who]! - span[measure].actual!), known.map(({ offered }) => offered)];
}

/** Each day counts once. An interval counts by its calls, or the quietest would drown the rest in chance. */
export function measureMisses(days: TestedDay[], who: Predictor): Misses {
  const [byDay] = listErrors(days, "level", who);
  const slots = days.flatMap((day) => day.slots);
  const [bySlot, calls] = listErrors(slots, "level", who);
  const [abandoned] = listErrors(days, "abandoned", who);
  return {
    levelByDay: mean(byDay.map(Math.abs)),
    levelBySlot: weightedMean(bySlot.map(Math.abs), calls),
    levelBias: mean(byDay),
    abandonedByDay: abandoned.length > 0 ? mean(abandoned.map(Math.abs)) : null,
  };
}
