import fc from "fast-check";
import { playEvents } from "../../../src/evaluation/events/playEvents.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../../src/model/settings.ts";
import { weightedMean } from "../../../src/model/sums.ts";
import { resolveTarget, withSpanLevels } from "../../../src/model/target.ts";
import { planStaff } from "../../../src/planning/plan.ts";
import { marginalPrice } from "../../../src/planning/price.ts";
import { callCentre, judged, plan, sumOf, ward } from "../support.ts";
import { deepestDip, listSmaller, measureLevels, OVER_DAY, smallTeam } from "./support.ts";

const team = smallTeam();

describe("a level over the day", () => {
  it("holds with its floors, costs no more than every slot, and has nobody to spare", () => {
    const anyCase = fc.record({
      arrivals: fc.array(fc.integer({ min: 8, max: 40 }), { minLength: 7, maxLength: 8 }),
      patience: fc.constantFrom(120, 600, Infinity),
      level: fc.constantFrom(0.7, 0.8, 0.9),
      shrinkage: fc.constantFrom(0, 0.3),
      method: fc.constantFrom<Settings["method"]>("refined", "refined", "erlang-a", "erlang-c"),
    });
    fc.assert(
      fc.property(anyCase, ({ arrivals, patience, level, ...options }) => {
        const scenario = smallTeam({ arrivals, patience });
        const meets = (people: number[]) => {
          const { overall, lowest } = measureLevels(scenario, people, options);
          return overall >= level && lowest >= level - 0.2;
        };
        const staff = plan(scenario, level, { ...options, ...OVER_DAY });
        expect(meets(staff)).toBe(true);
        expect(listSmaller(staff).filter(meets)).toEqual([]);
        expect(sumOf(staff)).toBeLessThanOrEqual(sumOf(plan(scenario, level, options)));
      }),
      { seed: 1, numRuns: 6 },
    );
  });

  it("is confirmed by the event simulator", () => {
    const played = playEvents(team, plan(team, 0.8, OVER_DAY), { runs: 1000, seed: 1 });
    // One standard error is about a fifth of a point, and one person more than a point.
    expect(Math.abs(weightedMean(played.serviceLevel, team.arrivals) - 0.805)).toBeLessThan(0.015);
    played.serviceLevel.forEach((level, slot) =>
      expect(level + 4 * played.standardError.serviceLevel[slot]).toBeGreaterThan(0.6),
    );
  });

  it.each([true, false])("holds on each day, at its own level, where daysApart is %s", (daysApart) => {
    const days = smallTeam({ dayStarts: [0, 5], daysApart });
    const settings = { ...DEFAULT_SETTINGS, ...OVER_DAY };
    const target = withSpanLevels(days, resolveTarget(days, 0.8, settings), [0.8, 0.92]);
    const staff = planStaff(days, target, settings);
    const meets = (people: number[]) => {
      const found = measureLevels(days, people);
      return found.days[0] >= 0.8 && found.days[1] >= 0.92 && found.lowest >= 0.6;
    };
    expect(meets(staff)).toBe(true);
    expect(listSmaller(staff).filter(meets)).toEqual([]);
  });

  it("lets other slots make up for a lack of seats, and stops at 99% where they cannot", () => {
    const staff = plan(team, 0.8, { ...OVER_DAY, maxStaff: 7 });
    expect(Math.max(...staff)).toBe(7);
    expect(measureLevels(team, staff).overall).toBeGreaterThanOrEqual(0.8);

    const maxStaff = team.arrivals.map((count) => (count > 45 ? 4 : Infinity));
    const best = plan(team, 0.8, { ...OVER_DAY, bySlot: { maxStaff } });
    expect(measureLevels(team, best).overall).toBeLessThan(0.8);
    expect(best.slice(2, 5)).toEqual([4, 4, 4]);
    expect(Math.max(...best)).toBeLessThanOrEqual(Math.max(...plan(team, 0.99)));
  });

  it("rounds the day's total, and not each slot", () => {
    const [up, none, down] = (["up", "none", "down"] as const).map((rounding) =>
      plan(team, 0.8, { ...OVER_DAY, rounding }),
    );
    expect(sumOf(down)).toBe(sumOf(up) - 1);
    expect(sumOf(none)).toBeLessThan(sumOf(up));
    expect(measureLevels(team, none).overall).toBeCloseTo(0.8, 3);
  });

  it("saws no teeth where work outlasts a slot", () => {
    const hospital = ward({ arrivals: ward().arrivals.slice(6, 18), start: "empty" });
    const staff = plan(hospital, 0.8, OVER_DAY);
    expect(measureLevels(hospital, staff).overall).toBeGreaterThanOrEqual(0.8);
    expect(deepestDip(staff)).toBeLessThanOrEqual(1);
  });

  it("keeps work that can wait flat", () => {
    const emails = callCentre({ targetWait: 3600, patience: Infinity });
    const options = { overtime: Infinity };
    const [everySlot, staff] = [options, { ...options, ...OVER_DAY }].map((own) => plan(emails, 0.8, own));
    expect(sumOf(staff)).toBeLessThan(sumOf(everySlot));
    expect(measureLevels(emails, staff).overall).toBeGreaterThanOrEqual(0.8);
    expect(deepestDip(staff)).toBeLessThanOrEqual(0);
  });

  it("is steered by simulation where the chain cannot judge", () => {
    const fitted = smallTeam({ handleSpread: { shape: "lognormal", scv: 1.5 }, forecastError: 0.1, slotError: 0.25 });
    const options = { unavailable: 0.21, runs: 600 };
    const { overall, lowest } = measureLevels(fitted, plan(fitted, 0.8, { ...options, ...OVER_DAY }), options);
    expect(overall).toBeGreaterThanOrEqual(0.8);
    expect(overall).toBeLessThan(0.82);
    expect(lowest).toBeGreaterThanOrEqual(0.6);
  });

  it("has a price that is the slope of its hours", () => {
    const need = (level: number) => sumOf(plan(team, level, { ...OVER_DAY, rounding: "none" }));
    const price = sumOf(marginalPrice(team, 0.8, { ...DEFAULT_SETTINGS, ...OVER_DAY }));
    expect(price / ((need(0.83) - need(0.77)) / 6)).toBeCloseTo(1, 1);
  });
});

