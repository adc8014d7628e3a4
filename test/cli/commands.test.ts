import { readFileSync } from "node:fs";
import { evaluatePlan } from "../../src/evaluation/evaluate.ts";
import { CHOICES } from "../../src/input/options/choices.ts";
import { OPTIONS } from "../../src/input/options/options.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { marginalPrice } from "../../src/planning/price.ts";
import { smallStudy } from "../jobs/localPool.ts";
import { COMMAND, QUEUE, rowsOf, TARGET, workplace } from "./ttga.ts";

const { ttga, write, start } = workplace();
const { scenario, settings } = smallStudy();
const CHECK_COLUMNS = "start,arrivals,staff,tpod,service_level,delayed,abandoned,mean_wait,mean_queue,occupancy";
const column = (rows, name) => rows.map((row) => row[name]);

test("the built command is a script that Node runs, and knows its version", async () => {
  expect(readFileSync(COMMAND, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await ttga("--version")).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test("every option and reading choice is a flag", async () => {
  const { code, stdout } = await ttga("plan --help");
  expect(code).toBe(0);
  for (const { flag } of [...OPTIONS.filter(({ level }) => level !== "cells"), ...CHOICES]) {
    expect(stdout).toContain(`  ${flag} <`);
  }
});

test("plan gives the engine's figures, unrounded, and says how it read the file on standard error", async () => {
  const { code, stdout, stderr } = await ttga(`plan day.csv ${TARGET} --format csv`);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^Read 4 hours from 08:00/)]);
  expect(stdout).toMatch(/^start,arrivals,staff,tpod,mps_level,mps_wait/);
  const rows = rowsOf(stdout);
  const staff = planStaff(scenario, 0.8, settings);
  expect(column(rows, "staff")).toEqual(staff);
  expect(column(rows, "tpod")).toEqual(evaluatePlan(scenario, staff, settings).tpod);
  expect(column(rows, "mps_level")).toEqual(marginalPrice(scenario, 0.8, settings));
  expect(column(rows, "mps_wait")).toEqual(marginalPrice(scenario, 0.8, { ...settings, priceOf: "wait" }));
});

test("a lone column on standard input plans as a table", async () => {
  // Erlang C's usual example: 10 erlangs of 3-minute calls need 14 agents for 80% in 20 s, and give 88.8%.
  const line = "plan - --handle-time 3min --target-wait 20 --service-level 80% --method erlang-c";
  const { stdout } = await ttga(line, { input: "arrivals\n200\n" });
  expect(stdout).toMatch(/^Start +Arrivals +Staff +TPoD.*\n00:00 +200 +14 +11\.2%.*88\.8%\n\nStaff hours: 14\./);
});

test("several days get a day column, and their labels cannot become formulas", async () => {
  write("days.csv", "start,=1+1,@Tue\n08:00,60,30\n09:00,150,40\n");
  const { stdout } = await ttga(`plan days.csv ${TARGET} --layout days-across --method formula --format csv`);
  expect(stdout).toMatch(/^day,start,/);
  expect(column(rowsOf(stdout), "day")).toEqual(["'=1+1", "'=1+1", "'@Tue", "'@Tue"]);
});

test("check needs no service level, and writes a wait without bound as a word", async () => {
  const { stdout } = await ttga(`check roster.csv ${QUEUE} --format csv`);
  expect(stdout.split("\n")[0]).toBe(`${CHECK_COLUMNS},asa`);
  expect(column(rowsOf(stdout), "mean_wait")).toEqual(evaluatePlan(scenario, [9, 8, 14, 7], settings).meanWait);
  const erlang = await ttga(`check roster.csv ${QUEUE} --method erlang-c --format json`);
  expect(JSON.parse(erlang.stdout).slots[1]).toMatchObject({ start: "09:00", tpod: 1, mean_wait: "unbounded" });
});

