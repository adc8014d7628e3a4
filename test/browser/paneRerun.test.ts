import { bookWith, FORECAST, type Pane, paneOpener } from "./panePage.ts";
import { areaAt } from "./support/excelBook.ts";

const open = paneOpener();
const RESULTS = ["Summary", "Slots", "Price of service"];
const numbered = (copy: number) => RESULTS.map((name) => `${name} (${copy})`);

async function run(pane: Pane, text: string | RegExp): Promise<void> {
  await pane.button("Run simulation").click();
  await pane.sees(text);
}

test("a rerun replaces the last results on request, unless the user has made them their own", async () => {
  const pane = await open(bookWith(FORECAST));
  const { book } = pane;
  await pane.prepare();
  await run(pane, "Written to Summary,");
  expect(await pane.region("Result").innerText()).toMatch(/Source: Sheet1!A1:D9\.[^]*People at peak[^]*Target met/);
  await pane.page.getByRole("checkbox", { name: /^Replace the last results/ }).check();
  await pane.fill({ "Service level": "90%" });

  // A write that fails half-way costs nothing. While another workbook is in front, Excel will not delete either.
  const first = book.sheet("Summary");
  let isAway = false;
  pane.requests.refuse = (name) => {
    isAway ||= name === "FreezeAt";
    if (isAway) return { FreezeAt: "GeneralException", Delete: "InvalidSelection" }[name];
  };
  await run(pane, /switched to another workbook.*Summary \(2\), Slots \(2\): it is incomplete/);
  expect(book.sheet("Summary")).toBe(first);
  pane.requests.refuse = (name) => (name === "Activate" ? "GeneralException" : undefined);
  await pane.button("Write sheets again").click();
  await pane.sees("Written to Summary, Slots, Price of service, in place of the last results.");
  expect(book.names()).toEqual(["Sheet1", ...RESULTS]);
  expect(book.sheet("Summary").values()[0][0]).toMatch(/^Staffing for 90%/);

  book.sheet("Slots").ranges.push({ area: areaAt("C6"), properties: { "Fill.Color": "#FFFF00" } });
  await run(pane, "The last results are kept, since Slots has been changed.");
  book.sheet("Sheet1").enter(0, 9, "='Slots (2)'!C5");
  await run(pane, "The last results are kept, since Sheet1!J1 refers to them.");
  expect(book.names()).toEqual(["Sheet1", ...RESULTS, ...numbered(2), ...numbered(3)]);
  expect(pane.faults()).toEqual([]);
});
