import { busySlots } from "../evaluation/verdict/slots.ts";
import { type Outcome, type Reason, reachVerdict, type Verdict } from "../evaluation/verdict/verdict.ts";
import type { Naming } from "../input/values/text.ts";
import type { Method } from "../model/settings.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { hasLevelsBySlot } from "../model/target.ts";
import { type Comparison, type PlanKey, type Scheduled, subjectOf } from "./comparison.ts";
import { studyTargetText } from "./targetSentence.ts";
import {
  countText,
  engineText,
  numberText,
  percentAgainst,
  percentText,
  slotName,
  slotsNamed,
  targetPercent,
} from "./wording.ts";

export interface WordedVerdict {
  outcome: Outcome;
  /** One sentence. */
  text: string;
}

const METHOD_SUBJECTS: Record<Method, string> = {
  refined: "The TTGA plan",
  formula: "The plain formula's plan",
  "erlang-a": "The Erlang A plan",
  "erlang-c": "The Erlang C plan",
};

function sentenceSubject(key: PlanKey, method: Method): string {
  if (key === "own") return "Your staffing";
  return key === "shifts" ? "The scheduled cover" : METHOD_SUBJECTS[key === "plan" ? method : key];
}

function weakestText({ weakest }: Verdict, study: TargetedStudy, naming: Naming): string {
  if (!weakest) return "";
  const level =
    weakest.level < weakest.target ? percentAgainst(weakest.level, weakest.target) : percentText(weakest.level);
  const own = hasLevelsBySlot(studyTarget(study)) ? ` against ${targetPercent(weakest.target)}` : "";
  return `${level}${own} at ${slotName(study.calendar, weakest.slot, naming)}`;
}

function sentence(verdict: Verdict, study: TargetedStudy, subject: string, naming: Naming): string {
  const target = studyTargetText(study);
  const engine = engineText(verdict.engine);
  const runs = verdict.runs === null ? null : countText(verdict.runs, "simulated run");
  const overall = percentText(verdict.overall);
  const among = `${numberText(verdict.slots.length)} of ${countText(busySlots(study).length, "slot")}`;
  const weakest = weakestText(verdict, study, naming);
  const shown = runs
    ? `in ${runs} no slot fell short of ${target} by more than chance`
    : `by ${engine}, every slot meets ${target}`;
  const levels = `(${overall} overall; ${hasLevelsBySlot(studyTarget(study)) ? "weakest" : "lowest"} ${weakest})`;
  const sentences: Record<Reason, string> = {
    nobodyArrives: "Nobody arrives in this forecast, so there is nothing to judge",
    slotsMiss: `${subject} misses the target of ${target} in ${among}, falling to ${weakest} (${overall} overall)`,
    overallMisses: `${subject} misses the target of ${target} overall, at ${overall}, though ${runs} cannot show in which slots`,
    calculationMisses: `${subject} shows no miss in ${runs}, but ${engine} puts ${among} below ${target}, down to ${weakest}`,
    tooClose: `${subject} is too close to call: ${engine} puts ${among} just below ${target}, down to ${weakest} (${overall} overall)`,
    tooFewRuns: `${subject} gives ${overall} overall against a target of ${target}, but it takes more than ${runs} to tell whether it holds in ${among}`,
    closing: `${subject} does not hold: it gives ${overall} overall against a target of ${target}, but leaves more work at closing than overtime allows`,
    met: `${subject} holds${verdict.cautions > 0 ? `, but with ${countText(verdict.cautions, "caution")}` : ""}: ${shown} ${levels}`,
  };
  return sentences[verdict.reason];
}

export function wordVerdict(
  verdict: Verdict,
  study: TargetedStudy,
  { subject, scheduled, naming = "label" }: { subject: PlanKey; scheduled?: Scheduled | null; naming?: Naming },
): WordedVerdict {
  const text = sentence(verdict, study, sentenceSubject(subject, study.settings.method), naming);
  const short = subject === "shifts" ? (scheduled?.schedule.shortfalls.length ?? 0) : 0;
  const shortfall = short > 0 ? `; the shifts leave ${countText(short, "slot")} short of the need` : "";
  const { outcome, capped } = verdict;
  const cap =
    capped.length > 0
      ? `; the cap on staff allows no more people at ${slotsNamed(study.calendar, capped, naming)}`
      : "";
  return { outcome, text: `${text}${cap}${shortfall}.` };
}

/** Whether the plan that was asked about meets its target. */
export function verdictOf(comparison: Pick<Comparison, "study" | "plans" | "subject" | "scheduled">): WordedVerdict {
  const { study, subject, scheduled } = comparison;
  return wordVerdict(reachVerdict(study, subjectOf(comparison)), study, { subject, scheduled });
}
