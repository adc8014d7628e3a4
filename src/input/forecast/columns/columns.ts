import { InputError } from "../../../model/errors.ts";
import { choiceError, questionOn, type ChoiceKey, type Problem, type ReadChoices } from "../../options/choices.ts";
import { listText, squashed } from "../../values/text.ts";
import type { Day } from "../../values/dates.ts";
import type { Header } from "../../tables/headers.ts";
import { saysAverage, saysHandleTime, saysTotal, saysTotalTime, type Role } from "../../tables/headerWords.ts";
import {
  candidateOf,
  chosenColumns,
  columnQuestion,
  columnText,
  holdsNumbers,
  type Table,
} from "../../tables/table.ts";

export const NO_SLOTS = "The forecast has no slots. It needs a row with a number of arrivals for each.";

export const QUANTITIES = ["arrivals", "handleTime", "staff", "required"] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** The columns of one run of slots: the whole table, or one day of a block. A quantity's columns are added up. */
export interface Series extends Record<Quantity, number[]> {
  day: Day | null;
}

export interface Columns {
  series: Series[];
  /** Each column of arrivals is a day. */
  isBlock: boolean;
  handleTimeProblem: Problem | null;
  warnings: (string | Problem)[];
}

/** A table's columns of numbers and durations, and what has been noticed in choosing among them. */
export interface Picking {
  table: Table;
  choices: ReadChoices;
  free: Header[];
  warnings: (string | Problem)[];
}

const withRole = ({ free }: Picking, ...roles: (Role | null)[]): Header[] =>
  free.filter(({ role }) => roles.includes(role));
const columnsOf = (headers: Header[]): number[] => headers.map(({ column }) => column);
export const namesOf = (table: Table, headers: Header[]): string =>
  listText(
    headers.map(({ column }) => columnText(table, [column])),
    "and",
    6,
  );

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

function pickArrivals(picking: Picking, hasRequired: boolean): number[] {
  const { table, warnings } = picking;
  const counts = (...roles: (Role | null)[]): Header[] =>
    picking.free.filter(
      ({ role, column }) => roles.includes(role) && (role === "arrivals" || holdsNumbers(table, column)),
    );
  const [named, answered, abandoned] = [counts("arrivals"), counts("answered"), counts("abandoned")];

  const unnamed = counts("count", null);
  const likely =
    [named, answered.length > 0 ? [...unnamed, ...answered] : unnamed].find((headers) => headers.length > 0) ?? [];
  if (hasRequired && named.length === 0) return [];
  if (named.length === 0 && answered.length > 0 && abandoned.length > 0) {
    const sum = candidateOf(table, [answered[0].column, abandoned[0].column]);
    const { candidates } = columnQuestion(table, "arrivalsColumn", likely);
    throw choiceError(
      `No ${table.view.line} is headed as arrivals or calls offered. ${namesOf(table, [answered[0]])} leaves out those who gave up, in ${namesOf(table, [abandoned[0]])}.`,
      [{ choice: "arrivalsColumn", candidates: [sum, ...candidates] }],
    );
  }
  const blank = table.headers.find(
    ({ role, column }) => role === "arrivals" && table.sample.every((row) => table.view.text(row, column) === ""),
  );
  if (named.length === 0 && blank && table.sample.length > 0) {
    throw choiceError(`${namesOf(table, [blank])} is empty. Fill in the arrivals.`, [
      columnQuestion(table, "arrivalsColumn", likely),
    ]);
  }
  if (likely.length === 1) {
    if (likely[0].role === "answered")
      warnings.push(`${namesOf(table, likely)} leaves out anyone who gave up, so true arrivals may be higher.`);
    return columnsOf(likely);
  }
  if (likely.length === 0) {
    if (table.sample.length === 0) throw new InputError(NO_SLOTS);
    const reason = `No ${table.view.line} of arrivals was found. Head a ${table.view.line} of numbers 'arrivals'.`;
    throw choiceError(reason, [columnQuestion(table, "arrivalsColumn", picking.free)]);
  }
  const parts = likely.filter(({ name }) => !saysTotal(name));
  const sum =
    parts.length > 1 && parts.length < 6 && named.every(({ name }) => !/forecast|actual/i.test(name))
      ? [candidateOf(table, columnsOf(parts))]
      : [];
  const asDays = named.length === 0 ? [questionOn("layout", table.view.across ? "days-down" : "days-across")] : [];
  throw choiceError(`${namesOf(table, likely)} could each be the arrivals.`, [
    columnQuestion(table, "arrivalsColumn", likely, ...sum),
    ...asDays,
  ]);
}

/** Of "Forecast AHT" and "Actual AHT", the one that begins like the arrivals' header. */
function alongside(table: Table, headers: Header[], arrivals: number[]): Header[] {
  const firstWord = ({ subject }: Header): string => subject.toLowerCase().split(/[ _]/)[0];
  const alike = headers.filter(
    (header) => arrivals.length === 1 && firstWord(header) === firstWord(table.headers[arrivals[0]]),
  );
  return alike.length === 1 ? alike : headers;
}

function pickHandleTime(picking: Picking, arrivals: number[]): number[] | Problem {
  const { table, warnings } = picking;
  const [named, talk, wrapUp] = [
    withRole(picking, "handleTime"),
    withRole(picking, "talk"),
    withRole(picking, "wrapUp"),
  ];
  const likely = alongside(table, named.length > 0 ? named : withRole(picking, "duration"), arrivals);
  const averages = likely.filter(({ name }) => saysAverage(name));
  const totals = picking.free.filter(({ name }) => saysTotalTime(name) && saysHandleTime(name));
  // Beside "Average handle time", a bare "Handle time" is the slot's total.
  const only = [likely, averages, likely.length === 0 ? totals : []].find((headers) => headers.length === 1);
  if (only) return columnsOf(only);
  if (likely.length > 1) {
    return {
      reason: `${namesOf(table, likely)} could each be the handle time.`,
      questions: [columnQuestion(table, "handleTimeColumn", likely)],
    };
  }
  if (talk.length === 1 && wrapUp.length === 0) {
    warnings.push(`${namesOf(table, talk)} is talk time. Any hold and wrap-up time belongs in the handle time too.`);
    return columnsOf(talk);
  }
  const sum = talk.length === 1 ? [candidateOf(table, columnsOf([...talk, ...wrapUp]))] : [];
  const { candidates } = columnQuestion(table, "handleTimeColumn", withRole(picking, "talk", null));
  return {
    reason: `The forecast has no ${table.view.line} headed as handle time.`,
    questions: [{ choice: "handleTimeColumn", candidates: [...sum, ...candidates] }],
  };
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
  const handleTime = chosenHandleTime ?? pickHandleTime(picking, arrivals);
  const isFound = Array.isArray(handleTime);
  return {
    series: [{ day: null, arrivals, handleTime: isFound ? handleTime : [], staff, required }],
    isBlock: false,
    handleTimeProblem: isFound ? null : handleTime,
    warnings,
  };
}
