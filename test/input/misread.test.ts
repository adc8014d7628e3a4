import { readFileSync } from "node:fs";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { AHT, CALLS, MENDED, PERCENT, READ, REFUSED, at, file } from "./misreadKinds.ts";
import { fixture, forecastOf, gridOf, lines, refusalOf, selectionOf, studyFrom, workbookOf } from "./support.ts";

const near = (values) => values.map((value) => (value === null ? expect.any(Number) : expect.closeTo(value, 2)));
const study = async (content, choices: any = {}) =>
  studyFrom(await forecastOf(content, choices), { handleTime: choices.handleTime });

const EXPECTED = JSON.parse(readFileSync("test/fixtures/inputs/misread/expected.json", "utf8"));

describe.each<any>(EXPECTED)("$fault", ({ file: name, flags, arrivals, handleTime, refuse, firstStart }) => {
  const camelCase = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const choices = Object.fromEntries(
    flags.flatMap((flag, index) => (index % 2 ? [] : [[camelCase(flag), flags[index + 1]]])),
  );
  const read = (more = {}) => study(fixture(`misread/${name}`), { ...choices, ...more });

  test(name, async () => {
    const isAsked = name === "hold-count.csv";
    const refusal = isAsked || !arrivals ? await refusalOf(read) : null;
    if (refusal) expect(refusal.message).toMatch(new RegExp(refuse));
    if (!arrivals) return;
    const { scenario, calendar } = await read(
      isAsked ? { handleTimeColumn: refusal.questions[0].candidates[0].value } : {},
    );
    expect(scenario.arrivals).toEqual(arrivals);
    if (handleTime) expect(scenario.handleTime).toEqual(near(handleTime));
    if (firstStart) expect(calendar.timeOfDay[0]).toBe(3600 * parseInt(firstStart));
  });
});

describe.each<any>(Object.entries(READ))(
  "%s",
  (_, [text, { arrivals = CALLS, handleTime = AHT, warning, choices }]) => {
    const expectRight = (forecast) => {
      const { scenario, calendar, warnings } = studyFrom(forecast, handleTime ? {} : { handleTime: 240 });
      expect(scenario.arrivals).toEqual(near(arrivals));
      if (handleTime) expect(scenario.handleTime).toEqual(near(handleTime));
      expect(calendar.timeOfDay[0]).toBe(9 * 3600);
      expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
    };
    test("reads as a file", async () => expectRight(await forecastOf(text, choices)));
    test("reads as a selection", async () => {
      // Excel takes out the marks between thousands.
      const { values } = await gridOf(text.replace(";2.000", ";2000").replace(/"(\d+),(\d+)"/g, "$1$2"));
      expectRight(readForecast(selectionOf(values), choices, "flag"));
    });
  },
);

test.each(Object.entries(MENDED))("%s is asked about, and the first remedy mends it", async (_, text) => {
  const [{ choice, candidates }] = (await refusalOf(() => study(text))).questions;
  const { scenario, calendar } = await study(text, { [choice]: candidates[0].value });
  expect([scenario.arrivals, scenario.handleTime, calendar.timeOfDay[0]]).toEqual([CALLS, near(AHT), 9 * 3600]);
});

test.each<any>(Object.entries(REFUSED))("%s is refused without false remedies", async (_, [text, message]) =>
  expect((await refusalOf(() => study(text))).message).toMatch(message),
);

test("every column of figures that is not used is named", async () => {
  const text = file("Time,Calls,Answered,ASA,AHT,Zeta,Queue", (t, c, h) => [t, c, c - 1, "0:12", h, 7, "Main"]);
  expect(await forecastOf(text)).toMatchObject({
    reading: expect.stringMatching(/; 'Zeta', 'Answered' and 'ASA' not used$/),
    warnings: [],
  });
});

test("a daily volume can be typed, for all days or for each", async () => {
  const text = file("Time,Mon,Tue", (t, c, h, i) => [t, `${PERCENT[i]}%`, `${PERCENT[i]}%`]);
  const firsts = async (dailyVolume) =>
    (await forecastOf(text, { dailyVolume })).arrivals.filter((_, slot) => slot % 8 === 0);
  expect([await firsts("500"), await firsts("500;1000")]).toEqual([
    [35, 35],
    [35, 70],
  ]);
  expect((await refusalOf(() => firsts("1;2;3"))).message).toMatch(/one for each of the 2 days/);
});

test("a running total that is chosen as the arrivals is read by its steps", async () => {
  const text = lines("Time,Calls so far", "08:00,40", "08:30,130", "09:00,180");
  expect((await forecastOf(text, { arrivalsColumn: "B" })).arrivals).toEqual([40, 90, 50]);
});