describe("caps over the day", () => {
  it("share people in step with the work where everyone is busy all the time", () => {
    const busy = callCentre({ arrivals: [300, 300, 300, 300, 300, 300, 300], patience: 200 });
    const staff = plan(busy, 0, { ...OVER_DAY, maxAbandoned: 0.25 });
    expect(weightedMean(judged(busy, staff).abandoned, busy.arrivals)).toBeLessThanOrEqual(0.25);
    expect(deepestDip(staff)).toBeLessThanOrEqual(2);
  });

  it.each([
    [0, { maxAsa: 20, maxAbandoned: 1 }],
    [0, { maxAsa: Infinity, maxAbandoned: 0.25 }],
    [0.7, { maxAsa: 10, maxAbandoned: 0.03 }],
  ])("hold with nobody to spare at a level of %s and %j", (level, caps) => {
    const meets = (staff: number[]) => {
      const { serviceLevel, abandoned, findings } = judged(team, staff);
      const answered = team.arrivals.map((count, slot) => count * (1 - abandoned[slot]));
      return (
        weightedMean(serviceLevel, team.arrivals) >= level &&
        Math.min(...serviceLevel) >= level - 0.2 &&
        weightedMean(abandoned, team.arrivals) <= caps.maxAbandoned &&
        weightedMean(findings!.asa, answered) <= caps.maxAsa
      );
    };
    const staff = plan(team, level, { ...OVER_DAY, ...caps });
    expect(meets(staff)).toBe(true);
    expect(listSmaller(staff).filter(meets)).toEqual([]);
  });
});

test("nobody is spare after a neighbour's removal has made room for it", () => {
  const arrivals = [14.9, 16.6, 34.3, 34.3, 58.6, 103.5, 62.1, 102.4, 57.2, 77.4, 53.9, 62, 43.6, 27.8, 16.7, 10.8];
  const jagged = smallTeam({ arrivals, slotSeconds: 3600, handleTime: 900, patience: 2700 });
  const known = [4, 6, 10, 11, 17, 30, 22, 30, 21, 23, 19, 19, 15, 10, 7, 5];
  expect(measureLevels(jagged, known).overall).toBeGreaterThanOrEqual(0.8);
  expect(sumOf(plan(jagged, 0.8, OVER_DAY))).toBeLessThanOrEqual(sumOf(known));
});

test("rounding down takes nobody from a slot that needs them for its floor", () => {
  const quiet = smallTeam({
    arrivals: [5.6, 7.4, 13.1, 24.1, 39.2, 33.5, 21.1, 9.5, 5.6],
    handleTime: 270,
    patience: 200,
  });
  const staff = plan(quiet, 0.8, { ...OVER_DAY, rounding: "down" });
  expect(measureLevels(quiet, staff).lowest).toBeGreaterThanOrEqual(0.6);
});
