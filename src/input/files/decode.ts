import { InputError } from "../../model/errors.ts";
import { choiceError, type Question } from "../options/choices.ts";
import { quoted } from "../values/text.ts";

const ENCODINGS: Question = {
  choice: "encoding",
  candidates: ["utf-8", "utf-16le", "windows-1252", "windows-1250", "windows-1251"].map((name) => ({
    value: name,
    label: name,
  })),
};

export const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

// It always streams, since Node 20 otherwise takes windows-1252 for Latin-1.
function* decodeAs(bytes: Uint8Array, encoding: string, pieceBytes: number): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (let from = 0; from < bytes.length; from += pieceBytes)
    yield decoder.decode(bytes.subarray(from, from + pieceBytes), { stream: true });
  yield decoder.decode();
}

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.max(even, odd) > head.length / 4) return odd > even ? "utf-16le" : "utf-16be";
  return startsWith(bytes, 0xef, 0xbb, 0xbf) ? "utf-8" : undefined;
}

/** Whole words of high bytes are Cyrillic; Western languages have only the odd accent. */
function likelyCodePage(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 4000);
  const hasWord = head.some(
    (_, index) => index >= 3 && head.subarray(index - 3, index + 1).every((byte) => byte >= 0xc0),
  );
  return hasWord ? "windows-1251" : "windows-1252";
}

/** Does `work` on the text in the encoding that is chosen or marked, else in UTF-8, else in the likeliest code page. */
function inLikelyEncoding<Result>(
  bytes: Uint8Array,
  fileName: string,
  chosen: string | undefined,
  work: (encoding: string) => Result,
): Result & { notes: string[] } {
  const known = chosen ?? markedEncoding(bytes);
  try {
    return { ...work(known ?? "utf-8"), notes: [] };
  } catch {
    if (known) throw choiceError(`${fileName} cannot be read as ${quoted(known)} text.`, [ENCODINGS]);
    const assumed = likelyCodePage(bytes);
    return { ...work(assumed), notes: [`text read as ${assumed}`] };
  }
}

/** As `decodeText`, for a file too long to hold as one text. */
export const decodeInPieces = (
  bytes: Uint8Array,
  fileName: string,
  pieceBytes: number,
  chosen?: string,
): { pieces: () => Iterable<string>; notes: string[] } =>
  inLikelyEncoding(bytes, fileName, chosen, (encoding) => {
    const pieces = (): Generator<string> => decodeAs(bytes, encoding, pieceBytes);
    // Only the last byte may show that it is the wrong encoding.
    for (const trial = pieces(); !trial.next().done;);
    return { pieces };
  });

/** A text file's characters, with a note where the encoding had to be assumed. */
export function decodeText(bytes: Uint8Array, fileName: string, chosen?: string): { text: string; notes: string[] } {
  const decoded = inLikelyEncoding(bytes, fileName, chosen, (encoding) => ({
    text: [...decodeAs(bytes, encoding, bytes.length)].join(""),
  }));
  // DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && "\0\x1a".includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end);
  const head = text.slice(0, 2000);
  if (head.replace(/[^\p{Cc}]|\s/gu, "").length > head.length / 50 || text.startsWith("%PDF")) {
    throw new InputError(`${fileName} is neither a table of text nor a workbook. Save it as CSV or .xlsx.`);
  }
  return { ...decoded, text: text.replaceAll("\0", "\ufffd") };
}
