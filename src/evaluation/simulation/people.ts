import type { Scenario } from "../../model/scenario.ts";
import type { Demand } from "./demand.ts";
import { Random } from "./random.ts";
import { gapSpread, type Sampler, samplerOf, straddlingGap } from "./samplers.ts";
import { BLOCK, exponential } from "./ziggurat.ts";

/** The block whose stream places time 0 within its gap. No run has this many blocks. */
const OPENING_BLOCK = 2 ** 31 - 1;

/**
 * The people of one run in order of arrival, a block at a time. Blocks are numbered forwards and backwards from time 0
 * and each has its own stream, so every plan meets the same people however long its warm-up is.
 */
export class People {
  /** The block holds the people from `first` up to `count`. */
  first = 0;
  count = 0;
  readonly arrival = new Float64Array(BLOCK);
  /** From the first measured slot, so below 0 in the warm-up. */
  readonly slot = new Int32Array(BLOCK);
  readonly service = new Float64Array(BLOCK);
  readonly patience = new Float64Array(BLOCK).fill(Infinity);

  private readonly gaps = new Float64Array(BLOCK);
  private readonly random = new Random();
  private readonly drawGaps: Sampler;
  private readonly drawService: Sampler;
  private readonly drawPatience: Sampler;
  private run = 0;
  private block = 0;
  private currentSlot = 0;
  // These are on the clock of expected arrivals.
  private nextDue = 0.5;
  private earliestDue = 0.5;
  private firstDue = 0.5;
  private gapAtZero = 0.5;

  constructor(
    private readonly scenario: Scenario,
    private readonly demand: Demand,
    private readonly seed: number,
    private readonly stream: number,
  ) {
    this.drawGaps = samplerOf(gapSpread(scenario.arrivalScv));
    this.drawService = samplerOf(scenario.handleSpread);
    this.drawPatience = samplerOf(scenario.patienceSpread);
  }

  /** `backlog` people, on average, are there from the start of the warm-up; at least that many if it is `assured`. */
  reset(run: number, backlog: number, assured: boolean): void {
    const random = this.random.reseed(this.seed, run, this.stream, OPENING_BLOCK);
    this.run = run;
    // Time 0 falls anywhere in a gap. That puts the arrivals in equilibrium, so each slot expects its forecast.
    this.gapAtZero = straddlingGap(random, this.scenario.arrivalScv);
    this.firstDue = this.gapAtZero * random.uniform();
    this.earliestDue = this.demand.clock[0] - backlog * (assured ? 1 : exponential(random));
    this.currentSlot = 0;
    this.block = 0;
    this.nextDue = this.firstDue;
    while (this.earliestDue < 0 && this.nextDue >= this.earliestDue) {
      this.fillGaps(--this.block);
      for (let index = 0; index < BLOCK; index++) this.nextDue -= this.gaps[index];
    }
  }

  /** Moves on to the next block, and says whether there was one. */
  next(): boolean {
    const { clock } = this.demand;
    if (this.block === 0) this.nextDue = this.firstDue;
    if (this.nextDue >= clock[clock.length - 1]) return false;
    this.fillGaps(this.block++);
    this.placeArrivals();
    this.drawDurations();
    return true;
  }

  private fillGaps(block: number): void {
    this.drawGaps(this.random.reseed(this.seed, this.run, this.stream, block), this.gaps, BLOCK);
    if (block === -1) this.gaps[BLOCK - 1] = this.gapAtZero;
  }

  private placeArrivals(): void {
    const { gaps, arrival, slot: slots, earliestDue } = this;
    const { clock, warmUpSlots } = this.demand;
    const { slotSeconds } = this.scenario;
    const end = clock[clock.length - 1];
    let due = this.nextDue;
    let slot = this.currentSlot;
    let index = 0;
    while (index < BLOCK && due < earliestDue) due += gaps[index++];
    this.first = index;
    while (index < BLOCK && due < end) {
      while (due >= clock[slot + 1]) slot++;
      const from = clock[slot];
      const to = clock[slot + 1];
      const measuredSlot = slot - warmUpSlots;
      for (; index < BLOCK && due < to; due += gaps[index++]) {
        // The backlog was due before the warm-up began.
        const share = due > from ? (due - from) / (to - from) : 0;
        arrival[index] = (measuredSlot + share) * slotSeconds;
        slots[index] = measuredSlot;
      }
    }
    this.count = index;
    this.nextDue = due;
    this.currentSlot = slot;
  }

  private drawDurations(): void {
    const { random, service, patience, slot, first, count } = this;
    const { handleTime, warmUpSlots } = this.demand;
    this.drawService(random, service, count);
    for (let index = first; index < count; index++) service[index] *= handleTime[slot[index] + warmUpSlots];
    const meanPatience = this.scenario.patience;
    if (meanPatience === Infinity) return;
    this.drawPatience(random, patience, count);
    for (let index = first; index < count; index++) patience[index] *= meanPatience;
  }
}
