import type { OnProgress } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import { Chain, CHAIN_TOLERANCE } from "./chain/chain.ts";
import { isCloseEnough } from "./chain/scope.ts";

/** What a planner needs to know of a plan, by slot. */
export interface Assessment {
  /** The service level, less a margin for the judge's own error. */
  level: number[];
  occupancy: number[];
  /** Seconds of work, with the same kind of margin added. */
  waitingAtClosing: number[];
  /** False where the chain finds that it cannot judge this plan closely, so that only simulation can prove it. */
  isSure: boolean;
}

/** Tells a refinement how its plans for one stretch would do. The same plan always gets the same answer. */
export interface Judge {
  /** Quick, and good enough to steer by. */
  glance(onDuty: number[], onProgress?: OnProgress): Assessment;
  /** As sure as `evaluatePlan`, so that a plan which passes here passes there. */
  assess(onDuty: number[], onProgress?: OnProgress): Assessment;
}

const GLANCE_TOLERANCE = 4e-3;
const CHAIN_MARGIN = 3 * CHAIN_TOLERANCE;
/** An estimate of error is a bound that is seldom approached, so only this share of it is kept in hand. */
const SHARE_OF_ERROR = 0.3;
const CLOSING_MARGIN = 0.002;

export function chainJudge(stretch: Scenario): Judge {
  const judgeBy = (chain: Chain, margin: number): Judge["assess"] => {
    return (onDuty, onProgress) => {
      const found = chain.evaluate(onDuty, onProgress);
      // A line that never settles is as good as overloaded.
      if (!found) {
        const [none, all] = [onDuty.map(() => 0), onDuty.map(() => 1)];
        return { level: none, occupancy: all, waitingAtClosing: none, isSure: true };
      }
      const doubt = (share: number, slot: number): number =>
        Math.min(margin, (1 - share) / 20) +
        Math.min(SHARE_OF_ERROR * found.errors[slot], (1 - share) / 20, share / 20);
      return {
        level: found.serviceLevel.map((share, slot) => share - doubt(share, slot)),
        occupancy: found.occupancy,
        waitingAtClosing: found.findings.waitingAtClosing.map((work) => work * (1 + CLOSING_MARGIN)),
        isSure: isCloseEnough(found),
      };
    };
  };
  return {
    glance: judgeBy(new Chain(stretch, "level", GLANCE_TOLERANCE), 0),
    assess: judgeBy(new Chain(stretch, "level"), CHAIN_MARGIN),
  };
}
