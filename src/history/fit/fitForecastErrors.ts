import type { History } from "../../model/history.ts";
import { measureForecastErrors } from "../forecast/errors.ts";
import type { ForecastErrors } from "../forecast/types.ts";
import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import type { Estimate, Fit, FitRequest } from "./types.ts";
import { addUnevenness } from "./unevenness.ts";
import { percentWords } from "./words.ts";

const ERRORS = {
  forecastError: { title: "The forecast's error by day", most: 0.5 },
  slotError: { title: "The forecast's error within the day", most: 1 },
};
/** Until a weekday has come three times, a trial forecast rests on one such day, and errs more than a real one would. */
const LEAST_SPAN = 14;
/** An error with a wider interval would have a plan pay for what is only a guess. */
const VAGUE = 0.3;

function judgeError(name: keyof typeof ERRORS, error?: Estimate): Findings {
  const { title, most } = ERRORS[name];
  if (!error) return leaveOut(name, [], `${title} needs a longer history.`);
  if (error.value > most) {
    const figure = `${percentWords(error.value)}, beyond the ${percentWords(most)} that a plan can allow for`;
    return leaveOut(name, [], `${title} is left out, because it comes out at ${figure}.`);
  }
  if (error.high - error.low <= VAGUE) return { values: { [name]: error } };
  const range = `${percentWords(error.low)} to ${percentWords(error.high)}`;
  return leaveOut(name, [], `${title} needs a longer history: it could be anything from ${range}.`);
}

/** The errors that a plan on this history's forecast should allow for. */
export function fitForecastErrors(history: History, { holidays }: FitRequest, { setAside, unevenness }: Fit): Findings {
  const days = history.days.filter(({ date }) => !setAside.some((faulty) => faulty.date === date));
  const isLong = days.length > 0 && days[days.length - 1].date - days[0].date >= LEAST_SPAN;
  const errors: ForecastErrors = isLong ? measureForecastErrors({ ...history, days }, { holidays }) : {};
  const withinDay = judgeError("slotError", errors.slotError && addUnevenness(errors.slotError, unevenness));
  return joinFindings(
    judgeError("forecastError", errors.forecastError),
    withinDay,
    withinDay.values && unevenness
      ? doubt(
          "assumed",
          "The centre does worse than an even queue when it is quiet and better when it is busy. The fit allows " +
            `${percentWords(unevenness)} of unevenness between intervals for that, as part of the error within the day.`,
        )
      : null,
  );
}
