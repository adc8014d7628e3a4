import type { CallList } from "./callList.ts";

/** A call that one phone did not take rings the next within this many seconds. */
const NEXT_RING = 15;
/** With more rows than this to an ID, the column tells something other than the call. */
const MOST_LEGS = 20;

function groupRepeats(ids: number[]): number[][] {
  const sorted = Float64Array.from(ids).sort();
  const groups = new Map<number, number[]>();
  sorted.forEach((id, place) => id === sorted[place - 1] && groups.set(id, []));
  if (groups.size > 0) ids.forEach((id, call) => groups.get(id)?.push(call));
  const groupsOfLegs = [...groups.values()];
  const repeats = groupsOfLegs.reduce((total, legs) => total + legs.length - 1, 0);
  return ids.length > MOST_LEGS * (ids.length - repeats) ? [] : groupsOfLegs;
}

/**
 * Makes one call of the rows with one ID that are the same wait: each phone that rang for it, or a row given twice.
 * A row that begins after the answer is a transfer, and stays a call of its own. Returns how many rows went.
 */
export function joinLegs(calls: CallList, arrivalOf: (call: number) => number): number {
  const { answered, wait, toAnswer, handleTime, agent } = calls;
  const joined = new Set<number>();
  for (const legs of groupRepeats(calls.id)) {
    legs.sort((one, other) => arrivalOf(one) - arrivalOf(other));
    let [call] = legs;
    for (const leg of legs.slice(1)) {
      const later = arrivalOf(leg) - arrivalOf(call);
      const isSameWait =
        answered[call] && answered[leg]
          ? later === 0 && agent[call] === agent[leg] && Object.is(handleTime[call], handleTime[leg])
          : later <= (wait[call] || 0) + (answered[call] ? 0 : NEXT_RING);
      if (!isSameWait) call = leg;
      else joined.add(leg);
      if (!isSameWait || answered[call]) continue;
      wait[call] = answered[leg] ? later + wait[leg] : Math.max(wait[call], later + wait[leg]);
      [answered[call], toAnswer[call]] = [answered[leg], later + toAnswer[leg]];
      [handleTime[call], agent[call]] = [handleTime[leg], agent[leg]];
    }
  }
  if (joined.size > 0) {
    const without = (list: unknown[]): unknown[] => list.filter((_, call) => !joined.has(call));
    Object.assign(calls, Object.fromEntries(Object.entries(calls).map(([key, list]) => [key, without(list)])));
  }
  return joined.size;
}
