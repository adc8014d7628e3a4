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
export class Line {
  private readonly wait = new Float64Array(BLOCK);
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

  private serve({ arrival, slot, service, patience, first, count }: People): number {
    const { servers, closings, logbook, wait, started, ended } = this;
    let nextLook = -Infinity;
    let nextClosing = -Infinity;
    let served = 0;
    for (let person = first; person < count; person++) {
      const time = arrival[person];
      if (time > nextLook) nextLook = this.lookUntil(time);
      const start = servers.potentialStart(time);
      wait[person] = start - time;
      const end = start + service[person];
      const isAnswered = logbook.isAnswered(start - time, patience[person]);
      if (end >= nextClosing) {
        nextClosing = closings.advanceTo(time);
        const left = isAnswered ? start : time + patience[person];
        closings.book(slot[person], left, isAnswered ? end : left);
      }
      if (isAnswered) {
        servers.occupyUntil(end);
        started[served] = start;
        ended[served++] = end;
      }
    }
    return served;
  }

  private record({ arrival, slot, patience, first, count }: People): number {
    const { logbook, firstRow, wait, joined, left } = this;
    let waited = 0;
    for (let person = first; person < count; person++) {
      if (slot[person] >= 0) logbook.record(firstRow + slot[person], wait[person], patience[person], 1);
      joined[waited] = arrival[person];
      left[waited] = arrival[person] + Math.min(wait[person], patience[person]);
      waited += +(wait[person] > 0);
    }
    return waited;
  }
}
