// The hyperbolic functions: Chebyshev fits where exp would cancel, and otherwise exp with its last sum unrounded.
// The error is under 2 ulp.
import { EXP_LIMIT, expExcess, expInRange, expScale, expSteps, LN2_HIGH, LN2_LOW } from "../../lib/simd/exp";
import {
  add,
  below,
  both,
  choose,
  cubic,
  div,
  joined,
  mul,
  quadratic,
  sub,
  timesSignOf,
} from "../../lib/simd/lanes";

/** exp(size) / 2 where exp itself may overflow, as 2^63 exp(size − 64 ln 2). */
function halfExpOfLarge(size: v128): v128 {
  const lowered = sub(f64x2.pmin(size, both(720)), both(64 * LN2_HIGH));
  const steps = expSteps(lowered);
  const scale = expScale(steps);
  const excess = expExcess(lowered, steps);
  const correction = both(-64 * LN2_LOW * (1 - 32 * LN2_LOW));
  const corrected = add(excess, mul(correction, add(both(1), excess)));
  return mul(add(scale, mul(scale, corrected)), both(9223372036854775808.0));
}

/** (exp(size) + sign exp(−size)) / 2 */
@inline
function halfSum(size: v128, sign: f64): v128 {
  const steps = expSteps(size);
  const scale = expScale(steps);
  const rest = mul(scale, expExcess(size, steps));
  const result = mul(both(0.5), add(scale, add(rest, div(both(sign), add(scale, rest)))));
  const inRange = below(size, EXP_LIMIT);
  return i64x2.all_true(inRange) ? result : choose(inRange, result, halfExpOfLarge(size));
}

@inline
export function cosh(x: v128): v128 {
  return halfSum(f64x2.abs(x), 1);
}

@inline
export function sinh(x: v128): v128 {
  const size = f64x2.abs(x);
  const z = mul(x, x);
  const series = joined(
    z,
    cubic(z, 0.16666666666666666, 0.008333333333333299, 0.00019841269841324198, 2.7557319191381816e-6),
    quadratic(z, 2.5052117695907823e-8, 1.6057679623801635e-10, 7.746178593018927e-13),
  );
  return timesSignOf(choose(below(size, 1), add(size, mul(mul(size, z), series)), halfSum(size, -1)), x);
}

@inline
export function tanh(x: v128): v128 {
  // From 20 on the result rounds to 1.
  const size = f64x2.pmin(f64x2.abs(x), both(20));
  const z = mul(size, size);
  const low = cubic(z, -0.3333333333333333, 0.13333333333332661, -0.05396825396758208, 0.021869488509711037);
  const middle = cubic(
    z,
    -0.008863234987439102,
    0.0035921213885060418,
    -0.001455781825331068,
    0.0005897469986953284,
  );
  const high = cubic(
    z,
    -0.0002380940693697813,
    9.42476297649157e-5,
    -3.449472469995977e-5,
    1.0048053928115052e-5,
  );
  const series = joined(z, low, joined(z, middle, joined(z, high, both(-1.6408599646790435e-6))));
  const large = sub(both(1), div(both(2), add(expInRange(add(size, size)), both(1))));
  return timesSignOf(choose(below(size, 0.75), add(size, mul(mul(size, z), series)), large), x);
}
