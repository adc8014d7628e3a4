import { type Measure, MEASURES, type Measures } from "../../model/measures.ts";
import type { Scenario } from "../../model/scenario.ts";
import { LEVEL_COUNTS } from "../days/levelCounts.ts";
import { listOpenDays } from "./dayBook.ts";
import { readFindings } from "./findings.ts";
import { criticalValue, effectiveArrivals, exactly, meanEstimate, type RatioSums, shareEstimate } from "./intervals.ts";
import { staffedStretches } from "./player.ts";
import { probesBefore } from "./probes.ts";
import { overtimeAt, perRun, ROW_LENGTH, SUMS } from "./tally.ts";
import type { Estimate, Estimates, SimulatedDay, Simulation, SimulationOptions, Tally } from "./types.ts";

interface Row {
  measures: Record<Measure, Estimate>;
  asa: Estimate;
  abovePlan: number;
  effectiveArrivals: number;
}

type OverArrivals = Omit<Record<Measure, Estimate>, "meanQueue" | "occupancy">;

const certain = (late: number, wait: number): OverArrivals => ({
  tpod: exactly(late),
  serviceLevel: exactly(1 - late),
  delayed: exactly(late),
  abandoned: exactly(0),
  meanWait: exactly(wait),
});

function ratio({ runs, sums }: Tally, numerator: number, denominator: number): RatioSums {
  const [x, xx, xy] = [sums[numerator], sums[numerator + 1], sums[numerator + 2]];
  return { runs, x, xx, xy, y: sums[denominator], yy: sums[denominator + 1] };
}

function rowReader(scenario: Scenario, tally: Tally, unbounded: boolean): (row: number, expected: boolean) => Row {
  const critical = criticalValue(0.025, tally.runs);
  return (row, expected) => {
    const at = row * ROW_LENGTH;
    const ofArrivals = (numerator: number): RatioSums => ratio(tally, at + numerator, at + SUMS.arrivals);
    // Where the basis counts nobody, nobody was served in time.
    const level = ratio(
      tally,
      at + SUMS.inTime,
      at + (tally.sums[at + SUMS.counted] > 0 ? SUMS.counted : SUMS.arrivals),
    );
    const answeredWait = ratio(tally, at + SUMS.answeredWait, at + SUMS.answered);
    const overArrivals = (): OverArrivals => ({
      tpod: shareEstimate(ofArrivals(SUMS.late), critical),
      serviceLevel: shareEstimate(level, critical),
      delayed: shareEstimate(ofArrivals(SUMS.delayed), critical),
      abandoned: scenario.patience < Infinity ? shareEstimate(ofArrivals(SUMS.abandoned), critical) : exactly(0),
      meanWait: meanEstimate(ofArrivals(SUMS.wait), critical),
    });
    return {
      measures: {
        ...(!expected ? certain(0, 0) : unbounded ? certain(1, Infinity) : overArrivals()),
        meanQueue: unbounded ? exactly(Infinity) : meanEstimate(perRun(tally, at + SUMS.queue), critical),
        occupancy: meanEstimate(perRun(tally, at + SUMS.occupancy), critical, 1),
      },
      asa: !expected ? exactly(0) : unbounded ? exactly(Infinity) : meanEstimate(answeredWait, critical),
      abovePlan: tally.sums[at + SUMS.abovePlan] / tally.runs,
      effectiveArrivals: expected ? effectiveArrivals(level) : 0,
    };
  };
}

function inColumns(rows: Row[]): Estimates {
  const part = (name: keyof Estimate): Measures =>
    Object.fromEntries(
      MEASURES.map((measure) => [measure, rows.map((row) => row.measures[measure][name])]),
    ) as Measures;
  return {
    ...part("value"),
    standardError: part("standardError"),
    low: part("low"),
    high: part("high"),
    abovePlan: rows.map((row) => row.abovePlan),
    effectiveArrivals: rows.map((row) => row.effectiveArrivals),
  };
}

/** Turns the merged tally of a simulation's batches into estimates and intervals. */
export function summarize(scenario: Scenario, onDuty: number[], options: SimulationOptions, tally: Tally): Simulation {
  const { arrivals } = scenario;
  const { probes, seed } = options;
  const stretches = staffedStretches(scenario, onDuty);
  const { unbounded } = stretches[0].warmUp;
  const read = rowReader(scenario, tally, unbounded);
  const anyExpected = arrivals.some((count) => count > 0);
  const slots = arrivals.map((count, slot) => read(slot, count > 0));
  const whole = read(arrivals.length, anyExpected);
  const days = listOpenDays(scenario).map((span, day): SimulatedDay => {
    const { measures, asa } = read(arrivals.length + 1 + day, true);
    const counts = tally.levelCounts.subarray(day * LEVEL_COUNTS, (day + 1) * LEVEL_COUNTS);
    const levelCounts = Array.from(counts, (count, step) => (!unbounded ? count : step === 0 ? tally.runs : 0));
    return { ...span, serviceLevel: measures.serviceLevel, abandoned: measures.abandoned, asa, levelCounts };
  });
  const findings = readFindings(scenario, stretches, tally);
  const simulation: Simulation = {
    judge: "simulation",
    runs: tally.runs,
    seed,
    ...inColumns(slots),
    asa: findings.asa,
    findings,
    totals: whole.measures,
    totalAsa: whole.asa,
    asaError: slots.map(({ asa }) => asa.standardError),
    days,
    overtime: meanEstimate(perRun(tally, overtimeAt(tally.sums)), criticalValue(0.025, tally.runs)),
  };
  if (!probes) return simulation;
  const length = probesBefore(scenario, probes, arrivals.length);
  const times = Array.from({ length }, (_, probe) => probes.first + probe * probes.every);
  const rows = times.map((_, probe) => read(arrivals.length + 1 + days.length + probe, true));
  return { ...simulation, probes: { times, ...inColumns(rows) } };
}
