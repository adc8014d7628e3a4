import { readForecast } from "../../src/input/forecast/forecast.ts";
import { clock, forecastOf, gridOf, labelsOf, lines, refusalOf, selectionOf, studyFrom, times } from "./support.ts";

// Made-up numbers, in the layouts of phone systems and hand-kept sheets.
const CALLS = [40, 90, 130, 170];
const SECONDS = [230, 235, 245, 250];
const each = (make) => CALLS.map((calls, slot) => make(clock(720 + 30 * slot), calls, SECONDS[slot], slot));
const mmss = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
const end = (slot) => clock(750 + 30 * slot);
const TWELVE = ["12:00", "12:30", "1:00", "1:30", "2:00"];
const plain = each((time, calls, seconds) => `${time},${calls},${seconds}`);

const ONE_DAY = {
  "Amazon Connect": lines(
    '"Queue","StartInterval","EndInterval","Contacts abandoned","Contacts handled incoming","Contacts queued","Average after contact work time","Average handle time","Service level 20 seconds"',
    each(
      (time, calls, seconds, slot) =>
        `"Main","2026-03-02T${time}:00.000Z","2026-03-02T${end(slot)}:00.000Z","2","${calls - 2}","${calls}","31","${seconds}","81.00%"`,
    ),
  ),
  Genesys: lines(
    "Interval Start,Interval End,Interval Complete,Media Type,Queue Id,Queue Name,Offer,Answer,Answer %,Abandon,ASA,Avg Talk,Avg ACW,Avg Handle,Total Handle",
    each(
      (time, calls, seconds, slot) =>
        `3/2/26 ${TWELVE[slot]} PM,3/2/26 ${TWELVE[slot + 1]} PM,TRUE,voice,a1f3,Main,${calls},${calls - 2},0.95,2,00:00:12.100,00:03:00.000,00:00:30.000,00:0${mmss(seconds)}.000,02:10:00.000`,
    ),
  ),
  Five9: lines(
    "DATE,HALF HOUR,SKILL,CALLS,ABANDONED count,Average HANDLE TIME,Average SPEED OF ANSWER",
    each((time, calls, seconds) => `2026/03/02,${time},Main,${calls},2,00:0${mmss(seconds)},00:00:12`),
    ",,,430,8,00:04:03,00:00:12",
  ),
  "NICE, with forecast and actual handle times": lines(
    "Intraday report",
    "CT: 100 Main",
    "Date: 03/02/26",
    "",
    "Period,Fcst Contacts,Fcst AHT,Act AHT,Fcst SL,Fcst Occ",
    each((time, calls, seconds, slot) => `${TWELVE[slot]} PM,${calls},${seconds},199,80,85`),
  ),
  "Avaya, with the end in another column and totals first": lines(
    "Date:\t3/2/2026",
    "Split/Skill:\tMain",
    "Time\t\t\tAvg Speed Ans\tCalls Offered\tACD Calls\tAHT\tAban Calls",
    "Totals\t\t\t:12\t430\t422\t4:03\t8",
    each(
      (time, calls, seconds, slot) =>
        `${TWELVE[slot]}\t-\t${TWELVE[slot + 1]}PM\t:12\t${calls}\t${calls - 2}\t${mmss(seconds)}\t2`,
    ),
  ),
  "ranges with one PM": lines(
    "Time,Calls,AHT",
    each((time, calls, seconds, slot) => `${TWELVE[slot]}- ${TWELVE[slot + 1]}PM,${calls},${seconds}`),
  ),
  "ranges that stop a minute short": lines(
    "Time,Calls,AHT",
    each((time, calls, seconds, slot) => `${time} – ${clock(749 + 30 * slot)},${calls},${seconds}`),
  ),
  "a twelve-hour clock with no PM": lines(
    "Time,Calls,AHT",
    each((time, calls, seconds, slot) => `${TWELVE[slot]},${calls},${seconds}`),
  ),
  "military times": lines(
    "Interval,Calls,AHT",
    each((time, calls, seconds) => `${time.replace(":", "")},${calls},${seconds}`),
  ),
  "decimal hours": lines(
    "Hour,Calls,AHT",
    each((time, calls, seconds, slot) => `${12 + slot / 2},${calls},${seconds}`),
  ),
  "hours and minutes in two columns": lines(
    "Hour,Minute,Calls,AHT",
    each((time, calls, seconds) => `${time.split(":").map(Number)},${calls},${seconds}`),
  ),
  "minutes since midnight": lines(
    "Minute,Calls,Avg time per call",
    each((time, calls, seconds, slot) => `${720 + 30 * slot},${calls},${seconds}`),
  ),
  "dotted times": lines(
    "Tid;Samtal;Hanteringstid",
    each((time, calls, seconds) => `${time.replace(":", ".")};${calls};${seconds}`),
  ),
  "unformatted serials": lines(
    "Start,Calls,AHT",
    each((time, calls, seconds, slot) => `${(46083.5 + slot / 48).toFixed(5)},${calls},${seconds / 86400}`),
  ),
  "Unix times": lines(
    "timestamp,calls,aht_ms",
    each((time, calls, seconds, slot) => `${1772452800 + 1800 * slot},${calls},${seconds * 1000}`),
  ),
  "times that mark the end": lines(
    "Interval ending,Calls,AHT",
    each((time, calls, seconds, slot) => `${end(slot)},${calls},${seconds}`),
  ),
  German: lines(
    "Datum;Uhrzeit;Angenommene Anrufe;Eingehende Anrufe;Ø Bearbeitungszeit (Sek.)",
    each((time, calls, seconds) => `Mo, 02.03.2026;${time} Uhr;${calls - 2};${calls};${seconds}`),
    "Summe;;422;430;",
  ),
  French: lines(
    "Tranche horaire;Appels reçus;Appels traités;Durée moyenne de traitement",
    each(
      (time, calls, seconds) =>
        `${time.replace(":", "h")};${calls};${calls - 2};${mmss(seconds).replace(":", " min ")} s`,
    ),
  ),
  Spanish: lines(
    "Fecha;Franja;Llamadas atendidas;Llamadas ofrecidas;TMO (seg)",
    each((time, calls, seconds) => `2 de marzo de 2026;${time};${calls - 2};${calls};${seconds}`),
  ),
  Italian: lines(
    "Fascia oraria;Chiamate offerte;Tempo medio di gestione",
    each((time, calls, seconds) => `${time};${calls};${seconds}`),
  ),
  Dutch: lines(
    "Tijd;Aangeboden gesprekken;Gem. afhandeltijd",
    each((time, calls, seconds) => `${time};${calls};${seconds}`),
  ),
  "no header": lines(plain),
  "a title and no header": lines("Week ending 6 March", plain),
  "newest first": lines("start,arrivals,handle_time", plain.toReversed()),
  "rows in no order": lines(
    "start,arrivals,handle_time",
    [2, 0, 3, 1].map((slot) => plain[slot]),
  ),
  "settings above the table": lines(
    "Opens,08:00",
    "Target,80",
    "Printed,2026-03-01 17:45",
    "",
    "Time,Calls,AHT",
    plain,
  ),
  "a margin, blank rows and notes": lines(
    ",,,",
    ",Time,Calls,AHT",
    "",
    plain.flatMap((row) => [`,${row}`, ""]),
    ",Source: phone system 2026",
    ",Average,107.5,240",
  ),
  "a row of units": lines("Time,Calls,AHT", "hh:mm,count,sec", plain),
  "merged headers": lines(
    "Time,Calls,,Handle time,",
    ",Answered,Offered,Average,Max",
    each((time, calls, seconds) => `${time},${calls - 2},${calls},${seconds},900`),
  ),
  "a header on every page": lines("Time,Calls,AHT", plain.slice(0, 2), "Page 1 of 2", "Time,Calls,AHT", plain.slice(2)),
  "an index column": lines(
    ",start,calls,aht",
    plain.map((row, slot) => `${slot},${row}`),
  ),
  "the times last": lines(
    "aht,calls,start",
    each((time, calls, seconds) => `${seconds},${calls},${time}`),
  ),
  "a sep= line": lines(
    "sep=|",
    "start|calls|aht",
    plain.map((row) => row.replaceAll(",", "|")),
  ),
  "columns lined up with spaces": lines(
    "Start time   Calls offered   Handle time",
    "----------   -------------   -----------",
    plain.map((row) => row.replaceAll(",", "        ")),
  ),
  "slots across, with a total": lines(
    "Forecast",
    `Time,${each((time) => time)},Total`,
    `Volume,${CALLS},430`,
    `AHT,${SECONDS},`,
  ),
};

