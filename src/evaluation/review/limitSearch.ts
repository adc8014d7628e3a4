/** Growth is sought between these shares of the forecast. */
export const LEAST_GROWTH = -0.99;
export const MOST_GROWTH = 4;

const MOST_STEPS = 12;

/** A search ends once its next step is under `growth`, from a point whose margin is under `margin`. */
export interface Precision {
  growth: number;
  margin: number;
}

/** Volume is on a log scale, on which margins are nearly straight. */
interface Point {
  growth: number;
  volume: number;
  margin: number;
}

/** Where the straight line through the two points that are nearest to the limit has no margin left. */
function secant([best, next]: Point[]): number {
  return best.volume - (best.margin * (best.volume - next.volume)) / (best.margin - next.margin);
}

/**
 * The growth in arrivals at which a falling margin reaches 0: Infinity past `MOST_GROWTH`, and −1 short of
 * `LEAST_GROWTH`. It starts from the growths in `tried`, two at least, for which `marginAt` has its answers ready.
 */
export function findLimit(marginAt: (growth: number) => number, tried: number[], precision: Precision): number {
  const pointAt = (growth: number): Point => ({ growth, volume: Math.log1p(growth), margin: marginAt(growth) });
  const points = tried.map(pointAt);
  for (let step = 0; ; step++) {
    points.sort((one, other) => one.volume - other.volume);
    const firstMiss = points.findIndex(({ margin }) => margin < 0);
    const [holds, misses] = firstMiss < 0 ? [points.at(-1), undefined] : [points[firstMiss - 1], points[firstMiss]];
    if (holds?.growth === MOST_GROWTH) return Infinity;
    if (misses?.growth === LEAST_GROWTH) return -1;

    // With one end unknown, a step at most doubles the volume, or halves it and then goes further each time.
    const low = holds?.volume ?? misses!.volume - Math.max(Math.LN2, -misses!.volume);
    const high = misses?.volume ?? low + Math.LN2;
    const nearest = points.toSorted((one, other) => Math.abs(one.margin) - Math.abs(other.margin));
    const aim = secant(nearest);
    const isInside = aim >= low && aim <= high;
    const isClose = Math.abs(aim - nearest[0].volume) < precision.growth;
    if (isInside && isClose && Math.abs(nearest[0].margin) < precision.margin) return Math.expm1(aim);
    if (high - low < precision.growth || step === MOST_STEPS) return holds?.growth ?? -1;

    const fallback = !holds ? low : !misses ? high : (low + high) / 2;
    const growth = Math.expm1(isInside && !isClose ? aim : fallback);
    points.push(pointAt(Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, growth))));
  }
}
