// `npx tsx bench/historyCoverage.ts [histories]` counts how often the fit's 95% intervals cover known values.
import { chooseDays } from "../src/history/fit/chooseDays.ts";
import { fitQueue } from "../src/history/fit/fitQueue.ts";
import { mean } from "../src/history/fit/statistics.ts";
import { figure } from "./harness.ts";
import { HOSPITAL, LARGE_CENTRE, type MadeUpCentre, makeUpHistory, SMALL_CENTRE } from "./madeUpHistory.ts";

const LOGNORMAL = { shape: "lognormal", scv: 1.5 } as const;

/** A large centre takes longer to play, so it gets a share of the histories. */
const CASES: [name: string, centre: MadeUpCentre, days: number, form: "report" | "log", share: number][] = [
  ["Small centre", SMALL_CENTRE, 10, "report", 1],
  ["Small centre whose days differ", { ...SMALL_CENTRE, unavailableByDay: 0.02 }, 10, "report", 1],
  ["Small centre, lognormal handle times", { ...SMALL_CENTRE, handleSpread: LOGNORMAL }, 10, "log", 1],
  ["Small centre, 15% uneven by interval", { ...SMALL_CENTRE, unevenness: 0.15 }, 10, "report", 1],
  ["Hospital", HOSPITAL, 28, "report", 1],
  ["Large centre", LARGE_CENTRE, 5, "report", 1 / 4],
  ["Large centre, lognormal handle times", { ...LARGE_CENTRE, handleSpread: LOGNORMAL }, 5, "log", 1 / 4],
];

const histories = Number(process.argv[2] ?? 40);
for (const [name, centre, days, form, share] of CASES) {
  const request = { targetWait: centre.targetWait, seed: 1 };
  const fits = Array.from({ length: Math.ceil(histories * share) }, (_, index) => {
    const history = makeUpHistory(centre, days, 2001 + index, form);
    return fitQueue(history, chooseDays(history, request), request);
  });
  console.log(`${name}: ${days} days as a ${form}`);
  const truths = { ...centre, handleScv: centre.handleSpread?.scv ?? 1, patienceScv: 1 };
  for (const value of ["unavailable", "patience", "handleScv", "patienceScv"] as const) {
    const [truth, found] = [truths[value], fits.flatMap(({ values }) => values[value] ?? [])];
    if (found.length === 0) continue;
    const covered = found.filter(({ low, high }) => low <= truth && truth <= high).length;
    const average = figure(mean(found.map((estimate) => estimate.value)));
    console.log(`  ${value}: ${figure(truth)}, fitted ${average} on average, covered in ${covered} of ${fits.length}`);
  }
}
