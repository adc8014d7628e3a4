import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readHistoryFile } from "../src/input/history/historyFile.ts";
import { sum } from "../src/model/sums.ts";
import { figure, peakMegabytes, type Section } from "./harness.ts";

const CALLS = 100_000;
const DAY = { calls: 10_000, opens: 8 * 3600, seconds: 12 * 3600 };
const AGENTS = 120;
const TRIES = 3;

/** A made-up log, in which a longer one has more days of the same centre. */
function writeLog(path: string, calls: number): void {
  const rows = Array.from({ length: calls }, (_, call) => {
    const second = DAY.opens + Math.floor(((call % DAY.calls) * DAY.seconds) / DAY.calls) + (call % 3);
    const arrived = new Date(Date.UTC(2026, 0, 5 + Math.floor(call / DAY.calls), 0, 0, second)).toISOString();
    const fate = call % 13 === 0 ? "Abandoned,," : `Answered,${30 + ((call * 7919) % 500)},Agent ${call % AGENTS}`;
    return `C${1e7 + call},${arrived.slice(0, 10)} ${arrived.slice(11, 19)},Queue ${call % 5},${(call * 31) % 90},${fate}`;
  });
  writeFileSync(path, ["Call ID,Arrived,Queue,Wait,Outcome,Handle time,Agent", ...rows].join("\n"));
}

export async function readLog(path: string, calls: number): Promise<void> {
  const { history } = await readHistoryFile(readFileSync(path), { fileName: "log.csv" });
  const read = sum(history.days.map(({ offered }) => sum(offered)));
  if (read !== calls) throw new Error(`${read} of the log's ${calls} calls were read.`);
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
async function timeReading(path: string, calls: number): Promise<number> {
  const started = process.cpuUsage();
  await readLog(path, calls);
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1e6;
}

export const log: Section = async (report) => {
  const folder = mkdtempSync(join(tmpdir(), "ttga-log-"));
  try {
    const logs = [CALLS, 10 * CALLS].map((calls) => ({ calls, path: join(folder, `${calls}.csv`), seconds: Infinity }));
    for (const { path, calls } of logs) writeLog(path, calls);
    for (let attempt = 0; attempt < TRIES; attempt++)
      for (const one of logs) one.seconds = Math.min(one.seconds, await timeReading(one.path, one.calls));
    const [short, long] = logs;
    report({
      name: "Time to read ten times the log",
      value: long.seconds / short.seconds,
      atMost: 12,
      detail: `${figure(long.seconds)} s for ${figure(long.calls)} calls against ${figure(short.seconds)} s`,
    });
    const [less, more] = logs.map(({ path, calls }) => peakMegabytes(import.meta.url, readLog.name, path, calls));
    report({
      name: "Peak memory with ten times the log",
      value: more / less,
      atMost: 12,
      detail: `${figure(more)} MB for ${figure(long.calls)} calls against ${figure(less)} MB`,
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
};
