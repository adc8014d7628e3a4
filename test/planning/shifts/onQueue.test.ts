import { measureDaysMet } from "../../../src/evaluation/days/daysMet.ts";
import { playEvents } from "../../../src/evaluation/events/playEvents.ts";
import { simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { perf, schedule, shifts, staff } from "../../../src/library/planning.ts";
import type { ShiftTypeRow } from "../../../src/library/requests.ts";
import { scenarioOf } from "../../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { weightedMean } from "../../../src/model/sums.ts";
import { resolveTarget } from "../../../src/model/target.ts";
import type { SolvedSchedule } from "../../../src/planning/shifts/schedule.ts";
import { wordBestService } from "../../../src/report/shiftOutcome.ts";
import { HOUR } from "./support.ts";

const arrivals = [22, 61, 47, 18];
const queue = { arrivals, handleTime: 240, targetWait: 20, patience: 300 };
const slotStarts = ["08:00", "09:00", "10:00", "11:00"];
const typesWith = (long?: number, short?: number): ShiftTypeRow[] => [
  { name: "Long", first_start: "08:00", last_start: "09:00", hours: 3, cost: 50, max_people: long },
  { name: "Short", first_start: "08:00", last_start: "10:00", hours: 2, cost: 38, max_people: short },
];
type Options = NonNullable<Parameters<typeof schedule>[0]["options"]>;
const ask = (options: Options, shiftTypes = typesWith()) =>
  schedule({ ...queue, serviceLevel: 0.8, slotStarts, shiftTypes, options });
const judge = (cover: number[], options: Options = {}) => perf({ ...queue, slotStarts, staff: cover, options });
const overall = (levels: number[]) => weightedMean(levels, arrivals);
const holdsOverDay = (levels: number[]) => overall(levels) >= 0.8 && Math.min(...levels) >= 0.6;

/** Every schedule with up to four people on each of the five shifts. */
const EVERY = Array.from({ length: 5 ** 5 }, (_, code) => {
  const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((digit) => Math.floor(code / 5 ** digit) % 5);
  const [long, short] = [a + b, c + d + e];
  const cover = [a + c, a + b + c + d, a + b + d + e, b + e];
  return { cover, long, short, cost: 50 * long + 38 * short, hours: 3 * long + 2 * short };
});
const known = new Map<string, number[]>();
const levelsOf = (cover: number[]) =>
  known.get(cover.join()) ?? known.set(cover.join(), judge(cover).serviceLevel).get(cover.join())!;
/** Leaves out covers that could not even keep up with the work, to save time. */
const plausible = EVERY.filter(({ cover }) => cover.every((people, slot) => people >= (arrivals[slot] * 240) / HOUR));

function listCoversWithOneFewer({ shifts: rows, cover }: SolvedSchedule): number[][] {
  return rows.map(({ start, end }) =>
    cover.map((people, slot) => people - Number((8 + slot) * HOUR >= start && (8 + slot) * HOUR < end)),
  );
}

test("a day's shifts are the cheapest of all, and the event simulator finds that they hold", async () => {
  const { cost, cover, costBound, onQueue } = await ask({ levelOver: "day" });
  expect(holdsOverDay(levelsOf(cover))).toBe(true);
  expect(plausible.filter((other) => other.cost < cost && holdsOverDay(levelsOf(other.cover)))).toEqual([]);
  expect(costBound / cost).toBeGreaterThan(0.85);
  expect(onQueue).toMatchObject({ aim: "cost", meetsTarget: true });
  const played = playEvents(scenarioOf(queue), cover, { runs: 1500, seed: 1 });
  expect(Math.abs(overall(played.serviceLevel) - onQueue!.level)).toBeLessThan(
    3 * overall(played.standardError.serviceLevel),
  );
});

test.each<[Options, (found: ReturnType<typeof judge>) => boolean]>([
  [{ levelOver: "slot" }, ({ serviceLevel }) => Math.min(...serviceLevel) >= 0.8],
  [{ levelOver: "day", shrinkage: 0.3 }, ({ serviceLevel }) => holdsOverDay(serviceLevel)],
  [{ levelOver: "day", method: "erlang-c" }, ({ serviceLevel }) => holdsOverDay(serviceLevel)],
  [
    { levelOver: "range", maxAbandoned: 0.02 },
    ({ serviceLevel, abandoned }) => holdsOverDay(serviceLevel) && overall(abandoned) <= 0.02,
  ],
  [{ maxAsa: 5 }, ({ serviceLevel, findings }) => Math.min(...serviceLevel) >= 0.8 && Math.max(...findings!.asa) <= 5],
  [
    { levelOver: "day", handleShape: "lognormal", handleScv: 1.5, runs: 300 },
    ({ serviceLevel }) => holdsOverDay(serviceLevel),
  ],
])("with %j the shifts hold, nobody can go, and covering the plan is no cheaper", async (options, holds) => {
  const found = await ask(options);
  expect(holds(judge(found.cover, options))).toBe(true);
  expect(listCoversWithOneFewer(found).filter((cover) => holds(judge(cover, options)))).toEqual([]);
  const required = staff({ ...queue, serviceLevel: 0.8, slotStarts, options });
  const covering = await shifts({ required, slotStarts, shiftTypes: typesWith() });
  if (holds(judge(covering.cover, options))) expect(found.cost).toBeLessThanOrEqual(covering.cost);
});

test("a budget buys the best level of all shifts that keep the floor", async () => {
  const { cover, paidHours } = await ask({ staffHours: 19 });
  const levels = plausible.filter(({ hours }) => hours <= 19).map((other) => levelsOf(other.cover));
  expect(paidHours).toBeLessThanOrEqual(19);
  expect(overall(levelsOf(cover))).toBe(Math.max(...levels.filter((all) => Math.min(...all) >= 0.6).map(overall)));
});

test("too few people give the best level that they can, and the answer says what the target would take", async () => {
  const found = await ask({ levelOver: "day" }, typesWith(3, 2));
  const within = EVERY.filter(({ long, short }) => long === 3 && short === 2).map(({ cover }) => levelsOf(cover));
  const even = within.filter((levels) => Math.min(...levels) >= overall(levels) - 0.2);
  expect(even).not.toEqual([]);
  expect(found.onQueue!.level).toBeGreaterThanOrEqual(Math.max(...even.map(overall)) - 1e-9);
  const enough = await ask({ levelOver: "day" });
  expect(found.onQueue).toMatchObject({
    meetsTarget: false,
    wouldTake: { cost: enough.cost, paidHours: enough.paidHours },
  });
  expect(wordBestService(found).join(" ")).toMatch(/out of reach.*level of \d.*would take \d+ paid hours/);
  expect((await ask({}, typesWith(3, 2))).onQueue?.aim).toBe("service");
});

test("a plain target is met by covering the plan, unless that overfills the seats", async () => {
  const plain = await ask({}, [{ name: "Long", first_start: "08:00", last_start: "09:00", hours: 3 }]);
  expect(plain.onQueue).toBeUndefined();
  const maxStaff = Math.max(...plain.cover) - 1;
  const seated = await ask({ maxStaff }, [{ name: "Long", first_start: "08:00", last_start: "09:00", hours: 3 }]);
  expect(Math.max(...seated.cover)).toBe(maxStaff);
  expect(seated.onQueue!.meetsTarget).toBe(Math.min(...levelsOf(seated.cover)) >= 0.8);
});

test("a day that is short of people leaves the others at their least cost", async () => {
  const [monday] = typesWith();
  const { cover, onQueue, shortfalls } = await schedule({
    ...queue,
    arrivals: [...arrivals, ...arrivals],
    serviceLevel: 0.8,
    slotStarts: ["Fri", "Sat"].flatMap((day) => slotStarts.map((time) => `${day} ${time}`)),
    shiftTypes: [
      ...typesWith().map((type) => ({ ...type, days: "Mon-Fri" })),
      { ...monday, name: "Sat", days: "Sat", max_people: 4 },
    ],
    options: { levelOver: "day" },
  });
  expect(holdsOverDay(levelsOf(cover.slice(0, 4)))).toBe(true);
  expect(cover.slice(0, 4)).toEqual((await ask({ levelOver: "day" })).cover);
  expect([Math.max(...cover.slice(4)), onQueue!.meetsTarget, shortfalls.every(({ slot }) => slot >= 4)]).toEqual([
    4,
    false,
    true,
  ]);
});

test("shifts for a confidence meet the target on that share of fresh days, for no more than covering the plan", async () => {
  const options: Options = { levelOver: "day", confidence: 0.9, runs: 1000 };
  const { cover, cost, onQueue } = await ask(options);
  const scenario = scenarioOf(queue);
  const target = resolveTarget(scenario, 0.8, { ...DEFAULT_SETTINGS, levelOver: "day" });
  const { share } = measureDaysMet(scenario, simulate(scenario, cover, { runs: 3000, seed: 77 }), target);
  expect(share.value).toBeGreaterThan(0.88);
  expect(onQueue!.meetsTarget).toBe(true);
  const required = staff({ ...queue, serviceLevel: 0.8, slotStarts, options });
  expect(cost).toBeLessThanOrEqual((await shifts({ required, slotStarts, shiftTypes: typesWith() })).cost);
});
