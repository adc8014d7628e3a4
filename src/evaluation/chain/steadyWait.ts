import { type Band, totalOf } from "./band.ts";

// Closed forms for the potential wait while the servers stand still. Behind q others it is a sum of exponentials with
// rates c, c + θ, …, c + qθ, where c (`capacity`) is servers × μ. Each function takes a band of q, which need not sum to 1.

const RESCALE = 1e200;

/** P(V > wait): a negative binomial distribution function in q, or a Poisson one where nobody gives up. */
function tailOf({ first, mass }: Band, capacity: number, abandonment: number, wait: number): number {
  const span = abandonment === 0 ? wait : -Math.expm1(-abandonment * wait) / abandonment;
  // Terms are kept in units of e^logUnit, since the first one underflows once 700 services fit in the wait.
  let logUnit = -capacity * wait;
  let unit = Math.exp(logUnit);
  let term = 1;
  let sum = 1;
  let tail = 0;
  let ahead = 0;
  for (; ahead < first + mass.length && sum * unit < 1 - 1e-11; ahead++) {
    if (ahead >= first) tail += mass[ahead - first] * sum * unit;
    term *= ((capacity + ahead * abandonment) * span) / (ahead + 1);
    sum += term;
    if (sum > RESCALE) {
      term /= RESCALE;
      sum /= RESCALE;
      unit = Math.exp((logUnit += Math.log(RESCALE)));
    }
  }
  for (let index = Math.max(0, ahead - first); index < mass.length; index++) tail += mass[index];
  return tail;
}

export function stillWaiting(ahead: Band, capacity: number, abandonment: number, wait: number): number {
  if (capacity === 0) return totalOf(ahead);
  return wait === Infinity ? 0 : tailOf(ahead, capacity, abandonment, wait);
}

/** Those who are served in the end. */
function servedPart({ first, mass }: Band, capacity: number, abandonment: number): Band {
  return {
    first,
    mass: mass.map((chance, index) => (chance * capacity) / (capacity + (first + index + 1) * abandonment)),
  };
}

/** The chance of giving up within `wait`, which may be Infinity. */
export function goneWithin(ahead: Band, capacity: number, abandonment: number, wait: number): number {
  if (abandonment === 0) return 0;
  const served = servedPart(ahead, capacity, abandonment);
  // For those who are served in the end, every rate is higher by θ.
  const servedInTime = totalOf(served) - stillWaiting(served, capacity + abandonment, abandonment, wait);
  return (
    totalOf(ahead) - servedInTime - Math.exp(-abandonment * wait) * stillWaiting(ahead, capacity, abandonment, wait)
  );
}

/** E[V], for a capacity above 0. */
export function meanWaitOf({ first, mass }: Band, capacity: number, abandonment: number): number {
  let wait = abandonment === 0 ? first / capacity : 0;
  if (abandonment > 0) for (let ahead = 0; ahead < first; ahead++) wait += 1 / (capacity + ahead * abandonment);
  let mean = 0;
  for (let index = 0; index < mass.length; index++) {
    wait += 1 / (capacity + (first + index) * abandonment);
    mean += mass[index] * wait;
  }
  return mean;
}

/** E[V e^{−θV}]: the waiting done by those who are served in the end. */
export function servedWaitOf(ahead: Band, capacity: number, abandonment: number): number {
  if (abandonment === 0) return capacity === 0 ? Infinity : meanWaitOf(ahead, capacity, 0);
  return meanWaitOf(servedPart(ahead, capacity, abandonment), capacity + abandonment, abandonment);
}
