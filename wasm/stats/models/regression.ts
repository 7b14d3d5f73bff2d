import { dd, ddAdd, ddDiv, ddGet, ddMul, ddSet, ddSub, DoubleDouble, high } from "../../lib/double-double";
import { solveNormalEquations } from "../../lib/least-squares/cholesky";
import { BLOCK_ROWS, columnDot, getEntry } from "../../lib/least-squares/design";
import { triangulate } from "../../lib/least-squares/householder";
import { TripleSum } from "../../lib/least-squares/residual";
import { Solution } from "../../lib/least-squares/solution";
import { Triangle } from "../../lib/least-squares/triangle";
import { at, copy, get, scratch, set } from "../../lib/memory";
import { checkStop } from "../../lib/stop";
import { Factors, findScaling, RegressionDesign } from "./factors";

/** Below this many rows × terms², the careful method is quick enough. */
const LARGE_PROBLEM: f64 = 2e5;
/** Powers are formed to 31 digits, of which 12 must be left. */
const POWER_PRECISION: f64 = 1e-19;

/** What prediction needs from a fit, laid out in (terms + 1) × (2 terms + 2) doubles that Lua keeps. */
class Model {
  scales: usize;
  centres: usize;
  coefficients: usize;
  inverse: Triangle;

  constructor(state: usize, terms: i32) {
    this.scales = state;
    this.centres = at(state, terms + 1);
    this.coefficients = at(state, 2 * terms + 2);
    this.inverse = new Triangle(terms, at(state, 4 * terms + 2));
  }

  /** The standard error of the fit at a row of the design, over the residual standard deviation. */
  unitError(row: usize): f64 {
    let length: f64 = 0;
    for (let j = 0; j < this.inverse.size; j++)
      length = Math.hypot(length, high(this.inverse.columnTimes(j, row)));
    return length;
  }
}

/** The first factor, from 1, that rounding of the data could make a combination of those before it. Else zero. */
function dependentFactor(design: RegressionDesign, solution: Solution): i32 {
  const first = <i32>design.intercept;
  const precision = design.factors.remainders ? POWER_PRECISION : f64.EPSILON;
  const sizes = scratch(design.terms);
  for (let k = first; k < design.terms; k++) {
    set(sizes, k, Math.hypot(solution.r.columnNorm(k), get(design.centres, k) * sqrt(<f64>design.rows)));
    let condition: f64 = 0;
    for (let j = first; j <= k; j++) condition += abs(high(solution.inverse.get(j, k))) * get(sizes, j);
    if (!(condition * precision < 1)) return k - first + 1;
  }
  return 0;
}

/** Sums of squares of the scaled response. */
class Squares {
  residual: DoubleDouble = dd(0);
  total: DoubleDouble = dd(0);
}

function findResiduals(
  design: RegressionDesign,
  solution: Solution,
  residuals: usize,
  fitted: usize,
): Squares {
  const squares = new Squares();
  const y = design.column(design.terms);
  const scale = get(design.scales, design.terms);
  let sum = dd(0);
  for (let start = 0; start < design.rows; start += BLOCK_ROWS) {
    const count = design.read(start);
    squares.total = ddAdd(squares.total, columnDot(y, y, count));
    if (design.intercept) sum = ddAdd(sum, columnDot(y, design.column(0), count));
    solution.subtractFit(design, count);
    squares.residual = ddAdd(squares.residual, columnDot(y, y, count));
    for (let i = 0; i < count; i++) {
      set(residuals, start + i, get(y, i) / scale);
      set(
        fitted,
        start + i,
        high(ddSub(dd(get(design.response, start + i) * scale), getEntry(y, i))) / scale,
      );
    }
  }
  squares.total = ddSub(squares.total, ddDiv(ddMul(sum, sum), dd(design.rows)));
  if (sqrt(high(squares.residual)) <= solution.noise * design.terms) {
    squares.residual = dd(0);
    memory.fill(residuals, 0, (<usize>design.rows) << 3);
    copy(fitted, design.response, design.rows);
  }
  return squares;
}

/** In order: the regression, residual and total sums of squares, sigma, R², adjusted R² and F. */
function writeTotals(design: RegressionDesign, squares: Squares, noise: f64, totals: usize): void {
  const scale = get(design.scales, design.terms);
  const residualDf = <f64>(design.rows - design.terms);
  const totalDf = <f64>(design.rows - <i32>design.intercept);
  const residual = high(squares.residual);
  const total = high(squares.total);
  let explained = high(ddSub(squares.total, squares.residual));
  if (explained <= noise * sqrt(total)) explained = 0;
  const unexplained = ddDiv(ddMul(squares.residual, dd(totalDf)), ddMul(squares.total, dd(residualDf)));
  set(totals, 0, explained / scale / scale);
  set(totals, 1, residual / scale / scale);
  set(totals, 2, total / scale / scale);
  set(totals, 3, sqrt(residual / residualDf) / scale);
  set(totals, 4, explained / total);
  set(totals, 5, high(ddSub(dd(1), unexplained)));
  set(totals, 6, explained / (totalDf - residualDf) / (residual / residualDf));
}

