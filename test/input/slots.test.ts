import { clock, forecastOf, labelsOf, lines, refusalOf, studyFrom, times } from "./support.ts";

const hours = (day, from, to) => times(to - from, (hour) => `${day},${clock(60 * (from + hour))},${from + hour}`);
const dated = (...rows) => lines("Date,Time,Calls", ...rows);
const messageOf = async (text, choices?) => (await refusalOf(() => forecastOf(text, choices))).message;
const scenarioOf = async (text, choices?) => studyFrom(await forecastOf(text, choices), { handleTime: 300 }).scenario;

describe("nights and gaps", () => {
  test("days of opening hours lie apart, and may differ in length", async () => {
    const forecast = await forecastOf(
      dated(hours("2026-03-06", 8, 18), hours("2026-03-07", 9, 13), hours("2026-03-09", 8, 18)),
    );
    expect(forecast.slots).toMatchObject({ dayStarts: [0, 10, 14], daysApart: true });
    expect(forecast.reading).toMatch(/^3 days, 24 hours from 08:00/);
  });

  test("a hole inside a day is missing, even on every day", async () => {
    const text = dated(["Mon", "Tue"].flatMap((day) => [...hours(day, 8, 12), ...hours(day, 14, 17)]));
    expect(await messageOf(text)).toMatch(/^12:00 to 13:00 are missing between B5 \(Mon 11:00\).*one more gap/);
    expect((await scenarioOf(text, { gaps: "zero" })).arrivals.slice(0, 9)).toEqual([8, 9, 10, 11, 0, 0, 14, 15, 16]);
  });

  test("a slot lost at midnight is not a night", async () => {
    expect(await messageOf(dated(hours("2026-03-02", 0, 23), hours("2026-03-03", 0, 24)))).toMatch(/^23:00 is missing/);
  });

  test("a whole day lost from a list is a question, but columns of 24 hours need no dates between them", async () => {
    const text = dated(hours("2026-03-02", 0, 24), hours("2026-03-04", 0, 24));
    expect(await messageOf(text)).toMatch(/^1 whole day is missing.*--gaps skip/);
    expect((await scenarioOf(text, { gaps: "skip" })).dayStarts).toEqual([0, 24]);
    expect((await scenarioOf(text, { gaps: "zero" })).dayStarts).toEqual([0, 24, 48]);
    const block = await scenarioOf(
      lines(
        "Time,2026-03-06,2026-03-09",
        times(24, (hour) => `${clock(60 * hour)},1,2`),
      ),
    );
    expect(block).toMatchObject({ dayStarts: [0, 24], daysApart: false, afterGaps: [24], start: "empty" });
  });

  test.each([
    ["the date of its start", dated(hours("2026-03-02", 22, 26), hours("2026-03-03", 22, 26))],
    [
      "true dates",
      dated(
        hours("2026-03-02", 22, 24),
        hours("2026-03-03", 24, 26),
        hours("2026-03-03", 22, 24),
        hours("2026-03-04", 24, 26),
      ),
    ],
  ])("a day past midnight may go by %s", async (_, text) => {
    expect(await scenarioOf(text)).toMatchObject({
      arrivals: [22, 23, 24, 25, 22, 23, 24, 25],
      dayStarts: [0, 4],
      daysApart: true,
    });
  });

  test("times alone may run past midnight, and round the clock", async () => {
    expect(labelsOf(await forecastOf(lines("Time,Calls", "23:00,1", "00:00,2", "01:00,3")))).toEqual([
      "Day 1 23:00",
      "Day 2 00:00",
      "Day 2 01:00",
    ]);
    expect(
      await scenarioOf(
        lines(
          "Time,Calls",
          times(48, (hour) => `${clock(60 * hour)},5`),
        ),
      ),
    ).toMatchObject({ dayStarts: [0, 24], start: "cyclic" });
  });

  test("a day spelled two ways is one day, and a mistyped one is named", async () => {
    expect(
      (await scenarioOf(dated(hours("monday", 8, 9), hours("Mon.", 9, 10), hours("Monday", 10, 14)))).dayStarts,
    ).toEqual([0]);
    expect(await messageOf(dated(hours("Mondya", 8, 9), hours("Monday", 9, 14)))).toMatch(
      /^The day in row 2 is 'Mondya'/,
    );
  });

  test("one row's odd label does not cut a day in two", async () => {
    expect(await messageOf(dated(hours("Typical", 8, 13), hours("Typcial", 13, 14)))).toMatch(/^The day in row 7/);
  });

  test("weekdays that come round again are further days", async () => {
    expect(
      (await scenarioOf(dated(["Mon", "Tue", "Mon", "Tue"].flatMap((day) => hours(day, 8, 10))))).dayStarts,
    ).toEqual([0, 2, 4, 6]);
  });

  test.each([
    [lines("Time,Calls", "08:00,1", "08:30,2", "09:05,3", "09:30,4", "10:00,5"), /^A4 \(09:05\) is 35 min after A3/],
    [lines("Time,Calls", "08:00-08:30,1", "08:30-09:00,2", "09:00-10:00,3"), /A4 \(09:00\) lasts 1 h/],
    [lines("Time,Calls", "O8:00,1", "08:30,2", "09:00,3"), /^A2 is 'O8:00', which is not a time/],
    [lines("Time,Calls", "08:00,1", "08:30,2", "09:3O,3"), /^A4 is '09:3O'/],
    [lines("Time,Calls", "08:00,1", ",2", "09:00,3", "09:30,4"), /^A3 is blank/],
    [lines("Time,Calls", "opening,1", "08:30,2", "09:00,3"), /^A2 is 'opening'/],
    [lines("Time,Calls", "early,1", "late,2"), /'Time' seems to hold.*--time-column none/],
  ])("a bad time is named (%#)", async (text, message) => expect(await messageOf(text)).toMatch(message));
});

