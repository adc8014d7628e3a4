import { InputError } from "../../model/errors.ts";
import { largest, sum } from "../../model/sums.ts";
import { countText } from "../limits.ts";
import { choiceError, type Question } from "../options/choices.ts";
import { saysRunningTotal, saysShare } from "../tables/headerWords.ts";
import { NONE, columnText } from "../tables/table.ts";
import { parseNumber } from "../values/numbers.ts";
import { listText, quoted } from "../values/text.ts";
import { findVolumes, type Volumes } from "./dailyVolumes.ts";
import type { EntryReader } from "./entries.ts";

const MOST_ARRIVALS = 1e9;
/** How far shares may be from adding up: by decimals, by whole percents, or by a slot or two that is missing. */
const MISFIT = { exact: 0.0031, rounded: 0.025, incomplete: 0.3 };
export const NOT_SHARES = { value: NONE.value, label: "They are not shares" };

export interface Arrivals {
  /** One for each entry. */
  counts: number[];
  /** The `dailyVolume` choice as it was settled, where the figures are or may be shares. */
  volume?: string;
}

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

/** What figures that may be shares are shares of. */
interface Shares {
  /** 1 or 100. */
  whole: number;
  /** Each day adds up to it, and not only all of them together. */
  areDaily: boolean;
  /** How far the furthest day is from adding up, as a share. */
  misfit: number;
}

function fitShares(days: number[][]): Shares | null {
  const sums = days.map(sum).filter((total) => total > 0);
  const fits = [1, 100].flatMap((whole) => [
    { whole, areDaily: true, misfit: largest(sums.map((total) => Math.abs(total / whole - 1))) },
    { whole, areDaily: false, misfit: Math.abs(sum(sums) / whole - 1) },
  ]);
  const [best] = fits.sort((one, other) => one.misfit - other.misfit);
  return sums.length > 0 && best.misfit <= MISFIT.incomplete ? best : null;
}

function multiply(
  reader: EntryReader,
  figures: number[],
  days: number[][],
  shares: Shares | null,
  { volumes, source }: Volumes,
): Arrivals {
  const counts = [...figures];
  days.forEach((day, index) => {
    const whole = shares?.whole ?? (sum(day.map((entry) => figures[entry])) || 1);
    for (const entry of day) counts[entry] = Number(((figures[entry] * volumes[index]) / whole).toPrecision(12));
  });
  const distinct = new Set(volumes).size === 1 ? [volumes[0]] : volumes;
  const period = shares?.areDaily === false ? "in all" : "a day";
  reader.notes.add(
    `arrivals are shares of ${listText(distinct.map(countText), "and", 7)} ${period}${source && `, from ${source}`}`,
  );
  if (shares && shares.misfit > MISFIT.rounded)
    reader.warnings.push(
      `The shares miss 100% by ${Math.round(100 * shares.misfit)}%, and so the arrivals miss their volume by as much.`,
    );
  return { counts, volume: shares?.areDaily === false ? String(volumes[0] / days.length) : distinct.join(";") };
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
  if (typed === NONE.value) return { counts: figures, volume: typed };
  if (saysRunningTotal(header.subject) && !arePercentages)
    return { counts: withoutRunningTotal(reader, figures, days) };

  const isHeaded = arePercentages || saysShare(header.subject);
  const fit = fitShares(days.map((day) => day.map((entry) => figures[entry])));
  // Real arrivals come near 100 now and then, but fractions of one arrival seldom come near 1.
  const isFraction = fit?.whole === 1 && figures.every((figure) => figure < 1);
  const shares = fit && (isHeaded || isFraction || fit.misfit <= MISFIT.rounded) ? fit : null;
  if (typed !== undefined) {
    const volumes = typedVolumes(typed, days.length);
    return multiply(reader, figures, days, shares, {
      volumes: shares?.areDaily === false ? volumes.map(() => sum(volumes)) : volumes,
      source: "",
    });
  }
  if (!isHeaded && (!shares || new Set(figures).size < 3)) return { counts: figures };
  const stated = shares && findVolumes(reader, days, shares.areDaily);
  if (stated) return multiply(reader, figures, days, shares, stated);

  const question: Question = { choice: "dailyVolume", candidates: [] };
  if (arePercentages) {
    const { reason } = reader.refusal(...filled[0], "and shows as a percentage");
    throw choiceError(`${reason} Shares of a day need its volume to become arrivals.`, [question]);
  }
  const source = isBlock ? "The days' figures" : `The figures in ${columnText(table, entries[0].series.arrivals)}`;
  const isEachDay = shares?.areDaily && days.length > 1;
  const reason = shares
    ? `${source} add up to ${shares.misfit > MISFIT.exact ? "about " : ""}${shares.whole}${isEachDay ? " each day" : ""}, as ${isFraction ? "" : "percent "}shares of a daily volume do.`
    : `${source} are headed as shares of a daily volume.`;
  if (shares && (isHeaded || (isFraction && shares.misfit <= MISFIT.rounded))) throw choiceError(reason, [question]);
  const isExact = shares !== null && shares.misfit <= MISFIT.exact;
  const mayBeCounts = (header.role !== null || header.name === "") && figures.every(Number.isInteger) && !isEachDay;
  if (isExact && !mayBeCounts) throw choiceError(reason, [{ ...question, candidates: [NOT_SHARES] }]);
  if (!isExact && !isHeaded && !isFraction) return { counts: figures };
  warnings.push({ reason: `${reason} They were read as arrivals.`, questions: [question] });
  return { counts: figures, volume: NONE.value };
}
