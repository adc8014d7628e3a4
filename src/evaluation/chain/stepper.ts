import { endOf, meanAbove } from "./band.ts";
import { ImplicitStep, STAGE_TIMES } from "./implicitStep.ts";
import type { Effort } from "./limits.ts";
import { chanceOf, type Line, withoutFaded } from "./line.ts";

/** Per second: λ for the whole line, μ for each busy server, θ for each person waiting. */
export interface Rates {
  arrival: number;
  service: number;
  abandonment: number;
  /** Replaces `service` where that changes: its mean over the coming `duration`, with `queue` people waiting. */
  serviceOver?: (duration: number, queue: number) => number;
}

/** `whole`: the line as it is. `ahead`: those ahead of one arrival; mass leaves when a server is free for that arrival. */
export type View = "whole" | "ahead";

/** A tail that holds less than this share of the tolerance is gathered up. */
export const THINNEST_TAIL = 1 / 50;

/** In states. */
const SURPLUS_OVERHEAD = 40;
/**
 * An error in when a surplus ends moves the line by one person for a moment, yet the estimate counts it twice and in
 * full. Against a run 50 times as fine, this much slack adds no error to a level, and it halves the steps.
 */
const SURPLUS_SLACK = 20;
/** The usual estimate of error for a step of a few events. */
const FIRST_ERROR = { withSurplus: 1e-2, without: 2e-4 };
const SAFETY = 0.85;
const MOST_GROWTH = 6;
const MOST_SHRINKING = 0.2;

const RATE_POINTS = 10;

/** A function that is dear to call, from a few of its values between two counts. */
function interpolated(exact: (count: number) => number, from: number, to: number): (count: number) => number {
  const spacing = (to - from) / RATE_POINTS;
  const values = Array.from({ length: RATE_POINTS + 1 }, (_, point) => exact(from + point * spacing));
  return (count) => {
    const place = Math.max(0, Math.min(RATE_POINTS - 1e-9, (count - from) / spacing));
    const below = Math.floor(place);
    return values[below] + (place - below) * (values[below + 1] - values[below]);
  };
}

/** Moves a line through time while its servers stand still. */
export class Stepper {
  /** The line's mass at each stage of the latest step, for integrals over it. */
  readonly stageMass = new Float64Array(STAGE_TIMES.length);
  /** How long the latest step was, and how long the next should be. */
  taken = NaN;
  suggested = NaN;
  thinnestTail = THINNEST_TAIL;
  private readonly inSystem = new ImplicitStep();
  private readonly surpluses: { busy: ImplicitStep; queue: ImplicitStep; service: number }[] = [];

  constructor(
    private readonly rates: Rates,
    private readonly view: View,
    private readonly effort: Effort,
  ) {}

  /** Forgets the step length, as after a change of servers. */
  restart(): void {
    this.suggested = NaN;
  }

  private firstStep(line: Line, allowed: number): number {
    const { arrival, service, abandonment } = this.rates;
    const eventRate = arrival + Math.max(1, line.servers) * service + abandonment;
    const events = Math.max(2, Math.sqrt(line.inSystem.mass.length) / 2);
    const usual = FIRST_ERROR[line.surpluses.length > 0 ? "withSurplus" : "without"];
    return (events / eventRate) * (allowed / usual) ** (1 / 4);
  }

  /** The longest step, up to `limit` seconds, whose error is within `tolerance`. */
  advance(line: Line, limit: number, tolerance: number): Line {
    const allowed = line.surpluses.length > 0 ? SURPLUS_SLACK * tolerance : tolerance;
    if (Number.isNaN(this.suggested)) this.suggested = this.firstStep(line, allowed);
    for (;;) {
      const duration = limit <= 1.1 * this.suggested ? limit : this.suggested;
      this.solve(line, duration);
      const error = this.errorOf(line) / allowed;
      if (Number.isNaN(error)) throw new Error("The exact chain lost its numbers.");
      const next = duration * Math.min(MOST_GROWTH, Math.max(MOST_SHRINKING, SAFETY / Math.sqrt(Math.sqrt(error))));
      const wasCutShort = error <= 1 && duration < this.suggested;
      this.suggested = wasCutShort ? Math.max(next, this.suggested) : next;
      if (error > 1) continue;
      this.taken = duration;
      return this.resultOf(line, tolerance);
    }
  }

