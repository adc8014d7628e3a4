import type { Problem } from "../../options/choices.ts";
import {
  agree,
  countsSomeOf,
  holdsIndex,
  holdsPercentages,
  holdsPlainNumbers,
  movesWith,
  sampleFigures,
  typicalRatio,
} from "../../tables/figures.ts";
import type { Header } from "../../tables/headers.ts";
import {
  isDurationRole,
  roleOf,
  saysAverage,
  saysHandleTime,
  saysHold,
  saysHour,
  saysMeasure,
  saysTalk,
  saysTotalTime,
  saysWrapUp,
  splitAtProviso,
  unitIn,
  type Role,
} from "../../tables/headerWords.ts";
import { belongsElsewhere, kinship } from "../../tables/qualifiers.ts";
import { candidateOf, columnQuestion, holdsNumbers, namesOf, type Table } from "../../tables/table.ts";
import { columnsOf, withRole, type Picking } from "./picking.ts";

/** A header such as "Handle" or "Hold" stands over a count as often as over a time. The numbers tell which. */
export const isCountOf = (table: Table, { column, subject }: Header, arrivals: number[]): boolean =>
  !saysAverage(subject) && unitIn(subject) === undefined && countsSomeOf(table, column, arrivals);

/** Whether a column is about other work than the arrivals, as "Outbound AHT" is beside "Inbound calls". */
export function isForOtherWork(table: Table, { subject }: Header, arrivals: number[]): boolean {
  const rivals = table.headers.filter(
    (other) =>
      !arrivals.includes(other.column) &&
      other.column !== table.time?.column &&
      [null, "arrivals", "count", "other"].includes(other.role) &&
      !saysMeasure(other.subject) &&
      other.subject !== subject &&
      holdsNumbers(table, other.column),
  );
  const names = rivals.map((rival) => rival.subject);
  return (
    arrivals.length > 0 && arrivals.every((column) => belongsElsewhere(subject, table.headers[column].subject, names))
  );
}

const movesWithAny = (table: Table, { column }: Header, arrivals: number[]): boolean =>
  movesWith(sampleFigures(table, column), sampleFigures(table, ...arrivals));

/** Of "Forecast AHT" and "Actual AHT", the one that is headed most like the arrivals. */
function alongside(table: Table, headers: Header[], arrivals: number[]): Header[] {
  if (arrivals.length !== 1) return headers;
  const own = table.headers[arrivals[0]].subject;
  const firstWord = (subject: string): string => subject.toLowerCase().split(/[ _]/)[0];
  const likeness = headers.map(
    ({ subject }) => 2 * kinship(subject, own) + Number(firstWord(subject) === firstWord(own)),
  );
  return headers.filter((_, index) => likeness[index] === Math.max(...likeness));
}

/** Hold and wrap-up, once each. Beside "Avg hold", a bare "Hold" is a count or a total. */
function findParts(picking: Picking, whole: Header): Header[] {
  const { table } = picking;
  const { head, included } = splitAtProviso(whole.subject);
  const parts = withRole(picking, "wrapUp").filter(
    ({ subject }) => !namesPart(included, subject) && !(saysTalk(head) && saysHold(subject) && saysHold(head)),
  );
  const clarity = ({ column, subject }: Header): number =>
    4 * Number(saysAverage(subject)) +
    2 * Number(unitIn(subject) !== undefined || !holdsPlainNumbers(table, column)) +
    Number(saysHour(subject));
  const isClearest = (part: Header): boolean =>
    parts.every((other) => saysHold(other.subject) !== saysHold(part.subject) || clarity(other) <= clarity(part));
  // Beside times such as 3:50, a plain number under a bare header is a count.
  return parts.filter((part) => isClearest(part) && (clarity(part) > 0 || holdsPlainNumbers(table, whole.column)));
}

/** Whether the end of a header, such as the "wrap-up" of "AHT excl. wrap-up", names the column headed `part`. */
function namesPart(proviso: string, part: string): boolean {
  if (saysHold(part)) return saysHold(proviso);
  return (saysWrapUp(proviso) && saysWrapUp(part)) || (proviso !== "" && kinship(proviso, part) > 0);
}

function offerSum({ table }: Picking, reason: string, sum: Header[], alone: Header[]): Problem {
  const { candidates } = columnQuestion(table, "handleTimeColumn", alone);
  const sums = sum.length > 1 ? [candidateOf(table, columnsOf(sum))] : [];
  return { reason, questions: [{ choice: "handleTimeColumn", candidates: [...sums, ...candidates] }] };
}

