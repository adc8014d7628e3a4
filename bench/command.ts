import { execSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Scenario, scenarioOf } from "../src/model/scenario.ts";
import { madeUpDay, QUEUE } from "./days.ts";
import { bestSeconds, figure, type Finding, type Section } from "./harness.ts";
import { simpySeconds } from "./simpy.ts";

const COMMAND = fileURLToPath(new URL("../dist/lib/cli/main.js", import.meta.url));
const TRIES = 3;
export const CALLS = ["--target-wait", "20", "--service-level", "80", "--patience", "600"];

const nameCommand = (flags: string[]): string => (flags.includes("--shifts") ? "shifts" : "plan");

/** Runs the built `ttga plan`, or `ttga shifts`, on a scenario's arrivals and handle times, and gives its staff. */
function runPlan({ arrivals, handleTime, slotSeconds }: Scenario, flags: string[]): number[] {
  const input = ["arrivals,handle_time", ...arrivals.map((count, slot) => `${count},${handleTime[slot]}`)].join("\n");
  const command = [
    COMMAND,
    nameCommand(flags),
    "-",
    "--slot-minutes",
    String(slotSeconds / 60),
    "--format",
    "json",
    ...flags,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 27,
  });
  if (status !== 0) throw new Error(`ttga ${nameCommand(flags)} failed:\n${stderr}`);
  const { slots, cover } = JSON.parse(stdout);
  return cover ?? slots.map(({ staff }: { staff: number }) => staff);
}

/** Times the whole of `ttga plan`, with its TPoD, both prices and the verdict, in units of SimPy playing a large day once. */
export async function timePlans(
  report: (finding: Finding) => void,
  cases: [name: string, scenario: Scenario, flags: string[], atMost: number][],
): Promise<void> {
  execSync("npm run --silent build:lib", { stdio: "inherit" });
  const day = madeUpDay(32_000, {});
  const staff = runPlan(day, CALLS);
  const nextToNothing = scenarioOf({ ...QUEUE, arrivals: [1, 0] });
  for (const [name, scenario, flags, atMost] of cases) {
    const simpyDay = Math.min(...Array.from({ length: TRIES }, () => simpySeconds(day, staff, 1)));
    const startUp = await bestSeconds(() => runPlan(nextToNothing, CALLS), TRIES);
    const whole = await bestSeconds(() => runPlan(scenario, flags), TRIES);
    report({
      name: `${name}: ttga ${nameCommand(flags)}, less its start-up, in SimPy days`,
      value: (whole - startUp) / simpyDay,
      atMost,
      detail: `${figure(whole)} s, of which ${figure(startUp)} s is start-up; a SimPy day is ${figure(simpyDay)} s`,
    });
  }
}

/** From -1 to 1, with no pattern from one slot to the next. */
const wobble = (slot: number): number => 2 * ((slot * slot * 0.618034) % 1) - 1;

export const command: Section = (report) => {
  const day = madeUpDay(32_000, {});
  const fiveMinutes = Array.from(
    { length: 10_368 },
    (_, slot) => (25 - 20 * Math.cos((2 * Math.PI * slot) / 288)) * (0.9 + 0.1 * wobble(slot)),
  );
  return timePlans(report, [
    ["one handle time", day, CALLS, 1.5],
    [
      "handle times by slot",
      { ...day, handleTime: day.handleTime.map((time, slot) => time * (1 + 0.2 * wobble(slot))) },
      CALLS,
      4,
    ],
    ["forecast error of 6%", day, [...CALLS, "--forecast-error", "6%"], 10],
    ["lognormal handle times, SCV 1.5", day, [...CALLS, "--handle-shape", "lognormal", "--handle-scv", "1.5"], 12],
    ["90% in 4 hours, nobody giving up", day, ["--target-wait", "4h", "--service-level", "90"], 6],
    ["10,368 five-minute slots", scenarioOf({ ...QUEUE, arrivals: fiveMinutes, slotSeconds: 300 }), CALLS, 25],
  ]);
};
