import type { Distribution } from "../model/distributions.ts";

/** The durations that lie between two times. */
export interface Slice {
  from: number;
  to: number;
  share: number;
  mean: number;
}

// Taking a slice at its mean moves a workload by at most an eighth of share × width: here 0.002% of it.
const LARGEST_SHARE_TIMES_WIDTH = 1.6e-4;
// The last slice takes all that is left once that holds less than this share of the mean.
const NEGLIGIBLE = 1e-7;

/**
 * Cuts a distribution of finite mean into a few hundred slices, in order, which keep its mean exactly. No slice
 * reaches across any of `cuts`, unless they lie where next to nothing is left.
 */
export function cutIntoSlices({ mean, tail, limitedMean }: Distribution, cuts: number[] = []): Slice[] {
  const slices: Slice[] = [];
  const add = (from: number, to: number, share: number, beyondFrom: number): void => {
    if (share > 0) slices.push({ from, to, share, mean: from + Math.max(0, beyondFrom / share) });
  };
  const divide = (from: number, to: number, tailFrom: number, tailTo: number): void => {
    const share = tailFrom - tailTo;
    const halve = share * (to - from) > LARGEST_SHARE_TIMES_WIDTH * mean;
    const cut = cuts.find((time) => from < time && time < to) ?? (halve ? (from + to) / 2 : null);
    if (cut === null) return add(from, to, share, limitedMean(to) - limitedMean(from) - (to - from) * tailTo);
    const tailCut = tail(cut);
    divide(from, cut, tailFrom, tailCut);
    divide(cut, to, tailCut, tailTo);
  };

  let end = mean;
  divide(0, end, 1, tail(end));
  for (; mean - limitedMean(end) > NEGLIGIBLE * mean; end *= 2) divide(end, 2 * end, tail(end), tail(2 * end));
  add(end, 2 * end, tail(end), mean - limitedMean(end));
  return slices;
}
