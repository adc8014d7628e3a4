import fc from "fast-check";
import { measureDaysMet } from "../../../src/evaluation/days/daysMet.ts";
import { simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { type Scenario, scenarioOf } from "../../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { sum } from "../../../src/model/sums.ts";
import { resolveTarget } from "../../../src/model/target.ts";
import { anyCase, meanOf, peopleOf } from "../simulation/support.ts";
import { playDailyLevels, playDays, readOwnLevel } from "./eventDays.ts";

const aimAt = (scenario: Scenario, level: number, confidence: number | null = null) =>
  resolveTarget(scenario, level, { ...DEFAULT_SETTINGS, levelOver: "day", confidence });

const twoDays = scenarioOf({
  arrivals: [0.5, 12, 20, 0, 0, 0, 25, 0.3, 10],
  dayStarts: [0, 3, 6],
  daysApart: true,
  slotSeconds: 1800,
  handleTime: 240,
  handleSpread: { shape: "lognormal", scv: 1.5 },
  patience: 300,
  targetWait: 20,
  forecastError: 0.15,
  slotError: 0.2,
  levelBasis: "offered",
});
const staff = [1, 3, 4, 0, 0, 0, 6, 1, 3];

test("a day's own level is that of the event simulator on the same calls, without the onlookers", () => {
  const runs = 4;
  const property = fc.property(anyCase, fc.nat(), ({ scenario: any, staff }, seed) => {
    const scenario: Scenario = { ...any, start: "empty", dayStarts: any.arrivals.length > 2 ? [0, 2] : [0] };
    const played = Array.from({ length: runs }, (_, run) => playDays(scenario, staff, peopleOf(scenario, seed, run)));
    for (const { from, levelCounts } of simulate(scenario, staff, { runs, seed }).days) {
      const expected = new Array<number>(201).fill(0);
      for (const days of played) expected[Math.floor(200 * readOwnLevel(days[from / 2]) + 1e-9)]++;
      expect(levelCounts).toEqual(expected);
    }
  });
  fc.assert(property, { numRuns: 150, seed: 1 });
});

test("the share of days and the spread are those of fresh days in the event simulator", () => {
  const fresh = playDailyLevels(twoDays, staff, 1500, 2);
  const met = measureDaysMet(twoDays, simulate(twoDays, staff, { runs: 8000, seed: 1 }), aimAt(twoDays, 0.8));
  expect(met.days.map(({ from }) => from)).toEqual([0, 6]);
  const shareReaching = (levels: number[], level: number) => meanOf(levels.map((own) => Number(own >= level)));
  const expectShare = (found: number, share: number, days: number) =>
    expect(Math.abs(found - share)).toBeLessThan(4 * Math.sqrt((share * (1 - share)) / days));
  const byDay = [0, 2].map((day) => fresh.map((levels) => levels[day]));
  byDay.forEach((levels, day) => expectShare(shareReaching(levels, 0.8), met.days[day].share.value, 1500));
  expectShare(shareReaching(byDay.flat(), 0.8), met.share.value, 3000);
  expectShare(shareReaching(byDay.flat(), met.spread.low), 0.9, 3000);
  expectShare(shareReaching(byDay.flat(), met.spread.median), 0.5, 3000);
});

test("only a day that is clearly short of its confidence is marked", () => {
  const simulation = simulate(twoDays, staff, { runs: 1000, seed: 1 });
  const measure = (confidence: number | null) => measureDaysMet(twoDays, simulation, aimAt(twoDays, 0.8, confidence));
  const [first, second] = measure(null).days.map(({ share }) => share.value);
  expect(second).toBeGreaterThan(first + 0.1);
  expect([null, first + 0.02, second, 0.999].map((confidence) => measure(confidence).missed)).toEqual([
    [],
    [],
    [0],
    [0, 1],
  ]);
});

test("a queue that grows for ever meets its target on no day", () => {
  const swamped = scenarioOf({ arrivals: [20], handleTime: 600, targetWait: 20, start: "cyclic" });
  const simulation = simulate(swamped, [2], { runs: 10, seed: 1 });
  expect(measureDaysMet(swamped, simulation, aimAt(swamped, 0.1)).share.value).toBe(0);
  expect(simulation.totalAsa.value).toBe(Infinity);
});

test("the speed of answer and the share who give up are those of each day's calls, and of the range's", () => {
  const scenario = { ...twoDays, arrivals: [9, 12, 20, 0, 0, 0, 25, 4, 10], daysApart: false };
  const played = Array.from({ length: 30 }, (_, run) => playDays(scenario, staff, peopleOf(scenario, 5, run)));
  const { days, totalAsa } = simulate(scenario, staff, { runs: 30, seed: 5 });
  const total = (name: "answerWait" | "served" | "gaveUp" | "arrived", of: number[]) =>
    sum(played.flatMap((run) => of.map((day) => run[day][name])));
  expect(totalAsa.value).toBeCloseTo(total("answerWait", [0, 2]) / total("served", [0, 2]), 8);
  expect(days[1].asa.value).toBeCloseTo(total("answerWait", [2]) / total("served", [2]), 8);
  expect(days[1].abandoned.value).toBeCloseTo(total("gaveUp", [2]) / total("arrived", [2]), 10);
});

test("the standard errors of the speed of answer are its spread from seed to seed", () => {
  const scenario = { ...twoDays, forecastError: 0 };
  const all = Array.from({ length: 100 }, (_, seed) => simulate(scenario, staff, { runs: 100, seed }));
  const pairs = [
    [all.map(({ findings }) => findings.asa[2]), all.map(({ asaError }) => asaError[2])],
    [all.map(({ totalAsa }) => totalAsa.value), all.map(({ totalAsa }) => totalAsa.standardError)],
  ];
  for (const [values, errors] of pairs) {
    const spread = Math.sqrt(meanOf(values.map((value) => (value - meanOf(values)) ** 2)));
    expect(Math.abs(Math.log(spread / meanOf(errors)))).toBeLessThan(0.25);
  }
});
