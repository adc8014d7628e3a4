import { sumOf } from "./planning/support.ts";

const times = (count: number, value: number) => new Array<number>(count).fill(value);
const between = (least: number, most: number) => (staff: number[]) => {
  expect(sumOf(staff)).toBeGreaterThanOrEqual(least);
  expect(sumOf(staff)).toBeLessThanOrEqual(most);
};

/** What cells, pane and command each show of an hourly plan. `cautions` are in their words. */
export interface Shown {
  staff: number[];
  holds: boolean;
  cautions: string;
  meanWait: unknown[];
}

interface WrongPlan {
  name: string;
  arrivals: number[];
  handleTime: number;
  targetWait: number;
  level: number;
  patience?: number;
  shrinkage?: number;
  /** The people in every slot, where a given plan is judged. */
  ownStaff?: number;
  expectRight(shown: Shown): void;
}

const flat =
  (least: number, most: number, peak: number) =>
  ({ staff, holds, cautions }: Shown) => {
    between(least, most)(staff);
    expect(Math.max(...staff)).toBeLessThanOrEqual(peak);
    expect([holds, cautions]).toEqual([true, ""]);
  };

/** Inputs whose plans once looked right and were not, with bounds on the right answers that were found independently. */
export const WRONG_PLANS: WrongPlan[] = [
  {
    name: "forty hours of e-mail get about forty staff hours",
    ...{ arrivals: times(8, 60), handleTime: 300, targetWait: 86_400, level: 90 },
    expectRight: flat(39, 45, 7),
  },
  {
    name: "five hundred hours of back-office work get about five hundred",
    arrivals: [212, 266, 312, 346, 364, 364, 346, 312, 266, 212],
    ...{ handleTime: 600, targetWait: 86_400, level: 90 },
    expectRight: flat(485, 515, 56),
  },
  {
    name: "a burst is spread over its wait",
    ...{ arrivals: [500, ...times(7, 0)], handleTime: 300, targetWait: 10_800, level: 90 },
    // Nine in ten of its 41.7 hours of work must be started in time.
    expectRight: flat(37, 48, 13),
  },
  {
    name: "a plan under which three in four give up is cautioned against",
    ...{ arrivals: times(12, 100), handleTime: 300, targetWait: 600, level: 80, patience: 180 },
    expectRight({ staff, holds, cautions }) {
      expect([staff, holds]).toEqual([times(12, 2), true]);
      expect(cautions).toMatch(/would give up[^]*phone system would report/);
    },
  },
  {
    name: "shrinkage is rounded once",
    ...{ arrivals: [2, 4, 8, 12, 8, 4, 2, 1], handleTime: 300, targetWait: 20, level: 80, patience: 180, shrinkage: 5 },
    expectRight: ({ staff, holds }) => expect([sumOf(staff), holds]).toEqual([14, true]),
  },
  {
    name: "a fraction of a person at closing leaves no wait unbounded",
    ...{ arrivals: times(8, 2), handleTime: 300, targetWait: 20, level: 70, shrinkage: 5, ownStaff: 1 },
    expectRight({ meanWait }) {
      expect(meanWait.length).toBeGreaterThan(0);
      expect(meanWait.filter((wait) => !(typeof wait === "number" && wait > 0 && wait < 600))).toEqual([]);
    },
  },
];

/** Monday to Friday round the clock. Three people keep up, until a rush late on Friday leaves a line of many hours. */
export const WORKING_WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri"].flatMap((day) =>
  Array.from({ length: 24 }, (_, hour) => ({ day, hour, arrivals: day === "Fri" && hour === 23 ? 200 : 6, staff: 3 })),
);

/** Erlang C gives 1.3% for that load, and a Monday behind Friday's line nearly 100%. */
export function expectMondayToStartEmpty(firstTpod: unknown, reading: string): void {
  expect(firstTpod).toBeGreaterThan(0);
  expect(firstTpod).toBeLessThan(0.02);
  expect(reading).toMatch(/starts (empty|with nobody waiting)/i);
}
