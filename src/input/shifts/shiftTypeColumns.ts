import { DAY_SECONDS } from "../../model/scenario.ts";
import { unreadable } from "../options/optionValues.ts";
import type { NamedRow } from "../tables/namedRows.ts";
import { parseDuration } from "../values/durations.ts";
import { isBlank } from "../values/text.ts";

const MAIN = "(break|(meal|lunch)(break)?)";
const [FIRST, SECOND] = ["(first|morning)", "(second|last|afternoon)"].map((place) => `${place}(short|rest)?break`);
const minutes = (name: string): RegExp => new RegExp(`^${name}(length|duration)?(minutes|mins?)?$`);
const edge = (name: string, end: string, word: string): RegExp =>
  new RegExp(`^(${name}(${end}|${word})|${end}${name})(start)?(hours|hrs|h)?$`);

export const TYPE_COLUMNS = {
  name: /^(name|type|shift(name|type)?)$/,
  first_start: /^((first|earliest)?start(s|time)?|startfrom)$/,
  last_start: /^((last|latest)start(time)?|startby)$/,
  hours: /^(shift)?(hours|hrs|(length|duration)(hours|hrs|h)?)$/,
  break_minutes: minutes(MAIN),
  break_earliest: edge(MAIN, "earliest", "from"),
  break_latest: edge(MAIN, "latest", "by"),
  cost: /^cost(perperson|pershift|each)?$/,
  max_people: /^(cap|(max|maximum|most)(people|staff)?(perday|aday)?)$/,
  days: /^(days|(week|work|working)days|days?of(the)?week)$/,
  first_break_minutes: minutes(FIRST),
  first_break_earliest: edge(FIRST, "earliest", "from"),
  first_break_latest: edge(FIRST, "latest", "by"),
  second_break_minutes: minutes(SECOND),
  second_break_earliest: edge(SECOND, "earliest", "from"),
  second_break_latest: edge(SECOND, "latest", "by"),
};
export type TypeColumn = keyof typeof TYPE_COLUMNS;

export interface TypeRow extends NamedRow<TypeColumn> {
  /** From a file whose points may part thousands. */
  decimalComma: boolean;
}

const HOUR_COLUMNS = (Object.keys(TYPE_COLUMNS) as TypeColumn[]).filter((column) =>
  /hours|earliest|latest/.test(column),
);

/** A quarter, a half or three quarters may be of an hour or of a day. The format tells, or else the rest of the row. */
function holdsExcelTime(row: TypeRow, column: TypeColumn): boolean {
  if (typeof row.cell(column) !== "number") return false;
  const format = row.format(column);
  if (format !== undefined) return /h+\]?:m/i.test(format);
  return HOUR_COLUMNS.some((other) => {
    const value = row.cell(other);
    return typeof value === "number" && value < 1 && (other === "hours" || value % 0.25 !== 0);
  });
}

export function readHours(row: TypeRow, column: TypeColumn): number | null {
  const value = row.cell(column);
  if (isBlank(value)) return null;
  const excelTimes = holdsExcelTime(row, column);
  // Excel keeps a length of 24:00 as 1.
  if (excelTimes && value === 1 && row.format(column)) return DAY_SECONDS;
  const duration = parseDuration(value, { unit: "hours", pair: "h:mm", excelTimes });
  if (!duration || duration.seconds < 0) {
    throw unreadable(`${row.place}: ${column}`, value, "a number of hours. Write it as 7.5 or 7:30");
  }
  // 7.33 hours is meant as 7:20.
  return Math.round(duration.seconds / 60) * 60;
}
