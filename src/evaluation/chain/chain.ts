import { type Evaluation, type Findings, MEASURES, quietMeasures } from "../../model/measures.ts";
import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import { closingSlots, saturationOf } from "../../model/staffing.ts";
import { largest } from "../../model/sums.ts";
import { HandleMix } from "./handleMix.ts";
import { checkLineLength, checkSpans, Effort } from "./limits.ts";
import { EMPTY_LINE, type Line, lineDistance, mixedLine } from "./line.ts";
import { handleMixErrors } from "./mixError.ts";
import { averagedQueue, periodicLine } from "./periodic.ts";
import { MEANS, overVolumes, slotMeasures } from "./slotMeasures.ts";
import { type Detail, type SlotResult, SlotRunner } from "./slotRunner.ts";
import { Timeline } from "./timeline.ts";
import { type Blend, chooseVolumes, findBusiestDay, type Volume } from "./volumes.ts";

/** The error that the chain aims at in a share. */
export const CHAIN_TOLERANCE = 1e-4;

const QUICK_FORGETTING = 0.2;
const FINEST = 1e-3;
const LOOSEST_TOLERANCE = 4e-3;
// For progress.
const SETTLING_SHARE = 0.5;
const USUAL_LAPS = 6;

/** What taking a long wait from its moments adds to the error in a level. */
const BY_MOMENTS = 0.003;

/** With the detail `level`, the findings are right only for closing. */
export type ChainEvaluation = Evaluation & {
  findings: Findings;
  /** How far each level may be off, beyond the tolerance. */
  errors: number[];
};

function quietEvaluation(slots: number): ChainEvaluation {
  const all = (value: number): number[] => new Array<number>(slots).fill(value);
  const atClosing = { waitingAtClosing: all(0), waitingAtClosingError: all(0), inHandAtClosing: all(0) };
  return {
    judge: "chain",
    ...quietMeasures(slots),
    findings: { asa: all(0), offeredLevel: all(1), ...atClosing },
    errors: all(0),
  };
}

/** A repeating range whose line grows for ever, since more work comes than can be done and nobody gives up. */
function overloaded(scenario: Scenario, onDuty: number[]): ChainEvaluation {
  const { arrivals, handleTime } = scenario;
  const ifArrivals = (value: number, otherwise: number): number[] =>
    arrivals.map((count) => (count > 0 ? value : otherwise));
  const quiet = quietEvaluation(arrivals.length);
  for (const slot of closingSlots(scenario, onDuty)) {
    quiet.findings.waitingAtClosing[slot] = Infinity;
    quiet.findings.inHandAtClosing[slot] = onDuty[slot] * handleTime[slot];
  }
  return {
    ...quiet,
    tpod: ifArrivals(1, 0),
    serviceLevel: ifArrivals(0, 1),
    delayed: ifArrivals(1, 0),
    meanWait: ifArrivals(Infinity, 0),
    meanQueue: arrivals.map(() => Infinity),
    occupancy: onDuty.map((people) => (people > 0 ? 1 : 0)),
    findings: { ...quiet.findings, asa: ifArrivals(Infinity, 0), offeredLevel: ifArrivals(0, 1) },
  };
}

/**
 * The performance of plans for one stretch. It remembers the last plan, and after a change runs only the slots from
 * there until the line is as it was before. Where the forecast may be off, each slot is run at several volumes.
 */
export class Chain {
  private readonly runner: SlotRunner;
  private readonly effort = new Effort();
  private readonly mix: HandleMix;
  private readonly volumes: Volume[];
  private readonly errorByVolumes: number;
  private readonly busiestDay: number;
  /** By volume, then by slot. */
  private readonly remembered: ((SlotResult & { start: Line }) | undefined)[][];
  private timeline: Timeline | undefined;
  private settled: Line | undefined;
  /** Lines that differ by no more than this count as the same. */
  private sameLine: number;

  constructor(
    private readonly scenario: Scenario,
    detail: Detail,
    private readonly tolerance = CHAIN_TOLERANCE,
  ) {
    checkSpans(scenario);
    this.mix = new HandleMix(scenario);
    ({ volumes: this.volumes, error: this.errorByVolumes } = chooseVolumes(scenario));
    this.busiestDay = findBusiestDay(scenario);
    this.remembered = this.volumes.map(() => []);
    this.runner = new SlotRunner(scenario, this.mix, detail, this.effort);
    this.sameLine = tolerance / 10;
  }

  /** null where a repeating range is so close to overload that its line does not settle. */
  evaluate(onDuty: number[], onProgress?: OnProgress): ChainEvaluation | null {
    const { scenario } = this;
    const timeline = new Timeline(scenario, onDuty);
    const saturation = scenario.start === "cyclic" ? saturationOf(scenario, timeline.steps) : null;
    if (saturation !== null && saturation >= 1 - 1e-12 && scenario.patience === Infinity)
      return overloaded(scenario, onDuty);
    checkLineLength(scenario, onDuty, this.busiestDay);
    this.effort.startPass(onDuty.length, this.volumes.length);
    this.forgetChanges(timeline);
    const settling = saturation === null ? 0 : SETTLING_SHARE;
    const start = saturation === null ? EMPTY_LINE : this.settle(timeline, saturation, partOf(onProgress, 0, settling));
    this.settled = start ?? undefined;
    if (start === null) return null;
    this.runLap(start, timeline, true, partOf(onProgress, settling, 1));
    return this.evaluationUnder(onDuty);
  }

