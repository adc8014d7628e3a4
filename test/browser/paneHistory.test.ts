import { readFileSync } from "node:fs";
import { bookWith, paneOpener } from "./panePage.ts";

const open = paneOpener();

/** The first two weeks of the made-up report, with its header. */
const REPORT = readFileSync("examples/history-report.csv", "utf8")
  .split("\n")
  .filter((line) => line.startsWith("Date") || (line.startsWith("2026") && line < "2026-03-16"))
  .map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));

test("one press fits a report and proves the fit, and one more plans next week with it", async () => {
  const pane = await open(bookWith(REPORT));
  const { book } = pane;
  const beside = (sheet: string, label: string) =>
    book
      .sheet(sheet)
      .values()
      .find(([first]) => first === label)![1];
  await pane.button("your history").click();
  await pane.button("Fit to selection").click();
  await pane.sees("Written to Fit, Fit by interval.");
  const [sentence] = /Over 5 days we were off by \d\.\d points a day; Erlang C by [\d.]+\d\./.exec(
    await pane.region("Fit").innerText(),
  )!;
  expect(book.sheet("Fit").values().flat()).toContain(sentence);
  expect(book.sheet("Fit").charts).toHaveLength(2);
  await pane.page
    .getByRole("img", { name: /^Service level by day/ })
    .locator("canvas")
    .waitFor();
  expect(await pane.flaws()).toEqual([]);

  await pane.button("Plan next week").click();
  await pane.sees("5 days, 2026-03-16 to 2026-03-20");
  expect(beside("Plan", "Patience (seconds)")).toBe(beside("Fit", "patience"));
  expect(beside("Plan", "Unavailable")).toBeCloseTo(beside("Fit", "unavailable") as number, 9);
  await pane.button("Go to the plan").click();
  await pane.button("Open History").waitFor();
  expect(await pane.region("Inputs").innerText()).not.toContain("always available");
  expect(book.sheet("Sheet1").values()).toEqual(REPORT);
  expect(pane.faults()).toEqual([]);
});
