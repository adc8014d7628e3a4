// Just enough of Excel's formulas to work a planning sheet out. It throws on any function that it does not know.
import { type CellValue, cellAddress } from "../../src/model/grid.ts";
import type { Area } from "../../src/report/sheet.ts";
import { areaAt, matrixOver, type StandInSheet } from "../browser/support/excelBook.ts";

type Matrix = any[][];
/** A reference keeps its area. */
type Value = Matrix & { area?: Area };
type Expression = () => Promise<Value>;
/** Takes a blank as 0, and an argument that is left out as null. */
export type Call = (name: string, args: (Matrix | null)[]) => Promise<CellValue[][]>;

class CellError extends Error {}
const isError = (cell: unknown) => typeof cell === "string" && /^#[A-Z/]+[!?]?$/.test(cell);
function checked(cell: any) {
  if (isError(cell)) throw new CellError(cell);
  if (Number.isNaN(cell)) throw new CellError("#VALUE!");
  return cell;
}
const one = (value: Value) => checked(value[0][0]);
const numbers = (values: Value[]): number[] =>
  values
    .flat(2)
    .map(checked)
    .filter((cell) => typeof cell === "number");
const sum = (...values: Value[]) => numbers(values).reduce((total, number) => total + number, 0);

function broadcast(values: Value[], each: (...cells: any[]) => any): Value {
  const largest = values.reduce((most, value) => (value.flat().length > most.flat().length ? value : most));
  const isOne = values.map((value) => value.length * value[0].length === 1);
  if (values.some((value, at) => !isOne[at] && value.length !== largest.length)) throw new CellError("#N/A");
  return largest.map((line, row) =>
    line.map((_, column) =>
      checked(each(...values.map((value, at) => checked(isOne[at] ? value[0][0] : value[row][column])))),
    ),
  );
}

