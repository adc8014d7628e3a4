import jStat from "jstat";

/** A place in a distribution: the share below it, and the same as a normal score. */
export interface Place {
  share: number;
  score: number;
}

/**
 * A volume over its forecast, at one place in the gamma distribution of mean 1 whose coefficient of variation is `error`.
 * jStat's time grows with the shape, so from `largeShape` on it is Wilson and Hilferty's cube.
 */
export function volumeFactor(error: number, { share, score }: Place, largeShape: number): number {
  const shape = error ** -2;
  if (shape < largeShape) return jStat.gamma.inv(share, shape, 1 / shape);
  return (1 - 1 / (9 * shape) + (score * error) / 3) ** 3;
}
