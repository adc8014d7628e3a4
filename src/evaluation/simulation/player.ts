import { snapToWhole } from "../../model/rounding.ts";
import { type Scenario, stretchesOf } from "../../model/scenario.ts";
import { closingSlots, staffingSteps } from "../../model/staffing.ts";
import { largest, sum } from "../../model/sums.ts";
import { checkRequest, checkSize, checkStaffMoves, checkWarmUp } from "./checks.ts";
import { DayBook } from "./dayBook.ts";
import { ANSWERED_WAIT, COLUMNS, Logbook, OCCUPANCY, QUEUE, WAIT } from "./logbook.ts";
import { standInWeights } from "./onlookers.ts";
import { probesBefore } from "./probes.ts";
import { customersPerRun } from "./runs.ts";
import { Seats } from "./servers.ts";
import { type StaffedStretch, StretchPlayer } from "./stretchPlayer.ts";
import { addDays, addRun, emptyTally } from "./tally.ts";
import type { Batch, SimulationOptions, Tally } from "./types.ts";
import { planWarmUp } from "./warmUp.ts";

export function staffedStretches(scenario: Scenario, onDuty: number[]): StaffedStretch[] {
  let closingsSoFar = 0;
  let daysSoFar = 0;
  return stretchesOf(scenario).map((stretch, index) => {
    const people = onDuty.slice(stretch.from, stretch.to).map(snapToWhole);
    const steps = staffingSteps(stretch.scenario, people);
    const closings = closingSlots(stretch.scenario, people);
    const firstClosing = closingsSoFar;
    closingsSoFar += closings.length;
    const firstDay = daysSoFar;
    daysSoFar += stretch.scenario.dayStarts.length;
    const warmUp = planWarmUp(stretch.scenario, steps);
    return { ...stretch, index, firstDay, onDuty: people, steps, closings, firstClosing, warmUp };
  });
}

/** How often someone comes on duty or goes off in one run, through the warm-up and until its backlog is served. */
function countStaffMoves({ scenario, steps, warmUp }: StaffedStretch): number {
  const { arrivals } = scenario;
  const perCycle = sum(steps.slice(1).map((step, before) => Math.abs(step.servers - steps[before].servers)));
  const backlogCycles = warmUp.backlog > 0 && !warmUp.unbounded ? warmUp.backlog / sum(arrivals) : 0;
  return perCycle * (1 + warmUp.slots / arrivals.length + backlogCycles);
}

const OVER_ARRIVALS = [...Array(WAIT + 1).keys(), ANSWERED_WAIT];

/** Plays batches of runs of a whole scenario under one plan. */
export class Player {
  private readonly logbook: Logbook;
  private readonly dayBook: DayBook;
  private readonly stretches: StretchPlayer[];
  private readonly rows: number;
  /** The share of each slot's row that real arrivals make up, on average, beside its stand-in. */
  private readonly realShares: number[];
  private readonly staffShares: number[];

  constructor(
    private readonly scenario: Scenario,
    onDuty: number[],
    options: SimulationOptions,
  ) {
    checkRequest(scenario, onDuty, options);
    const { arrivals } = scenario;
    const stretches = staffedStretches(scenario, onDuty);
    const { slots: warmUpSlots, backlog } = stretches[0].warmUp;
    const probes = probesBefore(scenario, options.probes, arrivals.length);
    const mostServers = Math.ceil(largest(onDuty));
    checkWarmUp(warmUpSlots);
    checkSize(customersPerRun(scenario, warmUpSlots) + backlog + probes, options.runs);
    checkStaffMoves(sum(stretches.map((stretch) => mostServers + countStaffMoves(stretch))), options.runs);

    this.dayBook = new DayBook(scenario);
    const firstProbeRow = arrivals.length + 1 + this.dayBook.days.length;
    this.rows = firstProbeRow + probes;
    this.logbook = new Logbook(scenario, this.rows, sum(stretches.map(({ closings }) => closings.length)));
    const seats = new Seats(mostServers);
    this.stretches = stretches.map(
      (stretch) => new StretchPlayer(stretch, options, this.logbook, this.dayBook, firstProbeRow, seats),
    );
    this.realShares = standInWeights(scenario, options.runs).map((weight, slot) =>
      weight > 0 ? arrivals[slot] / (arrivals[slot] + weight) : 1,
    );
    const staffSlots = sum(onDuty);
    this.staffShares = onDuty.map((people) => (people > 0 ? people / staffSlots : 0));
  }

  play({ from, to }: Batch): Tally {
    const tally = emptyTally(this.rows, this.logbook.waitingAtClosing.length, this.dayBook.days.length);
    for (let run = from; run < to; run++) {
      this.logbook.clear();
      for (const stretch of this.stretches) stretch.play(run);
      this.addUpSlots();
      addRun(tally, this.logbook, this.scenario.levelBasis);
      this.dayBook.close();
      addDays(tally, this.dayBook.levels);
    }
    return tally;
  }

  private addUpSlots(): void {
    const { realShares, staffShares, dayBook } = this;
    const { cells } = this.logbook;
    const slots = realShares.length;
    const total = slots * COLUMNS;
    for (const column of OVER_ARRIVALS) {
      let inRange = 0;
      for (let day = 0; day < dayBook.days.length; day++) {
        const { from, to } = dayBook.days[day];
        let inDay = 0;
        let booked = 0;
        for (let slot = from; slot < to; slot++) {
          const value = cells[slot * COLUMNS + column];
          inRange += realShares[slot] * value;
          inDay += realShares[slot] * value;
          booked += value;
        }
        cells[total + (1 + day) * COLUMNS + column] = inDay;
        dayBook.add(day, column, booked);
      }
      cells[total + column] = inRange;
    }
    for (let slot = 0; slot < slots; slot++) {
      cells[total + QUEUE] += cells[slot * COLUMNS + QUEUE] / slots;
      cells[total + OCCUPANCY] += cells[slot * COLUMNS + OCCUPANCY] * staffShares[slot];
    }
  }
}
