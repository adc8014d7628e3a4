import { readForecast } from "../../src/input/forecast/forecast.ts";
import { fixture, forecastOf, gridOf, refusalOf, selectionOf, studyFrom, workbookOf } from "./support.ts";

const ARRIVALS = [42.5, 88, 131, 176.5, 190, 184, 171, 160, 122.5, 118, 139, 151];
const HANDLE_TIMES = [230, 235, 245, 250, 255, 250, 245, 240, 225, 230, 240, 245];

const selection = async (name) => selectionOf((await gridOf(fixture(name))).values, name === "semicolons.csv");

describe.each([
  ["a file", (name, choices?) => forecastOf(fixture(name), choices)],
  ["a selection", async (name, choices?) => readForecast(await selection(name), choices, "flag")],
  ["an .xlsx", async (name, choices?) => forecastOf(workbookOf({ Data: await selection(name) }), choices)],
  ["an .xls", async (name, choices?) => forecastOf(workbookOf({ Data: await selection(name) }, "xls"), choices)],
])("as %s", (_, read) => {
  test.each(["clean.csv", "title-and-total.csv", "semicolons.csv", "phone-system-report.csv", "slots-across.tsv"])(
    "%s is twelve half-hours from 08:00",
    async (name) => {
      const { scenario, calendar, reading } = studyFrom(await read(name));
      expect(scenario).toMatchObject({
        arrivals: ARRIVALS,
        handleTime: HANDLE_TIMES,
        slotSeconds: 1800,
        start: "empty",
        dayStarts: [0],
      });
      expect(calendar.timeOfDay[0]).toBe(8 * 3600);
      expect(reading).toMatch(/^12 half-hours from 08:00; arrivals from '.+'; handle time from '.+', (in|as) /);
    },
  );

  test("days-across.csv is three days apart", async () => {
    const { scenario, calendar } = studyFrom(await read("days-across.csv"), { handleTime: 240 });
    expect(scenario).toMatchObject({
      arrivals: [...ARRIVALS, ...ARRIVALS, ...ARRIVALS],
      dayStarts: [0, 12, 24],
      daysApart: true,
    });
    expect(calendar.dayNames).toHaveLength(3);
  });

  test("missing-slot.csv names 10:30, and reads it as no arrivals when told to", async () => {
    const { message } = await refusalOf(() => read("missing-slot.csv"));
    expect(message).toMatch(/^10:30 is missing.*--gaps zero/);
    expect((await read("missing-slot.csv", { gaps: "zero" })).arrivals).toEqual(ARRIVALS.with(5, 0));
  });

  test("two-queues.csv names the queue column, and each way out works", async () => {
    const { message, questions } = await refusalOf(() => read("two-queues.csv"));
    expect(message).toMatch(/Each time occurs twice.*'queue'.*--only queue=Sales.*--repeats add/);
    expect(questions[0].candidates.map(({ label }) => label)).toEqual(["Sales", "Billing"]);
    expect((await read("two-queues.csv", { only: questions[0].candidates[1].value })).arrivals).toEqual(ARRIVALS);
    const added = await read("two-queues.csv", { repeats: "add" });
    expect(added.arrivals).toEqual(ARRIVALS.map((count) => 2 * count));
    expect(added.handleTime.seconds).toEqual(HANDLE_TIMES);
  });

  test("bad-cell.csv names B5 and its content", async () => {
    expect((await refusalOf(() => read("bad-cell.csv"))).message).toMatch(/^B5 .*'#N\/A'/);
  });
});

test("handle times that Excel took for hours are read as minutes, and the study says so", async () => {
  const study = studyFrom(readForecast(await selection("phone-system-report.csv")));
  expect(study.reading).toContain("'Avg Handle Time', as mm:ss");
  expect(study.warnings).toEqual([expect.stringMatching(/3 h 50 min.*3 min 50 s.*--handle-time-unit h:mm/)]);
  const asHours = studyFrom(readForecast(await selection("phone-system-report.csv"), { handleTimeUnit: "h:mm" }));
  expect(asHours.scenario.handleTime[0]).toBe(230 * 60);
});

test("a selection's messages name the true cell, in the pane's words", async () => {
  const moved = async (name) => readForecast({ ...(await selection(name)), firstRow: 10, firstColumn: 2 });
  expect((await refusalOf(() => moved("bad-cell.csv"))).message).toMatch(/^D15 /);
  expect((await refusalOf(() => moved("missing-slot.csv"))).message).toMatch(/Set Gaps to 'Read as no arrivals'\.$/);
});

test("each control says what was chosen, and making that choice changes nothing", async () => {
  for (const name of ["phone-system-report.csv", "slots-across.tsv", "days-across.csv", "semicolons.csv"]) {
    const forecast = await forecastOf(fixture(name));
    for (const { choice, chosen, candidates } of Object.values(forecast.controls)) {
      if (chosen !== "") expect(candidates.map(({ value }) => value)).toContain(chosen);
      const again = await forecastOf(fixture(name), { [choice]: chosen });
      expect([again.slots, again.arrivals, again.handleTime?.seconds]).toEqual([
        forecast.slots,
        forecast.arrivals,
        forecast.handleTime?.seconds,
      ]);
    }
  }
  const corrected = await forecastOf(fixture("phone-system-report.csv"), { arrivalsColumn: "calls answered" });
  expect(corrected.arrivals[0]).toBe(40);
});
