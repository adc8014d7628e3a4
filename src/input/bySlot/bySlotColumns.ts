import type { CellValue } from "../../model/grid.ts";
import type { InputsBySlot } from "../../model/settings.ts";
import { readOptionValue, unreadable } from "../options/optionValues.ts";
import type { NamedKind } from "../tables/namedColumns.ts";
import { parseShare } from "../values/numbers.ts";
import { stampOf } from "../values/stamps.ts";
import { isBlank, squashed, textOf } from "../values/text.ts";

/** Each input under the name of its column. */
export const INPUT_COLUMNS = {
  open: "open",
  serviceLevel: "service_level",
  shrinkage: "shrinkage",
  minStaff: "min_staff",
  maxStaff: "max_staff",
} as const satisfies Record<keyof InputsBySlot, string>;
export type InputKey = keyof typeof INPUT_COLUMNS;
export const INPUT_KEYS = Object.keys(INPUT_COLUMNS) as InputKey[];

const PEOPLE = "(staff|staffing|people|agents|seats|onduty)";

const HEADERS = {
  open: /^(is)?open(ed|ing|closed)?$/,
  service_level: /^(target)?(servicelevel|level|sl|sla|svl)(target|goal)?(percent|pct)?$/,
  shrinkage: /^shrink(age)?(percent|pct)?$/,
  min_staff: new RegExp(`^((min|minimum|least)${PEOPLE}?|${PEOPLE}(min|minimum))$`),
  max_staff: new RegExp(`^((max|maximum|most)${PEOPLE}?|${PEOPLE}(max|maximum)|seats)$`),
  start:
    /^((slot|interval|period)?(start|starts|starttime|time)|slot|interval|period|from|hour|timeofday|datetime|timestamp|uhrzeit|zeit|heure|hora|ora|tijd)$/,
  day: /^(day|weekday|dayofweek|date|datum|tag|wochentag|jour|fecha|dia|giorno|dag)$/,
};
export type BySlotColumn = keyof typeof HEADERS;

export const BY_SLOT: NamedKind<BySlotColumn> = {
  columns: HEADERS,
  required: [],
  remarks: /^(|notes?|comments?|remarks?|description|label|(slot|interval)?end(time)?|to|until)$/,
  isNote: (cell) => /\p{L}{2}.* /u.test(textOf(cell)) && stampOf(cell, "", false) === null,
  suggested: Object.values(INPUT_COLUMNS),
};

const OPEN = /^(1([.,]0+)?|true|yes|y|open|x|wahr|ja|vrai|oui|verdadero|si|sim|waar)$/;
const CLOSED = /^(|0([.,]0+)?|false|no|n|closed|shut|falsch|nein|faux|non|falso|nao|nee|onwaar)$/;

function readOpen(value: CellValue, name: string): boolean {
  // Only a dash on its own is nothing: -1 must not pass for 1.
  const word = /^-\d/.test(textOf(value)) ? textOf(value) : squashed(textOf(value));
  if (OPEN.test(word) || CLOSED.test(word)) return OPEN.test(word);
  throw unreadable(name, value, "open or closed. Give 1 or 0, TRUE or FALSE, or yes or no");
}

/** Excel cannot tell a blank from 0, so both stand for `none`. */
const optionOr =
  <None>(key: Exclude<InputKey, "open">, none: None) =>
  (value: CellValue, name: string): number | None =>
    isBlank(value) || /^([-–—]|none)$/i.test(textOf(value)) || parseShare(value) === 0
      ? none
      : readOptionValue(key, value, name);

type CellReaders = { [Key in InputKey]: (value: CellValue, name: string) => Required<InputsBySlot>[Key][number] };

export const CELL_READERS: CellReaders = {
  open: readOpen,
  serviceLevel: optionOr("serviceLevel", null),
  shrinkage: optionOr("shrinkage", 0),
  minStaff: optionOr("minStaff", 0),
  maxStaff: optionOr("maxStaff", Infinity),
};
