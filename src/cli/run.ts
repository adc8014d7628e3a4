import { compare } from "../jobs/compare.ts";
import { partOf } from "../model/progress.ts";
import { compareWithErlang } from "../report/againstErlang.ts";
import { comparisonSheets } from "../report/comparisonSheets.ts";
import { check } from "./commands/check.ts";
import type { Means, Prepared, Result } from "./commands/command.ts";
import { plan } from "./commands/plan.ts";
import { shifts } from "./commands/shifts.ts";
import { simulate } from "./commands/simulate.ts";
import type { CommandName, Flags } from "./flags.ts";
import { nodePool } from "./nodePool.ts";
import { outputText } from "./output.ts";
import { progressBar } from "./progressBar.ts";
import { bySlotFrom, describeFiles, forecastFrom, shiftTypesFrom } from "./readFiles.ts";
import { reportFile } from "./reportFile.ts";
import { say } from "./terminal.ts";

/** After a comparison, most of what a command needs is in the pool's cache. */
const COMPARISON_SHARE = 0.95;

async function work(
  { compared, execute }: Prepared,
  flags: Flags,
): Promise<Pick<Means, "comparison"> & { result: Result }> {
  const pool = nodePool(flags.workers);
  const bar = progressBar(process.stderr);
  const request = flags.out === undefined ? undefined : compared;
  const share = request ? COMPARISON_SHARE : 0;
  const stage: Means["stage"] = (name, from = 0, to = 1) => ({
    onProgress: partOf((done) => bar.update(share + done * (1 - share), name), from, to),
  });
  try {
    const comparison =
      request && (await compare(request, pool, { onProgress: (done, name) => bar.update(done * share, name) }));
    return { comparison, result: await execute({ pool, stage, comparison }) };
  } finally {
    pool.close();
    bar.clear();
  }
}

/** Checks every input, and only then does the work; prints the results, and only then writes the report. */
export async function run(name: CommandName, file: string, flags: Flags): Promise<void> {
  const inputFiles = [file, flags.shifts, flags.bySlot].filter((path) => path !== undefined);
  const save = flags.out === undefined ? null : reportFile(flags.out, flags.force ?? false, inputFiles);
  const forecast = await forecastFrom(file, flags);
  const shiftTypes = flags.shifts === undefined ? undefined : await shiftTypesFrom(flags.shifts, flags.shiftsSheet);
  const bySlot = await bySlotFrom(flags);
  const prepared = { plan, check, simulate, shifts }[name]({ forecast, flags, shiftTypes, bySlot });
  const { reading, warnings } = prepared;
  const source = describeFiles(file, forecast, flags);
  say(`Read ${reading}.`);
  for (const warning of warnings) say(`Warning: ${warning}`);

  const { comparison, result } = await work(prepared, flags);
  process.stdout.write(outputText({ ...result, facts: { source, reading, warnings, ...result.facts } }, flags.format));
  if (flags.format !== "table") result.remarks.forEach(say);
  if (!save) return;
  const againstErlang = comparison && compareWithErlang(comparison);
  if (againstErlang) say(againstErlang);
  await save(comparison ? comparisonSheets({ ...comparison, source }, "flag") : (result.sheets?.(source) ?? []));
  say(`Wrote ${flags.out}.`);
}
