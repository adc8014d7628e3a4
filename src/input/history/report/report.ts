import { InputError } from "../../../model/errors.ts";
import type { History } from "../../../model/history.ts";
import { DAY_SECONDS } from "../../../model/scenario.ts";
import { pickBlock } from "../../forecast/columns/block.ts";
import type { Series } from "../../forecast/columns/columns.ts";
import type { Picking } from "../../forecast/columns/picking.ts";
import { findEntries } from "../../forecast/entries.ts";
import { orderEntries, type Placed } from "../../forecast/slots/order.ts";
import { slotLengthOf } from "../../forecast/slots/slotLength.ts";
import { marksEnds } from "../../forecast/slots/timedSlots.ts";
import { findFigureColumns } from "../../forecast/slotTable.ts";
import { LIMITS, slotLimitError } from "../../limits.ts";
import { choiceError, questionOn, type ReadChoices } from "../../options/choices.ts";
import { ColumnReader } from "../../tables/columnReader.ts";
import type { FileGrid } from "../../tables/fileGrid.ts";
import { saysUniversal } from "../../tables/headerWords.ts";
import { onlyQuestion } from "../../tables/labels.ts";
import { columnNamed, namesOf, type Table } from "../../tables/table.ts";
import { findDayColumn, findWhenColumns } from "../../tables/whenColumns.ts";
import { durationText } from "../../values/durations.ts";
import { listControls } from "../controls.ts";
import { IN_UTC, NEEDS_DATES } from "../days.ts";
import type { Found, HistorySettings } from "../historyTypes.ts";
import { findLevelBasis } from "./levelBasis.ts";
import { FIGURE_CHOICES, narrowToQueue, pickOffered, pickSource, type Figure, type Source } from "./reportColumns.ts";
import { findHoles, gatherDays, type Part } from "./reportDays.ts";
import { readFigures, type SourceFigures } from "./reportFigures.ts";
import { findReportTable } from "./reportTable.ts";
import { topicOf } from "../../tables/calls/reportWords.ts";

const FIGURE_NAMES: Record<Figure, string> = {
  offered: "offered",
  answered: "answered",
  answeredInTime: "answered in time",
  serviceLevel: "service level",
  abandoned: "abandoned",
  asa: "ASA",
  timeToAbandon: "time to abandon",
  handleTime: "handle time",
  agents: "agents",
};
const FIGURES = Object.keys(FIGURE_NAMES) as Figure[];
const BASIS_NAMES = {
  offered: "offered",
  answered: "answered",
  net: "offered less short abandons",
  potential: "offered",
};

/** Each run of slots, which is the table or a day of a block, with the columns of each of its queues. */
function pickSeries(picking: Picking, targetWait?: number): Map<Series, Source[]> {
  const { table, free } = picking;
  const block = pickBlock(picking);
  if (block) {
    return new Map(
      block.series.map((series) => {
        const own = free.filter(({ day }) => day && day.name === series.day?.name);
        return [series, [pickSource({ ...picking, free: own }, series.arrivals, targetWait)]];
      }),
    );
  }
  const offered = pickOffered(picking);
  const areQueues = offered.every((column) => topicOf(table.headers[column].subject) === "offered");
  const sources =
    areQueues && offered.length > 0
      ? offered.map((column) => pickSource(narrowToQueue(picking, column), [column], targetWait))
      : [pickSource(picking, offered, targetWait)];
  // A column that the queues have in common is about all of them together.
  const counted = sources.flatMap(({ answered, answeredInTime, abandoned }) => [
    ...answered,
    ...answeredInTime,
    ...abandoned,
  ]);
  if (new Set(counted).size < counted.length) sources.splice(0, Infinity, pickSource(picking, offered, targetWait));
  const [{ answered, handleTime, agents }] = sources;
  const arrivals = offered.length > 0 ? offered : answered;
  return new Map([[{ day: null, arrivals, handleTime, staff: agents, required: [] }, sources]]);
}

function findSlotLength(table: Table, placed: Placed[], wanted?: number): number {
  const distinct = placed.filter(({ elapsed }, index) => elapsed !== placed[index - 1]?.elapsed);
  const length = slotLengthOf(table, distinct);
  if (length === null || length >= DAY_SECONDS)
    throw new InputError(
      "The history has one row for each day. It needs one for each interval, such as each half-hour.",
    );
  const odd = distinct.find(({ clock }) => (clock - distinct[0].clock) % length !== 0);
  if (odd) {
    const cell = table.view.address(odd.entry.row, table.time?.column ?? 0);
    throw new InputError(`The time in ${cell} is out of step with the intervals of ${durationText(length)} before it.`);
  }
  if (wanted === undefined || wanted === length) return length;
  throw new InputError(
    `The report's intervals are ${durationText(length)} long, not ${durationText(wanted)}. Only a call log takes a slot length.`,
    { field: "slotMinutes" },
  );
}

/** People who serve several queues are listed under each, and would count twice if they were added up. */
function settleAgents(reader: ColumnReader, slots: Map<number, Part[]>): string | undefined {
  const listed = [...slots.values()]
    .map((parts) => parts.flatMap(({ figures, index }) => figures.agents?.[index] || []))
    .filter((agents) => agents.length > 1);
  if (listed.length === 0) return undefined;
  if (reader.choices.queueAgents) return reader.choices.queueAgents;
  if (listed.some((agents) => new Set(agents).size > 1)) {
    const reason =
      "Each queue lists its agents, and anyone who serves several would be counted twice if they were added up.";
    throw choiceError(reason, [
      questionOn("queueAgents"),
      { choice: "agentsColumn", candidates: [{ value: "none", label: "None" }] },
    ]);
  }
  const reason =
    "Every queue lists the same number of agents, so they were taken for the same people and counted once.";
  reader.warnings.push({ reason, questions: [questionOn("queueAgents", "separate")] });
  return "shared";
}

