import { availableParallelism } from "node:os";
import { simulate } from "../src/evaluation/simulation/simulate.ts";
import { simulateOnPool } from "../src/jobs/simulate.ts";
import { EXPONENTIAL, type Scenario, scenarioOf, type Spread } from "../src/model/scenario.ts";
import { bestSeconds, figure, peakMegabytes, type Section } from "./harness.ts";
import { sourcePool } from "./pool.ts";
import { playInSimpy, type SimpyResult } from "./simpy.ts";

const HOUR = 3600;
const SLOTS = 24;
const RATE = 100;
const STAFF = new Array<number>(SLOTS).fill(100);
const RUNS = 20_000;
const SIMPY_RUNS = 60;
const TRIES = 3;

/** Arrival rate 100, 100 staff, service rate 1 and patience rate 0.5, for 24 time units. */
function busyQueue(handleSpread: Spread): Scenario {
  const arrivals = new Array<number>(SLOTS).fill(RATE);
  return scenarioOf({ arrivals, handleTime: HOUR, handleSpread, patience: 2 * HOUR, targetWait: HOUR / 10 });
}

const perSecond = (seconds: number): number => (RUNS * SLOTS * RATE) / seconds;

export const speed: Section = async (report) => {
  const cases: [Spread, number][] = [
    [EXPONENTIAL, 170],
    [{ shape: "lognormal", scv: 4 }, 100],
  ];
  for (const [spread, atLeast] of cases) {
    const scenario = busyQueue(spread);
    const tries: SimpyResult[] = [];
    let ours = 0;
    // By turns, so that a busy spell on the machine slows both.
    while (tries.length < TRIES) {
      const seconds = await bestSeconds(() => simulate(scenario, STAFF, { runs: RUNS, seed: 1 }), 1);
      ours = Math.max(ours, perSecond(seconds));
      tries.push(playInSimpy(scenario, STAFF, SIMPY_RUNS));
    }
    const theirs = Math.max(...tries.map(({ customers, seconds }) => customers / seconds));
    report({
      name: `Customers a second over SimPy's, ${spread.shape} service`,
      value: ours / theirs,
      atLeast,
      detail: `${figure(ours)} against ${figure(theirs)} (SimPy ${tries[0].version})`,
    });

    const { serviceLevel } = simulate({ ...scenario, levelBasis: "offered" }, STAFF, { runs: RUNS, seed: 1 }).totals;
    const standardError = serviceLevel.standardError * Math.sqrt(1 + RUNS / SIMPY_RUNS);
    report({
      name: "Standard errors between the two simulators' answers",
      value: Math.abs(serviceLevel.value - tries[0].answeredInTime) / standardError,
      atMost: 3,
      detail: `answered in time: ${figure(serviceLevel.value)} against ${figure(tries[0].answeredInTime)}`,
    });
  }
};

export const workers: Section = async (report) => {
  const scenario = busyQueue(EXPONENTIAL);
  const pools = [sourcePool(1), sourcePool(2)];
  const best = [Infinity, Infinity];
  try {
    // By turns again. The first turn also starts the workers.
    for (let turn = 0; turn <= TRIES; turn++) {
      for (const [index, pool] of pools.entries()) {
        const seconds = await bestSeconds(() => simulateOnPool(scenario, STAFF, { runs: RUNS, seed: 1 }, pool), 1);
        best[index] = Math.min(best[index], seconds);
      }
    }
  } finally {
    for (const pool of pools) pool.close();
  }
  const [one, two] = best.map(perSecond);
  report({
    name: "Customers a second on two workers over one",
    value: two / one,
    atLeast: 1.7,
    detail: `${figure(two)} against ${figure(one)}, with ${availableParallelism()} cores`,
  });
};

export function playBusyQueue(runs: number): void {
  simulate(busyQueue(EXPONENTIAL), STAFF, { runs, seed: 1 });
}

export const memory: Section = (report) => {
  const [few, many] = [RUNS, 10 * RUNS].map((runs) => peakMegabytes(import.meta.url, playBusyQueue.name, runs));
  report({
    name: "Peak memory with ten times the runs",
    value: many / few,
    atMost: 1.1,
    detail: `${figure(many)} MB for ${figure(10 * RUNS)} runs against ${figure(few)} MB`,
  });
};
