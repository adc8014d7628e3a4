import { QUEUE, TARGET, workplace } from "./ttga.ts";

const { ttga } = workplace();
const json = async (line: string) => JSON.parse((await ttga(`${line} ${TARGET} --format json`)).stdout);
const findOverallLevel = (slots) =>
  slots.reduce((sum, slot) => sum + slot.arrivals * slot.service_level, 0) /
  slots.reduce((sum, slot) => sum + slot.arrivals, 0);

test("a day's target takes fewer hours, and its verdict is about the day and the floor", async () => {
  const [everySlot, day] = await Promise.all([json("plan day.csv"), json("plan day.csv --level-over day")]);
  expect(day.staff_hours).toBeLessThan(everySlot.staff_hours);
  expect(day.least_hours).toBeLessThanOrEqual(day.staff_hours);
  expect(day).toMatchObject({
    target_text: "80% within 20 s over the day, no slot under 60%",
    verdict: { outcome: "holds" },
    conditions: [
      { over: "day", found: expect.closeTo(findOverallLevel(day.slots), 9), result: "met" },
      { over: "slot", found: Math.min(...day.slots.map((slot) => slot.service_level)), result: "met" },
    ],
  });
});

test("a budget that is too small is spent, and the answer says what the target would take", async () => {
  const [free, tight] = await Promise.all([json("plan day.csv"), json("plan day.csv --staff-hours 30")]);
  expect(tight).toMatchObject({ staff_hours: 30, verdict: { outcome: "misses" } });
  expect(tight.needed.staff_hours).toBe(free.staff_hours);
});

test("a clash names both flags", async () => {
  const { code, stderr } = await ttga(`plan day.csv ${TARGET} --confidence 90`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/--confidence.*--level-over/)]);
});

test("a roster is judged by a cap alone, and no part of a target is passed over", async () => {
  const [capped, spanned] = await Promise.all([
    ttga(`check roster.csv ${QUEUE} --max-asa 5 --format json`),
    ttga(`check roster.csv ${QUEUE} --level-over day`),
  ]);
  expect(JSON.parse(capped.stdout).verdict.outcome).toBe("misses");
  expect(spanned.stderr).toMatch(/--level-over needs --service-level/);
});
