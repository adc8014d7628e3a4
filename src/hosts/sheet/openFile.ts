import { readGrids } from "../../input/files/files.ts";
import { checkFileSize, countText } from "../../input/limits.ts";
import { InputError } from "../../model/errors.ts";
import type { Sheet } from "../../report/sheet.ts";
import { freeSheetNames } from "../sheetNames.ts";
import { layOutGrid } from "./gridSheet.ts";

/** The page holds every cell, and stores them all after each edit. A year of 5-minute slots in nine columns fits. */
const MOST_CELLS = 1_000_000;

/** A user's text file, or each sheet of a workbook that holds anything, as values with their number formats. */
export async function sheetsOfFile(file: Pick<File, "name" | "size" | "arrayBuffer">): Promise<Sheet[]> {
  checkFileSize(file.size, file.name);
  const all = await readGrids(new Uint8Array(await file.arrayBuffer()), { fileName: file.name });
  const grids = all.filter(({ values }) => values.some((row) => row.some((value) => value !== null && value !== "")));
  if (grids.length === 0) throw new InputError(`${file.name} is empty.`);
  const cells = grids.reduce((sum, { values }) => values.reduce((count, row) => count + row.length, sum), 0);
  if (cells > MOST_CELLS) {
    throw new InputError(
      `${file.name} has ${countText(cells)} cells, and the limit in the browser is ${countText(MOST_CELLS)}. ` +
        "Keep only the rows and columns to plan from, or use the command line.",
    );
  }
  const names: string[] = [];
  for (const { sheetName } of grids)
    names.push(...freeSheetNames([sheetName ?? file.name.replace(/\.\w+$/, "")], names));
  return grids.map((grid, index) => layOutGrid(grid, names[index]));
}
