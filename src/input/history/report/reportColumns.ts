import { largest } from "../../../model/sums.ts";
import { pickArrivals } from "../../forecast/columns/arrivalColumns.ts";
import { isCountOf } from "../../forecast/columns/handleColumns.ts";
import { columnsOf, type Picking } from "../../forecast/columns/picking.ts";
import { choiceError, type ChoiceKey } from "../../options/choices.ts";
import { holdsPercentages, holdsPlainNumbers, movesWith, sampleFigures } from "../../tables/figures.ts";
import type { Header } from "../../tables/headers.ts";
import { saysAnswered, saysAnyOf, saysHold, saysWrapUp, splitAtProviso } from "../../tables/headerWords.ts";
import { kinship } from "../../tables/qualifiers.ts";
import { chosenColumns, columnQuestion, namesOf, type Table } from "../../tables/table.ts";
import { saysLength } from "../../tables/calls/words.ts";
import { clarityOf, saysPlanned, saysRate, topicOf, waitIn, type Topic } from "../../tables/calls/reportWords.ts";

/** Each figure of a report, and the choice that says where it stands. */
export const FIGURE_CHOICES = {
  offered: "arrivalsColumn",
  answered: "answeredColumn",
  answeredInTime: "inTimeColumn",
  serviceLevel: "levelColumn",
  abandoned: "abandonedColumn",
  asa: "waitColumn",
  timeToAbandon: "abandonTimeColumn",
  handleTime: "handleTimeColumn",
  agents: "agentsColumn",
} as const satisfies Record<string, ChoiceKey>;
export type Figure = keyof typeof FIGURE_CHOICES;

/** The columns of one queue, or of one day in a block. Those of one figure are added up. */
export interface Source extends Record<Figure, number[]> {
  /** The calls that were put on hold, over which an average hold time is taken. */
  held?: number;
  levelWait: number | null;
}

const USUAL_WAIT = 20;
const saysCalls = saysAnyOf("calls contacts count number met n acceptable in_sla? anzahl");

/** A header that says little, such as "Calls" or "Avg", takes its meaning from the one above it. */
export const wordingOf = ({ name, subject }: Header): string =>
  name !== "" && subject.endsWith(name) && ![undefined, "offered"].includes(topicOf(name)) ? name : subject;

const headed = ({ free }: Picking, topic: Topic): Header[] =>
  free.filter((header) => topicOf(wordingOf(header)) === topic);

function best(headers: Header[], score: (header: Header) => number): Header[] {
  const most = largest(headers.map(score));
  return headers.filter((header) => score(header) === most);
}

const clearest = (headers: Header[], topic: Topic): Header[] =>
  best(headers, (header) => clarityOf(topic, wordingOf(header)));

/** The columns of calls offered. Without such, they are those answered and abandoned, and this is empty. */
export function pickOffered(picking: Picking): number[] {
  const { table, choices } = picking;
  const chosen = chosenColumns(table, choices, "arrivalsColumn");
  if (chosen?.length) return chosen;
  const named = clearest(headed(picking, "offered"), "offered");
  if (named.length === 1 && !chosen) return columnsOf(named);
  const counts = (topic: Topic): boolean => headed(picking, topic).length > 0;
  if ((named.length === 0 || chosen) && counts("answered") && counts("abandoned")) return [];
  return pickArrivals(named.length > 0 ? { ...picking, free: named } : picking, false);
}

/** A count of calls answered in time never passes the calls, and rises and falls with them. */
function countsCalls(table: Table, header: Header, calls: number[]): boolean {
  const [figures, wording] = [sampleFigures(table, header.column), wordingOf(header)];
  if (saysRate(wording) || holdsPercentages(table, header.column) || !figures.every(Number.isInteger)) return false;
  const fits = figures.filter((figure, row) => figure > calls[row] + 2).length <= figures.length / 20;
  const isNamed = saysAnswered(wording) || saysCalls(wording);
  return largest(figures) > 100 || (fits && (isNamed || movesWith(figures, calls)));
}

