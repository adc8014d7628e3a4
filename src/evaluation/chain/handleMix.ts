import type { Scenario } from "../../model/scenario.ts";
import { largest } from "../../model/sums.ts";

/** A span that ends `until` seconds from the first slot, in which each busy person finishes at `rate` per second. */
export interface Piece {
  until: number;
  rate: number;
}

/** Work is shared between the two nearest of a ladder of handle times, so that a long range has few kinds of it. */
const RUNG = 1.08;
/** After a change of handle time the mix is followed at these multiples of it, by when it has all but turned over. */
const CUTS = [0.35, 0.8, 1.4, 2.2, 3.5];
/** Pieces are run as one where their rates differ by less than this many standard deviations of the work in service. */
const SAME_RATE = 0.015;
const MOST_SLOTS_BACK = 500;

export function usedHandleTimes({ arrivals, handleTime }: Scenario): number[] {
  return [...new Set(handleTime.filter((_, slot) => arrivals[slot] > 0))];
}

/** The work in service if staff had no limit, by kind: x' = λ − μx for each. */
class UnlimitedService {
  private readonly handleTimes: number[];
  readonly inService: Float64Array;

  constructor(
    private readonly scenario: Scenario,
    used: number[],
  ) {
    const shortest = used.reduce((least, time) => Math.min(least, time));
    const rungs = 2 + Math.floor(Math.log(largest(used) / shortest) / Math.log(RUNG));
    this.handleTimes = Array.from({ length: rungs }, (_, rung) => shortest * RUNG ** rung);
    this.inService = new Float64Array(rungs);
  }

  /** Runs on for some seconds of a slot, and gives the services that end and the seconds of service given. */
  advance(slot: number, seconds: number): { ended: number; served: number } {
    const { handleTimes, inService } = this;
    const { arrivals, handleTime, slotSeconds } = this.scenario;
    const place = Math.floor(Math.log(handleTime[slot] / handleTimes[0]) / Math.log(RUNG));
    const lower = Math.max(0, Math.min(handleTimes.length - 2, place));
    const upperShare = (handleTime[slot] - handleTimes[lower]) / (handleTimes[lower + 1] - handleTimes[lower]);
    const flow = { ended: 0, served: 0 };
    handleTimes.forEach((time, rung) => {
      const share = rung === lower ? 1 - upperShare : rung === lower + 1 ? upperShare : 0;
      if (share === 0 && inService[rung] < 1e-200) return;
      const steady = (share * arrivals[slot] * time) / slotSeconds;
      const change = (steady - inService[rung]) * -Math.expm1(-seconds / time);
      const served = steady * seconds - change * time;
      inService[rung] += change;
      flow.served += served;
      flow.ended += served / time;
    });
    return flow;
  }

  /** Starts from the mix that a repeating range ends with. */
  settle(): void {
    const { arrivals, slotSeconds } = this.scenario;
    arrivals.forEach((_, slot) => this.advance(slot, slotSeconds));
    this.handleTimes.forEach(
      (time, rung) => (this.inService[rung] /= -Math.expm1((-arrivals.length * slotSeconds) / time)),
    );
  }
}

function piecesBySlot(scenario: Scenario, used: number[]): Piece[][] {
  const { arrivals, handleTime, slotSeconds } = scenario;
  const service = new UnlimitedService(scenario, used);
  if (scenario.start === "cyclic") service.settle();
  let rate = 1 / used[0];
  return arrivals.map((_, slot) => {
    const cuts = CUTS.map((cut) => cut / Math.min(rate, 1 / handleTime[slot]));
    const pieces: (Piece & { seconds: number })[] = [];
    let from = 0;
    for (const to of [...cuts.filter((cut) => cut < 0.85 * slotSeconds), slotSeconds]) {
      const { ended, served } = service.advance(slot, to - from);
      if (served > 1e-100) rate = ended / served;
      const piece = { until: slot * slotSeconds + to, rate, seconds: to - from };
      const last = pieces.at(-1);
      if (last && Math.abs(last.rate / rate - 1) * Math.sqrt(1 + served / (to - from)) < SAME_RATE) {
        piece.seconds += last.seconds;
        piece.rate += ((last.rate - rate) * last.seconds) / piece.seconds;
        pieces.pop();
      }
      pieces.push(piece);
      from = to;
    }
    return pieces;
  });
}

