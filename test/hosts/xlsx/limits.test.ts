// What would make Excel repair a file. The XML is read back as it stands, and by SheetJS.
import * as SheetJs from "@e965/xlsx";
import fc from "fast-check";
import { XMLValidator } from "fast-xml-parser";
import { sheetsToXlsx } from "../../../src/hosts/xlsx/write.ts";
import type { Sheet } from "../../../src/report/sheet.ts";

const area = { row: 0, column: 0, rows: 1, columns: 1 };
const SHEET = "xl/worksheets/sheet1.xml";
// The production Char of XML 1.0.
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

async function written(parts: Partial<Sheet>) {
  const blank = {
    name: "Plan",
    cells: [[1]],
    styles: [],
    columnWidths: [],
    highlights: [],
    validations: [],
    charts: [],
  };
  const book: any = SheetJs.read(await sheetsToXlsx([{ ...blank, ...parts }]), { bookFiles: true });
  const names = Object.keys(book.files).filter((name) => name.endsWith(".xml"));
  const xml = Object.fromEntries(names.map((name) => [name, Buffer.from(book.files[name].content).toString()]));
  return { xml, cells: book.Sheets[book.SheetNames[0]] };
}

async function listWritten(values: string[]) {
  const { xml } = await written({ validations: [{ area, rule: { kind: "list", values }, message: "Pick one." }] });
  return /<formula1>(.*)<\/formula1>/.exec(xml[SHEET])?.[1];
}

test("a quote in a list is doubled, as in any formula", async () => {
  expect(await listWritten(['24" screen', "Other"])).toBe('"24"" screen,Other"');
});

test("a list of 255 characters stays, and one that Excel cannot hold whole is left out", async () => {
  const [first, second] = ["a".repeat(127), "b".repeat(127)];
  expect(await listWritten([first, second])).toBe(`"${first},${second}"`);
  for (const values of [[first, `${second}b`], ["Early, short", "Late"], ["=A1"], ["a\uFFFF"], []]) {
    expect(await listWritten(values)).toBeUndefined();
  }
});

test("a cell keeps 32,767 characters, and a longer one is cut between characters, visibly", async () => {
  const { cells } = await written({ cells: [["a".repeat(32_767), "a".repeat(32_768), `a${"😀".repeat(20_000)}`]] });
  expect(cells.A1.v).toBe("a".repeat(32_767));
  expect(cells.B1.v).toBe(`${"a".repeat(32_766)}…`);
  expect(cells.C1.v).toBe(`a${"😀".repeat(16_382)}…`);
});

test("a character that XML forbids is marked, and the rest of the text stays", async () => {
  const { cells } = await written({ cells: [["a\uFFFFb\uFFFEc\uD800d\u0001e\n😀"]] });
  expect(cells.A1.v).toBe("a\uFFFDb\uFFFDc\uFFFDd\u0001e\n😀");
});

test("every part is well-formed XML, whatever text stands in names, cells, rules and charts", async () => {
  const unit = fc.constantFrom(..."a\"'<&,#\0\u0001\u000B\n\uFFFE\uFFFF😀", "\uD800", "\uDC00");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, minLength: 8, maxLength: 40 }), async (text) => {
      const formula = `=A1="${text.replaceAll('"', '""')}"`;
      const long = text.repeat(40);
      const series = [{ name: long, values: area, color: "#000000" }];
      const { xml } = await written({
        name: text,
        cells: [[text, `#${text}`, { formula }]],
        styles: [{ area, style: { numberFormat: `0"${text.replaceAll('"', "")}"` } }],
        frozen: { rows: 1, columns: 0 },
        highlights: [{ area, formula, fill: "#FFFFFF", color: "#000000" }],
        validations: [
          { area, rule: { kind: "list", values: [text] }, message: text },
          { area, rule: { kind: "whole", min: 0, max: 1 }, message: long },
        ],
        charts: [{ kind: "line", title: long, xTitle: text, yTitle: text, categories: area, series, place: area }],
      });
      for (const part of Object.values(xml)) {
        expect(part).not.toMatch(NOT_XML);
        expect(XMLValidator.validate(part)).toBe(true);
      }
      const messages = [...xml[SHEET].matchAll(/ error="(.*?)"/g)].map(
        ([, text]) => text.replace(/&.+?;/g, "&").length,
      );
      expect(Math.max(...messages)).toBeGreaterThan(250);
      expect(Math.max(...messages)).toBeLessThanOrEqual(255);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("a formula that Excel would not take is refused by its cell", async () => {
  const quoting = (length: number) => ({ cells: [[null, { formula: `="${"a".repeat(length)}"&"b"` }]] });
  expect((await written(quoting(255))).xml[SHEET]).toContain("<f>");
  await expect(written(quoting(256))).rejects.toThrow("The formula in Plan!B1 is too long for Excel");
  await expect(written({ cells: [[{ formula: `=1${"+1".repeat(4096)}` }]] })).rejects.toThrow("Plan!A1");
});
