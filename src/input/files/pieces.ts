import { checkTableSize } from "../limits.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { decodeInPieces } from "./decode.ts";
import { parseDelimited, parseRows, withUnixLines } from "./delimited.ts";

/** A text file is split into cells about this many bytes at a time. */
export const PIECE_BYTES = 1_000_000;

/** Where the last whole row ends: at a line break outside quotes or, where a stray quote hides that, at the last one. */
function findLastRowEnd(text: string): number {
  let [end, from] = [-1, 0];
  while (from >= 0) {
    const opening = text.indexOf('"', from);
    const lineEnd = text.slice(from, opening < 0 ? text.length : opening).lastIndexOf("\n");
    if (lineEnd >= 0) end = from + lineEnd;
    const closing = opening < 0 ? -1 : text.indexOf('"', opening + 1);
    from = closing < 0 ? -1 : closing + 1;
  }
  return end >= 0 || text.length < PIECE_BYTES ? end : text.lastIndexOf("\n");
}

function* cutAtRows(texts: Iterable<string>): Generator<string> {
  let rest = "";
  for (const text of texts) {
    // The "\n" that goes with a last "\r" may be in the next piece.
    const [joined, held] = [rest + text, /\r*$/.exec(text.slice(-2))?.[0] ?? ""];
    const lines = withUnixLines(joined.slice(0, joined.length - held.length));
    const end = findLastRowEnd(lines);
    rest = lines.slice(end + 1) + held;
    if (end >= 0) yield lines.slice(0, end);
  }
  if (/[^\s\0\x1a\ufffd]/u.test(rest)) yield rest.trimEnd(); // eslint-disable-line no-control-regex
}

/** The first rows of a long text file, and a way through the others that never holds them all. */
export function readInPieces(bytes: Uint8Array, fileName: string, encoding?: string, chosen?: string): FileGrid {
  const { pieces, notes } = decodeInPieces(bytes, fileName, PIECE_BYTES, encoding);
  const [first = ""] = cutAtRows(pieces());
  const head = parseDelimited(`${first}\n`, fileName, chosen);
  function* rest(): Generator<FileGrid> {
    const texts = cutAtRows(pieces());
    texts.next();
    let firstRow = head.values.length;
    for (const text of texts) {
      const values = parseRows(text, head.separator ?? ",", fileName, firstRow);
      yield { values, firstRow, firstColumn: 0 };
      firstRow += values.length;
    }
  }
  return { ...head, notes, rest };
}

/** All the rows of a grid that was read in pieces. */
export function joinPieces({ rest, ...grid }: FileGrid, subject: string): FileGrid {
  if (!rest) return grid;
  const values = [...grid.values];
  let cells = 0;
  for (const piece of rest()) {
    for (const row of piece.values) cells += values[values.push(row) - 1].length;
    checkTableSize(values.length, cells, subject);
  }
  return { ...grid, values };
}
