import type { Scenario } from "../../model/scenario.ts";
import type { Settings } from "../../model/settings.ts";
import type { Study } from "../../model/study.ts";
import { NO_LEVEL } from "../../model/target.ts";
import { type Inputs, type OptionKey, optionError, optionName } from "../options/options.ts";
import { readOption } from "../options/optionValues.ts";
import type { Naming } from "../values/text.ts";

const CAPS = ["maxAsa", "maxAbandoned"] as const;

export const findCap = (inputs: Inputs, naming: Naming): OptionKey | undefined =>
  CAPS.find((key) => readOption(key, inputs[key], naming) !== null);

/** A level that is left out beside a cap may have been forgotten, so a plan asks for it. */
export function readServiceLevel(inputs: Inputs, naming: Naming, isNeeded: boolean): number | null {
  const cap = findCap(inputs, naming);
  // A blank cell reaches a function as 0.
  const level = cap && inputs.serviceLevel === 0 ? null : readOption("serviceLevel", inputs.serviceLevel, naming);
  if (level !== null || !isNeeded) return level;
  const alone = cap ? `, or none to plan for ${optionName(cap, naming)} alone` : "";
  throw optionError("serviceLevel", naming, `is missing. Give the share to serve in time, such as 80%${alone}.`);
}

/** Refuses, with both names, the parts of a target that cannot go together. */
export function checkTargetInputs(
  { patience }: Scenario,
  serviceLevel: number | null,
  settings: Settings,
  naming: Naming,
): void {
  const { method, levelOver, slotFloor, maxAsa, maxAbandoned, confidence, staffHours } = settings;
  const name = (key: OptionKey): string => optionName(key, naming);
  const refuse = (key: OptionKey, isClash: boolean, fault: string): void => {
    if (isClash) throw optionError(key, naming, fault);
  };
  const hasCap = { maxAsa: maxAsa < Infinity, maxAbandoned: maxAbandoned < 1 };
  const beyondTheFormula: [OptionKey, boolean][] = [
    ["levelOver", levelOver !== "slot"],
    ["maxAsa", hasCap.maxAsa],
    ["maxAbandoned", hasCap.maxAbandoned],
    ["staffHours", staffHours !== null],
  ];
  for (const [key, isGiven] of beyondTheFormula) {
    refuse(
      key,
      isGiven && method === "formula",
      `cannot go with ${name("method")} formula, which plans for one level in every slot. Use the refined method.`,
    );
  }
  refuse(
    "serviceLevel",
    serviceLevel === NO_LEVEL && !hasCap.maxAsa && !hasCap.maxAbandoned,
    `is none, which leaves no target. Give a level such as 80%, or ${name("maxAsa")} or ${name("maxAbandoned")}.`,
  );
  refuse(
    "maxAbandoned",
    hasCap.maxAbandoned && method === "erlang-c",
    `cannot go with ${name("method")} erlang-c, in which nobody gives up. Use erlang-a or the refined method.`,
  );
  refuse(
    "maxAbandoned",
    hasCap.maxAbandoned && patience === Infinity,
    `needs ${name("patience")}, since without it nobody gives up.`,
  );
  refuse(
    "slotFloor",
    slotFloor !== null && levelOver === "slot" && staffHours === null,
    `cannot go with ${name("levelOver")} slot, where every slot meets the level itself. Make that day or range.`,
  );
  refuse(
    "slotFloor",
    slotFloor !== null && serviceLevel !== null && serviceLevel !== NO_LEVEL && slotFloor > serviceLevel,
    `is above ${name("serviceLevel")}. The floor is the least that any one slot may fall to, so give a lower one.`,
  );
  refuse(
    "rounding",
    staffHours !== null && (settings.rounding === "nearest" || settings.rounding === "down"),
    `${settings.rounding} cannot go with ${name("staffHours")}, which sets the number of people itself. Use up or none.`,
  );
  if (confidence === null) return;
  refuse(
    "rounding",
    settings.rounding === "nearest" || settings.rounding === "down",
    `${settings.rounding} cannot go with ${name("confidence")}, since the rounded plan would not have it. Use up or none.`,
  );
  refuse(
    "confidence",
    levelOver !== "day",
    `counts the days that meet the target, so it needs ${name("levelOver")} day, and not ${levelOver}.`,
  );
  refuse(
    "confidence",
    method !== "refined",
    `cannot go with ${name("method")} ${method}, which knows only the average day. Use the refined method.`,
  );
  refuse(
    "confidence",
    serviceLevel === NO_LEVEL,
    `counts the days that meet a level, so ${name("serviceLevel")} cannot be none.`,
  );
}

/** Whether any slot has a level, of which a point or a second of its wait could be priced. */
export const hasLevelToPrice = ({ serviceLevel, settings }: Study): boolean =>
  serviceLevel !== NO_LEVEL || (settings.bySlot.serviceLevel?.some(Boolean) ?? false);

export function checkPriced(study: Study): void {
  if (hasLevelToPrice(study)) return;
  throw optionError(
    "serviceLevel",
    "name",
    "is none, so MPS has no level or wait to price. To price a cap, compare STAFF at two values of it.",
  );
}