/** A column that passes for the handle time, with what its header or its numbers show it to leave out. */
function completed(picking: Picking, whole: Header): number[] | Problem {
  const { table, free, warnings } = picking;
  const { excluded } = splitAtProviso(whole.subject);
  const [name, parts] = [namesOf(table, [whole]), findParts(picking, whole)];
  const named = [...parts, ...withRole(picking, null)].filter(({ subject }) => namesPart(excluded, subject));
  if (named.length > 0) return columnsOf([whole, ...named]);
  if (saysWrapUp(excluded) || saysHold(excluded))
    warnings.push(`${name} leaves out time that keeps people busy. Hold and wrap-up belong in the handle time too.`);
  const figures = sampleFigures(table, whole.column);
  const talk = free.find(({ role }) => role === "talk");
  const added = parts.filter(({ column }) => typicalRatio(sampleFigures(table, column), figures) > 0.02);
  if (added.length === 0) return [whole.column];
  const wrapUp = added.filter(({ subject }) => !saysHold(subject));
  const addsUpWithout = (missing: Header[]): boolean =>
    talk !== undefined &&
    missing.length > 0 &&
    agree(
      figures,
      sampleFigures(table, ...columnsOf([talk, ...added.filter((part) => !missing.includes(part))])),
      0.005,
    );
  const missing = [added, wrapUp].find(addsUpWithout);
  if (missing)
    return offerSum(
      picking,
      `Going by ${namesOf(table, withRole(picking, "talk"))}, ${name} leaves out ${namesOf(table, missing)}.`,
      [whole, ...missing],
      [],
    );
  // Such as "Call duration", "AHT (talk + hold)", or an AHT without something that no column is called.
  const isVague = whole.role === "duration" && !talk && !saysHandleTime(whole.subject);
  const listsOthers =
    !saysWrapUp(whole.subject) && (saysTalk(whole.subject) || (excluded !== "" && roleOf(excluded) === null));
  const doubtful = isVague ? added : listsOthers ? wrapUp : [];
  if (doubtful.length === 0) return [whole.column];
  return offerSum(
    picking,
    `${name} may or may not include ${namesOf(table, doubtful)}.`,
    [whole, ...doubtful],
    isVague ? [whole] : [],
  );
}

function fromTalk(picking: Picking, talk: Header, arrivals: number[]): number[] | Problem {
  const { table, warnings } = picking;
  const [name, parts] = [namesOf(table, [talk]), findParts(picking, talk)];
  // Wrap-up under a header that we do not know is shorter than talk, and does not follow the arrivals.
  const unknown = withRole(picking, null).filter(
    (header) =>
      header.name !== "" &&
      Math.abs(header.column - talk.column) <= 2 &&
      !movesWithAny(table, header, arrivals) &&
      Math.abs(typicalRatio(sampleFigures(table, header.column), sampleFigures(table, talk.column)) - 0.4) < 0.36,
  );
  const reason = `The forecast has no ${table.view.line} headed as handle time. ${name} is talk time`;
  if (parts.length > 0) return offerSum(picking, `${reason}, without ${namesOf(table, parts)}.`, [talk, ...parts], []);
  if (unknown.length > 0)
    return offerSum(
      picking,
      `${reason}, and ${namesOf(table, unknown)} may be hold or wrap-up.`,
      [talk, ...unknown],
      [talk],
    );
  warnings.push(`${name} is talk time. Any hold and wrap-up time belongs in the handle time too.`);
  return [talk.column];
}

/** The columns that add up to the handle time of the arrivals in `arrivals`. */
export function pickHandleTime(all: Picking, arrivals: number[]): number[] | Problem {
  const { table } = all;
  const isTotal = ({ name }: Header): boolean => saysTotalTime(name) && saysHandleTime(name) && !saysWrapUp(name);
  const times = all.free.filter(
    (header) =>
      (isDurationRole(header.role) || header.role === null || isTotal(header)) &&
      !isCountOf(table, header, arrivals) &&
      !holdsPercentages(table, header.column) &&
      !(header.role === null && holdsIndex(table, header.column)),
  );
  const foreign = times.filter((header) => isForOtherWork(table, header, arrivals));
  const picking = { ...all, free: times.filter((header) => !foreign.includes(header)) };
  const headed = (role: Role): Header[] => alongside(table, withRole(picking, role), arrivals);
  const likely = headed("handleTime").length > 0 ? headed("handleTime") : headed("duration");
  const whole = likely.filter(({ subject }) => splitAtProviso(subject).excluded === "");
  // Beside "Average handle time", a bare "Handle time" is the slot's total.
  const averages = (whole.length > 0 ? whole : likely).filter(({ name }) => saysAverage(name));
  const totals = likely.length === 0 ? picking.free.filter(isTotal) : [];
  const only = [likely, whole, averages, totals].find((headers) => headers.length === 1);
  if (only) return only === totals ? columnsOf(only) : completed(picking, only[0]);
  if (likely.length > 1)
    return offerSum(picking, `${namesOf(table, likely)} could each be the handle time.`, [], likely);
  const talk = headed("talk");
  const averageTalk = talk.length > 1 ? talk.filter(({ name }) => saysAverage(name)) : talk;
  if (averageTalk.length === 1) return fromTalk(picking, averageTalk[0], arrivals);
  const others = foreign.filter(({ role }) => role !== null);
  const own = namesOf(
    table,
    table.headers.filter(({ column }) => arrivals.includes(column)),
  );
  const reason =
    others.length > 0
      ? `The forecast has no handle time for ${own}: ${namesOf(table, others)} ${others.length > 1 ? "are" : "is"} about other work.`
      : `The forecast has no ${table.view.line} headed as handle time.`;
  const totalParts = all.free.filter(
    ({ name }) => saysTotalTime(name) && [saysTalk, saysHold, saysWrapUp].some((says) => says(name)),
  );
  const sum = totalParts.filter((part) => !isForOtherWork(table, part, arrivals) && !isCountOf(table, part, arrivals));
  return offerSum(picking, reason, sum.some(({ name }) => saysTalk(name)) ? sum : [], withRole(picking, "talk", null));
}
