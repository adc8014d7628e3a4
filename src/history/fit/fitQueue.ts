import type { History } from "../../model/history.ts";
import type { OnProgress } from "../../model/progress.ts";
import { noteAssumptions, noteLength } from "./assumptions.ts";
import type { ChosenDays } from "./chooseDays.ts";
import { doubt, joinFindings, leaveOut } from "./findings.ts";
import { fitBehaviour } from "./fitBehaviour.ts";
import { fitSpreads } from "./fitSpreads.ts";
import { chooseLevelRule, type LevelRule, readPastDays } from "./pastDays.ts";
import { measurePlainPatience } from "./plainPatience.ts";
import type { Queue } from "./replayDays.ts";
import type { Fit, FitRequest } from "./types.ts";

export function describeQueue(
  { slotSeconds }: History,
  level: LevelRule | null,
  { handleSpread, patienceSpread }: Pick<Queue, "handleSpread" | "patienceSpread">,
): Queue {
  return {
    slotSeconds,
    handleSpread,
    patienceSpread,
    targetWait: level?.wait ?? 0,
    levelBasis: level?.basis ?? "offered",
  };
}

/** All that a history says of how its queue works, which is all of a fit but the errors of its forecast. */
export function fitQueue(history: History, chosen: ChosenDays, request: FitRequest, onProgress?: OnProgress): Fit {
  const { recent, setAside } = chosen;
  const level = chooseLevelRule(history, request);
  const about = { setAside, days: recent.map(({ date }) => date), level };
  if (recent.length === 0) {
    const nothing = joinFindings(
      leaveOut("patience", [], "Patience needs a day with calls that is not set aside."),
      leaveOut("unavailable", [], "Unavailable time needs a day with calls that is not set aside."),
      doubt("short", "The history has no day that can be fitted."),
    );
    return { ...nothing, ...about };
  }
  const days = readPastDays(history, recent, request);
  const spreads = fitSpreads(recent, measurePlainPatience(days));
  const queue = describeQueue(history, level, spreads);
  const behaviour = fitBehaviour({ queue, days, fromWaits: spreads.patience, seed: request.seed }, onProgress);
  const found = joinFindings(behaviour, spreads.findings);
  const wasReplayed = found.unfitted.every(({ name, wants }) => name !== "unavailable" || wants.length === 0);
  const hasValues = wasReplayed || Object.keys(found.values).length > 0;
  return {
    ...joinFindings(
      hasValues && noteLength(chosen),
      found,
      wasReplayed && noteAssumptions(history, request, level, days),
    ),
    ...about,
  };
}
