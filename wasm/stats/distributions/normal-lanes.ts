// Normal probabilities two at a time. A lane's result does not depend on its neighbour.
import { at } from "../../lib/memory";
import { expInRange } from "../../lib/simd/exp";
import { add, below, both, choose, div, first, leadingPart, mul, second, sub } from "../../lib/simd/lanes";
import { SCALED_TAIL } from "../../lib/special/rationals";
import { Normal } from "./families/normal";

/** Beyond this many deviations, the exponential is near underflow and the general code takes over. */
const REACH: f64 = 37;

/** The coefficient of a power, in both lanes. `side` is 0 for the numerator and 1 for the denominator. */
@inline
function coefficient(power: usize, side: usize): v128 {
  return v128.load64_splat(SCALED_TAIL + 16 * (10 - power) + 8 * side);
}

@inline
function threeTerms(z: v128, from: usize, side: usize): v128 {
  return add(
    coefficient(from, side),
    mul(z, add(coefficient(from + 1, side), mul(z, coefficient(from + 2, side)))),
  );
}

@inline
function polynomial(z: v128, cube: v128, highest: v128, side: usize): v128 {
  const upper = add(threeTerms(z, 6, side), mul(cube, highest));
  return add(threeTerms(z, 0, side), mul(cube, add(threeTerms(z, 3, side), mul(cube, upper))));
}

/** P(Z > z) for 0 ≤ z < REACH. */
@inline
function upperTails(z: v128): v128 {
  const square = mul(z, z);
  const cube = mul(square, z);
  const numerator = polynomial(z, cube, coefficient(9, 0), 0);
  const denominator = polynomial(z, cube, add(coefficient(9, 1), mul(z, coefficient(10, 1))), 1);
  const head = leadingPart(z);
  const lost = add(sub(mul(head, head), square), mul(sub(z, head), add(z, head)));
  const ratio = div(mul(numerator, sub(both(1), mul(lost, both(0.5)))), denominator);
  return mul(ratio, expInRange(mul(square, both(-0.5))));
}

export function normalProbabilities(x: usize, out: usize, count: i32, mean: f64, sd: f64, lower: bool): void {
  const general = new Normal(mean, sd);
  const scale = both(lower ? sd : -sd);
  for (let i = 0; i < count; i += 2) {
    const pair = v128.load(at(x, i));
    const z = div(sub(pair, both(mean)), scale);
    const size = f64x2.abs(z);
    const tails = upperTails(size);
    let result = choose(below(z, 0), tails, sub(both(1), tails));
    if (!i64x2.all_true(below(size, REACH))) {
      const far = f64x2(
        general.probability(first(pair), lower, false),
        general.probability(second(pair), lower, false),
      );
      result = choose(below(size, REACH), result, far);
    }
    v128.store(at(out, i), result);
  }
}
