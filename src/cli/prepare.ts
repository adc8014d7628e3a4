import { resolve } from "node:path";
import { repeatsHistory } from "../input/history/actuals.ts";
import { recogniseHistory } from "../input/history/history.ts";
import { InputError } from "../model/errors.ts";
import { check } from "./commands/check.ts";
import type { Means, Prepared } from "./commands/command.ts";
import { fit } from "./commands/fit.ts";
import { forecast } from "./commands/forecast.ts";
import { plan } from "./commands/plan.ts";
import { shifts } from "./commands/shifts.ts";
import { simulate } from "./commands/simulate.ts";
import { withHistory } from "./commands/withHistory.ts";
import { type CommandName, findHistoryFlags, type Flags } from "./flags.ts";
import { bySlotFrom, describeFiles, forecastFrom, nameOf, shiftTypesFrom, STANDARD_INPUT } from "./readFiles.ts";
import { historyBesideFrom, historyFrom } from "./readHistory.ts";
import { say } from "./terminal.ts";

/** A command whose files have been read and whose inputs have been checked. */
export interface Checked {
  /** The files, for the results to name. */
  source: string;
  /** Does any fit that the command's inputs wait for. */
  settle(means: Means): Promise<Prepared>;
}

function refuseStrayFlags(file: string, flags: Flags): void {
  const [stray] = findHistoryFlags(flags);
  if (stray && flags.history === undefined)
    throw new InputError(`${stray} is about a history. Add --history, or leave it out.`);
  if (file === STANDARD_INPUT && flags.history === STANDARD_INPUT)
    throw new InputError("The forecast and --history cannot both be standard input. Give a file for one of them.");
}

export async function prepare(name: CommandName, file: string, flags: Flags): Promise<Checked> {
  if (name === "fit" || name === "forecast") {
    const prepared = { fit, forecast }[name]({ ...(await historyFrom(file, flags)), flags });
    return { source: nameOf(file), settle: async () => prepared };
  }
  refuseStrayFlags(file, flags);
  const given = {
    forecast: await forecastFrom(file, flags),
    flags,
    shiftTypes: flags.shifts === undefined ? undefined : await shiftTypesFrom(flags.shifts, flags.shiftsSheet),
    bySlot: await bySlotFrom(flags),
  };
  const command = { plan, check, simulate, shifts }[name];
  const source = describeFiles(file, given.forecast, flags);
  if (flags.history === undefined) {
    const prepared = command(given);
    return { source, settle: async () => prepared };
  }
  const isSameFile = resolve(flags.history) === resolve(file);
  const found = await historyBesideFrom(flags.history, isSameFile, flags);
  const settle = withHistory(command, given, {
    ...found,
    isForecastPast: recogniseHistory(given.forecast.grid) === "report" || repeatsHistory(given.forecast, found.history),
  });
  say(`History: ${found.reading}.`);
  return { source, settle };
}
