// Integrals over the whole line of a smooth function with one peak, which is given by its logarithm. The trapezoid
// rule converges geometrically on these, and a sinh map shortens slow tails.

const MOST_SEARCH_STEPS = 300;
const MOST_HALVINGS = 7;
const FIRST_SPACING: f64 = 1.2;
/** The map is nearly linear for this many widths of the peak. */
const LINEAR_WIDTHS: f64 = 6;
const NEGLIGIBLE: f64 = 1e-17;
/** Halving the spacing squares the error, so agreement to this leaves none. */
const AGREEMENT: f64 = 1e-8;

export abstract class PeakIntegral {
  private centre: f64 = 0;
  private width: f64 = 0;
  private top: f64 = 0;

  abstract logAt(x: f64): f64;

  /** The logarithm of the integral, from a guess at the peak's place and one at its width that errs on the large side. */
  logIntegral(centre: f64, width: f64): f64 {
    this.findPeak(centre, width);
    // Here the rounding of the top is more than the logarithm of any width.
    if (!(abs(this.top) < 1e15)) return this.top;
    const agreement = max(AGREEMENT, 16 * f64.EPSILON * abs(this.top));
    let spacing = FIRST_SPACING;
    let total = spacing * (1 + this.sumOutwards(spacing, spacing));
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const coarse = total;
      total = (coarse + spacing * this.sumOutwards(spacing / 2, spacing)) / 2;
      spacing /= 2;
      if (abs(total - coarse) <= agreement * total) return this.top + Math.log(total * this.width);
    }
    throw new Error("the integral did not converge in 7 halvings; the parameters are too extreme");
  }

  private findPeak(centre: f64, width: f64): void {
    let top = this.logAt(centre);
    for (let steps = 0; steps < MOST_SEARCH_STEPS; steps++) {
      const left = this.logAt(centre - width);
      const right = this.logAt(centre + width);
      if (max(left, right) > top) {
        centre += left > right ? -width : width;
        top = max(left, right);
        width *= 1.5;
      } else if (2 * top - left - right > 2) {
        width *= 0.6;
      } else {
        break;
      }
    }
    this.centre = centre;
    this.width = width;
    this.top = top;
  }

  /** The mapped integrand at ±first, ±(first + spacing) and so on, relative to the top. */
  private sumOutwards(first: f64, spacing: f64): f64 {
    let sum = 0.0;
    for (let side = -1; side <= 1; side += 2) {
      let term = 1.0;
      for (let t = first; term > NEGLIGIBLE && t < 40 * LINEAR_WIDTHS; t += spacing) {
        const offset = LINEAR_WIDTHS * Math.sinh(t / LINEAR_WIDTHS);
        const height = Math.exp(this.logAt(this.centre + side * this.width * offset) - this.top);
        term = height * Math.cosh(t / LINEAR_WIDTHS);
        sum += term;
      }
    }
    return sum;
  }
}
