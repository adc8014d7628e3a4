import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { BREAK_KINDS, type BreakKind, type BreakRule } from "../../model/shifts.ts";
import { sum } from "../../model/sums.ts";
import { durationText } from "../values/durations.ts";
import { folded, textOf } from "../values/text.ts";
import { readBreakLength } from "./shiftColumns.ts";
import { readHours, type TypeRow } from "./shiftTypeColumns.ts";

const PREFIXES = { first: "first_break", main: "break", second: "second_break" } as const;

/** Without a window, the breaks are spread evenly: a lone one falls in the middle third of the shift. */
function readRule(
  row: TypeRow,
  kind: BreakKind,
  length: number,
  room: number,
  place: number,
  count: number,
): BreakRule {
  const name = PREFIXES[kind];
  const [first, last] = [readHours(row, `${name}_earliest`), readHours(row, `${name}_latest`)];
  if (first === null && last === null) {
    const [earliest, latest] = [2, 4].map(
      (thirds) => Math.floor((room * (3 * place + thirds)) / (180 * (count + 1))) * 60,
    );
    return { length, earliest, latest };
  }
  const [earliest, latest] = [first ?? 0, last ?? first ?? 0];
  if (latest < earliest) throw new InputError(`${row.place}: ${name}_latest is before ${name}_earliest. Swap them.`);
  if (latest > room) {
    throw new InputError(
      `${row.place}: a break that starts ${durationText(latest)} into the shift would run past its end. ` +
        `The break's window counts hours from the shift's start: keep it within ${durationText(room)}.`,
    );
  }
  return { length, earliest, latest };
}

/** A type's breaks, whose windows leave room to take them one after another. */
export function readBreaks(row: TypeRow, shiftLength: number): Partial<Record<BreakKind, BreakRule>> {
  const taken = BREAK_KINDS.map((kind) => {
    const column = `${PREFIXES[kind]}_minutes` as const;
    return { kind, column, length: readBreakLength(row.cell(column), `${row.place}: ${column}`) };
  }).filter(({ length }) => length > 0);
  const total = sum(taken.map(({ length }) => length));
  if (total >= shiftLength) {
    const { column } = taken.reduce((longest, other) => (other.length > longest.length ? other : longest));
    throw new InputError(
      `${row.place}: a break of ${durationText(total)} fills the shift. Give ${column} in minutes and hours in hours.`,
    );
  }
  let free = 0;
  const rules = taken.map(({ kind, length }, place) => {
    const rule = readRule(row, kind, length, shiftLength - length, place, taken.length);
    if (rule.latest < free) {
      throw new InputError(
        `${row.place}: ${PREFIXES[kind]} must start by ${durationText(rule.latest)} into the shift, but comes after ` +
          `${PREFIXES[taken[place - 1].kind]}, which lasts until ${durationText(free)} at least. Move one of their windows.`,
      );
    }
    free = Math.max(free, rule.earliest) + length;
    return [kind, rule] as const;
  });
  return Object.fromEntries(rules);
}

const NUMBERED =
  /^(?:(?:short|rest|tea|coffee)[ _-]?)?break[ _-]?(?:#|no\.? ?)?([123])(?![\d.,:])|^(?:(1)st|(2)nd|(3)rd|(third))[ _-]?break/;
const PLAIN = /^break(?![ _-]?#?\d)/;
const WINDOW = /earliest|latest|from|by/;
const MEAL = /meal|lunch/;

/**
 * Headers that count the breaks, such as "Break 1", "Lunch" and "Break 2", under the names of our columns. Of three
 * that are all numbered the second is the meal, and a break that stands alone is the main one whatever its number.
 */
export function nameNumberedBreaks(row: CellValue[]): CellValue[] {
  const headers = row.map((cell) => folded(textOf(cell)));
  const matches = headers.map((header) => NUMBERED.exec(header));
  const numbers = matches.map((match) => match && (Number(match.slice(1).find(Boolean)) || 3));
  const [hasMeal, hasPlain] = [MEAL, PLAIN].map((word) =>
    headers.some((text) => word.test(text) && !WINDOW.test(text)),
  );
  const isData = headers.some((text) => /^\d/.test(text) && !NUMBERED.test(text));
  const counted = new Set(numbers.filter(Boolean));
  if (counted.size + Number(hasMeal) + Number(hasPlain) < 2 || isData) return row;
  const isMealSecond = counted.has(3) && !hasMeal;
  const prefixes = [PREFIXES.first, isMealSecond ? PREFIXES.main : PREFIXES.second, PREFIXES.second];
  return row.map((cell, at) => {
    if (numbers[at]) return prefixes[numbers[at] - 1] + headers[at].slice(matches[at]![0].length);
    return (hasMeal || isMealSecond) && PLAIN.test(headers[at]) ? `first_${headers[at]}` : cell;
  });
}
