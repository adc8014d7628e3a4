import type { CallList } from "./callList.ts";

/** Someone who takes no call for longer than this has gone on a break, or home. */
export const LONGEST_PAUSE = 1800;

/**
 * The agents present in each slot, by its number since 1970. Someone is present from one call to their next, unless a
 * long pause lies between. `arrivals` are seconds since 1970.
 */
export function inferPresence(calls: CallList, arrivals: Float64Array, slotSeconds: number): Map<number, number> {
  const present = new Map<number, number>();
  const addStay = (from: number, to: number): void => {
    for (let slot = Math.floor(from / slotSeconds); slot * slotSeconds < to; slot++) {
      const seconds = Math.min(to, (slot + 1) * slotSeconds) - Math.max(from, slot * slotSeconds);
      present.set(slot, (present.get(slot) ?? 0) + seconds / slotSeconds);
    }
  };
  const callsByAgent: number[][] = [];
  calls.agent.forEach((agent, call) => agent >= 0 && (callsByAgent[agent] ??= []).push(call));
  const takenAt = (call: number): number => arrivals[call] + calls.toAnswer[call];
  for (const own of callsByAgent) {
    own.sort((one, other) => takenAt(one) - takenAt(other));
    let [from, to] = [takenAt(own[0]), takenAt(own[0])];
    for (const call of own) {
      if (takenAt(call) - to > LONGEST_PAUSE) {
        addStay(from, to);
        from = takenAt(call);
      }
      // A line that was left open is no sign of anyone for more than a shift.
      to = Math.max(to, takenAt(call) + Math.min(calls.handleTime[call] || 0, 24 * LONGEST_PAUSE));
    }
    addStay(from, to);
  }
  return present;
}
