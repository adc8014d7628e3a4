import { createReadStream, statSync } from "node:fs";
import { basename } from "node:path";
import { CHOICES, type ReadChoices } from "../input/options/choices.ts";
import { readGrid, type FileOptions } from "../input/files/files.ts";
import { readForecast } from "../input/forecast/forecast.ts";
import type { Forecast } from "../input/forecast/forecastTypes.ts";
import { checkFileSize } from "../input/limits.ts";
import { readShiftTypes } from "../input/shifts/shiftTypes.ts";
import { InputError, isInputError } from "../model/errors.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { FileGrid } from "../input/tables/fileGrid.ts";
import { likenessToBySlot, readBySlotTable, type BySlotTable } from "../input/bySlot/bySlotTable.ts";
import { reasonOf } from "./failure.ts";
import type { Flags } from "./flags.ts";

export const STANDARD_INPUT = "-";

export const nameOf = (path: string): string => (path === STANDARD_INPUT ? "Standard input" : basename(path));

export async function readBytes(path: string, most?: number): Promise<Uint8Array> {
  try {
    if (path !== STANDARD_INPUT) checkFileSize(statSync(path).size, path, most);
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size until it has been read.
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      checkFileSize((size += chunk.length), nameOf(path), most);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw isInputError(error) ? error : new InputError(`${path} cannot be read: ${reasonOf(error)}.`);
  }
}

export async function forecastFrom(path: string, flags: Flags): Promise<Forecast & { grid: FileGrid }> {
  const choices: ReadChoices = Object.fromEntries(CHOICES.map(({ key }) => [key, flags[key]]));
  const grid = await readGrid(await readBytes(path), { ...choices, fileName: nameOf(path), naming: "flag" });
  return { ...readForecast(grid, choices, "flag"), grid };
}

/** The files of a run, for its results to name: "week.xlsx, sheet 'March'; shift types from types.csv". */
export function describeFiles(path: string, { controls }: Forecast, { shifts, bySlot, history }: Flags): string {
  return [
    nameOf(path) + (controls.sheet ? `, sheet '${controls.sheet.chosen}'` : ""),
    shifts && `shift types from ${nameOf(shifts)}`,
    bySlot && `inputs by slot from ${nameOf(bySlot)}`,
    history && `fitted to ${nameOf(history)}`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** Reads the table in the file that `flag` names. */
async function tableFrom<Table>(
  flag: string,
  path: string,
  choices: Pick<FileOptions, "sheet" | "rateSheet">,
  readTable: (grid: FileGrid) => Table,
): Promise<Table> {
  const bytes = await readBytes(path);
  const grid = await readGrid(bytes, { ...choices, fileName: nameOf(path), naming: "flag" }).catch((error) => {
    if (!isInputError(error)) throw error;
    // The flags that correct a reading are the forecast's, so they are no way out here.
    const wayOut =
      error.questions.length > 0 ? ` Name its sheet with ${flag}-sheet, or save the table as CSV in UTF-8.` : "";
    throw new InputError(`${flag} ${path}: ${error.reason}${wayOut}`);
  });
  return readTable(grid);
}

export const shiftTypesFrom = (path: string, sheet?: string): Promise<ShiftType[]> =>
  tableFrom("--shifts", path, { sheet }, (grid) => readShiftTypes(grid, `--shifts ${path}: The shift table`));

export async function bySlotFrom({ bySlot: path, bySlotSheet: sheet }: Flags): Promise<BySlotTable | undefined> {
  if (path === undefined && sheet !== undefined)
    throw new InputError("--by-slot-sheet needs --by-slot, to name the file.");
  if (path === undefined) return undefined;
  return tableFrom("--by-slot", path, { sheet, rateSheet: likenessToBySlot }, (grid) =>
    readBySlotTable(grid, `--by-slot ${path}`),
  );
}
