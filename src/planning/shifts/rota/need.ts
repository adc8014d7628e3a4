import type { Highs } from "highs";
import { type OnProgress, partOf } from "../../../model/progress.ts";
import type { Candidate } from "../candidates.ts";
import { priceShortfall } from "../covering.ts";
import type { Crew } from "../crew.ts";
import type { ShiftTimeline } from "../timeline.ts";
import { Attendance, sendHome } from "./periods.ts";
import { type Goal, imposeNeed } from "./programme.ts";
import { makeWhole, relaxRota } from "./search.ts";

/** The cheapest crews that cover `required`, and how much less others might cost. */
export function coverNeed(
  highs: Highs,
  timeline: ShiftTimeline,
  candidates: Candidate[],
  required: number[],
  onProgress?: OnProgress,
): { crews: Crew[]; gap: number } {
  const shortPrice = priceShortfall(candidates.map(({ type }) => type.cost));
  const goal: Goal = { price: ({ type }) => type.cost, impose: (rota) => imposeNeed(rota, required, shortPrice) };
  const search = { highs, timeline, candidates, goal };
  const relaxed = relaxRota(search);
  const { crews, cost, bound } = makeWhole(search, relaxed, partOf(onProgress, 0.3, 1));
  const met = new Attendance(timeline, crews).cover().map((people, slot) => Math.min(people, required[slot]));
  const fewer = sendHome(timeline, crews, (cover) => met.every((people, slot) => cover[slot] >= people));
  return { crews: fewer, gap: cost - bound };
}
