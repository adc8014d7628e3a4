import { InputError } from "../../model/errors.ts";
import type { Scenario } from "../../model/scenario.ts";
import { largest } from "../../model/sums.ts";
import { usedHandleTimes } from "./handleMix.ts";

/** An input that is too much for the chain. Only a plan is refused for it: a given plan is simulated instead. */
export class BeyondChain extends InputError {}

const counted = (count: number): string => count.toLocaleString("en-GB");

const LONGEST_LINE = 250_000;
/** In a repeating range, each wait and each service is followed through every slot that it spans. */
const MOST_SLOTS_SPANNED = { targetWait: 2500, handleTime: 1000 };
/** Updates of one state's probability. A machine of today makes about 30 million a second. */
const MOST_UPDATES = { atFirst: 70e6, perSlot: 3e6, laterPasses: 10 };
/** Setting a time step up costs about as much as this many updates. */
const STEP_OVERHEAD = 100;

export function checkSpans(scenario: Scenario): void {
  if (scenario.start !== "cyclic") return;
  const longest = { targetWait: scenario.targetWait, handleTime: largest(usedHandleTimes(scenario)) };
  for (const field of ["targetWait", "handleTime"] as const) {
    if (longest[field] <= MOST_SLOTS_SPANNED[field] * scenario.slotSeconds) continue;
    throw new BeyondChain(
      `${field} is longer than the limit of ${counted(MOST_SLOTS_SPANNED[field])} slots for a range that repeats. ` +
        "Check it, use longer slots, or use start=empty.",
      { field },
    );
  }
}

/** Refuses a plan under which the line, by its mean flow and three standard deviations, would be too long to hold. */
export function checkLineLength(scenario: Scenario, onDuty: number[], busiestDay: number): void {
  const { arrivals, handleTime, slotSeconds, patience, slotError } = scenario;
  const kept = Math.exp(-slotSeconds / patience);
  const lasting = patience === Infinity ? 1 : (-Math.expm1(-slotSeconds / patience) * patience) / slotSeconds;
  let line = 0;
  let variance = 0;
  let staying = 0;
  arrivals.forEach((forecast, slot) => {
    if (forecast > 0 || onDuty[slot] > 0) staying = onDuty[slot];
    const count = busiestDay * forecast;
    const served = (staying * slotSeconds) / handleTime[slot];
    line = Math.max(0, line * kept + (count - served) * lasting);
    // With staff to spare, the line keeps to its steady length however many pass through.
    const steady = line === 0 && served > count ? count / (served - count) : Infinity;
    variance = Math.min(steady ** 2, variance * kept ** 2 + (count + Math.min(served, count + line)) * lasting);
    if (line + 3 * Math.sqrt(variance + (slotError * count * lasting) ** 2) <= LONGEST_LINE) return;
    throw new BeyondChain(
      `The line could pass the limit of ${counted(LONGEST_LINE)} people waiting at once, in slot ${slot + 1}. ` +
        "Check the arrivals, the handle time and the target wait, or add staff.",
    );
  });
}

/** Counts the chain's work, so that a pass which would run on is stopped in its first seconds, on any machine alike. */
export class Effort {
  private updates = NaN;
  private allowed = NaN;
  private runsLeft = 0;
  private perRun = NaN;
  private passes = 0;

  /** Only the first pass is held to the limit closely: it is too late to refuse once much has been done. */
  startPass(slots: number, volumes: number): void {
    this.passes++;
    this.updates = 0;
    this.allowed = MOST_UPDATES.atFirst;
    this.runsLeft = slots * volumes;
    this.perRun = MOST_UPDATES.perSlot / volumes;
  }

  finishSlot(): void {
    if (this.runsLeft-- > 0) this.allowed += this.perRun;
  }

  step(states: number): void {
    this.updates += states + STEP_OVERHEAD;
    if (this.updates <= this.allowed * (this.passes > 1 ? MOST_UPDATES.laterPasses : 1)) return;
    throw new BeyondChain(
      `The line is so long, or so slow to settle, that following it would pass the limit of ${counted(MOST_UPDATES.perSlot)} ` +
        "calculation steps a slot. Check the arrivals and the times, or use longer slots or start=empty.",
    );
  }
}
