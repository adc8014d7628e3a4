import { choiceError, type Question, type ReadChoices } from "../../options/choices.ts";
import { candidateOf, columnNamed, columnText } from "../../tables/table.ts";
import type { View } from "../../tables/view.ts";
import { squashed } from "../../values/text.ts";
import type { LogTable } from "../../tables/calls/logTable.ts";

const MOST_QUEUES = 500;

/** The rows that the `only` choice keeps. Unlike a forecast's filter, it never lists what a column holds. */
export function filterCalls(
  table: LogTable,
  queue: number | undefined,
  { only }: ReadChoices,
): { keeps(view: View, row: number): boolean; note?: string } {
  const wanted = new Map<number, string[]>();
  for (const filter of only?.split(/;(?=[^;]*=)/) ?? []) {
    const [, name, value] = /^(?:([^=]+)=)?(.*)$/s.exec(filter) ?? [];
    const column = name === undefined ? queue : columnNamed(table, name);
    if (column === undefined)
      throw choiceError("The log has no such column to filter by. Name its header, as in Queue=Sales.", []);
    wanted.set(column, [...(wanted.get(column) ?? []), value]);
  }
  const filters = [...wanted].map(([column, values]) => ({ column, values: new Set(values.map(squashed)) }));
  const notes = [...wanted].map(([column, values]) =>
    column === queue
      ? `${columnText(table, [column])} ${values.join(" and ")}`
      : `some of ${columnText(table, [column])}`,
  );
  return {
    keeps: (view, row) => filters.every(({ column, values }) => values.has(squashed(view.text(row, column)))),
    note: only && `only ${notes.join(", and ")}`,
  };
}

/** Offers each queue, but for an agent's own or one that is called by a number that could be dialled. */
export function queueQuestion(table: LogTable, queue: number, queues: string[], agents: string[]): Question {
  const names = agents.map(squashed).filter((name) => name.length > 2);
  const isPersonal = (label: string): boolean =>
    /\d{5}|@/.test(squashed(label)) || names.some((name) => squashed(label).includes(name));
  const { value: header } = candidateOf(table, [queue]);
  const labels = queues.length > MOST_QUEUES ? [] : queues.filter((label) => !isPersonal(label));
  return { choice: "only", candidates: labels.map((label) => ({ value: `${header}=${label}`, label })) };
}
