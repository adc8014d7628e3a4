import { HISTORY_OPTION } from "../src/input/options/historyOptions.ts";
import { OPTION, type OptionKey, RANGE_HELP } from "../src/input/options/options.ts";

export const NAMESPACE = "TTGA";

/** Every argument arrives as a matrix, or as null where it was left out. */
export interface Parameter {
  name: string;
  description: string;
  optional?: boolean;
}

export const FUNCTION_NAMES = [
  "STAFF",
  "TPOD",
  "MPS",
  "PERF",
  "SUMMARY",
  "WHATIF",
  "SHIFTS",
  "SCHEDULE",
  "COVER",
  "FIT",
  "BACKTEST",
  "FORECAST",
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export interface FunctionHelp {
  /** What Excel shows while the formula is typed. */
  description: string;
  parameters: Parameter[];
}

const range = (name: keyof typeof RANGE_HELP): Parameter => ({ name, description: RANGE_HELP[name] });
const value = (name: OptionKey): Parameter => ({ name, description: OPTION[name].help });
const optional = (parameter: Parameter): Parameter => ({ ...parameter, optional: true });

// The table's help speaks of a forecast's times, which a function sees only as slotStarts.
const slotMinutes = {
  name: "slotMinutes",
  description: "The length of one slot: minutes, or a time such as 0:30. Left out, it is 60: give 30 for half-hours.",
};
const slotStarts = {
  name: "slotStarts",
  description: "The time, or date and time, at which each slot starts, in order and without the header.",
};

const shiftTypes = {
  name: "shiftTypes",
  description:
    "A table of the shifts on offer, with its header: name, first_start and hours, and any of last_start, break_minutes, break_earliest, break_latest, cost, max_people, days, and first_break_ and second_break_ minutes, earliest and latest.",
};

const calendar = {
  name: "slotStarts",
  description:
    "The time, or date and time, at which each slot starts. It gives the slot length, and tells where nights and missing days fall in a list of several days.",
};

const demand = [range("arrivals"), value("handleTime"), value("targetWait")];
const extras = [value("patience"), slotMinutes, range("options"), range("bySlot"), calendar].map(optional);
const planning = [...demand, value("serviceLevel"), ...extras];
const judging = [range("staff"), ...demand, ...extras];

/** `example` shows two of the function's own options. */
const fromHistory = (argument: "targetWait" | "days", example: string): Parameter[] => [
  {
    name: "history",
    description:
      "A table with its header: a report with a row for each interval (date, time, offered, and any of answered, service level, abandoned, ASA, AHT and agents), or a log with a row for each call.",
  },
  { name: argument, description: HISTORY_OPTION[argument].help },
  optional({ name: "options", description: `Names and values in two columns, or text such as "${example}".` }),
];

/** Excel's metadata, the help pages, the reference and the browser sheet all read this table. */
export const CATALOGUE: Record<FunctionName, FunctionHelp> = {
  STAFF: {
    description: "The people needed in each slot to meet the service level in every slot.",
    parameters: planning,
  },
  TPOD: {
    description: "The share of each slot's arrivals who would wait longer than the target, under any staffing plan.",
    parameters: judging,
  },
  MPS: {
    description:
      "The extra people that each slot needs for one more point of service level or, with priceOf=wait, for one second less of target wait.",
    parameters: planning,
  },
  PERF: {
    description:
      "A table of what a staffing plan delivers in each slot: service level, delays, abandonment, mean wait, queue and occupancy.",
    parameters: judging,
  },
  SUMMARY: {
    description:
      "A staffing plan in two columns: whether it holds, how the inputs were understood, its service, hours, FTE and cost, the growth that it can take, and any cautions.",
    parameters: [range("staff"), ...planning],
  },
  WHATIF: {
    description:
      "A table of what happens if volume or handle time is 10% up or down, or one or two people are missing: the level that a plan gives, and the hours that would hold the target.",
    parameters: [range("staff"), ...planning],
  },
  SHIFTS: {
    description: "A table of the cheapest shifts, with their breaks, that cover the people needed in every slot.",
    parameters: [
      { name: "required", description: "People needed in each slot, such as TTGA.STAFF returns." },
      slotStarts,
      shiftTypes,
      optional({
        name: "options",
        description: 'A two-column range of names and values, or text such as "start=empty; closed=never".',
      }),
    ],
  },
  SCHEDULE: {
    description:
      "The table of SHIFTS, chosen for the target itself: the cheapest shifts that meet it or, with too few people or a budget, those that serve best.",
    parameters: [
      ...demand,
      value("serviceLevel"),
      value("patience"),
      slotStarts,
      shiftTypes,
      optional(range("options")),
      optional(range("bySlot")),
    ],
  },
  COVER: {
    description: "The people on duty in each slot under a schedule of shifts, with breaks taken off.",
    parameters: [
      {
        name: "schedule",
        description: "A table such as TTGA.SHIFTS returns, with its header. You may have edited it.",
      },
      slotStarts,
    ],
  },
  FIT: {
    description:
      "Your callers' patience, your people's unavailable time and more, from the centre's history: names and values for the options of any planning function.",
    parameters: fromHistory("targetWait", "reportWait=30; only=queue=Sales"),
  },
  BACKTEST: {
    description:
      "A table that tests the fit on days that it has not seen: what happened, beside what the fit, Erlang C and Erlang A predict.",
    parameters: fromHistory("targetWait", "by=interval; testDays=5"),
  },
  FORECAST: {
    description: "A table of the arrivals and the handle time to expect in each interval of the coming open days.",
    parameters: fromHistory("days", "from=2026-12-21; holidays=2026-12-25, 2026-12-28"),
  },
};
