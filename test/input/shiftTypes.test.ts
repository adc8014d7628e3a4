import fc from "fast-check";
import { readShiftTypeCells, readShiftTypes } from "../../src/input/shifts/shiftTypes.ts";
import { isInputError } from "../../src/model/errors.ts";
import type { CellValue } from "../../src/model/grid.ts";
import { shiftType } from "../planning/shifts/support.ts";

const HEADER = "name,first_start,last_start,hours,break_minutes,break_earliest,break_latest,cost,max_people";
const rowsOf = (...lines: string[]) => lines.map((line) => line.split(","));
const read = (values: CellValue[][], formats?: string[][]) =>
  readShiftTypes({ values, formats, firstRow: 0, firstColumn: 0 });
const readLine = (line: string) => read(rowsOf(HEADER, line))[0];
const EARLY = shiftType("Early", [7, 9.5], 8.5, { rest: [30, 3, 6], cost: 150, cap: 12 });

test.each<[string, CellValue[][]]>([
  ["text", rowsOf(HEADER, "Early,07:00,09:30,8.5,30,3,6,150,12")],
  ["no header", rowsOf("Early,7:00 AM,0930,8:30,0:30,3h,6:00,£150,12")],
  ["Excel times", [["Early", 7 / 24, 9.5 / 24, 8.5 / 24, 30 / 1440, 3 / 24, 6 / 24, 150, 12]]],
  ["plain hours", [["Early", 7, 9.5, 8.5, 30, 3, 6, 150, 12]]],
  [
    "titles, remarks, a footnote and other headers in another order",
    rowsOf(
      "Our shifts",
      "",
      ",Length (hours),Shift,Earliest start,Latest start,Break (min),Break from,Break by,Cost (£),Max staff,Notes",
      ",8.5,Early,07:00,09:30,30,3,6,150,12,popular",
      "",
      "Agreed in March",
    ),
  ],
])("a type reads the same from %s", (_, values) => {
  expect(read(values)).toEqual([EARLY]);
});

test("only the name, the first start and the hours are needed", () => {
  expect(read(rowsOf("name,first_start,hours", "Night,22:00,8"))).toEqual([shiftType("Night", 22, 8)]);
});

test("the cost is the paid hours, and a break without a window falls in the middle third", () => {
  expect(readLine("Day,08:00,,7,60,,,,")).toEqual(shiftType("Day", 8, 7, { rest: [60, 2, 4], cost: 6 }));
});

test("a name stays as it was typed, but for control characters", () => {
  expect(readLine(" № 9\t½ day ,08:00,,4").name).toBe("№ 9 ½ day");
});

test("a cost of 1.250 is refused where the file's decimal mark may be a comma", () => {
  const grid = { values: rowsOf("Day,08:00,,8,,,,1.250"), firstRow: 0, firstColumn: 0 };
  expect(readShiftTypes({ ...grid, separator: "," })[0].cost).toBe(1.25);
  expect(() => readShiftTypes({ ...grid, separator: ";" })).toThrow("may part thousands");
});

test("00:00 to 24:00 is the whole day, as text and as Excel keeps it", () => {
  expect(readLine("Any,00:00,24:00,8").lastStart).toBe(86_399);
  expect(read([["Any", 0, 1, 8]])[0].lastStart).toBe(86_399);
  expect(read([["Late", 22 / 24, 1, 8]])[0].lastStart).toBe(0);
});

test("0.5 is half an hour unless it is formatted as a time", () => {
  const values = [["Long", 0.25, null, 14, 30, 0.5, 0.5]];
  expect(read(values)[0].breakEarliest).toBe(1800);
  expect(read(values, [["", "", "", "0", "0", "h:mm", "h:mm"]])[0].breakEarliest).toBe(12 * 3600);
});

test("a 0 counts in a file, but is a blank in a function's argument, where the two cannot be told apart", () => {
  expect(readLine("Off,08:00,,8,,,,0,0")).toMatchObject({ cost: 0, maxPeople: 0 });
  const withBlanksAs = (blank: CellValue) => [
    ["Night", blank, blank, 8, ...new Array(5).fill(blank)],
    new Array(9).fill(blank),
  ];
  expect(readShiftTypeCells(withBlanksAs(0), "shiftTypes")).toEqual([shiftType("Night", 0, 8)]);
  expect(readShiftTypeCells(withBlanksAs(null), "shiftTypes")).toEqual([shiftType("Night", 0, 8)]);
});

test.each([
  [",08:00,,8", "has no name"],
  ["Late", "has no first_start"],
  ["Late,soon,,8", "first_start is 'soon', which is not a time of day"],
  ["Late,08:00,,480", "must be above 0 and at most 24"],
  ["Late,08:00,,8,480", "fills the shift"],
  ["Late,08:00,,8,30,5,3", "break_latest is before break_earliest"],
  ["Late,08:00,,8,30,12:00,13:00", "counts hours from the shift's start"],
  ["Late,08:00,,8,,,,-1", "cost is -1"],
  ["Late,08:00,,8,,,,,2.5", "not a whole number of people"],
  ["Late,08:00,,7,5,30,3,5,150,12", "more cells than the table has columns"],
  ["Early,08:00,,8", "repeats the name 'Early'"],
])("the row %j is refused by its number", (line, message) => {
  const reading = () => read(rowsOf(HEADER, "Early,07:00,,8", line));
  expect(reading).toThrow("The shift table row 3");
  expect(reading).toThrow(message);
});

test.each([
  [
    ["name,first_start,hours,max_poeple", "A,8:00,8,2"],
    "unknown column, 'max_poeple'. Rename it, perhaps to max_people",
  ],
  [["name,first_start,cost", "A,8:00,8"], "no column for hours"],
  [["name,start,first_start,hours"], "two columns for first_start"],
  [[HEADER], "has no shift types"],
  [Array.from({ length: 201 }, (_, at) => `Type ${at},8:00,,8`), "row 201 is past the limit of 200"],
])("table %# is refused as a whole", (lines, message) => {
  expect(() => read(rowsOf(...lines))).toThrow(message);
});

test("any cells give sound types, or a message that fits in a cell", () => {
  const cell = fc.oneof(
    fc.constantFrom(null, 0, 1, 0.25, 8, 30, "08:00", "24:00", "#N/A", true),
    fc.double({ noNaN: true }),
    fc.string(),
  );
  const row = fc.tuple(fc.string(), fc.constantFrom(0.3, "8:00"), fc.array(cell, { maxLength: 7 }));
  fc.assert(
    fc.property(row, ([name, start, rest]) => {
      try {
        const [type] = readShiftTypeCells([[name, start, ...rest]], "shiftTypes");
        expect(type.breakEarliest).toBeLessThanOrEqual(type.breakLatest);
        expect(type.breakLatest + type.breakLength).toBeLessThanOrEqual(type.length);
        expect(type.lastStart).toBeLessThan(86_400);
      } catch (error) {
        if (!isInputError(error)) throw error;
        expect(error.message.length).toBeLessThan(255);
      }
    }),
    { seed: 5, numRuns: 2000 },
  );
});
