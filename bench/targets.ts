import { fileURLToPath } from "node:url";
import { CALLS, timePlans } from "./command.ts";
import { madeUpDay } from "./days.ts";
import type { Section } from "./harness.ts";

const SHIFT_TYPES = fileURLToPath(new URL("shift-types.csv", import.meta.url));
const CONFIDENCE = ["--level-over", "day", "--confidence", "90%"];

/** The whole of `ttga plan`, and of `ttga shifts`, for targets other than a level in every slot. */
export const targets: Section = (report) => {
  const day = madeUpDay(32_000, {});
  return timePlans(report, [
    ["a level over the day", day, [...CALLS, "--level-over", "day"], 4],
    ["a budget of hours", day, [...CALLS, "--staff-hours", "2180"], 6],
    ["shifts on the queue", day, [...CALLS, "--level-over", "day", "--shifts", SHIFT_TYPES], 15],
    ["a confidence of 90%", day, [...CALLS, ...CONFIDENCE], 30],
    ["the same with a forecast error of 6%", day, [...CALLS, ...CONFIDENCE, "--forecast-error", "6%"], 30],
  ]);
};
