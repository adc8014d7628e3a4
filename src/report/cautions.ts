import { CAUTION_LIMITS, type Concern, findConcerns } from "../evaluation/verdict/concerns.ts";
import type { Evidence } from "../evaluation/verdict/evidence.ts";
import { optionName, type OptionKey } from "../input/options/options.ts";
import { durationText } from "../input/values/durations.ts";
import type { Naming } from "../input/values/text.ts";
import type { Caution } from "../model/cautions.ts";
import type { Study } from "../model/study.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import { countText, numberText, percentAgainst, percentText, slotName, targetPercent } from "./wording.ts";

function workText(seconds: number): string {
  if (seconds === Infinity) return "an ever-growing pile";
  if (seconds < 120) return countText(Math.round(seconds), "second");
  return seconds < 7200 ? countText(seconds / 60, "minute") : countText(seconds / 3600, "hour");
}

function wordConcern(concern: Concern, { scenario, settings, calendar }: Study, naming: Naming): string {
  const name = (key: OptionKey): string => optionName(key, naming);
  const hidesHangUps = scenario.patience < Infinity && scenario.levelBasis !== "offered";
  const planOnOffered = `Plan with ${name("levelBasis")} set to offered`;
  switch (concern.kind) {
    case "closing": {
      const { slot, people, waiting, allowed } = concern.worst;
      const room =
        people > 0 && allowed > 0
          ? `The ${numberText(people)} on duty can do ${workText(allowed)} of it in ${durationText(settings.overtime)} of overtime.`
          : "Nobody stays on to start it.";
      const others =
        concern.closings > 1 ? ` Too much waits at ${countText(concern.closings - 1, "other closing")} too.` : "";
      return (
        `At the closing after ${slotName(calendar, slot, naming)}, ${workText(waiting)} of work would still be waiting. ` +
        `${room}${others} ` +
        `Add people, or raise ${name("overtime")} (to none if the centre stays open).`
      );
    }
    case "carryover":
      return (
        `The plan leaves ${workText(concern.left)} of work for after its slots end, ${percentText(concern.share)} of all that arrives. ` +
        `The last people are counted on to do it, outside the paid hours. Staff the hours that follow, or set ${name("overtime")} to a time.`
      );
    case "limit": {
      const { limit, slots, found, allowed } = concern;
      const rule = limit === "open" ? "the opening hours" : name(limit);
      const figures =
        limit === "maxOccupancy"
          ? `occupancy is ${percentText(found)}, against ${targetPercent(allowed)}`
          : `it has ${numberText(found)} on duty, against ${numberText(allowed)}`;
      const remedy =
        limit === "open" || limit === "maxStaff" ? "The figures count on those people. Take them out" : "Add people";
      return (
        `The staffing breaks ${rule} in ${countText(slots.length, "slot")}: ` +
        `at ${slotName(calendar, slots[0], naming)} ${figures}. ${remedy}, or change ${rule}.`
      );
    }
    case "budget":
      return (
        `The staffing breaks ${name("staffHours")}: it takes ${countText(concern.hours, "paid hour")}, against ${numberText(concern.allowed)}. ` +
        `The figures count on those hours. Take people out, or raise ${name("staffHours")}.`
      );
    case "abandoned": {
      const remedy = hidesHangUps
        ? `${planOnOffered}, which counts them against the target, or raise ${name("serviceLevel")}.`
        : `Add people, or plan for a higher ${name("serviceLevel")}.`;
      return `${percentAgainst(concern.share, CAUTION_LIMITS.abandoned)} of arrivals would give up before they are answered. ${remedy}`;
    }
    case "basis": {
      const gap = numberText((concern.target - concern.offeredLevel) * 100);
      const remedy = hidesHangUps
        ? `${planOnOffered} to meet the target on that count.`
        : `Add people: no other ${name("levelBasis")} closes that gap.`;
      return `A phone system would report ${percentText(concern.offeredLevel)} of all arrivals answered in time, ${gap} points under the target. ${remedy}`;
    }
    case "occupancy":
      return (
        `Occupancy is over ${targetPercent(CAUTION_LIMITS.occupancy)}${settings.unavailable > 0 ? " of available time" : ""} for ${countText(concern.seconds / 3600, "hour")} on end ` +
        `from ${slotName(calendar, concern.from, naming)}, and reaches ${percentAgainst(concern.highest, CAUTION_LIMITS.occupancy)}. ` +
        `Few people can keep that up: plan with ${name("maxOccupancy")} set to 90% or less.`
      );
  }
}

/** The plan's cautions, and then those of the inputs. `naming` is how the reader knows the options. */
export function listCautions(study: Study, evidence: Evidence, naming: Naming): Caution[] {
  const ofPlan = findConcerns(study, evidence).map((concern) => ({
    kind: concern.kind,
    text: wordConcern(concern, study, naming),
  }));
  return [...ofPlan, ...study.cautions];
}

/** Those of the plan that was asked about. */
export function cautionsOf(
  comparison: Pick<Comparison, "study" | "plans" | "subject">,
  naming: Naming = "label",
): Caution[] {
  return listCautions(comparison.study, subjectOf(comparison), naming);
}
