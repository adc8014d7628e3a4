import { readFileSync } from "node:fs";
import { callFunction } from "../../functions/calls.ts";
import type { WorkerPool } from "../../src/jobs/pool.ts";
import { cellAddress, type Grid } from "../../src/model/grid.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import { StandInSheet } from "../browser/support/excelBook.ts";
import { calculate } from "./calculate.ts";

/** As the first release inserted it. Workbooks hold these for ever: never edit them, add files for a new format. */
export const frozenTemplate = (id: string): Sheet =>
  JSON.parse(readFileSync(`test/fixtures/templates/format1-${id}.json`, "utf8"));

export function drawn({ name, cells }: Sheet): StandInSheet {
  const sheet = new StandInSheet(name);
  cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      const entry = typeof cell === "object" ? cell && { value: "#BUSY!", formula: cell.formula } : { value: cell };
      if (entry) sheet.cells.set(cellAddress(row, column), { row, column, ...entry });
    }),
  );
  return sheet;
}

/** A sheet's cells from A1, found as a user finds them: by their labels. */
export class Shown {
  readonly grid: Grid = { values: [], firstRow: 0, firstColumn: 0 };

  constructor(readonly values: any[][]) {
    this.grid.values = values;
  }

  static of(sheet: StandInSheet): Shown {
    const values: any[][] = [];
    for (const { row, column, value } of sheet.cells.values()) (values[row] ??= [])[column] = value;
    return new Shown(Array.from(values, (row) => Array.from(row ?? [], (cell) => cell ?? null)));
  }

  get verdict(): string {
    return this.values[2][0];
  }

  get errors(): string[] {
    return this.values.flat().filter((cell) => /^#[A-Z]/.test(cell));
  }

  /** The row of the first slot, as an address counts it. */
  get firstSlotRow(): number {
    return this.values.findLastIndex(([cell]) => cell === "Start") + 2;
  }

  /** The numbers under a title of the table of slots. */
  column(title: string): number[] {
    const [header, ...rows] = this.values.slice(this.firstSlotRow - 2);
    return rows.map((row) => row[header.indexOf(title)]).filter((cell) => typeof cell === "number");
  }

  /** Of the need, the shifts and the roster. */
  result(label: string): any[] {
    return this.values.find((row) => row[3] === label)!.slice(6, 9);
  }

  whatIf(change: string): number[] {
    return this.values.find(([cell]) => cell === change)!.slice(1, 5);
  }
}

export async function calculated(sheet: StandInSheet, pool: WorkerPool): Promise<Shown> {
  await calculate(sheet, (name, args) => callFunction(name as any, args, { pool }));
  return Shown.of(sheet);
}
