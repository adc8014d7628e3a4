import { InputError } from "../../model/errors.ts";
import { checkChoices, reworded, type ReadChoices } from "../options/choices.ts";
import { decodeText, startsWith } from "./decode.ts";
import { parseDelimited } from "./delimited.ts";
import { PIECE_BYTES, readInPieces } from "./pieces.ts";
import { LIMITS, checkFileSize } from "../limits.ts";
import type { Naming } from "../values/text.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { likenessToArrivals, type RateSheet } from "../tables/likeness.ts";

export interface FileOptions extends ReadChoices {
  /** For messages only: the content tells what kind of file it is. */
  fileName: string;
  naming?: Naming;
  /** Chooses among the sheets of a workbook where none is named. */
  rateSheet?: RateSheet;
  /** A long text file may come as its first rows and the `rest`, and may then be larger. */
  inPieces?: boolean;
}

/** Markup, JSON and a PDF each begin with a mark of their own, and other files that are not text are full of control codes. */
function startsAsTable(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 20_000).filter((byte) => byte > 0 && byte < 0x80));
  return (
    !/^\s*[<{[%]/.test(head) && /[\r\n]/.test(head) && head.replace(/[^\p{Cc}]|\s/gu, "").length < head.length / 10
  );
}

async function read(
  bytes: Uint8Array,
  { fileName, rateSheet = likenessToArrivals, inPieces }: FileOptions,
  { sheet, encoding, separator }: ReadChoices,
  allSheets: boolean,
): Promise<FileGrid[]> {
  const isWorkbook = startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
  if (inPieces && !isWorkbook && bytes.length > PIECE_BYTES && startsAsTable(bytes)) {
    checkFileSize(bytes.length, fileName, LIMITS.logBytes);
    return [readInPieces(bytes, fileName, encoding, separator)];
  }
  checkFileSize(bytes.length, fileName);
  const decoded = isWorkbook ? null : decodeText(bytes, fileName, encoding);
  // Many phone systems save a web page or XML under the name .xls.
  if (!decoded || /^\s*<(\?xml|!doctype|html|table|meta|head|body|div|style)/i.test(decoded.text.slice(0, 1000))) {
    const { openWorkbook, chooseSheet, sheetsBeside, visibleSheets } = await import("./workbook.ts");
    const book = await openWorkbook(decoded?.text ?? bytes, fileName);
    if (allSheets) return visibleSheets(book, fileName);
    const grid = chooseSheet(book, fileName, sheet, rateSheet);
    return [{ ...grid, otherSheets: sheetsBeside(book, grid) }];
  }
  if (!/\S/.test(decoded.text)) throw new InputError(`${fileName} is empty.`);
  if (/^\s*(\{\s*"|\[\s*[{[\d])/.test(decoded.text.slice(0, 1000))) {
    throw new InputError(`${fileName} holds JSON, not a table. Save it as CSV or .xlsx.`);
  }
  return [{ ...parseDelimited(decoded.text, fileName, separator), notes: decoded.notes }];
}

async function gridsOf(bytes: Uint8Array, options: FileOptions, allSheets: boolean): Promise<FileGrid[]> {
  try {
    return await read(bytes, options, checkChoices(options), allSheets);
  } catch (error) {
    throw reworded(error, options.naming ?? "label");
  }
}

/** The cells of a text file, or of the one sheet of a workbook that is named or rates highest. */
export const readGrid = async (bytes: Uint8Array, options: FileOptions): Promise<FileGrid> =>
  (await gridsOf(bytes, options, false))[0];

/** Every sheet of a workbook that is not hidden. A text file has one. */
export const readGrids = (bytes: Uint8Array, options: FileOptions): Promise<FileGrid[]> =>
  gridsOf(bytes, options, true);
