import { isPlainTarget } from "../evaluation/verdict/conditions.ts";
import { busySlots } from "../evaluation/verdict/slots.ts";
import { type Outcome, type Reason, reachVerdict, type Verdict } from "../evaluation/verdict/verdict.ts";
import { listText, type Naming } from "../input/values/text.ts";
import type { Method } from "../model/settings.ts";
import { studyTarget, type TargetedStudy } from "../model/study.ts";
import { hasLevelsBySlot } from "../model/target.ts";
import { wordDoubt, wordFault, wordWeakest } from "./clauses.ts";
import { type Comparison, type PlanKey, type Scheduled, subjectOf } from "./comparison.ts";
import { wordService } from "./targetSentence.ts";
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

/** What a sentence says of the conditions that a verdict is about. */
type Details = Record<"missed" | "calculated" | "close" | "doubted" | "kept" | "figures", string>;

/** A level for every slot is a single clause, which needs no name. */
function detailSlots(verdict: Verdict, study: TargetedStudy, naming: Naming): Details {
  const [target, engine] = [wordService(study), engineText(verdict.engine)];
  const among = `${numberText(verdict.slots.length)} of ${countText(busySlots(study).length, "slot")}`;
  const weakest = weakestText(verdict, study, naming);
  return {
    missed: ` in ${among}, falling to ${weakest}`,
    calculated: `${engine} puts ${among} below ${target}, down to ${weakest}`,
    close: `${engine} puts ${among} just below ${target}, down to ${weakest}`,
    doubted: `whether it holds in ${among}`,
    kept: verdict.runs === null ? `every slot meets ${target}` : `no slot fell short of ${target} by more than chance`,
    figures: `${percentText(verdict.overall)} overall; ${hasLevelsBySlot(studyTarget(study)) ? "weakest" : "lowest"} ${weakest}`,
  };
}

function detailClauses({ clauses, engine, runs }: Verdict, study: TargetedStudy, naming: Naming): Details {
  const each = (word: typeof wordFault): string[] => clauses.map((clause) => word(clause, study, naming));
  const faults = each(wordFault).join("; ");
  return {
    missed: `: ${faults}`,
    calculated: `by ${engineText(engine)} ${faults}`,
    close: `by ${engineText(engine)} ${faults}`,
    doubted: `whether it keeps ${listText(each(wordDoubt), "and")}`,
    kept: `it meets${runs === null ? "" : ", allowing for chance,"} ${wordService(study)}`,
    figures: each(wordWeakest).join("; "),
  };
}

function sentence(verdict: Verdict, study: TargetedStudy, subject: string, naming: Naming): string {
  const asked = studyTarget(study);
  const target = wordService(study);
  const runs = verdict.runs === null ? null : countText(verdict.runs, "simulated run");
  const overall = percentText(verdict.overall);
  const details = (isPlainTarget(asked) ? detailSlots : detailClauses)(verdict, study, naming);
  const shown = `${runs ? `in ${runs}` : `by ${engineText(verdict.engine)},`} ${details.kept}`;
  const sentences: Record<Reason, string> = {
    nobodyArrives: "Nobody arrives in this forecast, so there is nothing to judge",
    slotsMiss: `${subject} misses the target of ${target}${details.missed} (${overall} overall)`,
    overallMisses: `${subject} misses the target of ${target} overall, at ${overall}, though ${runs} cannot show ${asked.over === "slot" ? "in which slots" : "on which days"}`,
    calculationMisses: `${subject} shows no miss in ${runs}, but ${details.calculated}`,
    tooClose: `${subject} is too close to call: ${details.close} (${overall} overall)`,
    tooFewRuns: `${subject} gives ${overall} overall against a target of ${target}, but it takes more than ${runs} to tell ${details.doubted}`,
    noDays: `${subject} gives ${overall} overall against a target of ${target}, but only a simulation can tell on how many days it is met`,
    closing: `${subject} does not hold: it gives ${overall} overall against a target of ${target}, but leaves more work at closing than overtime allows`,
    met: `${subject} holds${verdict.cautions > 0 ? `, but with ${countText(verdict.cautions, "caution")}` : ""}: ${shown} (${details.figures})`,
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
