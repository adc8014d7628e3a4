import { proveFit } from "../src/history/fit/backtest.ts";
import { sum } from "../src/model/sums.ts";
import { DEFAULT_SETTINGS } from "../src/model/settings.ts";
import { planStaff } from "../src/planning/plan.ts";
import { madeUpDay } from "./days.ts";
import { bestSeconds, figure, type Section } from "./harness.ts";
import { makeUpHistory, SMALL_CENTRE } from "./madeUpHistory.ts";
import { simpySeconds } from "./simpy.ts";

const WORKING_DAYS = 19;
const TRIES = 3;

/** All that `ttga fit` works out for a month at a small centre, in units of SimPy playing a large day once. */
export const history: Section = async (report) => {
  const day = madeUpDay(32_000, {});
  const staff = planStaff(day, 0.8, DEFAULT_SETTINGS);
  // Uneven, as real centres are, since that takes a second search.
  const centre = { ...SMALL_CENTRE, unevenness: 0.3 };
  for (const form of ["report", "log"] as const) {
    const month = makeUpHistory(centre, WORKING_DAYS, 1, form);
    const calls = sum(month.days.map(({ offered }) => sum(offered)));
    const ours = await bestSeconds(() => proveFit(month, { targetWait: centre.targetWait, seed: 1 }), TRIES);
    const simpyDay = Math.min(...Array.from({ length: TRIES }, () => simpySeconds(day, staff, 1)));
    report({
      name: `Fitting and back-testing a month's ${form}, in SimPy days`,
      value: ours / simpyDay,
      atMost: 20,
      detail: `${figure(ours)} s for ${figure(calls)} calls; a SimPy day is ${figure(simpyDay)} s`,
    });
  }
};
