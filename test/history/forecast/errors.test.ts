import { measureForecastErrors } from "../../../src/history/forecast/errors.ts";
import type { ForecastErrors } from "../../../src/history/forecast/types.ts";
import { sum } from "../../../src/model/sums.ts";
import { type Centre, makeHistory, OFFICE, START } from "./support.ts";

const measure = (centre: Centre, seeds: number, from?: number): ForecastErrors[] =>
  Array.from({ length: seeds }, (_, seed) => measureForecastErrors(makeHistory(centre, 42, seed), { days: 1, from }));
const average = (all: ForecastErrors[], name: "forecastError" | "slotError"): number =>
  sum(all.map((errors) => errors[name]!.value)) / all.length;

test.each([
  { calls: 30_000, dayError: 0.05, slotError: 0.036 },
  { calls: 700, dayError: 0.1, slotError: 0.25 },
])("recovers known errors: %j", (known) => {
  const all = measure({ ...OFFICE, ...known }, 10);
  // A forecast from a few weeks has an error of its own, on top of the centre's.
  expect(average(all, "forecastError") / known.dayError).toBeGreaterThan(0.9);
  expect(average(all, "forecastError") / known.dayError).toBeLessThan(1.35);
  expect(average(all, "slotError") / known.slotError).toBeGreaterThan(0.9);
  expect(average(all, "slotError") / known.slotError).toBeLessThan(1.15);
  const covered = all.filter(({ slotError }) => slotError!.low < known.slotError && known.slotError < slotError!.high);
  expect(covered.length).toBeGreaterThanOrEqual(8);
});

test("does not count the chance of arrivals, here 6% a day and 18% an hour, as error", () => {
  const all = measure({ ...OFFICE, calls: 300, dayError: 0, slotError: 0 }, 6);
  expect(average(all, "forecastError")).toBeLessThan(0.04);
  expect(average(all, "slotError")).toBeLessThan(0.08);
});

test("measures at the lead that is asked for", () => {
  const centre = { ...OFFICE, dayError: 0.12, carry: 0.85 };
  const [near, far] = [measure(centre, 4), measure(centre, 4, START + 49)];
  expect(far[0].leads).toEqual({ first: 6, last: 6, asked: 6 });
  expect(average(far, "forecastError")).toBeGreaterThan(1.2 * average(near, "forecastError"));
});

test("counts bursts that keep coming, but not a rare one", () => {
  const [rare, frequent] = [70, 4].map((every) => {
    const factor = (day: number, slot: number): number => (day % every === 59 % every && slot === day % 9 ? 4 : 1);
    return measureForecastErrors(makeHistory({ ...OFFICE, factor }, 70, 1), { days: 1 }).slotError!.value;
  });
  expect(rare).toBeLessThan(0.05);
  expect(frequent).toBeGreaterThan(0.15);
});

test("measures nothing on one week", () => {
  expect(measureForecastErrors(makeHistory(OFFICE, 7, 1))).toEqual({});
});
