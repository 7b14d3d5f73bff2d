// Slopes at the knots of a piecewise cubic, and of sampled data.
import { get, scratch, set } from "../../lib/memory";

@inline
function width(x: usize, i: i32): f64 {
  return get(x, i + 1) - get(x, i);
}

@inline
function secant(x: usize, y: usize, i: i32): f64 {
  return (get(y, i + 1) - get(y, i)) / width(x, i);
}

/** The slope at an end of the parabola over the interval there and its neighbour. */
function endSlope(x: usize, y: usize, end: i32, next: i32): f64 {
  const share = width(x, end) / (width(x, end) + width(x, next));
  return secant(x, y, end) + share * (secant(x, y, end) - secant(x, y, next));
}

/** The slope at an inner point of the parabola through it and its neighbours. */
function innerSlope(x: usize, y: usize, i: i32): f64 {
  const share = width(x, i - 1) / (width(x, i - 1) + width(x, i));
  return secant(x, y, i - 1) + share * (secant(x, y, i) - secant(x, y, i - 1));
}

/** dy/dx: second-order central differences inside, and one-sided ones at the ends. */
export function derivative(x: usize, y: usize, out: usize, n: i32): void {
  set(out, 0, secant(x, y, 0));
  for (let i = 1; i < n - 1; i++) set(out, i, innerSlope(x, y, i));
  set(out, n - 1, secant(x, y, n - 2));
}

/** The right-hand side of the not-a-knot condition at one end. */
function notAKnot(x: usize, y: usize, end: i32, next: i32): f64 {
  const near = width(x, end);
  const far = width(x, next);
  const share = near / (near + far);
  return (share + 2) * far * secant(x, y, end) + share * near * secant(x, y, next);
}

/** The not-a-knot cubic spline, by tridiagonal elimination. Three points give a parabola and two a line. */
export function splineSlopes(x: usize, y: usize, slopes: usize, n: i32): void {
  if (n <= 3) {
    derivative(x, y, slopes, n);
    if (n == 2) return;
    set(slopes, 0, endSlope(x, y, 0, 1));
    set(slopes, 2, endSlope(x, y, 1, 0));
    return;
  }
  const upper = scratch(n);
  set(upper, 0, (width(x, 0) + width(x, 1)) / width(x, 1));
  set(slopes, 0, notAKnot(x, y, 0, 1) / width(x, 1));
  for (let i = 1; i < n - 1; i++) {
    const left = width(x, i - 1);
    const right = width(x, i);
    const pivot = 2 * (left + right) - right * get(upper, i - 1);
    const target = 3 * (right * secant(x, y, i - 1) + left * secant(x, y, i));
    set(upper, i, left / pivot);
    set(slopes, i, (target - right * get(slopes, i - 1)) / pivot);
  }
  const lower = width(x, n - 2) + width(x, n - 3);
  const lastPivot = width(x, n - 3) - lower * get(upper, n - 2);
  set(slopes, n - 1, (notAKnot(x, y, n - 2, n - 3) - lower * get(slopes, n - 2)) / lastPivot);
  for (let i = n - 2; i >= 0; i--) set(slopes, i, get(slopes, i) - get(upper, i) * get(slopes, i + 1));
}

function monotoneEnd(x: usize, y: usize, end: i32, next: i32): f64 {
  const slope = endSlope(x, y, end, next);
  const chord = secant(x, y, end);
  if (Math.sign(slope) != Math.sign(chord)) return 0;
  return abs(slope) > 3 * abs(chord) ? 3 * chord : slope;
}

/** Slopes with which the cubic never overshoots the data (Fritsch and Butland's weighted harmonic mean). */
export function monotoneSlopes(x: usize, y: usize, slopes: usize, n: i32): void {
  if (n == 2) return derivative(x, y, slopes, n);
  for (let i = 1; i < n - 1; i++) {
    const before = secant(x, y, i - 1);
    const after = secant(x, y, i);
    const weightBefore = 2 * width(x, i) + width(x, i - 1);
    const weightAfter = width(x, i) + 2 * width(x, i - 1);
    const mean = (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after);
    set(slopes, i, Math.sign(before) * Math.sign(after) > 0 ? mean : 0);
  }
  set(slopes, 0, monotoneEnd(x, y, 0, 1));
  set(slopes, n - 1, monotoneEnd(x, y, n - 2, n - 3));
}
