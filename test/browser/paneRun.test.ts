import { bookWith, FORECAST, type Pane, paneOpener } from "./panePage.ts";
import { StandInBook } from "./support/excelBook.ts";

const open = paneOpener();

/** A finished run, and a second one that is far from finished. */
async function inLongRun(): Promise<Pane> {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare();
  await pane.button("Run simulation").click();
  await pane.sees("Written to Summary,");
  await pane.button("Advanced").click();
  await pane.fill({ Runs: "200000" });
  await pane.button("Run simulation").click();
  await pane.sees("Simulating…");
  return pane;
}

async function expectNothingLostAndRetry(pane: Pane): Promise<void> {
  expect(await pane.region("Result").innerText()).toMatch(/Out of date[^]*The TTGA plan/);
  expect(pane.book.names().filter((name) => name.startsWith("Summary"))).toEqual(["Summary"]);
  await pane.fill({ Runs: "300" });
  await pane.button("Try again").click();
  await pane.sees("Written to Summary (2),");
  expect(await pane.region("Result").innerText()).not.toContain("Out of date");
}

test("a cancelled run keeps the earlier result and can be tried again", async () => {
  const pane = await inLongRun();
  await pane.sees(/about .* left/);
  await pane.button("Cancel").click();
  await pane.sees("Cancelled. Nothing was changed.");
  expect(await pane.focused()).toBe("Run simulation");
  await expectNothingLostAndRetry(pane);
  expect(pane.faults()).toEqual([]);
});

test("so does a run whose worker crashes", async () => {
  const pane = await inLongRun();
  await pane.page.workers()[0].evaluate('void setTimeout(() => { throw new Error("out of memory"); })');
  expect(await pane.page.getByRole("alert").innerText()).toMatch(/stopped unexpectedly .*out of memory/);
  await expectNothingLostAndRetry(pane);
});

test("a template runs in one click, on what its cells hold at that moment", async () => {
  const pane = await open(new StandInBook());
  await pane.button("Insert Call centre day").click();
  await pane.sees("Template on 'Call centre day'");
  // The stand-in calculates nothing, so it is given the slot length that Excel would work out.
  await pane.edit("B14", 30);
  await pane.page.getByRole("row", { name: "Service level 80%" }).waitFor();
  // Changes that raise no event, as when a formula recalculates.
  pane.book.active.put("B5", [[0.7]]);
  pane.book.active.put("A11", [["Runs", 100]]);
  await pane.button("Run simulation").click();
  const early = await pane.page.waitForFunction(() => {
    const { innerText } = document.body;
    return !innerText.includes("Staff hours") && /The scheduled cover .*/.exec(innerText)?.[0];
  });
  await pane.sees(/Written to Summary.*Shifts/);
  expect(await pane.region("Result").innerText()).toContain(await early.jsonValue());
  expect(await pane.region("Result").innerText()).toMatch(/The scheduled cover .*70% within/);
  expect(pane.book.sheet("Shifts").values().flat()).toContain("Break start");
  expect(await pane.page.getByRole("row", { name: "Runs 100" }).count()).toBe(1);

  pane.book.select("B5", pane.book.sheet("Call centre day"));
  await pane.edit("B5", 0.9);
  await pane.sees("Out of date");
  await pane.edit("B5", 0.7);
  await pane.page.getByText("Out of date").waitFor({ state: "detached" });
  expect(pane.faults()).toEqual([]);
});

test("shift types come from a selection, and their names stay text", async () => {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare();
  await pane.radio("Scheduled shifts").check();
  await pane.button("Run simulation").click();
  await pane.sees("There are no shift types yet");
  pane.book.active.put("H1", [
    ["Name", "First start", "Last start", "Hours"],
    ["=1+1", "08:00", "08:00", 4],
    ["<b>Short</b>", "08:00", "10:00", 2],
  ]);
  pane.book.select("H2");
  await pane.button("Use selected shift types").click();
  await pane.sees("2 shift types from Sheet1!H1:K3: =1+1 and <b>Short</b>.");
  await pane.button("Run simulation").click();
  await pane.sees(/Written to Summary.*Shifts/);
  expect(pane.faults()).toEqual([]);
});

test("a plan under which most callers give up is not green, and lists its cautions", async () => {
  const pane = await open(
    bookWith([["Start", "Calls"], ...Array.from({ length: 12 }, (_, hour) => [`${8 + hour}:00`, 100])]),
  );
  await pane.prepare({ "Handle time": "300", "Target wait": "600", "Service level": "80%", Patience: "180" });
  await pane.button("Run simulation").click();
  await pane.sees("Written to Summary,");
  await pane.sees("The TTGA plan holds, but with 3 cautions");
  const cautions = await pane.page.getByRole("list", { name: "Cautions" }).getByRole("listitem").allInnerTexts();
  expect(cautions.join()).toMatch(/would give up.*phone system would report/);
  expect(pane.book.sheet("Summary").values().flat()).toEqual(
    expect.arrayContaining(cautions.map((text) => `Caution: ${text}`)),
  );
  expect(await pane.flaws()).toEqual([]);
});

test("a day's target reads as a sentence, holds slots to its floor, and says what a small budget lacks", async () => {
  const pane = await open(bookWith(FORECAST));
  await pane.prepare();
  await pane.sees("80% within 20 s in every slot.");
  expect(await pane.list("Level over").count()).toBe(0);
  await pane.button("More on the target").click();
  await pane.list("Level over").selectOption("day");
  await pane.fill({ "Slot floor": "40", "Staff hours": "49" });
  await pane.sees("80% within 20 s over the day, no slot under 40%, on at most 49 paid hours.");
  expect(await pane.region("Inputs").innerText()).not.toContain("49 s");
  await pane.button("Run simulation").click();
  await pane.sees("Written to Summary,");
  await pane.button("Statistics and other plans").click();
  const result = await pane.region("Result").innerText();
  expect(result).toMatch(/Target not met[^]*would take [\d.]+ paid hours \([\d.]+ over the budget\)/);
  expect(result).toMatch(/reaches 80% on [^]* of simulated days[^]*Target of the day\s+Floor/);
  // Slots are under 80% and over 40%, so none is shaded.
  expect(result).not.toContain("Missed");
  expect(await pane.page.getByRole("table", { name: "Single days" }).innerText()).toMatch(/Erlang C.*% to .*%/);
  expect([await pane.flaws(), pane.faults()]).toEqual([[], []]);
});