test("simulate gives the same bytes on one worker and on two, other ones for another seed, and agrees with the chain", async () => {
  const line = `simulate roster.csv ${QUEUE} --format csv --runs 9000`;
  const [one, two, other] = await Promise.all(
    ["--workers 1", "--workers 2", "--seed 2"].map((flag) => ttga(`${line} ${flag}`)),
  );
  expect(one.stdout).toMatch(new RegExp(`^${CHECK_COLUMNS},tpod_low,tpod_high`));
  expect(two).toEqual(one);
  expect(other.stdout).not.toBe(one.stdout);
  const exact = evaluatePlan(scenario, [9, 8, 14, 7], settings).tpod;
  // Four standard errors.
  rowsOf(one.stdout).forEach((row, slot) =>
    expect(Math.abs(row.tpod - exact[slot])).toBeLessThan(row.tpod_high - row.tpod_low),
  );
});

test("shifts covers a required column with no word on the queue, and keeps a shift's name as text", async () => {
  const { code, stdout } = await ttga("shifts need.csv --shifts types.csv --format csv");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^shift,day,start,end,break_start,people,cost/)]);
  const rows = rowsOf(stdout);
  expect(new Set(column(rows, "shift"))).toEqual(new Set(["'=1+1"]));
  // 4 people for 09:00 and 5 for 11:00, of whom none can work both: 9 shifts of 2 hours.
  expect(column(rows, "cost").reduce((sum, cost) => sum + cost)).toBe(18);
});

test("shifts names the slots that it cannot cover", async () => {
  write("early.csv", "name,first_start,hours\nEarly,08:00,3\n");
  const { code, stdout, stderr } = await ttga("shifts need.csv --shifts early.csv --format json");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/11:00/)]);
  expect(JSON.parse(stdout)).toMatchObject({ cover: [5, 5, 5, 0], shortfalls: [{ slot: "11:00", people: 5 }] });
});

test("shifts for too few people say once what the target would take", async () => {
  write("few.csv", "name,first_start,last_start,hours,max_people\nAny,08:00,11:00,1,6\n");
  const { stdout, stderr } = await ttga(`shifts day.csv ${TARGET} --level-over day --shifts few.csv`);
  expect((stdout + stderr).match(/would take.*/g)).toEqual([expect.stringContaining("on the busiest day")]);
});

test("simulate --shifts goes from the forecast to a cover that holds", async () => {
  const result = JSON.parse((await ttga(`simulate day.csv ${TARGET} --shifts types.csv --format json`)).stdout);
  expect(result).toMatchObject({ subject: "shifts", verdict: { outcome: "holds" }, schedule: { shortfalls: [] } });
  expect(column(result.slots, "required")).toEqual(planStaff(scenario, 0.8, settings));
  expect(result.slots.every(({ staff, required }) => staff >= required)).toBe(true);
});

describe("long output", () => {
  const line = `check long.csv ${QUEUE} --method erlang-a --format json`;
  beforeAll(() => write("long.csv", `arrivals,staff\n${"60,7\n".repeat(2000)}`));

  test("arrives whole through a pipe", async () => {
    expect(JSON.parse((await ttga(line)).stdout).slots).toHaveLength(2000);
  });

  test("may be cut short by its reader without a complaint", async () => {
    const { child, ended } = start(line);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/EPIPE|ttga:/) });
  });
});

test.each([
  ["frobnicate day.csv", /unknown command 'frobnicate'/],
  ["plan", /missing required argument 'file'/],
  [`plan day.csv ${TARGET} --patiense 3`, /--patiense.*--patience/],
  [`plan day.csv ${TARGET} --format xml`, /--format.*table, csv, json/],
  [`plan day.csv ${TARGET} --workers 0`, /--workers.*from 1/],
  [`plan day.csv ${QUEUE}`, /--service-level is missing/],
  [`plan day.csv ${QUEUE} --service-level 100`, /--service-level/],
  [`plan nowhere.csv ${TARGET}`, /nowhere.csv cannot be read: there is no such file/],
  [`plan bad.csv ${TARGET}`, /B3.*lots/],
  [`check day.csv ${QUEUE}`, /no staff.*--staff-column/],
  [`check roster.csv ${QUEUE} --out report.xlsx`, /--out needs --service-level/],
  ["shifts need.csv", /--shifts/],
  ["shifts need.csv --shifts day.csv", /--shifts day.csv: /],
])("ttga %s exits with 2 and one line", async (line, message) => {
  write("bad.csv", "start,arrivals\n08:00,60\n09:00,lots\n10:00,50\n");
  const { code, stdout, stderr } = await ttga(line);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/^ttga: .*\n$/) });
  expect(stderr).toMatch(message);
});
