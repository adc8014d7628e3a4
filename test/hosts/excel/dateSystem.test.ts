import { SSF } from "@e965/xlsx";
import fc from "fast-check";
import { sampleDates, showsDate1904 } from "../../../src/hosts/excel/dateSystem.ts";

const FORMATS = ["m/d/yyyy", "dd/mm/yy", "yyyy-mm-dd hh:mm", "yyyymmdd", "d-mmm", "d/m", "m/d/yy h:mm AM/PM", "mmm-yy"];

test.each([...FORMATS, "dddd, mmmm d, yyyy", "ddd", "dddd hh:mm", "ddd d"])(
  "one date that SheetJS shows as %s tells the system",
  (format) =>
    fc.assert(
      fc.property(fc.integer({ min: 42_000 * 48, max: 48_000 * 48 }), fc.boolean(), (halfHours, date1904) => {
        const serial = halfHours / 48;
        const text = SSF.format(format, serial, { date1904 });
        // SheetJS names the wrong weekday in the 1904 system, so it is given the same day of the other.
        const shown = date1904 && format.includes("ddd") ? SSF.format(format, serial + 1462) : text;
        expect(showsDate1904([{ serial, format, text: shown }])).toBe(date1904);
      }),
      { seed: 1, numRuns: 200 },
    ),
);

// Microsoft's example: 5 July 2011 is 40729 in the 1900 system, and 39267 in that of 1904.
test.each(["05.07.2011", "2011年7月5日", "5 juil.", "Dienstag", "5/7/2554"])("%s is understood", (text) => {
  const format = text === "Dienstag" ? "dddd" : "m/d/yyyy";
  expect(showsDate1904([{ serial: 40_729, format, text }])).toBe(false);
  expect(showsDate1904([{ serial: 39_267, format, text }])).toBe(true);
});

test("without a date that tells, it is the 1900 system", () => {
  expect(showsDate1904([])).toBe(false);
  expect(showsDate1904([{ serial: 39_267, format: "mmm", text: "Jul" }])).toBe(false);
});

test("a long forecast is sampled by day, and counts and times are passed over", () => {
  const values = Array.from({ length: 960 }, (_, slot) => [46_000 + slot / 48, 46_000 + slot / 48, 20_000]);
  const formats = values.map(() => ["h:mm", "d-mmm", "General"]);
  const samples = sampleDates({ values, formats, firstRow: 2, firstColumn: 3 } as any);
  expect(samples.map(({ row, column }) => [row, column])).toEqual(
    [2, 50, 98, 146, 194, 242, 290].map((row) => [row, 4]),
  );
});
