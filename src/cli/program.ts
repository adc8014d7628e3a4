import { Command } from "commander";
import { type CommandName, type Flags, historyFlags, planningFlags, shiftFlags } from "./flags.ts";

const COMMANDS: Record<CommandName, string> = {
  plan: "Staff for each slot, with its TPoD and the marginal price of service.",
  check: "What the file's staff column will deliver.",
  simulate: "Simulate the file's staff column, or else the plan; with --shifts, the scheduled cover.",
  shifts: "The cheapest shifts that cover the file's required column, or else the plan.",
  fit: "Patience, unavailable time and more from your history, tested on days that the fit has not seen.",
  forecast: "Arrivals and handle times for the coming days, from your history.",
};

const EXAMPLE = `
Example:
  ttga simulate calls.csv --handle-time 300 --target-wait 20 --service-level 80 --out report.xlsx`;

/** The commands and their flags. It throws commander's errors instead of printing them and exiting. */
export function createProgram(version: string): Command {
  const program = new Command("ttga")
    .description("Staffing plans that meet their service level in every slot.")
    .version(version)
    .addHelpText("afterAll", EXAMPLE)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const [name, description] of Object.entries(COMMANDS)) {
    const use = name === "fit" ? "backtest" : name === "forecast" ? "forecast" : null;
    const file = use ? "An interval report or a call log" : "The forecast";
    const command = program
      .command(name)
      .description(description)
      .argument("<file>", `${file}: CSV, TSV, .xlsx or .xls; - for standard input.`)
      // Loaded late, so that help and mistyped flags are answered at once.
      .action(async (file: string, flags: Flags) => (await import("./run.ts")).run(name as CommandName, file, flags));
    const own = name === "shifts" || name === "simulate" ? shiftFlags(name === "shifts") : [];
    for (const flag of use ? historyFlags(use) : [...own, ...planningFlags()]) command.addOption(flag);
  }
  return program;
}
