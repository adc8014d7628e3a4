import fc from "fast-check";
import type { Person } from "../../../src/evaluation/events/people.ts";
import { Demand } from "../../../src/evaluation/simulation/demand.ts";
import { People } from "../../../src/evaluation/simulation/people.ts";
import type { Estimates } from "../../../src/evaluation/simulation/simulate.ts";
import type { Measure } from "../../../src/model/measures.ts";
import { LEVEL_BASES, type Scenario, scenarioOf, type Spread } from "../../../src/model/scenario.ts";

export const repeated = (value: number, count: number) => new Array<number>(count).fill(value);
export const meanOf = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b, 0) / values.length;

export const SPREADS: Spread[] = [
  { shape: "exponential", scv: 1 },
  { shape: "constant", scv: 0 },
  { shape: "gamma", scv: 0.3 },
  { shape: "gamma", scv: 2.5 },
  { shape: "lognormal", scv: 0.5 },
  { shape: "lognormal", scv: 4 },
  { shape: "hyperexponential", scv: 4 },
];

/** Within four standard errors, which are themselves small enough for that to mean something. */
export function expectNear(estimates: Estimates, measure: Measure, slot: number, expected: number) {
  const standardError = estimates.standardError[measure][slot];
  expect(standardError).toBeLessThan(Math.max(0.012, 0.05 * expected));
  // The sources give four decimals.
  expect(Math.abs(estimates[measure][slot] - expected)).toBeLessThan(4 * standardError + 5e-5);
}

/** The people whom the simulator meets in a run. */
export function peopleOf(scenario: Scenario, seed: number, run: number, warmUpSlots = 0, backlog = 0, assured = false) {
  const demand = new Demand(scenario, warmUpSlots, 0);
  const source = new People(scenario, demand, seed, 0);
  demand.reset(seed, run);
  source.reset(run, backlog, assured);
  const people = [];
  while (source.next()) {
    for (let index = source.first; index < source.count; index++) {
      const { arrival, service, patience, slot } = source;
      people.push({ arrival: arrival[index], service: service[index], patience: patience[index], slot: slot[index] });
    }
  }
  return people;
}

const anySlot = fc.record({
  arrivals: fc.constantFrom(0, 0, 1e-6, 0.4, 3, 12, 40),
  handleTime: fc.constantFrom(47, 211, 1303),
  staff: fc.constantFrom(0, 0, 0.5, 1, 2, 3.25, 7, 16, 40),
});

/** Any small scenario with any plan: closed and unstaffed slots, fractions, overload, and every shape. */
export const anyCase = fc
  .record({
    slots: fc.array(anySlot, { minLength: 1, maxLength: 6 }),
    handleSpread: fc.constantFrom(...SPREADS),
    patienceSpread: fc.constantFrom(...SPREADS),
    patience: fc.constantFrom(Infinity, 53, 701),
    arrivalScv: fc.constantFrom(1, 0, 0.5, 4),
    forecastError: fc.constantFrom(0, 0.2),
    start: fc.constantFrom("empty" as const, "cyclic" as const),
    targetWait: fc.constantFrom(0, 20, 1000),
    shortAbandon: fc.constantFrom(5, 60),
    levelBasis: fc.constantFrom(...LEVEL_BASES),
  })
  .map(({ slots, ...fields }) => ({
    scenario: scenarioOf({
      ...fields,
      slotSeconds: 600,
      arrivals: slots.map((slot) => slot.arrivals),
      handleTime: slots.map((slot) => slot.handleTime),
    }),
    staff: slots.map((slot) => slot.staff),
  }));

/** The measures over some arrivals, each from its definition. */
export function measuresOver({ targetWait, shortAbandon, levelBasis }: Scenario, people: Person[], waits: number[]) {
  const count = (test: (wait: number, patience: number) => boolean) =>
    people.filter(({ patience }, index) => test(waits[index], patience)).length;
  const late = count((wait) => wait > targetWait + 1e-6);
  const abandoned = count((wait, patience) => wait > patience);
  const inTime = count((wait, patience) => wait <= Math.min(patience, targetWait + 1e-6));
  const early = count((wait, patience) => wait > patience && patience <= shortAbandon);
  const counted = people.length - { potential: 0, offered: 0, answered: abandoned, net: early }[levelBasis];
  return {
    tpod: late / people.length,
    serviceLevel: counted > 0 ? (levelBasis === "potential" ? people.length - late : inTime) / counted : 0,
    delayed: count((wait) => wait > 1e-6) / people.length,
    abandoned: abandoned / people.length,
    meanWait: waits.reduce((sum, wait) => sum + wait, 0) / people.length,
  };
}
