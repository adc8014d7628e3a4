import { type OnProgress, roundOf } from "../../../model/progress.ts";
import { sum } from "../../../model/sums.ts";
import { NO_LEVEL } from "../../../model/target.ts";
import { type Account, openAccounts } from "../../spans/accounts.ts";
import { countHours, type Crew } from "../crew.ts";
import { Attendance } from "../rota/periods.ts";
import { type Span, wrapped } from "../timeline.ts";
import { countFaults, type Demands, findFaults, isBetter, type Score } from "./demands.ts";
import { findLevel, listFloors } from "./floors.ts";
import { relaxCrews, settle, sketch } from "./rounds.ts";
import { type Attempt, graft, isOneSpan, isWithin, listSections, type Section, type Task } from "./task.ts";
import { trimCrews } from "./trim.ts";

/** Whether everyone who could start a shift in these slots is at work, so that there is nothing left to save or spend. */
function isEveryoneAtWork({ offer: { parts, timeline } }: Task, crews: Crew[], { from, to }: Span): boolean {
  const [first, last] = [timeline.starts[from], timeline.starts[to - 1]];
  return parts.flat().every((candidate) => {
    const { type, capDay } = candidate;
    const start = wrapped(timeline, candidate)[0].from;
    if (start < first || start > last) return true;
    const alike = crews.filter((crew) => crew.candidate.type === type && crew.candidate.capDay === capDay);
    return sum(alike.map(({ people }) => people)) > type.maxPeople - 1e-3;
  });
}

/** A fixed number of people, or a budget, is spent on the overall level. Where more could be had, the promise is the limit. */
function listWishes(task: Task, even: Attempt, sector: Span): Demands["wishes"] {
  const { brief, deciders } = task.ground;
  const { scenario, target } = brief;
  const isEndless = target.budget !== null || isEveryoneAtWork(task, even.crews, sector);
  const noCaps = target.aims.some((aim) => aim !== NO_LEVEL) && { maxAsa: Infinity, maxAbandoned: 1 };
  const overall = { ...target, ...noCaps, over: isOneSpan(target) ? ("range" as const) : ("day" as const) };
  return openAccounts(scenario, isEndless ? overall : target, deciders)
    .filter(({ slots }) => isWithin(sector, slots[0]))
    .map((account) => ({ account, isEndless }));
}

/** An even spread may pass over a quiet slot at the edge of the day. It gets one person wherever the limits allow. */
function fillBareSlots(task: Task, hours: number, sections: Section[], even: Attempt): Attempt {
  const { arrivals } = task.ground.brief.scenario;
  if (even.staff.every((people, slot) => people > 0 || arrivals[slot] === 0)) return even;
  const slots = arrivals.map((count) => ({ people: Number(count > 0), accepts: null, isSpared: false }));
  const crews = relaxCrews(task, { slots, accounts: [], wishes: [], hours }, sections, even);
  const cover = new Attendance(task.offer.timeline, crews).cover();
  return { ...even, staff: even.staff.map((people, slot) => people || Number(cover[slot] > 1 - 1e-6)) };
}

/**
 * The best service in the `strained` slots, where the caps, the seats or the budget put the demands out of reach. Floors
 * that cannot be kept are lowered, and lowered again while the `rival`, which covers all it can of the plan, serves better.
 */
export function serveBest(
  task: Task,
  demands: Demands,
  strained: Span[],
  { from, rival: cover }: { from: Attempt; rival: Attempt | null },
  onProgress?: OnProgress,
): Attempt {
  const { ground, plan } = task;
  const sectorOf = (slot: number): Span | undefined => strained.find((sector) => isWithin(sector, slot));
  const sections = listSections(task).filter((section) => strained.some((sector) => isWithin(section, sector.from)));
  const rival = cover && graft(task, from, sections, cover);
  const isKept = ({ slots }: Account): boolean => !sectorOf(slots[0]);
  const shared: Demands = {
    slots: demands.slots.map((demand, slot) =>
      sectorOf(slot) ? { people: plan[slot], accepts: null, isSpared: false } : demand,
    ),
    accounts: demands.accounts.filter(isKept),
    wishes: [],
    hours: ground.brief.target.budget?.hours ?? Infinity,
  };
  // Where work can wait, only the plan knows when it is best done.
  if (ground.isFlat) return settle(task, shared, sections, from, null, onProgress);

  const even = sketch(task, shared, sections, from);
  const wishes = strained.flatMap((sector) => listWishes(task, even, sector));
  const filled = fillBareSlots(task, shared.hours, sections, even);
  const floors = strained.map((sector) => listFloors(task, filled, sector));
  const whole = { from: 0, to: plan.length };
  const tries: { demands: Demands; found: Attempt; faults: number }[] = [];
  for (let isOver = false; !isOver;) {
    const best = { ...shared, slots: [...shared.slots], wishes };
    strained.forEach((sector, place) =>
      best.slots.splice(sector.from, sector.to - sector.from, ...floors[place][0].slots),
    );
    const countIn = (found: Attempt, span: Span): number => countFaults(findFaults(task, best, found, span));
    const fallback = rival && countIn(rival, whole) === 0 ? rival : null;
    const found = settle(
      task,
      best,
      sections,
      tries.at(-1)?.found ?? even,
      fallback,
      roundOf(onProgress, tries.length, 2),
    );
    tries.push({ demands: best, found, faults: countIn(found, whole) });
    const steps = floors.map(([{ kind }, ...lower], place) => {
      const sector = strained[place];
      if (countIn(found, sector) > 0) return Math.min(1, lower.length);
      const isBeaten = kind !== "asked" && rival && findLevel(task, found, sector) < findLevel(task, rival, sector);
      return isBeaten ? 1 + lower.findIndex((next) => next.kind === "people") : 0;
    });
    steps.forEach((count, place) => floors[place].splice(0, count));
    isOver = steps.every((count) => count === 0);
  }
  const rate = ({ found, faults }: (typeof tries)[number]): Score => [faults, -findLevel(task, found, whole), 0];
  const kept = tries.reduce((one, other) => (isBetter(rate(other), rate(one)) ? other : one));
  return trimCrews(task, kept.demands, kept.found);
}

/** The best overall level within the budget among the shifts that meet the demands, as those of `footing` do. */
export function spendRest(task: Task, demands: Demands, footing: Attempt, onProgress?: OnProgress): Attempt {
  const { ground, plan } = task;
  const { budget, confidence } = ground.brief.target;
  // The curves know neither the share of good days nor when waiting work is best done, so no slot then gives anyone up.
  const keepsCover = confidence !== null || ground.isFlat;
  const kept: Demands = {
    ...demands,
    slots: demands.slots.map((demand, slot) => (keepsCover ? { ...demand, people: footing.staff[slot] } : demand)),
    wishes: listWishes(task, footing, { from: 0, to: plan.length }),
    hours: budget!.hours,
  };
  const fallback = countHours(footing.crews) <= kept.hours ? footing : null;
  return trimCrews(task, kept, settle(task, kept, listSections(task), footing, fallback, onProgress));
}
