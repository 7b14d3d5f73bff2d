// Blocked reductions to tridiagonal and bidiagonal form (Dongarra, Hammarling and Sorensen, 1989). Within a panel
// the rest of the matrix is left as it was, and the updates that it is owed are kept as rows, to be paid in a product.
import { at, copy, get, mark, release, scratch, set, zeroed } from "../../../lib/memory";
import { allocate, Block, readColumn, zeros } from "../basic/block";
import { gemm, gemmUpper } from "../basic/gemm";
import { gemv, symv } from "../basic/gemv";
import { addMultiple, dot, scale } from "../basic/vector";
import { makeReflector, Reflectors } from "../factor/householder";

const PANEL: i32 = 16;

/** y -= Lᵀ (R x): what the owed update Lᵀ R takes from a product with x. */
function subtractOwed(y: usize, left: Block, right: Block, x: usize): void {
  const overlaps = zeroed(right.rows);
  gemv(overlaps, 1, right, x);
  gemv(y, -1, left.transposed(), overlaps);
}

/** y -= Lᵀ R[:, col] */
function payColumn(y: usize, left: Block, right: Block, col: i32): void {
  const column = scratch(right.rows);
  readColumn(column, right, 0, col);
  gemv(y, -1, left.transposed(), column);
}

/** Makes x a reflector with its leading one written out, and stores its tau and beta. */
function reflect(x: usize, count: i32, tau: usize, beta: usize): f64 {
  set(tau, 0, makeReflector(x, count));
  set(beta, 0, get(x, 0));
  set(x, 0, 1);
  return get(tau, 0);
}

/** Step j of a panel. The owed update is Lᵀ R, and each step adds the rows (v, w) to L and (w, v) to R. */
function tridiagonalStep(a: Block, j: i32, left: Block, right: Block, d: usize, e: usize, tau: usize): void {
  const point = mark();
  const owed = 2 * j;
  const rest = a.rows - j - 1;
  payColumn(a.address(j, j), left.part(0, j, owed, rest + 1), right.rowRange(0, owed), j);
  set(d, 0, a.get(j, j));
  const v = a.address(j, j + 1);
  const w = zeroed(rest);
  const factor = reflect(v, rest, tau, e);
  if (factor != 0) {
    symv(w, a.corner(j + 1, j + 1), v);
    subtractOwed(w, left.part(0, j + 1, owed, rest), right.part(0, j + 1, owed, rest), v);
    scale(w, factor, rest);
    addMultiple(w, -0.5 * factor * dot(w, v, rest), v, rest);
  }
  copy(left.address(owed, j + 1), v, rest);
  copy(left.address(owed + 1, j + 1), w, rest);
  copy(right.address(owed, j + 1), w, rest);
  copy(right.address(owed + 1, j + 1), v, rest);
  release(point);
}

/** A = Q T Qᵀ from the upper triangle, which is overwritten. Q acts on every coordinate but the first. */
export function tridiagonalise(a: Block, d: usize, e: usize): Reflectors {
  const n = a.rows;
  const taus = scratch(n);
  for (let start = 0; start < n - 1; start += PANEL) {
    const point = mark();
    const width = min(PANEL, n - 1 - start);
    const rest = a.corner(start, start);
    const left = allocate(2 * width, rest.cols);
    const right = allocate(2 * width, rest.cols);
    for (let j = 0, i = start; j < width; j++, i++) {
      tridiagonalStep(rest, j, left, right, at(d, i), at(e, i), at(taus, i));
    }
    gemmUpper(rest.corner(width, width), -1, left.corner(0, width).transposed(), right.corner(0, width));
    release(point);
  }
  set(d, n - 1, a.get(n - 1, n - 1));
  return new Reflectors(a.part(0, 1, n - 1, n - 1), taus);
}

/** A = Q B Pᵀ with B upper bidiagonal, for an A that is not wide and is given by its columns, which it overwrites. */
@unmanaged
export class Bidiagonal {
  d: usize;
  e: usize;
  q: Reflectors;
  /** Acts on every coordinate but the first. */
  p: Reflectors;

  constructor(private columns: Block) {
    const n = columns.rows;
    this.d = scratch(n);
    this.e = zeroed(n);
    this.q = new Reflectors(columns, scratch(n));
    this.p = new Reflectors(allocate(n - 1, n - 1), scratch(n));
    for (let start = 0; start < n; start += PANEL) this.reducePanel(start, min(PANEL, n - start));
  }

  /** The owed update of the columns is Lᵀ R. Each column adds the rows (y, v) to L and (u, x) to R. */
  private reducePanel(start: i32, width: i32): void {
    const point = mark();
    const rest = this.columns.corner(start, start);
    const left = zeros(2 * width, rest.rows);
    const right = zeros(2 * width, rest.cols);
    const views = mark();
    for (let j = 0; j < width; j++) {
      this.clearColumn(start + j, rest.corner(j, j), left.corner(0, j), right.corner(0, j), 2 * j);
      if (j + 1 < rest.rows) {
        this.clearRow(start + j, rest.corner(j + 1, j), left.corner(0, j + 1), right.corner(0, j), 2 * j + 1);
      }
      release(views);
    }
    gemm(rest.corner(width, width), -1, left.corner(0, width).transposed(), right.corner(0, width));
    release(point);
  }

  /** Every block starts at the diagonal element i. */
  private clearColumn(i: i32, rest: Block, left: Block, right: Block, owed: i32): void {
    const u = rest.data;
    const y = left.address(owed, 1);
    payColumn(u, right.rowRange(0, owed), left.rowRange(0, owed), 0);
    const tau = reflect(u, rest.cols, at(this.q.taus, i), at(this.d, i));
    copy(right.row(owed), u, rest.cols);
    if (tau == 0) return;
    gemv(y, 1, rest.corner(1, 0), u);
    subtractOwed(y, left.part(0, 1, owed, rest.rows - 1), right.rowRange(0, owed), u);
    scale(y, tau, rest.rows - 1);
  }

  /** Every block starts at the element beside the diagonal. */
  private clearRow(i: i32, rest: Block, left: Block, right: Block, owed: i32): void {
    const v = left.row(owed);
    const x = right.address(owed, 1);
    readColumn(v, rest, 0, 0);
    payColumn(v, left.rowRange(0, owed), right.rowRange(0, owed), 0);
    const tau = reflect(v, rest.rows, at(this.p.taus, i), at(this.e, i));
    copy(this.p.vectors.address(i, i), v, rest.rows);
    if (tau == 0) return;
    gemv(x, 1, rest.corner(0, 1).transposed(), v);
    subtractOwed(x, right.part(0, 1, owed, rest.cols - 1), left.rowRange(0, owed), v);
    scale(x, tau, rest.cols - 1);
  }
}
