import type { Scenario } from "../../model/scenario.ts";
import { Random } from "./random.ts";
import { gamma } from "./samplers.ts";
import { dayFactor } from "./stratified.ts";

/** People are drawn from the streams from 0 up, and slots' factors from those below. */
const SLOT_FACTOR_STREAM = -1;

/** The demand that one run meets in a stretch and its warm-up. Slots count from the start of the warm-up. */
export class Demand {
  /** The expected arrivals from time 0 to the start of each slot, and to the end: the clock that arrivals run on. */
  readonly clock: Float64Array;
  /** Each slot's volume over its forecast. */
  readonly factor: Float64Array;
  readonly handleTime: Float64Array;
  private readonly expected: Float64Array;
  private readonly day: Int32Array;
  private readonly random = new Random();

  constructor(
    private readonly scenario: Scenario,
    readonly warmUpSlots: number,
    private readonly firstDay: number,
  ) {
    const { arrivals, handleTime, dayStarts } = scenario;
    const slots = warmUpSlots + arrivals.length;
    this.clock = new Float64Array(slots + 1);
    this.factor = new Float64Array(slots).fill(1);
    this.handleTime = new Float64Array(slots);
    this.expected = new Float64Array(slots);
    this.day = new Int32Array(slots);
    const dayOfSlot = new Int32Array(arrivals.length);
    dayStarts.forEach((from, day) => dayOfSlot.fill(day, from, dayStarts[day + 1]));
    for (let slot = 0; slot < slots; slot++) {
      const cycle = Math.floor((slot - warmUpSlots) / arrivals.length);
      const within = slot - warmUpSlots - cycle * arrivals.length;
      this.handleTime[slot] = handleTime[within];
      this.expected[slot] = arrivals[within];
      this.day[slot] = firstDay + cycle * dayStarts.length + dayOfSlot[within];
    }
    this.windClock();
  }

  reset(seed: number, run: number): void {
    const { forecastError, slotError } = this.scenario;
    if (forecastError === 0 && slotError === 0) return;
    const { factor, day, expected } = this;
    for (let slot = 0, ofDay = 1; slot < factor.length; slot++) {
      if (forecastError > 0 && day[slot] !== day[slot - 1]) ofDay = dayFactor(forecastError, seed, run, day[slot]);
      factor[slot] = slotError > 0 && expected[slot] > 0 ? ofDay * this.drawSlotFactor(seed, run, slot) : ofDay;
    }
    this.windClock();
  }

  /** Each slot has its own stream, named from time 0, so that every plan meets the same volumes. */
  private drawSlotFactor(seed: number, run: number, slot: number): number {
    const variance = this.scenario.slotError ** 2;
    const random = this.random.reseed(seed, run, SLOT_FACTOR_STREAM - this.firstDay, slot - this.warmUpSlots);
    return variance * gamma(random, 1 / variance);
  }

  /** Adds outwards from time 0, so that the length of the warm-up changes nothing. */
  private windClock(): void {
    const { clock, factor, expected, warmUpSlots } = this;
    for (let slot = warmUpSlots; slot < factor.length; slot++) {
      clock[slot + 1] = clock[slot] + factor[slot] * expected[slot];
    }
    for (let slot = warmUpSlots - 1; slot >= 0; slot--) clock[slot] = clock[slot + 1] - factor[slot] * expected[slot];
  }
}
