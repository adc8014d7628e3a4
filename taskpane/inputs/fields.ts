import type { Forecast } from "../../src/input/forecast/forecastTypes.ts";
import { type Option, type OptionKey, OPTIONS } from "../../src/input/options/options.ts";
import { readOption } from "../../src/input/options/optionValues.ts";
import { isBlank } from "../../src/input/values/text.ts";
import { messageOf } from "../messageOf.ts";
import { attempt } from "../state/cells.ts";
import type { Remembered } from "../state/remembered.ts";

export type FieldErrors = Partial<Record<OptionKey, string>>;

/** The pane's form. The comparison prices both halves of the target, so it has no use for `priceOf`. */
export const FIELDS = OPTIONS.filter(({ key, level }) => level !== "cells" && key !== "priceOf");

/** The first screen has the four fields that the first formula has. Shrinkage leads the others. */
export const isOnFirstScreen = ({ level, argument }: Option): boolean => level === "basic" && argument === true;

/** Whether a field may not be left blank. A forecast that has handle times, or may yet have, needs none typed. */
function isRequired({ key, default: usual, blank }: Option, forecast?: Forecast): boolean {
  if (key === "handleTime") return forecast?.handleTime === null && forecast.handleTimeProblem === null;
  return usual === null && blank === undefined;
}

/** Checks each field on its own, so that all that are wrong show at once. */
export function fieldErrorsOf(inputs: Remembered["inputs"], forecast?: Forecast): FieldErrors {
  const errors: FieldErrors = {};
  for (const option of FIELDS) {
    const { key, label } = option;
    const { error } = attempt(() => readOption(key, inputs[key], "label"));
    if (error) errors[key] = messageOf(error);
    else if (isBlank(inputs[key]) && isRequired(option, forecast)) errors[key] = `Enter the ${label.toLowerCase()}.`;
  }
  return errors;
}
