import { CATALOGUE } from "../../src/templates/catalogue.ts";
import { buildPlanningSheet, describePlan } from "../../src/templates/index.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { localPool } from "../jobs/localPool.ts";
import { calculated, drawn, frozenTemplate, Shown } from "./support.ts";

const pool = localPool();
afterAll(() => pool.close());

test.each(CATALOGUE)("the released $title opens whole, and can be built again as a planning sheet", async ({ id }) => {
  const shown = await calculated(drawn(frozenTemplate(id)), pool);
  expect(shown.errors).toEqual([]);
  expect(shown.values[12][3]).toBe("The shifts meet the target in every slot.");

  const { study, shiftTypes, source } = readTemplate(shown.grid);
  const { scenario, serviceLevel, settings, warnings } = study;
  const need = await pool.runCached("plan", [scenario, serviceLevel!, settings], {});
  expect(warnings).toEqual([]);
  expect(shown.values[5][6]).toBe((need.reduce((all, people) => all + people) * scenario.slotSeconds) / 3600);

  const content = describePlan({ ...source, study: study as any, place: "", shiftTypes: shiftTypes() });
  const again = readTemplate(Shown.of(drawn(buildPlanningSheet(content))).grid);
  expect(again.study).toMatchObject({ scenario, serviceLevel, settings });
  expect(again.shiftTypes()).toEqual(shiftTypes());
});

test("34 rows pasted over a released template's 28 are all planned by the pane, which says that the sheet is short", async () => {
  const sheet = drawn(frozenTemplate("call-centre-day"));
  const rows = Array.from({ length: 34 }, (_, slot) => [(12 + slot) / 48, 20]);
  const { study } = readTemplate((await calculated(sheet.put("A50", rows), pool)).grid);
  expect(study.scenario.arrivals).toHaveLength(34);
  expect(study.warnings).toEqual([expect.stringContaining("cover only 28 of its 34 slots")]);
});

test.each([
  ["call-centre-day", "B78", [[20], [20]], "A78 is blank"],
  ["call-centre-day", "A80", [[0.9, 20]], "A78 is blank"],
  ["emergency-week", "B234", [[5]], "A233 is blank"],
])("%s refuses arrivals from %s on that would be left out", (id, address, rows, message) => {
  const sheet = drawn(frozenTemplate(id)).put(address, rows);
  expect(() => readTemplate(Shown.of(sheet).grid)).toThrow(message);
});

test("a released block refuses a longer day, and a day without a name", async () => {
  const sheet = drawn(frozenTemplate("week-of-days"));
  const first = Shown.of(sheet).values.findIndex(([cell]) => cell === "Start") + 2;
  const read = () => readTemplate(Shown.of(sheet.put("B14", [[60]])).grid);
  sheet.put(`I${first}`, [[50]]);
  expect(read).toThrow(`I${first - 1} is blank`);
  sheet.put(`I${first}`, [[null]]).put(
    `A${first}`,
    Array.from({ length: 16 }, (_, hour) => [(6 + hour) / 24, 30, 30]),
  );
  expect(read).toThrow(/^B64 is /);
});
