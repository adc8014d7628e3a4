import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, type Injector, type Nullable, type Workbook } from "@univerjs/presets";
import { callFunction } from "../functions/calls.ts";
import { CATALOGUE, FUNCTION_NAMES, type FunctionName, NAMESPACE } from "../functions/catalogue.ts";
import { problems } from "../functions/problems.ts";
import type { Calculation } from "../src/hosts/sheet/calculation.ts";
import { browserPool } from "../src/jobs/browserPool.ts";
import type { CellValue } from "../src/model/grid.ts";
import { addressOf } from "./cellProblems.ts";

/** Any edit stops a calculation. If it is started again this soon with the same numbers, its work so far is kept. */
const GRACE_MILLISECONDS = 1000;

const pool = browserPool();

function cellsOf(argument: BaseValueObject): Nullable<BaseValueObject>[][] {
  return argument.isArray() ? argument.getArrayValue() : [[argument]];
}

/** As Excel passes it: a matrix with null for a blank, or null for an argument that is left out. */
function plainArgument(argument: BaseValueObject): CellValue[][] | null {
  if (argument.isNull()) return null;
  return cellsOf(argument).map((row) => Array.from(row, (cell) => (!cell || cell.isNull() ? null : cell.getValue())));
}

// Univer's own conversion would turn text that looks like a number or a time into one.
function valueObjectOf(value: CellValue): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  return typeof value === "boolean" ? BooleanValueObject.create(value) : StringValueObject.create(value ?? "");
}

function spillOf(values: CellValue[][]): BaseValueObject {
  const size = { rowCount: values.length, columnCount: values[0].length };
  const calculateValueList = values.map((row) => row.map(valueObjectOf));
  return ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

class WorksheetFunction extends BaseFunction {
  constructor(
    private readonly shortName: FunctionName,
    private readonly workbook: Workbook,
    private readonly calculation: Calculation,
  ) {
    super(`${NAMESPACE}.${shortName}`);
    // The function itself names an argument that is missing.
    this.minParams = 0;
    this.maxParams = CATALOGUE[shortName].parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject | AsyncObject {
    const sheet = this.workbook.getSheetBySheetId(this.subUnitId ?? "");
    const address = addressOf(sheet?.getName() ?? "", this.row, this.column);
    // As in Excel, an error among the arguments is the result. The cell that it came from tells why.
    const error = args.flatMap((argument) => cellsOf(argument).flat()).find((cell) => cell?.isError());
    if (!error) return new AsyncObject(this.callInTurn(args.map(plainArgument), address));
    problems.resolve(address);
    return error;
  }

  private async callInTurn(args: (CellValue[][] | null)[], address: string): Promise<BaseValueObject> {
    const { row, column } = this;
    const range = { startRow: row, endRow: row, startColumn: column, endColumn: column };
    const cell = { unitId: this.unitId ?? "", sheetId: this.subUnitId ?? "", range };
    const result = await this.calculation.turns.take(cell, () => this.call(args, address));
    return result ?? ErrorValueObject.create(ErrorType.NA);
  }

  private call(args: (CellValue[][] | null)[], address: string): Promise<BaseValueObject> {
    const stopped = this.calculation.signal;
    const job = new AbortController();
    return new Promise((resolve) => {
      const leave = (): void => {
        resolve(ErrorValueObject.create(ErrorType.NA));
        setTimeout(() => job.abort(), GRACE_MILLISECONDS);
      };
      if (stopped.aborted) return leave();
      stopped.addEventListener("abort", leave);
      // The call reports its own failure to `problems`.
      callFunction(this.shortName, args, { pool, signal: job.signal, address })
        .then(spillOf)
        .then(resolve, () => resolve(ErrorValueObject.create(ErrorType.VALUE)));
    });
  }
}

function helpOf(name: FunctionName): IFunctionInfo {
  const { description, parameters } = CATALOGUE[name];
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Gives Univer the same functions as Excel has, with their help. */
export function registerFunctions(injector: Injector, workbook: Workbook, calculation: Calculation): void {
  const functions = FUNCTION_NAMES.map((name) => new WorksheetFunction(name, workbook, calculation));
  injector.get(IFunctionService).registerExecutors(...functions);
  injector.get(IDescriptionService).registerDescriptions(FUNCTION_NAMES.map(helpOf));
}
