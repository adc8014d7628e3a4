// From a manager's file to a live plan, with the browser sheet's own formula engine.
import { clockText } from "../../src/model/calendar.ts";
import { sum } from "../../src/model/sums.ts";
import { asCsv, DAY, halfHours, WEEK } from "../templates/forecasts.ts";
import { Shown } from "../templates/support.ts";
import { FORMAT_1, sheetOpener, type SheetPage, storing } from "./sheetPage.ts";

const open = sheetOpener();
const MET = "The shifts meet the target in every slot.";

/** Two presses: one to open the file, and one to build. */
async function build(sheet: SheetPage, file: string, rows: any[][], tab: string) {
  const { page } = sheet;
  await sheet.openFile(`${file}.csv`, asCsv(rows));
  await page.getByRole("region", { name: "Forecast" }).getByText(`${file}!A1`).waitFor();
  for (const [name, text] of Object.entries({ "Target wait": "20", "Service level": "80", Patience: "180" }))
    await page.getByRole("textbox", { name, exact: true }).fill(text);
  await sheet.button("Build my plan").click();
  await page.getByRole("tab", { name: tab, exact: true, selected: true }).waitFor();
  return async () => new Shown((await sheet.download()).rows(tab));
}

function expectWholePlan(plan: Shown, slots: number) {
  const [need, cover] = [plan.column("Need"), plan.column("Cover by the shifts")];
  expect([plan.verdict, plan.errors, need.length]).toEqual([MET, [], slots]);
  expect(need.filter((people, slot) => !(cover[slot] >= people))).toEqual([]);
  expect(plan.whatIf("Volume +10%")[3]).toBeGreaterThan(0);
}

async function paste(sheet: SheetPage, address: string, rows: any[][]) {
  await sheet.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await sheet.select(address);
  await sheet.page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    rows.map((row) => row.join("\t")).join("\n"),
  );
  await sheet.page.keyboard.press("ControlOrMeta+V");
}

test("a day with AHT becomes a live plan, which follows a cell and six more rows", async () => {
  const sheet = await open(storing(FORMAT_1));
  const { page } = sheet;
  await sheet.rest();
  const read = await build(sheet, "day", DAY, "Plan (2)");
  const built = await read();
  expectWholePlan(built, 34);
  expect(built.column("AHT (seconds)")).toEqual(DAY.slice(1).map(([, , aht]) => aht));
  expect(built.values.map((row) => row[10])).toContain("Full day");

  const row = built.firstSlotRow;
  await sheet.type(`C${row + 17}`, "600");
  expect((await read()).column("Need")[17]).toBeGreaterThan(built.column("Need")[17] + 5);

  // The shift types end at 21:00, so they cannot cover the new rows.
  const later = halfHours(34, 40).map(([time, ...rest]) => [clockText(Number(time) * 86_400), ...rest]);
  await paste(sheet, `A${row + 34}`, later);
  await page.getByText("40 half-hours from 04:00").waitFor();
  const longer = await read();
  expect(longer.column("Need")).toHaveLength(40);
  expect(longer.verdict).toMatch(/^The shifts leave some slots short/);

  await sheet.type(`B${row + 41}`, "60");
  const book = await sheet.download();
  expect(new Shown(book.rows("Plan (2)")).verdict).toMatch(/^This plan does not cover your whole forecast/);
  expect(book.rows("Plan (2)")[1][0]).toContain("holds only values");

  await sheet.select(`B${row + 41}`);
  await page.keyboard.press("Delete");
  await sheet.openFile("copy.xlsx", (await sheet.download()).bytes);
  await page.getByRole("tab", { name: /^Plan \(2\) ./ }).click();
  await sheet.button("Use selection").click();
  await page.getByText("This sheet holds only values").waitFor();
});

test("a week of quarter-hours becomes a live plan beside its roster, and so does a template", async () => {
  const sheet = await open(storing(FORMAT_1));
  await sheet.rest();
  const plan = await (await build(sheet, "week", WEEK, "Plan (2)"))();
  expectWholePlan(plan, 280);
  // 1 March 2027 at 08:00.
  expect(plan.column("Start")[0]).toBeCloseTo(46_447 + 1 / 3, 6);
  expect(plan.result("Paid hours")).toEqual(
    [sum(plan.column("Need")) / 4, sum(plan.column("Cover by the shifts")) / 4, 430].map((hours) =>
      expect.closeTo(hours, 6),
    ),
  );

  const title = "Week of days";
  await sheet.button("Templates").click();
  await sheet.button(`Insert ${title}`).click();
  await sheet.page.getByRole("tab", { name: title, selected: true }).waitFor();
  expectWholePlan(new Shown((await sheet.download()).rows(title)), 74);

  // With a target wait far beyond patience, a few people meet the target.
  await sheet.type("B6", "900");
  const cautioned = new Shown((await sheet.download()).rows(title));
  expect(cautioned.verdict).toMatch(/in every slot, but with cautions/);
  expect(cautioned.values.flat()).toContainEqual(expect.stringMatching(/^Cautions: .* would give up/));
});
