import { clockText } from "../../../model/calendar.ts";
import type { InputError } from "../../../model/errors.ts";
import { choiceError, questionOn, type ReadChoices } from "../../options/choices.ts";
import { QUANTITIES } from "../columns/columns.ts";
import { isDurationRole, roleOf, saysEnd, saysWeek } from "../../tables/headerWords.ts";
import { labelsIn, onlyQuestion } from "../../tables/labels.ts";
import { columnText, holdsNumbers, usedHeaders, type Table } from "../../tables/table.ts";
import type { Entry } from "../entries.ts";
import { monthNumber } from "../../values/dayWords.ts";
import { listText, quoted } from "../../values/text.ts";

/** Two entries with one time. */
export type Repeat = [earlier: Entry, later: Entry];

export function repeatsBy(entries: Entry[], keyOf: (index: number) => string | number): Repeat[] {
  const seen = new Map<string | number, Entry>();
  const repeats: Repeat[] = [];
  entries.forEach((entry, index) => {
    const key = keyOf(index);
    const earlier = seen.get(key);
    if (earlier) repeats.push([earlier, entry]);
    seen.set(key, entry);
  });
  return repeats;
}

/** The column, such as a queue or a site, that tells repeated times apart. */
export function findSplitter(table: Table, entries: Entry[], repeats: Repeat[]): number | null {
  if (repeats.length === 0) return null;
  const taken = new Set(QUANTITIES.flatMap((quantity) => entries[0].series[quantity]));
  const mostQueues = (2 * entries.length) / (entries.length - repeats.length);
  let best = { column: null as number | null, splits: 0 };
  for (const { column, name, role, day } of usedHeaders(table)) {
    if (taken.has(column) || column === table.time?.column || day || saysWeek(name) || saysEnd(name)) continue;
    const isNumeric = holdsNumbers(table, column, true);
    if (isNumeric && role !== null && !/\b(id|no|number)\b/i.test(name)) continue;
    const labels = labelsIn(table, column);
    const kinds = new Set(entries.map(({ row }) => labels[row])).size;
    if (kinds > (isNumeric ? mostQueues : entries.length / 2 + 1)) continue;
    const splits =
      repeats.filter(([earlier, later]) => labels[earlier.row] !== labels[later.row]).length - (isNumeric ? 0.5 : 0);
    if (splits > best.splits && splits >= repeats.length / 4) best = { column, splits };
  }
  return best.column;
}

interface Repeated {
  entries: Entry[];
  repeats: Repeat[];
  splitter: number | null;
  /** Whether the repeats could be further days. */
  mayFollow: boolean;
}

export function repeatsError(
  table: Table,
  choices: ReadChoices,
  { entries, repeats, splitter, mayFollow }: Repeated,
): InputError {
  const [earlier, later] = repeats[0];
  const times = entries.length / (entries.length - repeats.length);
  const cell = ({ row, series }: Entry): string =>
    table.view.address(
      row,
      earlier.row === later.row ? (series.arrivals[0] ?? series.required[0]) : (table.time?.column ?? 0),
    );
  const first = `${later.day?.name ?? ""} ${clockText(later.start ?? 0)}`.trim();
  const example = `${first} is in both ${cell(earlier)} and ${cell(later)}`;
  const howOften =
    times === 2
      ? "Each time occurs twice"
      : Number.isInteger(times)
        ? `Each time occurs ${times} times`
        : repeats.length === 1
          ? "A time occurs twice"
          : "Some times occur more than once";
  const ways = questionOn("repeats", "add", ...(mayFollow ? ["follow"] : []));
  if (splitter === null)
    return choiceError(`${howOften}: ${example}. Remove what does not belong, or say what the repeats are.`, [ways]);
  const only = onlyQuestion(table, splitter, choices.only);
  // Rows of calls and of AHT, of forecast and actual, or of two months are not queues that could be added up.
  const counts = only.candidates.filter(({ label }) => !isDurationRole(roleOf(label)));
  const areQueues =
    counts.length === only.candidates.length &&
    !counts.every(({ label }) => monthNumber(label) || /forecast|actual/i.test(label));
  const others = ways.candidates.filter(({ value }) => areQueues || value !== "add");
  const values = listText(
    only.candidates.map(({ label }) => quoted(label)),
    "and",
    5,
  );
  return choiceError(
    `${howOften} (${example}), and the ${table.view.line} ${columnText(table, [splitter]).replace(/^(column|row) /, "")} tells them apart: ${values}. Pick one${areQueues ? ", or add them up" : ""}.`,
    [
      { ...only, candidates: counts },
      { ...ways, candidates: others },
    ],
  );
}
