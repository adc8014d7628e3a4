import type { CellValue } from "../../model/grid.ts";
import { MEASURE_TITLES, SINGLE_MEASURES } from "../../model/measures.ts";
import { DAY_SECONDS, LEVEL_BASES, SHAPES } from "../../model/scenario.ts";
import { DEFAULT_SETTINGS, LEVEL_SPANS, METHODS, PRICES, ROUNDINGS } from "../../model/settings.ts";
import { NO_LEVEL } from "../../model/target.ts";
import { InputError, type Candidate } from "../../model/errors.ts";
import { durationText } from "../values/durations.ts";
import { kebabCase, type Naming } from "../values/text.ts";

interface Declaration {
  /** Durations are seconds, `minutes` is a duration whose plain numbers are minutes, `hours` is kept in hours, and shares are fractions. */
  type: "duration" | "minutes" | "hours" | "share" | "number" | "whole" | "choice";
  /** Inclusive bounds, in seconds for both kinds of duration. */
  min?: number;
  max?: number;
  values?: readonly Candidate[];
  /** As a user would type it. null: the input is required, or `blank` says what leaving it out means. */
  default: string | number | null;
  blank?: string;
  /** What the text "none" is read as, where that lifts the input. */
  lifted?: number;
  label: string;
  help: string;
  /** Where the pane's form shows it. `cells` is for worksheet functions alone: no flag, no field. */
  level: "basic" | "advanced" | "cells";
  /** A worksheet argument of its own, and not a name inside `options`. */
  argument?: true;
  /** An argument that `options` may give where it is blank. */
  alsoOption?: true;
}

type ChoiceOf<Value extends string> = Pick<Declaration, "type" | "default" | "level"> & { values: Candidate<Value>[] };

/** The first value is the default. */
function choices<Value extends string>(
  values: readonly Value[],
  labels: Partial<Record<NoInfer<Value>, string>> = {},
): ChoiceOf<Value> {
  const candidates = values.map((value) => ({
    value,
    label: labels[value] ?? value[0].toUpperCase() + value.slice(1),
  }));
  return { type: "choice", values: candidates, default: values[0], level: "advanced" };
}

const SCV = { type: "number", min: 0, max: 100, default: 1, level: "advanced" } as const;
const SHAPE = choices(["auto", ...SHAPES], { auto: "From the variability" });

