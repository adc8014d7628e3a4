import type { ProvedFit } from "../history/fit/types.ts";
import { OPTION, type OptionKey } from "../input/options/options.ts";
import { readOption } from "../input/options/optionValues.ts";
import { isBlank, listText } from "../input/values/text.ts";
import type { Caution } from "../model/cautions.ts";
import { type FittedOptions, fittedOptions } from "../report/history/values.ts";
import { fitCautions, fitNotes, proofSentence } from "../report/history/wording.ts";
import type { Flags } from "./flags.ts";
import { flagsText } from "./historyOutput.ts";

type Name = keyof FittedOptions;

const FORECAST_ERRORS: Name[] = ["forecastError", "slotError"];

export interface AppliedFit {
  /** Those that were typed, and the fitted values that they leave room for. */
  flags: Flags;
  /** What is in force for each option that the history gave, from either source. */
  options: FittedOptions;
  cautions: Caution[];
  remarks: string[];
}

/** No other method allows for a forecast's errors. */
const isRefined = ({ method }: Flags): boolean => isBlank(method) || readOption("method", method, "flag") === "refined";

/** The flag that sets a fitted value aside: its own, or one that it would not go with. */
function findWinner(name: Name, fitted: FittedOptions, flags: Flags): OptionKey | undefined {
  const typed = <Key extends OptionKey>(key: Key): ReturnType<typeof readOption<Key>> =>
    isBlank(flags[key]) ? null : readOption(key, flags[key], "flag");
  if (!isBlank(flags[name])) return name;
  if (FORECAST_ERRORS.includes(name) && !isRefined(flags)) return "method";
  if (name.startsWith("patience") && !isBlank(flags.patience) && !typed("patience")) return "patience";
  for (const subject of ["handle", "patience"] as const) {
    const [scv, shape] = [`${subject}Scv`, `${subject}Shape`] as const;
    // A spread given alone means what it means without a history.
    if (name === shape && typed(scv) !== null) return scv;
    const fixesSpread =
      typed(shape) === "constant" ||
      typed(shape) === "exponential" ||
      (typed(shape) === "hyperexponential" && fitted[scv]! <= 1);
    if (name === scv && fixesSpread) return shape;
  }
  return undefined;
}

/** What a file's arrivals are. Whole numbers beside a rota may be a forecast, or the calls that came. */
type Arrivals = "forecast" | "actual" | "either";

function wordErrors(arrivals: Arrivals, applied: FittedOptions, flags: Flags): string | false {
  const errors = FORECAST_ERRORS.filter((name) => applied[name]);
  if (arrivals === "either" && errors.length > 0) {
    const off = errors.map((name) => `${OPTION[name].flag} 0`).join(" ");
    return `The file's arrivals are taken for a forecast, which may be off. If they are the calls that came, add ${off}.`;
  }
  const isExact = FORECAST_ERRORS.every((name) => applied[name] === undefined && isBlank(flags[name]));
  return (
    arrivals === "forecast" &&
    isExact &&
    isRefined(flags) &&
    "The forecast is taken to be exact. To allow for its errors, give --forecast-error and --slot-error."
  );
}

export function applyFit(proved: ProvedFit, flags: Flags, arrivals: Arrivals): AppliedFit {
  const fitted = fittedOptions(proved.fit);
  const names = Object.keys(fitted) as Name[];
  const pick = (chosen: Name[]): FittedOptions => Object.fromEntries(chosen.map((name) => [name, fitted[name]]));
  const winners = new Map(names.map((name) => [name, findWinner(name, fitted, flags)]));
  const beaten = names.filter((name) => winners.get(name));
  const needless = names.filter(
    (name) => arrivals === "actual" && FORECAST_ERRORS.includes(name) && !beaten.includes(name),
  );
  const applied = pick(names.filter((name) => !beaten.includes(name) && !needless.includes(name)));
  const typed = names.filter((name) => winners.get(name) === name);
  const winningFlags = [...new Set(beaten.map((name) => OPTION[winners.get(name)!].flag))];
  const doubts = fitCautions(proved);
  return {
    flags: { ...flags, ...applied },
    options: { ...applied, ...Object.fromEntries(typed.map((name) => [name, readOption(name, flags[name], "flag")])) },
    cautions: doubts.length > 0 ? [{ kind: "input", text: `The fit is in doubt. ${doubts.join(" ")}` }] : [],
    remarks: [
      `Applied from the history: ${flagsText(applied) || "nothing"}.`,
      beaten.length > 0 && `Not applied, since you gave ${listText(winningFlags, "and")}: ${flagsText(pick(beaten))}.`,
      needless.length > 0 &&
        `Not applied, since the file's arrivals are those that came and not a forecast: ${flagsText(pick(needless))}.`,
      wordErrors(arrivals, applied, flags),
      proved.backtest ? `The fit was tested on days that it had not seen. ${proofSentence(proved)}` : proved.untested,
      ...fitNotes(proved.fit),
    ].filter((remark) => remark !== false),
  };
}
