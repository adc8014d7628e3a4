import type { DaysMet } from "../../evaluation/days/daysMet.ts";
import { hasLevel } from "../../evaluation/verdict/conditions.ts";
import { type Evidence, readEvidence } from "../../evaluation/verdict/evidence.ts";
import { findWorstResult, groupClauses } from "../../evaluation/verdict/readings.ts";
import { kebabCase } from "../../input/values/text.ts";
import { dayLabel, slotLabel } from "../../model/calendar.ts";
import { studyTarget, type TargetedStudy } from "../../model/study.ts";
import type { DayRow } from "../../report/days.ts";
import { percentText } from "../../report/wording.ts";
import { decimalColumn } from "../columns.ts";
import type { OutputColumn } from "../output.ts";

/** Each part of the target, and the figure that stands worst against it. */
export function listConditionFacts(study: TargetedStudy, evidence: Evidence): Record<string, unknown>[] {
  return groupClauses(readEvidence(study, evidence)).map(({ figure, over, weakest, readings }) => ({
    figure: kebabCase(figure).replace("-", "_"),
    over,
    bound: weakest.bound,
    found: weakest.found,
    at: (over !== "range" && (over === "day" ? dayLabel : slotLabel)(study.calendar, weakest.from)) || null,
    result: findWorstResult(readings),
  }));
}

export function describeDaysMet(study: TargetedStudy, { days, share, spread }: DaysMet): Record<string, unknown> {
  const { value, low, high } = share;
  return {
    days_met: days.length > 0 && hasLevel(studyTarget(study)) ? { value, low, high } : null,
    daily_level: days.length > 0 ? spread : null,
  };
}

export function listDayColumns(rows: DayRow[]): OutputColumn[] {
  const read = <Key extends keyof DayRow>(key: Key): DayRow[Key][] => rows.map((row) => row[key]);
  const share = (name: string, title: string, values: (number | null)[]): OutputColumn => ({
    name,
    title: values.includes(null) ? undefined : title,
    values,
    show: percentText,
  });
  return [
    { name: "day", title: "Day", values: read("day") },
    decimalColumn("staff_hours", "Staff hours", read("staffHours"), 1),
    share("target", "Target", read("target")),
    share("service_level", "Service level", read("serviceLevel")),
    share("days_met", "Days met", read("daysMet")),
    decimalColumn("asa", "ASA (s)", read("asa"), 1),
    share("abandoned", "Abandoned", read("abandoned")),
    { name: "result", title: "Result", values: read("result") },
  ];
}
