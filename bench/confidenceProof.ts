// `npx tsx bench/confidenceProof.ts HISTORY [holidays]` plans each of a history's last days from the days before it, and
// plays the calls that really came against the plan.
import { readFileSync } from "node:fs";
import { drawKnownCalls } from "../src/evaluation/replay/knownCalls.ts";
import { replay } from "../src/evaluation/replay/replay.ts";
import { Random } from "../src/evaluation/simulation/random.ts";
import { mean } from "../src/history/fit/statistics.ts";
import { dateText } from "../src/history/forecast/dates.ts";
import { forecastDays } from "../src/history/forecast/forecast.ts";
import { readHistoryFile } from "../src/input/history/historyFile.ts";
import type { HistoryDay } from "../src/model/history.ts";
import { DAY_SECONDS, type Scenario, scenarioOf } from "../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../src/model/settings.ts";
import { sum } from "../src/model/sums.ts";
import { planStaff } from "../src/planning/plan.ts";
import { percentText } from "../src/report/wording.ts";
import { QUEUE } from "./days.ts";

const DAYS = 40;
const LEVEL = 0.8;
/** A history has only counts, so each day is played this often, with other moments, handle times and patience. */
const REPLAYS = 50;
const PLANS = [
  { name: "Day target", confidence: null, hasErrors: false },
  { name: "90% confidence, no forecast error", confidence: 0.9, hasErrors: false },
  { name: "90% confidence, measured errors", confidence: 0.9, hasErrors: true },
];

const [fileName, holidayList] = process.argv.slice(2);
if (!fileName) throw new Error("Give a history file, and perhaps its holidays, as in 2026-04-03,2026-04-06.");
const holidays = holidayList?.split(",").map((date) => Date.parse(date) / 1000 / DAY_SECONDS);
const { history } = await readHistoryFile(readFileSync(fileName), { fileName });
const { slotSeconds } = history;
const openDays = history.days.filter(({ offered }) => offered.some(Boolean));
if (openDays.length <= DAYS) throw new Error(`The history needs more than ${DAYS} open days.`);

/** The day as it was foreseen the evening before, on the slots of the history's own day. */
function foresee({ date, offered }: HistoryDay): Scenario {
  const before = { ...history, days: history.days.filter((day) => day.date < date) };
  const { days, errors } = forecastDays(before, { days: 1, from: date, holidays });
  const [day] = days;
  if (day.date !== date) throw new Error(`The forecast takes the centre to be shut on ${dateText(date)}.`);
  const first = (day.opensAt - history.opensAt) / slotSeconds;
  return scenarioOf({
    ...QUEUE,
    slotSeconds,
    arrivals: offered.map((_, slot) => day.arrivals[slot - first] ?? 0),
    forecastError: errors.forecastError?.value ?? 0,
    slotError: errors.slotError?.value ?? 0,
  });
}

/** Each plan's level in each replay. The real counts hold their chance already, so exactly that many calls come. */
function playRealDay({ date, offered }: HistoryDay, plans: number[][]): number[][] {
  const real = { ...scenarioOf({ ...QUEUE, slotSeconds, arrivals: offered }), unevenness: 0 };
  const untimed = offered.map(() => ({ calls: 0, mean: 0 }));
  const replays = Array.from({ length: REPLAYS }, (_, run) => {
    const calls = drawKnownCalls(real, untimed, 1, new Random().reseed(1, run, -2, date));
    return plans.map((staff) => 1 - sum(replay(real, staff, calls, 1).map(({ late }) => late)) / sum(offered));
  });
  return plans.map((_, plan) => replays.map((levels) => levels[plan]));
}

const results = openDays.slice(-DAYS).map((day) => {
  const foreseen = foresee(day);
  const plans = PLANS.map(({ confidence, hasErrors }) =>
    planStaff(hasErrors ? foreseen : { ...foreseen, forecastError: 0, slotError: 0 }, LEVEL, {
      ...DEFAULT_SETTINGS,
      levelOver: "day",
      confidence,
    }),
  );
  const outcomes = playRealDay(day, plans).map((levels, plan) => ({
    held: mean(levels.map((level) => Number(level >= LEVEL))),
    level: mean(levels),
    hours: (sum(plans[plan]) * slotSeconds) / 3600,
  }));
  console.log(
    `${dateText(day.date)}: ${percentText(sum(day.offered) / sum(foreseen.arrivals))} of the forecast came;`,
    `errors ${percentText(foreseen.forecastError)} and ${percentText(foreseen.slotError)};`,
    `levels ${outcomes.map(({ level }) => percentText(level)).join(", ")}`,
  );
  return outcomes;
});

const rows = PLANS.map(({ name }, plan) => {
  const days = results.map((outcomes) => outcomes[plan]);
  return {
    Plan: name,
    "Days held": percentText(mean(days.map(({ held }) => held))),
    "Held in most replays": `${days.filter(({ held }) => held > 0.5).length} of ${days.length}`,
    "Mean level": percentText(mean(days.map(({ level }) => level))),
    "Worst day": percentText(Math.min(...days.map(({ level }) => level))),
    "Hours a day": Math.round(mean(days.map(({ hours }) => hours))),
  };
});
console.table(rows);
