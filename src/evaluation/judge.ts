import type { OnProgress } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { Chain, CHAIN_TOLERANCE } from "./chain/chain.ts";
import { chainIsExact } from "./chain/scope.ts";
import { simulationOptionsOf } from "./engines.ts";
import { simulate, type SimulationOptions } from "./simulation/simulate.ts";

export interface Assessment {
  /** The service level of each slot, less a margin for the judge's own error. */
  level: number[];
  occupancy: number[];
}

/** Tells a refinement how its plans for one stretch would do. The same plan always gets the same answer. */
export interface Judge {
  isExact: boolean;
  /** Quick, and good enough to steer by. */
  glance(onDuty: number[], onProgress?: OnProgress): Assessment;
  /** As sure as `evaluatePlan`, so that a plan which passes here passes there. */
  assess(onDuty: number[], onProgress?: OnProgress): Assessment;
}

const GLANCE_TOLERANCE = 2e-3;
const CHAIN_MARGIN = 3 * CHAIN_TOLERANCE;
const GLANCE_SHARE_OF_RUNS = 1 / 6;
const FEWEST_GLANCE_RUNS = 50;
/** In standard errors. More would buy spare people in small centres, where rounding up already leaves a margin. */
const NOISE_MARGIN = 0.5;

function chainJudge(stretch: Scenario): Judge {
  const judgeBy = (chain: Chain, margin: number): Judge["assess"] => {
    return (onDuty, onProgress) => {
      const measures = chain.evaluate(onDuty, onProgress);
      // A line that never settles is as good as overloaded.
      if (!measures) return { level: onDuty.map(() => 0), occupancy: onDuty.map(() => 1) };
      const level = measures.serviceLevel.map((share) => share - Math.min(margin, (1 - share) / 20));
      return { level, occupancy: measures.occupancy };
    };
  };
  return {
    isExact: true,
    glance: judgeBy(new Chain(stretch, "level", GLANCE_TOLERANCE), 0),
    assess: judgeBy(new Chain(stretch, "level"), CHAIN_MARGIN),
  };
}

function simulationJudge(stretch: Scenario, { runs, seed }: SimulationOptions): Judge {
  const judgeBy = (runs: number, margin: number): Judge["assess"] => {
    return (onDuty, onProgress) => {
      const { serviceLevel, standardError, occupancy } = simulate(stretch, onDuty, { runs, seed }, onProgress);
      const doubt = (share: number, slot: number): number =>
        Math.min(margin * standardError.serviceLevel[slot], (1 - share) / 4);
      return { level: serviceLevel.map((share, slot) => share - doubt(share, slot)), occupancy };
    };
  };
  const glanceRuns = Math.min(runs, Math.max(FEWEST_GLANCE_RUNS, Math.round(runs * GLANCE_SHARE_OF_RUNS)));
  return { isExact: false, glance: judgeBy(glanceRuns, 0), assess: judgeBy(runs, NOISE_MARGIN) };
}

/** For one stretch of `scenario`: the chain where it is exact, and else the seeded simulator. */
export function judgeOf(stretch: Scenario, scenario: Scenario, settings: Settings): Judge {
  return chainIsExact(scenario)
    ? chainJudge(stretch)
    : simulationJudge(stretch, simulationOptionsOf(scenario, settings));
}
