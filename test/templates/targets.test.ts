import { readForecast } from "../../src/input/forecast/forecast.ts";
import { listTargetOptions } from "../../src/input/options/targetOptions.ts";
import { readShiftTypes } from "../../src/input/shifts/shiftTypes.ts";
import { studyOf } from "../../src/input/study/study.ts";
import type { ShiftType } from "../../src/model/shifts.ts";
import { sum, weightedMean } from "../../src/model/sums.ts";
import { buildPlanningSheet, describePlan } from "../../src/templates/index.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { localPool } from "../jobs/localPool.ts";
import { calculate } from "./calculate.ts";
import { calculated, drawn, Shown } from "./support.ts";

const pool = localPool();
afterAll(() => pool.close());

const ARRIVALS = [12, 40, 70, 55, 30, 10];

function build(typed: object, shiftTypes?: ShiftType[]) {
  const values = [["Time", "Calls"], ...ARRIVALS.map((calls, hour) => [`${10 + hour}:00`, calls])];
  const forecast = readForecast({ values, firstRow: 0, firstColumn: 0 }, {});
  const inputs = { targetWait: "20", serviceLevel: "80%", handleTime: "180", patience: "300", ...typed };
  const study: any = studyOf(forecast, inputs, { naming: "label", needsLevel: true });
  return {
    study,
    sheet: drawn(buildPlanningSheet(describePlan({ study, forecast, inputs, place: "A1:B7", shiftTypes }))),
  };
}

const rowOf = ({ values }: Shown, label: string) => values.findIndex(([cell]) => cell === label) + 1;
const sentence = ({ values }: Shown) => values[3][3];

test.each([
  [{}, true, "levelOver maxAsa maxAbandoned staffHours maxStaff"],
  [{ levelOver: "day" }, false, "levelOver slotFloor confidence maxAsa staffHours maxStaff"],
  [{ levelOver: "day", method: "erlang-c" }, true, "levelOver slotFloor maxAsa staffHours maxStaff"],
  [{ method: "formula", confidence: "90" }, true, "confidence maxStaff"],
])("the choices beside %j are those that apply or have a value", (inputs, hasPatience, keys) => {
  expect(listTargetOptions(inputs, hasPatience).join(" ")).toBe(keys);
});

test.each([
  { levelOver: "day", slotFloor: "none", confidence: "90" },
  { serviceLevel: "none", maxAsa: "30", maxAbandoned: "5%" },
  { staffHours: "25", maxStaff: "5" },
])("a sheet carries %j, and so does one that is built from it", (target) => {
  const { study, sheet } = build(target);
  const read = readTemplate(Shown.of(sheet).grid);
  const again = buildPlanningSheet(describePlan({ ...read.source, study: read.study as any, place: "" }));
  for (const found of [read.study, readTemplate(Shown.of(drawn(again)).grid).study])
    expect([found.serviceLevel, found.settings, found.namesSpan]).toEqual([
      study.serviceLevel,
      study.settings,
      study.namesSpan,
    ]);
});

test("the sentence, the floor and the shifts follow a day's target", async () => {
  const { sheet } = build({ levelOver: "day" });
  const day = await calculated(sheet, pool);
  expect([day.errors, sentence(day)]).toEqual([[], "The plan for 80% within 20 s over the day, no slot under 60%"]);
  expect(day.verdict).toMatch(/^The shifts meet the target[.,]/);
  expect([day.column("Target")[0], day.column("Floor")[0]]).toEqual([0.8, expect.closeTo(0.6)]);
  expect(weightedMean(day.column("Service level of the cover"), ARRIVALS)).toBeGreaterThanOrEqual(0.8);

  const slots = await calculated(sheet.put(`B${rowOf(day, "Level over")}`, [[null]]), pool);
  expect([sentence(slots), slots.column("Floor")[0]]).toEqual(["The plan for 80% within 20 s", 0.8]);
  expect(sum(day.column("Need"))).toBeLessThan(sum(slots.column("Need")));
});

test("too few people are answered with what they achieve and what the target would take", async () => {
  const values = [
    ["name", "first_start", "hours", "max_people"],
    ["Day", "10:00", 6, 4],
  ];
  const types = readShiftTypes({ values, firstRow: 0, firstColumn: 0 });
  const { verdict } = await calculated(build({}, types).sheet, pool);
  expect(verdict).toMatch(/^The target is out of reach.* a service level of \d.*The target would take 36 paid hours/);
});

test("a plain sheet has no row for the target, and holds its slots to a floor that is typed in", async () => {
  const { sheet } = build({});
  const plain = Shown.of(sheet);
  expect(rowOf(plain, "Level over") + rowOf(plain, "Work out the what-ifs")).toBe(0);
  sheet.put(`A${rowOf(plain, "Measure") - 2}`, [
    ["levelOver", "range"],
    ["slotFloor", 50],
  ]);
  await calculate(sheet, async () => [["#BUSY!"]]);
  expect(Shown.of(sheet).column("Target")).toEqual(ARRIVALS.map(() => 0.5));
});

test("where plans are simulated, the what-ifs wait until they are asked for", async () => {
  const { sheet } = build({ handleShape: "lognormal" });
  const listCalls = async () => {
    const names: string[] = [];
    await calculate(sheet, async (name) => (names.push(name), [[1]]));
    return names;
  };
  expect(await listCalls()).not.toContain("WHATIF");
  sheet.put(`B${rowOf(Shown.of(sheet), "Work out the what-ifs")}`, [["yes"]]);
  expect(await listCalls()).toContain("WHATIF");
});
