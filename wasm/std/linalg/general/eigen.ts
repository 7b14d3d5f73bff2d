import { copy, get, scratch, set } from "../../../lib/memory";
import { sortedOrder } from "../../../lib/sort";
import { allocate, assign, Block, identity, view } from "../basic/block";
import { multiply } from "../basic/gemm";
import { allocateIndices, indexAt, setIndex } from "../basic/indices";
import { scaleIntoRange } from "../basic/scaling";
import { divide, fill, length, scale } from "../basic/vector";
import { Rotation } from "../spectral/rotation";
import { leadingPosition } from "../spectral/signs";
import { Balance } from "./balance";
import { schurEigenvectors } from "./eigenvectors";
import { reduceToHessenberg } from "./hessenberg";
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

/** Gives a complex vector unit length and makes its largest element real and positive. */
function normalise(real: usize, imaginary: usize, n: i32, rotation: Rotation, moduli: usize): void {
  const size = Math.hypot(length(real, n), length(imaginary, n));
  divide(real, size, n);
  divide(imaginary, size, n);
  for (let i = 0; i < n; i++) set(moduli, i, get(real, i) * get(real, i) + get(imaginary, i) * get(imaginary, i));
  const leading = leadingPosition(moduli, n);
  if (rotation.aim(get(real, leading), get(imaginary, leading)) < 0) rotation.cos = -1;
  rotation.turn(real, imaginary, n);
  set(imaginary, leading, 0);
}

/** Unpacks the vectors into a real and an imaginary column each, in the given order. */
function writeVectors(out: Block, packed: Block, values: Block, order: usize, balance: Balance): void {
  const n = packed.rows;
  const rows = allocate(2 * n, n);
  const rotation = new Rotation();
  const moduli = scratch(n);
  for (let rank = 0; rank < n; rank++) {
    const k = indexAt(order, rank);
    const spread = values.get(k, 1);
    const real = rows.row(2 * rank);
    const imaginary = rows.row(2 * rank + 1);
    const first = spread < 0 ? k - 1 : k;
    balance.restore(real, packed.row(first));
    if (spread == 0) fill(imaginary, 0, n);
    else balance.restore(imaginary, packed.row(first + 1));
    normalise(real, imaginary, n, rotation, moduli);
    if (spread < 0) scale(imaginary, -1, n);
  }
  assign(out, rows.transposed());
}

/** Fills `out` (n × 2) with the eigenvalues, and `vectors` (n × 2n) unless it has no columns. A is overwritten. */
export function generalEigen(a: Block, out: Block, vectors: Block): void {
  const n = a.rows;
  const factor = scaleIntoRange(a);
  const balance = new Balance(a);
  const q = reduceToHessenberg(a);
  const basis = vectors.cols == 0 ? view(0, 0, 0) : identity(n, n);
  if (vectors.cols > 0) assign(basis.corner(1, 1), q.expand(n - 1));
  const values = allocate(n, 2);
  new Schur(a, basis, values).compute();
  const order = ascendingOrder(values);
  for (let rank = 0; rank < n; rank++) copy(out.row(rank), values.row(indexAt(order, rank)), 2);
  divide(out.data, factor, 2 * n);
  if (vectors.cols == 0) return;
  writeVectors(vectors, multiply(allocate(n, n), schurEigenvectors(a, values), basis), values, order, balance);
}