const TABLE = {
  handleTime: {
    type: "duration",
    min: 0.01,
    max: 90 * DAY_SECONDS,
    default: null,
    level: "basic",
    argument: true,
    label: "Handle time",
    help: "Average time to serve one arrival, wrap-up included: seconds, a time such as 0:05:00, or text such as 5 min.",
  },
  targetWait: {
    type: "duration",
    min: 0,
    max: 7 * DAY_SECONDS,
    default: null,
    level: "basic",
    argument: true,
    label: "Target wait",
    help: "The wait to stay within: the 20 seconds of '80% in 20 seconds'. It may be 0.",
  },
  serviceLevel: {
    type: "share",
    min: 0.0001,
    max: 0.9999,
    default: null,
    lifted: NO_LEVEL,
    level: "basic",
    argument: true,
    label: "Service level",
    help: "The share of arrivals who should wait no longer than the target wait: 80%, 0.8 or 80.",
  },
  patience: {
    type: "duration",
    min: 0,
    max: 365 * DAY_SECONDS,
    default: null,
    blank: "nobody gives up",
    level: "basic",
    argument: true,
    alsoOption: true,
    label: "Patience",
    help: "Average time before someone who is waiting gives up. Blank or 0 means that nobody does.",
  },
  slotMinutes: {
    type: "minutes",
    min: 1,
    max: DAY_SECONDS,
    default: null,
    blank: "from the forecast's times, else 60",
    level: "advanced",
    argument: true,
    label: "Slot minutes",
    help: "The length of one slot: minutes, or a time such as 0:30. It is 60 where the forecast has no times.",
  },
  levelOver: {
    ...choices(LEVEL_SPANS, { slot: "Every slot", day: "Each day", range: "The whole range" }),
    label: "Level over",
    help: "The span over which the service level and the caps must hold, weighted by arrivals: every slot, each day or the whole range.",
  },
  slotFloor: {
    type: "share",
    min: 0,
    max: 0.9999,
    default: null,
    blank: "the level less 20 points",
    lifted: NO_LEVEL,
    level: "advanced",
    label: "Slot floor",
    help: "The least service level of any one slot, where the target holds over a day or the range, or the hours are fixed.",
  },
  maxAsa: {
    type: "duration",
    min: 0.01,
    max: 7 * DAY_SECONDS,
    default: null,
    blank: "no cap",
    level: "advanced",
    label: "Maximum ASA",
    help: "A cap on the average speed of answer: the mean wait of those who are answered. With it, the service level may be none.",
  },
  maxAbandoned: {
    type: "share",
    min: 0.0001,
    max: 0.9999,
    default: null,
    blank: "no cap",
    level: "advanced",
    label: "Maximum abandoned",
    help: "A cap on the share of arrivals who give up, such as 5%. With it, the service level may be none.",
  },
  confidence: {
    type: "share",
    min: 0.5,
    max: 0.99,
    default: null,
    blank: "met on average",
    level: "advanced",
    label: "Confidence",
    help: "The share of days whose own level must meet a day's target, forecast error included: 90% is nine days in ten.",
  },
  staffHours: {
    type: "hours",
    min: 0.01,
    max: 1_000_000_000,
    default: null,
    blank: "no budget",
    level: "advanced",
    label: "Staff hours",
    help: "A budget of paid hours for the whole range. The plan gives the best overall level within it, and keeps the slot floor if it can.",
  },
  method: {
    ...choices(METHODS, {
      refined: "Refined TTGA",
      formula: "TTGA formula",
      "erlang-a": "Erlang A",
      "erlang-c": "Erlang C",
    }),
    label: "Method",
    help: "Refined meets the target in every slot. Formula is the paper's TTGA, untouched. Erlang A and C treat each slot on its own.",
  },
  start: {
    ...choices(["auto", "empty", "cyclic"], {
      auto: "From the days covered",
      empty: "Nobody waiting",
      cyclic: "Repeats for ever",
    }),
    label: "Start",
    help: "Whether the first slot starts empty, or follows the last one (cyclic). Auto is cyclic for one whole day or whole weeks, and not for Monday to Friday.",
  },
  arrivalsPer: {
    ...choices(["slot", "hour"]),
    label: "Arrivals per",
    help: "Whether the forecast counts the arrivals in each slot, or gives an hourly rate.",
  },
  rounding: {
    ...choices(ROUNDINGS),
    label: "Rounding",
    help: "How staff are rounded to whole people. With none, the last person works part of the slot.",
  },
  arrivalScv: {
    ...SCV,
    label: "Arrival variability",
    help: "Squared coefficient of variation of the gaps between arrivals: 1 is random, above 1 is bursty.",
  },
  handleScv: {
    ...SCV,
    label: "Handle time variability",
    help: "Squared coefficient of variation of handle times: (standard deviation ÷ average)².",
  },
  patienceScv: {
    ...SCV,
    label: "Patience variability",
    help: "Squared coefficient of variation of patience: above 1, some give up at once and others hold on.",
  },
  handleShape: {
    ...SHAPE,
    label: "Handle time shape",
    help: "The distribution of handle times. Auto goes by variability: 0 constant, below 1 gamma, 1 exponential, above 1 hyperexponential.",
  },
  patienceShape: {
    ...SHAPE,
    label: "Patience shape",
    help: "The distribution of patience. Auto goes by variability, as for handle times.",
  },
  levelBasis: {
    ...choices(LEVEL_BASES, {
      potential: "Everyone, had they held on",
      offered: "Offered",
      answered: "Answered",
      net: "Offered less short abandons",
    }),
    label: "Service level basis",
    help: "Potential counts everyone as if they held on. The others divide those answered in time by all arrivals (offered), by those answered, or by arrivals less short abandons (net).",
  },
  shortAbandon: {
    type: "duration",
    min: 0,
    max: 7 * DAY_SECONDS,
    default: null,
    blank: "the target wait",
    level: "advanced",
    label: "Short abandon",
    help: "On the net basis, people who give up within this time are not counted.",
  },
  forecastError: {
    type: "share",
    min: 0,
    max: 0.5,
    default: 0,
    level: "advanced",
    label: "Forecast error",
    help: "How far a whole day's volume strays from the forecast: its standard deviation as a share, such as 10%.",
  },
  slotError: {
    type: "share",
    min: 0,
    max: 1,
    default: 0,
    level: "advanced",
    label: "Slot error",
    help: "The error within the day: how far each slot strays beyond its day's error and beyond chance, as a standard deviation such as 15%.",
  },
  shrinkage: {
    type: "share",
    min: 0,
    max: 0.95,
    default: DEFAULT_SETTINGS.shrinkage,
    level: "basic",
    label: "Shrinkage",
    help: "The share of paid people who are not on duty: breaks, training, sickness. Staff figures then count paid people.",
  },
  unavailable: {
    type: "share",
    min: 0,
    max: 0.9,
    default: DEFAULT_SETTINGS.unavailable,
    level: "advanced",
    label: "Unavailable",
    help: "The share of their time in which people on duty take no work: unrecorded wrap-up, short pauses. It comes off what shrinkage leaves, and is not time off the roster. Occupancy is of the time left.",
  },
  maxOccupancy: {
    type: "share",
    min: 0.05,
    max: 1,
    default: null,
    blank: "no cap",
    level: "advanced",
    label: "Maximum occupancy",
    help: "The largest share of their available time that people on duty may be busy, such as 85%. It applies before shrinkage.",
  },
  minStaff: {
    type: "number",
    min: 0,
    max: 25_000,
    default: null,
    blank: "no minimum",
    level: "advanced",
    label: "Minimum staff",
    help: "The fewest people on duty in an open slot. It applies before shrinkage.",
  },
  maxStaff: {
    type: "number",
    min: 1,
    max: 100_000,
    default: null,
    blank: "no maximum",
    level: "advanced",
    label: "Maximum staff",
    help: "The most people on duty in a slot, such as the number of seats. It applies before shrinkage.",
  },
  overtime: {
    type: "duration",
    min: 0,
    max: 7 * DAY_SECONDS,
    default: DEFAULT_SETTINGS.overtime,
    lifted: Infinity,
    level: "advanced",
    label: "Overtime",
    help: "How long the last slot's people may stay on to start what still waits at closing, such as 30 min. Give none for a window on a centre that stays open.",
  },
  fteHours: {
    type: "hours",
    min: 1,
    max: 168,
    default: DEFAULT_SETTINGS.fteHours,
    level: "advanced",
    label: "FTE hours",
    help: "The paid hours of one full-time person in a week. One day counts as a fifth of it.",
  },
  hourlyCost: {
    type: "number",
    min: 0,
    max: 1_000_000_000,
    default: null,
    blank: "no cost is given",
    level: "advanced",
    label: "Hourly cost",
    help: "What one paid hour costs, as a number in any currency.",
  },
  priceOf: {
    ...choices(PRICES, { level: "One point of service level", wait: "One second of target wait" }),
    label: "Price of",
    help: "What the marginal price buys: one more point of service level, or one second less of target wait.",
  },
  runs: {
    type: "whole",
    min: 2,
    max: 1_000_000,
    default: null,
    blank: "to suit the forecast's size",
    level: "advanced",
    label: "Runs",
    help: "How many times a simulation plays the forecast. More runs give narrower intervals.",
  },
  seed: {
    type: "whole",
    min: 0,
    max: 2 ** 32 - 1,
    default: DEFAULT_SETTINGS.seed,
    level: "advanced",
    label: "Seed",
    help: "Fixes the random numbers of a simulation, so that the same inputs give the same results.",
  },
  measure: {
    ...choices(SINGLE_MEASURES, MEASURE_TITLES),
    default: null,
    blank: "a table of all measures",
    level: "cells",
    label: "Measure",
    help: "Makes PERF return this one measure, in the shape of the arrivals. Only in this way does it give asa, the mean wait of those answered.",
  },
} satisfies Record<string, Declaration>;

