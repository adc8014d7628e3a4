import type { HistoryColumn } from "../../model/history.ts";
import type { OnProgress } from "../../model/progress.ts";
import { ABANDONS, judgePatience, judgeUnavailable } from "./believe.ts";
import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import { ABANDONED_GAUGE, ASA_GAUGE, type Gauge, levelGauge, totalActual } from "./gauges.ts";
import { matchReplay } from "./matchReplay.ts";
import type { PastDay } from "./pastDays.ts";
import { countCalls, type Queue } from "./replayDays.ts";
import { median } from "./statistics.ts";
import type { Estimate } from "./types.ts";
import { countWords } from "./words.ts";

/** A level says nothing of the agents unless this many calls were on each side of its wait. */
const LEAST_CALLS = 10;

export interface Evidence {
  queue: Queue;
  days: PastDay[];
  /** What the waits alone say of patience. */
  fromWaits: Estimate | null;
  seed: number;
}

/** The figure that shows best how many were really taking calls. */
function chooseGauge({ queue, days }: Evidence): Gauge | null {
  const level = levelGauge(queue.levelBasis);
  const missed = totalActual(days, level.actual);
  if (missed !== null && missed < LEAST_CALLS) return null;
  if (missed !== null && countCalls(days) - missed >= LEAST_CALLS) return level;
  return totalActual(days, ASA_GAUGE.actual) ? ASA_GAUGE : null;
}

function explainNoReplay({ queue, days }: Evidence, hasAgents: boolean, hasHandleTimes: boolean): Findings {
  const lacks = (wants: HistoryColumn[], column: string): Findings =>
    leaveOut("unavailable", wants, `Unavailable time needs ${column}.`);
  if (!hasAgents) return lacks(["agents"], `a column of agents on duty${hasHandleTimes ? "" : ", and one of AHT"}`);
  if (!hasHandleTimes) return lacks(["handleTime"], "a column of AHT, or one handle time given for all calls");
  if (totalActual(days, (slot) => slot.level ?? slot.answerWait) === null) {
    return lacks(
      ["serviceLevel", "answeredInTime", "asa"],
      "a column of service level, of calls answered in time or of ASA",
    );
  }
  const seen =
    (totalActual(days, levelGauge(queue.levelBasis).actual) ?? 0) < LEAST_CALLS
      ? "Nearly every call was"
      : "Next to no calls were";
  return joinFindings(
    leaveOut(
      "unavailable",
      [],
      "Unavailable time is left out, because it takes calls both in time and late to show it.",
    ),
    doubt(
      "short",
      `${seen} answered in time, so the history cannot show how available the agents were. Check its column of service level.`,
    ),
  );
}

function explainNoPatience(abandoned: number | null): Findings {
  if (abandoned === null) {
    return leaveOut("patience", ["abandoned", "answered"], "Patience needs a column of abandoned or answered calls.");
  }
  if (abandoned >= ABANDONS.least) {
    return leaveOut("patience", ["asa"], "Patience needs a column of ASA beside the abandoned calls.");
  }
  const few = abandoned < 1 ? "no abandoned calls" : `only ${countWords(abandoned, "abandoned call")}`;
  return leaveOut("patience", [], `Patience is left out, because the history has ${few}. It takes ${ABANDONS.least}.`);
}

/** Where patience has a shape, its mean also hangs on how well that is known, which a replay takes as given. */
function widen({ value, low, high }: Estimate, by: Estimate): Estimate {
  return { value, low: Math.min(low, (value * by.low) / by.value), high: Math.max(high, (value * by.high) / by.value) };
}

/** Fits `unavailable` and `patience`, as far as the history's columns allow. */
export function fitBehaviour(evidence: Evidence, onProgress?: OnProgress): Findings {
  const { queue, days, fromWaits, seed } = evidence;
  const slots = days.flatMap((day) => day.slots).filter(({ offered }) => offered > 0);
  const handleTime = median(slots.map((slot) => slot.handleTime));
  const hasAgents = slots.some(({ agents }) => agents > 0);
  const abandoned = totalActual(days, ABANDONED_GAUGE.actual);
  const givesUp = abandoned !== null && abandoned >= ABANDONS.least;
  const judge = (patience?: Estimate | null): Findings =>
    givesUp && patience ? judgePatience(patience, abandoned, handleTime) : explainNoPatience(abandoned);
  const withoutReplay = joinFindings(
    judge(fromWaits),
    givesUp &&
      fromWaits &&
      !totalActual(days, (slot) => slot.abandonWait) &&
      doubt("assumed", "Those who gave up are taken to have waited the ASA. A column of time to abandon would tell."),
  );

  const gauge = chooseGauge(evidence);
  if (!hasAgents || handleTime === 0 || !gauge) {
    return joinFindings(withoutReplay, explainNoReplay(evidence, hasAgents, handleTime > 0));
  }
  const request = givesUp
    ? { gauges: [gauge, ABANDONED_GAUGE], patience: fromWaits?.value ?? 2 * handleTime, seed }
    : { gauges: [gauge], patience: Infinity, seed };
  const match = matchReplay(queue, days, { ...request, hasLevel: gauge !== ASA_GAUGE }, onProgress);
  const unavailable = judgeUnavailable(match, gauge.title);
  if (!unavailable.values?.unavailable) return joinFindings(withoutReplay, unavailable);
  const isShaped = queue.patienceSpread.shape !== "exponential";
  return joinFindings(
    judge(match.patience && fromWaits && isShaped ? widen(match.patience, fromWaits) : match.patience),
    unavailable,
    { unevenness: match.unevenness },
    abandoned === null &&
      doubt(
        "short",
        "Nobody is taken to give up, since the history does not say who did. If some do, unavailable time is " +
          "really higher, and this figure holds only in a plan without a patience.",
      ),
  );
}
