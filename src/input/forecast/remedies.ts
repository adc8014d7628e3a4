import { weightedMean } from "../../model/sums.ts";
import { problemIn, type ChoiceKey, type Problem, type ReadChoices } from "../options/choices.ts";
import { holdsIndex, movesWith } from "../tables/figures.ts";
import { isDurationRole, saysMeasure } from "../tables/headerWords.ts";
import type { Table } from "../tables/table.ts";
import type { Columns } from "./columns/columns.ts";
import { isCountOf } from "./columns/handleColumns.ts";
import type { Forecast, HandleTimeProblem } from "./forecastTypes.ts";

/** A forecast with the columns that it was read from. */
export interface Trial {
  table: Table;
  columns: Columns;
  forecast: Omit<Forecast, "warnings">;
  /** Its figures were shares, and have been turned into arrivals. */
  hasShares: boolean;
}

/** Each trial reads the whole table again, so a large one gets few, and the remedies beyond them are offered untried. */
const MOST_TRIALS = { count: 40, cells: 600_000 };
/** From a short call to a stay on a ward. */
const LIKELY_SECONDS = { least: 10, most: 30 * 86_400 };

function hasSoundArrivals({ table, columns, hasShares }: Trial): boolean {
  return columns.series[0].arrivals.every((column) => {
    const { role, subject } = table.headers[column];
    const isOther = isDurationRole(role) || role === "staff" || role === "required" || saysMeasure(subject);
    return hasShares || role === "arrivals" || !(isOther || holdsIndex(table, column));
  });
}

const meanHandleTime = ({ forecast }: Trial): number =>
  weightedMean(forecast.handleTime?.seconds ?? [], forecast.arrivals ?? []);

function hasSoundHandleTimes(trial: Trial): boolean {
  const { table, columns, forecast } = trial;
  const [{ arrivals, handleTime }] = columns.series;
  if (!forecast.handleTime || !forecast.arrivals) return false;
  const { seconds } = forecast.handleTime;
  const mean = meanHandleTime(trial);
  if (handleTime.some((column) => isCountOf(table, table.headers[column], arrivals))) return false;
  return mean >= LIKELY_SECONDS.least && mean <= LIKELY_SECONDS.most && !movesWith(seconds, forecast.arrivals);
}

/** Returns a function that strikes from a problem the remedies that, once followed, would not give a sound reading. */
export function remedyChecker(
  read: (choices: ReadChoices) => Trial,
  choices: ReadChoices,
  cells: number,
): (problem: Problem, aboutHandleTimes?: boolean) => HandleTimeProblem {
  let trials = Math.min(MOST_TRIALS.count, Math.floor(MOST_TRIALS.cells / cells));
  return ({ reason, questions }, aboutHandleTimes = false) => {
    const obstacles = new Set<string>();
    const meanByUnit: Record<string, number> = {};
    // A remedy that leads to a question on something else is a step on the way.
    const leadsOn = (choice: ChoiceKey, next: Problem): boolean =>
      next.reason !== reason && next.questions.some((other) => other.choice !== choice || choice === "only");
    const isSound = (choice: ChoiceKey, value: string): boolean => {
      if (trials-- <= 0) return true;
      try {
        const trial = read({ ...choices, [choice]: value });
        const next = trial.forecast.handleTimeProblem;
        if (choice === "decimal" && aboutHandleTimes) return hasSoundHandleTimes(trial);
        if (!choice.startsWith("handleTime")) return choice === "dailyVolume" || hasSoundArrivals(trial);
        if (choice === "handleTimeUnit") meanByUnit[value] = meanHandleTime(trial);
        return next ? leadsOn(choice, next) : hasSoundHandleTimes(trial);
      } catch (error) {
        const next = problemIn(error);
        if (!choice.endsWith("Column") && next.reason !== reason) obstacles.add(next.reason);
        return leadsOn(choice, next);
      }
    };
    const kept = questions.map(({ choice, candidates }) => ({
      choice,
      candidates: candidates.filter(({ value }) => isSound(choice, value)),
    }));
    const isBlocked = obstacles.size > 0 && kept.every(({ candidates }) => candidates.length === 0);
    return {
      reason: isBlocked ? `${reason} Mend this first: ${[...obstacles][0]}` : reason,
      questions: kept,
      meanByUnit,
    };
  };
}
