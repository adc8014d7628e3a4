export interface Integrand {
  at(time: number): number[];
  /** How large the gap between two estimates of a panel's mean is, as a share. */
  gap(one: number[], other: number[]): number;
}

const MOST_HALVINGS = 14;

const simpson = (left: number[], middle: number[], right: number[]): number[] =>
  middle.map((value, index) => (left[index] + 4 * value + right[index]) / 6);

const meanOf = (one: number[], other: number[]): number[] => one.map((value, index) => (value + other[index]) / 2);

/**
 * Adaptive Simpson's rule for several functions at once, over the panels between `edges`. Adds each integral to `sums`.
 * `tolerance` is the error allowed to each panel: a share times seconds.
 */
export function integrate(integrand: Integrand, edges: number[], tolerance: number, sums: number[]): void {
  const add = (means: number[], width: number): void => means.forEach((mean, index) => (sums[index] += mean * width));

  function refine(from: number, to: number, left: number[], middle: number[], right: number[], halvings: number): void {
    const width = to - from;
    const early = integrand.at(from + width / 4);
    const late = integrand.at(to - width / 4);
    const fine = meanOf(simpson(left, early, middle), simpson(middle, late, right));
    // Halving cuts the error of a smooth function sixteenfold. A third of that is assumed.
    const error = (width * integrand.gap(fine, simpson(left, middle, right))) / 5;
    if (error <= tolerance || halvings === MOST_HALVINGS) return add(fine, width);
    refine(from, from + width / 2, left, early, middle, halvings + 1);
    refine(from + width / 2, to, middle, late, right, halvings + 1);
  }

  let left = integrand.at(edges[0]);
  for (let panel = 1; panel < edges.length; panel++) {
    const from = edges[panel - 1];
    const to = edges[panel];
    const middle = integrand.at((from + to) / 2);
    const right = integrand.at(to);
    const estimate = simpson(left, middle, right);
    if (((to - from) * integrand.gap(estimate, meanOf(left, right))) / 5 <= tolerance) add(estimate, to - from);
    else refine(from, to, left, middle, right, 1);
    left = right;
  }
}

const GAUSS_POINTS = [[0.5], [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6]];

/** Gauss's rule of one or two points, for a span that is known to be smooth. Adds each integral to `sums`. */
export function integrateSmooth(integrand: Integrand, from: number, to: number, points: 1 | 2, sums: number[]): void {
  for (const share of GAUSS_POINTS[points - 1])
    integrand.at(from + share * (to - from)).forEach((value, index) => (sums[index] += (value * (to - from)) / points));
}
