import type { Stretch } from "../../model/scenario.ts";
import { type StaffingStep, stepAfterEnd } from "../../model/staffing.ts";
import { Census } from "./census.ts";
import { Closings } from "./closings.ts";
import type { DayBook } from "./dayBook.ts";
import { Demand } from "./demand.ts";
import { type Headcount, Dispatcher } from "./dispatcher.ts";
import { ABOVE_PLAN, COLUMNS, type Logbook, OCCUPANCY, QUEUE } from "./logbook.ts";
import { Onlookers, standInWeights } from "./onlookers.ts";
import { People } from "./people.ts";
import { StretchProbes } from "./probes.ts";
import { type Seats, Servers } from "./servers.ts";
import type { SimulationOptions } from "./types.ts";
import type { WarmUp } from "./warmUp.ts";

/** A stretch with its plan. `index` counts the stretches before it, and `firstDay` their days. */
export interface StaffedStretch extends Stretch {
  index: number;
  firstDay: number;
  onDuty: number[];
  steps: StaffingStep[];
  /** The slots after which it closes, and the number of such slots in the stretches before. */
  closings: number[];
  firstClosing: number;
  warmUp: WarmUp;
}

// Each stretch has a random stream for each of these, so that looking at a run does not change it.
const PEOPLE = 0;
const STAND_INS = 1;
const PROBES = 2;
const STREAMS = 3;

/** Plays one stretch, run after run, in the same memory. */
export class StretchPlayer {
  private readonly demand: Demand;
  private readonly people: People;
  private readonly servers: Servers;
  private readonly closings: Closings;
  private readonly dispatcher: Dispatcher;
  private readonly probes: StretchProbes;
  private readonly standIns: Onlookers;
  private readonly standInWeights: number[];
  private readonly bySlot: Headcount;
  private readonly abovePlan: Census;
  private readonly censuses: Census[];
  private readonly closed: Uint8Array;

  constructor(
    private readonly stretch: StaffedStretch,
    private readonly options: SimulationOptions,
    private readonly logbook: Logbook,
    dayBook: DayBook,
    firstProbeRow: number,
    seats: Seats,
  ) {
    const { scenario, steps, warmUp, index, from } = stretch;
    const { arrivals, slotSeconds } = scenario;
    const period = arrivals.length * slotSeconds;
    const repetition = { period, from: -warmUp.slots * slotSeconds, until: warmUp.unbounded ? period : Infinity };
    const isStaffed = steps.some((step) => step.servers > 0);
    const census = (): Census => new Census(0, slotSeconds, arrivals.length);

    this.closed = new Uint8Array(arrivals.length);
    for (const step of steps) this.closed[step.slot] = Number(step.closed);
    this.demand = new Demand(scenario, warmUp.slots, stretch.firstDay);
    this.people = new People(scenario, this.demand, options.seed, index * STREAMS + PEOPLE);
    this.bySlot = { waiting: census(), serving: census() };
    this.abovePlan = census();
    this.servers =
      scenario.start === "cyclic" && isStaffed
        ? new Servers(steps, repetition, this.abovePlan, seats)
        : new Servers([...steps, stepAfterEnd(steps)], null, this.abovePlan, seats);
    this.probes = new StretchProbes(stretch, steps, options.probes, firstProbeRow);
    this.standInWeights = standInWeights(scenario, options.runs);
    const thinRows = this.standInWeights.flatMap((weight, slot) => (weight > 0 ? [from + slot] : []));
    this.standIns = new Onlookers(scenario, thinRows, dayBook);
    const headcounts = [this.bySlot, ...this.probes.headcounts];
    this.censuses = [this.abovePlan, ...headcounts.flatMap(({ waiting, serving }) => [waiting, serving])];
    const closingTimes = stretch.closings.map((slot) => (slot + 1) * slotSeconds);
    this.closings = new Closings(closingTimes, stretch.firstClosing, this.demand);
    this.dispatcher = new Dispatcher(
      this.servers,
      this.closings,
      [this.standIns, this.probes.onlookers],
      headcounts,
      logbook,
      from,
    );
  }

  play(run: number): void {
    const { scenario, warmUp, index } = this.stretch;
    const { seed } = this.options;
    for (const census of this.censuses) census.clear();
    this.demand.reset(seed, run);
    this.people.reset(run, warmUp.backlog, warmUp.unbounded);
    this.servers.reset();
    this.closings.reset();
    this.probes.onlookers.reset(seed, run, index * STREAMS + PROBES);
    this.standIns.reset(seed, run, index * STREAMS + STAND_INS);
    this.placeStandIns();

    while (this.people.next()) this.dispatcher.admit(this.people);
    this.dispatcher.lookUntil(Infinity);
    // Makes the changes of staff that came after the last arrival.
    this.servers.potentialStart(scenario.arrivals.length * scenario.slotSeconds);

    for (const census of this.censuses) census.settle();
    this.reportSlots();
    this.closings.report(this.logbook);
    this.probes.report(this.logbook);
  }

  private placeStandIns(): void {
    const { rows, times, weights, random } = this.standIns;
    const { scenario, from, warmUp } = this.stretch;
    for (let index = 0; index < rows.length; index++) {
      const slot = rows[index] - from;
      times[index] = (slot + random.uniform()) * scenario.slotSeconds;
      // More people see a busy day than a quiet one.
      weights[index] = this.standInWeights[slot] * this.demand.factor[warmUp.slots + slot];
    }
  }

  private reportSlots(): void {
    const { scenario, onDuty, from } = this.stretch;
    const { waiting, serving } = this.bySlot;
    const { cells } = this.logbook;
    let overtime = scenario.start === "cyclic" ? 0 : serving.mean(onDuty.length);
    for (let slot = 0; slot < onDuty.length; slot++) {
      const at = (from + slot) * COLUMNS;
      const busy = serving.mean(slot);
      const above = this.closed[slot] ? busy : this.abovePlan.mean(slot);
      if (this.closed[slot]) overtime += busy;
      cells[at + QUEUE] = waiting.mean(slot);
      cells[at + OCCUPANCY] = onDuty[slot] > 0 ? (busy - above) / onDuty[slot] : 0;
      cells[at + ABOVE_PLAN] = above;
    }
    this.logbook.overtime += overtime * scenario.slotSeconds;
  }
}
