import { readGrids } from "../../src/input/files/files.ts";
import { forecastOf, gridOf, labelsOf, lines, refusalOf, selectionOf, studyFrom, workbookOf } from "./support.ts";

const TEXT = "Heure;Appels reçus – total\r\n08:00;42,5\r\n08:30;88\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const ROWS = [
  ["When", "Calls", "AHT"],
  ["2026-03-02 23:30", "40", "0:03:50"],
  ["2026-03-03 00:00", "90", "0:03:55"],
  ["2026-03-03 00:30", "70", "0:04:00"],
];
const NOTES = selectionOf([["Made up"], ["Target", "80"]]);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", utf16(`\ufeff${TEXT}`)],
  ["UTF-16, high byte first", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16 without a mark", utf16(TEXT)],
  ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96"), "latin1")],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", ""))],
])("%s is decoded", async (_, bytes) => {
  expect((await gridOf(bytes)).values).toEqual([
    ["Heure", "Appels reçus – total"],
    ["08:00", "42,5"],
    ["08:30", "88"],
  ]);
});

test("an assumed code page is in the reading, and can be corrected", async () => {
  const polish = Buffer.from("Godzina;Po\xb3\xb9czenia\n08:00;1\n09:00;2", "latin1");
  expect((await forecastOf(polish)).reading).toContain("text read as windows-1252");
  expect((await forecastOf(polish, { encoding: "windows-1250" })).reading).toContain("'Połączenia'");
});

test.each(["xlsx", "xls", "xlsb", "xlml"])("an .%s keeps its times and formats", async (type) => {
  const forecast = await forecastOf(workbookOf({ Data: selectionOf(ROWS) }, type));
  expect(labelsOf(forecast)).toEqual(["2026-03-02 23:30", "2026-03-03 00:00", "2026-03-03 00:30"]);
  expect(studyFrom(forecast).scenario).toMatchObject({ arrivals: [40, 90, 70], handleTime: [230, 235, 240] });
});

test("the 1904 date system gives the same dates", async () => {
  const grid = selectionOf(ROWS);
  grid.values.slice(1).forEach((row) => (row[0] -= 1462));
  const bytes = workbookOf({ Data: grid }, "xlsx", (book) => (book.Workbook = { WBProps: { date1904: true } }));
  expect((await forecastOf(bytes)).slots.calendar.dayNames).toEqual(["2026-03-02", "2026-03-03"]);
});

test("a web page saved as .xls keeps its merged headers and decimal commas", async () => {
  const page =
    "<html><table><tr><th rowspan='2'>Time</th><th colspan='2'>Calls</th></tr><tr><th>Answered</th><th>Offered</th></tr>" +
    "<tr><td>08:00</td><td>1</td><td>185,5</td></tr><tr><td>08:30</td><td>2</td><td>90</td></tr></table></html>";
  expect((await forecastOf(page)).arrivals).toEqual([185.5, 90]);
});

test("the one sheet that looks like a forecast is read, and two are a question", async () => {
  expect((await forecastOf(workbookOf({ Notes: NOTES, Data: selectionOf(ROWS) }))).reading).toContain("sheet 'Data'");
  const bytes = workbookOf({
    Notes: NOTES,
    Sales: selectionOf(ROWS),
    Billing: selectionOf(ROWS.slice(0, 3).concat([["2026-03-03 00:30", "5", "200"]])),
  });
  expect((await refusalOf(() => forecastOf(bytes))).message).toMatch(/--sheet Sales or --sheet Billing/);
  for (const sheet of ["billing", "3"]) expect((await forecastOf(bytes, { sheet })).arrivals).toEqual([40, 90, 5]);
  expect((await refusalOf(() => forecastOf(bytes, { sheet: "Other" }))).message).toContain("no sheet called 'Other'");
  expect((await readGrids(bytes, { fileName: "book.xlsx" })).map(({ sheetName }) => sheetName)).toEqual([
    "Notes",
    "Sales",
    "Billing",
  ]);
});

test.each([
  [{ t: "e", v: 0x2a }, /^B3 .*'#N\/A'/],
  [{ t: "n", f: "B2*2" }, /^B3 .*'=B2\*2'/],
  [{ t: "n", v: 46_083, z: "d-mmm" }, /^B3 .*shows as a date/],
])("a cell that holds no count is named (%#)", async (cell, message) => {
  const bytes = workbookOf({ Data: selectionOf(ROWS) }, "xlsx", (book) => (book.Sheets.Data.B3 = cell));
  expect((await refusalOf(() => forecastOf(bytes))).message).toMatch(message);
});

test.each([
  ["", /is empty/],
  ["start,arrivals\n", /no slots/],
  [lines("start,arrivals,note", '08:00,1,"open', "08:30,2,", "09:00,3,"), /^Row 2 .*quotation mark/],
  ['{"arrivals": [1, 2]}', /JSON/],
  [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82]), /neither a table/],
  [workbookOf({ Data: NOTES }).slice(0, 900), /damaged/],
])("what is no forecast is refused (%#)", async (content, message) =>
  expect((await refusalOf(() => forecastOf(content))).message).toMatch(message),
);
