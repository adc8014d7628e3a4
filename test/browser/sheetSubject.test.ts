import axe from "axe-core";
import { FORMAT_1, sheetOpener, storing } from "./sheetPage.ts";

const open = sheetOpener();

test("on a dark, narrow page an opened file becomes the subject, reruns replace, and the keyboard leaves the grid", async () => {
  const sheet = await open(async (page, site) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 800, height: 700 });
    await storing(FORMAT_1)(page, site);
  });
  const { page } = sheet;
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });
  const run = async (text: string) => {
    await sheet.button("Run simulation").click();
    await page.getByText(text).waitFor();
  };
  await sheet.rest();
  await sheet.openFile("march.csv", Buffer.from("start,calls\n09:00,20\n10:00,30\n"));
  const inputs = { "Handle time": "900", "Target wait": "20", "Service level": "80" };
  for (const [name, text] of Object.entries(inputs)) await field(name).fill(text);
  await sheet.openFile("april.csv", Buffer.from("start,calls,aht\n09:00,20,200\n10:00,30,200\n"));
  await page.getByText("handle time from 'aht'").waitFor();
  await sheet.openFile("types.csv", Buffer.from("name,first_start,hours\nShort,09:00,2\n"));
  await run("Written to Summary");
  await page.getByText("Source: april!A1:C3, opened from april.csv.").waitFor();
  await page.getByRole("checkbox", { name: /^Replace/ }).check();

  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (window as any).axe.run("#pane, #bar"));
  expect(violations.filter(({ impact }: any) => ["serious", "critical"].includes(impact))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(800);

  await page.reload();
  await sheet.rest();
  await run("in place of the last results");
  expect(await sheet.tabs()).toEqual(["Plan", "march", "april", "types", "Summary", "Slots", "Price of service"]);

  const isFocusIn = (part: string) => page.locator(part).evaluate((one) => one.contains(document.activeElement));
  await sheet.select("N1");
  await page.keyboard.press("F6");
  expect(await isFocusIn("#pane")).toBe(true);
  await page.keyboard.press("Shift+F6");
  await page.keyboard.type("7");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Shift+Tab");
  expect(await isFocusIn("#bar")).toBe(true);
  await run("The last results are kept, since Summary has been changed.");
});
