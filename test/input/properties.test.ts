import fc from "fast-check";
import { readCells } from "../../src/input/cells/cells.ts";
import { parseDuration } from "../../src/input/values/durations.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { OPTIONS } from "../../src/input/options/options.ts";
import { parseTimeOfDay } from "../../src/input/values/times.ts";
import { formulaStaff } from "../../src/ttga/formula.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { clock, forecastOf, selectionOf, studyFrom, times, workbookOf } from "./support.ts";

// For a longer hunt: FUZZ_SEED=7 FUZZ_TIMES=20 npx jest test/input/properties
const SEED = Number(process.env.FUZZ_SEED ?? 6);
const MORE = Number(process.env.FUZZ_TIMES ?? 1);

const twelveHour = (minutes) =>
  `${Math.floor(minutes / 60) % 12 || 12}:${clock(minutes).slice(3)} ${minutes % 1440 < 720 ? "AM" : "PM"}`;
const TIME_FORMS = {
  clock,
  seconds: (minutes) => `${clock(minutes)}:00`,
  twelveHour,
  military: (minutes) => clock(minutes).replace(":", ""),
  range: (minutes, slot) => `${clock(minutes)}-${clock(minutes + slot)}`,
  twelveHourRange: (minutes, slot) => `${twelveHour(minutes)} - ${twelveHour(minutes + slot)}`,
};
const DURATION_FORMS = {
  seconds: (seconds) => ["AHT", String(seconds)],
  minutes: (seconds) => ["Handle time (min)", String(seconds / 60)],
  "mm:ss": (seconds) => ["Avg Handle Time", clock(seconds)],
  "h:mm:ss": (seconds) => ["TMO", `0:${clock(seconds)}`],
  units: (seconds) => ["Bearbeitungszeit", `${Math.floor(seconds / 60)}m ${seconds % 60}s`],
};
const DATE_FORMS = {
  iso: (day) => `2026-03-${day}`,
  american: (day) => `3/${day}/2026`,
  dotted: (day) => `${day}.03.2026`,
  named: (day) => `${day} Mar 2026`,
};
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  windows: (text) => Buffer.from(text, "latin1"),
};

const oneOf = (forms) => fc.constantFrom(...Object.keys(forms));
const forecasts = fc.record({
  days: fc.integer({ min: 1, max: 3 }),
  slot: fc.constantFrom(15, 30, 60),
  firstHour: fc.integer({ min: 0, max: 11 }),
  slots: fc.array(
    fc.record({
      calls: fc.integer({ min: 0, max: 2500 }),
      seconds: fc.integer({ min: 5, max: 40 }).map((steps) => 15 * steps),
    }),
    { minLength: 4, maxLength: 12 },
  ),
});
const forms = fc.record({
  time: oneOf(TIME_FORMS),
  duration: oneOf(DURATION_FORMS),
  date: oneOf(DATE_FORMS),
  encoding: oneOf(ENCODINGS),
  timeHeader: fc.constantFrom("start", "Time", "INTERVAL", "Uhrzeit", "Heure"),
  callsHeader: fc.constantFrom("arrivals", "Calls Offered", "VOLUME", "Anrufe", "Appels reçus", "Llamadas"),
  days: fc.constantFrom("two columns", "one column", "block"),
  medium: fc.constantFrom(",", ";", "\t", "|", "selection", "xlsx"),
  across: fc.boolean(),
  newestFirst: fc.boolean(),
  title: fc.boolean(),
  total: fc.boolean(),
  extras: fc.boolean(),
  blankRow: fc.boolean(),
  decimalComma: fc.boolean(),
  thousands: fc.boolean(),
  separatorLine: fc.boolean(),
});

const callsOn = (day, { calls }) => calls + day + 0.5;

