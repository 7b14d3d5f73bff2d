// Householder reflectors H = I - tau v vᵀ, where v starts with a one. Vectors are rows here, to be contiguous.
import { at, get, mark, release, scratch, set } from "../../../lib/memory";
import { allocate, Block, clearBelowDiagonal, clone, identity, zeros } from "../basic/block";
import { gemm, multiply } from "../basic/gemm";
import { unitScale } from "../basic/scaling";
import { addMultiple, divide, dot, length, scale } from "../basic/vector";
import { spend } from "../basic/work";

/** So many reflectors are applied as one product. */
export const GROUP: i32 = 32;
/** Fewer vectors than this do not repay the grouping. */
const FEWEST_FOR_GROUPS: i32 = 8;

/** Turns x into the reflector that takes it to (beta, 0, …): beta first, then the rest of v. Returns tau. */
export function makeReflector(x: usize, count: i32): f64 {
  const tail = length(at(x, 1), count - 1);
  if (tail == 0) return 0;
  const alpha = get(x, 0);
  const size = Math.hypot(alpha, tail);
  if (size < 1e-290) {
    // Subnormal lengths have too few digits to make H orthogonal.
    const factor = unitScale(size);
    scale(x, factor, count);
    const tau = makeReflector(x, count);
    set(x, 0, get(x, 0) / factor);
    return tau;
  }
  const beta = -copysign(size, alpha);
  divide(at(x, 1), alpha - beta, count - 1);
  set(x, 0, beta);
  return (beta - alpha) / beta;
}

/** Reflects every row of C. The first element of v is taken as one and is not read. */
export function reflectRows(c: Block, v: usize, tau: f64): void {
  if (tau == 0) return;
  for (let i = 0; i < c.rows; i++) {
    const row = c.row(i);
    const amount = tau * (get(row, 0) + dot(at(row, 1), at(v, 1), c.cols - 1));
    set(row, 0, get(row, 0) - amount);
    addMultiple(at(row, 1), -amount, at(v, 1), c.cols - 1);
  }
  spend(4.0 * c.rows * c.cols);
}

/** The product Q = H₀ H₁ …, where row k of `vectors` holds reflector k from column k on. */
@unmanaged
export class Reflectors {
  constructor(
    public vectors: Block,
    public taus: usize,
  ) {}

  /** Replaces each row x of C with Q x. */
  apply(c: Block): void {
    this.applyBackwards(c, false);
  }

  /** Replaces each row x of C with Qᵀ x. */
  applyTransposed(c: Block): void {
    for (let first = 0; first < this.vectors.rows; first += GROUP) this.applyGroup(c, first, true);
  }

  /** The first columns of Q, as rows. */
  expand(count: i32): Block {
    const columns = identity(count, this.vectors.cols);
    this.applyBackwards(columns, true);
    return columns;
  }

  private applyBackwards(c: Block, isIdentity: bool): void {
    for (let first = (this.vectors.rows - 1) & -GROUP; first >= 0; first -= GROUP) {
      this.applyGroup(isIdentity ? c.corner(first, 0) : c, first, false);
    }
  }

  private applyGroup(c: Block, first: i32, transposed: bool): void {
    const point = mark();
    const count = min(GROUP, this.vectors.rows - first);
    if (c.rows < FEWEST_FOR_GROUPS || count < 4) {
      for (let step = 0; step < count; step++) {
        const k = first + (transposed ? step : count - 1 - step);
        reflectRows(c.corner(0, k), this.vectors.address(k, k), get(this.taus, k));
      }
    } else {
      const v = clone(this.vectors.part(first, first, count, c.cols - first));
      clearBelowDiagonal(v);
      for (let k = 0; k < count; k++) v.set(k, k, 1);
      const t = groupFactor(v, at(this.taus, first));
      const target = c.corner(0, first);
      const projections = multiply(allocate(c.rows, count), target, v.transposed());
      gemm(target, -1, multiply(allocate(c.rows, count), projections, transposed ? t : t.transposed()), v);
    }
    release(point);
  }
}

/** The upper triangular T with H₀ H₁ … = I - Vᵀ T V (Schreiber and Van Loan, 1989). */
function groupFactor(v: Block, taus: usize): Block {
  const count = v.rows;
  const gram = multiply(allocate(count, count), v, v.transposed());
  const t = zeros(count, count);
  for (let k = 0; k < count; k++) {
    const tau = get(taus, k);
    for (let i = 0; i < k; i++) t.set(i, k, -tau * dot(t.address(i, i), gram.address(k, i), k - i));
    t.set(k, k, tau);
  }
  return t;
}

function factorInGroups(columns: Block, taus: usize, group: i32): void {
  const steps = min(columns.rows, columns.cols);
  for (let k = 0; k < steps; k += group) {
    const point = mark();
    const count = min(group, steps - k);
    const panel = columns.part(k, k, count, columns.cols - k);
    if (group == 1) set(taus, k, makeReflector(panel.data, panel.cols));
    else factorInGroups(panel, at(taus, k), group == GROUP ? FEWEST_FOR_GROUPS : 1);
    new Reflectors(panel, at(taus, k)).applyTransposed(columns.corner(k + count, k));
    release(point);
  }
}

/** A = Q R in place, given the columns of A as rows. Rᵀ is left on and below the diagonal. */
export function factorQr(columns: Block): Reflectors {
  const steps = min(columns.rows, columns.cols);
  const taus = scratch(steps);
  factorInGroups(columns, taus, GROUP);
  return new Reflectors(columns.rowRange(0, steps), taus);
}
