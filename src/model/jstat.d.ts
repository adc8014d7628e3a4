declare module "jstat" {
  const jStat: {
    gammaln(x: number): number;
    median(values: number[]): number;
    /** The regularized lower incomplete gamma function P(shape, x). */
    lowRegGamma(shape: number, x: number): number;
    normal: {
      pdf(x: number, mean: number, deviation: number): number;
      cdf(x: number, mean: number, deviation: number): number;
      inv(probability: number, mean: number, deviation: number): number;
    };
    gamma: { inv(probability: number, shape: number, scale: number): number };
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
  };
  export default jStat;
}
