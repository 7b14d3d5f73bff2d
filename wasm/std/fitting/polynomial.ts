import {
  dd,
  ddAdd,
  ddGet,
  ddMul,
  ddScale,
  ddSet,
  ddSub,
  ddSum,
  productErrors,
  sumErrors,
  unitScale,
} from "../../lib/double-double";
import { Design, setEntry } from "../../lib/least-squares/design";
import { triangulate } from "../../lib/least-squares/householder";
import { TripleSum } from "../../lib/least-squares/residual";
import { Solution } from "../../lib/least-squares/solution";
import { at, get, scratch, set, zeroed } from "../../lib/memory";
import { checkStop } from "../../lib/stop";

const WORK_BETWEEN_CHECKS: i32 = 1 << 20;
/** Past this condition number, 31 digits leave fewer than 12. */
const WORST_CONDITION: f64 = 1e19;

/**
 * Chebyshev polynomials of x mapped to [-1, 1], which stay well conditioned where powers do not.
 * For a fixed intercept each is multiplied by x. Both x and y are first scaled by powers of two.
 */
class PolynomialDesign extends Design {
  xScale: f64 = 1;
  yScale: f64 = 1;
  centre: f64 = 0;
  stretch: f64 = 1;
  /** Double-doubles that, if given, take the place of y. */
  residuals: usize = 0;

  constructor(
    public x: usize,
    public y: usize,
    rows: i32,
    terms: i32,
    public fixed: bool,
    public intercept: f64,
  ) {
    super(rows, terms);
    let least = Infinity;
    let greatest = -Infinity;
    let tallest = abs(intercept);
    for (let i = 0; i < rows; i++) {
      least = min(least, get(x, i));
      greatest = max(greatest, get(x, i));
      tallest = max(tallest, abs(get(y, i)));
    }
    const xScale = unitScale(max(-least, greatest));
    this.xScale = xScale;
    this.yScale = unitScale(tallest);
    this.centre = (least * xScale + greatest * xScale) / 2;
    if (greatest > least) this.stretch = 2 / (greatest * xScale - least * xScale);
  }

  fill(start: i32, count: i32): void {
    for (let i = 0; i < count; i++) {
      const x = get(this.x, start + i) * this.xScale;
      const t = ddMul(ddSum(x, -this.centre), dd(this.stretch));
      let previous = dd(0);
      let present = dd(this.fixed ? x : 1);
      setEntry(this.column(0), i, present);
      for (let j = 1; j < this.terms; j++) {
        const next = ddSub(ddScale(ddMul(t, present), j == 1 ? 1 : 2), previous);
        setEntry(this.column(j), i, next);
        previous = present;
        present = next;
      }
      const y = this.residuals
        ? ddScale(ddGet(this.residuals, start + i), this.yScale)
        : ddSum(get(this.y, start + i) * this.yScale, -this.intercept * this.yScale);
      setEntry(this.column(this.terms), i, y);
    }
  }

  /** Row k holds each basis polynomial's coefficient of the k-th power of the scaled x, as double-doubles. */
  powerWeights(): usize {
    const terms = this.terms;
    const weights = zeroed(2 * <i64>terms * terms);
    ddSet(weights, 0, dd(1));
    for (let j = 1; j < terms; j++) {
      const slope = dd(j == 1 ? this.stretch : 2 * this.stretch);
      for (let k = 0; k <= j; k++) {
        const place = k * terms + j;
        let weight = ddMul(dd(-this.centre), ddGet(weights, place - 1));
        if (k > 0) weight = ddAdd(weight, ddGet(weights, place - terms - 1));
        weight = ddMul(slope, weight);
        ddSet(weights, place, j > 1 ? ddSub(weight, ddGet(weights, place - 2)) : weight);
      }
    }
    return weights;
  }
}

