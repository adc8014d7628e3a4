import { evaluateLevels, evaluatePlan } from "../../../evaluation/evaluate.ts";
import { chainCanJudge } from "../../../evaluation/chain/scope.ts";
import { listClosings } from "../../../evaluation/verdict/closing.ts";
import { isInputError } from "../../../model/errors.ts";
import type { Evaluation } from "../../../model/measures.ts";
import { peopleAvailable } from "../../../model/slotRules.ts";
import type { TargetedStudy } from "../../../model/study.ts";
import { hasCaps, type Target } from "../../../model/target.ts";
import { readCurves, steadyCurves } from "../../spans/curves.ts";
import type { Finding } from "../../spans/ground.ts";

/** A cover, and what the method's own engine finds of it. */
export interface Judged extends Finding {
  /** The slots whose people are too busy, or leave too much waiting at closing. */
  overworked: number[];
  isSimulated: boolean;
}

export type JudgeCover = (cover: number[]) => Judged;

function evaluateCover({ scenario, settings }: TargetedStudy, target: Target, cover: number[]): Evaluation | null {
  try {
    return (hasCaps(target) || target.maxOccupancy < 1 ? evaluatePlan : evaluateLevels)(scenario, cover, settings);
  } catch (error) {
    // The chain refuses a line that never settles, which is as good as overloaded.
    if (isInputError(error) && chainCanJudge(scenario) && scenario.start === "cyclic") return null;
    throw error;
  }
}

/** Judges as PERF does, so that shifts which pass here pass there. No cover is judged twice. */
export function appointCoverJudge(study: TargetedStudy, target: Target): JudgeCover {
  const { scenario, settings } = study;
  const steady = steadyCurves(scenario, settings.method === "erlang-c" ? "erlang-c" : "erlang-a");
  const judge: JudgeCover = (staff) => {
    const found = evaluateCover(study, target, staff);
    if (!found) {
      const [none, endless] = [0, Infinity].map((value) => staff.map(() => value));
      return { staff, service: { meanLevel: none, abandoned: none, asa: endless }, overworked: [], isSimulated: false };
    }
    const { serviceLevel, abandoned, occupancy, findings } = found;
    const asa = findings?.asa ?? readCurves(steady, peopleAvailable(scenario, staff, settings)).asa;
    const overworked = findings
      ? [
          ...[...staff.keys()].filter((slot) => occupancy[slot] > target.maxOccupancy + 1e-6),
          ...listClosings(study, staff, findings).flatMap(({ slot, waiting, allowed }) =>
            waiting > allowed ? [slot] : [],
          ),
        ]
      : [];
    const service = { meanLevel: serviceLevel, abandoned, asa };
    return { staff, service, overworked, isSimulated: found.judge === "simulation" };
  };
  const known = new Map<string, Judged>();
  return (cover) => known.get(cover.join()) ?? known.set(cover.join(), judge(cover)).get(cover.join())!;
}
