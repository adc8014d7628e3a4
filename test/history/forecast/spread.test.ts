import { type Pattern, PATTERNS } from "../../../src/history/forecast/patterns.ts";
import { spreadTotal } from "../../../src/history/forecast/spread.ts";
import { sum } from "../../../src/model/sums.ts";
import { dateNumber, START } from "./support.ts";

const SMALL: Pattern = { ...PATTERNS[0], weekdayWeights: [2, 1, 1, 0, 0, 0, 0], shares: [1, 3] };

test("spreads a week by the weekdays' weights and the intervals' shares", () => {
  const { days } = spreadTotal({ total: 800, per: "week", from: START, handleTime: 200 }, SMALL);
  expect(days.map(({ arrivals }) => arrivals.join())).toEqual(["100,300", "50,150", "50,150"]);
  expect(days[0].handleTime).toEqual([200, 200]);
});

test("takes a daily total for that of an average open day", () => {
  const { days } = spreadTotal({ total: 300, per: "day", from: START }, SMALL);
  expect(days.map(({ arrivals }) => sum(arrivals))).toEqual([450, 225, 225]);
});

test.each(PATTERNS)("every month adds up to its total over $name, holiday or not", (pattern) => {
  for (let month = 1; month <= 12; month++) {
    const from = dateNumber(`2028-${String(month).padStart(2, "0")}-01`);
    const { days } = spreadTotal({ total: 50_000, per: "month", from, holidays: [from + month] }, pattern);
    expect(sum(days.flatMap(({ arrivals }) => arrivals))).toBeCloseTo(50_000, 6);
    expect(sum(days.find(({ date }) => date === from + month)?.arrivals ?? [])).toBe(0);
  }
});

test("gives the rest of a month only its own part", () => {
  // February 2026 has four of each weekday.
  const { days } = spreadTotal({ total: 4000, per: "month", from: dateNumber("2026-02-22") }, SMALL);
  expect(sum(days.flatMap(({ arrivals }) => arrivals))).toBeCloseTo(1000, 6);
});

test("keeps a short day to its hours", () => {
  const [saturday] = spreadTotal({ total: 1000, per: "day", from: START + 5, days: 1 }, PATTERNS[1]).days;
  expect([saturday.opensAt, saturday.arrivals.length]).toEqual([9 * 3600, 10]);
});

test.each<[Partial<Pattern>, RegExp]>([
  [{ weekdayWeights: [0, 0, 0, 0, 0, 0, 0] }, /seven weekdays/],
  [{ shares: [1, -1, 2] }, /share of 0 or more/],
  [{ shares: Array<number>(49).fill(1) }, /24 hours/],
  [{ hours: [{ opensAt: 0, closesAt: 3600 }] }, /Monday's hours/],
])("refuses a pattern that cannot be used (%#)", (change, message) => {
  expect(() => spreadTotal({ total: 10, per: "day", from: START }, { ...SMALL, ...change })).toThrow(message);
});
