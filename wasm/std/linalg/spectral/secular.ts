// The eigenproblem of diag(p) + z zᵀ, whose values are the roots of f(x) = 1 + Σ z²/(p - x). It joins the halves in
// both divide-and-conquer methods; for singular values the poles p are squares. Each root is held as an offset from
// its nearer pole, and is found by rational interpolation within a bracket (Li, 1993).
import { at, copy, get, scratch, set } from "../../../lib/memory";
import { allocate, Block } from "../basic/block";
import { EPSILON } from "../basic/scaling";
import {
  addProduct,
  divide,
  fill,
  laneSum,
  length,
  multiplyElements,
  sumOfMagnitudes,
} from "../basic/vector";
import { spend } from "../basic/work";

const MAX_STEPS: i32 = 300;
/** From here on every other step bisects, so that the bracket is sure to close. */
const STEPS_BEFORE_BISECTING: i32 = 12;

/** Σ w/(gap - offset) in the first lane, and its derivative in the second. */
function sumTerms(weights: usize, gaps: usize, offset: f64, count: i32): v128 {
  const offsets = f64x2.splat(offset);
  let sum = f64x2.splat(0);
  let slope = sum;
  for (let j = 0; j < count; j += 2) {
    const wanted = j + 1 < count ? i64x2(-1, -1) : i64x2(-1, 0);
    const reciprocal = v128.and(
      wanted,
      f64x2.div(f64x2.splat(1), f64x2.sub(v128.load(at(gaps, j)), offsets)),
    );
    const term = v128.and(wanted, f64x2.mul(v128.load(at(weights, j)), reciprocal));
    sum = f64x2.add(sum, term);
    slope = addProduct(slope, term, reciprocal);
  }
  return f64x2(laneSum(sum), laneSum(slope));
}

/** The root of constant - near/x + far/(gap - x): between 0 and the gap, or if `beyond` on the other side of 0. */
function modelRoot(constant: f64, near: f64, far: f64, gap: f64, beyond: bool): f64 {
  const linear = constant * gap + near + far;
  const difference = constant * gap - near + far;
  const radical = sqrt(difference * difference + 4 * near * far);
  const stable = linear + copysign(radical, linear);
  return linear >= 0 == beyond ? stable / (2 * constant) : (2 * near * gap) / stable;
}

/** A root may lie many orders of magnitude closer to its pole than the bracket is wide. */
function bisect(low: f64, high: f64): f64 {
  const far = max(abs(low), abs(high));
  const near = max(min(abs(low), abs(high)), far * 1e-4);
  return copysign(near < far / 2 ? sqrt(near) * sqrt(far) : (near + far) / 2, low + high);
}

function divideElements(out: usize, numerators: usize, denominators: usize, count: i32): void {
  let j = 0;
  for (; j + 2 <= count; j += 2) {
    v128.store(at(out, j), f64x2.div(v128.load(at(numerators, j)), v128.load(at(denominators, j))));
  }
  if (j < count) set(out, j, get(numerators, j) / get(denominators, j));
}

@unmanaged
export class Secular {
  /** The roots in ascending order, or their square roots if the poles are squares. */
  roots: usize;
  private weights: usize;
  private gaps: usize;

  /** `d` ascends strictly, no z is zero, and nothing is much above 1. */
  constructor(
    private d: usize,
    private z: usize,
    private count: i32,
    private squared: bool,
  ) {
    this.roots = scratch(count);
    this.weights = scratch(count);
    this.gaps = scratch(count);
  }

  /**
   * Finds the roots, and returns the eigenvectors as rows, not yet of unit length. They belong to the z for which
   * the computed roots are exact, which makes them orthogonal however close the roots (Gu and Eisenstat, 1995).
   */
  solve(): Block {
    const count = this.count;
    copy(this.weights, this.z, count);
    multiplyElements(this.weights, this.z, count);
    const rows = allocate(count, count);
    const exactZ = scratch(count);
    fill(exactZ, 1, count);
    for (let i = 0; i < count; i++) {
      this.findRoot(i, rows.row(i));
      this.measureFrom(i);
      set(this.gaps, i, 1);
      divideElements(this.gaps, rows.row(i), this.gaps, count);
      multiplyElements(exactZ, this.gaps, count);
      spend(100.0 * count);
    }
    for (let j = 0; j < count; j++) set(exactZ, j, copysign(sqrt(abs(get(exactZ, j))), get(this.z, j)));
    for (let i = 0; i < count; i++) divideElements(rows.row(i), exactZ, rows.row(i), count);
    return rows;
  }

