// What a plan on its way asks of the simulator, and what it reads of the answer.
import type { Simulation, SimulationOptions } from "../../evaluation/simulation/types.ts";

export interface ToSimulate {
  onDuty: number[];
  options: SimulationOptions;
}

export type Simulated = Pick<
  Simulation,
  "serviceLevel" | "standardError" | "occupancy" | "abandoned" | "asaError" | "findings" | "totals" | "days" | "runs"
>;
