import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { matrixOf } from "./cellValues.ts";
import { HISTORY_OPTIONS } from "../options/historyOptions.ts";
import { CAUTION_ROW, NAMED_OPTIONS, OPTIONS, type Inputs } from "../options/options.ts";
import { isBlank, listText, nearestName, quoted, squashed, textOf } from "../values/text.ts";

type Pair = [name: CellValue, value: CellValue];

// Desktop Excel passes a blank cell as 0, so in a range the two must mean the same.
const isEmpty = (value: CellValue): boolean => value === 0 || isBlank(value);

function pairsInText(value: CellValue): Pair[] {
  // A comma separates options only before a name, since it may also be a decimal mark.
  const entries = String(value)
    .split(/[;\n]|,(?=\s*[a-z][\w -]{0,30}=)/i)
    .filter((entry) => !isBlank(entry));
  return entries.map((entry) => {
    const match = /^([^=:]*)[=:](.*)$/.exec(textOf(entry));
    if (match) return [match[1], match[2].trim()];
    throw new InputError(
      `options has ${quoted(entry)} with no value. Write name=value, as in "method=formula; start=empty".`,
    );
  });
}

function pairsOf(rows: CellValue[][]): Pair[] {
  const filled = rows.flat().filter((value) => !isEmpty(value));
  if (rows[0].length === 1 || filled.every((value) => String(value).includes("="))) return filled.flatMap(pairsInText);
  if (rows[0].length > 2) {
    throw new InputError(`options has ${rows[0].length} columns. Give two: names on the left and values on the right.`);
  }
  return rows.flatMap(([name, value], row): Pair[] => {
    if (!isEmpty(name)) return [[name, isEmpty(value) ? null : value]];
    if (isEmpty(value)) return [];
    throw new InputError(
      `options row ${row + 1} has the value ${quoted(value)} but no name. Put the name on its left.`,
    );
  });
}

const MOST_LISTED = 8;

type Named = readonly { name: string }[];

function describeStray(typed: CellValue, wanted: string, names: readonly string[], ownArguments: Named): string {
  const find = (options: Named): string | undefined => options.find(({ name }) => squashed(name) === wanted)?.name;
  const [argument, foreign] = [find(ownArguments), find([...OPTIONS, ...HISTORY_OPTIONS, { name: CAUTION_ROW }])];
  if (argument) return `${argument}, which is an argument of its own. Take it out of options.`;
  if (foreign)
    return `${foreign}, which does not apply to this function. Its options are ${listText([...names], "and", MOST_LISTED)}.`;
  return `an unknown name, ${quoted(typed)}. Did you mean ${nearestName(wanted, names)}?`;
}

/** The `options` argument of a worksheet function, as raw values by name. `names` are those that it may hold. */
export function readOptionPairs<Name extends string>(
  argument: unknown,
  names: readonly Name[],
  ownArguments: Named = [],
): Partial<Record<Name, CellValue>> {
  const values: Partial<Record<Name, CellValue>> = {};
  for (const [typed, value] of pairsOf(matrixOf(argument))) {
    const wanted = squashed(String(typed)).replace(/:$/, "");
    const name = names.find((known) => squashed(known) === wanted);
    if (name === undefined) throw new InputError(`options has ${describeStray(typed, wanted, names, ownArguments)}`);
    if (isBlank(value)) continue;
    if (name in values && values[name] !== value) throw new InputError(`options gives ${name} twice. Keep one.`);
    values[name] = value;
  }
  return values;
}

const OPTION_NAMES = NAMED_OPTIONS.map((option) => option.key);
const ARGUMENTS = OPTIONS.filter((option) => option.argument);

export const readCellOptions = (argument: unknown): Inputs & { [CAUTION_ROW]?: CellValue } =>
  readOptionPairs(argument, [...OPTION_NAMES, CAUTION_ROW], ARGUMENTS);