  /** Sets `gaps` to each pole's distance from one of them, with no cancellation. */
  private measureFrom(origin: i32): void {
    const start = f64x2.splat(get(this.d, origin));
    for (let j = 0; j < this.count; j += 2) {
      const pair = v128.load(at(this.d, j));
      const gap = f64x2.sub(pair, start);
      v128.store(at(this.gaps, j), this.squared ? f64x2.mul(gap, f64x2.add(pair, start)) : gap);
    }
  }

  /** Stores root i, and each pole's distance from it. */
  private findRoot(i: i32, distances: usize): void {
    const count = this.count;
    let origin = i;
    let offset: f64;
    this.measureFrom(i);
    if (i == count - 1) {
      const total = sumOfMagnitudes(this.weights, count);
      offset = count == 1 ? total : this.iterate(i, i - 1, total);
    } else {
      const middle = get(this.gaps, i + 1) / 2;
      if (1 + f64x2.extract_lane(sumTerms(this.weights, this.gaps, middle, count), 0) >= 0) {
        offset = this.iterate(i, i + 1, middle);
      } else {
        origin = i + 1;
        this.measureFrom(origin);
        offset = this.iterate(origin, i, -middle);
      }
    }
    for (let j = 0; j < count; j++) set(distances, j, get(this.gaps, j) - offset);
    const pole = get(this.d, origin);
    set(this.roots, i, pole + (this.squared ? offset / (pole + sqrt(pole * pole + offset)) : offset));
  }

  /** The root between the origin and `limit`, modelling f by poles at the origin and at its neighbour. */
  private iterate(origin: i32, neighbour: i32, limit: f64): f64 {
    const weight = get(this.weights, origin);
    const gap = get(this.gaps, neighbour);
    const isLast = gap < 0 && limit > 0;
    const after = origin + 1;
    let low = min(limit, 0);
    let high = max(limit, 0);
    let offset = limit;
    let previous: f64 = 0;
    let weightIsFixed = true;
    for (let step = 0; step < MAX_STEPS; step++) {
      const below = sumTerms(this.weights, this.gaps, offset, origin);
      const above = sumTerms(at(this.weights, after), at(this.gaps, after), offset, this.count - after);
      const sumBelow = f64x2.extract_lane(below, 0);
      const sumAbove = f64x2.extract_lane(above, 0);
      const others = 1 + sumBelow + sumAbove;
      const value = others - weight / offset;
      if (abs(value) <= 2 * EPSILON * (1 - sumBelow + sumAbove + abs(weight / offset))) return offset;
      if (value > 0) high = offset;
      else low = offset;
      if (high - low <= 2 * EPSILON * abs(offset)) return offset;

      // The poles behind the origin join whichever of the model's two gives quicker progress.
      if (value * previous > 0 && abs(value) > abs(previous) / 10) weightIsFixed = !weightIsFixed;
      previous = value;
      const slopeBehind = f64x2.extract_lane(gap > 0 ? below : above, 1);
      const nearSlope = weightIsFixed ? 0 : slopeBehind;
      const farSlope = f64x2.extract_lane(gap > 0 ? above : below, 1) + (weightIsFixed ? slopeBehind : 0);
      const reach = gap - offset;
      const constant = others + offset * nearSlope - reach * farSlope;
      const next = modelRoot(
        constant,
        weight + offset * offset * nearSlope,
        reach * reach * farSlope,
        gap,
        isLast,
      );
      if (abs(next - offset) <= EPSILON * abs(offset)) return offset;
      const mustBisect = step >= STEPS_BEFORE_BISECTING && step % 2 == 0;
      offset = next > low && next < high && !mustBisect ? next : bisect(low, high);
    }
    throw new Error("a root of the secular equation did not converge in 300 steps");
  }
}

export function normaliseRows(a: Block): void {
  for (let i = 0; i < a.rows; i++) divide(a.row(i), length(a.row(i), a.cols), a.cols);
}
