import { get, scratch } from "../../../lib/memory";
import { assign, Block, clone, view } from "../basic/block";
import { indexAt } from "../basic/indices";
import { EPSILON, exponentOf, unitScale } from "../basic/scaling";
import { addMultiple, divide, largestMagnitude, scale, sumOfMagnitudes } from "../basic/vector";
import { solveLu } from "../factor/lu";
import { columnScales, rescale, ScaledLu } from "./equilibrate";
import { solveByQr } from "./least-squares";
import { isImproving, MAX_REFINEMENTS, residual } from "./residual";

/** Past this, partial pivoting has been unstable and QR takes over. */
const MAX_GROWTH: f64 = 1e6;
/** Refinement starts where the condition number passes this times n², some way above that of a random matrix. */
const REFINE_FROM: f64 = 100;

function refine(lu: ScaledLu, a: Block, b: usize, x: usize, correction: Block): void {
  const n = a.rows;
  // The residual's exact products need numbers well inside the range of doubles.
  const factor = unitScale(largestMagnitude(x, n));
  scale(x, factor, n);
  scale(b, factor, n);
  let previous = Infinity;
  for (let step = 0; step < MAX_REFINEMENTS; step++) {
    residual(correction.data, b, 0, a, x);
    solveLu(lu.factors, lu.swaps, correction);
    const size = sumOfMagnitudes(correction.data, n);
    if (size < previous) addMultiple(x, 1, correction.data, n);
    if (!isImproving(size, previous, sumOfMagnitudes(x, n))) break;
    previous = size;
  }
  divide(x, factor, n);
}

function solveAndRefine(lu: ScaledLu, b: Block): void {
  const sides = clone(b.transposed());
  solveLu(lu.factors, lu.swaps, b);
  const solutions = clone(b.transposed());
  const a = lu.scaled();
  const correction = view(scratch(a.rows), a.rows, 1);
  for (let j = 0; j < b.cols; j++) refine(lu, a, sides.row(j), solutions.row(j), correction);
  assign(b, solutions.transposed());
}

function scaleRows(a: Block, scales: usize): void {
  for (let i = 0; i < a.rows; i++) scale(a.row(i), get(scales, i), a.cols);
}

/** Overwrites B with the solution of A X = B. Returns false if A is singular to working precision. */
export function solveSquare(a: Block, b: Block, mayRefine: bool): bool {
  const n = a.rows;
  if (n == 0) return true;
  let lu = new ScaledLu(a, columnScales(a, true));
  const growth = lu.growth();
  if (growth > MAX_GROWTH) {
    scaleRows(b, lu.rowScales);
    if (!solveByQr(lu.scaled(), clone(b), b)) return false;
  } else {
    const condition = lu.estimateCondition();
    if (!(condition < 1 / EPSILON)) {
      const rescaled = rescale(lu);
      if (!rescaled) return false;
      lu = rescaled;
    }
    scaleRows(b, lu.rowScales);
    if (mayRefine && condition * growth > REFINE_FROM * n * n) solveAndRefine(lu, b);
    else solveLu(lu.factors, lu.swaps, b);
  }
  scaleRows(b, lu.columnScales);
  return true;
}

/** The exponent is summed apart, so that only a result beyond the range of doubles overflows. */
export function determinantOf(a: Block): f64 {
  let lu = new ScaledLu(a, columnScales(a, true));
  if (lu.hasZeroPivot()) lu = new ScaledLu(a, columnScales(a, false));
  if (lu.hasZeroPivot()) return 0;
  let mantissa: f64 = 1;
  let exponent = 0;
  for (let i = 0; i < a.rows; i++) {
    mantissa *= indexAt(lu.swaps, i) == i ? lu.factors.get(i, i) : -lu.factors.get(i, i);
    const factor = unitScale(mantissa);
    mantissa *= factor;
    exponent -= exponentOf(factor) + exponentOf(get(lu.rowScales, i)) + exponentOf(get(lu.columnScales, i));
  }
  return NativeMath.scalbn(mantissa, exponent);
}
