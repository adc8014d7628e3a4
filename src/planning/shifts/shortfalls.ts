import type { ShiftType, Shortfall } from "../../model/shifts.ts";
import { sum } from "../../model/sums.ts";
import type { Candidate } from "./candidates.ts";
import type { Crew } from "./crew.ts";
import { wrapped, type ShiftTimeline } from "./timeline.ts";

export const CAP_REACHED = "The cap on people";

const quoted = (types: Iterable<ShiftType>): string => [...types].map(({ name }) => `"${name}"`).join(", ");

/** The starts of the slots in which a type could work but for its cap, which `crews` have reached on that day. */
export function listCappedSlots(timeline: ShiftTimeline, candidates: Candidate[], crews: Crew[]): number[] {
  const isFull = ({ type, capDay }: Candidate): boolean =>
    type.maxPeople < Infinity &&
    sum(crews.map(({ candidate, people }) => (candidate.type === type && candidate.capDay === capDay ? people : 0))) >=
      type.maxPeople;
  const spans = candidates.filter(isFull).flatMap((candidate) => wrapped(timeline, candidate));
  return timeline.starts.filter((start) =>
    spans.some(({ from, to }) => from < start + timeline.slotSeconds && to > start),
  );
}

/** The slots in which the cover is below the need, each with its cause and the way out. */
export function shortfallsOf(
  required: number[],
  cover: number[],
  candidates: Candidate[],
  reached: Set<number>,
  timeline: ShiftTimeline,
): Shortfall[] {
  const shifts = candidates.flatMap((candidate) =>
    wrapped(timeline, candidate).map((span) => ({ ...span, type: candidate.type })),
  );
  return required.flatMap((need, slot) => {
    if (cover[slot] >= need) return [];
    const from = timeline.starts[slot];
    const to = from + timeline.slotSeconds;
    const touching = shifts.filter((shift) => shift.from < to && shift.to > from);
    const types = new Set(touching.map(({ type }) => type));
    const capped = [...types].filter(({ maxPeople }) => maxPeople < Infinity);
    let reason = `${CAP_REACHED} for ${quoted(capped)} is reached. Raise it, or add a shift type.`;
    if (!reached.has(from)) {
      const spansSlot = touching.some((shift) => shift.from <= from && shift.to >= to);
      if (spansSlot)
        reason = `Everyone on ${quoted(types)} would be on a break. Widen the break's window, or add a shift type.`;
      else if (types.size > 0)
        reason = `${quoted(types)} can cover only part of the slot. Move its start or its end, or add a shift type.`;
      else reason = "No shift type can work then within opening hours. Widen a window of starts, or add a shift type.";
    }
    return [{ slot, people: need - cover[slot], reason }];
  });
}
