/** Σ part ÷ Σ whole over runs. People in one run share their luck, so the error is taken across runs. */
export class Ratio {
  /** The runs in which the whole was above 0. */
  private runs = 0;
  private part = 0;
  private whole = 0;
  private partSquared = 0;
  private wholeSquared = 0;
  private product = 0;

  add(part: number, whole = 1): void {
    if (whole === 0) return;
    this.runs++;
    this.part += part;
    this.whole += whole;
    this.partSquared += part * part;
    this.wholeSquared += whole * whole;
    this.product += part * whole;
  }

  value(ifNobody = 0): number {
    return this.runs > 0 ? this.part / this.whole : ifNobody;
  }

  /** By the delta method. 0 for a value without bound. */
  standardError(): number {
    const { runs, whole } = this;
    const value = this.value();
    if (value === Infinity) return 0;
    if (runs < 2) return value;
    const squares = this.partSquared - 2 * value * this.product + value * value * this.wholeSquared;
    return Math.sqrt((Math.max(0, squares) * runs) / (runs - 1)) / whole;
  }

  /** That all runs fared alike does not make a share certain: the next one might not. */
  standardErrorOfShare(): number {
    return Math.max(this.standardError(), 1 / (this.runs + 1));
  }
}
