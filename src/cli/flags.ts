import { InvalidArgumentError, Option as Flag } from "commander";
import { type Choice, CHOICES, type ReadChoices } from "../input/options/choices.ts";
import { defaultText, type Inputs, type Option, OPTIONS, RANGE_HELP } from "../input/options/options.ts";
import { CLOSED_RULES, type ClosedRule } from "../planning/shifts/timeline.ts";

export type CommandName = "plan" | "check" | "simulate" | "shifts";

const OUTPUT_FORMATS = ["table", "csv", "json"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

const MOST_WORKERS = 256;

/** What commander makes of the flags. Inputs and choices stay as typed: the input layer checks them. */
export interface Flags extends Inputs, ReadChoices {
  format: OutputFormat;
  out?: string;
  force?: boolean;
  workers?: number;
  bySlot?: string;
  bySlotSheet?: string;
  shifts?: string;
  shiftsSheet?: string;
  closed?: ClosedRule;
}

const PLACEHOLDERS: Record<Option["type"], string> = {
  duration: "time",
  minutes: "minutes",
  share: "share",
  number: "number",
  whole: "number",
  choice: "choice",
};

const valuesText = ({ values }: Option | Choice): string =>
  values ? ` One of: ${values.map(({ value }) => value).join(", ")}.` : "";

function optionFlag(option: Option): Flag {
  const fallback = defaultText(option) ?? option.blank;
  const help = `${option.help}${valuesText(option)}${fallback === undefined ? "" : ` Default: ${fallback}.`}`;
  const group = option.level === "basic" ? "The queue and its target:" : "The model:";
  return new Flag(`${option.flag} <${PLACEHOLDERS[option.type]}>`, help).helpGroup(group);
}

function choiceFlag(choice: Choice): Flag {
  const placeholder = choice.values ? "choice" : choice.key.endsWith("Column") ? "column" : "text";
  const flag = new Flag(`${choice.flag} <${placeholder}>`, `${choice.help}${valuesText(choice)}`);
  if (choice.key === "only") flag.argParser((next, earlier) => (earlier ? `${earlier};${next}` : next));
  return flag.helpGroup("Correcting how the file is read:");
}

function parseWorkers(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_WORKERS) return count;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
}

/** The flags of every command, in the order of its help. */
export function commonFlags(): Flag[] {
  const options = (level: Option["level"]): Flag[] =>
    OPTIONS.filter((option) => option.level === level).map(optionFlag);
  const bySlot = [
    new Flag("--by-slot <file>", RANGE_HELP.bySlot),
    new Flag("--by-slot-sheet <text>", "The sheet that holds it, where that file is a workbook."),
  ];
  const output = [
    new Flag("--format <choice>", "A table for people; csv and json are unrounded, for programs.")
      .choices(OUTPUT_FORMATS)
      .default("table"),
    new Flag("--out <report.xlsx>", "Also write a workbook of comparison sheets and charts."),
    new Flag("--force", "Let --out replace a file that exists."),
    new Flag(
      "--workers <number>",
      "Threads to calculate on. Results do not depend on it. Default: one for each core.",
    ).argParser(parseWorkers),
  ];
  return [
    ...options("basic"),
    ...output.map((flag) => flag.helpGroup("Output:")),
    ...bySlot.map((flag) => flag.helpGroup("Inputs by slot:")),
    ...options("advanced"),
    ...CHOICES.map(choiceFlag),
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
