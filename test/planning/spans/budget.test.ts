import { readCells } from "../../../src/input/cells/cells.ts";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { planStaff } from "../../../src/planning/plan.ts";
import { findCost, liftLimits } from "../../../src/planning/spans/unhindered.ts";
import { callCentre, judged, plan, sumOf } from "../support.ts";
import { deepestDip, measureLevels, OVER_DAY, smallTeam } from "./support.ts";

const team = smallTeam();

describe("a budget", () => {
  it.each([{}, { shrinkage: 0.3 }, { method: "erlang-c" as const }])(
    "does better than the plan for every slot with its hours, and keeps the floors, with %j",
    (options) => {
      const everySlot = plan(team, 0.8, options);
      const staff = plan(team, 0.8, { ...options, staffHours: sumOf(everySlot) / 2 + 0.4 });
      const { overall, lowest } = measureLevels(team, staff, options);
      expect(sumOf(staff)).toBe(sumOf(everySlot));
      expect(overall).toBeGreaterThanOrEqual(measureLevels(team, everySlot, options).overall);
      expect(lowest).toBeGreaterThanOrEqual(0.6);
    },
  );

  it("is spent to the last part of an hour without rounding", () => {
    expect(sumOf(plan(team, 0.8, { staffHours: 26.3, rounding: "none" })) / 2).toBeCloseTo(26.3, 9);
  });

  const longer = smallTeam({
    arrivals: [
      5.6, 7.4, 10.1, 13.1, 17.4, 24.1, 32.6, 39.2, 40.6, 37.4, 33.5, 32.2, 33.1, 32.7, 28.3, 21.1, 14.2, 9.5, 6.9,
    ],
    handleTime: 270,
    patience: 200,
  });

  it("does no worse unrounded than with whole people, and nor does a day's target", () => {
    const levelOf = (rounding) => measureLevels(longer, plan(longer, 0.8, { staffHours: 43, rounding })).overall;
    expect(levelOf("none")).toBeGreaterThanOrEqual(levelOf("up"));
    const [unrounded, whole] = (["none", "up"] as const).map((rounding) =>
      plan(longer, 0.8, { ...OVER_DAY, rounding }),
    );
    expect(sumOf(unrounded)).toBeLessThan(sumOf(whole));
    expect(measureLevels(longer, unrounded).lowest).toBeGreaterThanOrEqual(0.6);
  });

  it("keeps each day's target where it can pay for it", () => {
    const days = smallTeam({ arrivals: [60, 90, 80, 50, 4, 7, 6, 3], dayStarts: [0, 4] });
    const people = sumOf(plan(days, 0.8, OVER_DAY)) + 1;
    const staff = plan(days, 0.8, { ...OVER_DAY, staffHours: people / 2 });
    expect(sumOf(staff)).toBe(people);
    expect(Math.min(...measureLevels(days, staff).days)).toBeGreaterThanOrEqual(0.8);
  });

  it("keeps a cap where it can pay for it", () => {
    const staffHours = sumOf(plan(longer, 0.8, { maxAbandoned: 0.05 })) / 2 + 1;
    const staff = plan(longer, 0.8, { maxAbandoned: 0.05, staffHours });
    expect(Math.max(...judged(longer, staff).abandoned)).toBeLessThanOrEqual(0.05);
  });

  it("does as well as the day's plan of the same hours where a line carries over", () => {
    const arrivals = [35, 52, 62, 75, 143, 185, 182, 242, 180, 130, 198, 176, 136, 77, 60, 28];
    const waiting = smallTeam({ arrivals, targetWait: 600, patience: Infinity });
    const staffHours = sumOf(plan(waiting, 0.8, OVER_DAY)) / 2;
    expect(measureLevels(waiting, plan(waiting, 0.8, { staffHours })).overall).toBeGreaterThanOrEqual(0.8);
  });

  it.each([345, Infinity])("starves no slot where it cannot keep the floors, with a patience of %s", (patience) => {
    const scenario = smallTeam({ patience });
    const staff = plan(scenario, 0.8, { staffHours: 21 });
    const { overall, lowest } = measureLevels(scenario, staff);
    expect(sumOf(staff)).toBe(42);
    expect(lowest).toBeLessThan(0.6);
    expect(lowest).toBeGreaterThan(overall / 2);
  });

  it("is left unspent where more people would add nothing", () => {
    const staff = plan(team, 0.8, { staffHours: 1000 });
    expect(sumOf(staff) / 2).toBeLessThan(70);
    expect(measureLevels(team, staff).lowest).toBeGreaterThan(0.999);
  });

  it("keeps work that can wait flat", () => {
    const staff = plan(callCentre({ targetWait: 7200, patience: Infinity }), 0.8, { staffHours: 140 });
    expect(sumOf(staff)).toBe(280);
    expect(deepestDip(staff)).toBeLessThanOrEqual(0);
  });

  it("holds where simulation steers the plan", () => {
    const fitted = smallTeam({ handleSpread: { shape: "lognormal", scv: 1.5 }, slotError: 0.25 });
    const staff = plan(fitted, 0.8, { staffHours: 27, runs: 600 });
    expect(sumOf(staff)).toBe(54);
    expect(measureLevels(fitted, staff, { runs: 600 }).lowest).toBeGreaterThanOrEqual(0.6);
  });

  it("is refused, with both names, under what minStaff takes or with a rounding that it cannot follow", () => {
    expect(() => plan(team, 0.8, { staffHours: 14, minStaff: 3 })).toThrow(/staffHours.* 15 paid hours.*minStaff/);
    const cells = { arrivals: [9, 9], handleTime: 180, targetWait: 20, serviceLevel: 0.8, slotMinutes: 30 };
    expect(() => readCells({ ...cells, options: "staffHours=9; rounding=down" })).toThrow(/rounding.*staffHours/);
  });

  it("can be set aside, with the seats, to find what the target would take", () => {
    const limited = { ...DEFAULT_SETTINGS, staffHours: 10, maxStaff: 3 };
    const { scenario, target, settings } = liftLimits({ scenario: team, target: 0.8, settings: limited });
    const free = plan(team, 0.8);
    expect(findCost(planStaff(scenario, target, settings), 1800)).toEqual({
      hours: sumOf(free) / 2,
      peakPeople: Math.max(...free),
    });
  });
});
