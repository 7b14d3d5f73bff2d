// Implicit QR with Wilkinson's shift, for the values alone and for the leaves of divide and conquer.
import { Block } from "../basic/block";
import { ROUNDING } from "../basic/scaling";
import { Band } from "./band";
import { Rotation } from "./rotation";

function dropNegligible(band: Band): bool {
  const floor = band.floor();
  let dropped = false;
  for (let i = 0; i < band.size - 1; i++) {
    const e = abs(band.e(i));
    const above = ROUNDING * abs(band.d(i));
    const below = ROUNDING * abs(band.d(i + 1));
    if (e > floor && (e > above + below || e > sqrt(above) * sqrt(below))) continue;
    band.setE(i, 0);
    dropped = true;
  }
  return dropped;
}

/** One Jacobi rotation finishes a 2×2 stretch. */
function diagonalisePair(band: Band, rotation: Rotation, vectors: Block): void {
  const halfGap = (band.d(0) - band.d(1)) / 2;
  const e = band.e(0);
  const tangent = e / (halfGap + copysign(Math.hypot(halfGap, e), halfGap));
  band.setD(0, band.d(0) + tangent * e);
  band.setD(1, band.d(1) - tangent * e);
  band.setE(0, 0);
  rotation.aim(1, tangent);
  rotation.turnRows(vectors, band.index(0), band.index(1));
}

function sweep(band: Band, rotation: Rotation, vectors: Block): void {
  const last = band.size - 1;
  const halfGap = (band.d(last - 1) - band.d(last)) / 2;
  const coupling = band.e(last - 1);
  const shift =
    band.d(last) - coupling * (coupling / (halfGap + copysign(Math.hypot(halfGap, coupling), halfGap)));
  let lead = band.d(0) - shift;
  let moved: f64 = 0;
  rotation.cos = rotation.sin = 1;
  for (let i = 0; i < last; i++) {
    const bulge = rotation.sin * band.e(i);
    const e = rotation.cos * band.e(i);
    const r = rotation.aim(lead, bulge);
    if (i > 0) band.setE(i - 1, r);
    const d = band.d(i) - moved;
    const change = (band.d(i + 1) - d) * rotation.sin + 2 * rotation.cos * e;
    moved = rotation.sin * change;
    band.setD(i, d + moved);
    lead = rotation.cos * change - e;
    rotation.turnRows(vectors, band.index(i), band.index(i + 1));
  }
  band.setD(last, band.d(last) - moved);
  band.setE(last - 1, lead);
}

/** Leaves the eigenvalues in d, in no order, and applies the rotations to the rows of `vectors`. */
export function tridiagonalQr(d: usize, e: usize, n: i32, vectors: Block): void {
  const band = new Band(d, e, n);
  const rotation = new Rotation();
  while (band.advance()) {
    if (dropNegligible(band)) continue;
    band.countSweep();
    if (band.size == 2) diagonalisePair(band, rotation, vectors);
    else sweep(band, rotation, vectors);
  }
}
