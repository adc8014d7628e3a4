import type { OnProgress } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import { hasCaps, type Target } from "../model/target.ts";
import { Chain, CHAIN_TOLERANCE } from "./chain/chain.ts";
import { isCloseEnough } from "./chain/scope.ts";
import type { Detail } from "./chain/slotRunner.ts";

/** What each slot adds to the figures of a day or a range. */
export interface Service {
  /** The service level, less the narrower margin that a mean over slots needs. */
  meanLevel: number[];
  /** These two are sound only from a judge that was asked for all the detail. */
  abandoned: number[];
  asa: number[];
}

/** What a planner needs to know of a plan, by slot. */
export interface Assessment extends Service {
  /** The service level, less a margin for the judge's own error. */
  level: number[];
  /** The same margin for a slot's own speed of answer and share who give up, as the logarithm of a factor. */
  capMargin: number[];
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
/** The errors of the slots mostly cancel in their mean. */
const SHARE_IN_MEAN = 0.05;
/** An error of one point in a level goes with one of about this many percent in a mean wait. */
const CAP_ERROR_PER_LEVEL = 5;
const CLOSING_MARGIN = 0.002;

export function chainJudge(stretch: Scenario, detail: Detail = "level"): Judge {
  const judgeBy = (chain: Chain, margin: number): Judge["assess"] => {
    return (onDuty, onProgress) => {
      const found = chain.evaluate(onDuty, onProgress);
      // A line that never settles is as good as overloaded.
      if (!found) {
        const [none, all] = [onDuty.map(() => 0), onDuty.map(() => 1)];
        const service = { meanLevel: none, abandoned: none, asa: onDuty.map(() => Infinity) };
        return { ...service, level: none, capMargin: none, occupancy: all, waitingAtClosing: none, isSure: true };
      }
      const doubt = (share: number, slot: number, ownError: number): number =>
        Math.min(ownError, (1 - share) / 20) +
        Math.min(SHARE_OF_ERROR * found.errors[slot], (1 - share) / 20, share / 20);
      return {
        level: found.serviceLevel.map((share, slot) => share - doubt(share, slot, margin)),
        meanLevel: found.serviceLevel.map((share, slot) => share - doubt(share, slot, SHARE_IN_MEAN * margin)),
        capMargin: found.errors.map((error) => CAP_ERROR_PER_LEVEL * (margin + SHARE_OF_ERROR * error)),
        abandoned: found.abandoned,
        asa: found.findings.asa,
        occupancy: found.occupancy,
        waitingAtClosing: found.findings.waitingAtClosing.map((work) => work * (1 + CLOSING_MARGIN)),
        isSure: isCloseEnough(found),
      };
    };
  };
  return {
    glance: judgeBy(new Chain(stretch, detail, GLANCE_TOLERANCE), 0),
    assess: judgeBy(new Chain(stretch, detail), CHAIN_MARGIN),
  };
}

/** The chain, with as much detail as a target needs. */
export const appointChain = ({ scenario, target }: { scenario: Scenario; target: Target }): Judge =>
  chainJudge(scenario, hasCaps(target) ? "all" : "level");
