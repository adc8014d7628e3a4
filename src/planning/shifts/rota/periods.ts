import { type Crew, listWork } from "../crew.ts";
import type { ShiftTimeline, Span } from "../timeline.ts";

/** The slots, cut into periods wherever one of `spans` starts or ends. Each period holds what `make` gives. */
export function cutPeriods<Period>(
  { starts, slotSeconds }: ShiftTimeline,
  spans: Span[],
  make: () => Period,
): { bySlot: Period[][]; within(span: Span): Period[] } {
  const slots = starts.map((from) => ({ from, to: from + slotSeconds }));
  const edges = new Set([...slots, ...spans].flatMap(({ from, to }) => [from, to]));
  const places = new Map([...edges].sort((first, second) => first - second).map((edge, place) => [edge, place]));
  const periods = Array.from(places, make);
  const within = ({ from, to }: Span): Period[] => periods.slice(places.get(from), places.get(to));
  return { bySlot: slots.map(within), within };
}

/** Follows the cover as people join and leave `crews`, which it changes. */
export class Attendance {
  private readonly bySlot: { people: number }[][];
  private readonly worked: Map<Crew, { people: number }[]>;

  constructor(timeline: ShiftTimeline, crews: Crew[]) {
    const work = crews.map((crew) => listWork(timeline, crew));
    const { bySlot, within } = cutPeriods(timeline, work.flat(), () => ({ people: 0 }));
    this.bySlot = bySlot;
    this.worked = new Map(crews.map((crew, at) => [crew, work[at].flatMap(within)]));
    for (const [crew, periods] of this.worked) for (const period of periods) period.people += crew.people;
  }

  add(crew: Crew, people: number): void {
    crew.people += people;
    for (const period of this.worked.get(crew)!) period.people += people;
  }

  /** The fewest people at work at any moment of each slot. */
  cover(): number[] {
    return this.bySlot.map((periods) => periods.reduce((fewest, { people }) => Math.min(fewest, people), Infinity));
  }

  /** The most people at work at any moment of each slot. */
  peak(): number[] {
    return this.bySlot.map((periods) => periods.reduce((most, { people }) => Math.max(most, people), 0));
  }
}

/** Sends home, one by one and the dearest first, everyone without whom the cover `willDo`. */
export function sendHome(timeline: ShiftTimeline, crews: Crew[], willDo: (cover: number[]) => boolean): Crew[] {
  const left = crews.map((crew) => ({ ...crew }));
  const attendance = new Attendance(timeline, left);
  for (const crew of left.toSorted((first, second) => second.candidate.type.cost - first.candidate.type.cost)) {
    do attendance.add(crew, -1);
    while (crew.people >= 0 && willDo(attendance.cover()));
    attendance.add(crew, 1);
  }
  return left.filter(({ people }) => people > 0);
}