/**
 * The one service rate that the chain runs at. Work keeps the handle time of the slot in which it arrived, so with
 * handle times by slot the rate is that of the mix in service, taken as if nobody had to wait.
 */
export class HandleMix {
  readonly varies: boolean;
  private readonly bySlot: Piece[][] = [];
  /** The integral of the rate up to the start of each slot, and to the end. */
  private readonly before = [0];
  private readonly steadyRate: number;

  constructor(private readonly scenario: Scenario) {
    const used = usedHandleTimes(scenario);
    this.varies = used.length > 1;
    this.steadyRate = 1 / (used[0] ?? scenario.handleTime[0]);
    if (!this.varies) return;
    this.bySlot = piecesBySlot(scenario, used);
    this.bySlot.forEach((_, slot) => this.before.push(this.before[slot] + this.integralWithin(slot, Infinity)));
  }

  /** The piece of a slot that runs on from `time`. The last has no end. */
  pieceAt(slot: number, time: number): Piece {
    if (!this.varies) return { until: Infinity, rate: this.steadyRate };
    const pieces = this.bySlot[slot];
    const index = pieces.findIndex(({ until }) => until > time);
    return index >= 0 && index < pieces.length - 1 ? pieces[index] : { ...pieces[pieces.length - 1], until: Infinity };
  }

  meanRate(from: number, seconds: number): number {
    if (!this.varies) return this.steadyRate;
    const span = Math.max(seconds, 1e-4 * this.scenario.slotSeconds);
    return (this.integralTo(from + span) - this.integralTo(from)) / span;
  }

  /** How long the first of `queue` people has waited at `time`, going by the mean flow of arrivals. */
  waitOfFirst(time: number, queue: number): number {
    const { arrivals, slotSeconds, patience, start } = this.scenario;
    const earliest = start === "cyclic" ? time - MOST_SLOTS_BACK * slotSeconds : 0;
    let left = queue;
    let back = 0;
    for (let slot = Math.ceil(time / slotSeconds) - 1; left > 0 && time - back > earliest; slot--) {
      const joining = (arrivals.at(slot % arrivals.length)! / slotSeconds) * Math.exp(-back / patience);
      const seconds = time - back - slot * slotSeconds;
      const waiting = joining * (patience === Infinity ? seconds : -patience * Math.expm1(-seconds / patience));
      if (waiting > left)
        return back + (patience === Infinity ? left / joining : -patience * Math.log1p(-left / joining / patience));
      left -= waiting;
      back += seconds;
      if (back > 3 * patience) return 3 * patience;
    }
    return back;
  }

  private integralTo(time: number): number {
    const { slotSeconds, start } = this.scenario;
    const slots = this.bySlot.length;
    const period = slots * slotSeconds;
    if (time >= period || time < 0) {
      const laps = Math.floor(time / period);
      if (start === "cyclic")
        return laps * this.before[slots] + this.integralTo(Math.min(time - laps * period, period * (1 - 1e-15)));
      return time < 0
        ? time * this.bySlot[0][0].rate
        : this.before[slots] + (time - period) * this.pieceAt(slots - 1, period).rate;
    }
    const slot = Math.min(slots - 1, Math.floor(time / slotSeconds));
    return this.before[slot] + this.integralWithin(slot, time);
  }

  private integralWithin(slot: number, time: number): number {
    let from = slot * this.scenario.slotSeconds;
    let integral = 0;
    for (const { until, rate } of this.bySlot[slot]) {
      integral += rate * Math.max(0, Math.min(time, until) - from);
      from = until;
    }
    return integral;
  }
}
