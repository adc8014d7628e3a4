import { type OnProgress, partOf } from "../../../model/progress.ts";
import { reserveShare } from "../../refinement/problem.ts";
import { boundCover } from "../rota/need.ts";
import { Attendance } from "../rota/periods.ts";
import { coverOffer } from "../schedule.ts";
import type { Span } from "../timeline.ts";
import { serveBest, spendRest } from "./bestService.ts";
import { countFaults, type Demands, demandTarget, findFaults, isBetter, type Score, scoreCrews } from "./demands.ts";
import { settle, type Settled } from "./rounds.ts";
import {
  type Attempt,
  attemptCrews,
  graft,
  listOwnCrews,
  listSections,
  listSectors,
  type Section,
  type Task,
} from "./task.ts";
import { trimCrews } from "./trim.ts";

export interface Chosen extends Attempt {
  /** The days, or the range, in which the target is missed. */
  missed: Span[];
  /** The least cost by the curves. null where the aim was the best service. */
  estimate: number | null;
  /** The share of simulated days that meet the target, where a confidence is asked for. */
  daysMet?: number;
}

/** The shifts that cover all they can of the plan. null if they would not fit the seats. */
export async function coverPlan(task: Task, onProgress: OnProgress): Promise<Attempt | null> {
  const { offer, plan, ground } = task;
  const { crews } = await coverOffer(offer, plan, onProgress);
  const peak = new Attendance(offer.timeline, crews).peak();
  return peak.every((people, slot) => people <= ground.ceilings[slot]) ? attemptCrews(task, crews) : null;
}

/** The cheapest shifts that meet the demands. The plan's cover is their `rival`, unless it is sure to cost as much. */
async function chooseCheapest(
  task: Task,
  demands: Demands,
  onProgress: OnProgress,
): Promise<Settled & { rival: Attempt | null }> {
  const { offer, plan, ground, judge, highs } = task;
  // The plan also keeps a reserve against an endless backlog, which the judge does not see.
  const needed = reserveShare(ground.brief.scenario) > 0 ? demands : demandTarget(task);
  const sections = listSections(task);
  const score = ({ crews, ...found }: Attempt, section?: Section): Score =>
    scoreCrews(
      task,
      needed,
      found,
      section ? listOwnCrews(section, crews) : crews,
      section ?? { from: 0, to: plan.length },
    );
  const settled = settle(task, demands, sections, { ...judge(plan), crews: [] }, null, partOf(onProgress, 0, 0.8));
  const own = { ...settled, ...trimCrews(task, needed, settled) };
  const [faults, , cost] = score(own);
  const isSurelyCheaper = faults === 0 && cost <= boundCover(highs, offer, plan) + 1e-6;
  const rival = isSurelyCheaper ? null : await coverPlan(task, partOf(onProgress, 0.8, 1));
  if (!rival) return { ...own, rival };
  // A day on which the cover does better says nothing of the other days.
  const beaten = sections.filter((section) => isBetter(score(rival, section), score(own, section)));
  const best = [graft(task, own, beaten, rival), rival].reduce<Attempt>(
    (one, other) => (isBetter(score(other), score(one)) ? other : one),
    own,
  );
  return { ...own, ...(best !== own && trimCrews(task, needed, best)), rival };
}

export function listMissed(task: Task, found: Attempt): Span[] {
  const demands = demandTarget(task);
  return listSectors(task).filter((sector) => countFaults(findFaults(task, demands, found, sector)) > 0);
}

/** The cheapest shifts that meet the target on average or, out of reach or under a budget, those that serve best. */
export async function chooseShifts(task: Task, onProgress: OnProgress): Promise<Chosen> {
  const { ground, judge, plan, footing } = task;
  const conclude = (found: Attempt): Chosen => ({ ...found, missed: listMissed(task, found), estimate: null });
  const demands = demandTarget(task, ground.isFlat);
  if (footing) return conclude(spendRest(task, demands, footing, onProgress));
  const cheapest = ground.brief.target.budget ? null : await chooseCheapest(task, demands, partOf(onProgress, 0, 0.8));
  const strained = cheapest ? listMissed(task, cheapest) : listSectors(task);
  if (cheapest && strained.length === 0) return { ...cheapest, missed: [] };
  const start = { from: cheapest ?? { ...judge(plan), crews: [] }, rival: cheapest?.rival ?? null };
  return conclude(serveBest(task, demands, strained, start, partOf(onProgress, cheapest ? 0.8 : 0, 1)));
}
