import type { Census } from "./census.ts";
import type { Closings } from "./closings.ts";
import type { Logbook } from "./logbook.ts";
import type { Onlookers } from "./onlookers.ts";
import type { People } from "./people.ts";
import type { Servers } from "./servers.ts";
import { BLOCK } from "./ziggurat.ts";

/** Counts, on one grid of times, of those who wait and those who serve. */
export interface Headcount {
  waiting: Census;
  serving: Census;
}

/** One line, first come first served. Nobody affects those ahead, so people are taken in order, with no event list. */
export class Dispatcher {
  /** When each would start, if they never gave up. */
  private readonly turn = new Float64Array(BLOCK);
  private readonly joined = new Float64Array(BLOCK);
  private readonly left = new Float64Array(BLOCK);
  private readonly started = new Float64Array(BLOCK);
  private readonly ended = new Float64Array(BLOCK);

  constructor(
    private readonly servers: Servers,
    private readonly closings: Closings,
    private readonly onlookers: [Onlookers, Onlookers],
    private readonly headcounts: Headcount[],
    private readonly logbook: Logbook,
    private readonly firstRow: number,
  ) {}

  /** Takes a block of people through the line. */
  admit(people: People): void {
    const served = this.serve(people);
    const waited = this.record(people);
    for (const { waiting, serving } of this.headcounts) {
      waiting.addSpans(this.joined, this.left, waited);
      serving.addSpans(this.started, this.ended, served);
    }
  }

  /** Lets in the onlookers who come before `time`, and says when the next one does. */
  lookUntil(time: number): number {
    const [some, others] = this.onlookers;
    for (;;) {
      const next = some.nextTime() <= others.nextTime() ? some : others;
      if (next.nextTime() >= time) return next.nextTime();
      next.look(this.servers, this.logbook);
    }
  }

  private serve(people: People): number {
    const { arrival, service, patience, first, count } = people;
    const { servers, logbook, turn, started, ended } = this;
    const nextClosing = this.closings.advanceTo(first < count ? arrival[first] : -Infinity);
    let nextLook = -Infinity;
    let meetsClosing = false;
    let served = 0;
    for (let person = first; person < count; person++) {
      const time = arrival[person];
      if (time > nextLook) nextLook = this.lookUntil(time);
      const start = servers.potentialStart(time);
      const end = start + service[person];
      turn[person] = start;
      if (end >= nextClosing) meetsClosing = true;
      if (logbook.isAnswered(start - time, patience[person])) {
        servers.occupyUntil(end);
        started[served] = start;
        ended[served++] = end;
      }
    }
    if (meetsClosing) this.bookClosings(people);
    return served;
  }

  private bookClosings({ arrival, slot, service, patience, first, count }: People): void {
    const { closings, logbook, turn } = this;
    for (let person = first; person < count; person++) {
      const end = turn[person] + service[person];
      if (end < closings.advanceTo(arrival[person])) continue;
      const isAnswered = logbook.isAnswered(turn[person] - arrival[person], patience[person]);
      const left = isAnswered ? turn[person] : arrival[person] + patience[person];
      closings.book(slot[person], left, isAnswered ? end : left);
    }
  }

  private record({ arrival, slot, patience, first, count }: People): number {
    const { logbook, firstRow, turn, joined, left } = this;
    let waited = 0;
    for (let person = first; person < count; person++) {
      const wait = turn[person] - arrival[person];
      if (wait === 0) {
        if (slot[person] >= 0) logbook.recordNoWait(firstRow + slot[person]);
        continue;
      }
      if (slot[person] >= 0) logbook.record(firstRow + slot[person], wait, patience[person], 1);
      joined[waited] = arrival[person];
      left[waited++] = arrival[person] + (wait < patience[person] ? wait : patience[person]);
    }
    return waited;
  }
}