describe("the days on which clocks change", () => {
  test.each([
    ["Europe in spring", [...hours("2026-03-29", 0, 2), ...hours("2026-03-29", 3, 24)], 23, "forward"],
    ["America in spring", [...hours("2026-03-08", 0, 2), ...hours("2026-03-08", 3, 24)], 23, "forward"],
    ["Europe in autumn", [...hours("2026-10-25", 0, 3), ...hours("2026-10-25", 2, 24)], 25, "back"],
    ["America in autumn", [...hours("2026-11-01", 0, 2), ...hours("2026-11-01", 1, 24)], 25, "back"],
  ])("%s is one whole day", async (_, rows, slots, way) => {
    const study = studyFrom(await forecastOf(dated(rows)), { handleTime: 300 });
    expect(study.scenario.arrivals).toEqual(rows.map((row) => Number(row.split(",")[2])));
    expect(study.scenario).toMatchObject({ arrivals: { length: slots }, start: "cyclic", dayStarts: [0] });
    expect(study.reading).toContain(`clocks go ${way}`);
  });

  test("a doubled hour of half-hours stays in its order", async () => {
    const starts = ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00", "03:30"];
    expect((await forecastOf(dated(starts.map((time, slot) => `25.10.2026,${time},${slot}`)))).arrivals).toEqual([
      0, 1, 2, 3, 4, 5, 6,
    ]);
  });

  test("offsets settle it on any date", async () => {
    const stamps = ["01:00:00+03:00", "02:00:00+03:00", "02:00:00+02:00", "03:00:00+02:00"];
    expect(
      (
        await forecastOf(
          lines(
            "When,Calls",
            stamps.map((time, slot) => `2026-10-29T${time},${slot}`),
          ),
        )
      ).arrivals,
    ).toEqual([0, 1, 2, 3]);
  });

  test("the same hole or repeat on another day is a fault", async () => {
    expect(await messageOf(dated(hours("2026-03-22", 0, 2), hours("2026-03-22", 3, 24)))).toMatch(/^02:00 is missing/);
    expect(await messageOf(dated(hours("2026-10-18", 0, 3), hours("2026-10-18", 2, 24)))).toMatch(
      /^A time occurs twice/,
    );
  });
});

