import { blaming } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { LevelBasis } from "../../model/scenario.ts";
import { isBlank, kebabCase, type Naming } from "../values/text.ts";
import { readDate, readDates } from "./optionDates.ts";
import { type Option, OPTION } from "./options.ts";
import { readDeclared } from "./optionValues.ts";

/** What is asked of a history. `ttga fit` and the pane both fit and back-test. */
export type HistoryUse = "fit" | "backtest" | "forecast";

interface Declaration extends Omit<Option, "key" | "name" | "flag" | "type"> {
  type: Option["type"] | "date" | "dates";
  uses: HistoryUse[];
}

const FITTING: HistoryUse[] = ["fit", "backtest"];
const ALL: HistoryUse[] = [...FITTING, "forecast"];
const OPTIONAL = { default: null, level: "advanced" } as const;

const TABLE = {
  targetWait: {
    ...OPTION.targetWait,
    uses: FITTING,
    help: "The 20 seconds of '80% in 20 seconds'. Where the report's level counts another wait, the fit goes by the report's.",
  },
  days: {
    type: "whole",
    min: 1,
    max: 366,
    default: null,
    level: "basic",
    argument: true,
    uses: ["forecast"],
    label: "Days",
    help: "How many open days to forecast.",
  },
  from: {
    ...OPTIONAL,
    type: "date",
    blank: "the next open day",
    uses: ["forecast"],
    label: "First day",
    help: "The first date of the forecast, such as 2026-03-02.",
  },
  holidays: {
    ...OPTIONAL,
    type: "dates",
    blank: "no holidays",
    uses: ALL,
    label: "Holidays",
    help: "The dates, past and coming, on which the centre is shut, with commas between them.",
  },
  total: {
    ...OPTIONAL,
    type: "number",
    min: 1,
    max: 1_000_000_000,
    blank: "as the history suggests",
    uses: ["forecast"],
    label: "Total volume",
    help: "The arrivals of all the forecast's days together. The days are scaled to it.",
  },
  reportWait: {
    ...OPTIONAL,
    type: "duration",
    min: OPTION.targetWait.min,
    max: OPTION.targetWait.max,
    blank: "from the header, else the target wait",
    uses: FITTING,
    label: "Report's wait",
    help: "The wait that the history's service level counts, where that is not your target wait.",
  },
  reportBasis: {
    ...OPTIONAL,
    type: "choice",
    values: OPTION.levelBasis.values?.filter(({ value }) => value !== "potential"),
    blank: "from the figures, else offered",
    uses: FITTING,
    label: "Report's basis",
    help: "What the history's service level divides by: all calls offered, those answered, or those offered less short abandons (net).",
  },
  testDays: {
    ...OPTIONAL,
    type: "whole",
    min: 1,
    max: 10_000,
    blank: "half of the days",
    uses: FITTING,
    label: "Days to test on",
    help: "How many of the history's last days the back-test holds back.",
  },
  handleTime: {
    ...OPTION.handleTime,
    ...OPTIONAL,
    argument: undefined,
    blank: "from the history",
    uses: ALL,
    help: "The average handle time, wrap-up included, for a history that has none.",
  },
  slotMinutes: {
    ...OPTION.slotMinutes,
    argument: undefined,
    blank: "a report's own, or 30 for a log",
    uses: ALL,
    help: "The length of the intervals in which the calls of a log are counted.",
  },
  seed: { ...OPTION.seed, uses: FITTING },
  by: {
    type: "choice",
    values: [
      { value: "day", label: "Day" },
      { value: "interval", label: "Interval" },
    ],
    default: "day",
    level: "advanced",
    uses: ["backtest"],
    label: "Back-test by",
    help: "Whether the back-test has a row for each day, or for each interval.",
  },
} satisfies Record<string, Declaration>;

export type HistoryOptionKey = keyof typeof TABLE;

export type HistoryOption = Declaration & { key: HistoryOptionKey; name: string; flag: string };

/** As they were typed. One that is absent, null or "" takes its default. `dateOrder` is the reading's correction. */
export type HistoryInputs = Partial<Record<HistoryOptionKey | "dateOrder", CellValue>>;

/** The arguments and options of FIT, BACKTEST and FORECAST, for the cells, the flags, the pane and the reference. */
export const HISTORY_OPTIONS: readonly HistoryOption[] = Object.entries(TABLE).map(([key, declaration]) => ({
  ...declaration,
  key: key as HistoryOptionKey,
  name: key,
  flag: `--${kebabCase(key)}`,
}));

export const HISTORY_OPTION = Object.fromEntries(HISTORY_OPTIONS.map((option) => [option.key, option])) as Record<
  HistoryOptionKey,
  HistoryOption
>;

interface Values extends Record<Exclude<HistoryOptionKey, "holidays" | "reportBasis" | "by">, number> {
  holidays: number[];
  reportBasis: LevelBasis;
  by: "day" | "interval";
}

/** One input, checked; its default, if it has one, where it is blank. Lengths are seconds, and dates days since 1970. */
export function readHistoryOption<Key extends HistoryOptionKey>(
  key: Key,
  inputs: HistoryInputs,
  naming: Naming,
): Values[Key] | undefined {
  const { type, ...option } = HISTORY_OPTION[key];
  const [typed = null, name] = [inputs[key], option[naming]];
  return blaming(key, () => {
    if (type !== "date" && type !== "dates") return readDeclared({ ...option, type }, typed, name) ?? undefined;
    return isBlank(typed) ? undefined : (type === "date" ? readDate : readDates)(typed, name, inputs.dateOrder);
  }) as Values[Key] | undefined;
}
