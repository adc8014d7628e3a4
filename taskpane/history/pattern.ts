// A made-up pattern with the user's changes. Only the changes are kept, as they were typed.
import { weekday, WEEKDAY_NAMES, WEEKDAYS } from "../../src/history/forecast/dates.ts";
import { type Pattern, PATTERNS } from "../../src/history/forecast/patterns.ts";
import { type Period, PERIODS, spreadTotal } from "../../src/history/forecast/spread.ts";
import type { DaysForecast } from "../../src/history/forecast/types.ts";
import { HISTORY_OPTION, readHistoryOption } from "../../src/input/options/historyOptions.ts";
import { type Inputs, OPTION } from "../../src/input/options/options.ts";
import { readDeclared } from "../../src/input/options/optionValues.ts";
import { parseNumber } from "../../src/input/values/numbers.ts";
import { quoted } from "../../src/input/values/text.ts";
import { clockText } from "../../src/model/calendar.ts";
import { blaming, InputError } from "../../src/model/errors.ts";
import { DAY_SECONDS } from "../../src/model/scenario.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import type { RoomInputs } from "./inputs.ts";
import { planForecast } from "./livePlan.ts";

/** By field: "total", "per", "handleTime", "pattern", and those of `weightKey`, `hoursKey` and `shareKey`. */
export type TotalDraft = Partial<Record<string, string>>;

export const weightKey = (day: number): string => `weight ${WEEKDAY_NAMES[day]}`;
export const hoursKey = (day: number): string => `hours ${WEEKDAY_NAMES[day]}`;
export const shareKey = (start: number): string => `share ${clockText(start)}`;

const MADE_UP =
  "the calls are spread over a made-up pattern, and your own will differ. Replace them with a forecast from your history as soon as you have one.";

export const choosePattern = (draft: TotalDraft): Pattern =>
  PATTERNS.find(({ name }) => name === draft.pattern) ?? PATTERNS[0];
export const choosePeriod = (draft: TotalDraft): Period => PERIODS.find((per) => per === draft.per) ?? "month";

type Hours = { opensAt: number; closesAt: number };

export const weightText = (draft: TotalDraft, day: number): string =>
  draft[weightKey(day)] ?? String(choosePattern(draft).weekdayWeights[day]);

export function hoursText(draft: TotalDraft, day: number): string {
  const { hours, opensAt, shares, slotSeconds } = choosePattern(draft);
  const usual = hours?.[day] ?? { opensAt, closesAt: opensAt + shares.length * slotSeconds };
  return draft[hoursKey(day)] ?? `${clockText(usual.opensAt)}-${clockText(usual.closesAt)}`;
}

/** An interval outside the pattern's own hours starts with the share of the nearest one inside them. */
export function shareText(draft: TotalDraft, start: number): string {
  const { opensAt, shares, slotSeconds } = choosePattern(draft);
  const nearest = Math.min(shares.length - 1, Math.max(0, (start - opensAt) / slotSeconds));
  return draft[shareKey(start)] ?? String(shares[nearest]);
}

function readWeight(text: string, name: string, field: string): number {
  const weight = text.trim() === "" ? 0 : parseNumber(text.replace(/%\s*$/, ""));
  if (weight !== null && weight >= 0) return weight;
  throw new InputError(`${name} is ${quoted(text)}. Give a number of 0 or more.`, { field });
}

function readHours(draft: TotalDraft, day: number): Hours {
  const [text, { slotSeconds }] = [hoursText(draft, day), choosePattern(draft)];
  const [, ...parts] = /^(\d\d?)(?:[:.]([0-5]\d))? *(?:-|–|to) *(\d\d?)(?:[:.]([0-5]\d))?$/.exec(text.trim()) ?? [];
  const [opensAt, end] = [0, 2].map((at) => Number(parts[at]) * 3600 + Number(parts[at + 1] ?? 0) * 60);
  const closesAt = end === 0 ? DAY_SECONDS : end;
  if (opensAt < closesAt && closesAt <= DAY_SECONDS && opensAt % slotSeconds === 0 && closesAt % slotSeconds === 0)
    return { opensAt, closesAt };
  const step = slotSeconds === 3600 ? "hour" : "hour or half-hour";
  throw new InputError(
    `${WEEKDAY_NAMES[day]}'s hours are ${quoted(text)}. Give them as 08:00-18:00, on the ${step}, within one day.`,
    { field: hoursKey(day) },
  );
}

