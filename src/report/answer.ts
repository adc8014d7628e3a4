import { slotLabel } from "../model/calendar.ts";
import { type Comparison, subjectOf } from "./comparison.ts";
import { type Cost, costSentence, countCost } from "./cost.ts";
import { shiftTotals } from "./shiftTable.ts";
import { numberText } from "./wording.ts";

/** What a manager asks of a plan first: how many people, and how many hours. */
export interface Answer extends Cost {
  peak: number;
  /** The first slot with that many people. */
  peakAt: string;
}

export function findAnswer(comparison: Comparison): Answer {
  const { study, subject, scheduled } = comparison;
  const { staff, staffHours } = subjectOf(comparison);
  const peakSlot = staff.reduce((highest, people, slot) => (people > staff[highest] ? slot : highest), 0);
  // Someone whose break takes part of a slot is paid for the rest of it, but is not in its cover.
  const paidHours =
    subject === "shifts" && scheduled
      ? shiftTotals(scheduled.schedule, scheduled.required, study.scenario.slotSeconds).paidHours
      : staffHours;
  return { ...countCost(study, paidHours), peak: staff[peakSlot], peakAt: slotLabel(study.calendar, peakSlot) };
}

/** "TTGA plan: 35 people at the peak (11:00), and 279.5 paid hours. The paid hours make 34.9 FTE (…)." */
export function answerSentence(comparison: Comparison): string {
  const answer = findAnswer(comparison);
  const people = `${numberText(answer.peak)} ${answer.peak === 1 ? "person" : "people"}`;
  return (
    `${subjectOf(comparison).name}: ${people} at the peak (${answer.peakAt}), and ` +
    `${numberText(answer.paidHours)} paid hours. ${costSentence(answer)}`
  );
}
