import { defaultRuns } from "../evaluation/simulation/runs.ts";
import { slotLabel } from "../model/calendar.ts";
import { isInputError } from "../model/errors.ts";
import { withTargetWait } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { partOf } from "../model/progress.ts";
import { resolveSlotRules } from "../model/slotRules.ts";
import { hasLevelsBySlot, NO_LEVEL, resolveTarget } from "../model/target.ts";
import { withoutBudget } from "../planning/spans/unhindered.ts";
import { type PriceCurves, type PricePoint, staffHoursOf, type TargetedStudy } from "../report/comparison.ts";
import { numberText, targetText } from "../report/wording.ts";
import { planOnPool } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { levelsAround, moveTarget, sampleOf, settingsForSample, waitsAround } from "./priceTargets.ts";
import { together } from "./together.ts";

// The curves take a dozen plans. These limits keep that to about the work of the rest of the comparison.
const REFINED_SAMPLE = { slots: 200, arrivals: 60_000 };
const OTHER_SAMPLE = { slots: 2_000, arrivals: Infinity };
const SHARE_OF_RUNS = 1 / 5;
const FEWEST_RUNS = 200;

type PricedTarget = Omit<PricePoint, "staffHours">;

function withFewerRuns({ scenario, settings }: TargetedStudy): Settings {
  const usual = settings.runs ?? defaultRuns(scenario);
  return { ...settings, runs: Math.min(usual, Math.max(FEWEST_RUNS, Math.round(usual * SHARE_OF_RUNS))) };
}

/** Within a budget every target would get the same hours, so the curves say what each target takes without it. */
async function priceBeyondBudget(
  study: TargetedStudy,
  simulated: boolean,
  pool: WorkerPool,
  { signal, onProgress }: RunOptions,
): Promise<PriceCurves> {
  const { scenario, serviceLevel } = study;
  const settings = withoutBudget(study.settings);
  const planning = { signal, onProgress: partOf(onProgress, 0, 0.2) };
  const staff = await planOnPool({ scenario, target: serviceLevel, settings }, pool, planning);
  const known = { staffHours: staffHoursOf(staff, scenario.slotSeconds), simulated };
  const pricing = { signal, onProgress: partOf(onProgress, 0.2, 1) };
  const curves = await priceCurves({ ...study, settings }, known, pool, pricing);
  const note = "Every row gives the hours that its target takes, with the budget set aside.";
  return { ...curves, notes: [note, ...curves.notes] };
}

/**
 * Plans for targets around the study's. Where that would be slow, because the range is long or each plan is refined by
 * simulation, it plans typical days, or with fewer runs, and scales the hours to meet `staffHours` at the target.
 */
export async function priceCurves(
  study: TargetedStudy,
  { staffHours, simulated }: { staffHours: number; simulated: boolean },
  pool: WorkerPool,
  options: RunOptions,
): Promise<PriceCurves> {
  if (study.settings.staffHours !== null) return priceBeyondBudget(study, simulated, pool, options);
  const { serviceLevel, calendar } = study;
  const { targetWait, slotSeconds } = study.scenario;
  const sample = sampleOf(study.scenario, study.settings.method === "refined" ? REFINED_SAMPLE : OTHER_SAMPLE);
  const { scenario, firstSlot } = sample;
  const settings = settingsForSample(simulated ? withFewerRuns(study) : study.settings, sample);
  const asked = resolveTarget(scenario, serviceLevel, settings);
  const notes: string[] = [];
  if (scenario !== study.scenario) {
    const [first, last] = [firstSlot, firstSlot + scenario.arrivals.length - 1].map((slot) =>
      slotLabel(calendar, slot),
    );
    notes.push(
      `The other rows are estimates: a typical part (${first} to ${last}) was planned and scaled to the whole.`,
    );
  }
  if (simulated) {
    notes.push(
      `The other rows are estimates from ${numberText(settings.runs!)} runs each, scaled to meet the shaded row.`,
    );
  }
  if (hasLevelsBySlot(asked)) {
    notes.push(
      "Slots with a level of their own move by as many points, but at most three quarters of the way to 100%.",
    );
  }
  if (serviceLevel === NO_LEVEL) notes.push("The target is its caps alone. The other levels are added to those caps.");
  else if (asked.over !== "slot") {
    notes.push(
      settings.slotFloor === null
        ? "Each row's floor for a slot is 20 points under its level."
        : "Each row keeps the floor for a slot, or its own level where that is lower.",
    );
  }
  if (resolveSlotRules(scenario, settings).maxStaff.some((cap) => cap < Infinity)) {
    notes.push("Every row keeps to the cap on staff, so its hours may not be enough for its target.");
  }

  const refusals: string[] = [];
  const hoursFor = (target: PricedTarget, index: number) => async (runOptions: RunOptions) => {
    try {
      const moved = withTargetWait(scenario, target.targetWait);
      const { level, aims } = moveTarget(asked, target.serviceLevel);
      const bySlot = hasLevelsBySlot(asked) ? { ...settings.bySlot, serviceLevel: aims } : settings.bySlot;
      const slotFloor =
        level === NO_LEVEL ? settings.slotFloor : settings.slotFloor && Math.min(settings.slotFloor, level);
      return staffHoursOf(
        await planOnPool(
          { scenario: moved, target: level, settings: { ...settings, bySlot, slotFloor } },
          pool,
          runOptions,
        ),
        slotSeconds,
      );
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals[index] = `${targetText(target.serviceLevel, target.targetWait)} is left out. ${error.message}`;
      return null;
    }
  };
  const levels = levelsAround(serviceLevel);
  const targets = [
    ...levels.map((level) => ({ serviceLevel: level, targetWait })),
    ...waitsAround(study.scenario).map((wait) => ({ serviceLevel, targetWait: wait })),
  ];
  const hours = await together(targets.map(hoursFor), options);

  const atTarget = hours[levels.indexOf(serviceLevel)];
  const scale = atTarget ? staffHours / atTarget : 1;
  const points = targets.map((target, index): PricePoint[] => {
    const planned = hours[index];
    if (target.serviceLevel === serviceLevel && target.targetWait === targetWait) return [{ ...target, staffHours }];
    return planned === null ? [] : [{ ...target, staffHours: planned * scale }];
  });
  return {
    byLevel: points.slice(0, levels.length).flat(),
    byWait: points.slice(levels.length).flat(),
    notes: [...notes, ...refusals.filter(Boolean)],
  };
}
