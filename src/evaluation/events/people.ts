import type { Scenario, Spread } from "../../model/scenario.ts";
import type { Random } from "../simulation/random.ts";
import { gapSpread, samplerOf, straddlingGap } from "../simulation/samplers.ts";
import { slotInCycle } from "./roster.ts";

/** Times are seconds. */
export interface Person {
  arrival: number;
  service: number;
  /** Below 0 for someone who only looks: they leave even if they could start at once. */
  patience: number;
}

const DRAWS_AT_ONCE = 64;

/** Gives one draw of mean 1 at each call. */
function makeDraw(spread: Spread, random: Random): () => number {
  const fill = samplerOf(spread);
  const draws = new Float64Array(DRAWS_AT_ONCE);
  let used = DRAWS_AT_ONCE;
  return () => {
    if (used === DRAWS_AT_ONCE) {
      fill(random, draws, DRAWS_AT_ONCE);
      used = 0;
    }
    return draws[used++];
  };
}

/** The people of one run in order of arrival, from `firstSlot` (below 0 for a warm-up) to the end of the range. */
export function drawPeople(scenario: Scenario, firstSlot: number, random: Random): Person[] {
  const { arrivals, handleTime, patience, slotSeconds } = scenario;
  const drawGap = makeDraw(gapSpread(scenario.arrivalScv), random);
  const drawService = makeDraw(scenario.handleSpread, random);
  const drawPatience = makeDraw(scenario.patienceSpread, random);
  const drawDayFactor = makeDraw({ shape: "gamma", scv: scenario.forecastError ** 2 }, random);
  const drawSlotFactor = makeDraw({ shape: "gamma", scv: scenario.slotError ** 2 }, random);
  const dayStarts = new Set(scenario.dayStarts);
  const people: Person[] = [];
  let dayFactor = 1;
  // Gaps are counted in expected arrivals. The start falls anywhere in one, so that each slot expects its forecast.
  let due = straddlingGap(random, scenario.arrivalScv) * random.uniform();
  for (let slot = firstSlot; slot < arrivals.length; slot++) {
    const place = slotInCycle(slot, arrivals.length);
    if (slot === firstSlot || dayStarts.has(place)) dayFactor = drawDayFactor();
    const expected = dayFactor * drawSlotFactor() * arrivals[place];
    for (; due < expected; due += drawGap()) {
      people.push({
        arrival: (slot + due / expected) * slotSeconds,
        service: handleTime[place] * drawService(),
        patience: patience === Infinity ? Infinity : patience * drawPatience(),
      });
    }
    due -= expected;
  }
  return people;
}
