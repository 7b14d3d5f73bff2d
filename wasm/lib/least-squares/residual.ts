// Residuals to about 47 digits of their terms. Fitting these again recovers coefficients that are too small,
// beside the data, for one pass in double-double to find.
import { dd, ddAdd, ddSum, DoubleDouble, productError, sumError } from "../double-double";

/** A running sum, its rounding errors, and theirs. */
export class TripleSum {
  private first: f64 = 0;
  private second: f64 = 0;
  private third: f64 = 0;

  clear(): void {
    this.first = this.second = this.third = 0;
  }

  add(value: f64): void {
    const first = this.first + value;
    const error = sumError(this.first, value, first);
    const second = this.second + error;
    this.third += sumError(this.second, error, second);
    this.first = first;
    this.second = second;
  }

  addProduct(a: f64, b: f64): void {
    this.add(a * b);
    this.add(productError(a, b, a * b));
  }

  multiply(factor: f64): void {
    const first = this.first;
    const second = this.second;
    const third = this.third;
    this.clear();
    this.addProduct(first, factor);
    this.addProduct(second, factor);
    this.add(third * factor);
  }

  /** y less the sum. */
  takeFrom(y: f64): DoubleDouble {
    this.add(-y);
    return ddAdd(ddSum(-this.first, -this.second), dd(-this.third));
  }
}