describe.each(Object.entries(ONE_DAY))("%s", (_, text) => {
  const expectTheDay = (forecast) => {
    const { scenario, calendar } = studyFrom(forecast);
    expect(scenario).toMatchObject({ arrivals: CALLS, handleTime: SECONDS, slotSeconds: 1800 });
    expect(calendar.timeOfDay[0]).toBe(12 * 3600);
  };
  test("reads as a file", async () => expectTheDay(await forecastOf(text)));
  test("reads as a selection", async () => expectTheDay(readForecast(selectionOf((await gridOf(text)).values))));
});

const [FIRST, SECOND] = [CALLS, CALLS.map((calls) => calls + 1)];
const day = (calls, make) => calls.map((count, slot) => make(clock(720 + 30 * slot), count, slot));

const TWO_DAYS = {
  "a date column": lines(
    "Date,Time,Calls",
    day(FIRST, (time, calls) => `31/03/2026,${time},${calls}`),
    day(SECOND, (time, calls) => `01/04/2026,${time},${calls}`),
  ),
  "dates newest first, times oldest first": lines(
    "When,Calls",
    day(SECOND, (time, calls) => `2026-03-03 ${time},${calls}`),
    day(FIRST, (time, calls) => `2026-03-02 ${time},${calls}`),
  ),
  "a merged day and subtotals": lines(
    "Day,Time,Calls",
    day(FIRST, (time, calls, slot) => `${slot ? "" : "Mon"},${time},${calls}`),
    "Mon Total,,430",
    day(SECOND, (time, calls, slot) => `${slot ? "" : "Tue"},${time},${calls}`),
    ",,434",
    "Grand Total,,864",
  ),
  "a pivot table's outline": lines(
    "Row Labels,Sum of Calls",
    "2-Mar,430",
    day(FIRST, (time, calls) => `${time},${calls}`),
    "3-Mar,434",
    day(SECOND, (time, calls) => `${time},${calls}`),
    "Grand Total,864",
  ),
  "a table under each day's name": lines(
    "Monday",
    "Time,Calls",
    day(FIRST, (time, calls) => `${time},${calls}`),
    "",
    "Tuesday",
    "Time,Calls",
    day(SECOND, (time, calls) => `${time},${calls}`),
  ),
  "days taking turns": lines(
    "Time,Weekday,Calls",
    day(FIRST, (time, calls) => `${time},Mon,${calls}\n${time},Tue,${calls + 1}`),
  ),
  "days across, with totals": lines(
    "Calls offered",
    "Time,Mo,Di,Total",
    day(FIRST, (time, calls) => `${time},${calls},${calls + 1},${2 * calls + 1}`),
    "Total,430,434,864",
  ),
  "weekdays over dates": lines(
    ",Mon,Tue",
    "Time,02/03,03/03",
    day(FIRST, (time, calls) => `${time},${calls},${calls + 1}`),
  ),
  "numbered days": lines(
    "Time,1,2",
    day(FIRST, (time, calls) => `${time},${calls},${calls + 1}`),
  ),
  "dates across, newest first": lines(
    "Time,Tue 3 Mar 2026,Mon 2 Mar 2026",
    day(FIRST, (time, calls) => `${time},${calls + 1},${calls}`),
  ),
  "days down": lines(
    `Date,${each((time) => time)},Total`,
    `2026-03-02,${FIRST},430`,
    `2026-03-03,${SECOND},434`,
    "Average,40.5,90.5,130.5,170.5,432",
  ),
  "a merged day over calls and handle time": lines(
    ",Monday,,Tuesday,",
    "Time,Calls,AHT,Calls,AHT",
    day(FIRST, (time, calls) => `${time},${calls},200,${calls + 1},300`),
  ),
  "the day in each header": lines(
    "Time,Mon calls,Tue calls,Mon AHT,Tue AHT",
    day(FIRST, (time, calls) => `${time},${calls},${calls + 1},200,300`),
  ),
  "two tables side by side": lines(
    "Monday,,,Tuesday,",
    "Time,Calls,,Time,Calls",
    day(FIRST, (time, calls) => `${time},${calls},,${time},${calls + 1}`),
  ),
};