function tableOf({ days, slot, firstHour, slots }, form) {
  const isText = form.medium.length === 1;
  const marked = (text) =>
    isText && form.decimalComma ? text.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : text;
  const count = (number) => marked(number.toLocaleString("en-US", { useGrouping: isText && form.thousands }));
  const time = (index) => TIME_FORMS[form.time](firstHour * 60 + index * slot, slot);
  const date = (day) => DATE_FORMS[form.date](16 + day);
  const duration = ({ seconds }) => marked(DURATION_FORMS[form.duration](seconds)[1]);
  const [durationHeader] = DURATION_FORMS[form.duration](0);
  const when = (day, clockText) => (form.days === "one column" ? [`${day} ${clockText}`] : [day, clockText]);
  const isBlock = form.days === "block" && days > 1;
  const header = isBlock
    ? [form.timeHeader, ...times(days, date), durationHeader]
    : [...when("Date", form.timeHeader), form.callsHeader, durationHeader];
  let rows = isBlock
    ? slots.map((one, index) => [time(index), ...times(days, (day) => count(callsOn(day, one))), duration(one)])
    : times(days, (day) =>
        slots.map((one, index) => [...when(date(day), time(index)), count(callsOn(day, one)), duration(one)]),
      ).flat();
  if (form.newestFirst) rows.reverse();
  if (form.extras) {
    header.push("Service level %", "Notes");
    rows = rows.map((row, index) => [...row, "80%", index === 1 ? "=1+1" : ""]);
  }
  if (form.blankRow) rows.splice(2, 0, []);
  if (form.total)
    rows.push(
      header.map((name, column) =>
        column === 0 ? "Total" : name === form.callsHeader || /2026/.test(name) ? "99999" : "",
      ),
    );
  const table = [header, ...rows];
  const turned = form.across ? header.map((_, column) => table.map((row) => row[column] ?? "")) : table;
  return form.title ? [["Call forecast, week 12"], [], ...turned] : turned;
}

function readAs(table, { medium, encoding, separatorLine }) {
  if (medium === "selection") return readForecast(selectionOf(table));
  if (medium === "xlsx") return forecastOf(workbookOf({ Data: selectionOf(table) }));
  const rows = table.map((row) => row.map((text) => (text.includes(medium) ? `"${text}"` : text)).join(medium));
  return forecastOf(ENCODINGS[encoding]([...(separatorLine ? [`sep=${medium}`] : []), ...rows].join("\r\n")));
}

test("one forecast gives one plan, in whatever form it is written", async () => {
  await fc.assert(
    fc.asyncProperty(forecasts, forms, async (forecast, form) => {
      const { days, slot, slots, firstHour } = forecast;
      const expected = scenarioOf({
        arrivals: times(days, (day) => slots.map((one) => callsOn(day, one))).flat(),
        handleTime: times(days, () => slots.map(({ seconds }) => seconds)).flat(),
        slotSeconds: slot * 60,
        dayStarts: times(days, (day) => day * slots.length),
        daysApart: days > 1,
        targetWait: 20,
        patience: 180,
      });
      const { scenario, calendar } = studyFrom(await readAs(tableOf(forecast, form), form));
      expect(scenario).toEqual(expected);
      expect(calendar.timeOfDay[0]).toBe(firstHour * 3600);
      if (days === 1) expect(formulaStaff(scenario, 0.8)).toEqual(formulaStaff(expected, 0.8));
    }),
    { seed: SEED, numRuns: 150 * MORE },
  );
});

