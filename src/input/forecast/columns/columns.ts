import { InputError } from "../../../model/errors.ts";
import type { ChoiceKey, Problem } from "../../options/choices.ts";
import { squashed } from "../../values/text.ts";
import type { Day } from "../../values/dates.ts";
import type { Header } from "../../tables/headers.ts";
import { chosenColumns, columnQuestion, holdsNumbers, namesOf } from "../../tables/table.ts";
import { pickArrivals } from "./arrivalColumns.ts";
import { columnsOf, withRole, type Picking } from "./picking.ts";
import { findHandleColumns, type Queue } from "./queues.ts";

export const QUANTITIES = ["arrivals", "handleTime", "staff", "required"] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** The columns of one run of slots: the whole table, or one day of a block. A quantity's columns are added up. */
export interface Series extends Record<Quantity, number[]> {
  day: Day | null;
  /** Where each column of arrivals has a handle time of its own. */
  queues?: Queue[];
}

export interface Columns {
  series: Series[];
  /** Each column of arrivals is a day. */
  isBlock: boolean;
  handleTimeProblem: Problem | null;
  warnings: (string | Problem)[];
}

/** A second column without a header is the handle time if it holds durations, or stays level while arrivals move. */
function unnamedHandleTime({ table, free, warnings }: Picking): Header | undefined {
  const { view, sample, headerRow } = table;
  if (headerRow >= 0 || free.length !== 2) return undefined;
  const [first, second] = free.map(({ column }) =>
    sample.map((row) => view.number(row, column) ?? 0).filter((number) => number > 0),
  );
  const swing = (numbers: number[]): number => Math.log(Math.max(...numbers) / Math.min(...numbers));
  if (holdsNumbers(table, free[1].column) && !(Math.min(...second) >= 60 && swing(second) < swing(first) / 3))
    return undefined;
  warnings.push(
    `There is no header, so ${namesOf(table, [free[0]])} was read as arrivals and ${namesOf(table, [free[1]])} as handle times.`,
  );
  return free[1];
}

function pickPeople(picking: Picking, role: "staff" | "required", choice: ChoiceKey): number[] {
  const { table, warnings, choices } = picking;
  const chosen = chosenColumns(table, choices, choice);
  if (chosen) return chosen;
  const named = withRole(picking, role);
  const exact = named.filter(({ name }) => squashed(name) === role);
  const likely = exact.length > 0 ? exact : named.filter(({ column }) => holdsNumbers(table, column));
  if (likely.length < 2) return columnsOf(likely);
  const reason = `${namesOf(table, likely)} could each be the ${role === "staff" ? "own staff" : "people required"}, so none was read.`;
  warnings.push({ reason, questions: [columnQuestion(table, choice, likely)] });
  return [];
}

/** Gives the columns of a table with one run of slots their parts. */
export function pickColumns(start: Picking): Columns {
  const { table, choices, warnings } = start;
  let picking = start;
  const take = (columns: number[]): number[] => {
    picking = { ...picking, free: picking.free.filter(({ column }) => !columns.includes(column)) };
    return columns;
  };
  const chosenArrivals = chosenColumns(table, choices, "arrivalsColumn");
  const unnamed = choices.handleTimeColumn === undefined && !chosenArrivals ? unnamedHandleTime(picking) : undefined;
  const chosenHandleTime = chosenColumns(table, choices, "handleTimeColumn") ?? (unnamed && [unnamed.column]);
  take([...(chosenArrivals ?? []), ...(chosenHandleTime ?? [])]);
  const required = take(pickPeople(picking, "required", "requiredColumn"));
  const staff = take(pickPeople(picking, "staff", "staffColumn"));
  const arrivals = chosenArrivals ?? take(pickArrivals(picking, required.length > 0));
  if (arrivals.length + required.length === 0) throw new InputError("A forecast needs arrivals, or people required.");
  const found = findHandleColumns(picking, arrivals, chosenHandleTime);
  const isFound = "handleTime" in found;
  return {
    series: [{ day: null, arrivals, handleTime: [], staff, required, ...(isFound && found) }],
    isBlock: false,
    handleTimeProblem: isFound ? null : found,
    warnings,
  };
}
