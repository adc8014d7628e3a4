import type { Scenario } from "../../model/scenario.ts";
import type { StaffingStep } from "../../model/staffing.ts";
import type { HandleMix } from "./handleMix.ts";
import { integrate, integrateSmooth, type Integrand } from "./integrate.ts";
import {
  blockedPart,
  type Line,
  massOf,
  meanBusyOf,
  meanIdleOf,
  meanQueueOf,
  normalized,
  withServers,
} from "./line.ts";
import type { Effort } from "./limits.ts";
import { MEANS } from "./slotMeasures.ts";
import { type Rates, Stepper, THINNEST_TAIL } from "./stepper.ts";
import type { Timeline } from "./timeline.ts";
import { WaitFinder } from "./waitFinder.ts";

/** `level` is quicker: it gets TPoD, service level and occupancy right, and follows no wait further than they need. */
export type Detail = "level" | "all";

export interface SlotResult {
  end: Line;
  /** By the places in `MEANS`. */
  means?: number[];
  /** The latest moment at which the plan had a say in the means. */
  lookedUntil: number;
}

/** The line at the start of each time step. */
type Path = { time: number; line: Line }[];

/** The share of a panel that is left out at each end, to stay clear of the jump when the plan changes. */
const CLEARANCE = 1e-7;

/** Runs the chain through one slot at a time. */
export class SlotRunner {
  private readonly rates: Rates;
  private readonly stepper: Stepper;
  readonly waits: WaitFinder;
  private readonly marks: number[];
  private volume = 1;
  /** The error aimed at in a share. */
  private tolerance = NaN;

  constructor(
    private readonly scenario: Scenario,
    private readonly mix: HandleMix,
    private readonly detail: Detail,
    effort: Effort,
  ) {
    const { levelBasis, targetWait, shortAbandon } = scenario;
    const abandonment = 1 / scenario.patience;
    const basis = abandonment > 0 ? levelBasis : "potential";
    const marks = new Set([targetWait]);
    if (basis === "net") marks.add(shortAbandon);
    if (basis === "answered" || detail === "all") marks.add(Infinity);
    this.marks = [...marks].sort((one, other) => one - other);
    this.rates = { arrival: 0, service: 1, abandonment };
    this.stepper = new Stepper(this.rates, "whole", effort);
    this.waits = new WaitFinder(
      abandonment,
      this.marks,
      abandonment > 0 && (basis !== "potential" || detail === "all"),
      effort,
    );
  }

  /** With a `fineness` below 1, keeps that much thinner tails of the line than usual. */
  keepTails(fineness: number): void {
    this.stepper.thinnestTail = fineness ** 2 * THINNEST_TAIL;
  }

  run(slot: number, volume: number, tolerance: number, start: Line, timeline: Timeline, measure: boolean): SlotResult {
    const { arrivals, slotSeconds } = this.scenario;
    this.volume = volume;
    this.tolerance = tolerance;
    this.rates.arrival = (volume * arrivals[slot]) / slotSeconds;
    const result: SlotResult = { end: start, lookedUntil: 0 };
    const sums = new Array<number>(MEANS.queue + 1).fill(0);
    for (const step of timeline.stepsBySlot[slot]) {
      const path = this.pathThrough(step, withServers(result.end, step.servers, step.from));
      result.end = path[path.length - 1].line;
      if (!measure) continue;
      const integrand = this.integrandOf(step, path, timeline, result);
      for (const edges of this.panelsOf(step, path, timeline)) {
        const [from, to] = [edges[0], edges[edges.length - 1]];
        const points = this.pointsForBriefPanel(to - from, step.servers);
        if (points) integrateSmooth(integrand, from, to, points, sums);
        else integrate(integrand, edges, this.tolerance * slotSeconds, sums);
      }
    }
    result.end = normalized(result.end);
    if (!measure) return result;
    result.means = sums.map((sum) => sum / (slotSeconds * (1 - 2 * CLEARANCE)));
    result.means[MEANS.queueAtEnd] = meanQueueOf(result.end);
    result.means[MEANS.busyAtEnd] = meanBusyOf(result.end);
    return result;
  }

  /** A panel in which few services end is smooth, and if it is a small part of the slot, a point or two will do. */
  private pointsForBriefPanel(seconds: number, servers: number): 1 | 2 | null {
    const { rates, tolerance, scenario } = this;
    const events = seconds * (Math.max(rates.arrival, (servers + 1) * rates.service) + rates.abandonment);
    const share = seconds / scenario.slotSeconds;
    const roughness = Math.min(1, events / 30);
    return share * roughness * 0.15 <= tolerance ? 1 : share * roughness ** 2 * 0.03 <= tolerance ? 2 : null;
  }

