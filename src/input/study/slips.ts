import type { Caution } from "../../model/cautions.ts";
import type { Scenario } from "../../model/scenario.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { optionName, type Inputs } from "../options/options.ts";
import { durationText, parseDuration } from "../values/durations.ts";
import { type Naming, isBlank } from "../values/text.ts";
import type { Slots } from "../forecast/forecastTypes.ts";
import { parseNumber } from "../values/numbers.ts";
import { SHORTEST_LIKELY_HANDLE_TIME } from "./plausibility.ts";

/** The inputs, as they were typed and as they were understood. */
interface Understood {
  inputs: Inputs;
  naming: Naming;
  scenario: Scenario;
  serviceLevel: number | null;
  slots: Slots;
}

function handleTimeInMinutes({ scenario: { handleTime, arrivals }, naming }: Understood): string | null {
  const mean = weightedMean(handleTime, arrivals);
  if (mean === 0 || mean >= SHORTEST_LIKELY_HANDLE_TIME - 1e-9) return null;
  const [read, meant] = [mean, mean * 60].map(durationText);
  return `${optionName("handleTime", naming)} is only ${read}, since a plain number counts seconds. If you mean ${meant}, give ${Math.round(mean * 60)}, or write the unit.`;
}

function levelAndWaitSwapped({ scenario: { targetWait }, serviceLevel, naming }: Understood): string | null {
  if (!serviceLevel || serviceLevel > 0.6 || targetWait < 70 || targetWait >= 100) return null;
  const percent = Number((100 * serviceLevel).toPrecision(4));
  return (
    `The target is ${percent}% in ${targetWait} s. If you mean ${targetWait}% in ${percent} s, ` +
    `swap ${optionName("targetWait", naming)} and ${optionName("serviceLevel", naming)}.`
  );
}

/** More than 24 slots and up to 48 are more often one day of half-hours than two days of hours. */
function halfHoursAsHours({ slots: { count, slotSeconds, dayStarts }, inputs, naming }: Understood): string | null {
  const isOneList = slotSeconds === null && dayStarts.length === 1;
  if (!isOneList || !isBlank(inputs.slotMinutes) || count < 26 || count > 48) return null;
  const name = optionName("slotMinutes", naming);
  return `${name} was left out, so the ${count} slots were read as ${count} hours. If they are half-hours, set ${name} to 30; if they are hours, set it to 60.`;
}

/** A few slots of 1 minute were meant as hours, and slots of 900 minutes as seconds. */
function slotInOtherUnit({ slots: { count, slotSeconds }, inputs, naming }: Understood): string | null {
  const minutes = slotSeconds === null ? parseNumber(inputs.slotMinutes ?? null) : null;
  if (minutes === null) return null;
  const meant =
    [1, 1.5, 2].includes(minutes) && count <= 24
      ? minutes * 60
      : [300, 600, 900].includes(minutes)
        ? minutes / 60
        : null;
  if (meant === null) return null;
  const [read, other] = [minutes * 60, meant * 60].map(durationText);
  return `${optionName("slotMinutes", naming)} counts minutes, so each slot is ${read}. If you mean ${other}, give ${meant}.`;
}

function sharesAsArrivals({ scenario: { arrivals, dayStarts } }: Understood): string | null {
  const days = dayStarts.map((from, day) => arrivals.slice(from, dayStarts[day + 1]));
  const isProfile = (slots: number[]): boolean => new Set(slots).size > 2 && Math.abs(sum(slots) - 1) < 0.015;
  if (!isProfile(arrivals) && !days.every(isProfile)) return null;
  return "The arrivals add up to 1, as shares of a day's volume do. If they are shares, multiply each by the day's total.";
}

/** Nobody asks people to stay on for seconds, so 15 and 0:15 mean minutes unless a unit says otherwise. */
function overtimeInSeconds({ inputs, naming }: Understood): string | null {
  const overtime = parseDuration(inputs.overtime ?? null);
  const lacksUnit = overtime?.form === "number" || overtime?.form === "mm:ss";
  if (!lacksUnit || overtime.seconds === 0 || overtime.seconds > 120) return null;
  const [read, meant] = [overtime.seconds, overtime.seconds * 60].map(durationText);
  return `${optionName("overtime", naming)} was read as ${read}. If you mean ${meant}, write it with its unit: ${meant}.`;
}

const SLIPS = [
  handleTimeInMinutes,
  levelAndWaitSwapped,
  halfHoursAsHours,
  slotInOtherUnit,
  sharesAsArrivals,
  overtimeInSeconds,
];

/** Inputs that can be planned for, but are more likely a slip than meant. */
export function findSlips(understood: Understood): Caution[] {
  return SLIPS.flatMap((slip) => slip(understood) ?? []).map((text) => ({ kind: "input", text }));
}
