import type { Estimate, Fit, FittedName } from "../../history/fit/types.ts";
import { OPTIONS } from "../../input/options/options.ts";
import { InputError } from "../../model/errors.ts";
import type { Shape } from "../../model/scenario.ts";

/** What a history gives to a plan, by option name. Patience is seconds, and shares are fractions. */
export type FittedOptions = Partial<Record<FittedName, number> & Record<"handleShape" | "patienceShape", Shape>>;

/** A fit, or the errors of a forecast. */
export type Fitted = Pick<Fit, "values"> & Partial<Pick<Fit, "shapes">>;

const toDecimals = (decimals: number) => (value: number) => Number(value.toFixed(decimals));
// A spread of 0 is a blank in a range, and a patience under 1 is an Excel time.
const toScv = (value: number): number => Math.max(0.01, toDecimals(2)(value));
const toSeconds = (value: number): number => Math.max(1, Math.round(Number(value.toPrecision(3))));

const ROUNDINGS: Record<FittedName, (value: number) => number> = {
  patience: toSeconds,
  unavailable: toDecimals(3),
  handleScv: toScv,
  patienceScv: toScv,
  forecastError: toDecimals(3),
  slotError: toDecimals(3),
};

export const FITTED_NAMES = Object.keys(ROUNDINGS) as FittedName[];

/** The most that a plan accepts. */
export const mostAllowed = (name: FittedName): number =>
  OPTIONS.find((option) => option.name === name)?.max ?? Infinity;

/** Each value and its interval, rounded here and nowhere else, so that what is shown is what is applied. */
export function roundValues({ values }: Fitted): [FittedName, Estimate][] {
  return FITTED_NAMES.flatMap((name): [FittedName, Estimate][] => {
    const [estimate, round] = [values[name], ROUNDINGS[name]];
    if (!estimate) return [];
    const value = Math.min(round(estimate.value), mostAllowed(name));
    return [[name, { value, low: round(estimate.low), high: round(estimate.high) }]];
  });
}

/** Shapes whose spread is fixed or bounded, and which the spread alone gives anyway. */
const isImplied = (shape: Shape, scv: number): boolean =>
  shape === "constant" || (shape === "exponential" && scv !== 1) || (shape === "hyperexponential" && scv <= 1);

/** The options that any planning function takes as they stand. */
export function fittedOptions(fitted: Fitted): FittedOptions {
  const entries = roundValues(fitted).flatMap(([name, { value }]) => {
    const shapeName = name === "handleScv" ? "handleShape" : name === "patienceScv" ? "patienceShape" : null;
    const shape = shapeName && fitted.shapes?.[shapeName];
    return [[name, value], ...(shape && !isImplied(shape, value) ? [[shapeName, shape]] : [])];
  });
  return Object.fromEntries(entries);
}

/** An empty list of values would look like an answer. */
export function checkSomethingFitted(fit: Fit): void {
  if (roundValues(fit).length > 0) return;
  const reasons = new Set([...fit.unfitted, ...fit.doubts].map(({ text }) => text));
  throw new InputError(["This history gives no value to plan with.", ...reasons].join(" "), { field: "history" });
}
