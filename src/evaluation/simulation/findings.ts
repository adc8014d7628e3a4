import type { Findings } from "../../model/measures.ts";
import type { Scenario } from "../../model/scenario.ts";
import { meanEstimate } from "./intervals.ts";
import type { StaffedStretch } from "./stretchPlayer.ts";
import { CLOSING_SUMS, closingAt, perRun, ROW_LENGTH, SUMS } from "./tally.ts";
import type { Tally } from "./types.ts";

export function readFindings({ arrivals }: Scenario, stretches: StaffedStretch[], tally: Tally): Findings {
  const { sums, runs } = tally;
  const { unbounded } = stretches[0].warmUp;
  const bySlot = (numerator: number, denominator: number, ifNobody: number, ifUnbounded: number): number[] =>
    arrivals.map((expected, slot) => {
      if (expected === 0) return ifNobody;
      if (unbounded) return ifUnbounded;
      const counted = sums[slot * ROW_LENGTH + denominator];
      return counted > 0 ? sums[slot * ROW_LENGTH + numerator] / counted : 0;
    });
  const findings: Findings = {
    asa: bySlot(SUMS.answeredWait, SUMS.answered, 0, Infinity),
    offeredLevel: bySlot(SUMS.answeredInTime, SUMS.arrivals, 1, 0),
    waitingAtClosing: arrivals.map(() => 0),
    waitingAtClosingError: arrivals.map(() => 0),
    inHandAtClosing: arrivals.map(() => 0),
  };
  const closings = stretches.flatMap((stretch) => stretch.closings.map((slot) => stretch.from + slot));
  closings.forEach((slot, closing) => {
    const at = closingAt(sums, closing);
    const waiting = meanEstimate(perRun(tally, at + CLOSING_SUMS.waiting), 0);
    findings.waitingAtClosing[slot] = unbounded ? Infinity : waiting.value;
    findings.waitingAtClosingError[slot] = unbounded ? 0 : waiting.standardError;
    findings.inHandAtClosing[slot] = sums[at + CLOSING_SUMS.inHand] / runs;
  });
  return findings;
}
