import { type OnProgress, partOf, roundOf } from "../../../model/progress.ts";
import { sum } from "../../../model/sums.ts";
import { findExcess, findWorst } from "../../spans/accounts.ts";
import type { Outlook } from "../../spans/rungs.ts";
import type { Candidate } from "../candidates.ts";
import type { Crew } from "../crew.ts";
import { type FoundCrews, makeWhole, relaxRota, type RotaSearch } from "../rota/search.ts";
import { wrapped } from "../timeline.ts";
import { countFaults, type Demands, type Faults, findFaults, isBetter, type Score, scoreCrews } from "./demands.ts";
import { writeGoal } from "./goal.ts";
import { type Attempt, attemptCrews, listOwnCrews, replaceCrews, type Section, type Task } from "./task.ts";
import { type Lessons, listWants, meetsWants, type Wants } from "./wants.ts";

/** One day is solved afresh in so many rounds, and a longer range once. Later rounds only mend. */
const ROUNDS = { afresh: 3, usual: 3, most: 14 };
/** A day's search stops sooner where there are more days to get through. */
const CARE = { oneDay: { closeEnough: 3e-4, widerFrom: 3e-4 }, several: { closeEnough: 1e-3, widerFrom: 0.01 } };

/** How the search of one section stands. */
interface Standing {
  section: Section;
  last: FoundCrews;
  best: { crews: Crew[]; score: Score } | null;
  hasHeld: boolean;
  /** The rounds in which even the curves found no way to meet the demands. */
  setbacks: number;
  isDone: boolean;
}

export interface Settled extends Attempt {
  /** The least cost by the curves, if people could be split. */
  estimate: number;
}

const lookOut = ({ ground }: Task, found: Attempt): Outlook => ({ ...found, curves: ground.drawCurves(found) });
const learnNothing = ({ plan }: Task): Lessons => ({ people: plan.map(() => 0), margins: new Map() });

const isOneDay = ({ ground }: Task): boolean => ground.brief.scenario.dayStarts.length === 1;

function poseSearch(task: Task, demands: Demands, wants: Wants, { candidates }: Section): RotaSearch {
  const { highs, offer } = task;
  return {
    highs,
    timeline: offer.timeline,
    candidates,
    goal: writeGoal(task, demands, wants),
    ...(isOneDay(task) ? CARE.oneDay : CARE.several),
  };
}

/** The sections' crews if people could be split. */
export function relaxCrews(task: Task, demands: Demands, sections: Section[], from: Attempt): Crew[] {
  const outlook = lookOut(task, from);
  return sections.flatMap((section) => {
    const wants = listWants(task, demands, outlook, learnNothing(task), section);
    return relaxRota(poseSearch(task, demands, wants, section), 0).crews;
  });
}

/** Those crews as an attempt, which is quick and brings the curves near the answer. */
export const sketch = (task: Task, demands: Demands, sections: Section[], from: Attempt): Attempt =>
  attemptCrews(task, replaceCrews(from.crews, sections, relaxCrews(task, demands, sections, from)));

/** Keeps the next round from the same faults. Curves drawn afresh get their chance first, unless one `insists`. */
function learn({ ground, plan }: Task, lessons: Lessons, found: Attempt, faults: Faults, insists: boolean): void {
  const raise = (slot: number, people: number): number =>
    (lessons.people[slot] = Math.min(ground.ceilings[slot], Math.max(lessons.people[slot], Math.ceil(people))));
  for (const slot of faults.understaffed.filter((other) => found.overworked.includes(other)))
    raise(slot, Math.max(plan[slot], found.staff[slot] + 1));
  if (!insists && !ground.isFlat) return;
  for (const slot of faults.missed.map((other) => ground.deciders[other])) {
    // A slot that has no seat left is helped by a shorter line from the one before.
    const helper = found.staff[slot] >= ground.ceilings[slot] && slot > 0 ? slot - 1 : slot;
    raise(helper, found.staff[helper] + 1);
  }
  for (const account of faults.accounts) {
    const over = findWorst(findExcess(ground.brief.scenario, account, found.service));
    lessons.margins.set(account, (lessons.margins.get(account) ?? 0) + over);
  }
}

