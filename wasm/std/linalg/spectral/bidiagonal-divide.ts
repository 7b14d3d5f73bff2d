// Divide and conquer for the singular values of an upper bidiagonal matrix (Gu and Eisenstat, 1995). Taking out
// the middle row leaves two halves. A part may have one more column than rows; the last row of its v is then its
// null vector.
import { at, get, mark, release, scratch, set } from "../../../lib/memory";
import { Block, clone } from "../basic/block";
import { ROUNDING, unitScale } from "../basic/scaling";
import { divide, largestMagnitude, multiplyElements, scale } from "../basic/vector";
import { bidiagonalQr } from "./bidiagonal-qr";
import { LEAF, Merge } from "./merge";
import { Rotation } from "./rotation";
import { normaliseRows, Secular } from "./secular";

/** Rotates the extra column into the others, from the last row up. */
function clearExtraColumn(d: usize, e: usize, n: i32, v: Block): void {
  const rotation = new Rotation();
  let stray = get(e, n - 1);
  for (let i = n - 1; i >= 0; i--) {
    set(d, i, rotation.aim(get(d, i), stray));
    rotation.turnRows(v, i, n);
    if (i == 0) break;
    stray = -rotation.sin * get(e, i - 1);
    set(e, i - 1, rotation.cos * get(e, i - 1));
  }
}

/** In the halves' bases the matrix is diag(d), but for the middle row, which is z. */
function join(d: usize, u: Block, v: Block, middle: i32, coupling: f64): void {
  const n = u.rows;
  const size = max(largestMagnitude(d, n), abs(coupling));
  if (size == 0) return;
  const factor = unitScale(size);
  const tolerance = 4 * ROUNDING * (size * factor);
  const z = scratch(v.rows);
  for (let i = 0; i <= middle; i++) set(z, i, get(d, middle) * factor * v.get(i, middle));
  for (let i = middle + 1; i < v.rows; i++) set(z, i, coupling * factor * v.get(i, middle + 1));
  set(d, middle, 0);

  const merge = new Merge(d, z, n, middle + 1);
  if (v.rows > n) {
    const rotation = new Rotation();
    set(z, middle, rotation.aim(get(z, middle), get(z, n)));
    rotation.turnRows(v, middle, n);
    merge.markAsSpanningBoth(middle);
  }
  merge.deflate(tolerance, tolerance / factor, middle, u, v);
  const count = merge.count;
  const poles = merge.select(d);
  const keptZ = merge.select(z);
  scale(poles, factor, count);
  // The pole at zero cannot be set aside, so it is given a weight and some room, within the tolerance.
  const least = tolerance * ROUNDING;
  if (abs(get(keptZ, 0)) < least) set(keptZ, 0, least);
  if (count > 1) set(poles, 1, max(get(poles, 1), least));

  const secular = new Secular(poles, keptZ, count, true);
  const right = secular.solve();
  const left = clone(right);
  for (let i = 0; i < count; i++) {
    multiplyElements(left.row(i), poles, count);
    left.set(i, 0, -1);
  }
  normaliseRows(left);
  normaliseRows(right);
  merge.combine(u, left);
  merge.combine(v, right);
  divide(secular.roots, factor, count);
  merge.storeValues(secular.roots);
}

/** Leaves the singular values in d, in no order, and turns the identities in u and v into the vectors, as rows. */
export function bidiagonalDivide(d: usize, e: usize, u: Block, v: Block): void {
  const n = u.rows;
  const point = mark();
  if (n <= LEAF) {
    if (v.rows > n) clearExtraColumn(d, e, n, v);
    bidiagonalQr(d, e, n, u, v);
  } else {
    const middle = n >> 1;
    const next = middle + 1;
    bidiagonalDivide(d, e, u.part(0, 0, middle, middle), v.part(0, 0, next, next));
    bidiagonalDivide(at(d, next), at(e, next), u.corner(next, next), v.corner(next, next));
    join(d, u, v, middle, get(e, middle));
  }
  release(point);
}
