import { readForecast } from "../../src/input/forecast/forecast.ts";
import { studyOf } from "../../src/input/study/study.ts";
import { ALWAYS_AVAILABLE } from "../../src/report/unfitted.ts";
import { buildPlanningSheet, describePlan } from "../../src/templates/index.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { calculate } from "./calculate.ts";
import { drawn, Shown } from "./support.ts";

const FITTED = {
  patience: "430",
  unavailable: "21%",
  handleShape: "lognormal",
  handleScv: "1.5",
  patienceShape: "gamma",
  patienceScv: "0.8",
  forecastError: "10%",
  slotError: "25%",
};

function build(typed: object) {
  const values = [
    ["Time", "Calls"],
    ["08:00", 12],
    ["09:00", 20],
  ];
  const forecast = readForecast({ values, firstRow: 0, firstColumn: 0 }, {});
  const inputs = { targetWait: "20", serviceLevel: "80%", handleTime: "180", ...typed };
  const study: any = studyOf(forecast, inputs, { naming: "label", needsLevel: true });
  return { study, sheet: drawn(buildPlanningSheet(describePlan({ study, forecast, inputs, place: "A1:B3" }))) };
}

const saysUnfitted = ({ values }: Shown) => values.flat().some((cell) => String(cell).startsWith(ALWAYS_AVAILABLE));

test.each([FITTED, { unavailable: "0%" }])("a sheet carries %j, and so does one that is built from it", (fitted) => {
  const { study, sheet } = build(fitted);
  const expected = { scenario: study.scenario, settings: study.settings, isFitted: true };
  const read = readTemplate(Shown.of(sheet).grid);
  expect(read.study).toMatchObject(expected);
  const again = buildPlanningSheet(describePlan({ ...read.source, study: read.study as any, place: "" }));
  expect(readTemplate(Shown.of(drawn(again)).grid).study).toMatchObject(expected);
});

test("the quiet line goes once fitted values are typed in, and the functions are given them", async () => {
  const { sheet } = build({});
  const optionsGiven: unknown[] = [];
  const show = async () => {
    await calculate(sheet, async (name, args) => {
      if (name === "STAFF") optionsGiven.push(args[6]);
      return [["#BUSY!"]];
    });
    return Shown.of(sheet);
  };
  const before = await show();
  expect(saysUnfitted(before)).toBe(true);

  const typed = [
    ["Unavailable", 0.4],
    ["patience", 430],
  ];
  sheet.put(`A${before.values.findIndex(([label]) => label === "Measure") - 1}`, typed);
  const after = await show();
  expect(saysUnfitted(after)).toBe(false);
  expect(optionsGiven.at(-1)).toEqual(expect.arrayContaining(typed));
  expect(readTemplate(after.grid).study).toMatchObject({ scenario: { patience: 430 }, settings: { unavailable: 0.4 } });
});