test("two averages are never added up", async () => {
  const text = file("Time,Calls,Sales AHT,Billing AHT,Billing calls", (t, c, h) => [t, c, h, h, c]);
  const messageFor = async (choices) => (await refusalOf(() => study(text, choices))).message;
  expect(await messageFor({ arrivalsColumn: "B", handleTimeColumn: "C+D" })).toMatch(/would add up averages/);
});

test("where another fault blocks every remedy, that fault is named", async () => {
  const text = lines("Time,Calls", "08:00,5", "08:30,#N/A", "09:00,5", "10:00,5");
  expect((await refusalOf(() => forecastOf(text))).message).toMatch(/^09:30 is missing.*Mend this first: B3/);
});

describe("handle times on another sheet", () => {
  const sheet = (text) => selectionOf(text.split("\n").map((row) => row.split(",")));
  const book = (sheets) =>
    workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, sheet(text)])));
  const handleTimes = async (sheets, choices?) => (await study(book(sheets), choices)).scenario.handleTime;
  const LONGER = AHT.map((seconds) => seconds + 60);
  const list = file("Time,Calls", (t, c) => [t, c]);
  const block = file("Time,Mon,Tue", (t, c) => [t, c, c]);
  const times = file("Time,Mon,Tue", (t, c, h) => [t, h, h + 60]);

  // prettier-ignore
  test.each<any>([
    ["first in the book, in minutes, with the days turned round", { "TMO (min)": file("Hora,Tue,Mon", (t, c, h) => [t, h / 60 + 1, h / 60]), Llamadas: block }, [...AHT, ...LONGER]],
    ["known by a title, with one day per row", { Sheet1: block, Sheet2: lines("Average handle time", `Day,${AHT.map((_, slot) => at(slot))}`, `Mon,${AHT}`, `Tue,${LONGER}`) }, [...AHT, ...LONGER]],
    ["one day's, for every day", { Volume: block, Inputs: file("Interval,AHT", (t, c, h) => [t, h]) }, [...AHT, ...AHT]],
    ["by weekday, for dates", { Volume: block.replace("Mon,Tue", "2026-03-03,2026-03-09"), AHT: times }, [...LONGER, ...AHT]],
    ["in a longer list, newest first", { Volume: list, AHT: lines("Time,Seconds", "13:00,999", AHT.map((h, slot) => `${at(slot)},${h}`).toReversed()) }, AHT],
  ])("%s", async (_, sheets, expected) => expect(await handleTimes(sheets)).toEqual(near(expected)));

  test("queues in columns or in rows are weighted", async () => {
    const inColumns = {
      Calls: file("Time,Sales,Billing", (t, c) => [t, c, 3 * c]),
      AHT: file("Time,Billing,Sales", (t, c, h) => [t, h + 10, h - 30]),
    };
    expect(await handleTimes(inColumns, { arrivalsColumn: "B+C" })).toEqual(near(AHT));
    const inRows = {
      Calls: file("Time,Queue,Calls", (t, c) => [t, "Sales", `${c}\n${t}`, "Billing", 3 * c]),
      AHT: file("Time,Queue,AHT", (t, c, h) => [t, "Billing", `${h + 10}\n${t}`, "Sales", h - 30]),
    };
    expect(await handleTimes(inRows, { repeats: "add" })).toEqual(near(AHT));
  });

  test("each queue's sheet goes with its own handle times", async () => {
    const sheets = {
      Sales: block,
      Billing: block,
      "Sales AHT": times.replace("Mon,Tue", "Tue,Mon"),
      "Billing AHT": times,
    };
    expect(await handleTimes(sheets, { sheet: "Billing" })).toEqual([...AHT, ...LONGER]);
  });

  test("a sheet that does not say what it holds is offered, unless it holds calls", async () => {
    const sheets = { A: block, B: block, C: times };
    expect((await refusalOf(() => handleTimes(sheets, { sheet: "A" }))).message).toMatch(
      /Use --handle-time-sheet C\.$/,
    );
    expect(await handleTimes(sheets, { sheet: "A", handleTimeSheet: "C" })).toEqual([...AHT, ...LONGER]);
  });

  test("a missing slot and a bad cell are named", async () => {
    const messageWith = async (text) => (await refusalOf(() => handleTimes({ Calls: block, AHT: text }))).message;
    expect(await messageWith(times.replace(/\n09:30.*/, ""))).toMatch(/sheet 'AHT'.*none for Mon 09:30/);
    expect(await messageWith(times.replace("348", "long"))).toMatch(/^AHT!C3 .*'long'/);
  });
});
