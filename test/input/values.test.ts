import { durationText, parseDuration } from "../../src/input/values/durations.ts";
import { numberWith, parseNumber, parseShare } from "../../src/input/values/numbers.ts";
import { OPTIONS } from "../../src/input/options/options.ts";
import { readOption } from "../../src/input/options/optionValues.ts";
import { stampOf } from "../../src/input/values/stamps.ts";
import { parseTimeOfDay, parseTimeSpan } from "../../src/input/values/times.ts";

test.each([
  [300, 300],
  ["300", 300],
  [0, 0],
  [5 / 1440, 300],
  ["20s", 20],
  ["5 min", 300],
  ["2h", 7200],
  ["1,5 Std", 5400],
  ["0.5 s", 0.5],
  ["0:05:00", 300],
  ["5:00", 300],
  [":45", 45],
  ["75:30", 4530],
  ["00:03:50.250", 230.25],
  ["12:03:50 AM", 230],
  ["3m 50s", 230],
  ["1h30", 5400],
  ["3'50\"", 230],
  ["PT3M50S", 230],
])("the duration %p is %p seconds", (value, seconds) => expect(parseDuration(value).seconds).toBe(seconds));

test.each(["", "soon", "5:75", "5 apples", "20s 5min", "1,234", "-5 min", "5 5", "Infinity", "0x10", true])(
  "%p is no duration",
  (value) => expect(parseDuration(value)).toBeNull(),
);

test.each([0.5, 20, 230, 3600, 9030])("%p seconds reads back from its text", (seconds) =>
  expect(parseDuration(durationText(seconds)).seconds).toBe(seconds),
);

test.each([
  ["7:00 AM", 7],
  ["12:00 a.m.", 0],
  ["12:30pm", 12.5],
  ["7pm", 19],
  ["0700", 7],
  ["0030", 0.5],
  [1430, 14.5],
  ["8h30", 8.5],
  ["8.30", 8.5],
  [8.5, 8.5],
  [0.25, 6],
  [46083.75, 18],
  ["24:00", 24],
  ["25:00", 1],
  ["08:29:59", 8.5],
  ["08:00-08:15", 8],
  ["noon", 12],
])("the time %p is %p hours after midnight", (value, hours) => expect(parseTimeOfDay(value)).toBe(hours * 3600));

test.each(["", "7:60", "13:00 AM", "0775", 2500, 30, -1, "early"])("%p is no time", (value) =>
  expect(parseTimeOfDay(value)).toBeNull(),
);

test.each([
  ["6AM-7AM", 6, 60],
  ["11:30-12:00 PM", 11.5, 30],
  ["11:30 - 12:00AM", 23.5, 30],
  ["23:45–00:00", 23.75, 15],
  ["0700-0729", 7, 30],
  ["08:00:00 - 08:14:59", 8, 15],
  ["12:30-1:00", 12.5, 30],
  ["8 bis 9 Uhr", 8, 60],
])("the range %p starts at %p and lasts %p minutes", (text, hour, minutes) =>
  expect(parseTimeSpan(text)).toEqual({ start: hour * 3600, length: minutes * 60 }),
);

test.each([
  "2026-03-12T08:30:00Z",
  "2026-03-12 08:30:00.000",
  "2026-03-12T08:30-05:00",
  "12.03.2026 08:30",
  "Thu, 12 Mar 2026 08:30:00 GMT",
  "March 12, 2026 at 8:30 AM",
  "12-Mar-26 8:30",
  "12MAR2026:08:30:00",
  "20260312T083000",
  "8:30 AM Mar 12 2026",
  "2026-03-12 08:30-09:00",
  "2026-03-12 08:30 - 2026-03-12 09:00",
  "Thursday, March 12, 2026 8:30 AM",
  "2026-03-12 0830",
])("%p is half past eight on 12 March", (text) =>
  expect(stampOf(text, "", false)).toMatchObject({ start: 30_600, day: { date: { year: 2026, month: 3, day: 12 } } }),
);

test("numbers take either decimal mark, but 1,234 alone is neither", () => {
  expect(
    ["0,8", "1.234", "1,234.5", "1.234,5", "1 234", "1e3", "1,23,456", "1,234", "1,2,3", ""].map(parseNumber),
  ).toEqual([0.8, 1.234, 1234.5, 1234.5, 1234, 1000, 123_456, null, null, null]);
  expect([numberWith("1,234", "point"), numberWith("1,234", "comma")]).toEqual([1234, 1.234]);
  expect(["80%", "80 %", 0.8, 80, "0,8"].map(parseShare)).toEqual([0.8, 0.8, 0.8, 0.8, 0.8]);
  expect(parseShare("0.5%")).toBe(0.005);
});

test.each(OPTIONS.map((option) => [option.key, option]))("%s keeps to its row of the table", (key, option) => {
  expect(readOption(key, " ", "flag")).toBe(option.default);
  expect(() => readOption(key, "nonsense", "flag")).toThrow(new RegExp(`^${option.flag} is 'nonsense'`));
  for (const { value } of option.values ?? [])
    expect(readOption(key, value.toUpperCase().replace("-", " "), "name")).toBe(value);
  if (option.values) return;
  const typed = (amount) =>
    ({ share: `${amount * 100}%`, duration: `${amount} s`, minutes: `${amount} s` })[option.type] ?? amount;
  expect(readOption(key, typed(option.min), "label")).toBeCloseTo(option.min, 9);
  expect(readOption(key, typed(option.max), "label")).toBeCloseTo(option.max, 9);
  expect(() => readOption(key, typed(option.max + 1), "label")).toThrow(
    new RegExp(`^${option.label} is .* must be from`),
  );
});
