import { bookWith, FORECAST, paneOpener } from "./panePage.ts";

const open = paneOpener();

test("an ambiguity leads to the control that settles it, and the choice can be changed", async () => {
  const slots = ["08:00", "08:30", "09:00"];
  const rows = slots.flatMap((start) => [
    [start, "<b>Sales</b>", 10],
    [start, "=1+1", 100],
  ]);
  const pane = await open(bookWith([["Start", "Queue", "Calls"], ...rows]));
  await pane.button("Use selection").click();
  expect(await pane.page.getByRole("alert").innerText()).toContain("<b>Sales</b>");
  expect(await pane.focused()).toBe("Only");

  await pane.page.keyboard.press("ArrowDown");
  await pane.page.getByRole("row", { name: "Total 30", exact: true }).waitFor();
  expect(await pane.focused()).toBe("Only");
  await pane.list("Only").selectOption("");
  await pane.list("Repeated times").selectOption("add");
  await pane.page.getByRole("row", { name: "Total 330" }).waitFor();
  expect(pane.faults()).toEqual([]);
});

test("a corrected reading and the inputs are there when the workbook is opened again", async () => {
  const first = await open(bookWith(FORECAST));
  await first.prepare();
  await first.button("Correct the reading").click();
  await first.list("Arrivals").selectOption("Type it…");
  await first.field("Arrivals, typed").fill("B+D");
  await first.page.keyboard.press("Enter");
  await first.list("Own staff").selectOption("none");
  await first.page.getByRole("row", { name: "Total 794" }).waitFor();
  while (!first.book.settings.ttga?.includes("staffColumn")) await first.page.waitForTimeout(50);

  const second = await open(first.book);
  await second.page.getByRole("row", { name: "Total 794" }).waitFor();
  expect(await second.field("Patience").inputValue()).toBe("3 min");
});

test("the reading follows the sheet: an edit, a new row, a sheet that has gone", async () => {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare();
  await pane.edit("B2", 41);
  await pane.page.getByRole("row", { name: "Total 671" }).waitFor();
  await pane.edit("A10", "12:00");
  await pane.sees("There are new cells next to Sheet1!A1:D9");
  pane.book.active.name = "Renamed";
  await pane.button("Run simulation").click();
  await pane.sees("There is no longer a sheet named 'Sheet1'");
  expect(pane.book.names()).toEqual(["Renamed"]);
});

test("an error stands beside its field, even one hidden under Advanced", async () => {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare({});
  await pane.button("Advanced").click();
  await pane.list("Handle time shape").selectOption("hyperexponential");
  await pane.button("Advanced").click();
  await pane.fill({ "Target wait": "20", "Service level": "80" });
  await pane.button("Run simulation").click();
  await pane.page.locator('[aria-invalid="true"]:focus').waitFor();
  expect(await pane.focused()).toBe("Handle time shape");
  expect(await pane.page.getByRole("alert").innerText()).toContain("needs Handle time variability above 1");
});

test("inputs by slot come from a selection, follow the sheet and can be removed", async () => {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare();
  pane.book.active.put("G1", [["Start", "Open"], ...FORECAST.slice(1).map(([start]) => [start, "yes"])]);
  pane.book.select("G2");
  await pane.button("Advanced").click();
  await pane.button("Use selected table").click();
  await pane.edit("H9", "no");
  await pane.sees("by slot: opening hours (1 closed)");
  await pane.edit("H3", "maybe");
  await pane.sees("cell H3: open is 'maybe'");
  expect(await pane.flaws()).toEqual([]);
  await pane.button("Remove").click();
  await pane.page.getByRole("alert").waitFor({ state: "detached" });
});

test("settings of a newer format are left as they are", async () => {
  const book = bookWith(FORECAST);
  const settings = { ttga: JSON.stringify({ format: 2, forecasts: [] }) };
  book.settings = { ...settings };
  const pane = await open(book);
  await pane.sees("A newer version of TTGA");
  await pane.prepare();
  await pane.button("Run simulation").click();
  await pane.sees("Written to Summary");
  await pane.page.evaluate('dispatchEvent(new Event("pagehide"))');
  expect(book.settings).toEqual(settings);
});

test("handle times are read from a sheet that is named for them", async () => {
  const book = bookWith([
    ["Start", "Calls"],
    ["08:00", 40],
    ["08:30", 62],
  ]);
  book.add("AHT").put("A1", [
    ["Start", "Seconds"],
    ["08:30", 245],
    ["08:00", 230],
  ]);
  const pane = await open(book);
  await pane.button("Use selection").click();
  await pane.sees("handle time from 'AHT!Seconds'");
  expect(pane.faults()).toEqual([]);
});
