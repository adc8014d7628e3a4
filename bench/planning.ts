import { evaluateMeasure } from "../src/evaluation/evaluate.ts";
import { type Scenario, scenarioOf } from "../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../src/model/settings.ts";
import { planStaff } from "../src/planning/plan.ts";
import { madeUpDay, QUEUE } from "./days.ts";
import { bestSeconds, figure, peakMegabytes, type Section } from "./harness.ts";
import { simpySeconds } from "./simpy.ts";

const LEVEL = 0.8;
const WEEK = 7 * 48;
const TRIES = 3;

const plan = (scenario: Scenario): number[] => planStaff(scenario, LEVEL, DEFAULT_SETTINGS);

/** Made-up half-hours round the clock, about 32,000 calls a day, in which no two days are alike. */
function roundTheClock(slots: number): Scenario {
  const callsIn = (slot: number): number =>
    (670 - 600 * Math.cos((2 * Math.PI * slot) / 48)) * (1 + 0.1 * Math.sin(slot / 61));
  return scenarioOf({ ...QUEUE, arrivals: Array.from({ length: slots }, (_, slot) => callsIn(slot)), start: "cyclic" });
}

export const planRoundTheClock = (slots: number): number[] => plan(roundTheClock(slots));

export const refinement: Section = async (report) => {
  const lognormal = { shape: "lognormal", scv: 4 } as const;
  const mixed = { shape: "hyperexponential", scv: 4 } as const;
  const cases: [name: string, scenario: Scenario, simpyRuns: number][] = [
    ["32,000 calls, patience 120 s", madeUpDay(32_000, { patience: 120 }), 1],
    ["32,000 calls, patience 600 s", madeUpDay(32_000, {}), 1],
    ["32,000 calls, nobody gives up", madeUpDay(32_000, { patience: Infinity }), 1],
    [
      "5,000 calls, every SCV 4",
      madeUpDay(5000, { arrivalScv: 4, handleSpread: lognormal, patienceSpread: mixed }),
      100,
    ],
    ["5,000 calls, forecast error 10%", madeUpDay(5000, { forecastError: 0.1 }), 100],
  ];
  for (const [name, scenario, simpyRuns] of cases) {
    const staff = plan(scenario);
    const ours = await bestSeconds(() => plan(scenario), TRIES);
    const theirs = Math.min(...Array.from({ length: TRIES }, () => simpySeconds(scenario, staff, simpyRuns)));
    report({
      name: `${name}: a refined plan over SimPy playing the day ${simpyRuns === 1 ? "once" : `${simpyRuns} times`}`,
      value: ours / theirs,
      atMost: 1,
      detail: `${figure(ours)} s against ${figure(theirs)} s; ${Math.max(...staff)} staff at the peak`,
    });
  }
};

export const scaling: Section = async (report) => {
  const oneWeek = await bestSeconds(() => planRoundTheClock(WEEK), TRIES);
  const tenWeeks = await bestSeconds(() => planRoundTheClock(10 * WEEK), 2);
  report({
    name: "time for ten times the slots",
    value: tenWeeks / oneWeek,
    atMost: 12,
    detail: `${figure(oneWeek)} s for a week of half-hours, ${figure(tenWeeks)} s for ten`,
  });

  const [idle, small, large] = [1, WEEK, 10 * WEEK].map((slots) =>
    peakMegabytes(import.meta.url, "planRoundTheClock", slots),
  );
  report({
    name: "memory for ten times the slots",
    value: (large - idle) / (small - idle),
    atMost: 12,
    detail: `${figure(small - idle)} MB and ${figure(large - idle)} MB above the ${figure(idle)} MB that one slot takes`,
  });

  const year = roundTheClock(365 * 48);
  const percents = new Set<number>();
  let staff: number[] = [];
  const seconds = await bestSeconds(
    () => (staff = planStaff(year, LEVEL, DEFAULT_SETTINGS, (done) => percents.add(Math.floor(100 * done)))),
    1,
  );
  report({
    name: "slots that miss in a year of half-hours",
    value: evaluateMeasure(year, staff, DEFAULT_SETTINGS, "serviceLevel").filter((level) => level < LEVEL).length,
    atMost: 0,
    detail: `planned in ${figure(seconds)} s, with progress at ${percents.size} different percentages`,
  });
};
