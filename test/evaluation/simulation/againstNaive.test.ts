import fc from "fast-check";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { playPeople as playNaively } from "../../../src/evaluation/events/centre.ts";
import type { Person } from "../../../src/evaluation/events/people.ts";
import { standInWeights } from "../../../src/evaluation/simulation/onlookers.ts";
import { staffedStretches } from "../../../src/evaluation/simulation/player.ts";
import { simulate, simulateBatch, summarize } from "../../../src/evaluation/simulation/simulate.ts";
import { scenarioOf } from "../../../src/model/scenario.ts";
import { anyCase, meanOf, measuresOver, peopleOf } from "./support.ts";

function expectSame(actual: number, expected: number) {
  if (expected === Infinity) expect(actual).toBe(Infinity);
  else expect(Math.abs(actual - expected)).toBeLessThan(1e-6 * (1 + expected));
}

test("given the same people, an event-by-event simulation finds the same in every slot and at every probe", () => {
  const options = { runs: 1000, seed: 7, probes: { first: 70, every: 250 } };
  const property = fc.property(anyCase, fc.nat(999), ({ scenario, staff }, run) => {
    const { slots: warmUpSlots, backlog, unbounded } = staffedStretches(scenario, staff)[0].warmUp;
    const real = peopleOf(scenario, options.seed, run, warmUpSlots, backlog);
    fc.pre(!unbounded && real.length < 1500);
    const tally = simulateBatch(scenario, staff, options, { from: run, to: run + 1 });
    const ours = summarize(scenario, staff, options, tally);
    // A probe is someone who gives up before they arrive.
    const probes = ours.probes!.times.map((arrival) => ({ arrival, service: 0, patience: -1, slot: NaN }));
    const people = [...real, ...probes].sort((a, b) => a.arrival - b.arrival);
    const naive = playNaively(scenario, staff, people, -warmUpSlots * scenario.slotSeconds, staff.length);

    expectSame(ours.overtime.value, naive.overtime);
    probes.forEach((probe, index) => {
      expect(ours.probes!.meanQueue[index]).toBe(
        people.filter(({ arrival, patience }, person) => {
          return arrival < probe.arrival && arrival + Math.min(patience, naive.waits[person]) > probe.arrival;
        }).length,
      );
      expectSame(ours.probes!.meanWait[index] + 1, naive.waits[people.indexOf(probe)] + 1);
    });
    staff.forEach((onDuty, slot) => {
      expectSame(ours.meanQueue[slot], naive.queue[slot]);
      expectSame(ours.occupancy[slot] * onDuty, naive.busy[slot]);
      expectSame(ours.abovePlan[slot], naive.above[slot]);
      const arrivals = people.filter((person) => person.slot === slot);
      if (arrivals.length === 0 || standInWeights(scenario, options.runs)[slot] > 0) return;
      const waits = naive.waits.filter((_, person) => people[person].slot === slot);
      for (const [measure, value] of Object.entries(measuresOver(scenario, arrivals, waits))) {
        expectSame(ours[measure as "tpod"][slot], value);
      }
    });
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a cyclic start gives what one long run of bursty arrivals, lognormal work and mixed patience settles on", () => {
  const scenario = scenarioOf({
    arrivals: [4, 14, 6],
    slotSeconds: 600,
    handleTime: [900, 500, 700],
    handleSpread: { shape: "lognormal", scv: 2 },
    patience: 1200,
    patienceSpread: { shape: "hyperexponential", scv: 4 },
    arrivalScv: 4,
    targetWait: 120,
    start: "cyclic",
    levelBasis: "offered",
  });
  const staff = [10, 12.5, 7];
  const generator = xoroshiro128plus(1);
  const uniform = () => 1 - uniformFloat64(generator);
  const likely = (1 + Math.sqrt(3 / 5)) / 2;
  const mixed = () => -Math.log(uniform()) / (2 * (uniform() < likely ? likely : 1 - likely));
  const gaussian = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const [groups, slotsInGroup] = [20, 900];
  const people: (Person & { slot: number })[] = [];
  for (let slot = 0, due = 0; slot < groups * slotsInGroup; due -= scenario.arrivals[slot++ % 3]) {
    for (; due < scenario.arrivals[slot % 3]; due += mixed()) {
      const service = scenario.handleTime[slot % 3] * Math.exp(Math.sqrt(Math.log(3)) * gaussian() - Math.log(3) / 2);
      people.push({
        arrival: 600 * (slot + due / scenario.arrivals[slot % 3]),
        service,
        patience: 1200 * mixed(),
        slot,
      });
    }
  }
  const naive = playNaively(scenario, staff, people, 0, groups * slotsInGroup);
  const ours = simulate(scenario, staff, { runs: 3000, seed: 1 });

  for (const slot of [0, 1, 2]) {
    const byGroup = Array.from({ length: groups }, (_, group) => {
      const isHere = (at: number) => at % 3 === slot && Math.floor(at / slotsInGroup) === group;
      const waits = naive.waits.filter((_, person) => isHere(people[person].slot));
      const arrivals = people.filter((person) => isHere(person.slot));
      return {
        ...measuresOver(scenario, arrivals, waits),
        meanQueue: meanOf(naive.queue.filter((_, at) => isHere(at))),
        occupancy: meanOf(naive.busy.filter((_, at) => isHere(at))) / staff[slot],
      };
    });
    for (const measure of Object.keys(byGroup[0]) as (keyof (typeof byGroup)[0])[]) {
      const mean = meanOf(byGroup.map((group) => group[measure]));
      const variance = meanOf(byGroup.map((group) => (group[measure] - mean) ** 2)) / (groups - 1);
      const standardError = Math.sqrt(variance + ours.standardError[measure][slot] ** 2);
      expect(standardError).toBeLessThan(0.08 * mean);
      expect(Math.abs(ours[measure][slot] - mean)).toBeLessThan(4 * standardError);
    }
  }
});
