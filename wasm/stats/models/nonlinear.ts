// The linear algebra of one Levenberg-Marquardt step. A Jacobian holds one row for each parameter.
import { dd, high, unitScale } from "../../lib/double-double";
import { Design, setEntry } from "../../lib/least-squares/design";
import { triangulate } from "../../lib/least-squares/householder";
import { Solution } from "../../lib/least-squares/solution";
import { at, get, scratch, set } from "../../lib/memory";

/** The Euclidean length, which overflows only if the result does. NaN unless every value is finite. */
export function length(values: usize, count: i32): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < count; i++) largest = max(largest, abs(get(values, i)));
  if (!isFinite(largest)) return NaN;
  const scale = unitScale(largest);
  let squares: f64 = 0;
  for (let i = 0; i < count; i++) squares += get(values, i) * scale * (get(values, i) * scale);
  return sqrt(squares) / scale;
}

/** The Jacobian and a target, then a row for each parameter that holds its damping. */
class DampedDesign extends Design {
  scales: usize;

  constructor(
    private jacobian: usize,
    private target: usize,
    private points: i32,
    private damping: usize,
    terms: i32,
  ) {
    super(points + terms, terms);
    this.scales = scratch(terms + 1);
    for (let j = 0; j < terms; j++) {
      set(this.scales, j, unitScale(max(length(at(jacobian, j * points), points), get(damping, j))));
    }
    set(this.scales, terms, unitScale(length(target, points)));
  }

  fill(start: i32, count: i32): void {
    for (let j = 0; j <= this.terms; j++) {
      const source = j < this.terms ? at(this.jacobian, j * this.points) : this.target;
      for (let i = 0; i < count; i++) {
        const row = start + i;
        let value: f64 = 0;
        if (row < this.points) value = get(source, row);
        else if (row - this.points == j) value = get(this.damping, j);
        setEntry(this.column(j), i, dd(value * get(this.scales, j)));
      }
    }
  }
}

/**
 * The step that minimises |J step - target|² + |damping × step|², and J times it. `covariance` is the inverse
 * of the normal equations' matrix.
 */
export function dampedStep(
  jacobian: usize,
  target: usize,
  points: i32,
  damping: usize,
  terms: i32,
  step: usize,
  change: usize,
  covariance: usize,
): void {
  const design = new DampedDesign(jacobian, target, points, damping, terms);
  const solution = new Solution(triangulate(design), design.rows);
  memory.fill(change, 0, (<usize>points) << 3);
  for (let j = 0; j < terms; j++) {
    const scale = get(design.scales, j);
    const move = high(solution.coefficient(j)) * (scale / get(design.scales, terms));
    set(step, j, move);
    for (let i = 0; i < points; i++) set(change, i, get(change, i) + move * get(jacobian, j * points + i));
    for (let k = 0; k < terms; k++) {
      set(covariance, j * terms + k, solution.inverse.rowDot(j, k) * scale * get(design.scales, k));
    }
  }
}
