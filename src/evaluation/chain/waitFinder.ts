import { endOf, meanAbove, totalOf } from "./band.ts";
import type { Effort } from "./limits.ts";
import { blockedPart, type Line, meanBusyOf, queueAhead } from "./line.ts";
import { beyondReach, passages, reachOfServed, reachWithin } from "./longWait.ts";
import { type Openings, openingsAfter } from "./openings.ts";
import type { Rates } from "./stepper.ts";
import type { Timeline } from "./timeline.ts";
import { type Wait, WaitFollower } from "./wait.ts";

/** From this many openings within a wait, their sum is near enough to a gamma: within 0.002 in a share. */
const MANY_OPENINGS = 40;
/** From this many ahead on average, mean waits may go by the mean flow: within 1%. */
const LONG_LINE = 60;

/** Finds what becomes of an arrival: exactly where that is quick, and behind a long line from the moments of its wait. */
export class WaitFinder {
  /** The service rate may be changed between arrivals. */
  readonly rates: Rates;
  /** Whether any share has come from moments. */
  hasApproximated = false;
  private readonly toLastMark: WaitFollower;
  private readonly toOneMark: WaitFollower[];

  constructor(
    abandonment: number,
    private readonly marks: number[],
    private readonly countsGivingUp: boolean,
    private readonly effort: Effort,
  ) {
    this.rates = { arrival: 0, service: 1, abandonment };
    this.toLastMark = new WaitFollower(this.rates, marks, countsGivingUp, effort);
    this.toOneMark = marks.map((mark) => new WaitFollower(this.rates, [mark], countsGivingUp, effort));
  }

  find(line: Line, arrival: number, timeline: Timeline, spellNumber: number, tolerance: number): Wait {
    const { marks, rates, countsGivingUp } = this;
    const { abandonment } = rates;
    const followTo = (follower: WaitFollower): Wait => follower.follow(line, arrival, timeline, spellNumber, tolerance);
    if (!this.mayBeLong(line, arrival, timeline, spellNumber)) return followTo(this.toLastMark);

    const ahead = queueAhead(line);
    this.effort.step(ahead.mass.length / 4);
    const blocked = totalOf(ahead);
    if (blocked < 1e-7) return followTo(this.toLastMark);
    const busy = meanBusyOf(blockedPart(line)) / blocked;
    const openings = (): Generator<Openings, void> =>
      openingsAfter(arrival, busy, timeline, spellNumber, rates.service, this.effort);
    const wait: Wait = { waiting: [], gone: [], mean: 0, servedWait: 0, lookedUntil: arrival };
    const note = (waiting: number, gone: number, lookedUntil: number): void => {
      wait.waiting.push(waiting);
      wait.gone.push(gone);
      wait.lookedUntil = Math.max(wait.lookedUntil, lookedUntil);
    };
    marks.forEach((mark, index) => {
      const reach = mark < Infinity ? reachWithin(openings(), abandonment, mark) : null;
      if (reach && reach.mean ** 2 > MANY_OPENINGS * Math.max(reach.mean, reach.variance)) {
        this.hasApproximated = true;
        const waiting = beyondReach(ahead, reach);
        if (!countsGivingUp) return note(waiting, 0, arrival + mark);
        const { servedInTime } = passages(ahead, openings(), abandonment, reachOfServed(reach, abandonment, mark));
        return note(waiting, blocked - servedInTime - Math.exp(-abandonment * mark) * waiting, arrival + 2 * mark);
      }
      if (!reach && this.goesByMeanFlow(meanAbove(ahead, 0) / blocked, line.servers)) {
        const { mean, served, servedWait, longest } = passages(ahead, openings(), abandonment);
        Object.assign(wait, { mean, servedWait });
        return note(0, blocked - served, arrival + longest);
      }
      const { waiting, gone, mean, servedWait, lookedUntil } = followTo(this.toOneMark[index]);
      Object.assign(wait, { mean, servedWait });
      note(waiting[0], gone[0], lookedUntil);
    });
    return wait;
  }

  /** Where few serve and many give up, a wait hangs on a few openings however long the line is. */
  private goesByMeanFlow(ahead: number, servers: number): boolean {
    const { service, abandonment } = this.rates;
    return ahead > LONG_LINE && servers * service >= MANY_OPENINGS * abandonment;
  }

  private mayBeLong(line: Line, arrival: number, timeline: Timeline, spellNumber: number): boolean {
    const { marks, rates } = this;
    const { servers, until } = timeline.spell(spellNumber);
    const lastMark = marks[marks.length - 1];
    const longestQueue = line.surpluses.reduce(
      (most, { queue }) => Math.max(most, endOf(queue)),
      endOf(line.inSystem) - servers,
    );
    if (longestQueue < MANY_OPENINGS / 2) return false;
    if (lastMark === Infinity && longestQueue > 4 * LONG_LINE) return true;
    // A wait that is short beside a slot is soon followed, and the staff who come later hardly count in it.
    const longestMark = marks.findLast(Number.isFinite)!;
    const isLong = longestMark * Math.max(1, servers) * rates.service > 5 * MANY_OPENINGS;
    return (
      isLong || (longestMark > timeline.slotSeconds / 2 && (until < arrival + longestMark || line.surpluses.length > 0))
    );
  }
}
