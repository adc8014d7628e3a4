import { partOf, type OnProgress } from "../../model/progress.ts";
import { roundStaff } from "../../model/rounding.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { Schedule, ScheduledShift, ShiftType } from "../../model/shifts.ts";
import { sum } from "../../model/sums.ts";
import { cheapestCover } from "./cheapest.ts";
import { coverOf, shiftLength } from "./cover.ts";
import { costOf, coveringOf, needByStart, type Choice } from "./covering.ts";
import { independentParts } from "./parts.ts";
import { shortfallsOf } from "./shortfalls.ts";
import { loadSolver } from "./solver.ts";
import { daySpans, openSpans, timelineOf, type ClosedRule, type Slots, type Span } from "./timeline.ts";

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
  /** No schedule that covers as much can cost less. It equals `cost` where that is proved to be the least. */
  costBound: number;
  /** What the user should know about the shift types. */
  warnings: string[];
}

/** The cheapest shifts that cover the need or, where none can, that leave the least of it open. */
export async function scheduleShifts(request: ShiftRequest, onProgress?: OnProgress): Promise<SolvedSchedule> {
  const { shiftTypes, cyclic, closed = "auto" } = request;
  const required = request.required.map((people) => roundStaff(people, "up"));
  const timeline = timelineOf(request, cyclic);
  const usable = shiftTypes.filter(({ maxPeople }) => maxPeople > 0);
  const idle = required.map((people, slot) => people === 0 && !request.arrivals?.[slot]);
  const parts = independentParts(usable, openSpans(timeline, idle, closed, request.open), timeline);
  const need = needByStart(timeline, required);
  const highs = await loadSolver();
  const reached = new Set<number>();
  const placed: Placed[] = [];
  let possibleSaving = 0;
  parts.forEach((candidates, part) => {
    const covering = coveringOf(candidates, timeline, need);
    covering.reached.forEach((start) => reached.add(start));
    const { values, bound } = cheapestCover(
      highs,
      covering,
      partOf(onProgress, part / parts.length, (part + 1) / parts.length),
    );
    const gap = costOf(covering, values) - bound;
    if (gap > 1e-5) possibleSaving += gap;
    covering.choices.forEach(({ shift }, index) => {
      if (shift && values[index] > 0) placed.push({ ...shift, people: values[index] });
    });
  });
  onProgress?.(1);

  const shifts = listed(placed, shiftTypes, daySpans(timeline));
  const cover = coverOf(shifts, timeline);
  const cost = tidy(sum(shifts.map((shift) => shift.cost)));
  const candidates = parts.flat();
  const fitting = new Set(candidates.map(({ type }) => type));
  const unused = parts.length > 0 ? usable.filter((type) => !fitting.has(type)) : [];
  return {
    shifts,
    cover,
    cost,
    costBound: tidy(Math.max(0, cost - possibleSaving)),
    paidHours: tidy(sum(shifts.map((shift) => shift.people * (shiftLength(shift) - shift.breakLength))) / 3600),
    shortfalls: shortfallsOf(required, cover, candidates, reached, timeline),
    warnings: unused.map(({ name }) => `"${name}" is not used: it never fits within opening hours.`),
  };
}

type Placed = NonNullable<Choice["shift"]> & { people: number };

/** Takes off the specks that sums such as 3 × 0.1 leave. */
const tidy = (amount: number): number => Number(amount.toPrecision(12));

/** In order of start, then as the types were given, then by break. */
function listed(placed: Placed[], types: ShiftType[], days: Map<number, Span>): ScheduledShift[] {
  const dayEnds = [...days];
  const rank = ({ candidate }: Placed): number => types.indexOf(candidate.type);
  return placed
    .sort((first, second) => first.start - second.start || rank(first) - rank(second))
    .map(({ candidate: { type, to }, start, breakStart, people }) => ({
      shift: type.name,
      day: dayEnds.find(([, span]) => start < span.to)![0],
      start: start % DAY_SECONDS,
      end: to % DAY_SECONDS,
      breakStart: breakStart === null ? null : breakStart % DAY_SECONDS,
      breakLength: type.breakLength,
      people,
      cost: tidy(people * type.cost),
    }));
}
