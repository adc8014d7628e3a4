import { type OnProgress, roundOf } from "../../model/progress.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { type Gauge, measureExcess } from "./gauges.ts";
import type { PastDay } from "./pastDays.ts";
import { countCalls, prepareReplay, type Queue } from "./replayDays.ts";
import { solve, type Unknown } from "./solve.ts";
import { estimateWithin } from "./statistics.ts";
import type { Estimate } from "./types.ts";
import { type SolveAt, solveUnevenly } from "./unevenness.ts";

/** The search goes below 0, so that a history which needs more agents than it names can say how many. */
export const SEARCHED = { unavailable: { least: -1, most: 0.9 }, patience: { least: 1, most: 30 * 86_400 } };

/** A replay of R runs adds 1 ÷ R to the variance that the history's own luck gives. The intervals include it. */
const RUNS = { least: 3, most: 24, calls: 1_000_000 };
const USUAL_REPLAYS = 16;
/**
 * A replay knows only the mean of an interval's handle times, which leaves `unavailable` a little low however long the
 * history is. Its interval reaches this many steps of the search higher: about 0.4 points with 8 agents.
 */
const LEAN = 0.15;

export interface Match {
  unavailable: Estimate;
  /** Absent where it was given. */
  patience?: Estimate;
  unevenness: number;
  isSolved: boolean;
}

export interface MatchRequest {
  /** One gauge gives `unavailable`. With a second, `patience` is fitted too, and is only where the search starts. */
  gauges: Gauge[];
  /** Whether the first gauge is the service level, which alone shows unevenness. */
  hasLevel: boolean;
  patience: number;
  seed: number;
}

/** A single day has no others to differ from, so its thirds stand in for days. */
function addUpByDay(excess: number[][]): number[] {
  if (excess.length > 1) return excess.map(sum);
  const [slots] = excess;
  return [0, 1, 2].map((part) => sum(slots.slice((part * slots.length) / 3, ((part + 1) * slots.length) / 3)));
}

const toLoss = (unavailable: number): number => -Math.log(1 - unavailable);
const toUnavailable = (loss: number): number => 1 - Math.exp(-loss);

/** Both are searched for as logarithms. The more agents there are, the more a small share of them matters. */
function describeUnknowns(days: PastDay[], patience: number): Unknown[] {
  const slots = days.flatMap((day) => day.slots);
  const agents = weightedMean(
    slots.map((slot) => slot.agents),
    slots.map((slot) => slot.offered),
  );
  const { unavailable, patience: patiences } = SEARCHED;
  const step = 0.1 / Math.sqrt(Math.max(1, agents));
  return [
    { start: toLoss(0.1), least: toLoss(unavailable.least), most: toLoss(unavailable.most), step },
    { start: Math.log(patience), least: Math.log(patiences.least), most: Math.log(patiences.most), step: 0.15 },
  ];
}

/** Finds the behaviour under which a replay of the days gives the gauges' own totals. */
export function matchReplay(queue: Queue, days: PastDay[], request: MatchRequest, onProgress?: OnProgress): Match {
  const { gauges, patience, seed } = request;
  const runs = Math.min(RUNS.most, Math.max(RUNS.least, Math.round(RUNS.calls / countCalls(days))));
  const play = prepareReplay(queue, days, runs, seed);
  const unknowns = describeUnknowns(days, patience).slice(0, gauges.length);
  let replays = 0;
  const measure = ([loss, logPatience]: number[], unevenness: number): number[][][] => {
    const tried = gauges.length > 1 ? Math.exp(logPatience) : patience;
    const played = play({ unavailable: toUnavailable(loss), patience: tried, unevenness });
    roundOf(onProgress, replays++, USUAL_REPLAYS)(1);
    return gauges.map((gauge) => days.map((day, index) => measureExcess(gauge, day, played[index])));
  };
  const solveAt: SolveAt = (unevenness, near) => {
    const from = unknowns.map((unknown, index) => ({ ...unknown, start: near?.[index] ?? unknown.start }));
    const solution = solve((point) => measure(point, unevenness).map(addUpByDay), from);
    return { ...solution, excess: measure(solution.point, unevenness)[0] };
  };
  const { point, margins, isSolved, unevenness } = request.hasLevel
    ? solveUnevenly(solveAt, days)
    : { ...solveAt(0), unevenness: 0 };
  const shifts = [0, -margins[0], margins[0] + LEAN * unknowns[0].step];
  const [value, low, high] = shifts.map((shift) => toUnavailable(point[0] + shift));
  return {
    unavailable: { value, low, high },
    ...(gauges.length > 1 && { patience: estimateWithin(Math.exp(point[1]), margins[1]) }),
    unevenness,
    isSolved,
  };
}
