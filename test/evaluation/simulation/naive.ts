import type { Scenario } from "../../../src/model/scenario.ts";

export interface Person {
  arrival: number;
  service: number;
  patience: number;
}

/** The servers at a time, straight from the rules, for a plan that repeats if the scenario is cyclic. */
function serversAt({ arrivals, slotSeconds, start }: Scenario, staff: number[], time: number) {
  const slots = arrivals.length;
  const wrap = (slot: number) => (start === "cyclic" ? ((slot % slots) + slots) % slots : slot);
  const isOpen = (slot: number) => arrivals[wrap(slot)] > 0 || staff[wrap(slot)] > 0;
  const now = Math.floor(time / slotSeconds);
  if (isOpen(now)) {
    const planned = Math.floor(staff[wrap(now)]) + Number(time / slotSeconds - now < staff[wrap(now)] % 1);
    return { planned, servers: planned };
  }
  let before = start === "cyclic" ? now : Math.min(now, slots);
  for (let back = 0; back <= slots && !isOpen(before); back++) before--;
  return { planned: 0, servers: isOpen(before) ? Math.ceil(staff[wrap(before)]) : 0 };
}

/**
 * A deliberately plain event-by-event simulation that shares no code with the product's. Someone who gives up stays in
 * the line as a ghost, to find their potential wait. It returns each person's wait, and the time integrals of each slot
 * from 0 up to `slots`.
 */
export function playNaively(scenario: Scenario, staff: number[], people: Person[], from: number, slots: number) {
  const { slotSeconds, arrivals } = scenario;
  const zeros = () => new Array<number>(slots).fill(0);
  const result = { waits: people.map(() => Infinity), queue: zeros(), busy: zeros(), above: zeros(), overtime: 0 };
  const line: number[] = [];
  const isStaffed = scenario.start === "cyclic" && staff.some((count) => count > 0);
  let ends: number[] = [];
  let arrived = 0;
  for (let now = from; ;) {
    const slot = Math.floor(now / slotSeconds + 1e-11);
    const fraction = staff[((slot % staff.length) + staff.length) % staff.length] % 1;
    const changes = isStaffed || slot < Math.max(slots, arrivals.length) ? [slot + fraction, slot + 1] : [];
    const nextChange = Math.min(...changes.map((at) => at * slotSeconds).filter((time) => time > now));
    const { planned, servers } = serversAt(scenario, staff, now + 1e-9 * slotSeconds);
    const givesUpAt = (person: number) => people[person].arrival + people[person].patience;

    ends = ends.filter((end) => end > now);
    while (arrived < people.length && people[arrived].arrival <= now) line.push(arrived++);
    while (line.length > 0 && ends.length < servers) {
      const person = line.shift()!;
      result.waits[person] = now - people[person].arrival;
      if (givesUpAt(person) >= now) ends.push(now + people[person].service);
    }
    const waiting = line.map(givesUpAt).filter((time) => time > now);
    const next = Math.min(people[arrived]?.arrival ?? Infinity, nextChange, ...ends, ...waiting);
    const isOver = slot >= slots && arrived === people.length && line.length + ends.length === 0;
    if (next === Infinity || isOver) return result;
    if (next <= now) continue;

    const seconds = next - now;
    if (slot >= 0 && slot < slots) {
      result.queue[slot] += (waiting.length * seconds) / slotSeconds;
      result.busy[slot] += (Math.min(ends.length, planned) * seconds) / slotSeconds;
      result.above[slot] += (Math.max(0, ends.length - planned) * seconds) / slotSeconds;
    }
    const within = scenario.start === "cyclic" ? slot % arrivals.length : slot;
    const closed = !(arrivals[within] > 0 || staff[within] > 0);
    if (closed && slot >= 0 && (slot < slots || scenario.start === "empty")) result.overtime += ends.length * seconds;
    now = next;
  }
}

/** The measures over some arrivals, each from its definition. */
export function measuresOver({ targetWait, shortAbandon, levelBasis }: Scenario, people: Person[], waits: number[]) {
  const count = (test: (wait: number, patience: number) => boolean) =>
    people.filter(({ patience }, index) => test(waits[index], patience)).length;
  const late = count((wait) => wait > targetWait + 1e-6);
  const abandoned = count((wait, patience) => wait > patience);
  const inTime = count((wait, patience) => wait <= Math.min(patience, targetWait + 1e-6));
  const early = count((wait, patience) => wait > patience && patience <= shortAbandon);
  const counted = people.length - { potential: 0, offered: 0, answered: abandoned, net: early }[levelBasis];
  return {
    tpod: late / people.length,
    serviceLevel: counted > 0 ? (levelBasis === "potential" ? people.length - late : inTime) / counted : 0,
    delayed: count((wait) => wait > 1e-6) / people.length,
    abandoned: abandoned / people.length,
    meanWait: waits.reduce((sum, wait) => sum + wait, 0) / people.length,
  };
}
