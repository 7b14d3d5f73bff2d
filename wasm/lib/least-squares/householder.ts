import { ddAdd, ddDiv, ddMul, ddNeg, ddSqrt, ddSub, high } from "../double-double";
import { checkStop } from "../stop";
import { addMultiple, BLOCK_ROWS, columnDot, Design } from "./design";
import { Triangle } from "./triangle";

/** Less than this is left of a column only as rounding error of rounding error, whose square would underflow. */
const NEGLIGIBLE_SQUARES: f64 = 1e-200;

/** The reflection that moves column k of the present block into the diagonal of `r`. */
function reflect(design: Design, count: i32, r: Triangle, k: i32): void {
  const column = design.column(k);
  const squares = columnDot(column, column, count);
  if (high(squares) < NEGLIGIBLE_SQUARES) return;
  const diagonal = r.get(k, k);
  const length = ddSqrt(ddAdd(ddMul(diagonal, diagonal), squares));
  const head = ddAdd(diagonal, length);
  const divisor = ddMul(length, head);
  r.set(k, k, length);
  for (let j = k + 1; j < r.size; j++) {
    const projection = ddAdd(ddMul(head, r.get(k, j)), columnDot(column, design.column(j), count));
    const factor = ddDiv(projection, divisor);
    // The row changes sign as well, which keeps the diagonal positive and `head` free of cancellation.
    r.set(k, j, ddSub(ddMul(factor, head), r.get(k, j)));
    addMultiple(design.column(j), ddNeg(factor), column, count);
  }
}

/**
 * The R of the QR factorisation of [A y], by Householder reflections in double-double arithmetic.
 * A solution from it loses log10 of the condition number from 31 digits.
 */
export function triangulate(design: Design): Triangle {
  const r = Triangle.zeros(design.terms + 1);
  for (let start = 0; start < design.rows; start += BLOCK_ROWS) {
    const count = design.read(start);
    for (let k = 0; k < r.size; k++) {
      if (r.size - k > 256) checkStop();
      reflect(design, count, r, k);
    }
  }
  return r;
}