describe("what is ambiguous", () => {
  const list = (...values) =>
    lines(
      "Time;Calls",
      values.map((value, slot) => `${clock(480 + 30 * slot)};${value}`),
    );

  test.each([
    ["1,234", list("1,234", "1,456"), "decimal", { point: [1234, 1456], comma: [1.234, 1.456] }],
    ["1.234 among semicolons", list("1.234", "1.456"), "decimal", { point: [1.234, 1.456], comma: [1234, 1456] }],
    [
      "two columns of arrivals",
      lines("Time,Forecast calls,Actual calls", "08:00,1,2", "08:30,3,4"),
      "arrivalsColumn",
      { "Forecast calls": [1, 3], "Actual calls": [2, 4] },
    ],
    [
      "answered and abandoned",
      lines("Time,ACD Calls,Aban Calls", "08:00,10,2", "08:30,30,4"),
      "arrivalsColumn",
      { "ACD Calls+Aban Calls": [12, 34], "ACD Calls": [10, 30] },
    ],
    [
      "days with two figures each",
      lines(",Mon,,Tue,", "Time,Forecast,Offered,Forecast,Offered", "08:00,1,2,3,4", "08:30,5,6,7,8"),
      "arrivalsColumn",
      { Forecast: [1, 5, 3, 7], Offered: [2, 6, 4, 8] },
    ],
    [
      "day or month first",
      dated(hours("01/02/2026", 8, 10), hours("02/01/2026", 9, 11)),
      "dateOrder",
      { "day-first": [9, 10, 8, 9], "month-first": [8, 9, 9, 10] },
    ],
    [
      "times that start again",
      lines("Time,Calls", "08:00,1", "08:30,2", "08:00,3", "08:30,4"),
      "repeats",
      { add: [4, 6], follow: [1, 2, 3, 4] },
    ],
    [
      "queues under a merged time",
      lines("Time,Skill,Calls", "08:00,A,1", ",B,2", "08:30,A,3", ",B,4"),
      "only",
      { "Skill=A": [1, 3], "Skill=B": [2, 4] },
    ],
  ])("%s is a question, and each answer works", async (_, text, choice, answers) => {
    const [question] = (await refusalOf(() => forecastOf(text))).questions;
    expect(question.choice).toBe(choice);
    expect(question.candidates.map(({ value }) => value)).toEqual(Object.keys(answers));
    for (const [value, arrivals] of Object.entries(answers))
      expect((await forecastOf(text, { [choice]: value })).arrivals).toEqual(arrivals);
  });

  test.each([
    [list("42.5", "1,234"), [42.5, 1234]],
    [list("42,5", "1.234"), [42.5, 1234]],
    [list("42,5", "1,234"), [42.5, 1.234]],
    [list("609", "1,050", "1,371"), [609, 1050, 1371]],
    [list("609", "1.050", "1.371"), [609, 1050, 1371]],
    [list("1 050,5", "1'371"), [1050.5, 1371]],
  ])("other cells can settle a separator (%#)", async (text, arrivals) =>
    expect((await forecastOf(text)).arrivals).toEqual(arrivals),
  );

  test("two queues of 24 hours are not two days", async () => {
    const day = (label) => times(24, (hour) => `${label}${clock(60 * hour)},5`);
    expect(await messageOf(lines("Queue,Time,Calls", day("Sales,"), day("Billing,")))).toContain("--only Queue=Sales");
    expect(await messageOf(lines("Time,Calls", day(""), "Billing", day("")))).toContain("--repeats follow");
  });

  test("added rows take the handle time of their arrivals together", async () => {
    const forecast = await forecastOf(
      lines("Time,Queue,Calls,AHT", "08:00,A,10,100", "08:00,B,30,300", "08:30,A,0,", "08:30,B,5,200"),
      { repeats: "add" },
    );
    expect(forecast.handleTime.seconds).toEqual([250, 200]);
  });

  test("a row that totals the queues is not added to them", async () => {
    const forecast = await forecastOf(lines("Time,Queue,Calls", "08:00,A,1", "08:00,B,2", "08:00,Total,3"), {
      repeats: "add",
    });
    expect(forecast).toMatchObject({ arrivals: [3], warnings: [expect.stringContaining("row 4")] });
  });

  test("one handle time of hours among minutes is named", async () => {
    const forecast = await forecastOf(lines("Time,Calls,AHT", "08:00,9,0:03:10", "08:30,9,3:00:00", "09:00,9,0:03:20"));
    expect((await refusalOf(() => studyFrom(forecast))).message).toMatch(/^C3 .*3 h/);
  });

  test("an unquoted comma in a number never shifts the columns", async () => {
    expect(await messageOf(lines("Time,Calls,AHT", "08:00,900,230", "08:30,1,234,235"))).toMatch(/^Row 3 .* 4 values/);
  });

  test("small handle times without a unit are a question", async () => {
    const text = lines("Time,Calls,AHT", "08:00,9,3.5", "08:30,9,4");
    expect((await refusalOf(async () => studyFrom(await forecastOf(text)))).message).toContain(
      "--handle-time-unit minutes",
    );
    expect((await forecastOf(text, { handleTimeUnit: "minutes" })).handleTime.seconds).toEqual([210, 240]);
  });

  test("talk and wrap-up are offered as a sum", async () => {
    const text = lines("Time,Calls,Avg ACD Time,Avg ACW Time", "08:00,9,3:05,:45", "08:30,9,3:10,:30");
    const [{ candidates }] = (await refusalOf(async () => studyFrom(await forecastOf(text)))).questions;
    expect((await forecastOf(text, { handleTimeColumn: candidates[0].value })).handleTime.seconds).toEqual([230, 220]);
  });
});
