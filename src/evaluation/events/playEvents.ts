import { type Findings, type Measure, MEASURES, type Measures } from "../../model/measures.ts";
import { type Scenario, stretchesOf } from "../../model/scenario.ts";
import { Random } from "../simulation/random.ts";
import { playPeople } from "./centre.ts";
import { Outcomes } from "./outcomes.ts";
import { drawPeople } from "./people.ts";
import { Ratio } from "./ratio.ts";
import { SlotRecord } from "./slotRecord.ts";
import { estimateWarmUp } from "./warmUp.ts";

const TOTALS = [
  "arrived",
  "served",
  "gaveUp",
  "stillWaiting",
  "workServed",
  "timeOnDuty",
  "overtime",
  "serviceAbovePlan",
] as const;

/**
 * Over the whole range. People: `arrived` = `served` + `gaveUp` + `stillWaiting`, whose turn never comes. Seconds:
 * `workServed` is done in `timeOnDuty`, in `overtime` after closing, or as `serviceAbovePlan` after a fall in staff.
 */
export type Totals = Record<(typeof TOTALS)[number], number>;

export interface EventSimulation extends Measures {
  standardError: Measures;
  findings: Findings;
  /** For each slot, the mean number who arrive, and who serve beyond the plan. */
  arrived: number[];
  abovePlan: number[];
  /** Means over the runs, and their standard errors. */
  totals: Totals;
  totalsError: Totals;
  /** False for a cyclic range whose line may outgrow the warm-up. Its waits are then too short. */
  settled: boolean;
}

/** Slots that share one line. */
interface Opening {
  scenario: Scenario;
  onDuty: number[];
  records: SlotRecord[];
}

/** Far from the fast simulator's streams, so that the same seed gives the two different people. */
const STREAM = -1;
const SHARES: Measure[] = ["tpod", "serviceLevel", "delayed", "abandoned"];

function recordFrom<Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;
}

function splitIntoOpenings(scenario: Scenario, onDuty: number[], records: SlotRecord[]): Opening[] {
  return stretchesOf(scenario).map(({ from, to, scenario: own }) => ({
    scenario: own,
    onDuty: onDuty.slice(from, to),
    records: records.slice(from, to),
  }));
}

/** Plays one run, and adds it to the records and the totals. */
function playOpening({ scenario, onDuty, records }: Opening, warmUp: number, random: Random, totals: Totals): void {
  const { slotSeconds } = scenario;
  const run = playPeople(scenario, onDuty, drawPeople(scenario, -warmUp, random), -warmUp * slotSeconds);
  const bySlot = records.map(() => new Outcomes(scenario));
  totals.stillWaiting += run.stillWaiting;
  for (const visit of run.visits) {
    const slot = Math.floor(visit.person.arrival / slotSeconds);
    if (slot >= 0) bySlot[Math.min(slot, bySlot.length - 1)].add(visit);
    else if (visit.state === "waiting") totals.stillWaiting--;
  }
  bySlot.forEach((outcomes, slot) => {
    records[slot].add(outcomes, run, slot);
    for (const name of ["arrived", "served", "gaveUp", "workServed"] as const) totals[name] += outcomes[name];
  });
  for (const name of ["timeOnDuty", "overtime", "serviceAbovePlan"] as const) totals[name] += run[name];
}

function readSlots(
  { arrivals }: Scenario,
  records: SlotRecord[],
): Omit<EventSimulation, "totals" | "totalsError" | "settled"> {
  const values = (name: Exclude<keyof SlotRecord, "add">): number[] => records.map((record) => record[name].value());
  // Where people come and the basis counts none of them, nobody was served in time.
  const levels = (name: "serviceLevel" | "offeredLevel"): number[] =>
    records.map((record) => record[name].value(record.arrived.value() > 0 ? 0 : 1));
  const errors = (measure: Measure): number[] =>
    records.map(({ [measure]: ratio }, slot) =>
      SHARES.includes(measure) && arrivals[slot] > 0 ? ratio.standardErrorOfShare() : ratio.standardError(),
    );
  return {
    ...recordFrom(MEASURES, values),
    serviceLevel: levels("serviceLevel"),
    standardError: recordFrom(MEASURES, errors),
    findings: {
      asa: values("asa"),
      offeredLevel: levels("offeredLevel"),
      waitingAtClosing: values("waitingAtClosing"),
      waitingAtClosingError: records.map((record) => record.waitingAtClosing.standardError()),
      inHandAtClosing: values("inHandAtClosing"),
    },
    arrived: values("arrived"),
    abovePlan: values("abovePlan"),
  };
}

/**
 * Plays a scenario event by event with `onDuty` people in each slot. It is the second opinion on the chain and the
 * fast simulator, and so shares only random numbers with them. It checks nothing, and holds a run's people in memory.
 *
 * @example playEvents(scenarioOf({ arrivals: [60, 90], handleTime: 300, targetWait: 20 }), [8, 11], { runs: 1000, seed: 1 }).tpod
 */
export function playEvents(
  scenario: Scenario,
  onDuty: number[],
  { runs, seed }: { runs: number; seed: number },
): EventSimulation {
  const records = onDuty.map((people) => new SlotRecord(people));
  const openings = splitIntoOpenings(scenario, onDuty, records);
  const warmUp = estimateWarmUp(scenario, onDuty);
  const overRuns = recordFrom(TOTALS, () => new Ratio());
  for (let run = 0; run < runs; run++) {
    const random = new Random().reseed(seed, run, STREAM, 0);
    const totals = recordFrom(TOTALS, () => 0);
    for (const opening of openings) playOpening(opening, warmUp.slots, random, totals);
    for (const name of TOTALS) overRuns[name].add(totals[name]);
  }
  return {
    ...readSlots(scenario, records),
    totals: recordFrom(TOTALS, (name) => overRuns[name].value()),
    totalsError: recordFrom(TOTALS, (name) => overRuns[name].standardError()),
    settled: warmUp.settled,
  };
}
