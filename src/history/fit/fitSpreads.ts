import type { HistoryDay } from "../../model/history.ts";
import type { Spread } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import { findLongestHandleTime, fitHandleSpread, LEAST_TIMED_CALLS, SCV, toSpread } from "./handleSpread.ts";
import { fitPatienceSpread, LEAST_ABANDONS_FOR_SHAPE } from "./patienceSpread.ts";
import type { Estimate } from "./types.ts";
import { countWords, durationWords } from "./words.ts";

/** An interval that reaches this many times its value leaves the mean patience open, too. */
const VAGUE_SCV = 2;

export interface Spreads {
  handleSpread: Spread;
  patienceSpread: Spread;
  /** The mean patience that the waits show under its shape. */
  patience: Estimate | null;
  findings: Findings;
}

function fitHandleTimes(days: HistoryDay[]): { spread: Spread; findings: Findings } {
  const longest = findLongestHandleTime(days);
  const fitted = fitHandleSpread(days, longest);
  if (!fitted || fitted.scv.value > SCV.most) {
    const text = fitted
      ? `The spread of handle times is left out, because its SCV of ${Math.round(fitted.scv.value)} is not believable.`
      : `The spread of handle times needs a log with the handle times of ${LEAST_TIMED_CALLS} calls.`;
    return { spread: toSpread(), findings: leaveOut("handleScv", longest === Infinity ? ["handleTime"] : [], text) };
  }
  const absurd = sum(days.map(({ calls }) => calls?.handleTime.filter((time) => time > longest).length ?? 0));
  const findings = joinFindings(
    { values: { handleScv: fitted.scv }, shapes: { handleShape: fitted.shape } },
    absurd > 0 &&
      doubt(
        "assumed",
        `The fit leaves out ${countWords(absurd, "handle time")} of over ${durationWords(longest)}, ` +
          "taking such a record for a call that was never closed.",
      ),
  );
  return { spread: toSpread(fitted), findings };
}

/** The spreads of handle times and of patience, which only a log shows. `plainPatience` takes it as exponential. */
export function fitSpreads(days: HistoryDay[], plainPatience: Estimate | null): Spreads {
  const logs = days.flatMap(({ calls }) => calls ?? []);
  if (logs.length === 0) {
    const findings = joinFindings(
      leaveOut("handleScv", ["calls"], "The spread of handle times needs a call log."),
      leaveOut("patienceScv", ["calls"], "The spread of patience needs a call log."),
    );
    return { handleSpread: toSpread(), patienceSpread: toSpread(), patience: plainPatience, findings };
  }
  const handle = fitHandleTimes(days);
  const fitted = plainPatience && fitPatienceSpread(logs, plainPatience.value);
  const tooFew = `The spread of patience needs the waits of ${LEAST_ABANDONS_FOR_SHAPE} abandoned calls.`;
  return {
    handleSpread: handle.spread,
    patienceSpread: toSpread(fitted),
    patience: fitted?.mean ?? plainPatience,
    findings: joinFindings(
      handle.findings,
      fitted
        ? { values: { patienceScv: fitted.scv }, shapes: { patienceShape: fitted.shape } }
        : leaveOut("patienceScv", [], tooFew),
      fitted &&
        fitted.scv.high > VAGUE_SCV * fitted.scv.value &&
        doubt(
          "assumed",
          "Few callers waited long, so the log cannot show how long the most patient would hold. The patience fits " +
            "waits like these, and may be too short for much longer ones.",
        ),
    ),
  };
}