function hasDistinct(x: usize, count: i32, wanted: i32, skipZero: bool): bool {
  const seen = scratch(wanted);
  let found = 0;
  for (let i = 0; i < count && found < wanted; i++) {
    const value = get(x, i);
    let isNew = !(skipZero && value == 0);
    for (let k = 0; k < found && isNew; k++) isNew = get(seen, k) != value;
    if (isNew) set(seen, found++, value);
  }
  return found == wanted;
}

/** Adds a solution to the coefficients of the powers, which run from the highest. */
function addPowers(design: PolynomialDesign, solution: Solution, out: usize, size: i32): void {
  solution.dropNoise();
  const weights = design.powerWeights();
  const xExponent = <i32>nearest(Math.log2(design.xScale));
  const yExponent = <i32>nearest(Math.log2(design.yScale));
  for (let k = 0; k < design.terms; k++) {
    const power = k + <i32>design.fixed;
    const scaled = solution.combine(at(weights, 2 * k * design.terms), 0);
    const coefficient = NativeMath.scalbn(scaled, power * xExponent - yExponent);
    if (!isFinite(coefficient)) throw new Error("a coefficient is too large for a double; rescale x or y");
    set(out, size - 1 - power, get(out, size - 1 - power) + coefficient);
  }
}

function residualsOf(design: PolynomialDesign, coefficients: usize, size: i32): usize {
  const residuals = scratch(2 * <i64>design.rows);
  const sum = new TripleSum();
  for (let i = 0; i < design.rows; i++) {
    if ((i & 0xfff) == 0xfff) checkStop();
    sum.clear();
    for (let k = 0; k < size; k++) {
      sum.multiply(get(design.x, i));
      sum.add(get(coefficients, k));
    }
    ddSet(residuals, i, sum.takeFrom(get(design.y, i)));
  }
  return residuals;
}

/**
 * Writes the coefficients, highest power first, and returns false if x has too few different values.
 * With `fixed`, the constant term is `intercept`; otherwise that must be zero.
 */
export function fitPolynomial(
  x: usize,
  y: usize,
  rows: i32,
  fixed: bool,
  intercept: f64,
  out: usize,
  size: i32,
): bool {
  const terms = size - <i32>fixed;
  set(out, size - 1, intercept);
  if (terms == 0) return true;
  if (!hasDistinct(x, rows, terms, fixed)) return false;
  const design = new PolynomialDesign(x, y, rows, terms, fixed, intercept);
  const solution = new Solution(triangulate(design), rows);
  if (!(solution.inverse.columnNorm(terms - 1) * solution.r.columnNorm(0) < WORST_CONDITION)) {
    throw new Error("the x values are too close together for this degree");
  }
  memory.fill(out, 0, (<usize>terms) << 3);
  addPowers(design, solution, out, size);
  if (solution.isVague) {
    design.residuals = residualsOf(design, out, size);
    const correction = new Solution(triangulate(design), rows);
    if (correction.noise < solution.noise) addPowers(design, correction, out, size);
  }
  return true;
}

/** Horner's rule with its rounding errors carried along (Graillat, Langlois and Louvet, 2005). */
export function evaluatePolynomial(coefficients: usize, size: i32, x: usize, out: usize, count: i32): void {
  for (let i = 0, work = 0; i < count; i += 2, work += size) {
    if (work > WORK_BETWEEN_CHECKS) {
      checkStop();
      work = 0;
    }
    const points = v128.load(at(x, i));
    let values = f64x2.splat(get(coefficients, 0));
    let errors = f64x2.splat(0);
    for (let k = 1; k < size; k++) {
      const terms = f64x2.splat(get(coefficients, k));
      const products = f64x2.mul(values, points);
      const sums = f64x2.add(products, terms);
      const lost = f64x2.add(productErrors(values, points, products), sumErrors(products, terms, sums));
      errors = f64x2.add(f64x2.mul(errors, points), lost);
      values = sums;
    }
    const usable = f64x2.lt(f64x2.abs(errors), f64x2.splat(Infinity));
    v128.store(at(out, i), f64x2.add(values, v128.and(errors, usable)));
  }
}
