import { dd, ddAdd, ddGet, ddMul, ddNeg, ddSet, DoubleDouble, high } from "../double-double";
import { get, scratch, set } from "../memory";
import { addMultiple, BLOCK_ROWS, Design } from "./design";
import { Triangle } from "./triangle";

/** The rounding of double-double work on one block of rows, with a margin. */
const ROUNDING: f64 = 2e-30;
const TRUSTED: f64 = 1e13;

/** The coefficients that follow from the R of [A y]. */
export class Solution {
  terms: i32;
  /** The inverse of the R of A. Its product with its transpose is the inverse of AᵀA. */
  inverse: Triangle;
  /** Double-doubles. */
  coefficients: usize;
  /** Residuals whose length is below this are rounding error. */
  noise: f64;
  /** Whether `dropNoise` or `combine` has met a value that may have fewer than 13 correct digits. */
  isVague: bool = false;
  private uncertainties: usize;

  constructor(
    public r: Triangle,
    rows: i32,
  ) {
    const terms = r.size - 1;
    const coefficients = scratch(2 * terms);
    for (let j = 0; j < terms; j++) ddSet(coefficients, j, r.get(j, terms));
    r.solve(coefficients, terms);
    let size = r.columnNorm(terms);
    for (let j = 0; j < terms; j++) size += abs(high(ddGet(coefficients, j))) * r.columnNorm(j);

    this.terms = terms;
    this.inverse = r.inverse(terms);
    this.coefficients = coefficients;
    this.noise = size * ROUNDING * sqrt(<f64>(1 + rows / BLOCK_ROWS));
    this.uncertainties = scratch(terms);
  }

  @inline
  coefficient(j: i32): DoubleDouble {
    return ddGet(this.coefficients, j);
  }

  /** Turns the y of the design's present block into residuals. */
  subtractFit(design: Design, count: i32): void {
    for (let j = 0; j < this.terms; j++) {
      addMultiple(design.column(this.terms), ddNeg(this.coefficient(j)), design.column(j), count);
    }
  }

  /** Makes zero the coefficients that rounding alone explains, so that a change of basis cannot magnify them. */
  dropNoise(): void {
    for (let j = 0; j < this.terms; j++) {
      const uncertainty = this.noise * sqrt(this.inverse.rowDot(j, j));
      const isNoise = abs(high(this.coefficient(j))) <= uncertainty;
      if (abs(high(this.coefficient(j))) < TRUSTED * uncertainty) this.isVague = true;
      if (isNoise) ddSet(this.coefficients, j, dd(0));
      set(this.uncertainties, j, isNoise ? 0 : uncertainty);
    }
  }

  /** After `dropNoise`: `offset` plus the coefficients times double-double weights, or zero if that is noise. */
  combine(weights: usize, offset: f64): f64 {
    let total = dd(offset);
    let uncertainty: f64 = 0;
    for (let j = 0; j < this.terms; j++) {
      if (high(this.coefficient(j)) == 0) continue;
      total = ddAdd(total, ddMul(ddGet(weights, j), this.coefficient(j)));
      uncertainty += abs(high(ddGet(weights, j))) * get(this.uncertainties, j);
    }
    if (abs(high(total)) < TRUSTED * uncertainty) this.isVague = true;
    return abs(high(total)) <= uncertainty ? 0 : high(total);
  }
}
