import { DAY_SECONDS } from "../../model/scenario.ts";
import { isDurationRole, roleOf, saysEnd, saysHour } from "./headerWords.ts";
import { NUMBER_CLOCKS, type NumberClock } from "../values/stamps.ts";
import { commonest, range, type View } from "./view.ts";

/** How far into a sheet the reader looks for the start of a table. */
export const SEARCH = { rows: 400, columns: 60 };

const USUAL_STEPS = [5, 10, 15, 20, 30, 60, 120].map((minutes) => minutes * 60);

export interface TimeColumn {
  column: number;
  /** How its plain numbers are times, if it has such. */
  clock?: NumberClock;
  /** How sure it is that these are the slots' times. It compares columns, and the two ways that a grid can run. */
  score: number;
}

/** The step between two times of day, the short way round the clock. */
export function stepBetween(from: number, to: number): number {
  const ahead = (((to - from) % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS;
  return ahead > DAY_SECONDS / 2 ? ahead - DAY_SECONDS : ahead;
}

interface Survey {
  label: string;
  times: number[];
  steps: number;
  step: number;
  evenSteps: number;
  /** Cells below the first time that are not times. A heading that comes again on each page counts once. */
  strays: number;
}

function survey(view: View, column: number, rows: number[], clock?: NumberClock, inOrder = false): Survey {
  const found = rows.map((row) => ({ row, time: view.stamp(row, column, clock)?.start }));
  // A stray time among the titles is not where the column begins.
  const pair = found.findIndex(({ time }, index) => time !== undefined && found[index + 1]?.time !== undefined);
  const first = pair >= 0 ? pair : found.findIndex(({ time }) => time !== undefined);
  const times = found.slice(first).flatMap(({ time }) => time ?? []);
  if (inOrder) times.sort((one, other) => one - other);
  const steps = times
    .slice(1)
    .map((time, index) => Math.abs(stepBetween(times[index], time)))
    .filter((step) => step > 0);
  const { value: step, count: evenSteps } = commonest(steps.filter((seconds) => seconds % 60 === 0));
  const labels = rows.slice(Math.max(0, first - 3), Math.max(0, first)).map((row) => view.text(row, column));
  const label = labels.findLast((text) => roleOf(text) !== null || saysEnd(text)) ?? labels.at(-1) ?? "";
  const others = found.slice(first).filter(({ time }) => time === undefined);
  const strays = new Set(others.map(({ row }) => (view.number(row, column) === null ? view.text(row, column) : row)));
  return { label, times, steps: steps.length, step, evenSteps, strays: strays.size };
}

function surveyNumbers(view: View, column: number, rows: number[]): (Survey & { clock: NumberClock }) | undefined {
  const isEven = ({ step, evenSteps, steps }: Survey): boolean =>
    USUAL_STEPS.includes(step) && evenSteps >= 0.6 * steps;
  const [best] = (Object.keys(NUMBER_CLOCKS) as NumberClock[])
    .map((clock) => ({ ...survey(view, column, rows, clock), clock }))
    .filter(isEven)
    .sort((one, other) => other.evenSteps - one.evenSteps);
  if (best) return best;
  // Excel's own times are known in any order, since nothing else falls so exactly on the clock.
  const sorted = survey(view, column, rows, "serial", true);
  const areRound = sorted.evenSteps >= 3 && sorted.times.every((time) => time % 300 === 0);
  return areRound && isEven(sorted) ? { ...sorted, clock: "serial" } : undefined;
}

const filledRows = (view: View, column: number): number[] =>
  range(0, Math.min(view.rows, SEARCH.rows)).filter((row) => view.text(row, column) !== "");

/** A column that the user says holds the times. */
export function chosenTimeColumn(view: View, column: number): TimeColumn {
  const rows = filledRows(view, column);
  const hasStamps = rows.some((row) => view.stamp(row, column)?.start !== undefined);
  return {
    column,
    clock: hasStamps ? undefined : (surveyNumbers(view, column, rows)?.clock ?? "hours"),
    score: Infinity,
  };
}

// Only the order of these matters. Within one of them, the column with more even steps wins.
const SCORES = { lone: 1, plainNumbers: 500, uneven: 900, unnamed: 1000, namedNumbers: 1500, named: 2000 };
const EVEN_BONUS = 700;
const END_PENALTY = 300;

function scoreStamps({ label, times, steps, evenSteps }: Survey, across: boolean): number {
  const role = roleOf(label);
  const isNamed = role === "time" || role === "day" || saysEnd(label);
  if (isDurationRole(role) || (!isNamed && role !== null && evenSteps < 0.8 * steps)) return 0;
  // A lone time, or the midnight on every date, says little.
  if (steps === 0) return role === "time" || (times.length === 1 && label === "" && !across) ? SCORES.lone : 0;
  if (evenSteps < steps / 3) return isNamed ? SCORES.uneven : 0;
  const bonus = (evenSteps > 2 ? EVEN_BONUS : 0) - (saysEnd(label) ? END_PENALTY : 0);
  return (role === "time" ? SCORES.named : SCORES.unnamed) + bonus + evenSteps / 2;
}

function scoreNumbers(found: Survey & { clock: NumberClock }, isFirst: boolean, across: boolean): number {
  const { label, times, evenSteps, steps, strays, clock } = found;
  const role = roleOf(label);
  const isWholeDay = times.length === 24 && evenSteps === 23 && (across || times[0] === 0);
  const isIndex = clock === "hours" && times[0] <= 3600 && !saysHour(label) && !isWholeDay;
  // Minutes within the hour, beside a column of hours, come round again.
  const isMinutes = times.every((time) => time < 3600) && new Set(times).size < times.length;
  if (isIndex || isMinutes || strays > times.length / 4 + 1) return 0;
  if (role === "time" || (role === "day" && (clock === "serial" || clock === "unix")))
    return SCORES.namedNumbers + evenSteps / 2;
  // Where hours run across, the corner cell names what runs down.
  const isUnnamed = (role === null && clock !== "minutes") || (across && (role === "day" || isWholeDay));
  return isUnnamed && isFirst && evenSteps >= 3 && evenSteps >= 0.8 * steps ? SCORES.plainNumbers + evenSteps / 2 : 0;
}

/** In "8:00", "-" and "8:30AM", Excel makes a number of the start and leaves the end as text, which then looks likelier. */
function startBefore(view: View, found: TimeColumn): TimeColumn {
  const { column } = found;
  const rows = filledRows(view, column).filter((row) => view.stamp(row, column)?.start !== undefined);
  const isEnd = (row: number): boolean => view.text(row, column - 1) === "-" && (view.number(row, column - 2) ?? 1) < 1;
  return rows.length > 0 && rows.every(isEnd) ? { ...found, column: column - 2, clock: "serial" } : found;
}

/** The column most likely to hold the slots' times, or null. */
export function findTimeColumn(view: View): TimeColumn | null {
  const columns = range(0, Math.min(view.columns, SEARCH.columns)).map((column) => {
    const rows = filledRows(view, column);
    return { column, rows, numbers: rows.filter((row) => view.number(row, column) !== null).length };
  });
  const numeric = columns.filter(({ numbers }) => numbers > 1);
  let best: TimeColumn | null = null;
  for (const { column, rows, numbers } of columns) {
    const stamps = survey(view, column, rows);
    let found: TimeColumn = {
      column,
      score: stamps.times.length > 0 && stamps.times.length >= numbers / 2 ? scoreStamps(stamps, view.across) : 0,
    };
    const plain =
      found.score === 0 && numbers > 1 && numeric.length > 1 ? surveyNumbers(view, column, rows) : undefined;
    if (plain)
      found = { column, clock: plain.clock, score: scoreNumbers(plain, numeric[0].column === column, view.across) };
    // Of a start and an end that are alike in all else, the start comes first.
    if (found.score > (best ? best.score * 1.02 : 0)) best = found;
  }
  return best && startBefore(view, best);
}
