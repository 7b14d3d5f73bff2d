// Newton's method kept inside a bracket.

const MOST_STEPS = 200;
/** A Newton step this small, relative to x, leaves an error below rounding. */
const SMALLEST_STEP = 1e-14;

/** Evaluate a rising function at `x` and pass the result to `advance`, until that returns false. */
export class Bracket {
  x: f64;
  private steps: i32 = 0;
  private lastStep: f64 = Infinity;
  private stepBefore: f64 = Infinity;

  /** Both ends are positive or zero. */
  constructor(
    private low: f64,
    private high: f64,
    guess: f64,
  ) {
    this.x = guess >= low && guess <= high ? guess : (low + high) / 2;
  }

  /** Whether `x` has moved. A slope of zero asks for bisection. */
  advance(value: f64, slope: f64): bool {
    if (value == 0) return false;
    if (++this.steps > MOST_STEPS) throw new Error("the state did not converge in 200 iterations");
    const x = this.x;
    if (value < 0) this.low = x;
    else this.high = x;

    const tolerance = SMALLEST_STEP * x;
    const step = -value / slope;
    if ((slope > 0 && abs(step) <= tolerance) || this.high - this.low <= tolerance) return false;
    const isUseful = x + step > this.low && x + step < this.high && abs(step) < 0.5 * this.stepBefore;
    this.x = isUseful ? x + step : (this.low + this.high) / 2;
    this.stepBefore = this.lastStep;
    this.lastStep = abs(this.x - x);
    return true;
  }
}
