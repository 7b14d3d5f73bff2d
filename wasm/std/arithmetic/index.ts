// The four operations that cost less than a copy. They work on Vectors where these lie, in Lua's own memory, so
// this module has no data and no heap, and touches nothing past an array's end.
import { add, div, mul, sub } from "../../lib/simd/lanes";
import { Binary } from "../elements/operations";

/** The bytes of four pairs, which are worked on together so that choosing the operation costs little. */
const LINE: usize = 64;

@inline
function storeLine(out: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(out, first);
  v128.store(out, second, 16);
  v128.store(out, third, 32);
  v128.store(out, fourth, 48);
}

function apply(operation: Binary, x: f64, y: f64): f64 {
  if (operation == Binary.add) return x + y;
  if (operation == Binary.subtract) return x - y;
  return operation == Binary.multiply ? x * y : x / y;
}

/** An operand with a step of zero is `value` throughout. */
function sweep(
  operation: Binary,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  value: f64,
  out: usize,
  count: i32,
): void {
  let x0 = f64x2.splat(value);
  let x1 = x0;
  let x2 = x0;
  let x3 = x0;
  let y0 = x0;
  let y1 = x0;
  let y2 = x0;
  let y3 = x0;
  for (; count >= 8; count -= 8, a += 8 * aStep, b += 8 * bStep, out += LINE) {
    if (aStep) {
      x0 = v128.load(a);
      x1 = v128.load(a, 16);
      x2 = v128.load(a, 32);
      x3 = v128.load(a, 48);
    }
    if (bStep) {
      y0 = v128.load(b);
      y1 = v128.load(b, 16);
      y2 = v128.load(b, 32);
      y3 = v128.load(b, 48);
    }
    if (operation == Binary.add) storeLine(out, add(x0, y0), add(x1, y1), add(x2, y2), add(x3, y3));
    else if (operation == Binary.multiply) storeLine(out, mul(x0, y0), mul(x1, y1), mul(x2, y2), mul(x3, y3));
    else if (operation == Binary.divide) storeLine(out, div(x0, y0), div(x1, y1), div(x2, y2), div(x3, y3));
    else storeLine(out, sub(x0, y0), sub(x1, y1), sub(x2, y2), sub(x3, y3));
  }
  for (; count > 0; count--, a += aStep, b += bStep, out += 8) {
    store<f64>(out, apply(operation, aStep ? load<f64>(a) : value, bStep ? load<f64>(b) : value));
  }
}

export function combine(operation: Binary, a: usize, b: usize, out: usize, count: i32): void {
  sweep(operation, a, 8, b, 8, 0, out, count);
}

export function combineWithNumber(
  operation: Binary,
  a: usize,
  value: f64,
  valueFirst: bool,
  out: usize,
  count: i32,
): void {
  if (valueFirst) sweep(operation, 0, 0, a, 8, value, out, count);
  else sweep(operation, a, 8, 0, 0, value, out, count);
}
