import { levelOn, MEASURES, quietMeasures, type SingleMeasure } from "../model/measures.ts";
import type { Scenario } from "../model/scenario.ts";
import { weightedMean } from "../model/sums.ts";
import { meanAbove, partBetween, shifted, totalOf } from "./chain/band.ts";
import { steadyInSystem } from "./chain/steadyLine.ts";
import { goneWithin, meanWaitOf, servedWaitOf, stillWaiting } from "./chain/steadyWait.ts";

export type ErlangModel = "erlang-a" | "erlang-c";
export type SlotMeasures = Record<SingleMeasure, number>;

const NEGLIGIBLE = 1e-16;

/** Erlang B, from the sum for its inverse, which needs no factorial and so cannot overflow to a wrong answer. */
function blockingChance(load: number, servers: number): number {
  let inverse = 1;
  for (let count = servers, term = 1; count > 0 && term > NEGLIGIBLE * inverse; count--)
    inverse += term *= count / load;
  return 1 / inverse;
}

function erlangC(load: number, handleTime: number, targetWait: number, servers: number): SlotMeasures {
  if (servers <= load * (1 + 1e-12)) {
    const occupancy = servers > 0 ? 1 : 0;
    const unbounded = { meanWait: Infinity, asa: Infinity, meanQueue: Infinity };
    return { tpod: 1, serviceLevel: 0, delayed: 1, abandoned: 0, occupancy, ...unbounded };
  }
  const occupancy = load / servers;
  const blocked = blockingChance(load, servers);
  const delayed = blocked / (1 - occupancy * (1 - blocked));
  const tpod = delayed * Math.exp((-(servers - load) * targetWait) / handleTime);
  const meanWait = (delayed * handleTime) / (servers - load);
  return {
    tpod,
    serviceLevel: 1 - tpod,
    delayed,
    abandoned: 0,
    meanWait,
    asa: meanWait,
    meanQueue: (meanWait * load) / handleTime,
    occupancy,
  };
}

function erlangA(scenario: Scenario, load: number, handleTime: number, servers: number): SlotMeasures {
  const { patience, targetWait, shortAbandon, levelBasis } = scenario;
  const ahead = shifted(partBetween(steadyInSystem(load, handleTime / patience, servers), servers), -servers);
  const capacity = servers / handleTime;
  const gone = (wait: number): number => Math.min(1, Math.max(0, goneWithin(ahead, capacity, 1 / patience, wait)));
  const tpod = Math.min(1, stillWaiting(ahead, capacity, 1 / patience, targetWait));
  const abandoned = gone(Infinity);
  const answeredInTime = 1 - gone(targetWait) - Math.exp(-targetWait / patience) * tpod;
  return {
    tpod,
    serviceLevel: levelOn(levelBasis, { tpod, answeredInTime, abandoned, abandonedEarly: gone(shortAbandon) }),
    delayed: Math.min(1, totalOf(ahead)),
    abandoned,
    meanWait: servers > 0 ? meanWaitOf(ahead, capacity, 1 / patience) : Infinity,
    asa: servers > 0 && abandoned < 1 ? servedWaitOf(ahead, capacity, 1 / patience) / (1 - abandoned) : 0,
    meanQueue: meanAbove(ahead, 0),
    occupancy: servers > 0 ? Math.min(1, (load * (1 - abandoned)) / servers) : 0,
  };
}

/** The work that arrives in a slot, in erlangs: the people it would keep busy if it went on for ever. */
export const slotLoad = ({ arrivals, handleTime, slotSeconds }: Scenario, slot: number): number =>
  (arrivals[slot] * handleTime[slot]) / slotSeconds;

/** A slot with arrivals as its own steady state, with whole servers. Erlang A without a patience is Erlang C. */
export function steadyState(model: ErlangModel, scenario: Scenario, slot: number, servers: number): SlotMeasures {
  const load = slotLoad(scenario, slot);
  const handleTime = scenario.handleTime[slot];
  const isPatient = model === "erlang-c" || scenario.patience === Infinity;
  return isPatient
    ? erlangC(load, handleTime, scenario.targetWait, servers)
    : erlangA(scenario, load, handleTime, servers);
}

/** Each slot as its own steady state. A fraction of a person mixes the two nearest, by their shares of the slot. */
export function erlangMeasures(
  model: ErlangModel,
  scenario: Scenario,
  onDuty: number[],
): Record<SingleMeasure, number[]> {
  const measures = { ...quietMeasures(onDuty.length), asa: onDuty.map(() => 0) };
  onDuty.forEach((people, slot) => {
    if (scenario.arrivals[slot] === 0) return;
    const whole = Math.floor(people);
    const share = people - whole;
    const fewer = steadyState(model, scenario, slot, whole);
    const more = share > 0 ? steadyState(model, scenario, slot, whole + 1) : null;
    for (const measure of MEASURES) {
      const weight = measure === "occupancy" ? (share * (whole + 1)) / people : share;
      measures[measure][slot] = more ? (1 - weight) * fewer[measure] + weight * more[measure] : fewer[measure];
    }
    measures.asa[slot] = more
      ? weightedMean([fewer.asa, more.asa], [(1 - share) * (1 - fewer.abandoned), share * (1 - more.abandoned)])
      : fewer.asa;
  });
  return measures;
}
