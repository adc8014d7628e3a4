import type { Evaluation } from "../../model/measures.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { LevelSpan } from "../../model/settings.ts";
import { weightedMean } from "../../model/sums.ts";
import { hasCaps, listSpans, NO_LEVEL, type Target } from "../../model/target.ts";

/** "daysMet" is the share of days whose own level reaches the day's. Only a simulation has it. */
export type Figure = "serviceLevel" | "asa" | "abandoned" | "daysMet";

/** One thing that a target asks: a figure, over the slots from `from` up to `to`, must keep to a bound. */
export interface Condition {
  figure: Figure;
  over: LevelSpan;
  from: number;
  to: number;
  bound: number;
}

/** Whether a figure's bound is the most that it may be, and not the least. */
export const isCap = (figure: Figure): boolean => figure === "asa" || figure === "abandoned";

/** Whether a target asks for a level in every slot, and nothing else. */
export const isPlainTarget = (target: Target): boolean => target.over === "slot" && !hasCaps(target);

export const hasLevel = ({ aims }: Target): boolean => aims.some((aim) => aim !== NO_LEVEL);

/** All that a plan must do to meet a target, in the order in which the target is worded. */
export function listConditions(scenario: Scenario, target: Target): Condition[] {
  const { over, levels, confidence, maxAsa, maxAbandoned } = target;
  const inEach = (of: Target, figure: Figure, bound?: number): Condition[] =>
    listSpans(scenario, of).map(({ from, to, level }) => ({ figure, over: of.over, from, to, bound: bound ?? level }));
  const ofSpans = confidence === null ? inEach(target, "serviceLevel") : inEach(target, "daysMet", confidence);
  const ofSlots = inEach({ ...target, over: "slot" }, "serviceLevel").map((slot) => ({
    ...slot,
    bound: levels[slot.from],
  }));
  return [
    ...[...(over === "slot" ? [] : ofSpans), ...ofSlots].filter(({ bound }) => bound !== NO_LEVEL),
    ...(maxAsa < Infinity ? inEach(target, "asa", maxAsa) : []),
    ...(maxAbandoned < 1 ? inEach(target, "abandoned", maxAbandoned) : []),
  ];
}

const NOBODY_ANSWERED = 1 - 1e-6;

/** A figure over some slots. null where the evaluation cannot give it. */
export function findFigure(
  { figure, from, to }: Pick<Condition, "figure" | "from" | "to">,
  scenario: Scenario,
  evaluation: Evaluation,
): number | null {
  const values =
    figure === "asa" ? (evaluation.findings ?? evaluation).asa : figure !== "daysMet" && evaluation[figure];
  if (!values) return null;
  const arrivals = scenario.arrivals.slice(from, to);
  const findMean = (weights: number[]): number =>
    to - from === 1 ? values[from] : weightedMean(values.slice(from, to), weights);
  if (figure !== "asa") return findMean(arrivals);
  const abandoned = evaluation.abandoned.slice(from, to);
  // Where nobody is answered the mean of their waits is 0, and yet no cap is met.
  if (weightedMean(abandoned, arrivals) >= NOBODY_ANSWERED) return Infinity;
  return findMean(arrivals.map((count, at) => count * (1 - abandoned[at])));
}
