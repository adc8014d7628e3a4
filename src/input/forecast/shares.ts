import { InputError } from "../../model/errors.ts";
import { sum } from "../../model/sums.ts";
import { countText } from "../limits.ts";
import { choiceError, type Question } from "../options/choices.ts";
import { saysRunningTotal, saysShare } from "../tables/headerWords.ts";
import { NONE, columnText } from "../tables/table.ts";
import { parseNumber } from "../values/numbers.ts";
import { listText, quoted } from "../values/text.ts";
import { findVolumes } from "./dailyVolumes.ts";
import type { EntryReader } from "./entries.ts";

const MOST_ARRIVALS = 1e9;
export const NOT_SHARES = { value: NONE.value, label: "They are not shares" };

export interface Arrivals {
  /** One for each entry. */
  counts: number[];
  /** The `dailyVolume` choice as it was settled, where the figures are or may be shares. */
  volume?: string;
}

/** Whether figures add up to `whole`, as shares that were rounded one by one do. */
const addUpTo = (figures: number[], whole: number, slack = 0.015): boolean =>
  Math.abs(sum(figures) / whole - 1) <= slack;

function typedVolumes(typed: string, days: number): number[] {
  const volumes = typed.split(";").map((text) => parseNumber(text) ?? NaN);
  if (volumes.every((volume) => volume >= 0 && volume <= MOST_ARRIVALS) && [1, days].includes(volumes.length))
    return Array.from({ length: days }, (_, day) => volumes[day] ?? volumes[0]);
  const each = days > 1 ? `, or one for each of the ${days} days, joined by ';'` : "";
  throw new InputError(`The daily volume cannot be ${quoted(typed)}. Give one number such as 1200${each}.`);
}

/** What each slot adds to a count that begins again every day. */
function withoutRunningTotal(reader: EntryReader, figures: number[], days: number[][]): number[] {
  const steps = [...figures];
  for (const day of days) day.slice(1).forEach((entry, turn) => (steps[entry] -= figures[day[turn]]));
  if (steps.some((step) => step < 0)) return figures;
  reader.notes.add("arrivals are the steps of a running total");
  return steps;
}

/** Each entry's arrivals. Shares of a day are multiplied by its volume. `days` lists each day's entries in time order. */
export function readArrivals(reader: EntryReader, days: number[][], isBlock: boolean): Arrivals {
  const { table, entries, choices, warnings } = reader;
  const places = reader.places((series) => series.arrivals);
  const header = table.headers[places[0][1]];
  const filled = places.filter((place) => table.view.number(...place));
  const arePercentages = filled.length > 0 && filled.every((place) => table.view.isPercentage(...place));
  const typed = choices.dailyVolume?.toLowerCase();
  const figures = reader.counts("arrivals", MOST_ARRIVALS, arePercentages && typed !== NONE.value);
  if (saysRunningTotal(header.subject)) return { counts: withoutRunningTotal(reader, figures, days) };
  if (typed === NONE.value) return { counts: figures, volume: typed };

  const byDay = days.map((day) => day.map((entry) => figures[entry]));
  const isHeaded = arePercentages || saysShare(header.subject);
  const slack = isHeaded ? 0.05 : 0.015;
  const open = byDay.filter((day) => sum(day) > 0);
  const daily = [1, 100].find((one) => open.length > 0 && open.every((day) => addUpTo(day, one, slack)));
  const whole = daily ?? [1, 100].find((one) => addUpTo(figures, one, slack));
  const scaled = (volumes: number[], source: string): Arrivals => {
    const counts = [...figures];
    days.forEach((day, index) => {
      const size = whole ?? (sum(byDay[index]) || 1);
      for (const entry of day) counts[entry] = Number(((figures[entry] * volumes[index]) / size).toPrecision(12));
    });
    const distinct = new Set(volumes).size === 1 ? [volumes[0]] : volumes;
    const period = days.length > 1 && !daily ? "in all" : "a day";
    reader.notes.add(`arrivals are shares of ${listText(distinct.map(countText), "and", 7)} ${period}${source}`);
    return { counts, volume: distinct.join(";") };
  };
  if (typed !== undefined && whole && !daily)
    return scaled(
      typedVolumes(typed, days.length).map((_, __, all) => sum(all)),
      "",
    );
  if (typed !== undefined) return scaled(typedVolumes(typed, days.length), "");
  if (!isHeaded && (!whole || new Set(figures).size < 3)) return { counts: figures };

  const stated = whole ? findVolumes(reader, days, daily !== undefined) : null;
  if (stated) return scaled(stated.volumes, `, from ${stated.source}`);
  const source = isBlock ? "The days' figures" : `The figures in ${columnText(table, entries[0].series.arrivals)}`;
  const questions: Question[] = [{ choice: "dailyVolume", candidates: isHeaded || whole === 1 ? [] : [NOT_SHARES] }];
  const reason = arePercentages
    ? `${reader.refusal(...filled[0], "but shows as a percentage").reason} Shares of a day need its volume to become arrivals.`
    : whole
      ? `${source} add up to ${whole}${open.length > 1 && daily ? " each day" : ""}, as ${whole === 1 ? "shares" : "percent shares"} of a daily volume do.`
      : `${source} are headed as shares, which need a daily volume to become arrivals.`;
  // Real arrivals add up to about 100 now and then, but seldom to just that, and not on every day.
  const isExact = whole === 1 || (daily ? open : [figures]).every((day) => addUpTo(day, 100, 0.0031));
  const mayBeCounts = (header.role !== null || header.name === "" || isBlock) && figures.every(Number.isInteger);
  if (isHeaded ? whole || arePercentages : isExact && (!mayBeCounts || (daily && open.length > 1)))
    throw choiceError(reason, questions);
  if (!isExact && !isHeaded) return { counts: figures };
  warnings.push({ reason: `${reason} They were read as arrivals.`, questions: [{ ...questions[0], candidates: [] }] });
  return { counts: figures, volume: NONE.value };
}
