import { CALLS, timePlans } from "./command.ts";
import { madeUpDay } from "./days.ts";
import type { Section } from "./harness.ts";

/** The whole of `ttga plan` for targets other than a level in every slot. */
export const targets: Section = (report) => {
  const day = madeUpDay(32_000, {});
  return timePlans(report, [
    ["a level over the day", day, [...CALLS, "--level-over", "day"], 4],
    ["a budget of hours", day, [...CALLS, "--staff-hours", "2180"], 6],
  ]);
};
