import type { Evaluation } from "../../model/measures.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import { measureDaysMet } from "../days/daysMet.ts";
import { criticalValue } from "../simulation/intervals.ts";
import type { Estimate, Simulation } from "../simulation/types.ts";
import { missedSlots } from "../simulation/verdict.ts";
import { type Condition, type Figure, findFigure, isCap, listConditions } from "./conditions.ts";

/** From the best to the worst. "borderline": past the bound, by no more than chance or an approximation explains. */
export const RESULTS = ["met", "borderline", "unclear", "missed"] as const;
export type Result = (typeof RESULTS)[number];

/** A condition, the figure that was found for it, and what that shows once its doubt is allowed for. */
export interface Reading extends Condition {
  found: number;
  result: Result;
}

/** Rounding in an engine's arithmetic, not a shortfall. */
const ROUNDING = 1e-6;
/**
 * The chance, at most, that noise marks any span or cap of a sound plan. It is far below that for the slots' levels,
 * since whole people lift most slots well clear of their bound, and a day's plan sits right on it.
 */
const FALSE_ALARM = 0.0005;
/** The share who are late at the usual target. A doubt of so many points of it is taken as that share of a cap. */
const USUAL_ALLOWANCE = 0.2;
const MOST_DOUBT = 0.05;

/** How far a figure is on the wrong side of its bound. Negative where there is room. */
export const findShortfall = ({ figure, bound }: Condition, found: number): number =>
  isCap(figure) ? found - bound : bound - found;

const scaleDoubt = ({ figure, bound }: Condition, points: number): number =>
  isCap(figure) ? (bound * points) / USUAL_ALLOWANCE : points;

/** The shortfall that a simulation must be able to rule out. A mean over many slots is held to half of it. */
function findTolerance(condition: Condition): number {
  const { figure, over, bound } = condition;
  const ofSlot = isCap(figure) ? scaleDoubt(condition, MOST_DOUBT) : Math.min(MOST_DOUBT, (1 - bound) / 2);
  return over === "slot" || figure === "daysMet" ? ofSlot : ofSlot / 2;
}

/** The conditions for which a calculation has a figure. */
export function readCalculation(study: TargetedStudy, calculation: Evaluation): Reading[] {
  const { judge, approximateWithin = 0 } = calculation;
  return listConditions(study.scenario, studyTarget(study)).flatMap((condition) => {
    const found = findFigure(condition, study.scenario, calculation);
    if (found === null) return [];
    const doubt = judge === "simulation" ? findTolerance(condition) : scaleDoubt(condition, approximateWithin);
    const shortfall = findShortfall(condition, found) - ROUNDING * Math.max(1, condition.bound);
    return { ...condition, found, result: shortfall > doubt ? "missed" : shortfall > 0 ? "borderline" : "met" };
  });
}

type Estimated = Pick<Estimate, "value" | "standardError">;

function prepareEstimates(study: TargetedStudy, simulation: Simulation): (condition: Condition) => Estimated {
  const { days } = measureDaysMet(study.scenario, simulation, studyTarget(study));
  const byStart = new Map(simulation.days.map((day, at) => [day.from, { ...day, daysMet: days[at].share }]));
  const range = { ...simulation.totals, asa: simulation.totalAsa };
  const slotErrors = { ...simulation.standardError, asa: simulation.asaError };
  return (condition) => {
    const { figure, over, from } = condition;
    if (figure === "daysMet") return byStart.get(from)!.daysMet;
    const value = findFigure(condition, study.scenario, simulation)!;
    if (over === "slot" || value === Infinity) return { value, standardError: slotErrors[figure][from] };
    return (over === "day" ? byStart.get(from)! : range)[figure];
  };
}

const isSlotLevel = ({ figure, over }: Condition): boolean => figure === "serviceLevel" && over === "slot";

/** Every condition, as a simulation shows it. */
export function readSimulation(study: TargetedStudy, simulation: Simulation): Reading[] {
  const target = studyTarget(study);
  const conditions = listConditions(study.scenario, target);
  const estimate = prepareEstimates(study, simulation);
  const isSlotMissed = missedSlots(simulation, target.levels);
  const others = Math.max(1, conditions.filter((condition) => !isSlotLevel(condition)).length);
  const [usual, strict] = [0.025, FALSE_ALARM / others].map((tail) => criticalValue(tail, simulation.runs));
  return conditions.map((condition) => {
    const { value: found, standardError } = estimate(condition);
    const [shortfall, tolerance] = [findShortfall(condition, found), findTolerance(condition)];
    const doubt = usual * standardError;
    // One slot's share is skewed, and has a test and an interval of its own.
    const [isMissed, isUnclear] = isSlotLevel(condition)
      ? [isSlotMissed[condition.from], simulation.low.serviceLevel[condition.from] < condition.bound - tolerance]
      : [shortfall > strict * standardError, doubt > tolerance && shortfall + doubt > tolerance];
    const result = isMissed ? "missed" : isUnclear ? "unclear" : shortfall > 0 ? "borderline" : "met";
    return { ...condition, found, result };
  });
}

export const findWorstResult = (readings: Reading[]): Result =>
  RESULTS.findLast((result) => readings.some((reading) => reading.result === result)) ?? "met";

/** The readings of one figure over one kind of span, such as each day's level or each slot's floor. */
export interface Clause extends Pick<Condition, "over"> {
  figure: Figure;
  readings: Reading[];
  /** The one that stands worst against its bound. */
  weakest: Reading;
}

export function groupClauses(all: Reading[]): Clause[] {
  const name = ({ figure, over }: Reading): string => `${figure} ${over}`;
  const fallsShort = (reading: Reading): number => findShortfall(reading, reading.found);
  return [...new Set(all.map(name))].map((wanted) => {
    const readings = all.filter((reading) => name(reading) === wanted);
    const weakest = readings.reduce((worst, reading) => (fallsShort(reading) > fallsShort(worst) ? reading : worst));
    return { figure: weakest.figure, over: weakest.over, readings, weakest };
  });
}