  private runFrom(time: number, rate: number): void {
    const { rates, mix, volume } = this;
    rates.service = rate;
    if (mix.varies)
      rates.serviceOver = (duration, queue) => mix.meanRate(time - mix.waitOfFirst(time, queue / volume), duration);
  }

  private pathThrough(step: StaffingStep, start: Line): Path {
    const { stepper, rates, mix } = this;
    const path = [{ time: step.from, line: start }];
    rates.service = mix.pieceAt(step.slot, step.from).rate;
    stepper.restart();
    for (let { time, line } = path[0]; time < step.to; path.push({ time, line })) {
      const { until, rate } = mix.pieceAt(step.slot, time);
      // Behind a line the mix goes on changing after its pieces have ended.
      const stop = Math.min(
        until,
        step.to,
        mix.varies ? time + Math.max(1 / rate, this.scenario.slotSeconds / 4) : Infinity,
      );
      this.runFrom(time, rate);
      line = stepper.advance(line, stop - time, 2 * this.tolerance);
      time = stepper.taken === stop - time ? stop : time + stepper.taken;
    }
    return path;
  }

  /** Cuts a step where a mark on the wait crosses a change of servers, and then where the line moves quickly. */
  private panelsOf(step: StaffingStep, path: Path, timeline: Timeline): number[][] {
    const cuts = new Set([step.from, step.to]);
    for (const mark of this.rates.arrival > 0 ? this.marks.filter(Number.isFinite) : []) {
      for (let spell = timeline.spellNumberAt(step.from); timeline.spell(spell).until - mark < step.to; spell++) {
        cuts.add(Math.max(step.from, timeline.spell(spell).until - mark));
      }
    }
    const sorted = [...cuts].sort((one, other) => one - other);
    const turns = path.filter((_, index) => index % 3 === 0).map(({ time }) => time);
    return sorted.slice(1).map((to, index) => {
      const from = sorted[index];
      const clearance = CLEARANCE * (to - from);
      return [
        from + clearance,
        ...turns.filter((time) => time > from + clearance && time < to - clearance),
        to - clearance,
      ];
    });
  }

  private integrandOf(step: StaffingStep, path: Path, timeline: Timeline, result: SlotResult): Integrand {
    const { marks, detail, scenario, mix, waits } = this;
    const spellNumber = timeline.spellNumberAt(step.from);
    const [inTime, early, ever] = [scenario.targetWait, scenario.shortAbandon, Infinity].map((mark) =>
      marks.indexOf(mark),
    );
    const near = 2 * CLEARANCE * (step.to - step.from);
    // A wait that crosses a change counts for little where few arrivals have one.
    const waitTolerance =
      2 * this.tolerance * Math.min(30, Math.max(1, scenario.slotSeconds / (4 * marks[marks.length - 1])));
    return {
      at: (time) => {
        const before = path.findLast((point) => point.time <= time + near) ?? path[0];
        this.runFrom(before.time, mix.pieceAt(step.slot, before.time).rate);
        const line =
          time - before.time <= near ? before.line : this.stepper.peek(before.line, time - before.time, this.tolerance);
        const busy = step.closed ? 0 : line.servers - meanIdleOf(line);
        const queue = detail === "all" ? meanQueueOf(line) : 0;
        if (this.rates.arrival === 0) return [0, 0, 0, 0, 0, 0, 0, busy, queue];
        waits.rates.service = mix.meanRate(time - scenario.targetWait, scenario.targetWait);
        const { waiting, gone, mean, servedWait, lookedUntil } = waits.find(
          line,
          time,
          timeline,
          spellNumber,
          waitTolerance,
        );
        result.lookedUntil = Math.max(result.lookedUntil, lookedUntil);
        const [late, goneInTime, goneEarly, goneEver] = [
          waiting[inTime],
          gone[inTime],
          gone[early] ?? 0,
          gone[ever] ?? 0,
        ];
        if (detail === "level") return [late, goneInTime, goneEarly, goneEver, 0, 0, 0, busy, queue];
        return [late, goneInTime, goneEarly, goneEver, massOf(blockedPart(line)), mean, servedWait, busy, queue];
      },
      gap: (one, other) => {
        const gapIn = (place: number): number => Math.abs(one[place] - other[place]);
        const inLevel = Math.max(gapIn(MEANS.late), gapIn(MEANS.goneInTime), gapIn(MEANS.goneEarly), gapIn(MEANS.gone));
        if (detail === "level") return inLevel;
        const relative = (place: number, unit: number): number =>
          Number.isFinite(one[place]) ? gapIn(place) / (5 * (unit + Math.abs(one[place]))) : 0;
        return Math.max(
          inLevel,
          gapIn(MEANS.delayed),
          relative(MEANS.busy, 1),
          relative(MEANS.wait, 1),
          relative(MEANS.queue, 0.1),
        );
      },
    };
  }
}
