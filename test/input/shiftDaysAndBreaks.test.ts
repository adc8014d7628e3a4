import { coverCall } from "../../src/input/cells/shiftCells.ts";
import { readWeekdays } from "../../src/input/shifts/shiftDays.ts";
import { readShiftTypes } from "../../src/input/shifts/shiftTypes.ts";
import { shifts } from "../../src/library/planning.ts";

const read = (...lines: string[]) =>
  readShiftTypes({ values: lines.map((line) => line.split(",")), firstRow: 0, firstColumn: 0 })[0];

test.each([
  ["Mon-Fri", [0, 1, 2, 3, 4]],
  ["weekdays", [0, 1, 2, 3, 4]],
  ["Saturdays and Sundays", [5, 6]],
  ["Fri – Mon", [0, 4, 5, 6]],
  ["Mon-Wed-Fri", [0, 2, 4]],
  ["Tue to Thu; Sat", [1, 2, 3, 5]],
  ["Mo bis Mi, So", [0, 1, 2, 6]],
  ["every day", undefined],
])("the days %j are read", (text, days) => {
  expect(readWeekdays(text, "days")).toEqual(days);
});

test.each([5, "1-5", "Mon-Fry", "not Sunday"])("the days %j are refused", (text) => {
  expect(() => readWeekdays(text, "row 2: days")).toThrow("Write them as Mon-Fri");
});

test.each([
  "first_break_minutes,break_minutes,second_break_minutes",
  "Break 1 (min),Lunch (min),Break 2 (min)",
  "Break 1,Break 2,Break 3",
  "Break minutes,Meal minutes,2nd break minutes",
])("three breaks under %j are spread over the shift", (header) => {
  expect(read(`name,first_start,hours,${header}`, "Day,08:00,8.25,15,45,15")).toMatchObject({
    firstBreak: { length: 900, earliest: 80 * 60, latest: 160 * 60 },
    breakLength: 2700,
    secondBreak: { length: 900, earliest: 320 * 60, latest: 400 * 60 },
    cost: 7,
  });
});

test("a numbered break that stands alone is the main one", () => {
  expect(read("name,start,hours,Break 1,Break earliest", "A,8:00,8,30,3")).toEqual(
    read("name,start,hours,break_minutes,break_earliest", "A,8:00,8,30,3"),
  );
});

test("breaks that cannot follow each other are refused with both names", () => {
  const header = "name,start,hours,break_minutes,break_latest,first_break_minutes,first_break_earliest";
  expect(() => read(header, "A,8:00,8,30,3,15,3")).toThrow(/row 2: break must start by .* after first_break/);
});

test("COVER refuses breaks that overlap", () => {
  const rows = [
    ["Start", "End", "People", "Break start", "Break minutes", "Second break start", "Second break minutes"],
    ["08:00", "10:00", 1, "09:00", 30, "09:15", 15],
  ];
  expect(() => coverCall(rows, [["08:00", "09:00"]])).toThrow("row 2: the breaks overlap");
});

const shiftTypes = [
  { name: "Week", first_start: "22:00", last_start: "01:00", hours: 2, days: "Mon-Fri" },
  { name: "Weekend", first_start: "22:00", last_start: "01:00", hours: 2, days: "Sat, Sun", cost: 3 },
];

test.each([
  [["Fri", "Sat", "Sun", "Mon", "Tue"]],
  [["2026-03-06", "2026-03-07", "2026-03-08", "2026-03-09", "2026-03-10"]],
])("a type works only on its days of %j, and a night belongs to its evening", async (days) => {
  const slotStarts = [0, 1, 3].flatMap((day) => [
    ...["22:00", "23:00"].map((time) => `${days[day]} ${time}`),
    ...["00:00", "01:00"].map((time) => `${days[day + 1]} ${time}`),
  ]);
  const schedule = await shifts({ required: slotStarts.map(() => 1), slotStarts, shiftTypes });
  expect(schedule.shifts.map(({ shift }) => shift).join()).toBe("Week,Week,Weekend,Weekend,Week,Week");
});

test("days of the week need slots that name theirs", async () => {
  await expect(shifts({ required: [1, 1], slotStarts: ["22:00", "23:00"], shiftTypes })).rejects.toThrow(
    "'Week' keeps to some days of the week, but the slots do not say",
  );
});
