import { Random } from "../../../src/evaluation/simulation/random.ts";
import { forecastDays } from "../../../src/history/forecast/forecast.ts";
import type { DaysForecast } from "../../../src/history/forecast/types.ts";
import { largest, sum } from "../../../src/model/sums.ts";
import { type Centre, dueOn, makeHistory, missFromTruth, OFFICE, START, WARD } from "./support.ts";

const totals = ({ days }: DaysForecast): number[] => days.map(({ arrivals }) => sum(arrivals));
const dayNumbers = ({ days }: DaysForecast): number[] => days.map(({ date }) => date - START);
const said = ({ notes }: DaysForecast): string => notes.join(" ");
const office = (factor: Centre["factor"]): Centre => ({ ...OFFICE, factor });

/** The first working day of a month. */
function isBillingDay(day: number): boolean {
  const monthDay = new Date((START + day) * 86_400_000).getUTCDate();
  return monthDay === 1 || (day % 7 === 0 && monthDay <= 3);
}

// A day's own error is 4%, so a forecast within 5% of the truth has found the pattern.
test.each<[string, Centre, number, RegExp]>([
  ["a steady centre", OFFICE, 56, /^The centre is taken to be shut on Saturdays and Sundays.$/],
  ["growth", office((day) => 1.006 ** day), 84, /growing by about/],
  ["a lasting step", office((day) => (day >= 42 ? 1.5 : 1)), 56, /rose by .* on 2026-02-16/],
  ["a quiet week that is over", office((day) => (day >= 42 && day < 49 ? 0.5 : 1)), 56, /fell by .* and rose by/],
  ["an odd last day", office((day) => (day === 53 ? 4 : 1)), 56, /odd days: 2026-02-27/],
  // The interval in which the calls stop may be half filled, so it goes too.
  ["an outage", office((day, slot) => (day === 53 && slot > 3 ? 0 : 1)), 56, /2026-02-27 \(between 11:00 and 18:00\)/],
  ["lost weeks", office((day) => (day > 20 && day < 42 ? 0 : 1)), 56, /no calls on .* 10 more/],
  ["a billing day", office((day) => (isBillingDay(day) ? 1.6 : 1)), 147, /stand out every month.*day 1 /],
  [
    "a short Saturday",
    { ...office((day, slot) => (day % 7 === 5 && slot > 4 ? 0 : 1)), weekdays: [1.2, 1, 1, 1, 0.9, 0.5, 0] },
    56,
    /shut on Sundays/,
  ],
])("follows %s, and says what it found", (_, centre, days, note) => {
  const forecast = forecastDays(makeHistory(centre, days, 1), { days: 6 });
  expect(missFromTruth(forecast, centre)).toBeLessThan(0.05);
  expect(said(forecast)).toMatch(note);
});

test.each<[string, Centre, number]>([
  ["one week", OFFICE, 7],
  ["three weeks", OFFICE, 21],
  ["a ward", WARD, 21],
  ["fifteen calls a day", { ...OFFICE, calls: 15 }, 42],
  ["a restless centre", { ...OFFICE, calls: 400, dayError: 0.25, slotError: 0.3 }, 28],
])("does about as well as a weekday mean, or better, on %s", (_, centre, days) => {
  const misses = [1, 2, 3, 4, 5].map((seed) => {
    const history = makeHistory(centre, days, seed);
    const forecast = forecastDays(history, { days: 5 });
    const means = forecast.days.map((day) => {
      const alike = history.days.filter(({ date }) => (day.date - date) % 7 === 0);
      const arrivals = centre.shape.map((_, slot) => sum(alike.map(({ offered }) => offered[slot])) / alike.length);
      return { ...day, opensAt: centre.opensAt, arrivals };
    });
    return [forecast, { ...forecast, days: means }].map((one) => missFromTruth(one, centre));
  });
  expect(sum(misses.map(([ours]) => ours))).toBeLessThan(1.1 * sum(misses.map(([, plain]) => plain)));
});

test("follows a change in its first week only in part", () => {
  const forecast = forecastDays(
    makeHistory(
      office((day) => (day >= 51 ? 2 : 1)),
      56,
      1,
    ),
    { days: 5 },
  );
  const rise = sum(totals(forecast)) / (5 * OFFICE.calls);
  expect(rise).toBeGreaterThan(1.03);
  expect(rise).toBeLessThan(1.6);
  expect(said(forecast)).toMatch(/Since 2026-02-25 the volume has been .* above usual. It is too early/);
});

