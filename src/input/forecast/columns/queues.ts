import type { Problem } from "../../options/choices.ts";
import { saysTotalTime } from "../../tables/headerWords.ts";
import { kinship } from "../../tables/qualifiers.ts";
import { columnText, type Table } from "../../tables/table.ts";
import { pickHandleTime } from "./handleColumns.ts";
import type { Picking } from "./picking.ts";

/** One of several columns of arrivals that are added up, and the columns that add up to its own handle time. */
export interface Queue {
  arrivals: number[];
  handleTime: number[];
}

export interface HandleColumns {
  handleTime: number[];
  /** Set where the handle times are to be weighted by their queues' arrivals. */
  queues?: Queue[];
}

/** Calls answered and calls abandoned are parts of one queue. */
const areQueues = ({ headers }: Table, arrivals: number[]): boolean =>
  arrivals.length > 1 && arrivals.every((column) => headers[column].role !== "abandoned");

const asQueues = (arrivals: number[], own: number[][]): HandleColumns => ({
  handleTime: [...new Set(own.flat())],
  queues: arrivals.map((column, queue) => ({ arrivals: [column], handleTime: own[queue] })),
});

/** Gives each queue the chosen columns that are headed like it, and those that are headed like none. */
function pairByName({ headers }: Table, arrivals: number[], chosen: number[]): number[][] {
  const likeness = (column: number): number[] =>
    arrivals.map((queue) => kinship(headers[column].subject, headers[queue].subject));
  return arrivals.map((_, queue) =>
    chosen.filter((column) => likeness(column)[queue] === Math.max(...likeness(column))),
  );
}

/** Talk and wrap-up add up to a handle time, but the handle times of two queues do not. */
function pairChosen(table: Table, arrivals: number[], chosen: number[]): HandleColumns | Problem {
  const { headers } = table;
  const wholes = (columns: number[]): number[] => columns.filter((column) => headers[column].role === "handleTime");
  if (chosen.length < 2 || chosen.every((column) => saysTotalTime(headers[column].subject)))
    return { handleTime: chosen };
  if (areQueues(table, arrivals)) {
    const named = pairByName(table, arrivals, chosen);
    if (named.every((own) => own.length > 0 && own.length < chosen.length)) return asQueues(arrivals, named);
    const roles = new Set(chosen.map((column) => headers[column].role));
    if (chosen.length === arrivals.length && roles.size === 1)
      return asQueues(
        arrivals,
        chosen.map((column) => [column]),
      );
  }
  if (wholes(chosen).length < 2) return { handleTime: chosen };
  return {
    reason: `${columnText(table, wholes(chosen))} would add up averages. To weight them, name one ${table.view.line} of arrivals for each, in the same order.`,
    questions: [],
  };
}

/** The handle time's columns, as they were chosen or as they are found for each queue. */
export function findHandleColumns(picking: Picking, arrivals: number[], chosen?: number[]): HandleColumns | Problem {
  const { table } = picking;
  if (chosen) return pairChosen(table, arrivals, chosen);
  const pick = (own: number[], warnings = picking.warnings): number[] | Problem =>
    pickHandleTime({ ...picking, warnings }, own);
  if (areQueues(table, arrivals)) {
    const warnings: Picking["warnings"] = [];
    const own = arrivals.map((column) => pick([column], warnings));
    const found = own.filter((one) => Array.isArray(one));
    if (found.length > 0 && found.length < own.length)
      return { reason: own.flatMap((one) => (Array.isArray(one) ? [] : one.reason))[0], questions: [] };
    if (new Set(found.map(String)).size > 1) {
      picking.warnings.push(...new Set(warnings));
      return asQueues(arrivals, found);
    }
    // Under headers that are all alike, each queue's handle time stands in the same order as its arrivals.
    const wholes = picking.free.filter(({ role }) => role === "handleTime").map(({ column }) => column);
    const turns = arrivals.toSorted((one, other) => one - other);
    const alternate = turns.every((column, turn) => wholes[turn] > column && !(wholes[turn] > turns[turn + 1]));
    if (found.length === 0 && wholes.length === turns.length && alternate) return pairChosen(table, turns, wholes);
  }
  const handleTime = pick(arrivals);
  return Array.isArray(handleTime) ? { handleTime } : handleTime;
}
