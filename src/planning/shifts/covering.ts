import type { ShiftType } from "../../model/shifts.ts";
import { largest } from "../../model/sums.ts";
import type { Candidate } from "./candidates.ts";
import { listWork } from "./crew.ts";
import { wrapped, type Span, type ShiftTimeline } from "./timeline.ts";

/** One way to add a person: a shift with its break placed, or going one person short in a slot. */
export interface Choice {
  /** The periods in which the person works, as runs of their numbers. */
  periods: Span[];
  cost: number;
  /** The number of the cap that it counts against, if any. */
  cap: number | null;
  /** null for going short. */
  shift: { candidate: Candidate; breakStarts: number[]; start: number } | null;
}

/** The problem that the solver sees. Periods are slots, cut wherever a shift or a break starts or ends within one. */
export interface Covering {
  need: number[];
  caps: number[];
  choices: Choice[];
}

/** Going short costs as much as this many of the dearest shift, so that covering comes before saving. */
const SHORTFALL_PRICE = 1000;

export const priceShortfall = (costs: number[]): number => SHORTFALL_PRICE * (largest(costs) || 1);

/** The need by the start of each slot. Where the clock repeats an hour, both must be covered. */
export function needByStart({ starts }: ShiftTimeline, required: number[]): Map<number, number> {
  const need = new Map<number, number>();
  starts.forEach((start, slot) => need.set(start, Math.max(need.get(start) ?? 0, required[slot])));
  return need;
}

/** For types with one break at most. Slots that shifts cannot fill from start to end are left out. `reached` holds the starts of the others. */
export function coveringOf(
  candidates: Candidate[],
  timeline: ShiftTimeline,
  slotNeed: Map<number, number>,
): Covering & { reached: number[] } {
  const placed = candidates.flatMap((candidate) =>
    (candidate.breakTimes[0]?.map((time) => [time]) ?? [[]]).map((breakStarts) => ({
      candidate,
      breakStarts,
      spans: listWork(timeline, { candidate, breakStarts }),
    })),
  );
  const moments = new Set(placed.flatMap(({ spans }) => spans.flatMap(({ from, to }) => [from, to])));
  const [earliest, latest] = [...moments].reduce(
    ([low, high], at) => [Math.min(low, at), Math.max(high, at)],
    [Infinity, 0],
  );
  const slots = [...slotNeed].filter(([start]) => start >= earliest && start < latest);
  for (const [start] of slots) moments.add(start).add(start + timeline.slotSeconds);
  const periodAt = new Map([...moments].sort((first, second) => first - second).map((at, period) => [at, period]));
  const periodsOf = ({ from, to }: Span): Span => ({ from: periodAt.get(from)!, to: periodAt.get(to)! });

  const { caps, capOf } = capsOf(candidates);
  const choices: Choice[] = placed.map(({ candidate, breakStarts, spans }) => ({
    periods: spans.map(periodsOf),
    cost: candidate.type.cost,
    cap: capOf.get(candidate) ?? null,
    shift: { candidate, breakStarts, start: wrapped(timeline, candidate)[0].from },
  }));
  const need = new Array<number>(periodAt.size - 1).fill(0);
  const workable = periodsReached(choices, need.length);
  const reached: number[] = [];
  const uncapped = choices.filter(({ cap }) => cap === null);
  const withoutLimit = periodsReached(uncapped, need.length);
  const cost = priceShortfall(choices.map((choice) => choice.cost));
  for (const [start, people] of slots) {
    const { from, to } = periodsOf({ from: start, to: start + timeline.slotSeconds });
    if (people === 0 || workable.slice(from, to).includes(0)) continue;
    reached.push(start);
    need.fill(people, from, to);
    if (withoutLimit.slice(from, to).includes(0))
      choices.push({ periods: [{ from, to }], cost, cap: null, shift: null });
  }
  return { need, caps, choices, reached };
}

function capsOf(candidates: Candidate[]): { caps: number[]; capOf: Map<Candidate, number> } {
  const caps: number[] = [];
  const capOf = new Map<Candidate, number>();
  const capByDay = new Map<ShiftType, Map<number, number>>();
  for (const candidate of candidates.filter(({ type }) => type.maxPeople < Infinity)) {
    const days = capByDay.get(candidate.type) ?? new Map<number, number>();
    if (!days.has(candidate.capDay)) days.set(candidate.capDay, caps.push(candidate.type.maxPeople) - 1);
    capByDay.set(candidate.type, days);
    capOf.set(candidate, days.get(candidate.capDay)!);
  }
  return { caps, capOf };
}

function periodsReached(choices: Choice[], periods: number): number[] {
  return peopleByPeriod(choices, new Array<number>(choices.length).fill(1), periods);
}

/** The people at work in each period, given those on each choice. */
function peopleByPeriod(choices: Choice[], people: number[], periods: number): number[] {
  const changes = new Array<number>(periods + 1).fill(0);
  choices.forEach((choice, index) => {
    for (const { from, to } of choice.periods) {
      changes[from] += people[index];
      changes[to] -= people[index];
    }
  });
  let atWork = 0;
  return changes.slice(0, periods).map((change) => (atWork += change));
}

export function costOf({ choices }: Covering, people: number[]): number {
  return choices.reduce((sum, { cost }, index) => sum + cost * people[index], 0);
}

/** The people who start at each moment that has any. */
export function peopleByStart({ choices }: Covering, people: number[]): Map<number, number> {
  const starts = new Map<number, number>();
  choices.forEach(({ shift }, index) => {
    if (shift && people[index] > 0) starts.set(shift.start, (starts.get(shift.start) ?? 0) + people[index]);
  });
  return starts;
}

/** What is left of the need and the caps once `people` are placed. It falls below 0 where they are too many. */
export function leftAfter({ need, caps, choices }: Covering, people: number[]): Pick<Covering, "need" | "caps"> {
  const atWork = peopleByPeriod(choices, people, need.length);
  const room = [...caps];
  choices.forEach(({ cap }, index) => {
    if (cap !== null) room[cap] -= people[index];
  });
  return { need: need.map((count, period) => count - atWork[period]), caps: room };
}