function readWeek(draft: TotalDraft): { weekdayWeights: number[]; hours: (Hours | null)[] } {
  const weekdayWeights = WEEKDAYS.map((day) =>
    readWeight(weightText(draft, day), `${WEEKDAY_NAMES[day]}'s weight`, weightKey(day)),
  );
  if (!weekdayWeights.some(Boolean))
    throw new InputError("Give at least one day a weight above 0.", { field: weightKey(0) });
  return { weekdayWeights, hours: WEEKDAYS.map((day) => (weekdayWeights[day] > 0 ? readHours(draft, day) : null)) };
}

/** The intervals from the week's earliest opening to its latest closing. */
export function listStarts(draft: TotalDraft): number[] {
  const { slotSeconds } = choosePattern(draft);
  const open = readWeek(draft).hours.filter((hours) => hours !== null);
  const [first, end] = [
    Math.min(...open.map(({ opensAt }) => opensAt)),
    Math.max(...open.map(({ closesAt }) => closesAt)),
  ];
  return Array.from({ length: (end - first) / slotSeconds }, (_, slot) => first + slot * slotSeconds);
}

export function readPattern(draft: TotalDraft): Pattern {
  const starts = listStarts(draft);
  const shares = starts.map((start) =>
    readWeight(shareText(draft, start), `The weight of ${clockText(start)}`, shareKey(start)),
  );
  return { ...choosePattern(draft), ...readWeek(draft), opensAt: starts[0], shares };
}

export const TOTAL_FIELDS = {
  total: {
    ...HISTORY_OPTION.total,
    type: "number",
    label: "Calls",
    blank: "such as 12000",
    help: "The calls of one month, week or day.",
  },
  handleTime: { ...OPTION.handleTime, blank: "seconds, or a time" },
} as const;

export function readTotalField(draft: TotalDraft, key: keyof typeof TOTAL_FIELDS): number {
  const [option, typed = ""] = [TOTAL_FIELDS[key], draft[key]?.trim()];
  // Calls come whole, so 12,000 and 12.000 can mean only one thing.
  const isGrouped = key === "total" && /^[1-9]\d{0,2}([,. ]\d{3})+$/.test(typed);
  const value = blaming(key, () => readDeclared(option, isGrouped ? typed.replace(/\D/g, "") : typed, option.label));
  if (typeof value === "number") return value;
  throw new InputError(`Enter the ${option.label.toLowerCase()}.`, { field: key });
}

/** By default the week from the Monday after `today`, which is in days since 1970. */
export function spreadDraft(draft: TotalDraft, inputs: RoomInputs, today: number): DaysForecast {
  const pattern = readPattern(draft);
  const request = {
    total: readTotalField(draft, "total"),
    per: choosePeriod(draft),
    handleTime: readTotalField(draft, "handleTime"),
    from: readHistoryOption("from", inputs, "label") ?? today + 7 - weekday(today),
    days: readHistoryOption("days", inputs, "label") ?? pattern.weekdayWeights.filter(Boolean).length,
    holidays: readHistoryOption("holidays", inputs, "label"),
  };
  return spreadTotal(request, pattern);
}

export function planTotal(forecast: DaysForecast, { targetWait, serviceLevel }: RoomInputs, paneInputs: Inputs): Sheet {
  const inputs = { ...paneInputs, targetWait, serviceLevel };
  return planForecast({ forecast, inputs, origin: forecast.notes.join(" "), warnings: [MADE_UP] });
}
