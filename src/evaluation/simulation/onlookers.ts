import type { Scenario } from "../../model/scenario.ts";
import type { DayBook } from "./dayBook.ts";
import type { Logbook } from "./logbook.ts";
import { Random } from "./random.ts";
import { type Sampler, samplerOf } from "./samplers.ts";
import type { Servers } from "./servers.ts";
import { BLOCK } from "./ziggurat.ts";

/** People who find out what their wait would be, and never join the line. */
export class Onlookers {
  /** In order, and ending in Infinity. */
  readonly times: Float64Array;
  readonly weights: Float64Array;
  readonly random = new Random();
  private readonly draws = new Float64Array(BLOCK).fill(1);
  private readonly drawPatience: Sampler;
  private seen = 0;

  /** Each onlooker reports to one of `rows`. Where these are slots, `dayBook` keeps them out of the days' own levels. */
  constructor(
    private readonly scenario: Scenario,
    readonly rows: number[],
    private readonly dayBook?: DayBook,
  ) {
    this.times = new Float64Array(rows.length + 1).fill(Infinity);
    this.weights = new Float64Array(rows.length).fill(1);
    this.drawPatience = samplerOf(scenario.patienceSpread);
  }

  reset(seed: number, run: number, stream: number): void {
    this.random.reseed(seed, run, stream, 0);
    this.seen = 0;
  }

  nextTime(): number {
    return this.times[this.seen];
  }

  look(servers: Servers, logbook: Logbook): void {
    const { patience } = this.scenario;
    const index = this.seen++;
    if (index % BLOCK === 0 && patience < Infinity) {
      this.drawPatience(this.random, this.draws, Math.min(BLOCK, this.rows.length - index));
    }
    const time = this.times[index];
    const wait = servers.potentialStart(time) - time;
    const ownPatience = patience * this.draws[index % BLOCK];
    logbook.record(this.rows[index], wait, ownPatience, this.weights[index]);
    this.dayBook?.discount(this.rows[index], wait, ownPatience, this.weights[index]);
  }
}

const ENOUGH_ARRIVALS = 50;
const STAND_INS_WORTH = 3;

/**
 * A slot in which few arrive gets an onlooker at a random moment of each run, and this is its weight, or 0.
 * Poisson arrivals see what an onlooker sees, so there it counts in full. Other arrivals do not, so there all runs'
 * onlookers together are worth only a few arrivals: they decide the estimate only where next to nobody came.
 */
export function standInWeights({ arrivals, arrivalScv }: Scenario, runs: number): number[] {
  const poisson = arrivalScv === 1;
  const few = Math.max(Number(poisson), (ENOUGH_ARRIVALS * Math.max(1, arrivalScv)) / runs);
  const weight = poisson ? 1 : Math.min(1, STAND_INS_WORTH / runs);
  return arrivals.map((expected) => (expected > 0 && expected < few ? weight : 0));
}