  /** One unchecked step: for a moment inside a step that `advance` has accepted. */
  peek(line: Line, duration: number, tolerance: number): Line {
    this.solve(line, duration);
    return this.resultOf(line, tolerance);
  }

  private solve(line: Line, duration: number): void {
    const { servers } = line;
    const { inSystem, surpluses } = this;
    const count = line.surpluses.length;
    this.begin(line, duration);
    let states = inSystem.length;
    for (let index = 0; index < count; index++)
      states += surpluses[index].busy.length + surpluses[index].queue.length + SURPLUS_OVERHEAD;
    this.effort.step(states);
    for (let stage = 0; stage < STAGE_TIMES.length; stage++) {
      let mass = 0;
      for (let index = 0; index < count; index++) {
        const { busy, queue, service } = surpluses[index];
        mass += busy.runStage(stage);
        queue.runStage(stage);
        // When the last person above the plan finishes, the state is an ordinary one again.
        if (busy.first === servers + 1) inSystem.pourIn(queue, servers, busy.value[0] * busy.first * service);
      }
      this.stageMass[stage] = mass + inSystem.runStage(stage);
    }
  }

  private begin(line: Line, duration: number): void {
    const { servers } = line;
    const { abandonment: leaving, serviceOver } = this.rates;
    const serviceWith = (queue: number): number => (serviceOver ? serviceOver(duration, queue) : this.rates.service);
    const birth = this.rates.arrival;
    const isEmpty = line.inSystem.mass.length === 0;
    let from = isEmpty ? Infinity : line.inSystem.first;
    let to = isEmpty ? 0 : endOf(line.inSystem);
    line.surpluses.forEach(({ busy, queue }, index) => {
      const steps = (this.surpluses[index] ??= { busy: new ImplicitStep(), queue: new ImplicitStep(), service: NaN });
      const service = (steps.service = serviceWith(serviceOver ? meanAbove(queue, 0) : 0));
      steps.busy.begin(
        busy,
        busy.first,
        endOf(busy),
        { birth: 0, servers: endOf(busy), service, leaving, lowest: servers + 1, serviceBehind: undefined },
        duration,
      );
      steps.queue.begin(
        queue,
        queue.first,
        endOf(queue),
        { birth, servers: 0, service, leaving, lowest: 0, serviceBehind: undefined },
        duration,
      );
      if (steps.busy.first > servers + 1) return;
      from = Math.min(from, servers + steps.queue.first);
      to = Math.max(to, servers + steps.queue.first + steps.queue.length);
    });
    const serviceBehind =
      serviceOver && to > servers
        ? interpolated(serviceWith, Math.max(0, from - servers), to - servers + 1)
        : undefined;
    const lowest = this.view === "ahead" ? servers : 0;
    const rates = { birth, servers, service: serviceWith(0), leaving, lowest, serviceBehind };
    this.inSystem.begin(line.inSystem, Math.min(from, to), to, rates, duration);
  }

  private errorOf(line: Line): number {
    return line.surpluses.reduce((sum, surplus, index) => {
      const { busy, queue } = this.surpluses[index];
      return sum + busy.error() + chanceOf(surplus) * queue.error();
    }, this.inSystem.error());
  }

  private resultOf(line: Line, tolerance: number): Line {
    const negligible = tolerance * this.thinnestTail;
    const surpluses = line.surpluses.map((surplus, index) => {
      const chance = chanceOf(surplus);
      const { busy, queue } = this.surpluses[index];
      return {
        busy: busy.result(negligible),
        queue: queue.result(Math.min(0.01, negligible / chance)),
        origin: surplus.origin,
      };
    });
    return withoutFaded({ servers: line.servers, inSystem: this.inSystem.result(negligible), surpluses }, tolerance);
  }
}
