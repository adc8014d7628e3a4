import type { Highs } from "highs";
import { partOf, type OnProgress } from "../../model/progress.ts";
import { roundStaff } from "../../model/rounding.ts";
import { hasShortBreaks, type Schedule, type ShiftType } from "../../model/shifts.ts";
import { sum } from "../../model/sums.ts";
import type { Candidate } from "./candidates.ts";
import { cheapestCover } from "./cheapest.ts";
import { coverOf } from "./cover.ts";
import { costOf, coveringOf, needByStart } from "./covering.ts";
import { countHours, type Crew, listShifts, tidy } from "./crew.ts";
import { independentParts } from "./parts.ts";
import { coverNeed } from "./rota/need.ts";
import { listCappedSlots, shortfallsOf } from "./shortfalls.ts";
import { loadSolver } from "./solver.ts";
import { openSpans, timelineOf, type ClosedRule, type ShiftTimeline, type Slots } from "./timeline.ts";

export interface ShiftRequest extends Slots {
  /** People needed in each slot. Fractions are rounded up. */
  required: number[];
  /** The slots repeat, so that a shift may run from the last into the first. It holds only where they span whole days. */
  cyclic: boolean;
  shiftTypes: ShiftType[];
  closed?: ClosedRule;
  /** The opening hours, where the user gave them. They take the place of `closed`. */
  open?: boolean[];
  /** Where they are known. A slot with arrivals is open even if a long target wait leaves it without need. */
  arrivals?: number[];
}

export interface SolvedSchedule extends Schedule {
  /** No schedule that covers as much can cost less. It equals `cost` where that is proved to be the least. On the queue it is an estimate. */
  costBound: number;
  /** What the user should know about the shift types. */
  warnings: string[];
}

/** The shifts that could be worked, in parts that can be scheduled alone. */
export interface Offer {
  timeline: ShiftTimeline;
  shiftTypes: ShiftType[];
  parts: Candidate[][];
}

export function listOffer(request: ShiftRequest): Offer {
  const { shiftTypes, required, cyclic, closed = "auto" } = request;
  const timeline = timelineOf(request, cyclic);
  const usable = shiftTypes.filter(({ maxPeople }) => maxPeople > 0);
  const idle = required.map((people, slot) => roundStaff(people, "up") === 0 && !request.arrivals?.[slot]);
  const parts = independentParts(usable, openSpans(timeline, idle, closed, request.open), timeline);
  return { timeline, shiftTypes, parts };
}

/** The crews for a need, and how much less others might cost. `reached` holds the starts of the slots that they could fill. */
export interface Covered {
  crews: Crew[];
  gap: number;
  reached: number[];
}

/** With one break at most, every way to work a shift can be listed, which makes for a quicker search. */
function coverByChoices(
  highs: Highs,
  timeline: ShiftTimeline,
  candidates: Candidate[],
  need: Map<number, number>,
  onProgress: OnProgress,
): Covered {
  const covering = coveringOf(candidates, timeline, need);
  const { values, bound } = cheapestCover(highs, covering, onProgress);
  const crews = covering.choices.flatMap(({ shift }, index) =>
    shift && values[index] > 0 ? [{ ...shift, people: values[index] }] : [],
  );
  return { crews, gap: costOf(covering, values) - bound, reached: covering.reached };
}

export async function coverOffer(
  { timeline, parts }: Offer,
  required: number[],
  onProgress?: OnProgress,
): Promise<Covered> {
  const need = needByStart(timeline, required);
  const highs = await loadSolver();
  const covered = parts.map((candidates, part): Covered => {
    const onPart = partOf(onProgress, part / parts.length, (part + 1) / parts.length);
    if (!candidates.some(({ type }) => hasShortBreaks(type)))
      return coverByChoices(highs, timeline, candidates, need, onPart);
    const { crews, gap } = coverNeed(highs, timeline, candidates, required, onPart);
    return { crews, gap, reached: listCappedSlots(timeline, candidates, crews) };
  });
  onProgress?.(1);
  return {
    crews: covered.flatMap(({ crews }) => crews),
    gap: sum(covered.map(({ gap }) => (gap > 1e-5 ? gap : 0))),
    reached: covered.flatMap(({ reached }) => reached),
  };
}

function warnOfUnusedTypes({ parts, shiftTypes }: Offer): string[] {
  const fitting = new Set(parts.flat().map(({ type }) => type));
  const unused = parts.length > 0 ? shiftTypes.filter((type) => type.maxPeople > 0 && !fitting.has(type)) : [];
  return unused.map(
    ({ name, days }) => `"${name}" is not used: it never fits within opening hours${days ? " on its days" : ""}.`,
  );
}

export function writeSchedule(offer: Offer, { crews, gap, reached }: Covered, required: number[]): SolvedSchedule {
  const { timeline, shiftTypes, parts } = offer;
  const shifts = listShifts(crews, shiftTypes, timeline);
  const cover = coverOf(shifts, timeline);
  const cost = tidy(sum(shifts.map((shift) => shift.cost)));
  return {
    shifts,
    cover,
    cost,
    costBound: tidy(Math.max(0, cost - gap)),
    paidHours: countHours(crews),
    ...(shiftTypes.some(hasShortBreaks) && { withShortBreaks: true }),
    shortfalls: shortfallsOf(required, cover, parts.flat(), new Set(reached), timeline),
    warnings: warnOfUnusedTypes(offer),
  };
}

/** The cheapest shifts that cover the need or, where none can, that leave the least of it open. */
export async function scheduleShifts(request: ShiftRequest, onProgress?: OnProgress): Promise<SolvedSchedule> {
  const required = request.required.map((people) => roundStaff(people, "up"));
  const offer = listOffer(request);
  return writeSchedule(offer, await coverOffer(offer, required, onProgress), required);
}
