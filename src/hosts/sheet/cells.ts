import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import {
  BuildTextUtils,
  CellValueType,
  composeStyles,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type IStyleData,
  type Nullable,
  ObjectMatrix,
  type Worksheet,
} from "@univerjs/presets";
import { cellAddress, type CellValue, type Grid } from "../../model/grid.ts";
import type { Area } from "../../report/sheet.ts";
import { areaOfRange, contains, mapArea } from "./ranges.ts";

function valueOf(cell: Nullable<ICellData>): CellValue {
  if (cell?.p?.body) return BuildTextUtils.transform.getPlainText(cell.p.body.dataStream) || null;
  if (cell?.v === undefined || cell.v === null || cell.v === "") return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(Number(cell.v));
  return cell.t === CellValueType.NUMBER ? Number(cell.v) : cell.v;
}

export function listFormulas(worksheet: Worksheet): [address: string, formula: string][] {
  const formulas: [string, string][] = [];
  worksheet.getCellMatrix().forValue((row, column, cell) => {
    if (cell?.f) formulas.push([cellAddress(row, column), cell.f]);
  });
  return formulas;
}

/** Reads a sheet as calculated. Univer keeps spilled values apart from the cells, so this looks in both. */
export class SheetCells {
  constructor(
    readonly worksheet: Worksheet,
    private readonly formulas: FormulaDataModel,
  ) {}

  private get spilled(): IObjectMatrixPrimitiveType<Nullable<ICellData>> | undefined {
    return this.formulas.getArrayFormulaCellData()[this.worksheet.getUnitId()]?.[this.worksheet.getSheetId()];
  }

  valueAt(row: number, column: number): CellValue {
    return valueOf(this.worksheet.getCellRaw(row, column)) ?? valueOf(this.spilled?.[row]?.[column]);
  }

  /** The style that was set on the cell, its row or its column, without highlights. */
  styleAt(row: number, column: number): IStyleData {
    const { worksheet } = this;
    const own = worksheet.getCellRaw(row, column)?.s;
    const style = typeof own === "string" ? worksheet.getStyleDataByHash(own) : own;
    return composeStyles(worksheet.getColumnStyle(column), worksheet.getRowStyle(row), style);
  }

  /** The smallest area that holds every value, or every value `within` an area. null where there is none. */
  usedArea(within?: Area): Area | null {
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    const include = (row: number, column: number, cell: Nullable<ICellData>): void => {
      if (valueOf(cell) === null || (within && !contains(within, row, column))) return;
      used.startRow = Math.min(used.startRow, row);
      used.startColumn = Math.min(used.startColumn, column);
      used.endRow = Math.max(used.endRow, row);
      used.endColumn = Math.max(used.endColumn, column);
    };
    this.worksheet.getCellMatrix().forValue(include);
    new ObjectMatrix(this.spilled).forValue(include);
    return used.endRow < 0 ? null : areaOfRange(used);
  }

  grid(within?: Area): Grid {
    const area = this.usedArea(within) ?? { row: 0, column: 0, ...within, rows: 0, columns: 0 };
    return {
      values: mapArea(area, (row, column) => this.valueAt(row, column)),
      formats: mapArea(area, (row, column) => this.styleAt(row, column).n?.pattern || "General"),
      firstRow: area.row,
      firstColumn: area.column,
      sheetName: this.worksheet.getName(),
    };
  }
}