/** Of the levels at several waits, those at the user's own. */
function atOneWait({ table, warnings }: Picking, headers: Header[], targetWait = USUAL_WAIT): Header[] {
  const waits = [...new Set(headers.flatMap((header) => waitIn(header.subject) ?? []))];
  if (waits.length < 2) return headers;
  const [nearest] = waits.toSorted((one, other) => Math.abs(one - targetWait) - Math.abs(other - targetWait));
  const kept = headers.filter((header) => waitIn(header.subject) === nearest);
  if (nearest !== targetWait)
    warnings.push(`The report has levels at several waits. ${namesOf(table, kept)} was read.`);
  return kept;
}

function pickTimely(
  picking: Picking,
  calls: number[],
  targetWait?: number,
): Pick<Source, "answeredInTime" | "serviceLevel" | "levelWait"> {
  const { table, choices, warnings } = picking;
  // A figure that never changes is a setting: the wait that counts, or the level aimed at.
  const settingIn = ({ column }: Header): number | undefined => {
    const figures = new Set(sampleFigures(table, column).filter(Boolean));
    return figures.size === 1 && !figures.has(1) && !figures.has(100) ? [...figures][0] : undefined;
  };
  const all = headed(picking, "timely");
  const isThreshold = ({ name }: Header): boolean => !saysRate(name) && (saysLength(name) || /threshold/i.test(name));
  const threshold = all.find((one) => settingIn(one) && isThreshold(one));
  const mixed = all.filter(
    (one) =>
      isThreshold(one) &&
      waitIn(one.name) === null &&
      !settingIn(one) &&
      !saysAnswered(one.name) &&
      new Set(sampleFigures(table, one.column)).size <= 4,
  );
  if (mixed.length > 0)
    warnings.push(
      `The wait in ${namesOf(table, mixed)} is not the same in every row, and so neither is what the level counts.`,
    );
  const chosen = [chosenColumns(table, choices, "inTimeColumn"), chosenColumns(table, choices, "levelColumn")];
  const chosenWait = chosen.flatMap((columns) => (columns?.length && waitIn(table.headers[columns[0]].subject)) || []);
  const varying = all.filter((header) => !settingIn(header) && !mixed.includes(header));
  const likely = atOneWait(picking, varying, chosenWait[0] ?? targetWait).filter(
    ({ subject }) => chosenWait.length === 0 || (waitIn(subject) ?? chosenWait[0]) === chosenWait[0],
  );
  const counts = likely.filter((header) => countsCalls(table, header, calls));
  const levels = likely.filter((header) => !counts.includes(header));
  const answeredInTime = chosen[0] ?? pickOne(picking, "inTimeColumn", counts);
  // Several levels differ in their basis, and the count of those answered in time gives any of them.
  const isSpare = answeredInTime.length > 0 && levels.length > 1;
  const serviceLevel = chosen[1] ?? (isSpare ? [] : pickOne(picking, "levelColumn", levels));
  const used = [...answeredInTime, ...serviceLevel].map((column) => table.headers[column]);
  const levelWait =
    used.flatMap(({ subject }) => waitIn(subject) ?? [])[0] ?? (threshold && settingIn(threshold)) ?? null;
  if (used.length === 0 && all.length > 0 && !chosen.some(Boolean))
    warnings.push(`${namesOf(table, all)} never changes, so it was not read as the service level achieved.`);
  return { answeredInTime, serviceLevel, levelWait: used.length > 0 ? levelWait : null };
}

function pickOne({ table }: Picking, choice: ChoiceKey, likely: Header[]): number[] {
  const kinds = new Set(likely.map(({ column }) => sampleFigures(table, column).join()));
  if (kinds.size < 2) return columnsOf(likely.slice(0, 1));
  throw choiceError(`${namesOf(table, likely)} could each be the column to read.`, [
    columnQuestion(table, choice, likely),
  ]);
}

