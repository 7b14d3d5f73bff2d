// The columns of a regression, moved and scaled without rounding so that they are as well conditioned as can be.
import { dd, ddAdd, ddGet, ddMul, ddScale, high, low, sumErrors, unitScale } from "../../lib/double-double";
import { Design, getEntry, LOW, setEntry } from "../../lib/least-squares/design";
import { at, get, scratch, set, zeroed } from "../../lib/memory";

/** A row-major table of factors: as given, or the powers of one factor with what rounding takes from them. */
export class Factors {
  cols: i32;
  values: usize;
  /** Null unless the values are powers. */
  remainders: usize = 0;

  constructor(values: usize, rows: i32, cols: i32, degree: i32) {
    this.cols = degree > 1 ? degree : cols;
    this.values = values;
    if (degree > 1) this.raise(values, rows, degree);
  }

  private raise(values: usize, rows: i32, degree: i32): void {
    this.values = scratch(<i64>rows * degree);
    this.remainders = scratch(<i64>rows * degree);
    for (let i = 0; i < rows; i++) {
      let power = dd(get(values, i));
      for (let k = 0; k < degree; k++) {
        if (k > 0) power = ddMul(power, dd(get(values, i)));
        if (!isFinite(high(power))) throw new Error("a power of the factor is too large for a double");
        set(this.values, i * degree + k, high(power));
        set(this.remainders, i * degree + k, low(power));
      }
    }
  }
}

/** For each column, a power of two that brings its spread near 1, and its mean times that, or zero. */
export function findScaling(
  values: usize,
  rows: i32,
  cols: i32,
  centred: bool,
  scales: usize,
  centres: usize,
): void {
  const means = zeroed(cols);
  const least = scratch(cols);
  const greatest = scratch(cols);
  for (let j = 0; j < cols; j++) {
    set(least, j, Infinity);
    set(greatest, j, -Infinity);
  }
  const share = f64x2.splat(1 / <f64>rows);
  for (let i = 0; i < rows; i++) gatherRow(at(values, i * cols), cols, share, means, least, greatest);
  for (let j = 0; j < cols; j++) {
    const centre = centred ? min(max(get(means, j), get(least, j)), get(greatest, j)) : 0;
    const reach = max(get(greatest, j) / 2 - centre / 2, centre / 2 - get(least, j) / 2);
    set(scales, j, unitScale(reach > 0 ? reach : centre));
    set(centres, j, centre * get(scales, j));
  }
}

function gatherRow(row: usize, cols: i32, share: v128, means: usize, least: usize, greatest: usize): void {
  for (let j = 0; j < cols; j += 2) {
    const pair = v128.load(at(row, j));
    v128.store(at(means, j), f64x2.add(v128.load(at(means, j)), f64x2.mul(pair, share)));
    v128.store(at(least, j), f64x2.pmin(v128.load(at(least, j)), pair));
    v128.store(at(greatest, j), f64x2.pmax(v128.load(at(greatest, j)), pair));
  }
}

/** Writes scale × value - centre exactly, for values `stride` doubles apart. */
function fillColumn(column: usize, source: usize, stride: i32, count: i32, scale: f64, centre: f64): void {
  const scales = f64x2.splat(scale);
  const shifts = f64x2.splat(-centre);
  for (let i = 0; i < count; i += 2) {
    const pair = f64x2.mul(
      f64x2(get(source, i * stride), get(source, min(i + 1, count - 1) * stride)),
      scales,
    );
    const sums = f64x2.add(pair, shifts);
    v128.store(at(column, i), sums);
    v128.store(at(column, i), sumErrors(pair, shifts, sums), LOW);
  }
}

/** A column of ones if there is an intercept, the factors, and the response. */
export class RegressionDesign extends Design {
  /** Double-doubles that, if given, take the place of the response. They are scaled but not centred. */
  residuals: usize = 0;

  /** @param scales And `centres`: one for each column of the design. */
  constructor(
    public factors: Factors,
    public response: usize,
    rows: i32,
    public intercept: bool,
    public scales: usize,
    public centres: usize,
  ) {
    super(rows, factors.cols + <i32>intercept);
  }

  fill(start: i32, count: i32): void {
    const cols = this.factors.cols;
    if (this.intercept) for (let i = 0; i < count; i++) setEntry(this.column(0), i, dd(1));
    for (let k = 0; k < cols; k++) {
      const j = k + <i32>this.intercept;
      const column = this.column(j);
      const scale = get(this.scales, j);
      fillColumn(column, at(this.factors.values, start * cols + k), cols, count, scale, get(this.centres, j));
      if (!this.factors.remainders) continue;
      for (let i = 0; i < count; i++) {
        const remainder = get(this.factors.remainders, (start + i) * cols + k) * scale;
        setEntry(column, i, ddAdd(getEntry(column, i), dd(remainder)));
      }
    }
    const last = this.terms;
    for (let i = 0; this.residuals && i < count; i++) {
      setEntry(this.column(last), i, ddScale(ddGet(this.residuals, start + i), get(this.scales, last)));
    }
    if (this.residuals || !this.response) return;
    fillColumn(
      this.column(last),
      at(this.response, start),
      1,
      count,
      get(this.scales, last),
      get(this.centres, last),
    );
  }
}
