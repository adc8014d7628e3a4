import { choiceError, type Question, type ReadChoices } from "../options/choices.ts";
import { quoted, squashed } from "../values/text.ts";
import { candidateOf, columnNamed, columnText, holdsNumbers, usedHeaders, type Table } from "./table.ts";

const MOST_VALUES = 500;

/** A column's text for every row. A blank takes the label above it, as under a merged cell. */
export function labelsIn({ view, firstRow }: Table, column: number): string[] {
  let last = "";
  return Array.from({ length: view.rows }, (_, row) => (row < firstRow ? "" : (last = view.text(row, column) || last)));
}

/** Offers each value of a column, on top of any filter that is already there. */
export function onlyQuestion(table: Table, column: number, kept = ""): Question {
  const { view, time } = table;
  const { value: name } = candidateOf(table, [column]);
  const values = new Set<string>();
  labelsIn(table, column).forEach((label, row) => {
    if (label === "" || values.has(label) || values.size >= MOST_VALUES) return;
    if (!time || view.text(row, time.column) === "" || view.stamp(row, time.column, time.clock)) values.add(label);
  });
  return {
    choice: "only",
    candidates: [...values].map((label) => ({ value: `${kept && `${kept};`}${name}=${label}`, label })),
  };
}

/** The rows that the `only` choice keeps. Several values of one column are alternatives. */
export function rowFilter(table: Table, { only }: ReadChoices): (row: number) => boolean {
  const wanted = new Map<number, { labels: string[]; values: Set<string> }>();
  const textColumns = (): number[] =>
    usedHeaders(table)
      .map(({ column }) => column)
      .filter((column) => column !== table.time?.column && !holdsNumbers(table, column, true));
  for (const filter of only?.split(/;(?=[^;]*=)/) ?? []) {
    const [, name, value] = /^(?:([^=]+)=)?(.*)$/s.exec(filter) ?? [];
    const holds = (column: number): string[] =>
      [...new Set(labelsIn(table, column))].filter((label) => squashed(label) === squashed(value));
    const column = name === undefined ? textColumns().find((one) => holds(one).length > 0) : columnNamed(table, name);
    if (column === undefined) {
      const candidates = textColumns().flatMap((one) =>
        onlyQuestion(table, one).candidates.map(({ value }) => ({ value, label: value })),
      );
      throw choiceError(`No ${table.view.line} fits ${quoted(filter)}.`, [{ choice: "only", candidates }]);
    }
    const matches = holds(column);
    if (matches.length === 0)
      throw choiceError(`${columnText(table, [column])} never holds ${quoted(value)}.`, [onlyQuestion(table, column)]);
    wanted.set(column, {
      labels: labelsIn(table, column),
      values: new Set([...(wanted.get(column)?.values ?? []), ...matches]),
    });
  }
  const filters = [...wanted.values()];
  return (row) => filters.every(({ labels, values }) => values.has(labels[row]));
}