/** The row of a design with an intercept at which every factor is zero. */
function originOf(design: RegressionDesign): usize {
  const origin = scratch(2 * design.terms);
  for (let j = 0; j < design.terms; j++) ddSet(origin, j, dd(j == 0 ? 1 : -get(design.centres, j)));
  return origin;
}

/** Adds a solution to the coefficients of the factors as they were given. */
function addCoefficients(design: RegressionDesign, solution: Solution, out: usize): void {
  solution.dropNoise();
  const yScale = get(design.scales, design.terms);
  const yCentre = design.residuals ? 0 : get(design.centres, design.terms);
  for (let j = 0; j < design.terms; j++) {
    const isIntercept = design.intercept && j == 0;
    const scaled = isIntercept ? solution.combine(originOf(design), yCentre) : high(solution.coefficient(j));
    set(out, j, get(out, j) + (scaled / yScale) * get(design.scales, j));
  }
}

function residualsOf(design: RegressionDesign, coefficients: usize): usize {
  const factors = design.factors;
  const slopes = at(coefficients, <i32>design.intercept);
  const residuals = scratch(2 * <i64>design.rows);
  const sum = new TripleSum();
  for (let i = 0; i < design.rows; i++) {
    if ((i & 0xfff) == 0xfff) checkStop();
    const row = at(factors.values, i * factors.cols);
    sum.clear();
    for (let k = factors.cols - 1; k >= 0; k--) {
      if (factors.remainders) {
        // Horner's rule, since the stored powers have only 31 digits.
        sum.add(get(slopes, k));
        sum.multiply(get(row, 0));
      } else {
        sum.addProduct(get(slopes, k), get(row, k));
      }
    }
    if (design.intercept) sum.add(get(coefficients, 0));
    ddSet(residuals, i, sum.takeFrom(get(design.response, i)));
  }
  return residuals;
}

/** Fits y to the factors, or to the powers of one. Returns the first factor that depends on others, or zero. */
export function regress(
  x: usize,
  cols: i32,
  degree: i32,
  intercept: bool,
  y: usize,
  rows: i32,
  coefficients: usize,
  errors: usize,
  totals: usize,
  residuals: usize,
  fitted: usize,
  state: usize,
): i32 {
  const factors = new Factors(x, rows, cols, degree);
  const first = <i32>intercept;
  const terms = factors.cols + first;
  const model = new Model(state, terms);
  set(model.scales, 0, 1);
  set(model.centres, 0, 0);
  findScaling(
    factors.values,
    rows,
    factors.cols,
    intercept,
    at(model.scales, first),
    at(model.centres, first),
  );
  findScaling(y, rows, 1, intercept, at(model.scales, terms), at(model.centres, terms));
  const design = new RegressionDesign(factors, y, rows, intercept, model.scales, model.centres);

  const quick = <f64>rows * terms * terms > LARGE_PROBLEM ? solveNormalEquations(design) : null;
  const solution = quick ? quick : new Solution(triangulate(design), rows);
  const dependent = dependentFactor(design, solution);
  if (dependent) return dependent;

  const squares = findResiduals(design, solution, residuals, fitted);
  writeTotals(design, squares, solution.noise, totals);
  memory.fill(coefficients, 0, (<usize>terms) << 3);
  addCoefficients(design, solution, coefficients);
  copy(model.coefficients, solution.coefficients, 2 * terms);
  copy(model.inverse.entries, solution.inverse.entries, 2 * terms * terms);
  if (solution.isVague && !quick) {
    design.residuals = residualsOf(design, coefficients);
    const correction = new Solution(triangulate(design), rows);
    if (correction.noise < solution.noise) addCoefficients(design, correction, coefficients);
  }

  const sigma = get(totals, 3);
  if (intercept) set(errors, 0, sigma * model.unitError(originOf(design)));
  for (let j = first; j < terms; j++) {
    set(errors, j, sigma * sqrt(solution.inverse.rowDot(j, j)) * get(model.scales, j));
  }
  return 0;
}

/** The fit at new rows of factors, and its standard errors over the residual standard deviation. */
export function predict(
  state: usize,
  x: usize,
  cols: i32,
  degree: i32,
  intercept: bool,
  values: usize,
  unitErrors: usize,
  rows: i32,
): void {
  const factors = new Factors(x, rows, cols, degree);
  const terms = factors.cols + <i32>intercept;
  const model = new Model(state, terms);
  const design = new RegressionDesign(factors, 0, rows, intercept, model.scales, model.centres);
  const row = scratch(2 * terms);
  for (let start = 0; start < rows; start += BLOCK_ROWS) {
    const count = design.read(start);
    for (let i = 0; i < count; i++) {
      let value = dd(get(model.centres, terms));
      for (let j = 0; j < terms; j++) {
        ddSet(row, j, getEntry(design.column(j), i));
        value = ddAdd(value, ddMul(ddGet(row, j), ddGet(model.coefficients, j)));
      }
      set(values, start + i, high(value) / get(model.scales, terms));
      set(unitErrors, start + i, model.unitError(row));
    }
  }
}
