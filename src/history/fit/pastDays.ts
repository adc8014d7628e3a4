import type { Calls, History, HistoryColumn, HistoryDay } from "../../model/history.ts";
import type { LevelBasis } from "../../model/scenario.ts";
import { findUsualHandleTime } from "./faultyDays.ts";
import { findLongestHandleTime } from "./handleSpread.ts";
import type { FitRequest } from "./types.ts";

/** One interval in the terms of a replay, whichever columns it came from. null is not known. */
export interface PastSlot {
  /** 0 where the history has agents and this interval has none, since the centre was shut. */
  offered: number;
  agents: number;
  /** 0 where there is none at all. */
  handleTime: number;
  /** How many of this interval's calls have that mean. 0 where it is a usual figure. */
  timed: number;
  /** Whether a usual figure stands in for an impossible one. */
  isMended: boolean;
  level: number | null;
  /** The calls that the level's basis counts. */
  counted: number | null;
  abandoned: number | null;
  /** The seconds waited in all by those who were answered, and by those who gave up. */
  answerWait: number | null;
  abandonWait: number | null;
}

export interface PastDay {
  date: number;
  slots: PastSlot[];
}

export interface LevelRule {
  wait: number;
  basis: LevelBasis;
}

export const hasColumn = (days: HistoryDay[], column: HistoryColumn): boolean =>
  days.some((day) => day[column]?.some((value) => value !== null));

/** What the history's level counts, or null if it has none. Counts of calls give only the bases that they can. */
export function chooseLevelRule(history: History, request: FitRequest): LevelRule | null {
  const { days } = history;
  const wait = request.reportWait ?? history.levelWait ?? request.targetWait;
  const basis = request.reportBasis ?? history.levelBasis ?? "offered";
  if (days.some((day) => day.calls)) return { wait, basis: basis === "potential" ? "offered" : basis };
  if (!hasColumn(days, "answeredInTime")) return hasColumn(days, "serviceLevel") ? { wait, basis } : null;
  const knowsAnswered = hasColumn(days, "answered") || hasColumn(days, "abandoned");
  return { wait, basis: basis === "answered" && knowsAnswered ? basis : "offered" };
}

type Outcome = Pick<PastSlot, "level" | "counted" | "abandoned" | "answerWait" | "abandonWait">;
/** With the interval's own AHT, and whether it was impossible. */
type Read = Outcome & { handleTime: number | null; isMended: boolean };

/** No interval's calls are this many times the work that its agents could begin. A call was never closed. */
const IMPOSSIBLE_WORK = 3;

function readInterval(day: HistoryDay, slot: number, basis: LevelBasis, slotSeconds: number, usual: number): Read {
  const cell = (column: HistoryColumn): number | null => day[column]?.[slot] ?? null;
  const rest = (part: number | null): number | null => (part === null ? null : day.offered[slot] - part);
  const times = (count: number | null, each: number | null): number | null =>
    count === 0 ? 0 : count === null || each === null ? null : count * each;
  const answered = cell("answered") ?? rest(cell("abandoned"));
  const abandoned = cell("abandoned") ?? rest(answered);
  const counted = { offered: day.offered[slot], potential: day.offered[slot], answered, net: null }[basis];
  const inTime = cell("answeredInTime");
  const handleTime = cell("handleTime") || null;
  const capacity = ((cell("agents") ?? Infinity) + 1) * (slotSeconds + 3 * usual);
  const extraWork = Math.min(day.offered[slot], capacity / usual) * ((handleTime ?? 0) - usual);
  const isMended = extraWork > IMPOSSIBLE_WORK * capacity;
  return {
    level: counted === 0 ? 0 : inTime !== null && counted !== null ? inTime / counted : cell("serviceLevel"),
    counted,
    abandoned,
    answerWait: times(answered ?? day.offered[slot], cell("asa")),
    abandonWait: times(abandoned, cell("timeToAbandon")),
    handleTime: isMended ? null : handleTime,
    isMended,
  };
}

function readCalls(calls: Calls, slots: number, { wait: limit, basis }: LevelRule, longest: number): Read[] {
  const empty = { answered: 0, inTime: 0, abandoned: 0, early: 0, answerWait: 0, abandonWait: 0, timed: 0, work: 0 };
  const sums = Array.from({ length: slots }, () => ({ ...empty }));
  calls.slot.forEach((slot, call) => {
    const [own, wait, handleTime] = [sums[slot], calls.wait[call], calls.handleTime[call]];
    if (calls.answered[call]) {
      own.answered++;
      own.answerWait += wait;
      if (wait <= limit) own.inTime++;
    } else {
      own.abandoned++;
      own.abandonWait += wait;
      if (wait <= limit) own.early++;
    }
    if (handleTime <= longest) {
      own.timed++;
      own.work += handleTime;
    }
  });
  const known = (seconds: number): number | null => (Number.isNaN(seconds) ? null : seconds);
  return sums.map(({ answered, inTime, abandoned, early, answerWait, abandonWait, timed, work }) => {
    const counted = answered + { offered: abandoned, potential: abandoned, answered: 0, net: abandoned - early }[basis];
    return {
      level: Number.isNaN(answerWait) ? null : counted > 0 ? inTime / counted : 0,
      counted,
      abandoned,
      answerWait: known(answerWait),
      abandonWait: known(abandonWait),
      handleTime: work > 0 ? work / timed : null,
      isMended: false,
    };
  });
}

const SHUT: Outcome = { level: null, counted: null, abandoned: null, answerWait: null, abandonWait: null };

export function readPastDays(history: History, days: HistoryDay[], request: FitRequest): PastDay[] {
  const rule = chooseLevelRule(history, request) ?? { wait: request.targetWait, basis: "offered" };
  const usual = findUsualHandleTime(days) || (request.handleTime ?? 0);
  const longest = findLongestHandleTime(days);
  const hasAgents = hasColumn(days, "agents");
  return days.map((day) => {
    const reads = day.calls
      ? readCalls(day.calls, day.offered.length, rule, longest)
      : day.offered.map((_, slot) => readInterval(day, slot, rule.basis, history.slotSeconds, usual));
    // One AHT all day long is the day's, or a standard, and not each interval's own.
    const varies = new Set(reads.flatMap(({ handleTime }) => handleTime ?? [])).size > 1;
    const slots = reads.map((read, slot): PastSlot => {
      const agents = day.agents?.[slot] ?? 0;
      const isShut = day.offered[slot] === 0 || (hasAgents && agents === 0);
      return {
        ...read,
        ...(isShut && SHUT),
        offered: isShut ? 0 : day.offered[slot],
        agents,
        handleTime: read.handleTime ?? usual,
        timed:
          !isShut && varies && read.handleTime !== null ? Math.max(1, day.offered[slot] - (read.abandoned ?? 0)) : 0,
      };
    });
    return { date: day.date, slots };
  });
}
