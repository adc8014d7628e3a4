import type { DaysMet } from "../evaluation/days/daysMet.ts";
import { findFigure, hasLevel } from "../evaluation/verdict/conditions.ts";
import { type Evidence, readEvidence, trustedCalculation } from "../evaluation/verdict/evidence.ts";
import { findWorstResult, type Result } from "../evaluation/verdict/readings.ts";
import { dayLabel } from "../model/calendar.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { listSpans } from "../model/target.ts";
import { staffHoursOf } from "./comparison.ts";
import { percentText, targetPercent } from "./wording.ts";

/** Never 0% or 100% for a share that is only near them. */
export function roundShare(share: number): string {
  if (share > 0.995 && share < 1) return "over 99%";
  return share < 0.005 && share > 0 ? "under 1%" : `${Math.round(share * 100)}%`;
}

/** How often a simulated day reaches its level, and how far days differ. null where nobody arrives. */
export function wordDaysMet(study: TargetedStudy, { days, share, spread }: DaysMet): string | null {
  if (days.length === 0) return null;
  const levels = new Set(days.map(({ level }) => targetPercent(Number(level.toFixed(3)))));
  const aim = levels.size === 1 ? [...levels][0] : "its target";
  const range = `on eight days in ten it lies between ${percentText(spread.low)} and ${percentText(spread.high)}`;
  return hasLevel(studyTarget(study))
    ? `A day's own level reaches ${aim} on ${roundShare(share.value)} of simulated days; ${range}.`
    : `A day's own level varies: ${range}.`;
}

/** One day of a plan. The figures are simulated where there is a simulation. */
export interface DayRow {
  day: string;
  staffHours: number;
  /** null where the target has no level. */
  target: number | null;
  serviceLevel: number;
  asa: number;
  abandoned: number;
  /** The share of simulated days that reach the target's level. */
  daysMet: number | null;
  /** Of all that is asked of the day and of its slots. */
  result: Result;
}

/** The days of a range of several, where the target holds over each. Otherwise none. */
export function listDayRows(study: TargetedStudy, evidence: Evidence, daysMet: DaysMet | null): DayRow[] {
  const { scenario, calendar } = study;
  const target = studyTarget(study);
  if (target.over !== "day" || scenario.dayStarts.length < 2) return [];
  const { staff, simulation } = evidence;
  const calculation = trustedCalculation(evidence);
  const readings = readEvidence(study, evidence);
  return listSpans(scenario, target).map(({ from, to, level }, day) => {
    const find = (figure: "serviceLevel" | "asa" | "abandoned"): number =>
      simulation?.days[day][figure].value ?? findFigure({ figure, from, to }, scenario, calculation!)!;
    return {
      day: dayLabel(calendar, from),
      staffHours: staffHoursOf(staff.slice(from, to), scenario.slotSeconds),
      target: hasLevel(target) ? level : null,
      serviceLevel: find("serviceLevel"),
      asa: find("asa"),
      abandoned: find("abandoned"),
      daysMet: daysMet && hasLevel(target) ? daysMet.days[day].share.value : null,
      result: findWorstResult(readings.filter((reading) => reading.from >= from && reading.from < to)),
    };
  });
}
