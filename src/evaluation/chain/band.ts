/** Probabilities of the counts from `first` up. Only the window that holds mass is kept. */
export interface Band {
  first: number;
  mass: number[];
}

export const NO_MASS: Band = { first: 0, mass: zeros(1).slice(1) };

/** Plain arrays, since making and freeing short typed ones took a third of the chain's time. */
function zeros(length: number): number[] {
  const values = new Array<number>(length);
  // Negative zero, so that the array holds doubles from the start.
  for (let index = 0; index < length; index++) values[index] = -0;
  return values;
}

export const pointMass = (count: number, mass = 1): Band => ({ first: count, mass: zeros(1).fill(mass) });

/** One past the highest count. */
export const endOf = (band: Band): number => band.first + band.mass.length;

export const shifted = (band: Band, by: number): Band => ({ first: band.first + by, mass: band.mass });

export function totalOf({ mass }: Band): number {
  let total = 0;
  for (let index = 0; index < mass.length; index++) total += mass[index];
  return total;
}

/** The mean of how far the count lies above `level`, or 0 where it does not. */
export function meanAbove({ first, mass }: Band, level: number): number {
  let sum = 0;
  for (let index = Math.max(0, level - first); index < mass.length; index++)
    sum += (first + index - level) * mass[index];
  return sum;
}

/** A copy of the first `length` masses, with each tail of less than `negligible` gathered into the count before it. */
export function trimmedBand(first: number, mass: ArrayLike<number>, length: number, negligible: number): Band {
  let from = 0;
  let to = length;
  let below = 0;
  let above = 0;
  for (let size = 0; from < to - 1 && (size += Math.abs(mass[from])) < negligible;) below += mass[from++];
  for (let size = 0; from < to - 1 && (size += Math.abs(mass[to - 1])) < negligible;) above += mass[--to];
  if (from === to) return NO_MASS;
  const kept = zeros(to - from);
  for (let index = from; index < to; index++) kept[index - from] = mass[index];
  kept[0] += below;
  kept[to - from - 1] += above;
  return { first: first + from, mass: kept };
}

/** The counts from `from` up to, but not including, `to`. */
export function partBetween(band: Band, from: number, to = Infinity): Band {
  const first = Math.max(from, band.first);
  const end = Math.min(to, endOf(band));
  if (end - first === band.mass.length) return band;
  return first < end ? { first, mass: band.mass.slice(first - band.first, end - band.first) } : NO_MASS;
}

export function weightedSum(terms: [weight: number, band: Band][]): Band {
  const filled = terms.filter(([, band]) => band.mass.length > 0);
  if (filled.length === 0) return NO_MASS;
  const first = filled.reduce((lowest, [, band]) => Math.min(lowest, band.first), Infinity);
  const end = filled.reduce((highest, [, band]) => Math.max(highest, endOf(band)), 0);
  const mass = zeros(end - first);
  for (const [weight, band] of filled) {
    const offset = band.first - first;
    for (let index = 0; index < band.mass.length; index++) mass[offset + index] += weight * band.mass[index];
  }
  return { first, mass };
}

export const scaled = (band: Band, factor: number): Band => weightedSum([[factor, band]]);

/** The largest gap between the two bands' tails, which bounds the gap in any share that rises with the count. */
export function distanceBetween(one: Band, other: Band): number {
  let tail = 0;
  let largest = 0;
  const { mass } = weightedSum([
    [1, one],
    [-1, other],
  ]);
  for (let index = mass.length - 1; index >= 0; index--) largest = Math.max(largest, Math.abs((tail += mass[index])));
  return largest;
}
