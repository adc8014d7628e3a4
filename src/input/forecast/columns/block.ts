import { InputError } from "../../../model/errors.ts";
import { choiceError } from "../../options/choices.ts";
import { listText, quoted, squashed } from "../../values/text.ts";
import { isWeekdayRange } from "../../values/dates.ts";
import type { Columns, Series } from "./columns.ts";
import { findOtherDays, looksLikeDay, mayHeadDay } from "./otherDays.ts";
import { type Picking } from "./picking.ts";
import type { Header } from "../../tables/headers.ts";
import { saysEnd, saysTotal, type Role } from "../../tables/headerWords.ts";
import { chosenColumns, holdsNumbers, namesOf, type Table } from "../../tables/table.ts";

const RANKS: (Role | null)[][] = [["arrivals"], ["count", "day", null], ["answered"], ["required"]];

/** Where each day has several columns, such as Forecast and Actual, keeps those of one subject. */
function oneSubject({ choices }: Picking, days: Header[], all: Header[]): Header[] {
  const wanted = choices.arrivalsColumn;
  const chosen = wanted === undefined ? [] : all.filter(({ subject }) => squashed(subject) === squashed(wanted));
  if (chosen.length > 0) return chosen;
  const subjects = [...new Set(days.map(({ subject }) => subject))];
  if (subjects.length === 1 || new Set(days.map(({ day }) => day?.name)).size === days.length) return days;
  // Beside bare days, a column such as "Last Mon" is a remark.
  const bare = days.filter(({ subject }) => subject === "");
  if (bare.length > 1) return bare;
  throw choiceError(
    `Each day has ${listText(
      subjects.map((subject) => quoted(subject)),
      "and",
    )}, which could each be the arrivals.`,
    [{ choice: "arrivalsColumn", candidates: subjects.map((subject) => ({ value: subject, label: subject })) }],
  );
}

function dayColumns(picking: Picking): Header[] {
  const { table, choices, free } = picking;
  // A day on which nobody comes may be left blank from top to bottom.
  const dated = table.headers.filter(
    ({ day, column }) =>
      day &&
      column !== table.time?.column &&
      (free.includes(table.headers[column]) ||
        table.sample.every(
          (row) =>
            table.view.number(row, column) === null &&
            !/\d/.test(table.view.text(row, column)) &&
            table.view.text(table.headerRow, column) !== "",
        )),
  );
  const ranked = RANKS.map((roles) =>
    dated.filter(({ role, subject }) => roles.includes(role) && !(role === null && saysTotal(subject))),
  );
  const isOneOfDays = (headers: Header[]): boolean =>
    !free.some(({ role, day }) => role === "arrivals" && !day) && findOtherDays(table, free, headers).length > 0;
  const days =
    ranked.find((headers) => new Set(headers.map(({ day }) => day?.name)).size > 1) ??
    ranked.find((headers) => headers[0]?.subject === "" && isOneOfDays(headers));
  const withOthers = (named: Header[]): Header[] =>
    [...named, ...findOtherDays(table, free, named)].sort((one, other) => one.column - other.column);
  const namesSubject = dated.some(({ subject }) => squashed(subject) === squashed(choices.arrivalsColumn ?? "?"));
  if (choices.layout?.startsWith("days")) {
    const listed =
      !namesSubject && choices.arrivalsColumn?.includes("+") && chosenColumns(table, choices, "arrivalsColumn");
    if (listed) return listed.map((column) => table.headers[column]);
    const plain = free.filter(
      (header) =>
        mayHeadDay(table, header) ||
        (RANKS.slice(0, 3).flat().includes(header.role) &&
          !saysTotal(header.name) &&
          holdsNumbers(table, header.column)),
    );
    return days ? withOthers(oneSubject(picking, days, dated)) : plain;
  }
  return days && !choices.layout && (choices.arrivalsColumn === undefined || namesSubject)
    ? withOthers(oneSubject(picking, days, dated))
    : [];
}

