import { InputError } from "../../model/errors.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { candidatesOf, type Candidate } from "./candidates.ts";
import type { Span, ShiftTimeline } from "./timeline.ts";

const SHIFT_LIMITS = {
  /** Combinations of type, start and break, between two closings and in all. */
  choicesAtOnce: 100_000,
  choices: 1_000_000,
  /** Slots between two closings. */
  slotsAtOnce: 4032,
} as const;

const count = (value: number): string => value.toLocaleString("en-GB");

function refuse(problem: string): never {
  throw new InputError(
    `Too much to schedule: ${problem}. Schedule fewer days at a time, use longer slots, or narrow the windows for starts and breaks.`,
  );
}

/** The possible shifts, in groups that share neither a slot nor a cap, so that each can be solved alone. */
export function independentParts(types: ShiftType[], open: Span[], timeline: ShiftTimeline): Candidate[][] {
  let parts: { candidates: Candidate[]; capDays: Set<number>; choices: number }[] = [];
  let choices = 0;
  for (const span of open) {
    const length = span.to === Infinity ? timeline.whole.to - span.from : span.to - span.from;
    if (length / timeline.slotSeconds > SHIFT_LIMITS.slotsAtOnce) {
      refuse(
        `${count(Math.ceil(length / DAY_SECONDS))} days without a closing are over the limit of ${count(SHIFT_LIMITS.slotsAtOnce)} slots`,
      );
    }
    const part = { candidates: [] as Candidate[], capDays: new Set<number>(), choices: 0 };
    for (const candidate of candidatesOf(types, span, timeline)) {
      part.candidates.push(candidate);
      if (candidate.type.maxPeople < Infinity) part.capDays.add(candidate.capDay);
      part.choices += Math.max(1, candidate.breakTimes.flat().length);
      if (part.choices > SHIFT_LIMITS.choicesAtOnce) {
        refuse(`starts and breaks combine in more than ${count(SHIFT_LIMITS.choicesAtOnce)} ways between two closings`);
      }
    }
    choices += part.choices;
    if (choices > SHIFT_LIMITS.choices)
      refuse(`starts and breaks combine in more than ${count(SHIFT_LIMITS.choices)} ways`);
    const linked = parts.filter(({ capDays }) => [...part.capDays].some((day) => capDays.has(day)));
    for (const other of linked) {
      part.candidates = other.candidates.concat(part.candidates);
      other.capDays.forEach((day) => part.capDays.add(day));
    }
    parts = [...parts.filter((other) => !linked.includes(other)), part];
  }
  return parts.map(({ candidates }) => candidates).filter(({ length }) => length > 0);
}