describe("whatever comes in, out comes a result or one of our own messages", () => {
  const pieces = fc.constantFrom(
    ..."0 1 5 12 30 59 2026 999999999999 : . , - / % = ; + e h m s T Z AM pm min Mar Mon".split(" "),
    " ",
    '"',
    "\n",
  );
  const texts = fc.oneof(
    fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary", maxLength: 6 }),
  );
  const words = fc.constantFrom(
    ..."Time Calls AHT staff required Date queue Total Mon Tue 08:00 08:30 09:00 23:30 00:00 2026-03-29 1/2/2026 3:50 1,234 #N/A".split(
      " ",
    ),
    "",
    "",
  );
  const values = fc.oneof(texts, fc.double(), fc.nat(300), fc.boolean(), fc.constant(null));
  const expectSound = ({ scenario, calendar }) => {
    expect(scenario.arrivals.every((count) => Number.isFinite(count) && count >= 0)).toBe(true);
    expect(scenario.handleTime.every((seconds) => Number.isFinite(seconds) && seconds > 0)).toBe(true);
    expect(calendar.timeOfDay.every((seconds) => seconds >= 0 && seconds < 86_400)).toBe(true);
    expect([scenario.handleTime.length, calendar.day.length]).toEqual([
      scenario.arrivals.length,
      scenario.arrivals.length,
    ]);
    expect(scenario.slotSeconds).toBeGreaterThan(0);
  };
  const soundOrRefused = async (work, longest = 2000) => {
    try {
      expectSound(await work());
    } catch (error) {
      if (error.name !== "InputError") throw error;
      expect(error.message).not.toMatch(/undefined|NaN|\[object/);
      expect(error.message.length).toBeLessThan(longest);
    }
  };

  test("durations and times", () => {
    const check = (value) => {
      expect(Number.isNaN(parseDuration(value)?.seconds)).toBe(false);
      const time = parseTimeOfDay(value) ?? 0;
      expect(time >= 0 && time <= 86_400).toBe(true);
    };
    fc.assert(fc.property(values, check), { seed: SEED, numRuns: 600 * MORE });
  });

  test("worksheet arguments and options", async () => {
    const matrices = fc.array(fc.array(fc.oneof(values, fc.object({ maxDepth: 0 })), { maxLength: 2 }), {
      maxLength: 3,
    });
    const pairs = fc.array(fc.tuple(fc.constantFrom(...OPTIONS.map(({ name }) => name)), values), { maxLength: 2 });
    const names = fc.constantFrom(
      "arrivals",
      "handleTime",
      "targetWait",
      "serviceLevel",
      "staff",
      "patience",
      "slotMinutes",
      "options",
    );
    const base = { arrivals: [[10], [20]], handleTime: 300, targetWait: 20, serviceLevel: 80 };
    const check = (options, name, argument) =>
      soundOrRefused(() => readCells({ ...base, options, [name]: argument }).study, 255);
    await fc.assert(fc.asyncProperty(pairs, names, fc.oneof(values, matrices), check), {
      seed: SEED,
      numRuns: 600 * MORE,
    });
  });

  const choices = fc.record(
    {
      gaps: fc.constantFrom("zero", "skip"),
      repeats: fc.constantFrom("add", "follow"),
      layout: fc.constantFrom("down", "across", "days-across"),
      timeColumn: fc.constantFrom("A", "2", "none"),
      arrivalsColumn: fc.constantFrom("B", "B+C"),
      only: fc.constantFrom("Mon", "A=08:00"),
    },
    { requiredKeys: [] },
  );
  const someChoices = fc.oneof(fc.constant({}), choices);

  test("grids of anything", async () => {
    const cell = fc.oneof({ weight: 4, arbitrary: words }, { weight: 3, arbitrary: fc.nat(40) }, values);
    const check = (rows, format, made) => {
      const grid = {
        values: rows,
        formats: rows.map((row) => row.map((_, column) => (column === 0 ? format : ""))),
        firstRow: 0,
        firstColumn: 0,
      };
      return soundOrRefused(() => studyFrom(readForecast(grid, made), { handleTime: 300 }));
    };
    const grids = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 6 });
    await fc.assert(fc.asyncProperty(grids, fc.constantFrom("", "h:mm", "d/m/yy"), someChoices, check), {
      seed: SEED,
      numRuns: 600 * MORE,
    });
  });

  test("good files with some cells spoilt", async () => {
    const check = (forecast, form, spoilt, made) => {
      const table = tableOf(forecast, form);
      for (const [row, column, text] of spoilt) table[row % table.length][column] = text;
      return soundOrRefused(async () =>
        studyFrom(await forecastOf(table.map((row) => row.join(";")).join("\n"), made)),
      );
    };
    const spoils = fc.array(fc.tuple(fc.nat(40), fc.nat(4), fc.oneof(words, texts)), { minLength: 1, maxLength: 4 });
    await fc.assert(fc.asyncProperty(forecasts, forms, spoils, someChoices, check), {
      seed: SEED,
      numRuns: 150 * MORE,
    });
  });
});
