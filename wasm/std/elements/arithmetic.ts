// Element-wise operations on copies. ../arithmetic takes the cheapest of them where the operands lie in Lua's memory.
import { get, scratch, set } from "../../lib/memory";
import { Binary, Relation } from "./operations";

const PAIR: usize = 16;

/** Lua's %, whose result has the divisor's sign. */
function flooredRemainder(x: f64, y: f64): f64 {
  const remainder = x % y;
  return remainder != 0 && remainder < 0 != y < 0 ? remainder + y : remainder;
}

@inline
function powerOf(x: f64, y: f64): f64 {
  // C's pow, which Lua uses, makes these 1 where AssemblyScript's gives NaN.
  return x == 1 || (x == -1 && abs(y) == Infinity) ? 1 : Math.pow(x, y);
}

@inline
function apply(operation: Binary, x: v128, y: v128): v128 {
  if (operation == Binary.add) return f64x2.add(x, y);
  if (operation == Binary.subtract) return f64x2.sub(x, y);
  if (operation == Binary.multiply) return f64x2.mul(x, y);
  if (operation == Binary.divide) return f64x2.div(x, y);
  if (operation == Binary.floorDivide) return f64x2.floor(f64x2.div(x, y));
  const x0 = f64x2.extract_lane(x, 0);
  const x1 = f64x2.extract_lane(x, 1);
  const y0 = f64x2.extract_lane(y, 0);
  const y1 = f64x2.extract_lane(y, 1);
  if (operation == Binary.modulo) return f64x2(flooredRemainder(x0, y0), flooredRemainder(x1, y1));
  return f64x2(powerOf(x0, y0), powerOf(x1, y1));
}

/** A step of zero repeats one pair, which is how a number stands in for an array. */
function sweep(
  operation: Binary,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  count: i32,
): void {
  for (const end = out + ((<usize>count) << 3); out < end; out += PAIR) {
    v128.store(out, apply(operation, v128.load(a), v128.load(b)));
    a += aStep;
    b += bStep;
  }
}

function repeated(value: f64): usize {
  const pair = scratch(2);
  v128.store(pair, f64x2.splat(value));
  return pair;
}

export function combine(operation: Binary, a: usize, b: usize, out: usize, count: i32): void {
  sweep(operation, a, PAIR, b, PAIR, out, count);
}

export function combineWithNumber(
  operation: Binary,
  a: usize,
  value: f64,
  valueFirst: bool,
  out: usize,
  count: i32,
): void {
  if (valueFirst) sweep(operation, repeated(value), 0, a, PAIR, out, count);
  else if (operation == Binary.power && value == 2) sweep(Binary.multiply, a, PAIR, a, PAIR, out, count);
  else sweep(operation, a, PAIR, repeated(value), 0, out, count);
}

function mark(
  relation: Relation,
  a: usize,
  b: usize,
  bStep: usize,
  tolerance: f64,
  out: usize,
  count: i32,
): void {
  const strict = relation == Relation.greater || relation == Relation.less;
  const ifClose = f64x2.splat(strict ? 0 : 1);
  const ifAbove = f64x2.splat(relation == Relation.greater || relation == Relation.greaterEqual ? 1 : 0);
  const ifBelow = f64x2.splat(relation == Relation.less || relation == Relation.lessEqual ? 1 : 0);
  for (let offset: usize = 0; offset < (<usize>count) << 3; offset += PAIR) {
    const x = v128.load(a + offset);
    const y = v128.load(b);
    const close = v128.or(f64x2.eq(x, y), f64x2.le(f64x2.abs(f64x2.sub(x, y)), f64x2.splat(tolerance)));
    const ordered = v128.or(v128.and(f64x2.gt(x, y), ifAbove), v128.and(f64x2.lt(x, y), ifBelow));
    v128.store(out + offset, v128.or(ordered, v128.and(close, ifClose)));
    b += bStep;
  }
}

export function compare(
  relation: Relation,
  a: usize,
  b: usize,
  tolerance: f64,
  out: usize,
  count: i32,
): void {
  mark(relation, a, b, PAIR, tolerance, out, count);
}

export function compareWithNumber(
  relation: Relation,
  a: usize,
  value: f64,
  tolerance: f64,
  out: usize,
  count: i32,
): void {
  mark(relation, a, repeated(value), 0, tolerance, out, count);
}

/** Overwrites the start of a mask with the values that it marks, and counts them. */
export function keepMarked(values: usize, mask: usize, count: i32): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    if (get(mask, i) != 0) set(mask, kept++, get(values, i));
  }
  return kept;
}
