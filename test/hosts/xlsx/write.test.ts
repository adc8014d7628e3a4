import * as SheetJs from "@e965/xlsx";
import fc from "fast-check";
import { xlsxWorkbook } from "../../../src/hosts/xlsx/workbook.ts";
import { sheetsToXlsx } from "../../../src/hosts/xlsx/write.ts";
import { areaOf, SheetBuilder } from "../../../src/report/builder.ts";
import { STYLES } from "../../../src/report/theme.ts";

// Files are read back by SheetJS, which shares no code with the writer.
const read = (bytes): any => SheetJs.read(bytes, { cellNF: true, cellStyles: true, bookFiles: true });
const part = (book, path) => Buffer.from(book.files[path].content).toString();

function example(name = "Day's plan") {
  const builder = new SheetBuilder(name, [12, 10]);
  builder.paragraph("A note", 2);
  const [slots, level] = builder.table([
    { title: "Slot", cells: ["08:00", "09:00", "10:00"] },
    { title: "Level", cells: [0.812, 0.75, null], format: "0.0%" },
  ]);
  builder.freeze(2, 1);
  builder.style(areaOf(3, 1), { numberFormat: "0%" });
  builder.highlight(level, "=B3<0.8", STYLES.bad);
  builder.validate({ area: level, rule: { kind: "decimal", min: 0, max: 1 }, message: "A share." });
  const series = [{ name: "Level", values: level, color: "#0072B2" }];
  builder.chart({ kind: "line", title: "Level", categories: slots, series, place: areaOf(0, 3, 15, 6) });
  return builder.sheet;
}

test("values, formats, merges and widths read back", async () => {
  const sheet = read(await sheetsToXlsx([example()])).Sheets["Day's plan"];
  expect(["A1", "A3", "B2", "B3", "B4"].map((cell) => sheet[cell].w)).toEqual([
    "A note",
    "08:00",
    "Level",
    "81.2%",
    "75%",
  ]);
  expect(sheet.B5?.v).toBeUndefined();
  expect(sheet.B2.s.fgColor.rgb).toBe("17365D");
  expect(sheet["!merges"].map(SheetJs.utils.encode_range)).toEqual(["A1:B1"]);
  expect(sheet["!cols"].map(({ width }) => width)).toEqual([12, 10]);
});

test("charts are native, and they and the print titles quote their sheet's name", async () => {
  const book = read(await sheetsToXlsx([example()]));
  const chart = part(book, "xl/charts/chart1.xml");
  expect(chart).toContain("<c:lineChart>");
  expect(chart).toContain("<c:f>'Day''s plan'!$B$3:$B$5</c:f>");
  expect(book.Workbook.Names).toMatchObject([{ Name: "_xlnm.Print_Titles", Ref: "'Day''s plan'!$1:$2", Sheet: 0 }]);
});

test("highlights, validation, frozen panes and the page set-up are in the file", async () => {
  const xml = part(read(await sheetsToXlsx([example()])), "xl/worksheets/sheet1.xml");
  expect(xml).toMatch(/<conditionalFormatting sqref="B3:B5">.*<formula>B3&lt;0.8<\/formula>/);
  expect(xml).toMatch(/<dataValidation [^>]*type="decimal"/);
  expect(xml).toContain('<pane xSplit="1" ySplit="2"');
  expect(xml).toContain('<pageSetUpPr fitToPage="1"/>');
});

test("text stays text, whatever it looks like, and only a Formula is a formula", async () => {
  const awkward = fc.constantFrom("=1+1", "+1", "@SUM(A1)", "#N/A", "007", " padded ", "<b>&", "_x0041_", "Größe €");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(awkward, fc.string({ minLength: 1 })), { minLength: 5 }), async (texts) => {
      const builder = new SheetBuilder("Text");
      builder.table([{ title: "Label", cells: texts }]);
      builder.put(0, 1, { formula: "=1+1" });
      const book = read(await sheetsToXlsx([builder.sheet]));
      texts.forEach((text, row) => expect(book.Sheets.Text[`A${row + 2}`]).toMatchObject({ t: "s", v: text }));
      expect(part(book, "xl/worksheets/sheet1.xml").match(/<f>.*?<\/f>/g)).toEqual(["<f>1+1</f>"]);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("a workbook numbers sheets that it has already, and forgets those it failed to save", async () => {
  const save = jest.fn();
  const workbook = xlsxWorkbook(save);
  await workbook.addSheets([example("Summary")]);
  save.mockRejectedValueOnce(new Error("disk full"));
  await expect(workbook.addSheets([example("Lost")])).rejects.toThrow("disk full");
  expect(await workbook.addSheets([example("Summary"), example("Slots")])).toEqual(["Summary (2)", "Slots (2)"]);
  const book = read(save.mock.lastCall[0]);
  expect(book.SheetNames).toEqual(["Summary", "Summary (2)", "Slots (2)"]);
  expect(part(book, "xl/charts/chart2.xml")).toContain("'Summary (2)'!$B$3:$B$5");
});

test("a sheet too wide to read on one page is printed block by block", async () => {
  const builder = new SheetBuilder("Wide plan", [100, 100, 2, 100]);
  builder.put(0, 0, "Inputs");
  builder.put(2, 1, "Results");
  builder.put(4, 3, "Shifts");
  const { Names } = read(await sheetsToXlsx([builder.sheet])).Workbook;
  expect(Names).toMatchObject([{ Name: "_xlnm.Print_Area", Ref: "'Wide plan'!$A$1:$B$3,'Wide plan'!$D$1:$D$5" }]);
});
