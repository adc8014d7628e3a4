import { sum } from "../../model/sums.ts";
import type { Person } from "./people.ts";

/** A person's time in the centre. */
export interface Visit {
  person: Person;
  state: "waiting" | "served" | "gave up";
  /** The potential wait: Infinity until their turn comes. */
  wait: number;
}

/** First come, first served. Someone who gives up keeps their place as a ghost, to learn when their turn would come. */
export class WaitingLine {
  /** Without ghosts. */
  length = 0;
  private readonly places: Visit[] = [];
  private front = 0;

  /** Not even a ghost is left. */
  isEmpty(): boolean {
    return this.front === this.places.length;
  }

  join(visit: Visit): void {
    this.places.push(visit);
    this.length++;
  }

  giveUp(visit: Visit): void {
    visit.state = "gave up";
    this.length--;
  }

  /** Someone is free: takes the first who still waits, if any. It would have been the turn of the ghosts ahead. */
  callNext(now: number): Visit | null {
    while (!this.isEmpty()) {
      const visit = this.places[this.front++];
      visit.wait = now - visit.person.arrival;
      if (visit.state === "gave up") continue;
      visit.state = "served";
      this.length--;
      return visit;
    }
    return null;
  }

  waitingWork(): number {
    const waiting = this.places.slice(this.front).filter(({ state }) => state === "waiting");
    return sum(waiting.map(({ person }) => person.service));
  }
}
