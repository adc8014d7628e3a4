import type { Scenario } from "../../model/scenario.ts";
import type { Settings } from "../../model/settings.ts";
import type { TargetedStudy } from "../../model/study.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { busySlots, lowestSlot } from "../verdict/slots.ts";

/** One thing that may turn out otherwise than planned. */
export interface WhatIfCase {
  change: string;
  scenario: Scenario;
  /** The plan's paid people, less those who are missing. */
  staff: number[];
  /** The people missing in every slot. */
  missing: number;
}

export interface WhatIf {
  change: string;
  /** What the plan gives, over the whole range and in its lowest slot. null where nobody arrives. */
  serviceLevel: number | null;
  lowestLevel: number | null;
  /** The paid hours of the leanest plan that would hold the target, with those who are missing made up for. */
  hours: number;
}

const CHANGES: { change: string; volume?: number; pace?: number; missing?: number }[] = [
  { change: "As forecast" },
  { change: "Volume +10%", volume: 1.1 },
  { change: "Volume −10%", volume: 0.9 },
  { change: "AHT +10%", pace: 1.1 },
  { change: "AHT −10%", pace: 0.9 },
  { change: "One person short", missing: 1 },
  { change: "Two people short", missing: 2 },
];

export const WHAT_IF_CASES = CHANGES.length;

export function listWhatIfCases({ scenario }: TargetedStudy, staff: number[]): WhatIfCase[] {
  return CHANGES.map(({ change, volume = 1, pace = 1, missing = 0 }) => ({
    change,
    scenario: {
      ...scenario,
      arrivals: scenario.arrivals.map((arrivals) => arrivals * volume),
      handleTime: scenario.handleTime.map((seconds) => seconds * pace),
    },
    staff: staff.map((people) => Math.max(0, people - missing)),
    missing,
  }));
}

/** Cases go by the real queue whatever the method, and without a budget or caps on staff, under which no hours might hold. */
export function chooseWhatIfSettings({ settings }: TargetedStudy): Settings {
  const bySlot = Object.fromEntries(Object.entries(settings.bySlot).filter(([name]) => name !== "maxStaff"));
  return { ...settings, method: "refined", staffHours: null, maxStaff: Infinity, bySlot };
}

/** `levels` are those of the case's staff, and `need` is the plan for its scenario. */
export function answerWhatIf(study: TargetedStudy, asked: WhatIfCase, levels: number[], need: number[]): WhatIf {
  const { change, scenario, missing } = asked;
  const busy = busySlots(study);
  return {
    change,
    serviceLevel: busy.length > 0 ? weightedMean(levels, scenario.arrivals) : null,
    lowestLevel: busy.length > 0 ? levels[lowestSlot(busy, levels)] : null,
    hours: (sum(need.map((people) => (people > 0 ? people + missing : 0))) * scenario.slotSeconds) / 3600,
  };
}