  private evaluationUnder(onDuty: number[]): ChainEvaluation {
    const { scenario, mix, volumes, remembered } = this;
    const evaluation = quietEvaluation(onDuty.length);
    const { findings } = evaluation;
    const means = onDuty.map((people, slot) => {
      const slotMeans = overVolumes(
        remembered.map((results) => results[slot]!.means!),
        volumes,
      );
      const found = slotMeasures(scenario, slot, slotMeans, people);
      for (const measure of MEASURES) evaluation[measure][slot] = found[measure];
      findings.asa[slot] = found.asa;
      findings.offeredLevel[slot] = found.offeredLevel;
      return slotMeans;
    });
    for (const slot of closingSlots(scenario, onDuty)) {
      const handleTime = 1 / mix.pieceAt(slot, Infinity).rate;
      findings.waitingAtClosing[slot] = Math.max(0, means[slot][MEANS.queueAtEnd]) * handleTime;
      findings.inHandAtClosing[slot] = Math.max(0, means[slot][MEANS.busyAtEnd]) * handleTime;
    }
    const everywhere = (this.runner.waits.hasApproximated ? BY_MOMENTS : 0) + this.errorByVolumes;
    const queues = means.map((one) => one[MEANS.queueAtEnd]);
    const byMix = mix.varies ? handleMixErrors(scenario, queues, onDuty, evaluation.tpod) : evaluation.errors;
    const errors = byMix.map((error) => error + everywhere);
    return { ...evaluation, errors, approximateWithin: largest(errors) };
  }

  /** The line at the start of a cycle. Where a lap forgets little, a small change per lap still adds up to much. */
  private settle(timeline: Timeline, saturation: number, onProgress: OnProgress): Line | null {
    const averaged = averagedQueue(this.scenario, saturation);
    if (!averaged) return null;
    const fineness = Math.max(FINEST, Math.min(1, averaged.forgetting / QUICK_FORGETTING));
    this.sameLine = (fineness * this.tolerance) / 10;
    this.runner.keepTails(fineness);
    const guess =
      fineness < 1
        ? averaged.steadyLine(timeline.steps[timeline.steps.length - 1].servers)
        : (this.settled ?? EMPTY_LINE);
    let lap = 0;
    return periodicLine(
      guess,
      (line) => this.runLap(line, timeline, false, roundOf(onProgress, lap++, USUAL_LAPS)),
      this.sameLine,
      timeline.stepsBySlot.length,
    );
  }

  private forgetChanges(timeline: Timeline): void {
    const before = this.timeline;
    this.timeline = timeline;
    if (!before) return;
    const changed = timeline.stepsBySlot.map((steps, slot) => {
      const [was] = before.stepsBySlot[slot];
      return was.servers !== steps[0].servers || was.to !== steps[0].to || was.closed !== steps[0].closed;
    });
    const slots = changed.length;
    let nextChange =
      this.scenario.start === "cyclic" && changed.includes(true) ? slots + changed.indexOf(true) : Infinity;
    for (let slot = slots - 1; slot >= 0; slot--) {
      if (changed[slot]) nextChange = slot;
      for (const results of this.remembered) {
        const lookedUntil = results[slot]?.lookedUntil ?? 0;
        if (changed[slot] || nextChange * this.scenario.slotSeconds <= lookedUntil * (1 + 1e-13))
          results[slot] = undefined;
      }
    }
  }

  /** An error by slot makes many volumes. The unlikely ones count for little, and so are followed less closely. */
  private findLeeway({ weight, factor }: Volume): number {
    if (this.scenario.slotError === 0) return 1;
    return Math.max(1, Math.min(1 / (weight * Math.max(1, factor)), LOOSEST_TOLERANCE / this.tolerance));
  }

  private runLap(start: Line, timeline: Timeline, measure: boolean, onProgress?: OnProgress): Line {
    const { volumes, remembered } = this;
    const slots = this.scenario.arrivals.length;
    const dayStarts = new Set(this.scenario.dayStarts);
    const anyVolume: Blend = volumes.map(({ weight }, index) => [weight, index]);
    const lineAfter = (slot: number, blend: Blend): Line =>
      slot < 0 ? start : mixedLine(blend.map(([weight, index]) => [weight, remembered[index][slot]!.end]));
    for (let slot = 0; slot < slots; slot++) {
      let blend: Blend | undefined;
      let line = start;
      for (let index = 0; index < volumes.length; index++) {
        const before = dayStarts.has(slot) ? anyVolume : volumes[index].before;
        if (before !== blend) line = lineAfter(slot - 1, (blend = before));
        const leeway = this.findLeeway(volumes[index]);
        const known = remembered[index][slot];
        if (known && (!measure || known.means) && lineDistance(known.start, line) <= leeway * this.sameLine) continue;
        const result = this.runner.run(slot, volumes[index].factor, leeway * this.tolerance, line, timeline, measure);
        remembered[index][slot] = { start: line, ...result };
        this.effort.finishSlot();
        onProgress?.((slot + (index + 1) / volumes.length) / slots);
      }
    }
    return lineAfter(slots - 1, anyVolume);
  }
}
