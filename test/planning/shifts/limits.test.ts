import { perf, schedule } from "../../../src/library/planning.ts";
import type { ShiftTypeRow } from "../../../src/library/requests.ts";
import { clockText } from "../../../src/model/calendar.ts";
import { sum, weightedMean } from "../../../src/model/sums.ts";
import { wordChoice } from "../../../src/report/shiftOutcome.ts";
import { HOUR } from "./support.ts";

// Made-up half-hours from 08:00.
const USUAL = [
  5.6, 7.4, 10.1, 13.1, 17.4, 24.1, 32.6, 39.2, 40.6, 37.4, 33.5, 32.2, 33.1, 32.7, 28.3, 21.1, 14.2, 9.5, 6.9, 5.6,
];
const BUSY = [
  8.8, 11.6, 15.8, 20.4, 27.0, 37.5, 50.7, 61.0, 63.2, 58.2, 52.1, 50.1, 51.6, 50.8, 44.0, 32.8, 22.0, 14.8, 10.8, 8.7,
];
const QUIET = [
  5.0, 6.5, 9.9, 14.3, 18.0, 20.3, 22.7, 27.5, 34.1, 39.2, 39.3, 34.3, 27.6, 22.7, 20.2, 17.9, 14.3, 9.9, 6.5, 5.0,
];

const queue = { handleTime: 270, targetWait: 20, patience: 200 };
const times = USUAL.map((_, slot) => clockText((8 + slot / 2) * HOUR));
const FULL = { name: "Full", first_start: "08:00", last_start: "10:00", hours: 8, break_minutes: 30, cost: 160 };
const PART = { name: "Part", first_start: "08:00", last_start: "14:00", hours: 4, cost: 90 };
const TYPES = [{ ...FULL, break_earliest: 3, break_latest: 5 }, PART];
const WEEKDAYS = [
  { ...FULL, max_people: 5, days: "Mon-Fri" },
  { ...PART, max_people: 3, days: "Mon-Fri" },
];

type Options = NonNullable<Parameters<typeof schedule>[0]["options"]>;
const ask = (days: Record<string, number[]>, options: Options, shiftTypes: ShiftTypeRow[] = TYPES) =>
  schedule({
    ...queue,
    arrivals: Object.values(days).flat(),
    slotStarts: Object.keys(days).flatMap((day) => times.map((time) => `${day} ${time}`)),
    serviceLevel: 0.8,
    shiftTypes,
    options,
  });
const judge = (arrivals: number[], staff: number[]) => perf({ ...queue, arrivals, slotStarts: times, staff });

test("a budget that went to the overall level does not call an affordable target out of reach", async () => {
  const words = wordChoice(await ask({ Mon: USUAL }, { staffHours: 58 })).join(" ");
  expect(words).toMatch(/would pay for the target in every slot.*53\.5 paid hours/);
  expect(words).not.toMatch(/out of reach/);
  expect(wordChoice(await ask({ Mon: USUAL }, { staffHours: 50 }))[0]).toMatch(/out of reach/);
});

test("a budget keeps a cap that it can pay for, and spends the rest", async () => {
  const least = await ask({ Mon: USUAL }, { maxAsa: 12 });
  const found = await ask({ Mon: USUAL }, { maxAsa: 12, staffHours: 58 });
  const { serviceLevel, findings } = judge(USUAL, found.cover);
  expect(Math.min(...serviceLevel)).toBeGreaterThanOrEqual(0.8);
  expect(Math.max(...findings!.asa)).toBeLessThanOrEqual(12);
  expect(found.paidHours).toBeLessThanOrEqual(58);
  expect(weightedMean(serviceLevel, USUAL)).toBeGreaterThan(least.onQueue!.level);
});

test("a budget of just the hours that the target takes keeps every day", async () => {
  const days = { Mon: BUSY, Tue: QUIET };
  const { paidHours } = await ask(days, { levelOver: "day" });
  const found = await ask(days, { levelOver: "day", staffHours: paidHours });
  expect(found.paidHours).toBeLessThanOrEqual(paidHours);
  [BUSY, QUIET].forEach((arrivals, day) => {
    const { serviceLevel } = judge(arrivals, found.cover.slice(20 * day, 20 * day + 20));
    expect(weightedMean(serviceLevel, arrivals)).toBeGreaterThanOrEqual(0.8);
  });
});

const findLowest = async (staffHours: number) =>
  Math.min(...judge(USUAL, (await ask({ Mon: USUAL }, { levelOver: "day", staffHours })).cover).serviceLevel);

test("a lowered floor that whole shifts just miss gives way a little, and is not given up", async () => {
  // An even spread of 45 hours gives about 75%, and shifts of 44 hours keep 54%.
  expect(await findLowest(45)).toBeGreaterThan(0.54);
});

test("a slot that an even spread passes over keeps the lowered floor too", async () => {
  // An even spread of 35 hours gives 54.7%, with nobody at 08:00.
  expect(await findLowest(35)).toBeGreaterThan(0.547 - 0.2);
});

test("days that are short or have no type leave another at its own least cost, and each cause is named", async () => {
  const found = await ask({ Thu: BUSY, Fri: QUIET, Sat: QUIET }, { levelOver: "day" }, WEEKDAYS);
  const alone = await ask({ Fri: QUIET }, { levelOver: "day" }, WEEKDAYS);
  expect(sum(found.shifts.filter(({ day }) => day === 2).map(({ cost }) => cost))).toBe(alone.cost);
  const enough = await ask({ Thu: BUSY, Fri: QUIET }, { levelOver: "day" }, [FULL, PART]);
  expect(wordChoice(found)[1]).toContain(
    `no shift type works on Sat. On the other days it would take ${enough.paidHours} paid hours`,
  );
});

test("the seats are blamed where they are the cause", async () => {
  expect(wordChoice(await ask({ Mon: USUAL }, { levelOver: "day", maxStaff: 6 }))[1]).toBe(
    "No number of people would meet the target: there are too few seats.",
  );
});
