import type { CellValue } from "../model/grid.ts";
import type { TimeUnit } from "./labels.ts";

/** The made-up numbers that a template starts with. Times are in `unit`. */
export interface Example {
  unit: TimeUnit;
  serviceLevel: number;
  targetWait: number;
  handleTime: number;
  patience: number;
  shrinkage: number;
  /** Name, first and last start in hours of the day, hours, break minutes, the break's window, cost and cap. */
  shiftTypes: [string, number, number, ...CellValue[]][];
  firstHour: number;
  slotMinutes: number;
  /** For each day. null where it is closed. */
  arrivals: (number | null)[][];
}

export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export const CALL_CENTRE_DAY: Example = {
  unit: "seconds",
  serviceLevel: 0.8,
  targetWait: 20,
  handleTime: 270,
  patience: 180,
  shrinkage: 0.15,
  shiftTypes: [
    ["Early", 7, 9.5, 8, 30, 3, 5, 150, null],
    ["Late", 11.5, 13, 8, 30, 3, 5, 160, null],
    ["Part time", 8, 17, 4, null, null, null, 88, 15],
  ],
  firstHour: 7,
  slotMinutes: 30,
  arrivals: [
    [
      24, 38, 66, 95, 134, 162, 178, 183, 176, 165, 152, 146, 150, 158, 163, 160, 151, 140, 126, 112, 97, 83, 70, 58,
      47, 38, 30, 22,
    ],
  ],
};

const HOURLY_PATIENTS = [
  4.2, 3.4, 2.8, 2.4, 2.2, 2.3, 2.9, 4.1, 6, 8.1, 9.6, 10.3, 10.2, 9.8, 9.5, 9.3, 9.4, 9.6, 9.7, 9.3, 8.5, 7.5, 6.3,
  5.2,
];

export const EMERGENCY_WEEK: Example = {
  unit: "minutes",
  serviceLevel: 0.9,
  targetWait: 30,
  handleTime: 60,
  patience: 240,
  shrinkage: 0.1,
  shiftTypes: [
    ["Early", 7, 9, 8, 60, 3, 5, 280, null],
    ["Middle", 10, 13, 8, 60, 3, 5, 280, null],
    ["Late", 14, 16, 8, 60, 3, 5, 300, null],
    ["Night", 22, 23, 9, 60, 3, 6, 400, null],
    ["Twilight", 17, 19, 6, null, null, null, 270, 4],
  ],
  firstHour: 0,
  slotMinutes: 60,
  arrivals: [1.14, 1.03, 0.99, 0.98, 1, 0.92, 0.95].map((share) =>
    HOURLY_PATIENTS.map((patients) => Math.round(patients * share * 10) / 10),
  ),
};

const HOURLY_CALLS = [70, 128, 160, 156, 138, 134, 142, 132, 112, 88, 62, 40];

export const WEEK_OF_DAYS: Example = {
  unit: "seconds",
  serviceLevel: 0.8,
  targetWait: 30,
  handleTime: 330,
  patience: 240,
  shrinkage: 0.15,
  shiftTypes: [
    ["Full day", 8, 12, 8, 60, 3, 5, 140, null],
    ["Short day", 8, 15, 5, null, null, null, 105, null],
    ["Part time", 8, 16, 4, null, null, null, 88, 8],
  ],
  firstHour: 8,
  slotMinutes: 60,
  arrivals: [
    ...[1.2, 1.05, 1, 0.97, 0.92].map((share) => HOURLY_CALLS.map((calls) => Math.round(calls * share))),
    [null, 52, 84, 90, 78, 66, 58, 48, 36, null, null, null],
    [null, null, 38, 52, 50, 44, 36, 28, null, null, null, null],
  ],
};
