import { forecastOf, labelsOf, lines, refusalOf, selectionOf, studyFrom } from "./support.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";

const TIMES = ["08:00", "08:30", "09:00"];
const CALLS = [42, 68, 95, 43, 69, 96];
const AHT = [250, 275, 240, 251, 276, 241];

const rowsOf = (values, times = TIMES) => times.map((time, slot) => `${time},${values[slot]},${values[slot + 3]}`);
const across = (corner, values, days = "Mon,Tue", times = TIMES) => [`${corner},${days}`, ...rowsOf(values, times)];
const down = (corner, values) => [`${corner},${TIMES}`, `Mon,${values.slice(0, 3)}`, `Tue,${values.slice(3)}`];
const beside = (left, right) => left.map((row, index) => `${row},,${right[index]}`);

describe.each([
  ["under titles", lines("Calls", across("Time", CALLS), "", "AHT", across("Time", AHT))],
  ["named in their corners", lines(across("Volume", CALLS), "Total,205,208", "", across("AHT (s)", AHT))],
  ["with the AHT first", lines("AHT", across("Time", AHT), "", "Calls", across("Time", CALLS))],
  ["with the calls untitled", lines(across("Time", CALLS), "", "AHT", across("Time", AHT))],
  ["with a third block", lines(across("Time", CALLS), across("AHT", AHT), across("Abandoned", [1, 2, 3, 4, 5, 6]))],
  ["side by side", lines(beside(across("Calls", CALLS), across("AHT", AHT)))],
  ["one day per row, under titles", lines("Calls", down("Day", CALLS), "", "AHT", down("Day", AHT))],
  ["one day per row, named in their corners", lines(down("Calls", CALLS), "", down("AHT", AHT))],
])("blocks of calls and AHT %s", (_, text) => {
  const expected = { arrivals: CALLS, handleTime: { seconds: AHT }, warnings: [] };
  test("as a file", async () => expect(await forecastOf(text)).toMatchObject(expected));
  test("as a selection", () => {
    expect(readForecast(selectionOf(text.split("\n").map((row) => row.split(","))))).toMatchObject(expected);
  });
});

test("each block of dates is read under its own dates, titled or not", async () => {
  const weeks = [across("Time", CALLS, "16/03/2026,17/03/2026"), across("Time", AHT, "23/03/2026,24/03/2026")];
  for (const titles of [
    ["Week 1", "Week 2"],
    ["Call forecast", ""],
    ["", "Forecast"],
  ]) {
    const forecast = await forecastOf(lines(titles[0], weeks[0], "", titles[1], weeks[1]));
    expect([forecast.arrivals, labelsOf(forecast)[6]]).toEqual([[...CALLS, ...AHT], "23/03/2026 08:00"]);
  }
});

test("a bad cell in a lower block is named by its true address", async () => {
  const text = lines(across("Calls", CALLS), "", across("AHT", [250, 275, 240, 251, "long", 241]));
  expect((await forecastOf(text)).handleTimeProblem.reason).toMatch(/^C8 \('Tue AHT'\) is 'long'/);
});

test("a lone block's title can make it people required or an hourly rate, but not staff", async () => {
  const titled = (title) => forecastOf(lines(title, across("Time", CALLS)));
  expect(await titled("Agents required")).toMatchObject({ arrivals: null, required: CALLS });
  expect(await titled("Calls per hour")).toMatchObject({ arrivals: CALLS, hourlyRate: true });
  expect(await titled("Staffing plan")).toMatchObject({ arrivals: CALLS, staff: null });
});

test("two queues with the same days are not read as further days", async () => {
  const text = lines("Sales", down("Day", CALLS), "", "Billing", down("Day", AHT));
  expect((await refusalOf(() => forecastOf(text))).message).toMatch(/'Sales' and 'Billing'/);
  expect((await forecastOf(text, { arrivalsColumn: "Billing" })).arrivals).toEqual(AHT);
});

test("handle times for only some days are reported", async () => {
  const text = lines("Calls", across("Time", CALLS), across("AHT", AHT), across("Calls", CALLS, "Wed,Thu"));
  expect((await forecastOf(text)).warnings).toEqual([expect.stringMatching(/^Left out.*'Mon AHT' and 'Tue AHT'/)]);
});

