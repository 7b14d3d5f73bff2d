import { get, scratch, set } from "../../../lib/memory";
import { sortedOrder } from "../../../lib/sort";
import { allocate, assign, Block, clone, identity, view, zeros } from "../basic/block";
import { multiply } from "../basic/gemm";
import { allocateIndices, indexAt, setIndex } from "../basic/indices";
import { scaleIntoRange } from "../basic/scaling";
import { divide, length, scale } from "../basic/vector";
import { placeRows } from "../spectral/merge";
import { Rotation } from "../spectral/rotation";
import { leadingPosition } from "../spectral/signs";
import { Balance } from "./balance";
import { schurEigenvectors } from "./eigenvectors";
import { reduceToHessenberg } from "./hessenberg";
import { repairEigenvectors } from "./inverse-iteration";
import { Schur } from "./schur";

/** By real part, then by the size of the imaginary part. A pair stays together, its negative part first. */
function ascendingOrder(values: Block): usize {
  const n = values.rows;
  const keys = scratch(n);
  for (let k = 0; k < n; k++) set(keys, k, abs(values.get(k, 1)));
  const bySpread = sortedOrder(keys, n, 1, false);
  for (let k = 0; k < n; k++) set(keys, k, values.get(indexAt(bySpread, k), 0));
  const byRealPart = sortedOrder(keys, n, 1, false);
  const order = allocateIndices(n);
  for (let rank = 0; rank < n; rank++) {
    const k = indexAt(bySpread, indexAt(byRealPart, rank));
    setIndex(order, rank, k + <i32>Math.sign(values.get(k, 1)));
  }
  return order;
}

/** Gives each vector, a real and an imaginary row, unit length and makes its largest element real and positive. */
function normalise(vectors: Block): void {
  const n = vectors.cols;
  const rotation = new Rotation();
  const moduli = scratch(n);
  for (let k = 0; k < n; k++) {
    const re = vectors.row(2 * k);
    const im = vectors.row(2 * k + 1);
    const size = Math.hypot(length(re, n), length(im, n));
    divide(re, size, n);
    divide(im, size, n);
    for (let i = 0; i < n; i++) set(moduli, i, get(re, i) * get(re, i) + get(im, i) * get(im, i));
    const leading = leadingPosition(moduli, n);
    if (rotation.aim(get(re, leading), get(im, leading)) < 0) rotation.cos = -1;
    rotation.turn(re, im, n);
    set(im, leading, 0);
  }
}

/** Gives each eigenvalue, in order, a real and an imaginary row, in the original coordinates. */
function unpack(packed: Block, values: Block, order: usize, balance: Balance): Block {
  const n = packed.rows;
  const vectors = zeros(2 * n, n);
  for (let rank = 0; rank < n; rank++) {
    const k = indexAt(order, rank);
    const spread = values.get(k, 1);
    const first = spread < 0 ? k - 1 : k;
    balance.restore(vectors.row(2 * rank), packed.row(first));
    if (spread != 0) balance.restore(vectors.row(2 * rank + 1), packed.row(first + 1));
    if (spread < 0) scale(vectors.row(2 * rank + 1), -1, n);
  }
  return vectors;
}

/**
 * Fills `sorted` (n × 2) with the eigenvalues, and `out` (n × 2n) with the vectors unless it has no columns. A is
 * overwritten.
 */
export function generalEigen(a: Block, sorted: Block, out: Block): void {
  const n = a.rows;
  const factor = scaleIntoRange(a);
  const t = clone(a);
  const balance = new Balance(t);
  const q = reduceToHessenberg(t);
  const basis = out.cols == 0 ? view(0, 0, 0) : identity(n, n);
  if (out.cols > 0) assign(basis.corner(1, 1), q.expand(n - 1));
  const values = allocate(n, 2);
  new Schur(t, basis, values).compute();
  const order = ascendingOrder(values);
  placeRows(sorted, values, order);
  if (out.cols > 0) {
    const vectors = unpack(
      multiply(allocate(n, n), schurEigenvectors(t, values), basis),
      values,
      order,
      balance,
    );
    normalise(vectors);
    if (balance.isScaled) {
      repairEigenvectors(a, sorted, vectors);
      normalise(vectors);
    }
    assign(out, vectors.transposed());
  }
  divide(sorted.data, factor, 2 * n);
}
