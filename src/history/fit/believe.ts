import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import { type Match, SEARCHED } from "./matchReplay.ts";
import type { Estimate } from "./types.ts";
import { countWords, durationWords, percentWords } from "./words.ts";

/** Real centres have given 9 to 24%. */
const HIGH_UNAVAILABLE = 0.4;
/** An interval wider than this leaves a plan's staff open by as much. */
const VAGUE_UNAVAILABLE = 0.2;
/** In handle times. Callers and patients are mostly found to hold on for between half of one and five. */
const USUAL_PATIENCE = { least: 0.05, most: 50 };
/** Fewer give no patience at all, and fewer than `sure` a rough one. */
export const ABANDONS = { least: 10, sure: 50 };

const AGENTS_MEAN = "Check that the agents are the average number on duty for these calls alone";

/** A value that is left out because it cannot be right is a doubt about the whole history, too. */
const refuse = (name: "unavailable" | "patience", text: string, why: string): Findings =>
  joinFindings(leaveOut(name, [], text), doubt("unbelievable", why));

/** `matched` is the title of the figure that the replay had to give. */
export function judgeUnavailable({ unavailable, isSolved }: Match, matched: string): Findings {
  const { value, low, high } = unavailable;
  if (!isSolved) {
    const { least, most } = SEARCHED.unavailable;
    return refuse(
      "unavailable",
      "Unavailable time is left out, because no share of it explains this history.",
      `No share of unavailable time from ${percentWords(least)} to ${percentWords(most)} gives the history's ` +
        `${matched}: the search ended at ${percentWords(value)}. ${AGENTS_MEAN}, and the unit of the handle times.`,
    );
  }
  const figure = `${(100 * value).toFixed(1)}%`;
  if (high < 0) {
    return refuse(
      "unavailable",
      `Unavailable time is left out, because it comes out at ${figure}, which is below 0.`,
      `The history's ${matched} would take ${percentWords(-value)} more agents than it names. Others may have ` +
        "helped out, people may hold several contacts at once, or the handle times may include work done later.",
    );
  }
  const kept = {
    value: Math.max(0, value),
    low: Math.max(0, low),
    high: Math.max(value, Math.min(SEARCHED.unavailable.most, high)),
  };
  return joinFindings(
    { values: { unavailable: kept } },
    value < 0 && doubt("assumed", `Unavailable time comes out at ${figure}, within chance of 0, and is given as 0.`),
    value > HIGH_UNAVAILABLE &&
      doubt("unbelievable", `Unavailable time comes out at ${figure}, which is very high. ${AGENTS_MEAN}.`),
    kept.high - kept.low > VAGUE_UNAVAILABLE &&
      doubt(
        "short",
        `This history says little about unavailable time: it could be anything from ${percentWords(kept.low)} to ` +
          `${percentWords(kept.high)}.`,
      ),
  );
}

/** `handleTime` is the usual one, or 0 where there is none. */
export function judgePatience(patience: Estimate, abandoned: number, handleTime: number): Findings {
  const { value } = patience;
  const figure = `Patience comes out at ${durationWords(value)}`;
  const advice = "Check that the abandoned calls are all those, and only those, who gave up in the queue.";
  if (value < SEARCHED.patience.least || value > SEARCHED.patience.most) {
    return refuse("patience", "Patience is left out, because it is not believable.", `${figure}. ${advice}`);
  }
  const isOdd = value < USUAL_PATIENCE.least * handleTime || value > USUAL_PATIENCE.most * handleTime;
  return joinFindings(
    { values: { patience } },
    handleTime > 0 &&
      isOdd &&
      doubt("unbelievable", `${figure}, which is odd beside a handle time of ${durationWords(handleTime)}. ${advice}`),
    abandoned < ABANDONS.sure &&
      doubt("short", `Patience rests on only ${countWords(abandoned, "abandoned call")}, so it is a rough figure.`),
  );
}