const LATER = ["09:00", "09:30", "10:00"];
test.each([
  [lines(across("Calls", CALLS), across("AHT", AHT, "Mon,Tue", LATER)), /A2 and A6 have different times/],
  [lines(beside(across("Calls", CALLS), across("AHT", AHT, "Mon,Tue", LATER))), /E2 and A2 hold different times/],
  [
    lines("Monday", across("Time", CALLS, "Calls,AHT"), "Tuesday", across("Time", CALLS, "AHT,Calls")),
    /B7 is 'AHT', but B2 is 'Calls'/,
  ],
])("tables that do not line up are refused: %#", async (text, message) => {
  expect((await refusalOf(() => forecastOf(text))).message).toMatch(message);
});

describe("number formats", () => {
  const formatted = (calls, handleTime) => {
    const grid = selectionOf([
      ["Time", "Calls", "AHT"],
      ["08:00", "0.25", "12"],
      ["09:00", "0.75", "15"],
    ]);
    for (const row of [1, 2]) grid.formats[row] = ["h:mm", calls, handleTime];
    return readForecast(grid);
  };

  test("shares of a day are not arrivals", () => {
    expect(() => formatted("0.0%", "General")).toThrow(/^B2 .* shows as a percentage/);
  });

  test.each(['0 "min"', "0\\ \\m\\i\\n"])("%s gives handle times their unit", (format) => {
    expect(formatted("General", format).handleTime.seconds).toEqual([720, 900]);
  });
});

describe("phone system reports", () => {
  const [offered, handled, seconds] = [
    [42, 68, 120, 25],
    [40, 66, 110, 25],
    [250, 260, 240, 231],
  ];
  const report = (header, cells) =>
    lines(
      `Interval,Offered,${header}`,
      offered.map((calls, slot) => `${8 + slot}:00,${calls},${cells(slot)}`),
    );
  const handleTimes = async (...given) => studyFrom(await forecastOf(...given)).scenario.handleTime;

  test("a total handle time is divided by the calls handled", async () => {
    const text = report("Handled,Total Handle Time", (slot) => [handled[slot], handled[slot] * seconds[slot]]);
    expect(await handleTimes(text)).toEqual(seconds);
    expect((await forecastOf(text)).reading).toMatch(/totals, divided by 'Handled'/);
  });

  test("totals that are not headed as such are asked about", async () => {
    const totals = offered.map((calls, slot) => calls * seconds[slot]);
    const text = report("Handle Time", (slot) => totals[slot]);
    expect((await refusalOf(() => handleTimes(text))).message).toMatch(/as totals do.*--handle-time-per slot/);
    expect(await handleTimes(text, { handleTimePer: "slot" })).toEqual(seconds);
    expect(await handleTimes(text, { handleTimePer: "arrival" })).toEqual(totals);
  });

  test.each(["Handle Time,Average Handle Time", "DMC,DMT"])("of %s, the second is the handle time", async (header) => {
    expect(await handleTimes(report(header, (slot) => [200, seconds[slot]]))).toEqual(seconds);
  });

  test("a slot in which nobody was answered takes the mean handle time", async () => {
    const text = lines("Interval,Offered,Answered,AHT", "07:00,1,0,00:00:00", "08:00,10,9,200", "09:00,30,30,300");
    expect(await handleTimes(text)).toEqual([275, 200, 300]);
    expect((await refusalOf(() => handleTimes(text.replace("1,0,", "1,1,")))).message).toMatch(/^D2/);
  });

  test("staff hours are not people, but scheduled agents are", async () => {
    expect((await forecastOf(report("Staff Hours", () => 7))).staff).toBeNull();
    expect((await forecastOf(report("Sched Open", () => 7))).staff).toEqual([7, 7, 7, 7]);
  });

  test("a pivot table's hours are the totals of the minutes under them", async () => {
    const text =
      "Row Labels,Sum of Calls\n8 AM,11\n:00,4\n:30,7\n9 AM,17\n:00,9\n:30,8\n10 AM,5\n:00,5\nGrand Total,33";
    const forecast = await forecastOf(text);
    expect([forecast.arrivals, forecast.slots.slotSeconds]).toEqual([[4, 7, 9, 8, 5], 1800]);
  });

  test("a row of units belongs to the header", async () => {
    const { reading } = await forecastOf("Time,Calls,AHT\nhh:mm,#,min\n08:00,40,4\n09:00,50,5");
    expect(reading).toMatch(/arrivals from 'Calls #'.*in minutes/);
  });

  test("a list of single calls is told from a forecast", async () => {
    const calls = ["00:04", "01:17", "01:52", "04:40", "07:09", "07:31", "11:02", "12:45"];
    const text = lines(
      "Start time,Calls",
      calls.map((time) => `08:${time},1`),
    );
    expect((await refusalOf(() => forecastOf(text))).message).toMatch(/list of single calls/);
  });
});
