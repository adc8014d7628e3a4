import type { OnProgress } from "../model/progress.ts";
import { mapStretches, type Scenario, type Stretch } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { resolveSlotRules, type SlotRules } from "../model/slotRules.ts";
import { resolveTarget, type Target, type TargetOrLevel } from "../model/target.ts";

/** What a plan is asked for: the queue, the promise, and who can work when. */
export interface Brief {
  scenario: Scenario;
  target: Target;
  rules: SlotRules;
}

export function writeBrief(scenario: Scenario, asked: TargetOrLevel, settings: Settings): Brief {
  return { scenario, target: resolveTarget(scenario, asked, settings), rules: resolveSlotRules(scenario, settings) };
}

/** The part from `from` up to `to` of each list in a record of lists by slot. */
export function sliceColumns<Columns extends object>(columns: Columns, { from, to }: Stretch): Columns {
  const entries = Object.entries(columns).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.slice(from, to) : value,
  ]);
  return Object.fromEntries(entries) as Columns;
}

export const sliceBrief = ({ target, rules }: Brief, stretch: Stretch): Brief => ({
  scenario: stretch.scenario,
  target: sliceColumns(target, stretch),
  rules: sliceColumns(rules, stretch),
});

/** Does some work on the brief of each stretch that shares one line. */
export function mapBriefs<Result>(
  brief: Brief,
  onProgress: OnProgress | undefined,
  work: (brief: Brief, onProgress: OnProgress, stretch: Stretch) => Result,
): Result[] {
  return mapStretches(brief.scenario, onProgress, (stretch, onPart) =>
    work(sliceBrief(brief, stretch), onPart, stretch),
  );
}
