import { TEMPLATES } from "../../src/templates/index.ts";
import { sheetOpener } from "./sheetPage.ts";

const open = sheetOpener();

test("every formula of every template gives a result, and no cell is an error", async () => {
  const sheet = await open();
  await sheet.rest();
  for (const { title } of TEMPLATES) {
    await sheet.button("Templates").click();
    await sheet.button(`Insert ${title}`).click();
    await sheet.page.getByRole("tab", { name: title, selected: true }).waitFor();
    await sheet.rest();
  }
  const book = await sheet.download();
  const names = book.book.SheetNames.slice(1);
  expect(names).toEqual(["Call centre day (2)", "Emergency department week", "Week of days"]);

  TEMPLATES.forEach((template, index) => {
    const [{ cells, charts }] = template.sheets();
    const rows = book.rows(names[index]);
    expect(book.errors(names[index])).toEqual([]);
    // What concerns the manager's own roster stays blank until there is one.
    const unanswered = cells.flatMap((row, r) =>
      row.filter((cell: any, c) => cell?.formula && !cell.formula.includes('=0,""') && rows[r][c] === null),
    );
    expect(unanswered).toEqual([]);
    expect(rows.flat()).toContain("The shifts meet the target in every slot.");
    expect(Math.min(...book.column(names[index], "People"))).toBeGreaterThanOrEqual(1);
    for (const { name, values } of charts.flatMap(({ series }) => series)) {
      const shown = rows.slice(values.row, values.row + values.rows).map((row) => row[values.column]);
      if (!/roster/i.test(name)) expect([name, ...shown]).toEqual([name, ...shown.map(() => expect.any(Number))]);
    }
  });
  expect(book.charts).toHaveLength(8);

  // The last template is still shown. With a target wait far beyond patience, a few people meet the target.
  await sheet.type("B6", "900");
  await sheet.rest();
  const cautioned = (await sheet.download()).rows(names[2]);
  expect(cautioned[12][3]).toMatch(/in every slot, but with cautions/);
  expect(cautioned[16][0]).toMatch(/^Cautions: .* would give up/);

  await sheet.page.getByRole("tab", { name: names[1] }).click();
  await sheet.type("B14", "-60");
  expect((await sheet.download()).rows(names[1])[12][3]).toMatch(/^These results are wrong: the slot length/);
});