/** Whether a shift works in a slot that is at fault. */
function findTroubled({ offer: { timeline }, ground }: Task, faults: Faults): (candidate: Candidate) => boolean {
  const slots = [
    ...faults.understaffed,
    ...faults.missed.map((slot) => ground.deciders[slot]),
    ...faults.accounts.flatMap(({ staffed }) => staffed),
  ];
  const times = slots.map((slot) => timeline.starts[slot]);
  return (candidate) =>
    wrapped(timeline, candidate).some(({ from, to }) => times.some((time) => time >= from && time < to));
}

/**
 * Solves the sections on the curves, asks the judge, moves the curves to its answer, and repeats until it agrees. Each
 * section keeps the best crews that it has had, or those of `fallback` if they are better.
 */
export function settle(
  task: Task,
  demands: Demands,
  sections: Section[],
  from: Attempt,
  fallback: Attempt | null,
  onProgress?: OnProgress,
): Settled {
  const lessons = learnNothing(task);
  const rate = (section: Section, attempt: Attempt): NonNullable<Standing["best"]> => {
    const crews = listOwnCrews(section, attempt.crews);
    return { crews, score: scoreCrews(task, demands, attempt, crews, section) };
  };
  const standings = sections.map((section): Standing => {
    const best = fallback && rate(section, fallback);
    return { section, last: { crews: [], cost: 0, bound: 0 }, best, hasHeld: false, setbacks: 0, isDone: false };
  });
  const estimates = new Map<Section, number>();
  let found = sketch(task, demands, sections, from);
  for (let round = 0; round < ROUNDS.most && standings.some(({ isDone }) => !isDone); round++) {
    const [outlook, before] = [lookOut(task, found), found];
    const open = standings.filter(({ isDone }) => !isDone);
    const solved = open.map((standing, place) => {
      const { section } = standing;
      const onPart = partOf(roundOf(onProgress, round, ROUNDS.usual), place / open.length, (place + 1) / open.length);
      const wants = listWants(task, demands, outlook, lessons, section);
      const search = poseSearch(task, demands, wants, section);
      const afresh = isOneDay(task) && !before.isSimulated ? ROUNDS.afresh : 1;
      if (round < afresh) standing.last = relaxRota(search);
      if (round === 0) estimates.set(section, standing.last.bound);
      const isChosen = round < afresh ? undefined : findTroubled(task, findFaults(task, demands, before, section));
      standing.last = makeWhole(search, standing.last, onPart, isChosen);
      return { standing, wants, isLate: round + 1 >= afresh };
    });
    const crews = standings.flatMap(({ last }) => last.crews);
    found = attemptCrews(task, replaceCrews(from.crews, sections, crews));
    for (const { standing, wants, isLate } of solved) {
      const { section, best } = standing;
      const [faults, rated] = [findFaults(task, demands, found, section), rate(section, found)];
      if (!best || isBetter(rated.score, best.score)) standing.best = rated;
      const isBeyondReach = !meetsWants(wants, found.staff);
      standing.hasHeld ||= countFaults(faults) === 0;
      standing.setbacks += Number(isBeyondReach);
      const isStill = found.staff.every(
        (people, slot) => people === before.staff[slot] || slot < section.from || slot >= section.to,
      );
      standing.isDone = (isLate || isStill) && (standing.hasHeld || standing.setbacks > 1);
      if (!isBeyondReach) learn(task, lessons, found, faults, isStill || (isLate && round > 0));
    }
  }
  const best = attemptCrews(
    task,
    replaceCrews(
      from.crews,
      sections,
      standings.flatMap((standing) => standing.best!.crews),
    ),
  );
  // Sections that follow each other without a closing still share a line, so their best need not go together.
  const whole = { from: 0, to: task.plan.length };
  const score = (attempt: Attempt): Score => scoreCrews(task, demands, attempt, attempt.crews, whole);
  const kept = [found, fallback].reduce<Attempt>(
    (one, other) => (other && isBetter(score(other), score(one)) ? other : one),
    best,
  );
  return { ...kept, estimate: sum([...estimates.values()]) };
}
