import type { History, HistoryDay } from "../../model/history.ts";
import { weekday } from "../forecast/dates.ts";
import { measureForecastErrors } from "../forecast/errors.ts";
import type { ForecastErrors } from "../forecast/types.ts";
import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import type { Estimate, Fit, FitRequest } from "./types.ts";
import { addUnevenness } from "./unevenness.ts";
import { percentWords } from "./words.ts";

const ERRORS = {
  forecastError: { title: "The forecast's error by day", most: 0.5 },
  slotError: { title: "The slot error", most: 1 },
};
/** An error with a wider interval is called rough. It is still nearer the truth than none at all. */
const VAGUE = 0.3;

/** In two weeks of open days a trial forecast rests on one such weekday, and errs more than a real one would. */
function isLongEnough(days: HistoryDay[]): boolean {
  const dates = days.filter(({ offered }) => offered.some(Boolean)).map(({ date }) => date);
  return dates.length > 2 * new Set(dates.map(weekday)).size;
}

function judgeError(name: keyof typeof ERRORS, error?: Estimate): Findings {
  const { title, most } = ERRORS[name];
  if (!error) return leaveOut(name, [], `${title} needs more than two weeks of history.`);
  if (error.value > most) {
    const figure = `${percentWords(error.value)}, beyond the ${percentWords(most)} that a plan can allow for`;
    return leaveOut(name, [], `${title} is left out, because it comes out at ${figure}.`);
  }
  const range = `${percentWords(error.low)} to ${percentWords(error.high)}`;
  return joinFindings(
    { values: { [name]: error } },
    error.high - error.low > VAGUE &&
      doubt("assumed", `${title} is a rough figure: it could be anything from ${range}. More weeks will narrow that.`),
  );
}

/** The errors that a plan on this history's forecast should allow for. */
export function fitForecastErrors(history: History, { holidays }: FitRequest, { setAside, unevenness }: Fit): Findings {
  const days = history.days.filter(({ date }) => !setAside.some((faulty) => faulty.date === date));
  const errors: ForecastErrors = isLongEnough(days) ? measureForecastErrors({ ...history, days }, { holidays }) : {};
  const withinDay = judgeError("slotError", errors.slotError && addUnevenness(errors.slotError, unevenness));
  return joinFindings(
    judgeError("forecastError", errors.forecastError),
    withinDay,
    withinDay.values && unevenness
      ? doubt(
          "assumed",
          `The agents get through more work in some intervals than in others, by about ${percentWords(unevenness)}. ` +
            "The slot error includes that.",
        )
      : null,
  );
}
