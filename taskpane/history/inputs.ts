import type { FitRequest } from "../../src/history/fit/types.ts";
import { readFitRequest } from "../../src/input/history/requests.ts";
import { HISTORY_OPTIONS, type HistoryInputs, readHistoryOption } from "../../src/input/options/historyOptions.ts";
import { readOption } from "../../src/input/options/optionValues.ts";
import { isBlank } from "../../src/input/values/text.ts";
import type { History } from "../../src/model/history.ts";
import type { Study } from "../../src/model/study.ts";
import { targetPercent } from "../../src/report/wording.ts";
import { messageOf } from "../messageOf.ts";
import { attempt } from "../state/cells.ts";
import type { Remembered } from "../state/remembered.ts";

export type Target = Record<"targetWait" | "serviceLevel", string>;
export type RoomInputs = HistoryInputs & Target;

/** What a blank target means here, so that one press is enough: that of the plan on show, or else the commonest. */
export function suggestTarget(study?: Study): Target {
  return {
    targetWait: `${study?.scenario.targetWait ?? 20} s`,
    serviceLevel: targetPercent(study?.serviceLevel || 0.8),
  };
}

/** The target is shared with the rest of the pane. The other inputs are the history's own. */
export function gatherInputs({ inputs, history }: Remembered, suggested: Target): RoomInputs {
  const pick = (key: keyof Target): string => (isBlank(inputs[key]) ? suggested[key] : inputs[key]!);
  const dateOrder = history?.choices.dateOrder;
  return { ...history?.inputs, dateOrder, targetWait: pick("targetWait"), serviceLevel: pick("serviceLevel") };
}

/** Checks each field on its own, so that all that are wrong show at once. */
export function findFieldErrors(inputs: RoomInputs): Record<string, string | undefined> {
  const outcomes = [
    ...HISTORY_OPTIONS.map(({ key }) => ({ key, ...attempt(() => readHistoryOption(key, inputs, "label")) })),
    { key: "serviceLevel", ...attempt(() => readOption("serviceLevel", inputs.serviceLevel, "label")) },
  ];
  return Object.fromEntries(outcomes.flatMap(({ key, error }) => (error ? [[key, messageOf(error)]] : [])));
}

/** All that a fit rests on besides its cells. A coming holiday, or a handle time for calls alone, changes no fit. */
export function fingerprintFit(history: History, inputs: RoomInputs, choices: object = {}): string | undefined {
  const last = history.days[history.days.length - 1];
  const bearing = ({ holidays = [], handleTime, ...request }: FitRequest): unknown[] => [
    request,
    holidays.filter((date) => date <= last.date),
    last.agents && handleTime,
    readHistoryOption("slotMinutes", inputs, "label"),
    Object.entries(choices).filter(([, value]) => value),
  ];
  return attempt(() => JSON.stringify(bearing(readFitRequest(inputs, "label")))).value;
}
