import { readFileSync, writeFileSync } from "node:fs";
import { clock, lines, selectionOf, times, workbookOf } from "../input/support.ts";
import { TARGET, workplace } from "./ttga.ts";

const { ttga, path, write } = workplace();
const HOURS = [
  ["Start", "Open"],
  ["08:00", "yes"],
  ["09:00", "yes"],
  ["10:00", "yes"],
  ["11:00", "no"],
];

beforeAll(() => {
  const report = selectionOf([
    ["Start", "Calls", "Service level"],
    ["08:00", "60", "55%"],
  ]);
  writeFileSync(path("hours.xlsx"), workbookOf({ Report: report, Hours: selectionOf(HOURS) }));
});

test("a workbook's opening hours close a slot, with a caution", async () => {
  const { stdout } = await ttga(`plan day.csv ${TARGET} --by-slot hours.xlsx --format json`);
  const { slots, cautions, reading } = JSON.parse(stdout);
  expect(slots[3]).toMatchObject({ arrivals: 0, staff: 0 });
  expect(cautions).toContainEqual({ kind: "closed", text: expect.stringContaining("40 arrivals") });
  expect(reading).toContain("by slot: opening hours (1 closed)");
});

test("the report never replaces the inputs by slot", async () => {
  const before = readFileSync(path("hours.xlsx"));
  const { code, stderr } = await ttga(`plan day.csv ${TARGET} --by-slot hours.xlsx --out hours.xlsx --force`);
  expect([code, stderr]).toEqual([2, expect.stringContaining("also an input")]);
  expect(readFileSync(path("hours.xlsx"))).toEqual(before);
});

test("Monday to Friday starts empty, and no night shift comes round to Monday morning", async () => {
  const days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
  write(
    "week.csv",
    lines(
      "day,start,required",
      days.flatMap((day) => times(24, (hour) => `${day},${clock(60 * hour)},1`)),
    ),
  );
  write("rota.csv", "name,first_start,hours\nDay,06:00,16\nNight,22:00,8");
  const { reading, cover } = JSON.parse((await ttga("shifts week.csv --shifts rota.csv --format json")).stdout);
  expect(reading).toContain("starts empty");
  expect([cover[0], cover[24]]).toEqual([0, 1]);
});
