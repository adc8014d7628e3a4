import fc from "fast-check";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { estimateLeastHours } from "../../../src/planning/spans/leastHours.ts";
import { judged, plan, sumOf } from "../support.ts";
import { measureLevels, OVER_DAY, smallTeam } from "./support.ts";

/** Every way to put `people` into three slots, with someone in each. */
const listPlans = (people: number) =>
  Array.from({ length: people ** 2 }, (_, index) => [1 + (index % people), 1 + Math.floor(index / people)])
    .map(([first, second]) => [first, second, people - first - second])
    .filter((staff) => staff[2] > 0);

it("finds the cheapest day and the best use of a budget, of all the plans that there are", () => {
  const anyCase = fc.record({
    arrivals: fc.array(fc.integer({ min: 3, max: 20 }), { minLength: 3, maxLength: 3 }),
    handleTime: fc.constantFrom(120, 300),
    patience: fc.constantFrom(120, 600),
  });
  fc.assert(
    fc.property(anyCase, (fields) => {
      const scenario = smallTeam(fields);
      const findBest = (people: number) =>
        Math.max(
          ...listPlans(people)
            .map((staff) => measureLevels(scenario, staff))
            .map(({ overall, lowest }) => (lowest >= 0.6 ? overall : 0)),
        );
      const people = sumOf(plan(scenario, 0.8, OVER_DAY));
      expect(findBest(people - 1)).toBeLessThan(0.8);
      const within = plan(scenario, 0.8, { staffHours: people / 2 });
      expect(measureLevels(scenario, within).overall).toBeCloseTo(findBest(people), 3);
    }),
    { seed: 1, numRuns: 3 },
  );
});

describe("the estimate of the least hours", () => {
  const team = smallTeam();
  const estimate = (staff: number[], settings = { ...DEFAULT_SETTINGS, ...OVER_DAY } as typeof DEFAULT_SETTINGS) =>
    estimateLeastHours(team, 0.8, settings, staff, judged(team, staff, settings));

  it.each(["refined", "erlang-c"] as const)("lies within a person under the %s plan, seen from any plan", (method) => {
    const settings = { ...DEFAULT_SETTINGS, ...OVER_DAY, method };
    const staff = plan(team, 0.8, settings);
    const hours = sumOf(staff) / 2;
    for (const from of [staff, plan(team, 0.85, { method })]) {
      expect(estimate(from, settings)).toBeLessThan(hours);
      expect(estimate(from, settings)).toBeGreaterThan(hours - 0.6);
    }
  });

  it("lies near the plan for a cap alone, which a slot with nobody on duty does not meet", () => {
    const settings = { ...DEFAULT_SETTINGS, ...OVER_DAY, maxAsa: 10 };
    const staff = plan(team, 0, settings);
    const least = estimateLeastHours(team, 0, settings, staff, judged(team, staff, settings));
    expect(least).toBeGreaterThan(sumOf(staff) / 2 - 1);
  });

  it("is not given for a plan that misses, or for a target in every slot", () => {
    expect(estimate(plan(team, 0.6))).toBeNull();
    expect(estimate(plan(team, 0.8), DEFAULT_SETTINGS)).toBeNull();
  });
});
