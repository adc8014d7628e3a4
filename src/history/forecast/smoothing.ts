/** Sums over days, for each slot: what came, what was due, and the variance that chance gives what came. */
export interface Tally {
  actual: number[];
  due: number[];
  variance: number[];
}

/** From the whole day down to one slot, in seconds either side. */
const REACHES = [86_400, 4 * 3600, 5400, 1800];

/** The ratio of actual to due around each slot, and the variance of that ratio. Nearer slots count for more. */
export function smoothRatios({ actual, due, variance }: Tally, reach: number): { ratios: number[]; noise: number[] } {
  const [ratios, noise]: number[][] = [[], []];
  for (let slot = 0; slot < due.length; slot++) {
    let [came, expected, chance] = [0, 0, 0];
    const last = Math.min(due.length - 1, slot + reach);
    for (let other = Math.max(0, slot - reach); other <= last; other++) {
      const weight = 1 - (other > slot ? other - slot : slot - other) / (reach + 1);
      came += weight * actual[other];
      expected += weight * due[other];
      chance += weight * weight * variance[other];
    }
    ratios.push(expected > 0 ? came / expected : 1);
    noise.push(expected > 0 ? chance / expected ** 2 : 0);
  }
  return { ratios, noise };
}

/**
 * The factors by which each slot truly differs from what was due. The difference is split into broad and fine parts,
 * and each part is kept by the share of it that chance does not explain (James and Stein).
 */
export function shrinkRatios(tally: Tally, slotSeconds: number): number[] {
  const reaches = new Set([...REACHES.map((seconds) => Math.floor(seconds / slotSeconds)), 0]);
  const factors = tally.due.map(() => 1);
  let broader = { ratios: [...factors], noise: factors.map(() => 0) };
  for (const reach of reaches) {
    const finer = smoothRatios(tally, reach);
    const part = finer.ratios.map((ratio, slot) => (tally.due[slot] > 0 ? ratio - broader.ratios[slot] : 0));
    let [seen, chance] = [0, 0];
    tally.due.forEach((due, slot) => {
      seen += due * part[slot] ** 2;
      // The variance of the difference between nested means is the difference of their variances.
      chance += due * Math.max(0, finer.noise[slot] - broader.noise[slot]);
    });
    const kept = seen > chance ? 1 - chance / seen : 0;
    part.forEach((difference, slot) => (factors[slot] += kept * difference));
    broader = finer;
  }
  return factors.map((factor) => Math.max(0.05, factor));
}
