import { type Scenario, stretchesOf } from "../../model/scenario.ts";
import { peopleAvailable, peopleOnDuty } from "../../model/slotRules.ts";
import { saturationOf, staffingSteps } from "../../model/staffing.ts";
import type { Study } from "../../model/study.ts";
import { sum } from "../../model/sums.ts";
import { workAfterClosing } from "../verdict/closing.ts";
import { bestEvaluation, type Evidence } from "../verdict/evidence.ts";

/** How often someone stops taking work while the centre is open. */
function countLeavers(scenario: Scenario, people: number[]): number {
  const falls = stretchesOf(scenario).flatMap((stretch) => {
    const steps = staffingSteps(stretch.scenario, people.slice(stretch.from, stretch.to));
    return steps.map(({ servers }, at) =>
      at > 0 || scenario.start === "cyclic" ? Math.max(0, steps.at(at - 1)!.servers - servers) : 0,
    );
  });
  return sum(falls);
}

/**
 * The seconds of work that people finish after the plan has fallen, while the centre is open. Nobody is interrupted, so
 * that work is done, but it is neither in the paid hours nor overtime after closing.
 */
export function findFinishingTime(study: Study, evidence: Evidence): number {
  const { scenario, settings } = study;
  const seconds = findWorkAboveAvailable(study, evidence);
  if (settings.unavailable === 0 || seconds === 0) return seconds;
  // Someone who only becomes unavailable finishes in paid time, so just the share of those who go off duty counts.
  const goOff = (1 - settings.unavailable) * countLeavers(scenario, peopleOnDuty(scenario, evidence.staff, settings));
  return (
    goOff && seconds * Math.min(1, goOff / countLeavers(scenario, peopleAvailable(scenario, evidence.staff, settings)))
  );
}

function findWorkAboveAvailable(study: Study, evidence: Evidence): number {
  const { scenario, settings } = study;
  const { arrivals, handleTime, slotSeconds } = scenario;
  const { staff, simulation } = evidence;
  const onDuty = peopleAvailable(scenario, staff, settings);
  const isOpen = (slot: number): boolean => arrivals[slot] > 0 || onDuty[slot] > 0;
  if (simulation) return slotSeconds * sum(simulation.abovePlan.filter((_, slot) => isOpen(slot)));

  // A calculation does not follow those who leave, so their work is what the other hours leave over.
  const { abandoned, occupancy, findings } = bestEvaluation(evidence);
  const falls = stretchesOf(scenario).some(({ from, to }) => {
    const people = [...onDuty.slice(from, to), ...(scenario.start === "cyclic" ? [onDuty[0]] : [])];
    return people.some((count, at) => count % 1 > 0 || (count < people[at - 1] && isOpen((from + at) % onDuty.length)));
  });
  // A line that grows for ever leaves work over that is not done at all.
  const mayGrow = scenario.start === "cyclic" && scenario.patience === Infinity;
  if (!falls || (mayGrow && saturationOf(scenario, staffingSteps(scenario, onDuty)) >= 1)) return 0;
  const served = sum(arrivals.map((count, slot) => count * (1 - abandoned[slot]) * handleTime[slot]));
  const withinPlan = slotSeconds * sum(onDuty.map((people, slot) => people * occupancy[slot]));
  return Math.max(0, served - withinPlan - workAfterClosing(study, staff, findings));
}
