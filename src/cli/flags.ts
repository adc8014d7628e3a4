import { InvalidArgumentError, Option as Flag } from "commander";
import { type Choice, CHOICES, HISTORY_CHOICES, type ReadChoices } from "../input/options/choices.ts";
import {
  HISTORY_OPTIONS,
  type HistoryInputs,
  type HistoryOption,
  type HistoryUse,
} from "../input/options/historyOptions.ts";
import { defaultText, type Inputs, type Option, OPTION, OPTIONS, RANGE_HELP } from "../input/options/options.ts";
import { CLOSED_RULES, type ClosedRule } from "../planning/shifts/timeline.ts";

export type CommandName = "plan" | "check" | "simulate" | "shifts" | "fit" | "forecast";

const OUTPUT_FORMATS = ["table", "csv", "json"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

const MOST_WORKERS = 256;

/** What commander makes of the flags. Inputs and choices stay as typed: the input layer checks them. */
export interface Flags extends Inputs, Omit<HistoryInputs, "dateOrder">, ReadChoices {
  format: OutputFormat;
  out?: string;
  force?: boolean;
  workers?: number;
  bySlot?: string;
  bySlotSheet?: string;
  shifts?: string;
  shiftsSheet?: string;
  closed?: ClosedRule;
  history?: string;
  [correction: `history${Capitalize<string>}`]: string | undefined;
}

const PLACEHOLDERS: Record<HistoryOption["type"], string> = {
  duration: "time",
  minutes: "minutes",
  hours: "hours",
  share: "share",
  number: "number",
  whole: "number",
  choice: "choice",
  date: "date",
  dates: "dates",
};

const valuesText = ({ values }: Pick<Choice, "values"> | Pick<Option, "values">): string =>
  values ? ` One of: ${values.map(({ value }) => value).join(", ")}.` : "";

function optionFlag(option: Option | HistoryOption): Flag {
  const fallback = defaultText(option) ?? option.blank;
  const help = `${option.help}${valuesText(option)}${fallback === undefined ? "" : ` Default: ${fallback}.`}`;
  const group = option.level === "basic" ? "The queue and its target:" : "The model:";
  return new Flag(`${option.flag} <${PLACEHOLDERS[option.type]}>`, help).helpGroup(group);
}

function choiceFlag(choice: Choice, name = choice.flag): Flag {
  const placeholder = choice.values ? "choice" : choice.key.endsWith("Column") ? "column" : "text";
  const flag = new Flag(`${name} <${placeholder}>`, `${choice.help}${valuesText(choice)}`);
  if (choice.key === "only") flag.argParser((next, earlier) => (earlier ? `${earlier};${next}` : next));
  return flag.helpGroup("Correcting how the file is read:");
}

function parseWorkers(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_WORKERS) return count;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
}

function refuseReport(): never {
  throw new InvalidArgumentError("A forecast is kept as CSV: add --format csv, and redirect the output to a file.");
}

/** `report` is the help of --out, where the command has one. */
function outputFlags(report?: string): Flag[] {
  return [
    new Flag("--format <choice>", "A table for people; csv and json are unrounded, for programs.")
      .choices(OUTPUT_FORMATS)
      .default("table"),
    ...(report
      ? [new Flag("--out <report.xlsx>", report), new Flag("--force", "Let --out replace a file that exists.")]
      : [new Flag("--out <file>").hideHelp().argParser(refuseReport)]),
    new Flag(
      "--workers <number>",
      "Threads to calculate on. Results do not depend on it. Default: one for each core.",
    ).argParser(parseWorkers),
  ].map((flag) => flag.helpGroup("Output:"));
}

/** The options of a fit that a plan does not have already. */
const FIT_OPTIONS = HISTORY_OPTIONS.filter(({ key, uses }) => uses.includes("fit") && !(key in OPTION));

/** A correction to the reading of --history, as "--history-only", and its key in `Flags`. */
export const besideFlag = ({ flag }: Choice): string => flag.replace(/^--(history-)?/, "--history-");
export const besideKey = (choice: Choice): `history${Capitalize<string>}` =>
  new Flag(besideFlag(choice)).attributeName() as `history${Capitalize<string>}`;

/** Those given that mean nothing without --history. */
export function findHistoryFlags(flags: Flags): string[] {
  return [
    ...FIT_OPTIONS.filter(({ key }) => flags[key] !== undefined).map(({ flag }) => flag),
    ...HISTORY_CHOICES.filter((choice) => flags[besideKey(choice)] !== undefined).map(besideFlag),
  ];
}

function besideFlags(): Flag[] {
  const help =
    "Fit an interval report or a call log, and plan with what it gives. A flag wins over a fitted value. " +
    "Correct its reading with the flags of 'ttga fit', written as --history-sheet or --history-only.";
  return [
    new Flag("--history <file>", help),
    ...FIT_OPTIONS.map(optionFlag),
    ...HISTORY_CHOICES.map((choice) => choiceFlag(choice, besideFlag(choice)).hideHelp()),
  ].map((flag) => flag.helpGroup("Fitting to your history:"));
}

/** The flags of `fit`, whose use is a back-test, and of `forecast`. */
export function historyFlags(use: HistoryUse): Flag[] {
  const options = HISTORY_OPTIONS.filter(({ uses }) => uses.includes(use)).map(optionFlag);
  return [
    ...options.map((flag) => flag.helpGroup(use === "forecast" ? "The forecast:" : "The fit:")),
    ...outputFlags(
      use === "forecast" ? undefined : "Also write a workbook with the values, the back-test and its chart.",
    ),
    ...HISTORY_CHOICES.map((choice) => choiceFlag(choice)),
  ];
}

/** The flags of every command that plans or judges, in the order of its help. */
export function planningFlags(): Flag[] {
  const options = (level: Option["level"]): Flag[] =>
    OPTIONS.filter((option) => option.level === level).map(optionFlag);
  const bySlot = [
    new Flag("--by-slot <file>", RANGE_HELP.bySlot),
    new Flag("--by-slot-sheet <text>", "The sheet that holds it, where that file is a workbook."),
  ];
  return [
    ...options("basic"),
    ...outputFlags("Also write a workbook of comparison sheets and charts."),
    ...bySlot.map((flag) => flag.helpGroup("Inputs by slot:")),
    ...besideFlags(),
    ...options("advanced"),
    ...CHOICES.map((choice) => choiceFlag(choice)),
  ];
}

export function shiftFlags(mandatory: boolean): Flag[] {
  return [
    new Flag("--shifts <file>", "A table of shift types to schedule.").makeOptionMandatory(mandatory),
    new Flag("--shifts-sheet <text>", "The sheet that holds them, where that file is a workbook."),
    new Flag("--closed <choice>", "Which slots without need are closed, so that no shift may run in them.").choices(
      CLOSED_RULES,
    ),
  ].map((flag) => flag.helpGroup("Shifts:"));
}
