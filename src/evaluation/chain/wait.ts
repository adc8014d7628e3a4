import { shifted } from "./band.ts";
import { STAGE_TIMES, STAGE_WEIGHTS } from "./implicitStep.ts";
import type { Effort } from "./limits.ts";
import { blockedPart, type Line, massOf, shortQueuePart, withServers } from "./line.ts";
import { goneWithin, meanWaitOf, servedWaitOf, stillWaiting } from "./steadyWait.ts";
import { type Rates, Stepper } from "./stepper.ts";
import type { Timeline } from "./timeline.ts";

/** What becomes of one arrival, at each of some rising marks on its wait. */
export interface Wait {
  /** P(V > mark). */
  waiting: number[];
  /** The chance of having given up by the mark. */
  gone: number[];
  /** E[V]. Whole only where the last mark is Infinity. */
  mean: number;
  /** The same, counting only those who are served in the end: E[V e^{−θV}]. */
  servedWait: number;
  /** The latest moment at which the plan had a say in all this. */
  lookedUntil: number;
}

/** Less mass than this is no longer followed. */
const LAST_MASS = 2e-6;
const LOOSEST_TOLERANCE = 0.02;
const MEAN_SLACK = 3;

/** Follows an arrival through the changes in a plan, until a server is free for it. `rates.arrival` is 0. */
export class WaitFollower {
  private readonly stepper: Stepper;

  constructor(
    private readonly rates: Rates,
    private readonly marks: number[],
    private readonly countsGivingUp: boolean,
    effort: Effort,
  ) {
    this.stepper = new Stepper(rates, "ahead", effort);
  }

  follow(found: Line, arrival: number, timeline: Timeline, spellNumber: number, tolerance: number): Wait {
    const { marks } = this;
    const lastMark = marks[marks.length - 1];
    const blocked = blockedPart(found);
    const reachable =
      lastMark === Infinity
        ? blocked
        : shortQueuePart(blocked, this.longestClearedQueue(arrival, timeline, spellNumber));
    const wait = this.followLine(reachable, arrival, timeline, spellNumber, tolerance);
    const hopeless = massOf(blocked) - massOf(reachable);
    marks.forEach((mark, index) => {
      wait.waiting[index] += hopeless;
      if (this.countsGivingUp) wait.gone[index] -= hopeless * Math.expm1(-this.rates.abandonment * mark);
    });
    if (lastMark < Infinity) wait.lookedUntil = arrival + lastMark;
    return wait;
  }

  /** Nobody behind more people than this is reached by the last mark, but for a chance in a million. */
  private longestClearedQueue(arrival: number, timeline: Timeline, spellNumber: number): number {
    const lastMark = this.marks[this.marks.length - 1];
    const { servers } = timeline.spell(spellNumber);
    let most = servers;
    for (let spell = spellNumber; timeline.spell(spell).until <= arrival + lastMark; spell++) {
      most = Math.max(most, timeline.spell(spell + 1).servers);
    }
    const services = most * this.rates.service * lastMark;
    const starts = most - servers + services + 5 * Math.sqrt(services) + 6;
    const givingUp = -Math.expm1(-this.rates.abandonment * lastMark);
    return Math.ceil((starts + 5 * Math.sqrt(starts * givingUp) + 15 * givingUp) / (1 - givingUp));
  }

