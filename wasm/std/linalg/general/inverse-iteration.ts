// Balancing can leave an eigenvalue accurate and its vector not, because undoing the scales magnifies the errors of
// small elements (Watkins, 2006). Such vectors are found again from the matrix as it was given.
import { at, mark, release, scratch } from "../../../lib/memory";
import { allocate, Block } from "../basic/block";
import { multiply } from "../basic/gemm";
import { EPSILON, largestElement, scaleBlock, unitScale } from "../basic/scaling";
import { addMultiple, largestMagnitude, length, scale, swap } from "../basic/vector";
import { spend } from "../basic/work";
import { Reflectors } from "../factor/householder";
import { conjugate, imaginaryPart, magnitude, over, realPart, times } from "./complex";
import { reduceToHessenberg } from "./hessenberg";

/** Added to the start, which could otherwise be orthogonal to the vector sought. */
const NUDGE: f64 = 1e-4;

/** In these blocks and vectors, a complex element is two neighbouring doubles. */
@inline
function element(row: usize, j: i32): v128 {
  return v128.load(at(row, 2 * j));
}

@inline
function setElement(row: usize, j: i32, z: v128): void {
  v128.store(at(row, 2 * j), z);
}

/** The U of H - λ = P L U. H is about 1 in size, and no pivot is left below its rounding errors. */
function eliminate(h: Block, re: f64, im: f64): Block {
  const n = h.rows;
  const u = allocate(n, 2 * n);
  for (let i = 0; i < n; i++) {
    for (let j = max(i - 1, 0); j < n; j++) setElement(u.row(i), j, f64x2(h.get(i, j), 0));
    setElement(u.row(i), i, f64x2(h.get(i, i) - re, -im));
  }
  for (let k = 0; k < n; k++) {
    const row = u.row(k);
    const next = u.row(k + 1);
    if (k + 1 < n && magnitude(element(next, k)) > magnitude(element(row, k))) {
      swap(at(row, 2 * k), at(next, 2 * k), 2 * (n - k));
    }
    if (magnitude(element(row, k)) < EPSILON) setElement(row, k, f64x2(EPSILON, 0));
    if (k + 1 == n) break;
    const multiplier = over(element(next, k), element(row, k));
    for (let j = k + 1; j < n; j++)
      setElement(next, j, f64x2.sub(element(next, j), times(multiplier, element(row, j))));
  }
  return u;
}

function storeQuotient(x: usize, n: i32, i: i32, numerator: v128, pivot: v128): void {
  setElement(x, i, over(numerator, pivot));
  if (magnitude(element(x, i)) > 1e100) scale(x, 1e-100, 2 * n);
}

/** Replaces x with a multiple of (Uᴴ U)⁻¹ x, which is near the direction that U shrinks most. */
function iterate(u: Block, x: usize): void {
  const n = u.rows;
  for (let i = 0; i < n; i++) {
    let rest = element(x, i);
    for (let j = 0; j < i; j++) rest = f64x2.sub(rest, times(conjugate(element(u.row(j), i)), element(x, j)));
    storeQuotient(x, n, i, rest, conjugate(element(u.row(i), i)));
  }
  for (let i = n - 1; i >= 0; i--) {
    let rest = element(x, i);
    for (let j = i + 1; j < n; j++) rest = f64x2.sub(rest, times(element(u.row(i), j), element(x, j)));
    storeQuotient(x, n, i, rest, element(u.row(i), i));
  }
  scale(x, unitScale(largestMagnitude(x, 2 * n)), 2 * n);
}

/** `vector` is a real and an imaginary row. */
function findAgain(h: Block, q: Reflectors, re: f64, im: f64, vector: Block): void {
  const point = mark();
  const n = h.rows;
  const x = scratch(2 * n);
  q.applyTransposed(vector.corner(0, 1));
  for (let j = 0; j < n; j++) setElement(x, j, f64x2(vector.get(0, j) + NUDGE / (j + 1), vector.get(1, j)));
  iterate(eliminate(h, re, im), x);
  for (let j = 0; j < n; j++) {
    vector.set(0, j, realPart(element(x, j)));
    vector.set(1, j, imaginaryPart(element(x, j)));
  }
  q.apply(vector.corner(0, 1));
  spend(30.0 * n * n);
  release(point);
}

/** |A x - λ x|, given A x as `image`, which is overwritten. */
function residualSize(image: Block, vector: Block, re: f64, im: f64): f64 {
  const n = vector.cols;
  addMultiple(image.row(0), -re, vector.row(0), n);
  addMultiple(image.row(0), im, vector.row(1), n);
  addMultiple(image.row(1), -re, vector.row(1), n);
  addMultiple(image.row(1), -im, vector.row(0), n);
  return Math.hypot(length(image.row(0), n), length(image.row(1), n));
}

/**
 * Replaces each unit vector that is no eigenvector of A to working precision, with one of any length. Rows 2k and
 * 2k + 1 of `vectors` belong to row k of `values`. A is overwritten.
 */
export function repairEigenvectors(a: Block, values: Block, vectors: Block): void {
  const n = a.rows;
  const factor = unitScale(largestElement(a));
  scaleBlock(a, factor);
  const tolerance = (10 + n) * EPSILON * largestElement(a);
  const images = multiply(allocate(2 * n, n), vectors, a.transposed());
  let q: Reflectors | null = null;
  for (let k = 0; k < n; k++) {
    const vector = vectors.rowRange(2 * k, 2);
    const re = values.get(k, 0) * factor;
    const im = values.get(k, 1) * factor;
    if (residualSize(images.rowRange(2 * k, 2), vector, re, im) <= tolerance) continue;
    if (!q) q = reduceToHessenberg(a);
    findAgain(a, q, re, im, vector);
  }
}
