import { isBlank, squashed } from "../values/text.ts";
import { isNone } from "./optionValues.ts";
import type { Inputs, OptionKey } from "./options.ts";

/** What a target may hold besides a level and a wait. The pane and the planning sheet show these together. */
export const TARGET_OPTIONS: OptionKey[] = [
  "levelOver",
  "slotFloor",
  "confidence",
  "maxAsa",
  "maxAbandoned",
  "staffHours",
  "maxStaff",
];

export const asksMoreOfTarget = (inputs: Inputs): boolean => TARGET_OPTIONS.some((key) => !isBlank(inputs[key]));

/** Those that can go with the other inputs, and any that has a value: what is refused must stay in sight. */
export function listTargetOptions(inputs: Inputs, hasPatience: boolean): OptionKey[] {
  const is = (key: OptionKey, ...values: string[]): boolean => values.includes(squashed(String(inputs[key] ?? "")));
  const isSearched = !is("method", "formula");
  const applies: Partial<Record<OptionKey, boolean>> = {
    levelOver: isSearched,
    slotFloor: is("levelOver", "day", "range") || !isBlank(inputs.staffHours),
    confidence: is("levelOver", "day") && is("method", "", "refined") && !isNone(inputs.serviceLevel),
    maxAsa: isSearched,
    maxAbandoned: isSearched && hasPatience && !is("method", "erlangc"),
    staffHours: isSearched,
    maxStaff: true,
  };
  return TARGET_OPTIONS.filter((key) => applies[key] || !isBlank(inputs[key]));
}
