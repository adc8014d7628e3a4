import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../limits.ts";

const [END_OF_DIRECTORY, DEFLATED, UNKNOWN_SIZE] = [0x06054b50, 8, 0xffffffff];
// Deflate unpacks to at most about a thousand times its size, so small pieces keep memory flat.
const PIECE = 16_384;

interface Part {
  packed: Uint8Array;
  deflated: boolean;
  declared: number;
}

function partsOf(bytes: Uint8Array): Part[] {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [short, long] = [(at: number) => data.getUint16(at, true), (at: number) => data.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16);
  return Array.from({ length: short(end + 8) }, () => {
    const local = long(at + 42);
    const start = local + 30 + short(local + 26) + short(local + 28);
    const declared = [long(at + 24), long(local + 22)].filter((size) => size !== UNKNOWN_SIZE);
    const part = {
      packed: bytes.subarray(start, start + long(at + 20)),
      deflated: short(local + 8) === DEFLATED,
      declared: Math.max(0, ...declared),
    };
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    return part;
  });
}

/** Counts what a part really unpacks to, keeping none of it, and stops once that is more than `most`. */
async function unpackedSize({ packed, deflated }: Part, most: number): Promise<number> {
  if (!deflated) return packed.length;
  let [fed, size] = [0, 0];
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      fed < packed.length ? controller.enqueue(packed.slice(fed, (fed += PIECE))) : controller.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > most) {
      await reader.cancel();
      break;
    }
  }
  return size;
}

/** Refuses a workbook that unpacks to more than the limit, whatever sizes it declares. A broken archive throws too. */
export async function checkUnpackedSize(bytes: Uint8Array, fileName: string): Promise<void> {
  let left: number = LIMITS.unpackedBytes;
  for (const part of partsOf(bytes)) {
    left -= part.declared > left ? part.declared : Math.max(part.declared, await unpackedSize(part, left));
    if (left < 0) {
      throw new InputError(
        `${fileName} unpacks to more than the limit of ${LIMITS.unpackedBytes / 1e6} MB. Save the forecast's sheet on its own, or as CSV.`,
      );
    }
  }
}
