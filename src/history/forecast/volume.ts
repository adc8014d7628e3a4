import { sum } from "../../model/sums.ts";
import { datesBetween, isOpen } from "./dates.ts";
import { listEffects } from "./effects.ts";
import { FIRST_EFFECT, LEVEL, SLOPE, SURPRISE, VolumeFilter, type Behaviour, type Observation } from "./filter.ts";
import type { Past } from "./past.ts";

/** The share of a trend that is left after a calendar day, so that it adds at most 100 days of growth. */
const DAMPING = 0.99;
/** The shares of a surprise that may be left on the next open day. */
const CARRIES = [0.1, 0.5, 0.8];
/** After this many open days nothing is left of a surprise. */
const FORGOTTEN = 30;

/** What is known of the volume at the end of one past day, from that day and those before it. */
export interface Outlook {
  /** The mean of the calls on a later date. */
  expectCalls(date: number): number;
  /** On the scale of logs, for a calendar day. */
  slope: number;
  /** How likely it is that there is a trend, and that the day of the month matters. */
  trendChance: number;
  monthChance: number;
}

function listBehaviours(deviation: number, hasMonths: boolean): Behaviour[] {
  const levels = [
    { drift: 0.02, hasTrend: false },
    { drift: 0.2, hasTrend: false },
    { drift: 0.05, hasTrend: true },
  ];
  return [0.65, 1.1, 1.8].flatMap((scale) =>
    CARRIES.flatMap((carry) =>
      levels.flatMap(({ drift, hasTrend }) =>
        (hasMonths ? [false, true] : [false]).map((followsMonth) => ({
          deviation: scale * deviation,
          carry,
          drift: drift * deviation,
          hasTrend,
          followsMonth,
        })),
      ),
    ),
  );
}

/** The filters' states, each weighted by how well it has forecast so far. */
interface Blend {
  state: Float64Array;
  /** For each of the carries, the weighted surprise and its variance. */
  surprises: number[];
  variances: number[];
  trendChance: number;
  monthChance: number;
}

function blendFilters(filters: VolumeFilter[], size: number): Blend {
  const best = Math.max(...filters.map(({ score }) => score));
  const weights = filters.map(({ score }) => Math.exp(score - best));
  const whole = sum(weights);
  const [surprises, variances] = [CARRIES.map(() => 0), CARRIES.map(() => 0)];
  const blend = { state: new Float64Array(size), surprises, variances, trendChance: 0, monthChance: 0 };
  filters.forEach(({ state, behaviour }, index) => {
    const [weight, kind] = [weights[index] / whole, CARRIES.indexOf(behaviour.carry)];
    for (let place = 0; place < state.length; place++) blend.state[place] += weight * state[place];
    surprises[kind] += weight * state[SURPRISE];
    variances[kind] += weight * behaviour.deviation ** 2;
    if (behaviour.hasTrend) blend.trendChance += weight;
    if (behaviour.followsMonth) blend.monthChance += weight;
  });
  return blend;
}

/** Goes through the days once, and gives the outlook at the end of each. */
export function followVolume(past: Past): Outlook[] {
  const { days, open, survey } = past;
  const effects = listEffects(past);
  const described = new Map<number, number[]>();
  const describe = (date: number): number[] => {
    if (!described.has(date)) described.set(date, effects.describe(date));
    return described.get(date)!;
  };
  const countOpenDays = (after: number, date: number): number =>
    1 + datesBetween(after + 1, Math.min(date, after + 2 * FORGOTTEN)).filter((other) => isOpen(open, other)).length;

  const lookAhead = (origin: number, { state, surprises, variances, trendChance, monthChance }: Blend): Outlook => ({
    slope: state[SLOPE],
    trendChance,
    monthChance,
    expectCalls(date) {
      const openDays = countOpenDays(origin, date);
      const growth = (state[SLOPE] * DAMPING * (1 - DAMPING ** (date - origin))) / (1 - DAMPING);
      const calendar = sum(describe(date).map((load, place) => load * state[FIRST_EFFECT + place]));
      // Half the variance of the surprise to come turns the median, which logs give, into the mean.
      const surprise = CARRIES.map(
        (carry, kind) => surprises[kind] * carry ** openDays + (variances[kind] * (1 - carry ** (2 * openDays))) / 2,
      );
      return Math.exp(state[LEVEL] + growth + calendar + sum(surprise));
    },
  });

  const filters = listBehaviours(survey.deviation, effects.monthDeviations.length > 0).map(
    (behaviour) => new VolumeFilter(behaviour, effects, days[0].logVolume),
  );
  return days.map(({ date, logVolume, noise }, index) => {
    const before = days[index - 1]?.date ?? date;
    const observation: Observation = {
      calendarDays: date - before,
      openDays: countOpenDays(before, date),
      step: survey.steps.find((step) => step.date === date)?.size ?? 0,
      loads: [1, 0, 1, ...describe(date)],
      logVolume,
      noise,
    };
    for (const filter of filters) filter.learn(observation);
    return lookAhead(date, blendFilters(filters, observation.loads.length));
  });
}
