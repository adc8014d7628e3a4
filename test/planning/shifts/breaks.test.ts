import fc from "fast-check";
import { coverCall } from "../../../src/input/cells/shiftCells.ts";
import { clockText } from "../../../src/model/calendar.ts";
import { listBreakRules, listBreaks, type ScheduledShift, type ShiftType } from "../../../src/model/shifts.ts";
import { scheduleShifts, type ShiftRequest } from "../../../src/planning/shifts/schedule.ts";
import { shiftTable } from "../../../src/report/shiftTable.ts";
import { DAY, HOUR, repeat, requestOf, shiftType } from "./support.ts";

const rule = (minutes: number, earliest: number, latest: number) => ({
  length: minutes * 60,
  earliest: earliest * HOUR,
  latest: latest * HOUR,
});
const since = (time: number, from: number) => (time - from + DAY) % DAY;

/** Counts heads every five minutes of one day, sharing no code with the product. */
function countHeads(shifts: ScheduledShift[], { calendar, slotSeconds }: ShiftRequest): number[] {
  const at = (time: number) =>
    shifts.reduce((heads, { start, end, people, firstBreak, secondBreak, breakStart, breakLength }) => {
      const rests = [firstBreak, secondBreak, { start: breakStart ?? 0, length: breakLength }];
      const isResting = rests.some((rest) => rest && since(time, rest.start) < rest.length);
      return heads + (since(time, start) < since(end, start) && !isResting ? people : 0);
    }, 0);
  return calendar.timeOfDay.map((start) =>
    Math.min(...repeat(0, slotSeconds / 300).map((_, step) => at(start + step * 300))),
  );
}

test.each([
  [15, 1, 3, 4],
  [15, 1, 4, 6],
  [10, 1, 5, 6],
  [10, 0.5, 2, 3],
])(
  "breaks of %d minutes within a slot of %d hours are taken in turns: a need of %d takes %d",
  async (minutes, slotHours, need, people) => {
    const type = { ...shiftType("Day", 8, 3, { cost: 1 }), firstBreak: rule(minutes, 1, 1 + slotHours - minutes / 60) };
    const request = requestOf(repeat(need, 3 / slotHours), [type], { firstHour: 8, slotHours });
    const { cost, shifts, paidHours, shortfalls } = await scheduleShifts(request);
    expect([cost, shortfalls]).toEqual([people, []]);
    expect(paidHours).toBeCloseTo(people * (3 - minutes / 60), 9);
    expect(Math.min(...countHeads(shifts, request))).toBe(need);
  },
);

test("three breaks cost what a search of every combination of them finds", async () => {
  const full = {
    ...shiftType("Full", [8, 9], 7, { rest: [60, 2, 4], cost: 7 }),
    firstBreak: rule(60, 1, 3),
    secondBreak: rule(60, 3, 5),
  };
  const ways = [0, 1].flatMap((start) =>
    [1, 2, 3].flatMap((first) =>
      [2, 3, 4].flatMap((meal) =>
        [3, 4, 5]
          .filter((second) => first < meal && meal < second)
          .map((second) =>
            [0, 1, 2, 3, 4, 5, 6].filter((hour) => ![first, meal, second].includes(hour)).map((hour) => start + hour),
          ),
      ),
    ),
  );
  const canCover = (open: number[], people: number): boolean => {
    const slot = open.indexOf(Math.max(...open));
    if (open[slot] <= 0 || open[slot] > people) return open[slot] <= 0;
    return ways.some(
      (way) =>
        way.includes(slot) &&
        canCover(
          open.map((need, at) => need - Number(way.includes(at))),
          people - 1,
        ),
    );
  };
  for (const required of fc.sample(fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 8, maxLength: 8 }), {
    seed: 1,
    numRuns: 6,
  })) {
    const { cost, shortfalls } = await scheduleShifts(requestOf(required, [full], { firstHour: 8 }));
    expect([cost / 7, shortfalls]).toEqual([[1, 2, 3, 4, 5, 6].find((people) => canCover(required, people)), []]);
  }
});

test("breaks keep their order and windows, and COVER reads the same cover from the table", async () => {
  const minutes = fc.constantFrom(10, 15, 20);
  const slack = fc.constantFrom(0, 0.25, 1.5);
  const cases = fc.record({
    lengths: fc.tuple(minutes, fc.constantFrom(0, 30, 45), minutes),
    slacks: fc.tuple(slack, slack, slack),
    needs: fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 8, maxLength: 8 }),
    firstHour: fc.constantFrom(8, 21),
    slotHours: fc.constantFrom(0.5, 1),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ lengths, slacks, needs, firstHour, slotHours }) => {
      const type: ShiftType = {
        ...shiftType("Full", [firstHour, firstHour + 2], 6, { rest: [lengths[1], 2, 2 + slacks[1]] }),
        firstBreak: rule(lengths[0], 1.25, 1.25 + slacks[0]),
        secondBreak: rule(lengths[2], 2.75, 2.75 + slacks[2]),
      };
      const required = needs.flatMap((need) => repeat(need, 1 / slotHours));
      const request = requestOf(required, [type, shiftType("Relief", [0, 23], 1, { cost: 100 })], {
        firstHour,
        slotHours,
      });
      const schedule = await scheduleShifts(request);
      expect(schedule.cover).toEqual(countHeads(schedule.shifts, request));
      expect(schedule.shortfalls).toEqual([]);
      for (const shift of schedule.shifts.filter((one) => one.shift === type.name)) {
        let free = 0;
        listBreakRules(type).forEach(({ earliest, latest, length }, at) => {
          const into = since(listBreaks(shift)[at].start, shift.start);
          expect(into).toBeGreaterThanOrEqual(Math.max(free, earliest));
          expect(into).toBeLessThanOrEqual(latest);
          free = into + length;
        });
      }
      const [table, starts] = [shiftTable(schedule, request), [request.calendar.timeOfDay.map(clockText)]];
      for (const rows of [table, table.slice(1)]) expect(coverCall(rows, starts)).toEqual([schedule.cover]);
    }),
    { seed: 5, numRuns: 6 },
  );
});
