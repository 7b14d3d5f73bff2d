import { scratch } from "../../../lib/memory";
import { allocate, assign, Block, identity, view } from "../basic/block";
import { scaleIntoRange } from "../basic/scaling";
import { divide } from "../basic/vector";
import { placeRows, sortInPlace } from "./merge";
import { tridiagonalise } from "./reduce";
import { fixSigns } from "./signs";
import { tridiagonalDivide } from "./tridiagonal-divide";
import { tridiagonalQr } from "./tridiagonal-qr";

/**
 * The ascending eigenvalues of (A + Aᵀ)/2, and its eigenvectors as the columns of `vectors` unless that has none.
 * A is overwritten.
 */
export function symmetricEigen(a: Block, values: usize, vectors: Block): void {
  const n = a.rows;
  const factor = scaleIntoRange(a);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) a.set(i, j, (a.get(i, j) + a.get(j, i)) / 2);
  }
  const offDiagonal = scratch(n);
  const q = tridiagonalise(a, values, offDiagonal);
  if (vectors.cols == 0) {
    tridiagonalQr(values, offDiagonal, n, view(0, 0, 0));
    sortInPlace(values, n, false);
  } else {
    const unsorted = identity(n, n);
    tridiagonalDivide(values, offDiagonal, unsorted);
    const rows = allocate(n, n);
    placeRows(rows, unsorted, sortInPlace(values, n, false));
    q.apply(rows.corner(0, 1));
    fixSigns(rows, view(0, 0, 0));
    assign(vectors, rows.transposed());
  }
  divide(values, factor, n);
}