/** The handle time, or the parts that add up to it. Under "Handle" or "Hold" there may be a count instead. */
function pickWork(picking: Picking, calls: number[]): Pick<Source, "handleTime" | "held"> {
  const { table, choices, warnings } = picking;
  const isCount = (header: Header): boolean =>
    !saysLength(header.subject) &&
    !/^t[A-Z]/.test(header.name) &&
    (isCountOf(table, header, calls) || (saysCalls(header.name) && !/after.call/i.test(header.name)));
  const part = (topic: Topic): number[] =>
    pickOne(
      picking,
      "handleTimeColumn",
      clearest(
        headed(picking, topic).filter((one) => !isCount(one)),
        topic,
      ),
    );
  const held = headed(picking, "hold").find(isCount)?.column;
  const chosen = chosenColumns(table, choices, "handleTimeColumn");
  if (chosen) return { handleTime: chosen, held };
  const [whole] = part("handle");
  const isVague =
    whole !== undefined && table.headers[whole].role === "duration" && !/handl/i.test(table.headers[whole].name);
  if (whole !== undefined && !isVague) {
    const { excluded } = splitAtProviso(table.headers[whole].subject);
    const missing = [...(saysHold(excluded) ? part("hold") : []), ...(saysWrapUp(excluded) ? part("wrapUp") : [])];
    return { handleTime: [whole, ...missing], held };
  }
  const talk = part("talk")[0] ?? whole;
  if (talk === undefined) return { handleTime: [] };
  const [hold, wrapUp] = [talk === whole || saysHold(table.headers[talk].name) ? [] : part("hold"), part("wrapUp")];
  if (wrapUp.length === 0)
    warnings.push(
      `${namesOf(table, [table.headers[talk]])} was read as the handle time, though it may leave out wrap-up.`,
    );
  return { handleTime: [talk, ...hold, ...wrapUp], held };
}

/** Where queues stand side by side, leaves only the columns that are not headed more like another queue's. */
export function narrowToQueue(picking: Picking, offered: number): Picking {
  const { subject } = picking.table.headers[offered];
  const rivals = headed(picking, "offered").filter(({ column }) => column !== offered);
  const isOwn = (header: Header): boolean =>
    rivals.every((rival) => kinship(header.subject, rival.subject) <= kinship(header.subject, subject));
  return { ...picking, free: picking.free.filter(isOwn) };
}

/** Gives a queue's columns their parts. */
export function pickSource(all: Picking, offered: number[], targetWait?: number): Source {
  const { table, choices, warnings } = all;
  const taken = Object.values(FIGURE_CHOICES).flatMap((choice) =>
    choice === "arrivalsColumn" ? [] : (chosenColumns(table, choices, choice) ?? []),
  );
  const picking = { ...all, free: all.free.filter(({ column }) => !taken.includes(column)) };
  const pick = (figure: Figure, topic: Topic, fits: (header: Header) => boolean = () => true): number[] =>
    chosenColumns(table, choices, FIGURE_CHOICES[figure]) ??
    pickOne(picking, FIGURE_CHOICES[figure], clearest(headed(picking, topic).filter(fits), topic));
  const isPlain = ({ column }: Header): boolean => holdsPlainNumbers(table, column);
  const answered = pick("answered", "answered", (header) => isPlain(header) && !holdsPercentages(table, header.column));
  const abandoned = pick("abandoned", "abandoned", isPlain);
  const calls = offered.length > 0 ? offered : answered;
  const present = pick("agents", "agents", (header) => !saysPlanned(header.subject));
  const agents = [present, pick("agents", "agentTime")].find((one) => one.length > 0) ?? pick("agents", "agents");
  if (agents.length > 0 && saysPlanned(table.headers[agents[0]].subject))
    warnings.push(
      `${namesOf(table, [table.headers[agents[0]]])} was read as the agents on duty, though it may count people who were absent.`,
    );
  return {
    offered,
    answered,
    abandoned,
    asa: pick("asa", "asa"),
    timeToAbandon: pick("timeToAbandon", "timeToAbandon"),
    agents,
    ...pickTimely(picking, sampleFigures(table, ...calls), targetWait),
    ...pickWork(picking, calls),
  };
}