const equal = (a: any, b: any) => (a === null ? !b : b === null ? !a : a === b);
/** From the loosest. */
const OPERATORS: Record<string, (a: any, b: any) => any>[] = [
  { "=": equal, "<>": (a, b) => !equal(a, b), "<": (a, b) => a < b, ">": (a, b) => a > b },
  { "&": (a, b) => `${a ?? ""}${b ?? ""}` },
  { "+": (a, b) => Number(a) + Number(b), "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
];

const FUNCTIONS: Record<string, (...args: Value[]) => CellValue> = {
  SUM: sum,
  SUMPRODUCT: sum,
  MIN: (...args) => Math.min(...numbers(args)),
  MAX: (...args) => Math.max(0, ...numbers(args)),
  COUNT: (range) => range.flat().filter((cell) => typeof cell === "number").length,
  COUNTA: (range) => range.flat().filter((cell) => cell !== null).length,
  ROWS: (range) => range.length,
  ROUND: (value, digits) => Number(one(value).toFixed(one(digits))),
  MOD: (value, by) => one(value) - one(by) * Math.floor(one(value) / one(by)),
  ISNUMBER: ([[cell]]) => typeof cell === "number",
  ISTEXT: ([[cell]]) => typeof cell === "string",
  LEFT: (text, count) => String(one(text) ?? "").slice(0, one(count)),
  MATCH: (key, line) => line.flat().indexOf(one(key)) + 1 || "#N/A",
  RIGHT: (text, count) => String(one(text)).slice(-one(count)),
  TRIM: (text) => one(text).replace(/ +/g, " ").trim(),
  SUBSTITUTE: (text, from, to) => one(text).replaceAll(one(from), one(to)),
  TIMEVALUE: (text) => (one(text).split(":")[0] * 60 + Number(one(text).split(":")[1])) / 1440,
  VLOOKUP: (key, table, column) => (table.find(([cell]) => cell === one(key)) ?? ["", "#N/A"])[one(column) - 1],
};

function parse(formula: string, read: (area: Area) => Value, call: Call): Expression {
  const tokens = formula.slice(1).match(/"[^"]*"|[A-Z.]+\(|[$A-Z]+[$\d]*|[\d.]+|<>|\S/g)!;
  const take = (token: string) => tokens[0] === token && tokens.shift();

  async function apply(name: string, args: (Expression | null)[]): Promise<Value> {
    if (name === "IFERROR") {
      const value = await settle(args[0]!);
      return isError(value[0][0]) ? args[1]!() : value;
    }
    if (name === "IF") {
      const test = await args[0]!();
      if (test.flat().length === 1) return args[one(test) ? 1 : 2]!();
      return broadcast([test, await args[1]!(), await args[2]!()], (holds, yes, no) => (holds ? yes : no));
    }
    const values = await Promise.all(args.map((argument) => argument?.() ?? null));
    if (name.startsWith("TTGA.")) {
      const passed = values.map((value) => value && value.map((row) => row.map((cell) => checked(cell) ?? 0)));
      return call(name.slice(5), passed).catch(() => [["#VALUE!"]]);
    }
    const [first, down, across] = values as Value[];
    if (name === "ROW") return first.map((_, row) => [first.area!.row + row + 1]);
    if (name !== "INDEX") return [[checked(FUNCTIONS[name](...(values as Value[])))]];
    const { row, column, rows } = first.area!;
    if (one(down) > rows) throw new CellError("#REF!");
    return read({ row: row + Math.max(1, one(down)) - 1, column: column + one(across) - 1, rows: 1, columns: 1 });
  }

  function term(): Expression {
    const token = tokens.shift()!;
    if (token === "FALSE") return async () => [[false]];
    if (token.startsWith('"')) return async () => [[token.slice(1, -1)]];
    if (/^\d/.test(token)) return async () => [[Number(token)]];
    if (!token.endsWith("(")) return async () => read(areaAt(token.replaceAll("$", "")));
    const args: (Expression | null)[] = [];
    do args.push(tokens[0] === "," ? null : expression(0));
    while (take(","));
    tokens.shift();
    return token === "(" ? args[0]! : () => apply(token.slice(0, -1), args);
  }

  function range(): Expression {
    const first = term();
    if (!take(":")) return first;
    const last = term();
    return async () => {
      const [from, to] = [(await first()).area!, (await last()).area!];
      return read({ ...from, rows: to.row - from.row + 1, columns: to.column - from.column + 1 });
    };
  }

  function expression(level: number): Expression {
    if (level === OPERATORS.length) return range();
    let result = expression(level + 1);
    while (tokens[0] in OPERATORS[level]) {
      const [left, operator, right] = [result, OPERATORS[level][tokens.shift()!], expression(level + 1)];
      result = async () => broadcast([await left(), await right()], operator);
    }
    return result;
  }

  const whole = expression(0);
  if (tokens.length > 0) throw new Error(`${formula} has ${tokens[0]} left over`);
  return whole;
}

const settle = (expression: Expression): Promise<Value> =>
  expression().catch((error) => (error instanceof CellError ? [[error.message]] : Promise.reject(error)));

/** The calls that feed one another, in order. */
const CHAIN = ["TTGA.STAFF", "TTGA.SHIFTS", "TTGA.SCHEDULE", "TTGA.COVER", "TTGA."];

/** Gives each formula of the sheet its value, and spills arrays. Whatever was spilled before goes. */
export async function calculate(sheet: StandInSheet, call: Call): Promise<void> {
  const cells: Map<string, any> = sheet.cells;
  for (const [address, cell] of cells) if (cell.isSpilled) cells.delete(address);
  const read = (area: Area): Value =>
    Object.assign(
      matrixOver(area, (row, column) => cells.get(cellAddress(row, column))?.value ?? null),
      { area },
    );
  async function workOut(anchor: any) {
    const result = await settle(parse(anchor.formula, read, call));
    const [, ...spilled] = result.flatMap((line, down) =>
      line.map((value, across) => ({ row: anchor.row + down, column: anchor.column + across, value, isSpilled: true })),
    );
    const isBlocked = spilled.some(({ row, column }) => !(cells.get(cellAddress(row, column))?.isSpilled ?? true));
    anchor.value = isBlocked ? "#SPILL!" : (result[0][0] ?? 0);
    if (!isBlocked) for (const cell of spilled) cells.set(cellAddress(cell.row, cell.column), cell);
  }
  const rank = ({ formula }: any) => CHAIN.findIndex((name) => formula.includes(name));
  const formulas = [...cells.values()].filter(({ formula }) => formula).sort((a, b) => rank(a) - rank(b));
  const plain = formulas.filter((cell) => rank(cell) < 0);
  // Plain formulas feed the calls and read them, and read each other three deep.
  for (const cell of [...plain, ...formulas, ...plain, ...plain, ...plain]) await workOut(cell);
}
