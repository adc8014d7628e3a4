import { read, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError, isInputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { choiceError, type Question } from "../options/choices.ts";
import { checkTableSize } from "../limits.ts";
import { listText, quoted, squashed } from "../values/text.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import type { RateSheet } from "../tables/likeness.ts";
import { startsWith } from "./decode.ts";
import { checkUnpackedSize } from "./zipSize.ts";

function valueOf(cell: CellObject | undefined): CellValue {
  // A formula that was never calculated has no value, and must not pass for a blank.
  if (cell?.f && (cell.v === undefined || cell.t === "z")) return `=${cell.f}`;
  if (cell?.t === "e") return utils.format_cell(cell) || "#VALUE!";
  return cell === undefined || cell.t === "z" ? null : ((cell.v as CellValue) ?? null);
}

function gridOf(book: WorkBook, sheetName: string): FileGrid {
  const rows: (CellObject[] | undefined)[] = (book.Sheets[sheetName] as WorkSheet | undefined)?.["!data"] ?? [];
  checkTableSize(
    rows.length,
    rows.reduce((cells, row) => cells + (row?.length ?? 0), 0),
    `Sheet ${quoted(sheetName)}`,
  );
  return {
    values: Array.from(rows, (row) => Array.from(row ?? [], valueOf)),
    formats: Array.from(rows, (row) => Array.from(row ?? [], (cell) => String(cell?.z ?? "General"))),
    firstRow: 0,
    firstColumn: 0,
    sheetName,
    sheetNames: book.SheetNames,
    date1904: Boolean(book.Workbook?.WBProps?.date1904),
    notes: book.SheetNames.length > 1 ? [`sheet ${quoted(sheetName, 31)}`] : [],
  };
}

/** The sheets that are not hidden. */
export function visibleSheets(book: WorkBook, fileName: string): FileGrid[] {
  const names = book.SheetNames;
  if (names.length === 0) throw new InputError(`${fileName} has no sheets.`);
  const visible = names.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
  return (visible.length > 0 ? visible : names).map((name) => gridOf(book, name));
}

/** The visible sheets beside one, less any that is too large to read. */
export function sheetsBeside(book: WorkBook, { sheetName }: FileGrid): FileGrid[] {
  const names = book.SheetNames.filter((name, index) => name !== sheetName && !book.Workbook?.Sheets?.[index]?.Hidden);
  return names.flatMap((name) => {
    try {
      return gridOf(book, name);
    } catch (error) {
      if (isInputError(error)) return [];
      throw error;
    }
  });
}

/** The sheet that is named, or else the only one that is most like the table sought. */
export function chooseSheet(
  book: WorkBook,
  fileName: string,
  wanted: string | undefined,
  rateSheet: RateSheet,
): FileGrid {
  const question = (names: string[]): Question[] => [
    { choice: "sheet", candidates: names.map((name) => ({ value: name, label: name })) },
  ];
  const names = book.SheetNames;
  if (wanted !== undefined) {
    const name =
      names.find((one) => one === wanted) ??
      names.find((one) => squashed(one) === squashed(wanted)) ??
      names[Number(wanted) - 1];
    if (name === undefined) throw choiceError(`${fileName} has no sheet called ${quoted(wanted)}.`, question(names));
    return gridOf(book, name);
  }
  const grids = visibleSheets(book, fileName);
  if (grids.length === 1) return grids[0];
  const likeness = grids.map((grid) =>
    grid.values.some((row) => row.some((value) => value !== null)) ? 1 + rateSheet(grid) : 0,
  );
  const likely = grids.filter((_, index) => likeness[index] === Math.max(...likeness));
  if (likely.length === 1 || Math.max(...likeness) === 0) return likely[0];
  const likelyNames = likely.map(({ sheetName = "" }) => sheetName);
  const reason = `The sheets ${listText(
    likelyNames.map((name) => quoted(name, 31)),
    "and",
  )} of ${fileName} could each be the one to read.`;
  throw choiceError(reason, question(likelyNames));
}

/** Content that is text is a web page or an XML spreadsheet. */
export async function openWorkbook(content: Uint8Array | string, fileName: string): Promise<WorkBook> {
  try {
    const isText = typeof content === "string";
    if (!isText && startsWith(content, 0x50, 0x4b)) await checkUnpackedSize(content, fileName);
    // `raw` keeps the cells of a web page as text, for our own parsers.
    return read(content, {
      type: isText ? "string" : "array",
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
      raw: true,
    });
  } catch (error) {
    if (isInputError(error)) throw error;
    if (/password|encrypt/i.test(String(error)))
      throw new InputError(`${fileName} is protected by a password. Save a copy without one.`);
    throw new InputError(
      `${fileName} is damaged, or is not a workbook. Open it in Excel and save it again as .xlsx or CSV.`,
    );
  }
}