export type OptionKey = keyof typeof TABLE;

/** What an input is once it has been read: one of its choices, or a number. */
export type OptionValue<Key extends OptionKey> = (typeof TABLE)[Key] extends { values: Candidate<infer Value>[] }
  ? Value
  : number;

export interface Option extends Declaration {
  key: OptionKey;
  /** As written in a worksheet function. */
  name: string;
  /** With its dashes: "--handle-time". */
  flag: string;
}

/** Inputs as they were typed. One that is absent, null or "" takes its default. */
export type Inputs = Partial<Record<OptionKey, CellValue>>;

/** Every argument and option. The cell parser, the flags, the pane's form and the reference all come from here. */
export const OPTIONS: readonly Option[] = Object.entries(TABLE).map(([key, declaration]) => ({
  ...declaration,
  key: key as OptionKey,
  name: key,
  flag: `--${kebabCase(key)}`,
}));

export const OPTION = Object.fromEntries(OPTIONS.map((option) => [option.key, option])) as Record<OptionKey, Option>;

/** What the `options` argument may name. */
export const NAMED_OPTIONS = OPTIONS.filter(({ argument, alsoOption }) => !argument || alsoOption);

/** The name of the row in which FIT gives its doubts. It sets nothing: a plan with those options shows it as a caution. */
export const CAUTION_ROW = "caution";

/** Help for the worksheet arguments that are ranges. */
export const RANGE_HELP = {
  arrivals: "Expected arrivals in each slot, without the header: a column, a row, or a block with one day per column.",
  staff: "Paid people in each slot, in the shape of the arrivals. A fraction works that share of the slot.",
  options:
    'Names and values in two columns, or text such as "shrinkage=30%; method=formula". In a range, 0 counts as blank.',
  bySlot:
    "A table with its header, and a row for each slot or for each slot of one day. Its columns are any of open, service_level, shrinkage, min_staff and max_staff.",
} as const;

/** An option's default as a user would best type it, or null where it has none. */
export function defaultText({ type, default: usual }: { type: string; default: Option["default"] }): string | null {
  if (usual === null) return null;
  return type === "duration" ? durationText(Number(usual)) : String(usual);
}

export const optionName = (key: OptionKey, naming: Naming): string => OPTION[key][naming];

/** The refusal of one input. `fault` goes on from its name: "is missing." */
export const optionError = (key: OptionKey, naming: Naming, fault: string): InputError =>
  new InputError(`${optionName(key, naming)} ${fault}`, { field: key });