/** Tables side by side may each have their own times, and only the first column of times is read. */
function refuseOtherTimes(table: Table, [first]: Header[]): void {
  const { view, time, headers, sample } = table;
  for (const { column, role, day, subject } of headers) {
    if (!time || role !== "time" || !(day || column > first.column) || saysEnd(subject)) continue;
    const startIn = (row: number, at: number): number | undefined => view.stamp(row, at, time.clock)?.start;
    const row = sample.find((one) => (startIn(one, column) ?? startIn(one, time.column)) !== startIn(one, time.column));
    if (row === undefined) continue;
    throw new InputError(
      `${view.address(row, column)} and ${view.address(row, time.column)} hold different times. Line the days up on the same times, or put one under another.`,
    );
  }
}

/** Gives the columns of a table with one day per column their parts. null if it is no such table. */
export function pickBlock(picking: Picking): Columns | null {
  const { table, choices, free, warnings } = picking;
  const days = dayColumns(picking);
  if (days.length === 0) return null;
  refuseOtherTimes(table, days);
  const rest = free.filter((header) => !days.includes(header));
  const beside = (role: "handleTime" | "staff" | "required"): number[][] => {
    const chosen = chosenColumns(table, choices, `${role}Column`);
    const named = rest.filter((header) => header.role === role);
    const shared = named.filter(({ day }) => !day);
    const own = days.map((header) => {
      const turn = days.filter(({ day }) => day?.name === header.day?.name).indexOf(header);
      return named.filter(({ day }) => day && day.name === header.day?.name)[turn];
    });
    if (!chosen && own.every(Boolean)) return own.map(({ column }) => [column]);
    return days.map(() => chosen ?? (shared.length === 1 ? [shared[0].column] : []));
  };
  const [handleTime, staff, required] = [beside("handleTime"), beside("staff"), beside("required")];
  const areRequired = days[0].role === "required";
  const series = days.map(({ day, column, name }, index): Series => ({
    day: day ?? { name: name || `Day ${index + 1}` },
    arrivals: areRequired ? [] : [column],
    handleTime: handleTime[index],
    staff: staff[index],
    required: areRequired ? [column] : required[index],
  }));
  const unnamed = days.filter(({ day }) => !day);
  if (unnamed.length > 0 && !choices.layout)
    warnings.push(
      `Read as a day like those beside it, though not headed by a date or a weekday: ${namesOf(table, unnamed)}. It counts once in hours and cost. If it is no day, take it out.`,
    );
  const ranges = days.filter(({ day }) => day && isWeekdayRange(day.name));
  if (ranges.length > 0)
    warnings.push(`Planned as one day, and so counted once in hours and cost: ${namesOf(table, ranges)}.`);
  const strays = rest.filter(
    (header) =>
      !header.day &&
      (header.role === null ||
        header.role === "arrivals" ||
        (mayHeadDay(table, header) && looksLikeDay(table, header, days))) &&
      !saysTotal(header.name) &&
      (header.name !== "" || header.column > days[0].column) &&
      !handleTime[0].includes(header.column) &&
      choices.arrivalsColumn === undefined,
  );
  if (strays.length > 0) warnings.push(`Left out, as not headed by a date or a weekday: ${namesOf(table, strays)}.`);
  const spare = rest.filter(
    ({ role, day, column }) => role === "handleTime" && day && !handleTime.flat().includes(column),
  );
  if (spare.length > 0 && choices.handleTimeColumn === undefined)
    warnings.push(`Left out, as handle times that do not pair off with the days' arrivals: ${namesOf(table, spare)}.`);
  const handleTimeProblem = { reason: "The forecast has no handle times for its days.", questions: [] };
  return { series, isBlock: true, handleTimeProblem: handleTime[0].length > 0 ? null : handleTimeProblem, warnings };
}