describe.each(Object.entries(TWO_DAYS))("%s", (_, text) => {
  const expectTheDays = (forecast) => {
    expect(forecast.arrivals).toEqual([...FIRST, ...SECOND]);
    expect(forecast.slots).toMatchObject({ slotSeconds: 1800, dayStarts: [0, 4], daysApart: true });
    expect(forecast.slots.calendar.dayNames).toHaveLength(2);
    if (text.includes("AHT")) expect(forecast.handleTime.seconds).toEqual([200, 200, 200, 200, 300, 300, 300, 300]);
  };
  test("reads as a file", async () => expectTheDays(await forecastOf(text)));
  test("reads as a selection", async () => expectTheDays(readForecast(selectionOf((await gridOf(text)).values, true))));
});

describe("without times", () => {
  test.each([
    ["a lone column", lines("arrivals", "42.5", "88", "131")],
    [
      "a lone column with a title and decimal commas",
      lines("Call forecast", "", "Volume", "42,5", "88", "131", "", "Made up for this test"),
    ],
    ["bare numbers", lines("42.5", "88", "131")],
    ["one row", "42.5,88,131"],
    ["a labelled row", lines("Calls,42.5,88,131", "AHT,200,210,220")],
    ["numbered slots", lines("Interval,Calls", "1,42.5", "2,88", "3,131", "Total,261.5")],
  ])("%s is a list of hours, with a warning that says so", async (_, text) => {
    const study = studyFrom(await forecastOf(text), { handleTime: 300 });
    expect(study.scenario).toMatchObject({ arrivals: [42.5, 88, 131], slotSeconds: 3600 });
    expect(study.warnings).toEqual([expect.stringContaining("--slot-minutes")]);
  });

  test("arrivals that count up are not taken for times", async () => {
    expect(
      (await forecastOf(lines("arrivals,staff", "100,10", "200,11", "300,12", "400,13", "500,14"))).slots.calendar,
    ).toBeNull();
  });

  test("columns headed by days are days", async () => {
    const { scenario } = studyFrom(await forecastOf(lines("Mon,Tue", "1,3", "2,4")), { handleTime: 300 });
    expect(scenario).toMatchObject({ arrivals: [1, 2, 3, 4], dayStarts: [0, 2], daysApart: true });
  });

  test("a blank row is a question, and a bad first cell is no header", async () => {
    const text = lines("arrivals", "5", "", "7");
    expect((await refusalOf(() => forecastOf(text))).message).toMatch(/row 3.*--gaps zero.*--gaps skip/);
    expect((await forecastOf(text, { gaps: "zero" })).arrivals).toEqual([5, 0, 7]);
    expect((await forecastOf(text, { gaps: "skip" })).arrivals).toEqual([5, 7]);
    expect((await refusalOf(() => forecastOf(lines("arrivals", "", "5", "7")))).message).toContain("row 2");
    expect((await refusalOf(() => forecastOf(lines("#N/A", "5", "7")))).message).toMatch(/^A1 /);
  });

  test("daily totals are refused", async () => {
    expect(
      (await refusalOf(() => forecastOf(lines("Date,Calls", "2026-03-02,900", "2026-03-03,950")))).message,
    ).toContain("one figure for each day");
  });
});

