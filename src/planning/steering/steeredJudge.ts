import { nearestPlainQueue } from "../../evaluation/chain/scope.ts";
import { appointChain, type Assessment, type Judge } from "../../evaluation/judge.ts";
import { boundedQuantile, normalCdf } from "../../model/normal.ts";
import type { Brief } from "../brief.ts";
import { TUNING } from "../refinement/tuning.ts";

/** What simulation found of one plan, and how to go on from there by the chain. All count people available. */
export interface Anchor extends Omit<Assessment, "isSure"> {
  onDuty: number[];
  /** The chain's own plan for the nearest plain queue. Near it, the chain tells most of what a person is worth. */
  plainOnDuty: number[];
  /** The change in the true level, on the normal scale, for each unit that the chain foretells. */
  slope: number;
}

/** Judges a queue that the chain cannot: by what simulation found of the anchor, and the chain's change from there. */
export function steeredJudge({ scenario, target }: Brief, anchor: Anchor): Judge {
  const plain = appointChain({ scenario: nearestPlainQueue(scenario), target });
  const steer = (judge: Judge["assess"], doubt: number): Judge["assess"] => {
    let base: Assessment | undefined;
    return (onDuty, onProgress) => {
      const from = (base ??= judge(anchor.plainOnDuty));
      const moved = onDuty.map((people, slot) =>
        people === 0 ? 0 : Math.max(Math.min(1, people), anchor.plainOnDuty[slot] + people - anchor.onDuty[slot]),
      );
      const to = judge(moved, onProgress);
      const level = anchor.level.map((found, slot) => {
        const [before, wanted] = [from.level[slot], target.levels[slot]].map(boundedQuantile);
        // Where the chain sees no risk at all it cannot tell what would help, and only simulation can mend a miss.
        if (found < target.levels[slot] && before > wanted + 2 * TUNING.widestGap)
          return Math.min(to.level[slot], target.levels[slot]);
        const change = anchor.slope * (boundedQuantile(to.level[slot]) - before);
        const known = Math.max(boundedQuantile(found), wanted - 2 * anchor.slope);
        return normalCdf(Math.min(known, wanted + 2 * TUNING.widestGap) + change - doubt * Math.abs(change));
      });
      const meanLevel = anchor.meanLevel.map((found, slot) => {
        const change = boundedQuantile(to.meanLevel[slot]) - boundedQuantile(from.meanLevel[slot]);
        return normalCdf(boundedQuantile(found) + anchor.slope * change);
      });
      const scaled = (name: "occupancy" | "waitingAtClosing" | "abandoned" | "asa", slope = 1): number[] =>
        anchor[name].map((found, slot) =>
          from[name][slot] > 1e-6 && found < Infinity && to[name][slot] > 0
            ? (found * to[name][slot] ** slope) / from[name][slot] ** slope
            : to[name][slot],
        );
      const asa = scaled("asa", anchor.slope);
      return {
        level,
        capMargin: anchor.capMargin.map(
          (margin, slot) => margin + doubt * Math.min(1, Math.abs(Math.log(asa[slot] / anchor.asa[slot])) || 0),
        ),
        meanLevel,
        abandoned: scaled("abandoned", anchor.slope).map((share) => Math.min(1, share)),
        asa,
        occupancy: scaled("occupancy").map((share) => Math.min(1, share)),
        waitingAtClosing: scaled("waitingAtClosing"),
        isSure: false,
      };
    };
  };
  return { glance: steer(plain.glance, 0), assess: steer(plain.assess, TUNING.steeringDoubt) };
}