  private followLine(start: Line, arrival: number, timeline: Timeline, spellNumber: number, tolerance: number): Wait {
    const { marks, stepper } = this;
    const wait: Wait = { waiting: [], gone: [], mean: -0, servedWait: -0, lookedUntil: arrival };
    let line = start;
    let waited = 0;
    let gone = 0;
    let spellEnd = timeline.spell(spellNumber).until - arrival;
    let mayFinish = true;
    stepper.restart();
    while (wait.waiting.length < marks.length) {
      const mark = marks[wait.waiting.length];
      const mass = massOf(line);
      if (waited >= mark || Math.abs(mass) < LAST_MASS) {
        wait.waiting.push(mass);
        wait.gone.push(gone);
      } else if (waited >= spellEnd) {
        const spell = timeline.spell(++spellNumber);
        line = blockedPart(withServers(line, spell.servers, waited));
        spellEnd = spell.until - arrival;
        mayFinish = true;
        stepper.restart();
      } else if (mayFinish && line.surpluses.length === 0) {
        if (this.finishInClosedForm(line, waited, gone, spellEnd, wait))
          waited = Math.min(spellEnd, marks[marks.length - 1]);
        mayFinish = false;
      } else {
        const stop = Math.min(mark, spellEnd);
        line = stepper.advance(
          line,
          Math.min(stop - waited, this.longestStep(waited)),
          mark < Infinity ? tolerance : this.meanTolerance(line, waited, tolerance),
        );
        gone += this.integrateStep(waited, wait);
        waited = stepper.taken === stop - waited ? stop : waited + stepper.taken;
      }
    }
    wait.lookedUntil = arrival + waited;
    return wait;
  }

  /** Fills in the remaining marks if the next change of servers comes too late to matter. */
  private finishInClosedForm(line: Line, waited: number, gone: number, spellEnd: number, wait: Wait): boolean {
    const { marks, rates } = this;
    const { abandonment } = rates;
    const ahead = shifted(line.inSystem, -line.servers);
    const capacity = line.servers * rates.service;
    const lastMark = marks[marks.length - 1];
    if (spellEnd < lastMark && Math.abs(stillWaiting(ahead, capacity, abandonment, spellEnd - waited)) > LAST_MASS)
      return false;
    const stillPatient = this.countsGivingUp ? Math.exp(-abandonment * waited) : 0;
    for (const mark of marks.slice(wait.waiting.length)) {
      wait.waiting.push(stillWaiting(ahead, capacity, abandonment, mark - waited));
      wait.gone.push(
        stillPatient > 0 ? gone + stillPatient * goneWithin(ahead, capacity, abandonment, mark - waited) : gone,
      );
    }
    if (lastMark < Infinity) return true;
    wait.mean += capacity === 0 ? Infinity : meanWaitOf(ahead, capacity, abandonment);
    const goneLater = wait.gone[marks.length - 1] - gone;
    wait.servedWait +=
      Math.exp(-abandonment * waited) * servedWaitOf(ahead, capacity, abandonment) - waited * goneLater;
    return true;
  }

  /** Past the last finite mark only means are wanted, and the longer the wait, the less its exact shape matters. */
  private meanTolerance(line: Line, waited: number, tolerance: number): number {
    const services = waited * line.servers * this.rates.service;
    return Math.max(tolerance, Math.min(LOOSEST_TOLERANCE, tolerance * (MEAN_SLACK + services / 10)));
  }

  /** The stepper does not see the arrival's own patience run out, so steps are kept short enough to integrate it. */
  private longestStep(waited: number): number {
    const { abandonment } = this.rates;
    return this.countsGivingUp ? Math.exp((abandonment * waited) / 4) / abandonment : Infinity;
  }

  /** Adds the latest step to the mean wait, and returns the chance of giving up during it. */
  private integrateStep(waited: number, wait: Wait): number {
    const { stageMass, taken } = this.stepper;
    const { abandonment } = this.rates;
    let gone = 0;
    for (let stage = 0; stage < stageMass.length; stage++) {
      const time = taken * STAGE_WEIGHTS[stage] * stageMass[stage];
      wait.mean += time;
      const patienceUsed = abandonment * (waited + taken * STAGE_TIMES[stage]);
      const stillThere = this.countsGivingUp ? time * Math.exp(-patienceUsed) : time;
      wait.servedWait += stillThere * (1 - patienceUsed);
      if (this.countsGivingUp) gone += stillThere * abandonment;
    }
    return gone;
  }
}
