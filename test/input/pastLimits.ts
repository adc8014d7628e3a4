// Run by limits.test.ts in a process with a small heap. It prints the refusal that each case gets.
import { constants, deflateRawSync } from "node:zlib";
import { batchesOf } from "../../src/evaluation/simulation/simulate.ts";
import { MAX_SIMULATED_CUSTOMERS } from "../../src/evaluation/simulation/runs.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { readGrid } from "../../src/input/files/files.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { LIMITS } from "../../src/input/limits.ts";
import { scenarioOf } from "../../src/model/scenario.ts";

/** An archive of one part that unpacks to `size` spaces and says that it unpacks to `declared`. */
function archiveOf(size, declared) {
  const million = deflateRawSync(Buffer.alloc(1e6, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([
    ...Array(Math.floor(size / 1e6)).fill(million),
    deflateRawSync(Buffer.alloc(size % 1e6, " ")),
  ]);
  const record = (length, fields) => {
    const bytes = Buffer.alloc(length);
    for (const [at, value] of Object.entries<number>(fields)) bytes.writeUInt32LE(value, Number(at));
    return bytes;
  };
  const local = record(31, { 0: 0x04034b50, 8: 8, 18: packed.length, 22: declared, 26: 1 });
  const central = record(47, { 0: 0x02014b50, 10: 8, 20: packed.length, 24: declared, 28: 1 });
  const end = record(22, { 0: 0x06054b50, 8: 0x10001, 12: central.length, 16: local.length + packed.length });
  return Buffer.concat([local, packed, central, end]);
}

const file = async (content, choices = {}) =>
  readForecast(await readGrid(Buffer.from(content), { fileName: "big" }), choices);
const cells = (changes) => readCells({ arrivals: 1, handleTime: 3600, targetWait: 20, serviceLevel: 80, ...changes });
const stamp = (slot) => new Date(Date.UTC(2028, 0, 1) + slot * 300_000).toISOString().slice(0, 16);
const timed = (slots) => `start,arrivals\n${Array.from({ length: slots }, (_, slot) => `${stamp(slot)},5`).join("\n")}`;

const CASES = {
  "a leap year of 5-minute slots": () => file(timed(366 * 288)),
  "slots at the limit": () => cells({ arrivals: Array(LIMITS.slots).fill([1]) }),
  "workload at the limit": () => cells({ arrivals: LIMITS.workload }),
  "staff at the limit": () => cells({ staff: LIMITS.staff }),
  "slots in cells": () => cells({ arrivals: Array(LIMITS.slots + 1).fill([1]) }),
  "slots in a file": () => file(`arrivals\n${"5\n".repeat(LIMITS.slots + 1)}`),
  "slots once gaps are filled": () => file(`${timed(288)}\n${stamp(LIMITS.slots)},5`, { gaps: "zero" }),
  workload: () => cells({ arrivals: LIMITS.workload + 1 }),
  staff: () => cells({ staff: LIMITS.staff + 1 }),
  "file size": () => readGrid(new Uint8Array(LIMITS.fileBytes + 1), { fileName: "big" }),
  rows: () => file("5\n".repeat(LIMITS.rows + 1)),
  cells: () => file(`${`${"5,".repeat(999)}5\n`.repeat(LIMITS.cells / 1000)}5`),
  "unpacked size": () => file(archiveOf(LIMITS.unpackedBytes + 1, LIMITS.unpackedBytes + 1)),
  "unpacked size, understated": () => file(archiveOf(LIMITS.unpackedBytes + 1, 100)),
  "simulated customers": () =>
    batchesOf(scenarioOf({ arrivals: [9999], handleTime: 300, targetWait: 20 }), MAX_SIMULATED_CUSTOMERS / 10_000 + 1),
};

const outcomes = {};
for (const [name, work] of Object.entries(CASES)) {
  outcomes[name] = await Promise.resolve()
    .then<unknown>(work)
    .then(() => "accepted", String);
}
console.log(JSON.stringify(outcomes));
