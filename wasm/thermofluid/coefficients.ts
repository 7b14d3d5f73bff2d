// A fluid's coefficients, as plugins/thermofluid/src/pack.ts lays them out. Units are K, kPa, kg and kJ.
import { at, get } from "../lib/memory";

const HEADER_LENGTH = 10;
/** In K. Tables round their melting temperatures, and the lines are less certain than this. */
const MELTING_MARGIN = 0.01;

/** Rows of equal width, stored after their count. */
export class Terms {
  readonly count: i32;

  constructor(
    private readonly start: usize,
    private readonly width: i32,
  ) {
    this.count = <i32>get(start, 0);
  }

  @inline
  cell(row: i32, column: i32): f64 {
    return get(this.start, 1 + row * this.width + column);
  }

  /** The terms that are stored next. */
  followedBy(width: i32): Terms {
    return new Terms(at(this.start, 1 + this.count * this.width), width);
  }
}

export class Coefficients {
  readonly enthalpyShift: f64;
  readonly entropyShift: f64;
  readonly gasConstant: f64;
  readonly reducingT: f64;
  readonly reducingDensity: f64;
  readonly minT: f64;
  readonly maxT: f64;
  readonly minP: f64;
  readonly maxP: f64;
  /** The factor of ln τ in the ideal part. */
  readonly logTau: f64;
  /** n, t */
  readonly idealPowers: Terms;
  /** n, t */
  readonly einstein: Terms;
  /** n, d, t, l, m, eta, epsilon, beta, gamma, b: every residual term that is a product f(δ) g(τ). */
  readonly separable: Terms;
  /** n, a, b, beta, A, B, C, D */
  readonly nonAnalytic: Terms;
  /** a, T0, c: the melting pressure is the sum of a (T / T0)^c. */
  readonly melting: Terms;
  readonly liquidEstimate: Ancillary;
  readonly vapourEstimate: Ancillary;

  constructor(packed: usize) {
    this.enthalpyShift = get(packed, 0);
    this.entropyShift = get(packed, 1);
    this.gasConstant = get(packed, 2);
    this.reducingT = get(packed, 3);
    this.reducingDensity = get(packed, 4);
    this.minT = get(packed, 5);
    this.maxT = get(packed, 6);
    this.minP = get(packed, 7);
    this.maxP = get(packed, 8);
    this.logTau = get(packed, 9);
    const idealPowers = new Terms(at(packed, HEADER_LENGTH), 2);
    const einstein = idealPowers.followedBy(2);
    const separable = einstein.followedBy(10);
    const nonAnalytic = separable.followedBy(8);
    const melting = nonAnalytic.followedBy(3);
    const liquid = new Ancillary(melting.followedBy(4));
    this.idealPowers = idealPowers;
    this.einstein = einstein;
    this.separable = separable;
    this.nonAnalytic = nonAnalytic;
    this.melting = melting;
    this.liquidEstimate = liquid;
    this.vapourEstimate = new Ancillary(liquid.terms.followedBy(4));
  }

  /** The highest pressure at a temperature: the equation's limit, or the melting line where that is lower. */
  highestPressure(T: f64): f64 {
    const terms = this.melting;
    let sum = 0.0;
    for (let i = 0; i < terms.count; i++) {
      sum += terms.cell(i, 0) * Math.pow((T + MELTING_MARGIN) / terms.cell(i, 1), terms.cell(i, 2));
    }
    return terms.count == 0 ? this.maxP : min(sum, this.maxP);
  }
}

/** A fit to a saturated density, good to about 1 %. */
export class Ancillary {
  /** n, t */
  readonly terms: Terms;

  /** `form` is one row: reducing temperature, reducing δ, whether exponential, whether divided by T / Tr. */
  constructor(private readonly form: Terms) {
    this.terms = form.followedBy(2);
  }

  delta(T: f64): f64 {
    const form = this.form;
    const reduced = T / form.cell(0, 0);
    let sum = 0.0;
    for (let i = 0; i < this.terms.count; i++) {
      sum += this.terms.cell(i, 0) * Math.pow(1 - reduced, this.terms.cell(i, 1));
    }
    if (form.cell(0, 3) != 0) sum /= reduced;
    return form.cell(0, 1) * (form.cell(0, 2) != 0 ? Math.exp(sum) : 1 + sum);
  }
}
