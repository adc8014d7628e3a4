import { InputError } from "../../../model/errors.ts";
import { sum } from "../../../model/sums.ts";
import { choiceError, questionOn } from "../../options/choices.ts";
import { agree, holdsIndex, holdsPercentages, sampleFigures } from "../../tables/figures.ts";
import type { Header } from "../../tables/headers.ts";
import { saysAbandoned, saysMeasure, saysShare, saysTotal, type Role } from "../../tables/headerWords.ts";
import { candidateOf, columnQuestion, holdsNumbers, namesOf, type Table } from "../../tables/table.ts";
import { looksLikeDay, mayHeadDay } from "./otherDays.ts";
import { columnsOf, type Picking } from "./picking.ts";

export const NO_SLOTS = "The forecast has no slots. It needs a row with a number of arrivals for each.";

/** A column that spreads each day's volume over its slots, where `counts` have no more than that volume. */
function findShares({ table, free }: Picking, counts: Header[]): Header | undefined {
  const { view, sample, time } = table;
  const starts = sample.map((row) => time && view.stamp(row, time.column, time.clock)?.start);
  const secondDay = time ? starts.indexOf(starts[0], 1) : -1;
  const shares = free.filter(({ column, role, subject }) => {
    const figures = sampleFigures(table, column);
    const sums = [sum(figures), sum(figures.slice(0, Math.max(0, secondDay)))];
    const isMarked = holdsPercentages(table, column) || saysShare(subject);
    const isWhole = (total: number): boolean =>
      [1, 100].some((whole) => Math.abs(total / whole - 1) <= (isMarked ? 0.3 : 0.05));
    return (role === "other" || role === null || isMarked) && !saysAbandoned(subject) && sums.some(isWhole);
  });
  const days = starts.filter((start) => time && start === starts[0]).length || 1;
  const holdsVolumes = ({ column }: Header): boolean => {
    const figures = sampleFigures(table, column).filter(Boolean);
    return new Set(figures).size <= days && figures.every((figure) => figure > 100);
  };
  const isAlone = counts.every((header) => shares.includes(header) || holdsVolumes(header));
  return shares.length === 1 && sample.length > 2 && isAlone ? shares[0] : undefined;
}

/** What could be added up as queues: not a total beside its parts, nor a forecast beside what came. */
function findQueues(table: Table, likely: Header[]): Header[] {
  const isSumOfRest = (header: Header): boolean =>
    likely.length > 2 &&
    agree(
      sampleFigures(table, header.column),
      sampleFigures(table, ...columnsOf(likely.filter((one) => one !== header))),
    );
  const parts = likely.filter((header) => !saysTotal(header.name) && !isSumOfRest(header));
  return parts.length < 6 && likely.every(({ name }) => !/forecast|actual/i.test(name)) ? parts : [];
}

export function pickArrivals(picking: Picking, hasRequired: boolean): number[] {
  const { table, warnings } = picking;
  const counts = (...roles: (Role | null)[]): Header[] =>
    picking.free.filter(
      ({ role, column }) => roles.includes(role) && (role === "arrivals" || holdsNumbers(table, column)),
    );
  const [named, answered, abandoned] = [counts("arrivals"), counts("answered"), counts("abandoned")];

  const plain = counts("count", null).filter(({ column }) => !holdsPercentages(table, column));
  const unnumbered = plain.filter(({ column }) => !holdsIndex(table, column));
  const unnamed = unnumbered.length > 0 ? unnumbered : plain;
  const likely =
    [named, answered.length > 0 ? [...unnamed, ...answered] : unnamed].find((headers) => headers.length > 0) ?? [];
  if (hasRequired && named.length === 0) return [];
  const shares = findShares(picking, likely);
  if (shares) return [shares.column];
  if (named.length === 0 && answered.length > 0 && abandoned.length > 0) {
    const both = candidateOf(table, [answered[0].column, abandoned[0].column]);
    const { candidates } = columnQuestion(table, "arrivalsColumn", likely);
    throw choiceError(
      `No ${table.view.line} is headed as arrivals or calls offered. ${namesOf(table, [answered[0]])} leaves out those who gave up, in ${namesOf(table, [abandoned[0]])}.`,
      [{ choice: "arrivalsColumn", candidates: [both, ...candidates] }],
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
  const days = picking.free.filter((header) => mayHeadDay(table, header));
  const mayBeDays =
    named.length === 0 && days.length > 1 && days.slice(1).every((day) => looksLikeDay(table, day, [days[0]]));
  const asDays = mayBeDays ? [questionOn("layout", table.view.across ? "days-down" : "days-across")] : [];
  if (likely.length === 0) {
    if (table.sample.length === 0) throw new InputError(NO_SLOTS);
    const shares = picking.free.filter(({ column, subject }) => holdsPercentages(table, column) || saysShare(subject));
    const why =
      shares.length > 0 ? ` The percentages in ${namesOf(table, shares)} are not the shares of a whole day.` : "";
    const reason = `No ${table.view.line} of arrivals was found.${why} Head a ${table.view.line} of numbers 'arrivals'.`;
    const counted = picking.free.filter(({ subject }) => !saysMeasure(subject));
    throw choiceError(reason, [columnQuestion(table, "arrivalsColumn", counted), ...asDays]);
  }
  const queues = findQueues(table, likely);
  const added = queues.length > 1 ? [candidateOf(table, columnsOf(queues))] : [];
  throw choiceError(`${namesOf(table, likely)} could each be the arrivals.`, [
    columnQuestion(table, "arrivalsColumn", likely, ...added),
    ...asDays,
  ]);
}
