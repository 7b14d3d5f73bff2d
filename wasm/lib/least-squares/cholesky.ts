// The quick way for a large, well-conditioned problem: the normal equations in plain doubles, then
// refinement with residuals in double-double.
import { dd, ddAdd, ddDiv, ddGet, ddMul, ddSet, ddSqrt, ddSub, high, low } from "../double-double";
import { at, zeroed } from "../memory";
import { checkStop } from "../stop";
import { BLOCK_ROWS, columnDot, Design, LOW } from "./design";
import { Solution } from "./solution";
import { Triangle } from "./triangle";

/** The normal equations lose this factor, at most, from the 16 digits of the standard errors. */
const MOST_INFLATION: f64 = 300;
/** One refinement leaves errors near 1e-26 of y, which matter only to something smaller than this. */
const TINY: f64 = 1e-10;
const STRIDE: usize = 2 * LOW;

@inline
function accumulate(gram: Triangle, row: i32, col: i32, lanes: v128): void {
  if (col < gram.size) gram.set(row, col, ddAdd(gram.get(row, col), dd(high(lanes) + low(lanes))));
}

/** Adds the products of one column of a block with four others. */
function addProducts(gram: Triangle, design: Design, count: i32, row: i32, col: i32): void {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  let a = design.column(row);
  let b = design.column(col);
  for (const end = at(a, count); a < end; a += 16, b += 16) {
    const pair = v128.load(a);
    first = f64x2.add(first, f64x2.mul(pair, v128.load(b)));
    second = f64x2.add(second, f64x2.mul(pair, v128.load(b, STRIDE)));
    third = f64x2.add(third, f64x2.mul(pair, v128.load(b, 2 * STRIDE)));
    fourth = f64x2.add(fourth, f64x2.mul(pair, v128.load(b, 3 * STRIDE)));
  }
  accumulate(gram, row, col, first);
  accumulate(gram, row, col + 1, second);
  accumulate(gram, row, col + 2, third);
  accumulate(gram, row, col + 3, fourth);
}

function gramMatrix(design: Design): Triangle {
  const gram = Triangle.zeros(design.terms + 1);
  for (let start = 0; start < design.rows; start += BLOCK_ROWS) {
    const count = design.read(start);
    for (let row = 0; row < gram.size; row++) {
      for (let col = row; col < gram.size; col += 4) addProducts(gram, design, count, row, col);
    }
  }
  return gram;
}

/** In place. A pivot that is not positive becomes zero. */
function factorise(r: Triangle): void {
  for (let col = 0; col < r.size; col++) {
    if (col > 64) checkStop();
    for (let row = 0; row <= col; row++) {
      let rest = r.get(row, col);
      for (let k = 0; k < row; k++) rest = ddSub(rest, ddMul(r.get(k, row), r.get(k, col)));
      if (row < col) r.set(row, col, ddDiv(rest, r.get(row, row)));
      else r.set(row, col, high(rest) > 0 ? ddSqrt(rest) : dd(0));
    }
  }
}

/** The variance inflation factors' excess over 1, summed, which bounds the scaled condition number. */
function inflation(solution: Solution): f64 {
  let total: f64 = 0;
  for (let j = 0; j < solution.terms; j++) {
    const norm = solution.r.columnNorm(j);
    total += solution.inverse.rowDot(j, j) * norm * norm - 1;
  }
  return total;
}

/** Corrects the coefficients once, and says whether they or the residuals are small enough to need more. */
function refine(design: Design, solution: Solution): bool {
  const terms = design.terms;
  const residuals = design.column(terms);
  const correction = zeroed(2 * terms);
  for (let start = 0; start < design.rows; start += BLOCK_ROWS) {
    const count = design.read(start);
    solution.subtractFit(design, count);
    for (let j = 0; j < terms; j++) {
      ddSet(correction, j, ddAdd(ddGet(correction, j), columnDot(design.column(j), residuals, count)));
    }
  }
  for (let j = terms - 1; j >= 0; j--) ddSet(correction, j, solution.inverse.columnTimes(j, correction));
  solution.r.solve(correction, terms);

  const size = solution.r.columnNorm(terms);
  // The last pivot is the length of the residuals, but only to the square root of the precision.
  let hasTiny = high(solution.r.get(terms, terms)) < 1e-6 * size;
  for (let j = 0; j < terms; j++) {
    ddSet(solution.coefficients, j, ddAdd(solution.coefficient(j), ddGet(correction, j)));
    if (abs(high(solution.coefficient(j))) * solution.r.columnNorm(j) < TINY * size) hasTiny = true;
  }
  return hasTiny;
}

/** Null if the problem is too badly conditioned for this method to give 12 digits. */
export function solveNormalEquations(design: Design): Solution | null {
  const r = gramMatrix(design);
  factorise(r);
  const solution = new Solution(r, design.rows);
  if (!(inflation(solution) < MOST_INFLATION)) return null;
  if (refine(design, solution)) refine(design, solution);
  return solution;
}
