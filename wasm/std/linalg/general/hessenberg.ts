import { get, mark, release, scratch, set, zeroed } from "../../../lib/memory";
import { allocate, Block, readColumn } from "../basic/block";
import { gemv } from "../basic/gemv";
import { addMultiple } from "../basic/vector";
import { makeReflector, Reflectors, reflectRows } from "../factor/householder";

/** Reflects every column of C. */
function reflectColumns(c: Block, v: usize, tau: f64): void {
  const projections = zeroed(c.cols);
  gemv(projections, tau, c.transposed(), v);
  for (let i = 0; i < c.rows; i++) addMultiple(c.row(i), -get(v, i), projections, c.cols);
}

/** Overwrites A with H, where A = Q H Qᵀ and H is zero below its subdiagonal. Q leaves the first coordinate alone. */
export function reduceToHessenberg(a: Block): Reflectors {
  const n = a.rows;
  const q = new Reflectors(allocate(n - 1, n - 1), scratch(n));
  const point = mark();
  for (let k = 0; k < n - 1; k++) {
    const v = q.vectors.address(k, k);
    readColumn(v, a, k + 1, k);
    const tau = makeReflector(v, n - k - 1);
    set(q.taus, k, tau);
    if (tau == 0) continue;
    a.set(k + 1, k, get(v, 0));
    for (let i = k + 2; i < n; i++) a.set(i, k, 0);
    set(v, 0, 1);
    reflectColumns(a.corner(k + 1, k + 1), v, tau);
    reflectRows(a.corner(0, k + 1), v, tau);
    release(point);
  }
  return q;
}
