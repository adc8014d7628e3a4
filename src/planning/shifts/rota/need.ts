import type { Highs } from "highs";
import { type OnProgress, partOf } from "../../../model/progress.ts";
import { sum } from "../../../model/sums.ts";
import type { Candidate } from "../candidates.ts";
import { priceShortfall } from "../covering.ts";
import type { Crew } from "../crew.ts";
import type { ShiftTimeline } from "../timeline.ts";
import { Attendance, sendHome } from "./periods.ts";
import { type Goal, imposeNeed, pricePeople } from "./programme.ts";
import { makeWhole, relaxRota, type RotaSearch } from "./search.ts";

const CLOSE_ENOUGH = 0.002;

function poseNeed(highs: Highs, timeline: ShiftTimeline, candidates: Candidate[], required: number[]): RotaSearch {
  const shortPrice = priceShortfall(candidates.map(({ type }) => type.cost));
  const goal: Goal = { price: ({ type }) => type.cost, impose: (rota) => imposeNeed(rota, required, shortPrice) };
  return { highs, timeline, candidates, goal, closeEnough: CLOSE_ENOUGH, widerFrom: CLOSE_ENOUGH };
}

/** A cost that no shifts which cover `required` can beat. */
export function boundCover(
  highs: Highs,
  { timeline, parts }: { timeline: ShiftTimeline; parts: Candidate[][] },
  required: number[],
): number {
  const searches = parts.map((candidates) => poseNeed(highs, timeline, candidates, required));
  return sum(searches.map((search) => pricePeople(relaxRota(search, 0).crews, search.goal)));
}

/** The cheapest crews that cover `required`, and how much less others might cost. */
export function coverNeed(
  highs: Highs,
  timeline: ShiftTimeline,
  candidates: Candidate[],
  required: number[],
  onProgress?: OnProgress,
): { crews: Crew[]; gap: number } {
  const search = poseNeed(highs, timeline, candidates, required);
  const relaxed = relaxRota(search);
  const { crews, cost, bound } = makeWhole(search, relaxed, partOf(onProgress, 0.3, 1));
  const met = new Attendance(timeline, crews).cover().map((people, slot) => Math.min(people, required[slot]));
  const fewer = sendHome(timeline, crews, (cover) => met.every((people, slot) => cover[slot] >= people));
  return { crews: fewer, gap: cost - bound };
}
