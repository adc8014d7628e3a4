import { compare } from "../jobs/compare.ts";
import { partOf } from "../model/progress.ts";
import { compareWithErlang } from "../report/againstErlang.ts";
import { comparisonSheets } from "../report/comparisonSheets.ts";
import type { Means, Prepared, Result } from "./commands/command.ts";
import type { CommandName, Flags } from "./flags.ts";
import { nodePool } from "./nodePool.ts";
import { outputText } from "./output.ts";
import { type Checked, prepare } from "./prepare.ts";
import { type ProgressBar, progressBar } from "./progressBar.ts";
import { reportFile } from "./reportFile.ts";
import { say } from "./terminal.ts";

/** After a comparison, most of what a command needs is in the pool's cache. */
const COMPARISON_SHARE = 0.95;

async function withBar<Value>(task: (bar: ProgressBar) => Promise<Value>): Promise<Value> {
  const bar = progressBar(process.stderr);
  try {
    return await task(bar);
  } finally {
    bar.clear();
  }
}

/** Stages that take up the bar from `share` on. */
function stagesOn(bar: ProgressBar, share = 0): Means["stage"] {
  return (name, from = 0, to = 1) => ({
    onProgress: partOf((done) => bar.update(share + done * (1 - share), name), from, to),
  });
}

async function work(
  { settle }: Checked,
  flags: Flags,
): Promise<Pick<Means, "comparison"> & { prepared: Prepared; result: Result }> {
  const pool = nodePool(flags.workers);
  try {
    const prepared = await withBar((bar) => settle({ pool, stage: stagesOn(bar) }));
    say(`Read ${prepared.reading}.`);
    for (const warning of prepared.warnings) say(`Warning: ${warning}`);
    const request = flags.out === undefined ? undefined : prepared.compared;
    const share = request ? COMPARISON_SHARE : 0;
    return await withBar(async (bar) => {
      const comparison =
        request && (await compare(request, pool, { onProgress: (done, name) => bar.update(done * share, name) }));
      return {
        prepared,
        comparison,
        result: await prepared.execute({ pool, stage: stagesOn(bar, share), comparison }),
      };
    });
  } finally {
    pool.close();
  }
}

/** Checks every input, and only then does the work; prints the results, and only then writes the report. */
export async function run(name: CommandName, file: string, flags: Flags): Promise<void> {
  const inputFiles = [file, flags.shifts, flags.bySlot, flags.history].filter((path) => path !== undefined);
  const save = flags.out === undefined ? null : reportFile(flags.out, flags.force ?? false, inputFiles);
  const checked = await prepare(name, file, flags);
  const { source } = checked;

  const { prepared, comparison, result } = await work(checked, flags);
  const { reading, warnings } = prepared;
  process.stdout.write(outputText({ ...result, facts: { source, reading, warnings, ...result.facts } }, flags.format));
  if (flags.format !== "table") result.remarks.forEach(say);
  if (!save) return;
  const againstErlang = comparison && compareWithErlang(comparison);
  if (againstErlang) say(againstErlang);
  const sheets = comparison ? comparisonSheets({ ...comparison, source }, "flag") : (result.sheets?.(source) ?? []);
  await save([...sheets, ...(result.lastSheets?.() ?? [])]);
  say(`Wrote ${flags.out}.`);
}
