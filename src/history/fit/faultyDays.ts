import type { History, HistoryDay } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import { median } from "./statistics.ts";
import type { SetAsideDay } from "./types.ts";
import { countWords, percentWords, spanWords } from "./words.ts";

/** So many calls do not go missing by chance. */
const MANY_CALLS = 20;
/** A fault that touches less of a day's calls than this leaves the day usable. */
const SHARE_OF_DAY = 0.02;
/** Answering less than this share of what the agents could is an outage. A merely bad day keeps them busy. */
const NEXT_TO_NONE = 0.1;
/** Calls that fill more than this of the agents' time, and of the usual share too, cannot have been theirs. */
const BEYOND_CAPACITY = 1.4;
const WEEKS_ALIKE = 6;

/** What the other days say that a day should look like. */
interface Usual {
  history: History;
  handleTime: number;
  occupancy: number;
  /** The same weekday nearby, or failing that the other days. */
  alike: HistoryDay[];
}

type Check = (day: HistoryDay, usual: Usual) => string | undefined;

const answeredIn = ({ answered, abandoned, offered }: HistoryDay, slot: number): number =>
  answered?.[slot] ?? offered[slot] - (abandoned?.[slot] ?? 0);

const total = (slots: number[], value: (slot: number) => number): number => sum(slots.map(value));

/** The runs of neighbouring slots that pass a test. */
function findRuns({ offered }: HistoryDay, passes: (slot: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (const slot of offered.keys()) {
    if (!passes(slot)) continue;
    if (runs.at(-1)?.at(-1) === slot - 1) runs[runs.length - 1].push(slot);
    else runs.push([slot]);
  }
  return runs;
}

/** The typical AHT of an interval. 0 without handle times. */
export const findUsualHandleTime = (days: HistoryDay[]): number =>
  median(days.flatMap(({ handleTime = [] }) => handleTime.flatMap((time) => (time ? [time] : []))));

/** By the usual AHT, so that one call that was never closed does not condemn a day. */
function measureOccupancy(day: HistoryDay, handleTime: number, slotSeconds: number): number {
  const staffed = [...day.offered.keys()].filter((slot) => day.agents?.[slot]);
  const work = total(staffed, (slot) => answeredIn(day, slot)) * (findUsualHandleTime([day]) || handleTime);
  return staffed.length > 0 ? work / (total(staffed, (slot) => day.agents![slot]!) * slotSeconds) : 0;
}

const hasNoAgents: Check = (day, { history, alike }) => {
  const { agents, offered } = day;
  if (!agents) return;
  // Calls that come while the centre is shut are no fault.
  const isOpen = (slot: number): boolean =>
    (day.answered?.[slot] ?? 0) > 0 || median(alike.map((other) => other.agents?.[slot] ?? 0)) > 0;
  const runs = findRuns(day, (slot) => offered[slot] > 0 && !agents[slot] && isOpen(slot));
  const calls = runs.map((run) => total(run, (slot) => offered[slot]));
  if (sum(calls) < Math.max(MANY_CALLS / 2, SHARE_OF_DAY * sum(offered))) return;
  const worst = runs[calls.indexOf(Math.max(...calls))];
  return `had calls but no agents ${spanWords(history, worst)}${runs.length > 1 ? ", and at other times" : ""}`;
};

const answersNobody: Check = (day, { history, handleTime, alike }) => {
  const answerable = (slot: number): number => {
    const capacity =
      day.agents && handleTime > 0
        ? ((day.agents[slot] ?? 0) * history.slotSeconds) / Math.max(handleTime, day.handleTime?.[slot] ?? 0)
        : median(alike.map((other) => answeredIn(other, slot)));
    return Math.min(day.offered[slot], capacity);
  };
  const run = findRuns(day, (slot) => answeredIn(day, slot) < NEXT_TO_NONE * answerable(slot)).find(
    (slots) => total(slots, answerable) >= Math.max(MANY_CALLS, (SHARE_OF_DAY / 2) * sum(day.offered)),
  );
  if (!run) return;
  const answered = Math.round(total(run, (slot) => answeredIn(day, slot)));
  const offered = total(run, (slot) => day.offered[slot]);
  return `answered ${answered || "none"} of ${countWords(offered, "call")} ${spanWords(history, run)}, as in an outage`;
};

const lacksCalls: Check = (day, { history, alike }) => {
  const { offered, agents } = day;
  const usual = (slot: number): number => median(alike.map((other) => other.offered[slot]));
  const withCalls = [...offered.keys()].filter((slot) => offered[slot] > 0);
  const [first, last] = [withCalls[0], withCalls[withCalls.length - 1]];
  const volume = Math.min(1, sum(offered) / total(withCalls, usual));
  for (const run of findRuns(day, (slot) => offered[slot] === 0)) {
    const missed = run.filter((slot) => usual(slot) > 0);
    const calls = total(missed, usual);
    if (volume * calls < Math.max(MANY_CALLS, SHARE_OF_DAY * sum(offered))) continue;
    const gap = `had no calls ${spanWords(history, missed)}, where about ${countWords(calls, "call")} are usual`;
    const isAtEnd = run[0] > last ? day === history.days.at(-1) : run[0] < first && day === history.days[0];
    if (isAtEnd) return `${gap}, as if the export cut it off`;
    // A day that opens late or closes early, and has nobody on duty then, is only a short day.
    if ((run[0] > first && run[0] < last) || missed.some((slot) => agents?.[slot])) return gap;
  }
};

const answersTooMany: Check = (day, { history, handleTime, occupancy }) => {
  const own = measureOccupancy(day, handleTime, history.slotSeconds);
  if (own <= BEYOND_CAPACITY * Math.max(1, occupancy) || sum(day.offered) < 2 * MANY_CALLS) return;
  return `answered more than its agents could have: the calls would fill ${percentWords(own)} of their time`;
};

const CHECKS = [hasNoAgents, answersNobody, lacksCalls, answersTooMany];

/** Day 0 was a Thursday. */
const isWeekend = (date: number): boolean => date % 7 === 2 || date % 7 === 3;

function findAlike(day: HistoryDay, days: HistoryDay[]): HistoryDay[] {
  const near = days.filter((other) => other !== day && Math.abs(other.date - day.date) <= 7 * WEEKS_ALIKE);
  const sameWeekday = near.filter((other) => (other.date - day.date) % 7 === 0);
  return sameWeekday.length > 0 || isWeekend(day.date) ? sameWeekday : near;
}

/** Those of the history's open `days` whose figures are plainly not those of a working queue. */
export function findFaultyDays(history: History, days: HistoryDay[], givenHandleTime = 0): SetAsideDay[] {
  const handleTime = findUsualHandleTime(days) || givenHandleTime;
  const occupancy = median(days.map((day) => measureOccupancy(day, handleTime, history.slotSeconds)));
  return days.flatMap((day) => {
    const usual = { history, handleTime, occupancy, alike: findAlike(day, days) };
    const reason = CHECKS.reduce<string | undefined>((found, check) => found ?? check(day, usual), undefined);
    return reason ? [{ date: day.date, reason }] : [];
  });
}
