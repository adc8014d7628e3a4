import { Command, InvalidArgumentError, Option } from "commander";
import { say } from "../../src/cli/terminal.ts";
import { studyOf } from "../../src/input/study/study.ts";
import { InputError } from "../../src/model/errors.ts";
import { EXPERIMENTS, type Experiment, type QueueExperiment } from "./experiments.ts";
import type { RunSettings } from "./results.ts";
import { counted, trialOf, type Trial } from "./trial.ts";

export const PAPER_RUNS = 5000;
const QUICK_RUNS = 100;

export interface Request extends RunSettings {
  experiments: Experiment[];
  workers?: number;
  updateDocs?: boolean;
  hospital?: string;
  callCentre?: string;
}

const wholeUpTo = (most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
};

/** A name picks its experiment, and a section's number all those in it. None picks them all. */
export function pickExperiments(names: string[]): Experiment[] {
  const matches = ({ id, section }: Experiment, name: string): boolean =>
    id === name || section === name || section.startsWith(`${name}.`);
  const unknown = names.find((name) => !EXPERIMENTS.some((experiment) => matches(experiment, name)));
  if (unknown !== undefined) throw new InputError(`There is no experiment "${unknown}". --help lists them.`);
  return EXPERIMENTS.filter((experiment) => names.length === 0 || names.some((name) => matches(experiment, name)));
}

export function requestOf(argv: string[]): Request {
  const list = EXPERIMENTS.map(({ id, section, title }) => `  ${id.padEnd(24)}${section.padEnd(6)}${title}`);
  const command = new Command("npm run paper --")
    .description("Reruns the experiments of the appendix to Liu, doi:10.1287/opre.2017.1678, through TTGA's engine.")
    .argument("[experiments...]", "Names or section numbers. Default: all, or those that are given a file.")
    .addOption(new Option("--quick", `${QUICK_RUNS} runs, for a first look.`).conflicts("runs"))
    .option("--runs <number>", "Runs for each plan.", wholeUpTo(1e6), PAPER_RUNS)
    .option("--seed <number>", "The seed.", wholeUpTo(2 ** 31), 1)
    .option("--workers <number>", "Threads to simulate on. Default: one for each core.", wholeUpTo(256))
    .option("--hospital <file>", "A forecast to take the place of the made-up hospital.")
    .option("--call-centre <file>", "A forecast to take the place of the made-up call centre.")
    .option("--out <folder>", "Where the figures, plots and report.md go, in place of earlier ones.", "out/paper")
    .option("--resume", "Keep the figures in that folder whose queue, plans, runs and seed are unchanged.")
    .addOption(
      new Option("--update-docs", "Also refresh docs/paper.md and its plots. Takes the whole, default run.").conflicts([
        "quick",
        "runs",
        "seed",
        "hospital",
        "callCentre",
      ]),
    )
    .addHelpText("after", `\nExperiments:\n${list.join("\n")}`)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse(argv);

  const flags = command.opts<Omit<Request, "experiments"> & { quick?: boolean }>();
  if (flags.updateDocs && command.args.length > 0) {
    throw new InputError("--update-docs needs every experiment. Leave the names out.");
  }
  const withFiles = Object.entries(filesOf(flags)).flatMap(([id, file]) => (file === undefined ? [] : [id]));
  const experiments = pickExperiments([...command.args, ...withFiles]);
  return { ...flags, experiments, runs: flags.quick ? QUICK_RUNS : flags.runs };
}

function filesOf(flags: Pick<Request, "hospital" | "callCentre">): Record<string, string | undefined> {
  return { hospital: flags.hospital, "call-centre": flags.callCentre };
}

/** A file gives only the arrivals. The handle time, patience and target wait stay the paper's. */
export async function requestedTrial(experiment: QueueExperiment, request: Request): Promise<Trial> {
  const file = filesOf(request)[experiment.id];
  if (file === undefined) return trialOf(experiment);
  const { forecastFrom } = await import("../../src/cli/readFiles.ts");
  const forecast = await forecastFrom(file, { format: "table" });
  const inputs = { handleTime: `${experiment.handleTime}h`, targetWait: `${experiment.targetWait}h` };
  const { scenario, reading, warnings } = studyOf(forecast, inputs, { naming: "label", needsLevel: false });
  say(`Read ${reading}.`);
  for (const warning of warnings) say(`Warning: ${warning}`);
  const trial = trialOf({ ...experiment, title: `${experiment.title}, on the forecast given` }, scenario);
  if (counted(trial, trial.probed).length > 0) return trial;
  throw new InputError(
    `${file} has no arrivals after its first two hours, which are left out. Give a longer forecast.`,
  );
}
