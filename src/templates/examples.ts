import { clockText } from "../model/calendar.ts";
import { DAY_SECONDS } from "../model/scenario.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { TemplateId } from "./catalogue.ts";
import type { PlanContent } from "./content.ts";

type Example = Omit<PlanContent, "title" | "origin" | "roster" | "bySlot">;

const HOUR = 3600;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** Starts and lengths are hours. A break starts from three to five hours into the shift. */
function shift(
  name: string,
  [first, last]: number[],
  hours: number,
  breakMinutes: number,
  cost: number,
  maxPeople = Infinity,
): ShiftType {
  const [breakEarliest, breakLatest] = breakMinutes > 0 ? [3 * HOUR, 5 * HOUR] : [0, 0];
  const times = { firstStart: first * HOUR, lastStart: last * HOUR, length: hours * HOUR };
  return { name, ...times, breakLength: breakMinutes * 60, breakEarliest, breakLatest, cost, maxPeople };
}

/** Each day's first hour, and its arrivals by the hour from then on. */
function listWeek(days: [firstHour: number, arrivals: number[]][]): Pick<Example, "starts" | "arrivals"> {
  return {
    starts: days.flatMap(([first, hours], day) =>
      hours.map((_, hour) => `${WEEKDAYS[day]} ${clockText((first + hour) * HOUR)}`),
    ),
    arrivals: days.flatMap(([, arrivals]) => arrivals),
  };
}

const HALF_HOURLY_CALLS = [
  10, 15, 26, 38, 54, 65, 71, 73, 70, 66, 61, 58, 60, 63, 65, 64, 60, 56, 50, 45, 39, 33, 28, 23, 19, 15, 12, 9,
];

/** A support line, whose calls are long enough to run on from one half-hour into the next. */
const CALL_CENTRE_DAY: Example = {
  serviceLevel: 0.8,
  targetWait: 60,
  handleTime: 720,
  patience: 480,
  options: { shrinkage: 0.15 },
  shiftTypes: [
    shift("Early", [7, 9.5], 8, 30, 150),
    shift("Late", [11.5, 13], 8, 30, 160),
    shift("Part time", [8, 17], 4, 0, 88, 15),
  ],
  starts: HALF_HOURLY_CALLS.map((_, slot) => ((7 + slot / 2) * HOUR) / DAY_SECONDS),
  arrivals: HALF_HOURLY_CALLS,
};

const HOURLY_PATIENTS = [
  4.2, 3.4, 2.8, 2.4, 2.2, 2.3, 2.9, 4.1, 6, 8.1, 9.6, 10.3, 10.2, 9.8, 9.5, 9.3, 9.4, 9.6, 9.7, 9.3, 8.5, 7.5, 6.3,
  5.2,
];

const EMERGENCY_WEEK: Example = {
  serviceLevel: 0.9,
  targetWait: 30 * 60,
  handleTime: HOUR,
  patience: 4 * HOUR,
  options: { shrinkage: 0.1 },
  shiftTypes: [
    shift("Early", [7, 9], 8, 60, 280),
    shift("Middle", [10, 13], 8, 60, 280),
    shift("Late", [14, 16], 8, 60, 300),
    { ...shift("Night", [22, 23], 9, 60, 400), breakLatest: 6 * HOUR },
    shift("Twilight", [17, 19], 6, 0, 270, 4),
  ],
  ...listWeek(
    [1.14, 1.03, 0.99, 0.98, 1, 0.92, 0.95].map((share) => [
      0,
      HOURLY_PATIENTS.map((patients) => Math.round(patients * share * 10) / 10),
    ]),
  ),
};

const HOURLY_CALLS = [70, 128, 160, 156, 138, 134, 142, 132, 112, 88, 62, 40];

const WEEK_OF_DAYS: Example = {
  serviceLevel: 0.8,
  targetWait: 30,
  handleTime: 330,
  patience: 240,
  options: { shrinkage: 0.15 },
  shiftTypes: [
    shift("Full day", [8, 12], 8, 60, 140),
    shift("Short day", [8, 15], 5, 0, 105),
    shift("Part time", [8, 16], 4, 0, 88, 8),
  ],
  ...listWeek([
    ...[1.2, 1.05, 1, 0.97, 0.92].map((share): [number, number[]] => [
      8,
      HOURLY_CALLS.map((calls) => Math.round(calls * share)),
    ]),
    [9, [52, 84, 90, 78, 66, 58, 48, 36]],
    [10, [38, 52, 50, 44, 36, 28]],
  ]),
};

/** The made-up numbers that each template starts with. */
export const EXAMPLES: Record<TemplateId, Example> = {
  "call-centre-day": CALL_CENTRE_DAY,
  "emergency-week": EMERGENCY_WEEK,
  "week-of-days": WEEK_OF_DAYS,
};
