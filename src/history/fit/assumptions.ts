import type { History } from "../../model/history.ts";
import type { ChosenDays } from "./chooseDays.ts";
import { doubt, type Findings, joinFindings } from "./findings.ts";
import { hasColumn, type LevelRule, type PastDay } from "./pastDays.ts";
import type { FitRequest } from "./types.ts";
import { countWords, dateWords, durationWords } from "./words.ts";

/** A working week, so that each weekday has its say. */
const ENOUGH_DAYS = 5;

export function noteLength({ sound, recent }: ChosenDays): Findings {
  const days = countWords(recent.length, "day");
  return joinFindings(
    recent.length < ENOUGH_DAYS &&
      doubt("short", `The fit rests on only ${days}. It takes ${ENOUGH_DAYS} to be trusted, and 10 to be tested well.`),
    recent.length < sound.length &&
      doubt(
        "assumed",
        `The fit uses the latest ${days} of ${sound.length}, from ${dateWords(recent[0].date)}, as the best guide to ` +
          "how the centre works now.",
      ),
  );
}

/** What a replay had to take on trust. */
export function noteAssumptions(
  history: History,
  request: FitRequest,
  level: LevelRule | null,
  days: PastDay[],
): Findings {
  const isReport = !history.days.some((day) => day.calls);
  const mended = days.flatMap(({ date, slots }) => slots.filter((slot) => slot.isMended).map(() => date));
  return joinFindings(
    level &&
      isReport &&
      (request.reportWait ?? history.levelWait) === null &&
      doubt(
        "assumed",
        `The report does not say which wait its level counts, so it is taken to be your ${durationWords(level.wait)}. ` +
          "If it is another, give that as the report's wait.",
      ),
    level &&
      isReport &&
      !hasColumn(history.days, "answeredInTime") &&
      (request.reportBasis ?? history.levelBasis) === null &&
      doubt(
        "assumed",
        "The report's level is taken to be a share of all calls offered. If it leaves out abandoned calls, give the " +
          "report's basis.",
      ),
    history.agentsInferred &&
      doubt(
        "assumed",
        "Agents are counted from the calls that they took. That misses time on duty before a first call, after a last " +
          "one and in long pauses, so count such time as shrinkage.",
      ),
    mended.length > 0 &&
      doubt(
        "assumed",
        `The usual AHT stands in for an impossible one in ${countWords(mended.length, "interval")}, first on ` +
          `${dateWords(mended[0])}.`,
      ),
  );
}