describe("hospital extracts", () => {
  const hours = times(24, (hour) => hour);
  test.each([
    [
      "hours of the day",
      lines(
        "Arrival Hour,Attendances",
        hours.map((hour) => `${hour},${hour % 5}`),
      ),
    ],
    [
      "hours ending",
      lines(
        "Hour,Patients",
        hours.map((hour) => `${hour + 1},${hour % 5}`),
      ),
    ],
    [
      "6AM-7AM",
      lines(
        "Hour,Patients",
        hours.map(
          (hour) =>
            `${[hour, hour + 1].map((h) => `${h % 12 || 12}${h % 24 < 12 ? "AM" : "PM"}`).join("-")},${hour % 5}`,
        ),
      ),
    ],
    [
      "00-01",
      lines(
        "Hour,Patients",
        hours.map((hour) => `${clock(60 * hour).slice(0, 2)}-${clock(60 * hour + 60).slice(0, 2)},${hour % 5}`),
      ),
    ],
    ["hours across", lines(`,${hours}`, `Arrivals,${hours.map((hour) => hour % 5)}`)],
  ])("%s is a day that repeats", async (_, text) => {
    const forecast = await forecastOf(text);
    expect(labelsOf(forecast)).toEqual(hours.map((hour) => clock(60 * hour)));
    expect(studyFrom(forecast, { handleTime: "2h", targetWait: "30 min" }).scenario).toMatchObject({
      arrivals: hours.map((hour) => hour % 5),
      start: "cyclic",
    });
  });

  test("weekdays in the order of the alphabet are put right", async () => {
    const names = ["Fri", "Mon", "Sat", "Sun", "Thu", "Tue", "Wed"];
    const forecast = await forecastOf(
      lines(
        `Day,${hours}`,
        names.map((name, row) => `${name},${hours.map(() => row)}`),
      ),
    );
    expect(forecast.slots.calendar.dayNames).toEqual(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]);
    expect(forecast.slots.dayStarts.map((slot) => forecast.arrivals[slot])).toEqual([1, 5, 6, 4, 0, 2, 3]);
    expect(forecast.slots.daysApart).toBe(false);
  });

  test.each([
    ["Mean LOS (hours)", "2.5"],
    ["Treatment time (min)", "150"],
    ["Length of stay (h:mm)", "2:30"],
  ])("%s counts in its unit", async (header, value) => {
    expect(
      (await forecastOf(lines(`Hour,Patients,${header}`, `8,4,${value}`, `9,5,${value}`))).handleTime.seconds,
    ).toEqual([9000, 9000]);
  });
});

