// From a selection to a live plan under the real office.js. The stand-in has no formula engine, so the test's own works
// the written formulas out, and sends each TTGA call through office.js. Excel's own parsing and spilling are not covered.
import type { CellValue } from "../../src/model/grid.ts";
import { calculate } from "../templates/calculate.ts";
import { DAY, halfHours, WEEK } from "../templates/forecasts.ts";
import { Shown } from "../templates/support.ts";
import { type Pane, paneOpener } from "./panePage.ts";
import { StandInBook } from "./support/excelBook.ts";

const open = paneOpener();
const MET = "The shifts meet the target in every slot.";

/** Two presses, and the typed targets. */
async function build(rows: CellValue[][]): Promise<Pane> {
  const book = new StandInBook();
  book.active.put(
    "A1",
    rows,
    rows.map((row) => row.map((cell) => (Number(cell) < 1 ? "h:mm" : "General"))),
  );
  const pane = await open(book);
  await pane.prepare();
  await pane.button("Build my plan").click();
  await pane.sees("Planning sheet on 'Plan'");
  expect(book.sheet("Sheet1").values()).toEqual(rows);
  return pane;
}

async function recalculate({ book, call }: Pane): Promise<Shown> {
  await calculate(book.sheet("Plan"), async (name, args) => (await call(name, args)).value ?? [["#VALUE!"]]);
  return Shown.of(book.sheet("Plan"));
}

test("a day with AHT becomes a live plan, which follows a cell and six more rows", async () => {
  const pane = await build(DAY);
  const sheet = pane.book.sheet("Plan");
  const built = await recalculate(pane);
  const [arrivals, ahts] = [1, 2].map((column) => DAY.slice(1).map((row) => row[column]));
  const need = (await pane.call("STAFF", [arrivals, ahts, 20, 0.8, 180, 30])).value!.flat();
  expect([built.verdict, built.errors, built.column("Need")]).toEqual([MET, [], need]);
  expect(built.values.map((row) => row[10])).toContain("Full day");
  expect(sheet.charts).toHaveLength(2);

  await pane.edit("B5", 0.95);
  await pane.page.getByRole("row", { name: "Service level 95%" }).waitFor();
  expect((await recalculate(pane)).result("Paid hours")[0]).toBeGreaterThan(built.result("Paid hours")[0]);

  sheet.put(`A${built.firstSlotRow + 34}`, halfHours(34, 40));
  const longer = await recalculate(pane);
  expect(longer.column("Need")).toHaveLength(40);
  expect(longer.verdict).toMatch(/^The shifts leave some slots short/);

  // As Paste Values leaves it.
  sheet.put("A1", longer.values);
  await pane.edit("B5", 0.8);
  await pane.sees("Values only, on 'Plan'");
  await pane.button("Build my plan").click();
  await pane.sees("Planning sheet on 'Plan (2)'");
  await pane.sees("40 half-hours from 04:00");
  expect(pane.faults()).toEqual([]);
});

test("a week of quarter-hours becomes a live plan beside its roster", async () => {
  const pane = await build(WEEK);
  const plan = await recalculate(pane);
  expect([plan.verdict, plan.errors, plan.column("Need").length]).toEqual([MET, [], 280]);
  expect(plan.result("Paid hours")[2]).toBe(430);
  expect(plan.values.flat()).toContainEqual(expect.stringContaining("each of the 7 days starts with nobody waiting"));
  expect(pane.faults()).toEqual([]);
});

test("without a target, nothing is built and the pane asks for it", async () => {
  const book = new StandInBook();
  book.active.put("A1", WEEK.slice(0, 9));
  const pane = await open(book);
  await pane.prepare({ "Target wait": "20" });
  await pane.button("Build my plan").click();
  await pane.sees("Enter the service level.");
  expect(book.names()).toEqual(["Sheet1"]);
});
