import { playPeople } from "../src/evaluation/events/centre.ts";
import { drawPeople } from "../src/evaluation/events/people.ts";
import type { Visit } from "../src/evaluation/events/waitingLine.ts";
import { Random } from "../src/evaluation/simulation/random.ts";
import { normal } from "../src/evaluation/simulation/ziggurat.ts";
import type { Calls, History, HistoryDay } from "../src/model/history.ts";
import { DAY_SECONDS, type Scenario, scenarioOf } from "../src/model/scenario.ts";
import { sum } from "../src/model/sums.ts";

/** A centre whose true values are known. One whose slots fill 24 hours works every day, and any other on weekdays. */
export interface MadeUpCentre extends Partial<Pick<Scenario, "handleSpread" | "patienceSpread" | "forecastError">> {
  slotSeconds: number;
  opensAt: number;
  /** The calls expected in each slot of an average day. */
  arrivals: number[];
  handleTime: number;
  patience: number;
  targetWait: number;
  unavailable: number;
  /** How far one day's `unavailable` strays from the others', as a standard deviation. */
  unavailableByDay?: number;
  /** How far the people available in one slot stray from their mean, as a share of it. */
  unevenness?: number;
  /** Those who take calls beyond the workload, in square roots of it. */
  spare: number;
}

/** One day as it was played. Arrivals count from the start of the day's first slot. */
export interface PlayedDay {
  date: number;
  agents: number[];
  visits: Visit[];
}

/** Monday 2 March 2026. */
const FIRST_DATE = 20_514;
const WEEKDAYS = [1.18, 1.04, 0.98, 0.94, 0.86, 0.9, 0.95];

/** A morning peak, a dip at lunch and a lower peak in the afternoon. */
export function spreadOverDay(calls: number, slots: number): number[] {
  const bump = (at: number, centre: number, width: number): number => Math.exp(-(((at - centre) / width) ** 2));
  const shape = Array.from({ length: slots }, (_, slot) => (slot + 0.5) / slots).map(
    (at) => 0.3 + bump(at, 0.25, 0.17) + 0.8 * bump(at, 0.62, 0.2),
  );
  return shape.map((share) => (calls * share) / sum(shape));
}

/** Plays days in the event simulator, which shares no queueing code with the fit's replay. */
export function playDays(centre: MadeUpCentre, count: number, seed: number): PlayedDay[] {
  const { arrivals, slotSeconds, handleTime, unavailable, unavailableByDay = 0, unevenness, spare } = centre;
  const random = new Random().reseed(seed, 0, 0, 0);
  const daySeconds = arrivals.length * slotSeconds;
  const neverCloses = daySeconds === DAY_SECONDS;
  // A centre that never closes plays one more day first, so that its history does not start empty.
  const plans = Array.from({ length: count + Number(neverCloses) }, (_, index) => {
    const day = neverCloses ? index - 1 : index + 2 * Math.floor(index / 5);
    const expected = arrivals.map((calls) => calls * WEEKDAYS[(day + 7) % 7]);
    const agents = expected.map((calls) => {
      const load = (calls * handleTime) / slotSeconds;
      return Math.max(1, Math.round((load + (spare + 0.25 * normal(random)) * Math.sqrt(load)) / (1 - unavailable)));
    });
    const available = 1 - unavailable - unavailableByDay * normal(random);
    const stray = (): number => (unevenness ? Math.exp(unevenness * normal(random) - unevenness ** 2 / 2) : 1);
    return { date: FIRST_DATE + day, expected, agents, working: agents.map((people) => people * available * stray()) };
  });
  const days = (neverCloses ? [plans] : plans.map((plan) => [plan])).flatMap((stretch) => {
    const scenario = scenarioOf({ ...centre, arrivals: stretch.flatMap(({ expected }) => expected) });
    const working = stretch.flatMap((plan) => plan.working);
    const played = stretch.map(({ date, agents }): PlayedDay => ({ date, agents, visits: [] }));
    for (const visit of playPeople(scenario, working, drawPeople(scenario, 0, random)).visits) {
      const { person } = visit;
      const own = { ...visit, person: { ...person, arrival: person.arrival % daySeconds } };
      played[Math.floor(person.arrival / daySeconds)].visits.push(own);
    }
    return played;
  });
  return days.slice(-count);
}

