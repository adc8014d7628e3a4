import type { Highs } from "highs";
import type { TargetedStudy } from "../../../model/study.ts";
import type { Target } from "../../../model/target.ts";
import type { Ground } from "../../spans/ground.ts";
import type { Candidate } from "../candidates.ts";
import type { Crew } from "../crew.ts";
import { Attendance } from "../rota/periods.ts";
import type { Offer } from "../schedule.ts";
import { type Span, wrapped } from "../timeline.ts";
import type { JudgeCover, Judged } from "./judging.ts";

/** All that stays the same while shifts are chosen on the queue. */
export interface Task {
  study: TargetedStudy;
  ground: Ground;
  offer: Offer;
  highs: Highs;
  /** The whole paid people of the plan for the same target. */
  plan: number[];
  judge: JudgeCover;
  /** Shifts that meet the whole target, where a budget must keep it and spends only the rest. */
  footing?: Attempt;
}

/** Crews, and what the judge finds of their cover. */
export interface Attempt extends Judged {
  crews: Crew[];
}

export function attemptCrews({ offer, judge }: Task, crews: Crew[]): Attempt {
  const cover = new Attendance(offer.timeline, crews)
    .cover()
    .map((people) => Math.max(0, Math.round(people * 1e4) / 1e4));
  return { ...judge(cover), crews };
}

export const isWithin = ({ from, to }: Span, slot: number): boolean => slot >= from && slot < to;

/** Whether one promise, or one budget, holds for the whole range. */
export const isOneSpan = ({ over, budget }: Target): boolean => over === "range" || budget !== null;

/** The slots whose service is weighed together: each day's, or all. */
export function listSectors({ ground }: Task): Span[] {
  const { scenario, target } = ground.brief;
  const starts = isOneSpan(target) ? [0] : scenario.dayStarts;
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? scenario.arrivals.length }));
}

/** Slots and shifts that no shift and no promise ties to any others. */
export interface Section extends Span {
  candidates: Candidate[];
}

export function listSections(task: Task): Section[] {
  const { timeline, parts } = task.offer;
  let sections = listSectors(task).map((sector): Section => ({ ...sector, candidates: [] }));
  for (const part of parts) {
    const spans = part.flatMap((candidate) => wrapped(timeline, candidate));
    const first = spans.reduce((earliest, { from }) => Math.min(earliest, from), Infinity);
    const last = spans.reduce((latest, { to }) => Math.max(latest, to), 0);
    const tied = sections.filter(
      ({ from, to }) => timeline.starts[from] < last && timeline.starts[to - 1] + timeline.slotSeconds > first,
    );
    const candidates = [...tied.flatMap((section) => section.candidates), ...part];
    const joined = { from: tied[0].from, to: tied.at(-1)!.to, candidates };
    sections = sections.toSpliced(sections.indexOf(tied[0]), tied.length, joined);
  }
  return sections;
}

export function listOwnCrews({ candidates }: Section, crews: Crew[]): Crew[] {
  const own = new Set(candidates);
  return crews.filter(({ candidate }) => own.has(candidate));
}

export function replaceCrews(all: Crew[], sections: Section[], crews: Crew[]): Crew[] {
  const replaced = new Set(sections.flatMap((section) => listOwnCrews(section, all)));
  return [...all.filter((crew) => !replaced.has(crew)), ...crews];
}

/** One attempt, with the crews of another in some sections. */
export function graft(task: Task, onto: Attempt, sections: Section[], other: Attempt): Attempt {
  const crews = sections.flatMap((section) => listOwnCrews(section, other.crews));
  return attemptCrews(task, replaceCrews(onto.crews, sections, crews));
}
