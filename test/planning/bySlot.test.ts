import { reachVerdict } from "../../src/evaluation/verdict/verdict.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { METHODS, type Settings } from "../../src/model/settings.ts";
import { schedulePlan } from "../../src/planning/shifts/holding.ts";
import { scheduleShifts } from "../../src/planning/shifts/schedule.ts";
import { requestOf, shiftType } from "./shifts/support.ts";
import { judged, lowestLevel, plan, studyFor } from "./support.ts";

const dayOf = (arrivals: number[], targetWait = 20) =>
  scenarioOf({ arrivals, handleTime: 240, targetWait, patience: 600 });
const DAY = dayOf([120, 200, 260, 200, 150, 90]);
const verdictOn = (scenario: typeof DAY, staff: number[], options: Partial<Settings>) =>
  reachVerdict(studyFor(scenario, 0.8, options), {
    staff,
    calculation: judged(scenario, staff, options),
    simulation: null,
  });

describe.each(METHODS)("under the method %s", (method) => {
  const planned = (options: Partial<Settings>, scenario = DAY, level = 0.8) =>
    plan(scenario, level, { method, ...options });
  /** A slot feels the one before it, by a person at most. */
  const expectNear = (staff: number[], wanted: number[]) =>
    staff.forEach((people, slot) =>
      expect(Math.abs(people - wanted[slot])).toBeLessThanOrEqual(Number(method === "refined")),
    );

  test("a slot with a level of its own is staffed for it", () => {
    const [low, usual, high] = [0.5, 0.8, 0.97].map((level) => planned({}, DAY, level));
    const staff = planned({ bySlot: { serviceLevel: [null, 0.97, 0.97, null, 0.5, 0.5] } });
    expectNear(staff, [usual[0], high[1], high[2], usual[3], low[4], low[5]]);
    expect(staff[2]).toBeGreaterThan(usual[2] + 2);
  });

  test("each slot has its own shrinkage", () => {
    const [none, heavy] = [0, 0.4].map((shrinkage) => planned({ shrinkage }));
    const staff = planned({ shrinkage: 0.1, bySlot: { shrinkage: [0.4, 0.4, 0.4, 0, 0, 0] } });
    expectNear(staff, [...heavy.slice(0, 3), ...none.slice(3)]);
  });

  test("the least and the most count people on duty", () => {
    const bySlot = { minStaff: [30, 0, 0, 0, 0, 0], maxStaff: [99, 99, 12, 99, 99, 99] };
    const staff = planned({ shrinkage: 0.25, bySlot });
    expect([staff[0], staff[2]]).toEqual([40, 16]);
  });

  test("nobody works in a closed slot, and an open one has its least even without arrivals", () => {
    const open = [true, true, false, true, true];
    const staff = planned({ minStaff: 2, bySlot: { open } }, dayOf([120, 200, 0, 0, 90]));
    expect([staff[2], staff[3]]).toEqual([0, 2]);
  });
});

test.each([15, 17])("with %d seats, the slots that miss are those capped, and the others hold", (maxStaff) => {
  const staff = plan(DAY, 0.8, { maxStaff });
  const { reason, slots, capped } = verdictOn(DAY, staff, { maxStaff });
  expect([reason, Math.max(...staff), capped]).toEqual(["slotsMiss", maxStaff, slots]);
  expect(slots).toContain(2);
  expect(slots.map((slot) => staff[slot])).toEqual(slots.map(() => maxStaff));
});

test.each([0.05, 0.3, 0.45])("at a shrinkage of %d, no paid person can be taken away", (shrinkage) => {
  for (const scenario of [DAY, dayOf([2, 4, 8, 12, 8, 4, 2, 1])]) {
    const staff = plan(scenario, 0.8, { shrinkage });
    const without = (slot: number) => staff.map((people, other) => people - Number(other === slot));
    expect(lowestLevel(scenario, staff, { shrinkage })).toBeGreaterThanOrEqual(0.8);
    expect([...staff.keys()].filter((slot) => lowestLevel(scenario, without(slot), { shrinkage }) >= 0.8)).toEqual([]);
  }
});

test.each(["erlang-a", "erlang-c"] as const)("%s rounds before shrinkage and after it", (method) => {
  const twice = plan(DAY, 0.8, { method }).map((people) => Math.ceil(people / 0.95));
  expect(plan(DAY, 0.8, { method, shrinkage: 0.05 })).toEqual(twice);
});

test("shifts are mended for a slot's own level", async () => {
  const scenario = scenarioOf({ arrivals: [20, 20, 40, 20, 20, 20], handleTime: 7200, patience: 1800, targetWait: 60 });
  const options = { bySlot: { serviceLevel: new Array(6).fill(0.8) } };
  const staff = plan(scenario, 0.3, options);
  const request = requestOf(staff, [shiftType("First", 0, 3), shiftType("Hour", [3, 5], 1)]);
  const { cover } = await schedulePlan(
    { ...studyFor(scenario, 0.3, options), calendar: request.calendar },
    staff,
    request.shiftTypes,
  );
  expect(lowestLevel(scenario, (await scheduleShifts(request)).cover)).toBeLessThan(0.8);
  expect(lowestLevel(scenario, cover)).toBeGreaterThanOrEqual(0.8);
});

test("shifts that run on past the plan's last slot still keep the closing condition", async () => {
  // Twenty people may leave five hours of work. The one who would stay for another hour may leave a quarter of an hour.
  const scenario = scenarioOf({ arrivals: [240, 240, 0], handleTime: 300, targetWait: 86_400 });
  const staff = [20, 20, 0];
  const request = requestOf(staff, [shiftType("Early", 0, 2, { cap: 19 }), shiftType("Long", 0, 3)]);
  const study = { ...studyFor(scenario, 0.8, { bySlot: { open: [true, true, true] } }), calendar: request.calendar };
  const first = await scheduleShifts({ ...request, open: [true, true, true] });
  expect([staff, first.cover].map((people) => verdictOn(scenario, people, {}).reason)).toEqual(["met", "closing"]);
  const { cover } = await schedulePlan(study, staff, request.shiftTypes);
  expect(verdictOn(scenario, cover, {}).reason).toBe("met");
});
