import type { Simulation, SimulationOptions } from "../../src/evaluation/simulation/types.ts";
import { joinEvaluations, MEASURES, type Measures } from "../../src/model/measures.ts";
import { roundStaff } from "../../src/model/rounding.ts";
import { scenarioOf, stretchesOf, type Scenario } from "../../src/model/scenario.ts";
import { approximateMeasures } from "../../src/ttga/approximations.ts";
import { formulaStaff } from "../../src/ttga/formula.ts";
import type { QueueExperiment } from "./experiments.ts";

export const HOUR = 3600;
const SPAN = 24;
/** The time between probes, as in the paper's §14. */
const PROBE_GAP = 0.05;
/** The time after an empty start that averages leave out. */
const SETTLING = 2;

export type Demand = Pick<Scenario, "arrivals" | "slotSeconds" | "start" | "dayStarts" | "daysApart">;

/** An experiment, ready to simulate. */
export interface Trial {
  experiment: QueueExperiment;
  scenario: Scenario;
  /** The slots that are probed, each in its middle. */
  probed: number[];
  probes: NonNullable<SimulationOptions["probes"]>;
}

/** What one target's plan does at each probe. Waits are in the paper's units. */
export interface Outcome {
  target: number;
  staff: number[];
  abovePlan: number[];
  simulated: Measures;
  approximated: Measures;
}

/** The queue of an experiment, under the given demand. */
export function queueOf(experiment: QueueExperiment, demand: Partial<Demand> & Pick<Demand, "arrivals">): Scenario {
  const { arrivalScv, handleSpread, patienceSpread } = experiment;
  const [handleTime, patience, targetWait] = [experiment.handleTime, experiment.patience, experiment.targetWait].map(
    (hours) => hours * HOUR,
  );
  return scenarioOf({ ...demand, arrivalScv, handleTime, handleSpread, patience, patienceSpread, targetWait });
}

/** `forecast` takes the place of the experiment's own arrival rate. */
export function trialOf(experiment: QueueExperiment, forecast?: Demand): Trial {
  const { slotsPerProbe } = experiment;
  const slot = PROBE_GAP / slotsPerProbe;
  const scenario = queueOf(experiment, forecast ? finelySlotted(forecast, slot) : demandOf(experiment, slot));
  const slots = forecast ? scenario.arrivals.length : Math.round(SPAN / slot);
  const probed = Array.from({ length: Math.ceil(slots / slotsPerProbe) }, (_, probe) => probe * slotsPerProbe);
  const probes = { first: scenario.slotSeconds / 2, every: scenario.slotSeconds * slotsPerProbe };
  return { experiment, scenario, probed, probes };
}

function demandOf({ rate, start, targetWait }: QueueExperiment, slotHours: number): Demand {
  // The last probes are served well after the span, and the formula must still be staffing then.
  const hours = start === "cyclic" ? SPAN : SPAN + 2 * targetWait + 1;
  const arrivals = Array.from(
    { length: Math.round(hours / slotHours) },
    (_, slot) => rate((slot + 0.5) * slotHours) * slotHours,
  );
  return { arrivals, slotSeconds: slotHours * HOUR, start, dayStarts: [0], daysApart: false };
}

function finelySlotted({ arrivals, slotSeconds, start, dayStarts, daysApart }: Demand, slotHours: number): Demand {
  const parts = Math.max(1, Math.round(slotSeconds / (slotHours * HOUR)));
  return {
    arrivals: arrivals.flatMap((count) => new Array<number>(parts).fill(count / parts)),
    slotSeconds: slotSeconds / parts,
    start,
    dayStarts: dayStarts.map((slot) => slot * parts),
    daysApart,
  };
}

/** The formula's rounded plan for a target TPoD. */
export function planOf({ experiment, scenario }: Trial, target: number): number[] {
  const { plannedHandleScv, rounding } = experiment;
  return stretchesOf(scenario)
    .flatMap((stretch) => formulaStaff(stretch.scenario, 1 - target, plannedHandleScv))
    .map((people) => roundStaff(people, rounding));
}

export function outcomeOf(
  { scenario, probed }: Trial,
  target: number,
  plan: number[],
  simulation: Simulation,
): Outcome {
  const probes = simulation.probes!;
  const bySlot = joinEvaluations(
    stretchesOf(scenario).map((stretch) => ({
      judge: "formula",
      ...approximateMeasures(stretch.scenario, plan.slice(stretch.from, stretch.to)),
    })),
  );
  const pick = (measures: Measures, indices: number[]): Measures => {
    const entries = MEASURES.map((measure) => [
      measure,
      indices.map((index) => measures[measure][index] / (measure === "meanWait" ? HOUR : 1)),
    ]);
    return Object.fromEntries(entries) as Measures;
  };
  return {
    target,
    staff: probed.map((slot) => plan[slot]),
    abovePlan: probes.abovePlan.slice(0, probed.length),
    simulated: pick(probes, [...probed.keys()]),
    approximated: pick(bySlot, probed),
  };
}

/** The values at the probes that count: those at which people arrive, once an empty start has settled. */
export function counted({ scenario, probed }: Trial, byProbe: number[]): number[] {
  const { arrivals, slotSeconds, start, dayStarts, daysApart } = scenario;
  const hoursOpen = (slot: number): number =>
    ((slot - (daysApart ? dayStarts.findLast((first) => first <= slot)! : 0)) * slotSeconds) / HOUR;
  const counts = (slot: number): boolean => arrivals[slot] > 0 && (start === "cyclic" || hoursOpen(slot) >= SETTLING);
  return byProbe.filter((_, probe) => counts(probed[probe]));
}

/** The time of a slot's middle. */
export function hoursAt({ scenario }: Trial, slot: number): number {
  return ((slot + 0.5) * scenario.slotSeconds) / HOUR;
}