const isAnswered = ({ state }: Visit): boolean => state === "served";
export const timeInQueue = (visit: Visit): number => (isAnswered(visit) ? visit.wait : visit.person.patience);

function reportDay({ slotSeconds, targetWait }: MadeUpCentre, { date, agents, visits }: PlayedDay): HistoryDay {
  const all = agents.map((): Visit[] => []);
  for (const visit of visits) all[Math.floor(visit.person.arrival / slotSeconds)].push(visit);
  const answered = all.map((own) => own.filter(isAnswered));
  const abandoned = all.map((own) => own.filter((visit) => !isAnswered(visit)));
  const means = (bySlot: Visit[][], value: (visit: Visit) => number): (number | null)[] =>
    bySlot.map((own) => (own.length > 0 ? sum(own.map(value)) / own.length : null));
  return {
    date,
    agents,
    offered: all.map((own) => own.length),
    answered: answered.map((own) => own.length),
    answeredInTime: answered.map((own) => own.filter(({ wait }) => wait <= targetWait).length),
    abandoned: abandoned.map((own) => own.length),
    asa: means(answered, timeInQueue),
    timeToAbandon: means(abandoned, timeInQueue),
    handleTime: means(answered, ({ person }) => person.service),
  };
}

function logCalls({ slotSeconds }: MadeUpCentre, { visits }: PlayedDay): Calls {
  return {
    slot: Uint16Array.from(visits, ({ person }) => Math.floor(person.arrival / slotSeconds)),
    wait: Float32Array.from(visits, (visit) => Math.round(timeInQueue(visit))),
    answered: Uint8Array.from(visits, (visit) => Number(isAnswered(visit))),
    handleTime: Float32Array.from(visits, (visit) => (isAnswered(visit) ? Math.round(visit.person.service) : NaN)),
  };
}

/** A history as it would be read from a full report, or from a log in whole seconds with the true agents. */
export function makeUpHistory(
  centre: MadeUpCentre,
  days: number,
  seed: number,
  form: "report" | "log" = "report",
): History {
  return {
    slotSeconds: centre.slotSeconds,
    opensAt: centre.opensAt,
    days: playDays(centre, days, seed).map((day) => {
      const report = reportDay(centre, day);
      return form === "log" ? { ...report, answeredInTime: undefined, calls: logCalls(centre, day) } : report;
    }),
    levelWait: form === "log" ? null : centre.targetWait,
    levelBasis: null,
    agentsInferred: false,
  };
}

const CALL_CENTRE = { slotSeconds: 1800, opensAt: 8 * 3600, targetWait: 20 };

export const SMALL_CENTRE: MadeUpCentre = {
  ...CALL_CENTRE,
  arrivals: spreadOverDay(1500, 32),
  handleTime: 180,
  patience: 300,
  unavailable: 0.2,
  spare: 0.3,
};

export const LARGE_CENTRE: MadeUpCentre = {
  ...CALL_CENTRE,
  arrivals: spreadOverDay(30_000, 28),
  handleTime: 240,
  patience: 400,
  unavailable: 0.12,
  spare: 0,
};

export const HOSPITAL: MadeUpCentre = {
  slotSeconds: 3600,
  opensAt: 0,
  arrivals: Array.from({ length: 24 }, (_, hour) => 6.5 - 3.5 * Math.cos((2 * Math.PI * (hour - 4)) / 24)),
  handleTime: 7200,
  patience: 14_400,
  targetWait: 1800,
  unavailable: 0.15,
  spare: 0,
};