describe("other columns", () => {
  test("staff and required are picked up, and required needs no arrivals", async () => {
    const forecast = await forecastOf(
      lines("Time,Calls,Agents required,Agents scheduled", "08:00,40,9,8.5", "08:30,90,15,"),
    );
    expect(forecast).toMatchObject({ arrivals: [40, 90], required: [9, 15], staff: [8.5, 0] });
    expect(await forecastOf(lines("start,required", "08:00,9", "08:30,15"))).toMatchObject({
      arrivals: null,
      required: [9, 15],
    });
  });

  test("an hourly rate in the header counts unless the input says otherwise", async () => {
    const forecast = await forecastOf(lines("Time,Calls per hour,AHT", "08:00,40,200", "08:30,90,200"));
    expect(studyFrom(forecast).scenario.arrivals).toEqual([20, 45]);
    expect(studyFrom(forecast, { arrivalsPer: "slot" }).scenario.arrivals).toEqual([40, 90]);
  });

  test("a fault among the handle times matters only where they are used", async () => {
    const forecast = await forecastOf(
      lines("Time,Calls,AHT", "08:00,0,#DIV/0!", "08:30,90,200", "09:00,5,", "09:30,5,210"),
    );
    expect((await refusalOf(() => studyFrom(forecast))).message).toMatch(/^C4 .* is blank.*--handle-time/);
    expect(studyFrom(forecast, { handleTime: 240 }).scenario.handleTime).toEqual([240, 240, 240, 240]);
  });

  test("another column never stands in for spoilt or empty arrivals", async () => {
    const withCalls = (cell) =>
      refusalOf(() => forecastOf(lines("Time,Calls,Other", `08:00,${cell},5`, `08:30,${cell},6`)));
    expect((await withCalls("#REF!")).message).toMatch(/^B2 .*#REF!/);
    expect((await withCalls("")).message).toMatch(/^'Calls' is empty/);
  });

  test("blank arrivals are 0, with a warning that names them", async () => {
    const forecast = await forecastOf(lines("Time,Calls", "08:00,", "08:30,90", "09:00,-"));
    expect(forecast.arrivals).toEqual([0, 90, 0]);
    expect(forecast.warnings).toEqual([expect.stringContaining("B2 and B4")]);
  });
});

test("a running total is not taken for the arrivals", async () => {
  const rows = ["08:00,40,40", "08:30,130,90", "09:00,180,50"];
  expect((await forecastOf(lines("Time,Calls so far,Calls", rows))).arrivals).toEqual([40, 90, 50]);
  const alone = await refusalOf(() => forecastOf(lines("Time,Calls so far", "08:00,40", "08:30,130", "09:00,180")));
  expect(alone.message).toMatch(/No column of arrivals.*--arrivals-column/);
});

test.each([
  ["250", "63"],
  ["62.5", "250"],
])("an unlabelled total and average under a list are not slots: %s, %s", async (...footer) => {
  const forecast = await forecastOf(lines("Calls", "40", "90", "50", "70", footer));
  expect(forecast.arrivals).toEqual([40, 90, 50, 70]);
  expect(forecast.warnings).toEqual([expect.stringContaining("a total and an average")]);
});
