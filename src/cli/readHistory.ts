import { checkOptionsApply, readHistorySettings } from "../input/history/asked.ts";
import { type HistoryReading } from "../input/history/history.ts";
import { readHistoryFile } from "../input/history/historyFile.ts";
import { LIMITS } from "../input/limits.ts";
import { HISTORY_CHOICES, type ReadChoices } from "../input/options/choices.ts";
import type { HistoryInputs } from "../input/options/historyOptions.ts";
import { InputError, isInputError } from "../model/errors.ts";
import { besideFlag, besideKey, type Flags } from "./flags.ts";
import { nameOf, readBytes } from "./readFiles.ts";

async function read(path: string, choices: ReadChoices, inputs: HistoryInputs): Promise<HistoryReading> {
  const settings = readHistorySettings(inputs, "flag");
  const bytes = await readBytes(path, LIMITS.logBytes);
  const found = await readHistoryFile(bytes, { ...choices, ...settings, fileName: nameOf(path), naming: "flag" });
  return checkOptionsApply({ ...found, reading: found.reading.replace(/^A /, "a ") }, inputs, "flag");
}

/** The file of `fit` or `forecast`. */
export function historyFrom(path: string, flags: Flags): Promise<HistoryReading> {
  return read(path, Object.fromEntries(HISTORY_CHOICES.map(({ key }) => [key, flags[key]])), flags);
}

/** The reader's way out names the flags that here correct the forecast. */
const renameFlags = (text: string): string =>
  text.replace(/(?<![\w-])--[a-z-]+/g, (flag) => {
    const choice = HISTORY_CHOICES.find((known) => known.flag === flag);
    return choice ? besideFlag(choice) : flag;
  });

/** The file of `--history`. Where it is the forecast's file too, the forecast's corrections hold for both. */
export async function historyBesideFrom(path: string, isForecast: boolean, flags: Flags): Promise<HistoryReading> {
  const choices = HISTORY_CHOICES.map((choice) => [
    choice.key,
    flags[besideKey(choice)] ?? (isForecast ? flags[choice.key] : undefined),
  ]);
  try {
    const { targetWait, reportWait, reportBasis } = flags;
    const found = await read(path, Object.fromEntries(choices), { targetWait, reportWait, reportBasis });
    return { ...found, warnings: found.warnings.map((warning) => `--history: ${renameFlags(warning)}`) };
  } catch (error) {
    throw isInputError(error) ? new InputError(`--history ${path}: ${renameFlags(error.message)}`) : error;
  }
}
