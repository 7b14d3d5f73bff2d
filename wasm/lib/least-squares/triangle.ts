import { dd, ddAdd, ddDiv, ddGet, ddMul, ddNeg, ddSet, DoubleDouble, high } from "../double-double";
import { zeroed } from "../memory";
import { checkStop } from "../stop";

/** An upper triangular matrix of double-doubles, stored as a square by columns. */
export class Triangle {
  constructor(
    public size: i32,
    public entries: usize,
  ) {}

  static zeros(size: i32): Triangle {
    return new Triangle(size, zeroed(2 * <i64>size * size));
  }

  @inline
  get(row: i32, col: i32): DoubleDouble {
    return ddGet(this.entries, col * this.size + row);
  }

  @inline
  set(row: i32, col: i32, value: DoubleDouble): void {
    ddSet(this.entries, col * this.size + row, value);
  }

  columnNorm(col: i32): f64 {
    let squares: f64 = 0;
    for (let i = 0; i <= col; i++) squares += high(this.get(i, col)) * high(this.get(i, col));
    return sqrt(squares);
  }

  rowDot(a: i32, b: i32): f64 {
    let total = dd(0);
    for (let j = max(a, b); j < this.size; j++) total = ddAdd(total, ddMul(this.get(a, j), this.get(b, j)));
    return high(total);
  }

  /** Column `col` times an array of double-doubles. */
  columnTimes(col: i32, vector: usize): DoubleDouble {
    let total = dd(0);
    for (let i = 0; i <= col; i++) total = ddAdd(total, ddMul(this.get(i, col), ddGet(vector, i)));
    return total;
  }

  /** The inverse of the leading square of this size. It is NaN from the first zero on the diagonal on. */
  inverse(size: i32): Triangle {
    const result = Triangle.zeros(size);
    for (let col = 0; col < size; col++) {
      if (col > 64) checkStop();
      result.set(col, col, dd(1));
      this.solve(result.entries + ((<usize>(col * size)) << 4), col + 1);
    }
    return result;
  }

  /** Back substitution in place, with the leading square of this size. */
  solve(vector: usize, size: i32): void {
    for (let k = size - 1; k >= 0; k--) {
      const solved = ddDiv(ddGet(vector, k), this.get(k, k));
      ddSet(vector, k, solved);
      for (let i = 0; i < k; i++)
        ddSet(vector, i, ddAdd(ddGet(vector, i), ddMul(ddNeg(solved), this.get(i, k))));
    }
  }
}
