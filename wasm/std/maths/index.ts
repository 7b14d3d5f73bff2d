import { exp } from "../../lib/simd/exp";
import { add, below, both, choose, div, leadingPart, mul, sub, timesSignOf } from "../../lib/simd/lanes";
import { log, logOver, logRemainder } from "../../lib/simd/log";
import { Trigonometric, trigonometric } from "../../lib/simd/trigonometric";
import { cosh, sinh, tanh } from "./hyperbolic";
import { arcsine, atan } from "./inverse";
import { Unary } from "./operations";

const PAIR: usize = 16;
/** Every double from here on is whole. */
const WHOLE: f64 = 4503599627370496.0;

@inline
function evaluate(operation: Unary, x: v128): v128 {
  if (operation == Unary.abs) return f64x2.abs(x);
  if (operation == Unary.ceil) return f64x2.ceil(x);
  if (operation == Unary.floor) return f64x2.floor(x);
  if (operation == Unary.sqrt) return f64x2.sqrt(x);
  if (operation == Unary.ln) return log(x);
  if (operation == Unary.sin) return trigonometric(Trigonometric.sin, x);
  if (operation == Unary.cos) return trigonometric(Trigonometric.cos, x);
  if (operation == Unary.tan) return trigonometric(Trigonometric.tan, x);
  if (operation == Unary.asin || operation == Unary.acos) return arcsine(x, operation == Unary.acos);
  if (operation == Unary.atan) return atan(x);
  if (operation == Unary.sinh) return sinh(x);
  return operation == Unary.cosh ? cosh(x) : tanh(x);
}

/** A loop of its own keeps its constants in registers. */
function applyExp(values: usize, out: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += PAIR) {
    v128.store(out + offset, exp(v128.load(values + offset)));
  }
}

export function apply(operation: Unary, values: usize, out: usize, count: i32): void {
  const bytes = (<usize>count) << 3;
  // The spare lane of an odd length must not send its neighbour down a slow path.
  store<f64>(values + bytes, 1);
  if (operation == Unary.exp) return applyExp(values, out, bytes);
  for (let offset: usize = 0; offset < bytes; offset += PAIR) {
    v128.store(out + offset, evaluate(operation, v128.load(values + offset)));
  }
}

export function logarithm(base: f64, values: usize, out: usize, count: i32): void {
  const head = leadingPart(log(both(base)));
  const rest = logRemainder(both(base), head);
  for (let offset: usize = 0; offset < (<usize>count) << 3; offset += PAIR) {
    v128.store(out + offset, logOver(v128.load(values + offset), head, rest));
  }
}

/** Rounds to so many decimals, halves away from zero. `scale` is 10^|digits|. */
export function round(digits: i32, scale: f64, values: usize, out: usize, count: i32): void {
  const factor = both(scale);
  for (let offset: usize = 0; offset < (<usize>count) << 3; offset += PAIR) {
    const x = v128.load(values + offset);
    const size = digits >= 0 ? mul(f64x2.abs(x), factor) : div(f64x2.abs(x), factor);
    const floor = f64x2.floor(size);
    const whole = add(floor, v128.andnot(both(1), below(sub(size, floor), 0.5)));
    const rounded = timesSignOf(digits >= 0 ? div(whole, factor) : mul(whole, factor), x);
    v128.store(out + offset, choose(below(size, WHOLE), rounded, x));
  }
}