test("skips a holiday, and takes the day after it for a Monday", () => {
  const history = makeHistory(OFFICE, 56, 1);
  const forecast = forecastDays(history, { days: 5, holidays: [START + 58] });
  expect(dayNumbers(forecast)).toEqual([56, 57, 59, 60, 63]);
  expect(totals(forecast)[2] / sum(dueOn(OFFICE, 0))).toBeCloseTo(1, 1);
});

test("learns the rush after a holiday that nobody listed", () => {
  const centre = office((day) => ([14, 35, 56].includes(day) ? 0 : [15, 36, 57].includes(day) ? 1.45 : 1));
  const forecast = forecastDays(makeHistory(centre, 56, 1), { days: 1, holidays: [START + 56] });
  expect(missFromTruth(forecast, centre)).toBeLessThan(0.08);
  expect(said(forecast)).toMatch(/holiday on 2026-01-19 and 2026-02-09/);
});

test("starts where it is told, and asks about a day that it passes over", () => {
  const history = makeHistory(OFFICE, 21, 1);
  const tuesday = forecastDays(history, { days: 2, from: START + 22 });
  expect(dayNumbers(tuesday)).toEqual([22, 23]);
  expect(said(tuesday)).toMatch(/passes over 2026-01-26/);
  expect(said(forecastDays(history, { days: 1, from: START + 26 }))).toMatch(/starts on 2026-02-02/);
});

test("scales to a total, and keeps the days' proportions", () => {
  const history = makeHistory(OFFICE, 21, 1);
  const [free, scaled] = [undefined, 9000].map((total) => totals(forecastDays(history, { days: 5, total })));
  scaled.forEach((calls, day) => expect(calls).toBeCloseTo((9000 * free[day]) / sum(free), 6));
});

test("keeps a holiday as an empty day round the clock", () => {
  const forecast = forecastDays(makeHistory(WARD, 21, 1), { days: 2, holidays: [START + 22] });
  expect(totals(forecast).map((calls) => calls > 0)).toEqual([true, false, true]);
});

test("gives the AHT of each hour and weekday, whatever one line left open says", () => {
  const handleTime = (day: number, slot: number): number => (240 + 12 * slot) * (day % 7 === 4 ? 1.2 : 1);
  const history = makeHistory({ ...OFFICE, handleTime }, 56, 1);
  history.days[30].handleTime![2] = 80_000;
  const misses = forecastDays(history, { days: 5 }).days.flatMap((day) =>
    day.handleTime!.map((seconds, slot) => Math.abs(seconds / handleTime(day.date - START, slot) - 1)),
  );
  expect(sum(misses) / misses.length).toBeLessThan(0.03);
});

test.each([
  [{ days: 0 }, /whole number from 1 to 366/],
  [{ days: 1, from: START + 2 }, /the history runs to 2026-01-09/],
  [{ days: 1, total: -5 }, /above 0/],
  [{ days: 1, holidays: [0, 1, 2, 3, 4].map((day) => START + day) }, /listed as a holiday/],
])("refuses %j", (request, message) => {
  expect(() => forecastDays(makeHistory(OFFICE, 7, 1), request)).toThrow(message);
});

test("any ragged history gives finite, bounded days, and a note where it is short", () => {
  const random = new Random().reseed(1, 0, 0, 0);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random.uniform() * items.length)];
  for (let seed = 0; seed < 60; seed++) {
    const centre = { ...pick([OFFICE, WARD]), calls: pick([20, 500, 1e5]), dayError: pick([0, 0.5]) };
    const history = makeHistory({ ...centre, handleTime: () => 300 }, pick([1, 2, 5, 9, 14, 21]), seed);
    history.days = history.days.filter((_, index) => index === 0 || random.uniform() > 0.2);
    for (const day of history.days.slice(1)) {
      const factor = pick([1, 1, 1, 1, 1, 1, 0, 1000]);
      day.offered = day.offered.map((calls) => calls * factor);
    }
    const forecast = forecastDays(history, { days: 10 });
    const figures = forecast.days.flatMap(({ arrivals, handleTime }) => [...arrivals, ...handleTime!]);
    expect(figures.filter((figure) => !(figure >= 0 && figure < Infinity))).toEqual([]);
    expect(totals(forecast).filter(Boolean)).toHaveLength(10);
    expect(largest(totals(forecast))).toBeLessThan(3 * largest(history.days.map(({ offered }) => sum(offered))));
    expect(said(forecast)).not.toMatch(/NaN|Infinity|undefined/);
    if (history.days.length < 5) expect(said(forecast)).toMatch(/rests on/);
  }
});