function describeFigures(read: SourceFigures[], isBlock: boolean, { levelWait, levelBasis }: History): string[] {
  return FIGURES.filter((figure) => read.every(({ figures }) => figures[figure])).map((figure) => {
    const origins = [...new Set(read.map(({ origins }) => origins[figure]))];
    const from = isBlock && origins.length > 1 ? `${origins[0]} to ${origins.at(-1)}` : origins.join(" and ");
    const wait = levelWait === null ? "" : ` within ${durationText(levelWait)}`;
    if (figure === "answeredInTime") return `answered${wait || " in time"} from ${from}`;
    if (figure !== "serviceLevel") return `${FIGURE_NAMES[figure]} from ${from}`;
    return `service level${wait} from ${from}${levelBasis ? `, as a share of calls ${BASIS_NAMES[levelBasis]}` : ""}`;
  });
}

/** Reads an interval report, or any table of calls by date and time. */
export function readReport(grid: FileGrid, choices: ReadChoices, settings: HistorySettings): Found {
  const table = findReportTable(grid, choices);
  const reader = new ColumnReader(table, choices);
  const { warnings } = reader;
  const dayColumn = findDayColumn(table, choices);
  const free = findFigureColumns(table, findWhenColumns(table, dayColumn));
  const series = pickSeries({ table, choices, free, warnings }, settings.targetWait);
  const isBlock = [...series.keys()][0].day !== null;
  const columns = { series: [...series.keys()], isBlock, handleTimeProblem: null, warnings };
  const entries = findEntries(table, columns, dayColumn, choices);
  const order = orderEntries(table, entries, choices);
  if (entries.length > LIMITS.slots && choices.repeats !== "add") throw slotLimitError("The history");
  if (!order.dated) throw new InputError(NEEDS_DATES);
  const slotSeconds = findSlotLength(table, order.placed, settings.slotSeconds);
  const ends = marksEnds(table, order.placed, slotSeconds, choices);

  // When the clocks go back an hour comes twice, and a day has room only for the first.
  const firstTimes = new Map(order.placed.toReversed().map(({ clock, elapsed }) => [clock, elapsed]));
  const placed = order.placed.filter(({ clock, elapsed }) => firstTimes.get(clock) === elapsed);
  const slots = new Map<number, Part[]>(placed.map(({ clock }) => [clock - Number(ends) * slotSeconds, []]));
  const read = [...series].flatMap(([one, sources]) => {
    const own = placed.filter(({ entry }) => entry.series === one);
    return sources.map((source) => {
      const found = readFigures(
        reader,
        own.map(({ entry }) => entry.row),
        source,
        slotSeconds,
      );
      own.forEach(({ clock }, index) =>
        slots.get(clock - Number(ends) * slotSeconds)?.push({ figures: found.figures, index }),
      );
      return found;
    });
  });
  const sources = [...series.values()].flat();
  const bases = new Set(read.flatMap(({ figures }) => findLevelBasis(figures) ?? []));
  const levelBasis = bases.size === 1 ? [...bases][0] : null;
  const queueAgents = settleAgents(reader, slots);
  const history: History = {
    slotSeconds,
    ...gatherDays(slots, { slotSeconds, levelBasis }, queueAgents === "shared"),
    levelWait: sources[0].levelWait,
    levelBasis,
    agentsInferred: false,
  };
  warnings.push(...findHoles(history));
  if (entries.every(({ offset }) => offset === 0) || saysUniversal(table.headers[table.time?.column ?? 0].name))
    warnings.push(IN_UTC);

  const used = new Set(sources.flatMap((source) => FIGURES.flatMap((figure) => source[figure])));
  const unused = free.filter(({ column }) => !used.has(column) && column !== order.splitter);
  const notes = [
    ...describeFigures(read, isBlock, history),
    queueAgents && (queueAgents === "shared" ? "agents counted once, as the most in any queue" : "agents added up"),
    choices.only && `only ${choices.only}`,
    ...order.notes,
    placed.length < order.placed.length && "the repeated hour left out",
    ends && "times mark the ends of slots",
    ...reader.notes,
    unused.length > 0 && `${namesOf(table, unused, 12)} not used`,
  ].filter((note) => typeof note === "string");
  const picked = Object.fromEntries(
    FIGURES.map((figure) => [FIGURE_CHOICES[figure], [...new Set(sources.flatMap((source) => source[figure]))]]),
  );
  const controls = listControls(
    table,
    {
      timeColumn: table.time ? [table.time.column] : [],
      ...(!isBlock && { dayColumn: dayColumn === null ? [] : [dayColumn], ...picked }),
    },
    { ...choices, historyKind: "report", timesMark: ends ? "end" : "start", dateOrder: order.dateOrder, queueAgents },
  );
  const filtered = order.splitter ?? columnNamed(table, choices.only?.split("=")[0] ?? "?");
  if (filtered !== undefined) controls.only = { ...onlyQuestion(table, filtered), chosen: choices.only ?? "" };
  return { history, notes, warnings, controls };
}
