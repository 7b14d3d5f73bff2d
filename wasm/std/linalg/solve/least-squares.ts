// Both rectangular problems are the system r + A x = f, Aᵀ r = g of a tall A (Björck, 1967). With g = 0, x is the
// least-squares solution of A x = f. With f = 0, r is the shortest solution of Aᵀ r = g. Vectors are rows here.
import { get, mark, release, scratch, set } from "../../../lib/memory";
import { allocate, assign, Block, clearBelowDiagonal, clone, zeros } from "../basic/block";
import { columnNorm } from "../basic/norms";
import { EPSILON, unitScale } from "../basic/scaling";
import { solveTriangular, Triangle } from "../basic/triangular";
import {
  addMultiple,
  divide,
  largestMagnitude,
  multiplyElements,
  scale,
  sumOfMagnitudes,
} from "../basic/vector";
import { factorQr, Reflectors } from "../factor/householder";
import { estimateInverseNorm } from "./condition";
import { isImproving, MAX_REFINEMENTS, residual } from "./residual";

/** The error grows with the square of the condition number. Refinement starts where that passes this times n. */
const REFINE_FROM: f64 = 20;

/** Overwrites f with r, and g with x. */
function solveAugmented(q: Reflectors, triangle: Block, f: Block, g: Block): void {
  const point = mark();
  const n = triangle.rows;
  solveTriangular(triangle.transposed(), Triangle.lower, g.transposed());
  q.applyTransposed(f);
  for (let i = 0; i < f.rows; i++) {
    for (let j = 0; j < n; j++) {
      const head = g.get(i, j);
      g.set(i, j, f.get(i, j) - head);
      f.set(i, j, head);
    }
  }
  solveTriangular(triangle, Triangle.upper, g.transposed());
  q.apply(f);
  release(point);
}

function scaledClone(columns: Block, scales: usize): Block {
  const result = clone(columns);
  for (let j = 0; j < result.rows; j++) {
    set(scales, j, unitScale(largestMagnitude(result.row(j), result.cols)));
    scale(result.row(j), get(scales, j), result.cols);
  }
  return result;
}

function refine(
  q: Reflectors,
  triangle: Block,
  columns: Block,
  f: Block,
  g: Block,
  r: Block,
  x: Block,
): void {
  const a = clone(columns.transposed());
  const rStep = allocate(1, a.rows);
  const xStep = allocate(1, a.cols);
  for (let i = 0; i < f.rows; i++) {
    let previous = Infinity;
    for (let step = 0; step < MAX_REFINEMENTS; step++) {
      residual(rStep.data, f.row(i), r.row(i), a, x.row(i));
      residual(xStep.data, g.row(i), 0, columns, r.row(i));
      solveAugmented(q, triangle, rStep, xStep);
      const size = sumOfMagnitudes(xStep.data, a.cols);
      if (!isFinite(size)) break;
      addMultiple(r.row(i), 1, rStep.data, a.rows);
      addMultiple(x.row(i), 1, xStep.data, a.cols);
      if (!isImproving(size, previous, sumOfMagnitudes(x.row(i), a.cols))) break;
      previous = size;
    }
  }
}

/**
 * Sets X to the least-squares solution of A X = B, or for a wide A to the shortest solution. Returns false if A
 * has not full rank.
 */
export function solveByQr(a: Block, b: Block, out: Block): bool {
  const isWide = a.rows < a.cols;
  const original = isWide ? a : a.transposed();
  const n = original.rows;
  const m = original.cols;
  const scales = scratch(n);
  const columns = scaledClone(original, scales);
  const q = factorQr(columns);
  const triangle = clone(columns.colRange(0, n).transposed());
  clearBelowDiagonal(triangle);
  const condition = n == 0 ? 0 : columnNorm(triangle) * estimateInverseNorm(triangle, 0);
  if (!(condition * m * EPSILON < 1)) return false;

  const given = clone(b.transposed());
  if (isWide) for (let i = 0; i < given.rows; i++) multiplyElements(given.row(i), scales, n);
  const sideScales = scratch(given.rows);
  const sides = scaledClone(given, sideScales);
  const f = isWide ? zeros(sides.rows, m) : sides;
  const g = isWide ? sides : zeros(sides.rows, n);
  const r = clone(f);
  const x = clone(g);
  solveAugmented(q, triangle, r, x);
  if (condition > REFINE_FROM * n) refine(q, triangle, scaledClone(original, scales), f, g, r, x);

  const solutions = isWide ? r : x;
  for (let i = 0; i < solutions.rows; i++) {
    divide(solutions.row(i), get(sideScales, i), solutions.cols);
    if (!isWide) multiplyElements(solutions.row(i), scales, n);
  }
  assign(out, solutions.transposed());
  return true;
}
