import type { Study } from "../../model/study.ts";
import { simulationOptionsOf } from "../engines.ts";
import type { SimulationOptions } from "../simulation/types.ts";

/** A plan refined by simulation has been fitted to the arrivals of its seed, so it is proved on others, far from them. */
export function proofSeed(seed: number): number {
  return (seed ^ 0x5bd1e995) >>> 0;
}

/** Refuses at once a simulation that is past the limit, so call it before any planning. */
export function proofOptions({ scenario, settings }: Study): SimulationOptions {
  return { ...simulationOptionsOf(scenario, settings), seed: proofSeed(settings.seed) };
}
