// `npm run bench` runs every section; `npm run bench -- speed workers` runs those named.
import { cpus } from "node:os";
import { figure, type Finding, isMet, type Section } from "./harness.ts";

const SECTIONS: Record<string, () => Promise<Section>> = {
  speed: async () => (await import("./simulator.ts")).speed,
  workers: async () => (await import("./simulator.ts")).workers,
  memory: async () => (await import("./simulator.ts")).memory,
  refinement: async () => (await import("./planning.ts")).refinement,
  command: async () => (await import("./command.ts")).command,
  targets: async () => (await import("./targets.ts")).targets,
  scaling: async () => (await import("./planning.ts")).scaling,
  history: async () => (await import("./history.ts")).history,
  shifts: async () => (await import("./shifts.ts")).shifts,
  log: async () => (await import("./log.ts")).log,
};

function report(finding: Finding): void {
  const bound = "atLeast" in finding ? `at least ${finding.atLeast}` : `at most ${finding.atMost}`;
  console.log(`  ${isMet(finding) ? "met   " : "MISSED"} ${finding.name}: ${figure(finding.value)} (${bound})`);
  console.log(`         ${finding.detail}`);
  if (!isMet(finding)) process.exitCode = 1;
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model.trim()}`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.log(`\n${name}`);
  try {
    const section = await SECTIONS[name]();
    await section(report);
  } catch (error) {
    console.error(`  FAILED ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
