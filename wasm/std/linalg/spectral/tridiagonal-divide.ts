// Cuppen's divide and conquer: a tridiagonal matrix is two halves and a matrix of rank one.
import { at, get, mark, release, scratch, set } from "../../../lib/memory";
import { Block, view } from "../basic/block";
import { ROUNDING, unitScale } from "../basic/scaling";
import { divide, largestMagnitude, scale } from "../basic/vector";
import { LEAF, Merge } from "./merge";
import { normaliseRows, Secular } from "./secular";
import { tridiagonalQr } from "./tridiagonal-qr";

function join(d: usize, vectors: Block, split: i32, coupling: f64): void {
  const n = vectors.rows;
  const z = scratch(n);
  for (let i = 0; i < split; i++) set(z, i, vectors.get(i, split - 1));
  for (let i = split; i < n; i++) set(z, i, copysign(1.0, coupling) * vectors.get(i, split));
  const size = max(largestMagnitude(d, n), abs(coupling));
  const factor = unitScale(size);
  const tolerance = 4 * ROUNDING * size;

  const merge = new Merge(d, z, n, split);
  merge.deflate(4 * ROUNDING * (size / abs(coupling)), tolerance, -1, vectors, view(0, 0, 0));
  if (merge.count == 0) return;
  const poles = merge.select(d);
  const keptZ = merge.select(z);
  scale(poles, factor, merge.count);
  scale(keptZ, sqrt(abs(coupling) * factor), merge.count);
  const secular = new Secular(poles, keptZ, merge.count, false);
  const weights = secular.solve();
  normaliseRows(weights);
  merge.combine(vectors, weights);
  divide(secular.roots, factor, merge.count);
  merge.storeValues(secular.roots);
}

/** Leaves the eigenvalues in d, in no order, and turns the identity in `vectors` into the eigenvectors, as rows. */
export function tridiagonalDivide(d: usize, e: usize, vectors: Block): void {
  const n = vectors.rows;
  const point = mark();
  if (n <= LEAF) {
    tridiagonalQr(d, e, n, vectors);
  } else {
    const split = n >> 1;
    const coupling = get(e, split - 1);
    set(d, split - 1, get(d, split - 1) - abs(coupling));
    set(d, split, get(d, split) - abs(coupling));
    tridiagonalDivide(d, e, vectors.part(0, 0, split, split));
    tridiagonalDivide(at(d, split), at(e, split), vectors.corner(split, split));
    if (coupling != 0) join(d, vectors, split, coupling);
  }
  release(point);
}
