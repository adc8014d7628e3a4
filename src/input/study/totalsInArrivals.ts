import type { Caution } from "../../model/cautions.ts";
import { InputError } from "../../model/errors.ts";
import type { Forecast } from "../forecast/forecastTypes.ts";
import { countText } from "../limits.ts";
import { range } from "../tables/view.ts";
import { isCountedDay, parseDay } from "../values/dates.ts";
import { findTotal, type Total } from "./findTotals.ts";

/** A way to cut the slots into lines, one of which may be a total. */
interface Cut {
  lines: number[][];
  words(total: Total): string;
}

function cutIntoLines({ count, dayStarts, dayNames, calendar }: Forecast["slots"]): Cut[] {
  const ofSlots = ({ parts, side }: Total): string => `the total of the ${countText(parts)} slots ${side} it`;
  const perDay = count / dayStarts.length;
  if (dayStarts.length === 1 || dayStarts.some((from, day) => from !== day * perDay))
    return [{ lines: range(0, count).map((slot) => [slot]), words: ofSlots }];
  const rows: Cut = {
    lines: range(0, perDay).map((row) => dayStarts.map((from) => from + row)),
    words: (total) => `${ofSlots(total)}, and every day has such a total`,
  };
  const days: Cut = {
    lines: dayStarts.map((from) => range(from, from + perDay)),
    words: ({ parts, side }) => `the total of that slot on the ${parts} days ${side} it, like the rest of its day`,
  };
  const names = calendar?.dayNames ?? dayNames;
  const areTrueDays = names.length > 0 && names.every((name) => parseDay(name) && !isCountedDay(name));
  return areTrueDays ? [rows] : [rows, days];
}

/** Refuses a total that stands among the arrivals, or gives a caution where it may also be a real slot. */
export function checkTotals({ slots, nameCell }: Forecast, arrivals: number[]): Caution[] {
  return cutIntoLines(slots).flatMap(({ lines, words }): Caution[] => {
    const total = findTotal(lines.map((line) => line.map((slot) => arrivals[slot])));
    if (!total) return [];
    const slot = lines[total.line].find((one) => arrivals[one] > 0) ?? 0;
    const found = `${nameCell(slot)} is ${arrivals[slot] < 100 ? Number(arrivals[slot].toFixed(2)) : countText(arrivals[slot])}`;
    if (!total.isCertain) {
      return [
        { kind: "input", text: `${found}, which may be ${words(total)}. If it is, leave it out of the forecast.` },
      ];
    }
    throw new InputError(
      `${found}, ${words(total)}. Leave totals out of the forecast. If it is a real slot, add 0.1 to it.`,
      {
        field: "arrivals",
      },
    );
  });
}
